//! Whole sheets: the tables in their places, and all that stands around them.

use fastrand::Rng;
use licita_market::Side;
use rust_decimal::Decimal;

use super::cells::{Cell, Rows, Sheet, Value, above, beside, number, text};
use super::habits::{Blocks, DayBy, Habit, Habits, SideBy, Sides, Times, UnitsIn};
use super::offers::Offers;
use super::style::Style;
use super::table;

pub fn lay_out(rng: &mut Rng, habits: &Habits, offers: &Offers) -> Vec<Sheet> {
    let style = Style::random(rng, habits, offers.minutes);
    let mut sheets = offer_sheets(rng, &style, offers);
    change_figures(rng, habits, &mut sheets);
    if habits.has(Habit::NotesSheet) {
        let notes = habits.say(
            ["Fill in the yellow cells only.", "Buy and sell offers are uploaded separately."],
            [
                "Se completează doar celulele galbene.",
                "Ofertele de cumpărare și de vânzare se încarcă separat.",
            ],
        );
        let rows = notes.map(|note| vec![text(note)]).into();
        let name = habits.say("Notes", "Instrucțiuni").to_owned();
        sheets.insert(rng.usize(..=sheets.len()), Sheet { name, rows, is_hidden: false });
    }
    if habits.has(Habit::HiddenSheet) {
        let earlier = Offers { day: offers.day, ..Offers::random(rng, habits) };
        let rows = offer_sheets(rng, &style, &earlier).remove(0).rows;
        let name = habits.say("old", "vechi").to_owned();
        sheets.insert(rng.usize(..=sheets.len()), Sheet { name, rows, is_hidden: true });
    }
    sheets
}

fn offer_sheets(rng: &mut Rng, style: &Style, offers: &Offers) -> Vec<Sheet> {
    let habits = style.habits;
    let sides_a_sheet = if habits.sides == Sides::OnTwoSheets { 1 } else { 2 };
    let is_side_above = habits.sides == Sides::One && matches!(habits.side_by, SideBy::Title | SideBy::Label);
    let blocks = || table::of_blocks(style, offers, !is_side_above).rows();
    let mut sheets = Vec::new();
    for (at, sides) in offers.sides.chunks(sides_a_sheet).enumerate() {
        let tables = match habits.blocks {
            Blocks::Alone => blocks(),
            Blocks::Beside => beside(steps(rng, style, offers, sides), 1, blocks()),
            Blocks::Below => above(steps(rng, style, offers, sides), 2, blocks()),
            _ => steps(rng, style, offers, sides),
        };
        let side = if sides.len() == 1 { Some(sides[0]) } else { None };
        let name = match (habits.side_by, habits.day_by) {
            (SideBy::SheetName, _) => style.side(sides[0]).to_owned(),
            (_, DayBy::SheetName) => style.date(offers.day),
            _ => format!("{}{}", habits.say("Sheet", "Foaie"), at + 1),
        };
        sheets.push(Sheet { name, rows: page(rng, style, offers, side, tables), is_hidden: false });
    }
    if habits.blocks == Blocks::OnTheirSheet {
        let rows = page(rng, style, offers, is_side_above.then_some(offers.sides[0]), blocks());
        sheets.push(Sheet { name: habits.say("Blocks", "Blocuri").to_owned(), rows, is_hidden: false });
    }
    sheets
}

/// The tables of one sheet's step offers.
fn steps(rng: &mut Rng, style: &Style, offers: &Offers, sides: &[Side]) -> Rows {
    let habits = style.habits;
    let mut captioned = |side: Side| {
        let caption = match habits.side_by {
            SideBy::Title => vec![vec![text(style.offer_of(side))]],
            SideBy::Label => vec![vec![text(habits.say("Side:", "Sens:")), text(style.side(side))]],
            _ => Vec::new(),
        };
        above(caption, 0, whole_or_halves(rng, style, offers, &[side]))
    };
    match habits.sides {
        Sides::SideBySide => beside(captioned(sides[0]), 1, captioned(sides[1])),
        Sides::Stacked => above(captioned(sides[0]), 1, captioned(sides[1])),
        Sides::UnderOneHeader => {
            let intervals: Vec<u32> = offers.intervals.clone().collect();
            let mut rows = Vec::new();
            for &side in sides {
                let table = table::of_steps(rng, style, offers, &[side], &intervals);
                if rows.is_empty() {
                    rows = table.header;
                }
                rows.push(vec![text(style.side(side).to_uppercase())]);
                rows.extend(table.body);
            }
            rows
        }
        Sides::One | Sides::InOneTable | Sides::OnTwoSheets => whole_or_halves(rng, style, offers, sides),
    }
}

fn whole_or_halves(rng: &mut Rng, style: &Style, offers: &Offers, sides: &[Side]) -> Rows {
    let intervals: Vec<u32> = offers.intervals.clone().collect();
    let (early, late) = intervals.split_at(intervals.len() / 2);
    let is_offered =
        |&interval: &u32| sides.iter().any(|&side| offers.curves.contains_key(&(side, interval)));
    if !style.habits.has(Habit::TwoHalves) || !late.iter().any(is_offered) {
        return table::of_steps(rng, style, offers, sides, &intervals).rows();
    }
    let [left, right] = [early, late].map(|half| table::of_steps(rng, style, offers, sides, half).rows());
    // Stacked tables have one gap, so that a hidden column is the same column in both.
    beside(left, offers.depth % 2, right)
}

/// The tables with what stands above and below them. `side` is that of the whole sheet.
fn page(rng: &mut Rng, style: &Style, offers: &Offers, side: Option<Side>, tables: Rows) -> Rows {
    let habits = style.habits;
    let mut rows = if habits.has(Habit::Letterhead) { letterhead(rng, style, offers) } else { Vec::new() };
    rows.extend(head(rng, style, offers, side));
    rows = above(rows, rng.usize(..2), tables);
    rows = above(rows, rng.usize(1..3), foot(rng, style, offers));
    if habits.has(Habit::Offset) {
        rows = above(Vec::new(), rng.usize(..5), beside(Vec::new(), rng.usize(1..4), rows));
    }
    rows
}

/// Lines whose sides, currencies, units and dates are not those of the offer.
fn letterhead(rng: &mut Rng, style: &Style, offers: &Offers) -> Rows {
    let say = |english, romanian| style.habits.say(english, romanian);
    let eve = offers.day.yesterday().unwrap();
    let companies =
        ["EURO EXEMPLU ENERGY SRL", "Exemplu Buy & Sell Power SA", "SC Exemplu Vânzări Energie SRL"];
    let lines = [
        rng.choice([
            say("Sales Department", "Direcția Vânzări"),
            say("Purchasing Office", "Serviciul Achiziții"),
        ])
        .unwrap()
        .to_owned(),
        say("1 Example Street, Bucharest", "Str. Exemplului nr. 1, București").to_owned(),
        say(
            "Sale and purchase contract no. 41 of 15.12.2025",
            "Contract de vânzare-cumpărare nr. 41 din 15.12.2025",
        )
        .to_owned(),
        say("Share capital: 200000 EUR", "Capital social: 200000 EUR").to_owned(),
        say("Installed capacity: 450000 kW", "Putere instalată: 450000 kW").to_owned(),
        format!("{} {}", say("Prepared on", "Întocmit la"), style.date(eve)),
        format!("{} {}", say("Trading day:", "Ziua de tranzacționare:"), style.date(eve)),
    ];
    let company = rng.choice(companies).unwrap().to_owned();
    let chosen = lines.into_iter().filter(|_| rng.u8(..3) == 0);
    std::iter::once(company).chain(chosen).map(|line| vec![text(line)]).collect()
}

/// The title and the labels.
fn head(rng: &mut Rng, style: &Style, offers: &Offers, side: Option<Side>) -> Rows {
    let habits = style.habits;
    let mut rows = Vec::new();
    let mut title = match side {
        Some(side) if habits.side_by == SideBy::Title => {
            format!("{} {}", style.offer_of(side), habits.say("DAM", "PZU"))
        }
        _ => habits.say("Day-ahead offer", "Ofertă PZU").to_owned(),
    };
    if habits.day_by == DayBy::Title {
        title += &format!(" {} {}", habits.say("for", "pentru"), style.date(offers.day));
    }
    if habits.day_by == DayBy::Title || habits.side_by == SideBy::Title || rng.bool() {
        let merged = (0, if habits.has(Habit::Merged) { 2 } else { 0 });
        rows.push(vec![Cell { merged, ..text(title) }]);
    }

    let is_in_one_cell = rng.u8(..3) == 0;
    let mut label = |name: &str, value: Cell| match &value.value {
        Value::Text(words) if is_in_one_cell => rows.push(vec![text(format!("{name}: {words}"))]),
        _ => rows.push(vec![text(format!("{name}:")), value]),
    };
    if habits.day_by == DayBy::Label {
        label(habits.say("Delivery day", "Ziua de livrare"), style.date_cell(offers.day));
    }
    if let Some(side) = side.filter(|_| habits.side_by == SideBy::Label) {
        label(habits.say("Side", "Sens"), text(style.side(side)));
    }
    let is_length_shown = habits.times != Times::Numbers && habits.blocks == Blocks::None;
    if !is_length_shown || rng.bool() {
        label(habits.say("Resolution", "Rezoluție"), text(format!("{} min", offers.minutes)));
    }
    if habits.units_in == UnitsIn::Label {
        label(habits.say("Prices in", "Prețuri în"), text(style.price_unit.name));
        label(habits.say("Quantities in", "Cantități în"), text(style.quantity_unit.name));
    }
    rows
}

fn foot(rng: &mut Rng, style: &Style, offers: &Offers) -> Rows {
    let habits = style.habits;
    let mut rows = Vec::new();
    if habits.has(Habit::SumsBelow) {
        let average = Decimal::new(rng.i64(10_000..60_000), 2);
        rows.push(vec![
            text(habits.say("Average price", "Preț mediu")),
            style.figure(average, style.price_unit),
        ]);
        rows.push(vec![
            text(habits.say("Estimated value", "Valoare estimată")),
            number(rng.u32(1000..90_000)),
        ]);
    }
    if habits.units_in == UnitsIn::Footnote {
        let (quantity, price) = (style.quantity_unit.name, style.price_unit.name);
        rows.push(vec![text(habits.say(
            format!("* Quantities are in {quantity} and prices in {price}."),
            format!("* Cantitățile sunt exprimate în {quantity}, iar prețurile în {price}."),
        ))]);
    }
    if habits.has(Habit::RemarkBelow) {
        let remarks = habits.say(
            [
                "Note: any shortfall we buy in intraday",
                "What is left over we sell tomorrow",
                "Call dispatch before 11:30",
            ],
            [
                "Notă: deficitul îl cumpărăm din PI",
                "Ce rămâne vindem mâine",
                "Sunați dispeceratul până la 11:30",
            ],
        );
        rows.push(vec![text(rng.choice(remarks).unwrap())]);
    }
    if habits.has(Habit::Signature) {
        rows.push(vec![
            text(habits.say("Prepared by,", "Întocmit,")),
            text(habits.say("Approved,", "Aprobat,")),
        ]);
        rows.push(vec![text("Trader"), text(habits.say("Sales manager", "Director vânzări"))]);
        let eve = style.date(offers.day.yesterday().unwrap());
        rows.push(vec![text(format!("{} {eve}", habits.say("Signed on", "Semnat la")))]);
    }
    rows
}

/// Turns some of the offers' figures into formulas or an error value, or hides one's interval.
fn change_figures(rng: &mut Rng, habits: &Habits, sheets: &mut [Sheet]) {
    let cells = sheets.iter_mut().flat_map(|sheet| &mut sheet.rows).flatten();
    let mut figures: Vec<&mut Cell> = cells.filter(|cell| cell.is_offered).collect();
    rng.shuffle(&mut figures);
    if habits.has(Habit::HiddenOffer) {
        figures[0].hides_column = habits.has(Habit::IntervalsAcross);
        figures[0].hides_row = !habits.has(Habit::IntervalsAcross);
    }
    if habits.has(Habit::ErrorValue) {
        figures[0].value = Value::Error;
    }
    for (at, cell) in figures.into_iter().enumerate().take(6) {
        let Value::Number(worth) = cell.value else { continue };
        let stored = match at {
            0 if habits.has(Habit::FormulaWithoutResult) => String::new(),
            1 if habits.has(Habit::FormulaStoredAsZero) => "0".to_owned(),
            _ if habits.has(Habit::CalculatedFormula) => worth.to_string(),
            _ => continue,
        };
        cell.value = Value::Formula { worth, stored };
    }
}
