//! Shows how a table was read, and corrects its plan.

mod correct;

pub use correct::correct;
use licita_findings::Message;
use licita_formats::sheet::{Book, CellKind, Numbers, Sheet};
use licita_formats::table::plan::{
    Address, Area, Column, Direction, Fact, Plan, Purpose, Reference, Role, SheetPlan, Statement, Table, Unit,
};
use licita_market::draft::{Given, Topic};
use licita_protocol::check::Extras;
use licita_protocol::edit::GridRequest;
use licita_protocol::mapping::{ColumnChoice, ColumnMap, FactMap, Mark, MarkedArea, SheetMap, TableMap};

use crate::edit::{filled, with_file};

/// The most areas of a sheet that are marked. Each cell on screen is held against them all.
const MOST_AREAS: usize = 5_000;
const PRICE_UNITS: [Unit; 4] = [
    Unit::PerMegawattHour,
    Unit::PerKilowattHour,
    Unit::HundredthsPerMegawattHour,
    Unit::HundredthsPerKilowattHour,
];
const QUANTITY_UNITS: [Unit; 4] = [Unit::Megawatt, Unit::Kilowatt, Unit::MegawattHour, Unit::KilowattHour];
const TOPICS: [Topic; 5] = [Topic::Side, Topic::Day, Topic::Minutes, Topic::Currency, Topic::Clock];

/// Says how each sheet of a table was read. Any other file has no maps.
pub fn maps(request: &GridRequest, extras: &Extras) -> Result<Vec<SheetMap>, Message> {
    with_file(&request.check, extras, request.file, |file| {
        let Some((table, plan)) =
            file.reading.table.as_ref().and_then(|table| Some((table, table.plan.as_ref()?)))
        else {
            return Ok(Vec::new());
        };
        // A resolution that no cell states may follow from the rows.
        let mut given = file.file.given.clone();
        given.minutes = given.minutes.or_else(|| file.upload?.offers().next().map(|offer| offer.resolution));
        Ok(filled(&table.book).map(|sheet| map(sheet, plan, &table.book, &given)).collect())
    })
}

fn map(sheet: &Sheet, plan: &Plan, book: &Book, given: &Given) -> SheetMap {
    let own = plan.sheet_for(book, sheet).cloned().unwrap_or_default();
    let general: Vec<&Fact> = plan.sheets.iter().flat_map(|sheet| &sheet.facts).collect();
    let tables =
        if own.tables.is_empty() { vec![open_table(sheet, Direction::Down)] } else { own.tables.clone() };
    SheetMap {
        is_read: own.ignored.is_none(),
        areas: areas(&own),
        tables: tables.iter().map(|table| table_map(table, &general, given)).collect(),
    }
}

/// A table over the stretch of a sheet that is richest in figures, with no role for any column.
fn open_table(sheet: &Sheet, runs: Direction) -> Table {
    let mut figures = Vec::new();
    for row in &sheet.rows {
        let cells = row.cells.iter().filter(|cell| Numbers::is_figure(cell) || cell.kind == CellKind::Moment);
        figures.extend(cells.map(|cell| match runs {
            Direction::Down => (row.number, cell.column),
            Direction::Across => (cell.column, row.number),
        }));
    }
    figures.sort_unstable();
    let rows = Vec::from_iter(figures.chunk_by(|one, next| one.0 == next.0));
    let widest = rows.iter().map(|row| row.len()).max().unwrap_or(0);
    let full = Vec::from_iter(rows.iter().filter(|row| 2 * row.len() > widest));
    let numbers = full.first().zip(full.last()).map_or(0..=0, |(first, last)| first[0].0..=last[0].0);
    let mut columns = Vec::from_iter(full.iter().flat_map(|row| row.iter().map(|(_, column)| *column)));
    columns.sort_unstable();
    columns.dedup();
    Table {
        runs,
        rows: runs.stretches(&Vec::from_iter(numbers)),
        columns: columns.into_iter().map(|at| Column::new(runs.column(at), Role::Unexplained)).collect(),
        facts: Vec::new(),
    }
}

fn areas(sheet: &SheetPlan) -> Vec<MarkedArea> {
    let marked = |area: Area, mark| MarkedArea { rows: area.rows(), columns: area.columns(), mark };
    if sheet.ignored.is_some() {
        return vec![MarkedArea { rows: 0..=u32::MAX, columns: 0..=u32::MAX, mark: Mark::Unread }];
    }
    let of_purpose = |purpose| match purpose {
        Purpose::Heading | Purpose::ColumnNumbers | Purpose::Title => Mark::Heading,
        Purpose::Unexplained => Mark::Unexplained,
        _ => Mark::Unread,
    };
    let mut areas =
        Vec::from_iter(sheet.others.iter().map(|other| marked(other.cells, of_purpose(other.role))));
    for table in &sheet.tables {
        for column in &table.columns {
            let (own, mark) = (column.number()..=column.number(), mark_of(column.role));
            areas.extend(table.rows.iter().map(|rows| marked(table.runs.area(&rows.numbers(), &own), mark)));
            areas.extend(column.headings.keys().map(|&cell| marked(Area::of(cell), Mark::Heading)));
            areas.extend(
                column.price.and_then(Reference::cell).map(|cell| marked(Area::of(cell), Mark::Price)),
            );
            areas.extend(column.interval.map(|cell| marked(Area::of(cell), Mark::Time)));
            areas.truncate(MOST_AREAS);
        }
    }
    let facts = sheet.tables.iter().flat_map(|table| &table.facts).chain(&sheet.facts);
    let stated = facts.filter(|fact| fact.is_firm() && !matches!(fact.says, Statement::Doubt(_)));
    areas.extend(stated.filter_map(|fact| Some(marked(Area::of(fact.cell?), Mark::Fact))));
    areas.truncate(MOST_AREAS);
    areas
}

const fn mark_of(role: Role) -> Mark {
    match role {
        Role::Price => Mark::Price,
        Role::Quantity | Role::Repeat => Mark::Quantity,
        Role::Unexplained => Mark::Unexplained,
        _ if role.is_time() => Mark::Time,
        _ if role.is_unread() => Mark::Unread,
        _ => Mark::Fact,
    }
}

fn table_map(table: &Table, general: &[&Fact], given: &Given) -> TableMap {
    let fact = |topic| {
        let facts = table.facts.iter().chain(general.iter().copied()).filter(|fact| fact.is_firm());
        let stated = facts.filter_map(|fact| Some((answer_of(&fact.says, topic)?, fact.cell))).next();
        let (value, cell) = of_columns(table, topic).or(stated).unzip();
        FactMap {
            topic,
            value: value.or(given.answer_to(topic)),
            cell: cell.flatten().map(|cell| cell.to_string()),
        }
    };
    TableMap {
        is_across: table.runs == Direction::Across,
        first: table.rows.iter().map(|rows| rows.first).min().map(|row| row.to_string()).unwrap_or_default(),
        last: table.rows.iter().map(|rows| rows.last).max().map(|row| row.to_string()).unwrap_or_default(),
        columns: table.columns.iter().map(|column| column_map(column, table)).collect(),
        facts: TOPICS.map(fact).into(),
    }
}

/// A statement as the answer to a topic's question, if it is on that topic.
fn answer_of(says: &Statement, topic: Topic) -> Option<String> {
    Some(match (topic, says) {
        (Topic::Side, Statement::Side(side)) => side.name().to_owned(),
        (Topic::Day, Statement::Day(day)) => day.to_string(),
        (Topic::Minutes, Statement::Minutes(minutes)) => minutes.minutes().to_string(),
        (Topic::Currency, Statement::Currency(currency)) => currency.name().to_owned(),
        (Topic::Clock, Statement::Clock(clock)) => format!("{clock:?}").to_lowercase(),
        _ => return None,
    })
}

/// What the headings of a table's columns agree on, with the first of them.
fn of_columns(table: &Table, topic: Topic) -> Option<(String, Option<Address>)> {
    let mut stated = table.columns.iter().filter(|column| !column.role.is_unread()).filter_map(|column| {
        let says = match topic {
            Topic::Side => Statement::Side(column.side?),
            Topic::Currency => Statement::Currency(column.currency.clone()?),
            _ => Statement::Clock(column.clock.filter(|_| table.time() == Some(column))?),
        };
        Some((answer_of(&says, topic)?, column.headings.keys().next().copied()))
    });
    stated.next().filter(|first| stated.all(|other| other.0 == first.0))
}

fn column_map(column: &Column, table: &Table) -> ColumnMap {
    let choice = match column.role {
        Role::Quantity if matches!(column.price, Some(Reference::Cell(_))) => ColumnChoice::QuantityAtPrice,
        Role::Helper | Role::Counter | Role::Remark => ColumnChoice::Unread,
        role => {
            let mut choices = ColumnChoice::ALL.iter().copied();
            choices.find(|&choice| role_of(choice) == Some(role)).unwrap_or(ColumnChoice::Other)
        }
    };
    let units = units_of(column.role);
    let of_table = table.facts.iter().filter(|fact| fact.is_firm()).find_map(|fact| match fact.says {
        Statement::PriceUnit(unit) if column.role == Role::Price => Some(unit),
        Statement::QuantityUnit(unit) if column.role == Role::Quantity => Some(unit),
        _ => None,
    });
    let unit = column.unit.or(of_table).or(units.first().copied()).filter(|_| !units.is_empty());
    let units = units.iter().copied().chain(unit.filter(|own| !units.contains(own)));
    ColumnMap {
        at: column.number(),
        choice,
        unit: unit.map(|unit| unit.symbol().to_owned()).unwrap_or_default(),
        units: units.map(|unit| unit.symbol().to_owned()).collect(),
        side: column.side,
    }
}

const fn units_of(role: Role) -> &'static [Unit] {
    match role {
        Role::Price => &PRICE_UNITS,
        Role::Quantity => &QUANTITY_UNITS,
        _ => &[],
    }
}

const fn role_of(choice: ColumnChoice) -> Option<Role> {
    Some(match choice {
        ColumnChoice::Open => Role::Unexplained,
        ColumnChoice::Unread => Role::Ignored,
        ColumnChoice::Interval => Role::Interval,
        ColumnChoice::Hour => Role::Hour,
        ColumnChoice::Quarter => Role::Quarter,
        ColumnChoice::Start => Role::From,
        ColumnChoice::End => Role::To,
        ColumnChoice::Price => Role::Price,
        ColumnChoice::Quantity | ColumnChoice::QuantityAtPrice => Role::Quantity,
        ColumnChoice::Day => Role::Day,
        ColumnChoice::Side => Role::Side,
        ColumnChoice::Name => Role::Name,
        ColumnChoice::Parent => Role::Parent,
        ColumnChoice::Group => Role::Group,
        ColumnChoice::Other => return None,
    })
}
