//! One table of offers: its headings, its rows and its totals.

use fastrand::Rng;
use licita_market::Side;
use rust_decimal::Decimal;

use super::cells::{Cell, Rows, Value, blank_repeats, merge_down, number, text, transposed};
use super::habits::{DayBy, Habit, Shape, SideBy, UnitsIn};
use super::offers::{Offers, Pair};
use super::style::{Style, Unit};
use super::times;

#[derive(Default)]
struct Column {
    /// The words over this column and its neighbours.
    band: String,
    heading: Cell,
    sub_heading: Cell,
    cells: Vec<Cell>,
    total: Cell,
}

fn column(heading: &str, cells: impl IntoIterator<Item = Cell>) -> Column {
    Column { heading: text(heading), cells: cells.into_iter().collect(), ..Column::default() }
}

/// What a row stands for. It has a side unless the columns have, and a step only in the long shape.
#[derive(Clone, Copy)]
struct Line {
    interval: u32,
    side: Option<Side>,
    step: usize,
}

pub struct Table {
    pub header: Rows,
    pub body: Rows,
}

impl Table {
    pub fn rows(self) -> Rows {
        [self.header, self.body].concat()
    }
}

/// The pairs of those sides in those intervals.
pub fn of_steps(rng: &mut Rng, style: &Style, offers: &Offers, sides: &[Side], intervals: &[u32]) -> Table {
    let habits = style.habits;
    let lines = lines(rng, style, offers, sides, intervals);
    let mut columns = leading_columns(style, offers, &lines);
    let first_figure = columns.len();
    let groups = if habits.has_side_in_rows() { &sides[..1] } else { sides };
    for &side in groups {
        columns.extend(offer_columns(style, offers, &lines, side));
    }
    if habits.has(Habit::Forecast) {
        let forecast = lines.iter().map(|line| number(Decimal::new(i64::from(line.interval * 37 % 400), 1)));
        let at = if habits.has(Habit::QuantityFirst) { first_figure } else { columns.len() };
        columns.insert(at, column(habits.say("Forecast [MW]", "Prognoză [MW]"), forecast));
    }
    columns.extend(trailing_columns(rng, style, &lines));

    let mut table = assemble(style, columns);
    if habits.has(Habit::HiddenEmptyRows) {
        for row in table.body.iter_mut().take(lines.len()) {
            row[0].hides_row = !row.iter().any(|cell| cell.is_offered);
        }
    }
    if habits.has(Habit::BlankRow) {
        table.body.insert(rng.usize(1..=lines.len()), Vec::new());
    }
    if habits.has(Habit::IntervalsAcross) {
        return Table { header: Vec::new(), body: transposed(&table.rows()) };
    }
    table
}

pub fn of_blocks(style: &Style, offers: &Offers, has_side_column: bool) -> Table {
    let (habits, blocks) = (style.habits, &offers.blocks);
    let mut columns =
        vec![column(habits.say("Block", "Bloc"), (1..=blocks.len()).map(|at| text(format!("BL{at}"))))];
    if has_side_column {
        columns.push(column(
            habits.say("Side", "Sens"),
            blocks.iter().map(|block| text(style.side(block.side))),
        ));
    }
    let spans = || blocks.iter().map(|block| &block.intervals);
    columns.push(column(
        habits.say("From interval", "De la interval"),
        spans().map(|span| number(*span.start())),
    ));
    columns
        .push(column(habits.say("To interval", "Până la interval"), spans().map(|span| number(*span.end()))));
    let pairs: Vec<_> = blocks.iter().map(|block| Some(block.pair)).collect();
    columns.push(figure_column(style, style.price, style.price_unit, prices(&pairs)));
    // A block's MWh could be those of one interval or of all, so its heading says which.
    let quantity = match style.quantity_unit.name {
        "MWh" | "kWh" => format!("{} {}", style.quantity, habits.say("per interval", "pe interval")),
        _ => style.quantity.to_owned(),
    };
    columns.push(figure_column(style, &quantity, style.quantity_unit, quantities(&pairs)));
    columns.extend(unit_columns(style, blocks.len()));
    assemble(style, columns)
}

fn lines(rng: &mut Rng, style: &Style, offers: &Offers, sides: &[Side], intervals: &[u32]) -> Vec<Line> {
    let habits = style.habits;
    let row_sides =
        if habits.has_side_in_rows() { sides.iter().copied().map(Some).collect() } else { vec![None] };
    let steps = if habits.shape == Shape::Long { offers.depth } else { 1 };
    let mut lines = Vec::new();
    for side in row_sides {
        let own = side.as_ref().map_or(sides, std::slice::from_ref);
        for &interval in intervals {
            let has_pair = |step| own.iter().any(|&side| offers.pair(side, interval, step).is_some());
            let has_row = habits.has(Habit::EmptyIntervals) || (0..offers.depth).any(has_pair);
            let shown = (0..steps).filter(|&step| if step == 0 { has_row } else { has_pair(step) });
            lines.extend(shown.map(|step| Line { interval, side, step }));
        }
    }
    if rng.bool() {
        lines.sort_by_key(|line| line.interval);
    }
    lines
}

/// The row's number, day, time and side.
fn leading_columns(style: &Style, offers: &Offers, lines: &[Line]) -> Vec<Column> {
    let habits = style.habits;
    let merged = |mut column: Column, keys: Vec<Option<Side>>| {
        if habits.has(Habit::Merged) {
            merge_down(&mut column.cells, &keys);
        }
        column
    };
    let mut columns = Vec::new();
    if habits.has(Habit::RowNumbers) {
        columns.push(column(habits.say("No.", "Nr. crt."), (1..=lines.len()).map(number)));
    }
    if habits.day_by == DayBy::Column {
        let days = lines.iter().map(|_| style.date_cell(offers.day));
        columns
            .push(merged(column(habits.say("Delivery day", "Data livrării"), days), vec![None; lines.len()]));
    }
    let intervals: Vec<u32> = lines.iter().map(|line| line.interval).collect();
    for mut time in times::columns(offers, habits, &intervals) {
        if habits.has(Habit::Merged) {
            merge_down(&mut time.cells, &time.keys);
        } else if habits.has(Habit::IntervalOnce) {
            let keys: Vec<_> = time.keys.iter().zip(lines).map(|(key, line)| (key, line.side)).collect();
            blank_repeats(&mut time.cells, &keys);
        }
        columns.push(column(time.heading, time.cells));
    }
    if habits.side_by == SideBy::Column {
        // Under the last two headings, only the values show what the column is.
        let headings = habits.say(["Side", "Action", "Position"], ["Sens", "Operațiune", "Poziție"]);
        let heading = headings[if habits.has(Habit::Synonyms) { 1 + offers.depth % 2 } else { 0 }];
        let sides = lines.iter().map(|line| text(style.side(line.side.unwrap())));
        columns.push(merged(column(heading, sides), lines.iter().map(|line| line.side).collect()));
    }
    columns
}

/// The prices and quantities of `side`, or of each row's own side.
fn offer_columns(style: &Style, offers: &Offers, lines: &[Line], side: Side) -> Vec<Column> {
    let habits = style.habits;
    let pairs_of = |step: usize| -> Vec<Option<Pair>> {
        let pair = |line: &Line| {
            let side = line.side.unwrap_or(side);
            let pair = offers.pair(side, line.interval, line.step + step)?;
            let is_negative = habits.side_by == SideBy::Sign && side == style.negative_side;
            Some(if is_negative { Pair { quantity: -pair.quantity, ..pair } } else { pair })
        };
        lines.iter().map(pair).collect()
    };
    let steps: Vec<_> =
        (0..if habits.shape == Shape::Long { 1 } else { offers.depth }).map(pairs_of).collect();
    let mut columns = match habits.shape {
        Shape::Grid => grid_columns(style, &offers.ladders[&side], &steps, side),
        _ => pair_columns(style, &steps, side),
    };
    if habits.has(Habit::TotalColumn) {
        let sum = |row: usize| steps.iter().filter_map(|pairs| pairs[row]).map(|pair| pair.quantity).sum();
        let sums = (0..lines.len()).map(|row| style.figure(sum(row), style.quantity_unit));
        columns.push(column(&style.heading("Total", style.quantity_unit), sums));
    }
    columns.extend(unit_columns(style, lines.len()));
    columns
}

/// `words`, with the side if the desk names it in headings.
fn with_side(style: &Style, words: &str, side: Side) -> String {
    let word = style.side(side);
    match style.habits.side_by {
        SideBy::Heading => style.habits.say(format!("{word} {words}"), format!("{words} {word}")),
        _ => words.to_owned(),
    }
}

fn grid_columns(style: &Style, ladder: &[Decimal], steps: &[Vec<Option<Pair>>], side: Side) -> Vec<Column> {
    let quantity = style.heading(&with_side(style, style.quantity, side), style.quantity_unit);
    let mut band =
        format!("{quantity} {}", style.heading(style.habits.say("at price", "la prețul"), style.price_unit));
    if style.habits.side_by == SideBy::Band {
        band = format!("{}: {band}", style.side(side));
    }
    let under_price = |(&price, pairs): (&Decimal, &Vec<Option<Pair>>)| Column {
        band: band.clone(),
        heading: style.figure(price, style.price_unit),
        ..quantity_column(style, "", style.quantity_unit, pairs)
    };
    ladder.iter().zip(steps).map(under_price).collect()
}

fn pair_columns(style: &Style, steps: &[Vec<Option<Pair>>], side: Side) -> Vec<Column> {
    let habits = style.habits;
    let has_step_bands =
        habits.shape == Shape::Pairs && habits.has(Habit::Merged) && habits.side_by != SideBy::Band;
    let mut placed = Vec::new();
    for (step, pairs) in (1..).zip(steps) {
        let name = |words| match with_side(style, words, side) {
            words if habits.shape == Shape::Long || has_step_bands => words,
            words => format!("{words} {step}"),
        };
        let size = |words| match habits.side_by {
            SideBy::Sign => {
                let (plus, minus) =
                    (style.side(style.negative_side.opposite()), style.side(style.negative_side));
                format!("{} (+ {plus} / - {minus})", name(words))
            }
            _ => name(words),
        };
        let mut price = figure_column(style, &name(style.price), style.price_unit, prices(pairs));
        if habits.has(Habit::Merged) {
            let keys: Vec<_> =
                pairs.iter().enumerate().map(|(row, pair)| pair.map(|pair| pair.price).ok_or(row)).collect();
            merge_down(&mut price.cells, &keys);
        }
        let mut own = vec![price];
        if let Some(unit) = style.energy_unit {
            own.push(quantity_column(style, &size(habits.say("Energy", "Energie")), unit, pairs));
        }
        own.push(quantity_column(style, &size(style.quantity), style.quantity_unit, pairs));
        if habits.has(Habit::QuantityFirst) {
            own.reverse();
        }
        for (place, mut column) in own.into_iter().enumerate() {
            if habits.side_by == SideBy::Band {
                column.band = style.side(side).to_owned();
            } else if has_step_bands {
                column.band = format!("{} {step}", habits.say("Step", "Treapta"));
            }
            placed.push((place, column));
        }
    }
    if habits.shape == Shape::PricesFirst {
        placed.sort_by_key(|(place, _)| *place);
    }
    placed.into_iter().map(|(_, column)| column).collect()
}

fn prices(pairs: &[Option<Pair>]) -> Vec<Option<Decimal>> {
    pairs.iter().map(|pair| pair.map(|pair| pair.price)).collect()
}

fn quantities(pairs: &[Option<Pair>]) -> Vec<Option<Decimal>> {
    pairs.iter().map(|pair| pair.map(|pair| pair.quantity)).collect()
}

fn figure_column(style: &Style, words: &str, unit: Unit, figures: Vec<Option<Decimal>>) -> Column {
    let sub_heading = text(if style.habits.units_in == UnitsIn::SubHeading { unit.name } else { "" });
    let cells = figures.into_iter().map(|figure| style.offered(figure, unit));
    Column { sub_heading, ..column(&style.heading(words, unit), cells) }
}

fn quantity_column(style: &Style, words: &str, unit: Unit, pairs: &[Option<Pair>]) -> Column {
    let mut column = figure_column(style, words, unit, quantities(pairs));
    if style.habits.has(Habit::Total) || style.habits.has(Habit::BareTotal) {
        column.total = style.figure(quantities(pairs).into_iter().flatten().sum(), unit);
    }
    column
}

fn unit_columns(style: &Style, rows: usize) -> Vec<Column> {
    if style.habits.units_in != UnitsIn::Column {
        return Vec::new();
    }
    vec![
        column(style.habits.say("Unit", "UM"), vec![text(style.quantity_unit.name); rows]),
        column(style.habits.say("Price unit", "UM preț"), vec![text(style.price_unit.name); rows]),
    ]
}

fn trailing_columns(rng: &mut Rng, style: &Style, lines: &[Line]) -> Vec<Column> {
    let habits = style.habits;
    let mut columns = Vec::new();
    if habits.has(Habit::RemarkColumn) {
        let remarks = habits.say(
            [
                "maximum available",
                "we buy back in intraday if short",
                "unit 2 out",
                "as sold yesterday",
                "ok",
            ],
            [
                "maxim disponibil",
                "cumpărăm din PI dacă lipsește",
                "grupul 2 oprit",
                "ca la vânzarea de ieri",
                "ok",
            ],
        );
        let cells = lines.iter().map(|_| text(remarks.get(rng.usize(..15)).copied().unwrap_or_default()));
        columns.push(column(habits.say("Remarks", "Observații"), cells));
    }
    if habits.has(Habit::HiddenHelperColumn) {
        let cells = lines.iter().map(|_| number(rng.u32(1..60)));
        let mut helper = column(habits.say("Availability [%]", "Disponibilitate [%]"), cells);
        helper.heading.hides_column = true;
        columns.push(helper);
    }
    columns
}

fn assemble(style: &Style, columns: Vec<Column>) -> Table {
    let is_filled = |row: &Vec<Cell>| row.iter().any(|cell| cell.value != Value::Empty);
    let row = |cell: &dyn Fn(&Column) -> Cell| columns.iter().map(cell).collect::<Vec<_>>();
    let mut bands = row(&|column| text(&column.band));
    let keys: Vec<_> = columns.iter().map(|column| &column.band).collect();
    let mut headings = row(&|column| column.heading.clone());
    let has_merged_bands = style.habits.has(Habit::Merged) && is_filled(&bands);
    for (start, length) in blank_repeats(&mut bands, &keys) {
        if has_merged_bands && !keys[start].is_empty() {
            bands[start].merged.1 = length - 1;
        }
    }
    if has_merged_bands && style.habits.has(Habit::QuantityFirst) {
        // Some desks also merge a heading that has no band with the cell above it.
        for at in (0..columns.len()).filter(|&at| keys[at].is_empty()) {
            bands[at] = Cell { merged: (1, 0), ..std::mem::take(&mut headings[at]) };
        }
    }
    let header =
        [bands, headings, row(&|column| column.sub_heading.clone())].into_iter().filter(is_filled).collect();

    let mut body: Rows =
        (0..columns[0].cells.len()).map(|at| row(&|column| column.cells[at].clone())).collect();
    let mut totals = row(&|column| column.total.clone());
    if is_filled(&totals) {
        if style.habits.has(Habit::Total) {
            totals[0] = text("Total");
        }
        body.push(totals);
    }
    Table { header, body }
}
