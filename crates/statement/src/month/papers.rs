//! A month's tables.

use licita_findings::{Argument, Message, msg};
use licita_market::{DeliveryDay, Money, Resolution, Side};
use licita_protocol::month::{DayStatus, MonthDay};
use licita_protocol::paper::{Paper, PaperKind, Row, Tone};
use licita_protocol::settle::Totals;
use licita_settlement::{Item, Mechanism};

use super::Month;
use super::accounts::{self, Entry, mean_price, sum_of, totals};
use super::differences::{Difference, Figures};
use super::invoices::{Invoice, Ledger, ledgers};
use super::owner::Owner;
use super::price_book::mean;
use super::shown_prices::DayPrices;
use crate::papers::{Cell, energy, figure, given_column, paper, row};

pub fn all(month: &Month, days: &[MonthDay]) -> Vec<Paper> {
    let ledgers = ledgers(&month.own.entries);
    let papers = [
        by_day(month, days),
        by_owner(&month.own.entries),
        summary(&ledgers),
        invoices(&ledgers),
        differences(&month.own.differences),
        objections(month),
        left_out(month),
    ];
    let prices = days.is_empty().then(|| prices_by_day(month));
    prices
        .into_iter()
        .chain(papers)
        .filter(|paper| paper.rows.iter().any(|row| row.tone != Tone::Total))
        .collect()
}

fn table(name: &str, columns: &[(&str, &str)], rows: Vec<Row>, remarks: Vec<Message>) -> Paper {
    let subject = msg!("month-paper-subject", paper = name);
    Paper {
        title: msg!("month-paper", paper = name),
        ..paper(PaperKind::Note, subject, columns, rows, remarks)
    }
}

/// Days are written as figures, so that a spreadsheet sorts them.
fn date(day: impl ToString) -> Cell {
    Some(day.to_string().into())
}

fn owner(owner: &Owner) -> Cell {
    owner.name.as_ref().map(Argument::from)
}

fn mechanism(mechanism: Mechanism) -> Cell {
    Some(msg!("mechanism", mechanism = mechanism.name()).into())
}

fn total_label() -> Cell {
    Some(msg!("month-row-total").into())
}

fn tone(totals: Totals) -> Tone {
    if totals.uncertain_lines > 0 { Tone::Uncertain } else { Tone::Plain }
}

const SUMS: [(&str, &str); 6] = [
    ("sold", "MWh"),
    ("bought", "MWh"),
    ("earned", "RON"),
    ("tariff", "RON"),
    ("vat", "RON"),
    ("total", "RON"),
];

fn sums(totals: Totals) -> [Cell; 6] {
    let tariff = figure(totals.tariff).filter(|_| !totals.tariff.is_zero());
    [
        energy(totals.sold),
        energy(totals.bought),
        figure(totals.net_value),
        tariff,
        figure(totals.vat),
        figure(totals.total),
    ]
}

fn by_day(month: &Month, days: &[MonthDay]) -> Paper {
    let of_day = |day: &MonthDay| {
        let status =
            (day.status != DayStatus::Settled).then(|| msg!("day-status", status = day.status.name()).into());
        let own = if day.status.has_totals() { sums(day.totals) } else { Default::default() };
        let compared = day.against.map_or(Default::default(), |(theirs, lead)| {
            [theirs, day.totals.net_value - theirs, lead].map(figure)
        });
        let prices = [day.achieved, day.base].map(|price| price.and_then(figure));
        let tone = if day.status.has_totals() { tone(day.totals) } else { Tone::Idle };
        row(tone, [date(day.day), status].into_iter().chain(own).chain(prices).chain(compared))
    };
    let entries = &month.own.entries;
    let prices = [mean_price(entries, Side::Sell), month.base()].map(|price| price.and_then(figure));
    let total = [total_label(), None]
        .into_iter()
        .chain(sums(totals(entries)))
        .chain(prices)
        .chain([None, None, None]);
    let after = [
        ("achieved", "RON/MWh"),
        ("base", "RON/MWh"),
        ("second-set", "RON"),
        ("difference", "RON"),
        ("running", "RON"),
    ];
    let columns = [&[("day", ""), ("status", "")], &SUMS[..], &after].concat();
    table("days", &columns, days.iter().map(of_day).chain([row(Tone::Total, total)]).collect(), Vec::new())
}

fn by_owner(entries: &[Entry]) -> Paper {
    let groups = accounts::by_owner(entries);
    let line = |labels: [Cell; 2], entries: &[&Entry], tone| {
        let prices =
            [Side::Sell, Side::Buy].map(|side| mean_price(entries.iter().copied(), side).and_then(figure));
        row(tone, labels.into_iter().chain(sums(totals(entries.iter().copied()))).chain(prices))
    };
    let mut rows = Vec::from_iter(
        groups
            .iter()
            .map(|(&(own, kind), entries)| line([owner(own), mechanism(kind)], entries, Tone::Plain)),
    );
    rows.push(line([None, total_label()], &Vec::from_iter(entries), Tone::Total));
    let columns =
        [&[("portfolio", ""), ("market", "")], &SUMS[..], &[("achieved", "RON/MWh"), ("paid", "RON/MWh")]]
            .concat();
    table("portfolios", &columns, rows, Vec::new())
}

fn summary(ledgers: &[Ledger]) -> Paper {
    let mut rows = Vec::new();
    for ledger in ledgers {
        let line = |label: Cell, entries: &[&Entry], tone| {
            let items = [Item::Sold, Item::SoldBelowZero, Item::Bought, Item::BoughtBelowZero];
            let sums = items.map(|item| sum_of(entries.iter().copied(), item));
            let figures = sums.into_iter().flat_map(|(mwh, value, _)| [energy(mwh), figure(value)]);
            let (value, vat): (Money, Money) =
                (sums.iter().map(|sum| sum.1).sum(), sums.iter().map(|sum| sum.2).sum());
            let labels = [label, owner(ledger.owner), mechanism(ledger.mechanism)];
            row(tone, labels.into_iter().chain(figures).chain([vat, value + vat].map(figure)))
        };
        let days = ledger.entries.chunk_by(|one, other| one.day == other.day);
        rows.extend(days.map(|entries| line(date(entries[0].day), entries, Tone::Plain)));
        rows.push(line(date(ledger.name()), &ledger.entries, Tone::Total));
    }
    let columns = [
        ("day", ""),
        ("portfolio", ""),
        ("market", ""),
        ("sold", "MWh"),
        ("value", "RON"),
        ("sold-below-zero", "MWh"),
        ("service", "RON"),
        ("bought", "MWh"),
        ("value", "RON"),
        ("bought-below-zero", "MWh"),
        ("service", "RON"),
        ("vat", "RON"),
        ("with-vat", "RON"),
    ];
    table("summary", &columns, rows, vec![msg!("month-summary-how")])
}

fn invoices(ledgers: &[Ledger]) -> Paper {
    let mut rows = Vec::new();
    for ledger in ledgers {
        let line = |invoice: Invoice| {
            let tone = if invoice.energy.is_zero() { Tone::Idle } else { Tone::Plain };
            let labels = [date(ledger.name()), owner(ledger.owner), mechanism(ledger.mechanism)];
            let what = [
                msg!("invoice-issuer", issuer = invoice.issuer()),
                msg!("invoice-item", item = invoice.item.name()),
            ];
            let figures = [
                energy(invoice.energy),
                invoice.price.and_then(figure),
                figure(invoice.value),
                invoice.percent.map(Argument::Number),
                figure(invoice.vat),
                figure(invoice.value + invoice.vat),
                figure(invoice.vat_adjustment),
                ledger.due().filter(|_| invoice.item != Item::Tariff).and_then(date),
            ];
            row(tone, labels.into_iter().chain(what.map(|text| Some(text.into()))).chain(figures))
        };
        rows.extend(ledger.invoices().into_iter().map(line));
    }
    let columns = [
        ("month", ""),
        ("portfolio", ""),
        ("market", ""),
        ("issuer", ""),
        ("item", ""),
        ("energy", "MWh"),
        ("price", "RON/MWh"),
        ("value", "RON"),
        ("vat", "%"),
        ("vat", "RON"),
        ("with-vat", "RON"),
        ("vat-adjustment", "RON"),
        ("due", ""),
    ];
    table("invoices", &columns, rows, vec![msg!("month-invoices-how")])
}

fn differences(found: &[Difference]) -> Paper {
    let line = |own: &Difference| {
        let resolution = Resolution::from_minutes(own.time.count() * 15).unwrap_or(Resolution::Quarter);
        let labels = [
            date(own.day),
            owner(&own.owner),
            Some(own.market.into()),
            Some(msg!("side", side = own.side).into()),
            Some(own.time.intervals(resolution).0.into()),
            Some(own.day.clock(own.time).cet.into()),
            Some(msg!("difference-cause", cause = <&str>::from(own.cause)).into()),
        ];
        let cells = |own: Figures| [energy(own.energy), own.price.and_then(figure), own.vat.and_then(figure)];
        let figures = cells(own.ours).into_iter().zip(cells(own.theirs)).flat_map(<[Cell; 2]>::from);
        row(Tone::Plain, labels.into_iter().chain(figures).chain([figure(own.amount())]))
    };
    let labels = ["day", "portfolio", "market", "side", "interval", "cet", "cause"].map(|name| (name, ""));
    let figures = [
        ("ours", "MWh"),
        ("theirs", "MWh"),
        ("ours", "RON/MWh"),
        ("theirs", "RON/MWh"),
        ("our-vat", "RON"),
        ("their-vat", "RON"),
        ("difference", "RON"),
    ];
    table(
        "differences",
        &[labels, figures].concat(),
        found.iter().map(line).collect(),
        vec![msg!("month-differences-how")],
    )
}

fn objections(month: &Month) -> Paper {
    let line = |(day, own, objection): &(DeliveryDay, Owner, crate::Objection)| {
        let offer = objection.offer.as_ref();
        let (id, clock) = (offer.map(|(id, ..)| id.into()), offer.map(|(.., time)| (&time.cet).into()));
        row(Tone::Plain, [date(day), owner(own), id, clock, Some(objection.message.clone().into())])
    };
    let columns = ["day", "portfolio", "offer", "cet", "ground"].map(|name| (name, ""));
    table(
        "objections",
        &columns,
        month.own.objections.iter().map(line).collect(),
        vec![msg!("objections-due")],
    )
}

fn left_out(month: &Month) -> Paper {
    let own = month.own.left_out.iter().map(|own| (own, own.reason.clone()));
    let others = month.against.iter().flat_map(|other| &other.left_out);
    let all = own.chain(others.map(|own| (own, msg!("month-of-second-set", fault = own.reason.clone()))));
    let rows = all.map(|(own, reason)| {
        row(
            Tone::Plain,
            [own.day.and_then(date), own.owner.as_ref().map(Argument::from), Some(reason.into())],
        )
    });
    table("left-out", &["day", "portfolio", "reason"].map(|name| (name, "")), rows.collect(), Vec::new())
}

fn prices_by_day(month: &Month) -> Paper {
    let (currency, days) = month.day_ahead();
    let line = |(day, prices): DayPrices| {
        let all = || prices.iter().flatten().copied();
        let peak = prices.get(day.peak().indices()).unwrap_or_default().iter().flatten().copied();
        let figures =
            [mean(all()), mean(peak), all().min(), all().max()].map(|price| price.map(Argument::Number));
        row(Tone::Plain, [date(day)].into_iter().chain(figures))
    };
    let unit = format!("{}/MWh", currency.name());
    let columns = [("day", ""), ("base", &unit), ("peak", &unit), ("lowest", &unit), ("highest", &unit)];
    table("prices", &columns, days.into_iter().map(line).collect(), Vec::new())
}

/// Returns the prices by day and quarter-hour, which is too wide for anything but a spreadsheet.
pub fn price_grid(month: &Month) -> Option<Paper> {
    let (currency, days) = month.day_ahead();
    let width = days.iter().map(|(_, prices)| prices.len()).max()?;
    let line = |(day, prices): DayPrices| {
        let cells = (0..width).map(|quarter| Some(Argument::Number((*prices.get(quarter)?)?)));
        row(Tone::Plain, [date(day)].into_iter().chain(cells))
    };
    let mut grid = table("price-grid", &[("day", "")], vec![row(Tone::Plain, [date("")])], Vec::new());
    grid.columns.extend((1..=width).map(|number| given_column(&number.to_string(), "")));
    grid.remarks.insert(0, msg!("as-given", text = format!("{}/MWh", currency.name())));
    Some(Paper { rows: days.into_iter().map(line).collect(), ..grid })
}
