//! Lays a note's rows out as OPCOM does. The labels are the exchange's own, so they are Romanian in any language.

use licita_market::description::Description;
use licita_market::{Decimal, DeliveryDay, Energy, Market, Money, Resolution, Side};
use licita_settlement::{Mechanism, NoteRow};

use crate::sheet::write::Value;

/// A row of the note, and whether it is a heading or a total.
pub type LaidOut = (Vec<Value>, bool);

pub fn header(mechanism: Mechanism) -> Vec<&'static str> {
    let code = (mechanism == Mechanism::Continuous).then_some("Cod tranzactie");
    let before = ["Nume contract", "Moneda", "Tip", "Cantitate", "Pret"].into_iter();
    before.chain(code).chain(["Valoare livrare", "Valoare taxa", "Total Valoare"]).collect()
}

/// Returns the labels above the table.
pub fn head(holder: &str, day: DeliveryDay, mechanism: Mechanism, rows: &[NoteRow]) -> Vec<(String, Value)> {
    let market = rows.first().map_or(mechanism.first_market(), |row| row.market);
    vec![
        ("Decontare zilnica".into(), Value::Empty),
        ("Trading Organisation:".into(), Value::Text(holder.into())),
        ("Data".into(), Value::Text(day.date().strftime("%d.%m.%Y").to_string())),
        ("Moneda: RON".into(), Value::Empty),
        (market_label(market), Value::Empty),
    ]
}

/// Returns a section for each market and side, each with its total, and then the net total.
pub fn body(day: DeliveryDay, mechanism: Mechanism, rows: &[NoteRow]) -> Vec<LaidOut> {
    let text = |text: &str| Value::Text(text.to_owned());
    let width = header(mechanism).len();
    let title =
        |title: &str| (Vec::from_iter([text(title)].into_iter().chain(vec![Value::Empty; width - 1])), true);
    let line =
        |name: &str, kind: Value, row: Option<&NoteRow>, (energy, value, vat): (Energy, Money, Money)| {
            let price = row.map_or(Value::Empty, |row| Value::Number(row.price.quoted()));
            let code = row.and_then(|row| row.code.as_deref()).map_or(Value::Empty, text);
            let mut cells = vec![text(name), text("RON"), kind, Value::Number(to_the_kwh(energy)), price];
            if mechanism == Mechanism::Continuous {
                cells.push(code);
            }
            cells.extend([value, vat, value + vat].map(|money| Value::Number(money.quoted())));
            (cells, row.is_none())
        };
    let mut laid_out = Vec::new();
    for (index, of_market) in rows.chunk_by(|one, other| one.market == other.market).enumerate() {
        if index > 0 {
            laid_out.push(title(&market_label(of_market[0].market)));
        }
        for (side, kind) in [(Side::Sell, "Vanzare"), (Side::Buy, "Cumparare")] {
            let own = || of_market.iter().filter(|row| row.side == side);
            laid_out.push(title(&kind.to_uppercase()));
            laid_out.extend(own().map(|row| line(&contract(row, day), text(kind), Some(row), sums([row]))));
            laid_out.push(line(&format!("Total {}", kind.to_lowercase()), text(kind), None, sums(own())));
        }
    }
    let (_, value, vat) = sums(rows);
    let net = rows.iter().map(|row| row.side.as_sale(row.energy)).sum();
    laid_out.push(line("TOTAL NET", Value::Empty, None, (net, value, vat)));
    laid_out
}

fn sums<'a>(rows: impl IntoIterator<Item = &'a NoteRow>) -> (Energy, Money, Money) {
    let add = |sums: (Energy, Money, Money), row: &NoteRow| {
        (sums.0 + row.energy, sums.1 + row.value, sums.2 + row.vat)
    };
    rows.into_iter().fold(Default::default(), add)
}

/// Returns MWh with at least three decimals, which 0.1 MW for a quarter-hour needs.
pub fn to_the_kwh(energy: Energy) -> Decimal {
    let mut value = energy.value().normalize();
    value.rescale(value.scale().max(3));
    value
}

fn market_label(market: Market) -> String {
    match Description::of(market).session_number() {
        Some(session) => format!("Piata: / Sesiunea: IDA{session}"),
        None => format!("Piata : {}", Mechanism::of(market).acronym()),
    }
}

fn contract(row: &NoteRow, day: DeliveryDay) -> String {
    match row.time {
        None => String::new(),
        Some(time) if row.market.is_continuous() => day.clock(time).cet,
        Some(time) => {
            let resolution = Resolution::from_minutes(time.count() * 15).unwrap_or(Resolution::Quarter);
            format!("Interval {}", time.intervals(resolution).0)
        }
    }
}
