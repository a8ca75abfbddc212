//! Applies one of the user's corrections to the plan that a table was read by.

use licita_findings::{Message, msg};
use licita_formats::sheet::Sheet;
use licita_formats::table::headings_state_sides;
use licita_formats::table::plan::{
    self, Address, Column, Direction, Doubt, Edge, Fact, Index, Numbering, Plan, Purpose, Reference, Role,
    SheetPlan, Source, Statement, Table,
};
use licita_market::draft::{Given, Topic};
use licita_protocol::check::Extras;
use licita_protocol::edit::GridRequest;
use licita_protocol::mapping::{ColumnChoice, Corrected, Correction, PlanChange};

use super::{open_table, role_of, units_of};
use crate::edit::{filled, with_file};

pub fn correct(
    request: &GridRequest,
    extras: &Extras,
    correction: &Correction,
) -> Result<Corrected, Message> {
    with_file(&request.check, extras, request.file, |file| {
        let impossible = || msg!("edit-impossible");
        let read = file.reading.table.as_ref().ok_or_else(impossible)?;
        let mut plan = read.plan.clone().ok_or_else(impossible)?;
        let sheet = filled(&read.book).nth(correction.sheet).ok_or_else(impossible)?;
        let name = plan.sheet_for(&read.book, sheet).ok_or_else(impossible)?.name.clone();
        let own = plan.sheets.iter_mut().find(|own| own.name == name).ok_or_else(impossible)?;
        change_sheet(own, sheet, correction)?;
        // Answers are kept apart from plans, by rules of their own.
        (plan.answers, plan.hidden) = Default::default();
        let layout = layout_of(plan.clone(), file.file.given.sheet.is_some());
        let plan = plan::file::write(vec![plan]);
        plan::file::read(plan.as_bytes())?;
        Ok(Corrected { plan, layout: plan::file::write(vec![layout]) })
    })
}

/// Takes out of a plan what is one file's alone.
fn layout_of(mut plan: Plan, is_of_one_sheet: bool) -> Plan {
    (plan.name, plan.sha256) = Default::default();
    plan.sheets.retain(|sheet| !is_of_one_sheet || sheet.ignored.is_none());
    for sheet in &mut plan.sheets {
        sheet.facts.clear();
        for table in &mut sheet.tables {
            table.facts.retain(|fact| !matches!(fact.says, Statement::Day(_)));
            if !headings_state_sides(table) {
                table.columns.iter_mut().for_each(|column| column.side = None);
            }
        }
    }
    plan
}

fn change_sheet(own: &mut SheetPlan, sheet: &Sheet, correction: &Correction) -> Result<(), Message> {
    if correction.change == PlanChange::ReadSheet(false) {
        own.ignored = Some(Purpose::Ignored);
        return Ok(());
    }
    own.ignored = None;
    if own.tables.is_empty() {
        own.tables.push(open_table(sheet, Direction::Down));
    }
    let table = own.tables.get_mut(correction.table).ok_or_else(|| msg!("edit-impossible"))?;
    match &correction.change {
        PlanChange::Role(at, choice) => set_role(table, *at, *choice)?,
        PlanChange::Unit(at, symbol) => set_unit(table, *at, symbol),
        PlanChange::Side(at, side) => {
            let column = column_at(table, *at);
            (column.side, column.positive) = (*side, None);
        }
        PlanChange::Rows(first, last) => set_rows(table, first, last)?,
        PlanChange::Turn { is_across } => {
            let runs = if *is_across { Direction::Across } else { Direction::Down };
            let facts = table.facts.iter().filter(|fact| !matches!(fact.says, Statement::Doubt(_)));
            *table = Table { facts: facts.cloned().collect(), ..open_table(sheet, runs) };
        }
        PlanChange::Fact(topic, answer) => set_fact(table, *topic, answer)?,
        PlanChange::ReadSheet(_) => {}
    }
    take_headings(table, sheet);
    Ok(())
}

/// Returns a column, which is added if the table lacks it.
fn column_at(table: &mut Table, at: u32) -> &mut Column {
    table.columns.sort_by_key(Column::number);
    let position = table.columns.binary_search_by_key(&at, Column::number).unwrap_or_else(|position| {
        table.columns.insert(position, Column::new(table.runs.column(at), Role::Unexplained));
        position
    });
    &mut table.columns[position]
}

/// The cell that heads a column: the one before the table's first row.
fn heading_cell(table: &Table, at: u32) -> Option<Address> {
    let first = table.rows.iter().map(|rows| rows.first.number()).min()?;
    Some(table.runs.address(first.checked_sub(1)?, at))
}

fn set_role(table: &mut Table, at: u32, choice: ColumnChoice) -> Result<(), Message> {
    let Some(role) = role_of(choice) else { return Ok(()) };
    let heading = heading_cell(table, at);
    let column = column_at(table, at);
    let old = std::mem::replace(column, Column::new(column.at, role));
    column.headings = old.headings;
    if old.role.is_figure() && role.is_figure() {
        column.side = old.side;
    }
    if role == old.role {
        (column.unit, column.currency) = (old.unit, old.currency);
    }
    if role.is_time() {
        column.clock = old.clock;
    }
    match choice {
        ColumnChoice::Interval => column.numbers = Some(Numbering::Intervals),
        ColumnChoice::Hour => column.numbers = Some(Numbering::Hours),
        ColumnChoice::Start => {
            (column.numbers, column.marks) = (Some(Numbering::ClockHours), Some(Edge::Start))
        }
        ColumnChoice::End => (column.numbers, column.marks) = (Some(Numbering::ClockHours), Some(Edge::End)),
        ColumnChoice::QuantityAtPrice => {
            column.price = Some(Reference::Cell(heading.ok_or_else(|| msg!("mapping-no-heading"))?));
        }
        _ => {}
    }
    // The user has now said what the column is, which settles the doubts about it.
    let headings = column.headings.clone();
    table.facts.retain(|fact| {
        let is_of_column =
            matches!(fact.says, Statement::Doubt(Doubt::OtherStep | Doubt::Helper | Doubt::Group));
        !(is_of_column && fact.cell.is_some_and(|cell| headings.contains_key(&cell)))
    });
    if old.role.is_figure() || role.is_figure() {
        pair_columns(table);
    }
    Ok(())
}

/// Gives each column of quantities its prices: in order if they are as many, and otherwise the nearest before it.
fn pair_columns(table: &mut Table) {
    let prices: Vec<Index> = table.all(Role::Price).map(|column| column.at).collect();
    let is_priced_by_row =
        |column: &Column| column.role == Role::Quantity && !matches!(column.price, Some(Reference::Cell(_)));
    let count = table.columns.iter().filter(|column| is_priced_by_row(column)).count();
    for (position, column) in table.columns.iter_mut().filter(|column| is_priced_by_row(column)).enumerate() {
        let nearest = prices.iter().rfind(|&&price| price < column.at).or(prices.first());
        let price = if prices.len() == count { prices.get(position) } else { nearest };
        column.price = price.copied().map(Reference::Column);
    }
    let quantities: Vec<Index> = table.all(Role::Quantity).map(|column| column.at).collect();
    for column in table.columns.iter_mut().filter(|column| column.role == Role::Repeat) {
        if !column.of.is_some_and(|of| quantities.contains(&of)) {
            (column.role, column.of) = (Role::Unexplained, None);
        }
    }
}

fn set_unit(table: &mut Table, at: u32, symbol: &str) {
    let role = column_at(table, at).role;
    let Some(unit) = units_of(role).iter().copied().find(|unit| unit.symbol() == symbol) else { return };
    // A title's unit would contradict the column's, so it is handed to the other columns that it served.
    let is_on_topic = |fact: &mut Fact| fact.says.is_on_topic_of(&Statement::unit(unit));
    let titled = Vec::from_iter(table.facts.extract_if(.., is_on_topic)).into_iter().find(Fact::is_firm);
    if let Some(Statement::PriceUnit(titled) | Statement::QuantityUnit(titled)) = titled.map(|fact| fact.says)
    {
        for column in table.columns.iter_mut().filter(|column| column.role == role) {
            column.unit.get_or_insert(titled);
        }
    }
    column_at(table, at).unit = Some(unit);
}

fn set_rows(table: &mut Table, first: &str, last: &str) -> Result<(), Message> {
    let runs = table.runs;
    let number = |text: &str| {
        let index = text.trim().parse::<Index>().ok().filter(|index| *index == runs.row(index.number()));
        index.map(Index::number).filter(|&number| number < licita_formats::sheet::MOST_CELLS as u32)
    };
    let wanted = number(first).zip(number(last)).filter(|(first, last)| first <= last);
    let (first, last) =
        wanted.ok_or_else(|| msg!("mapping-rows", example = format!("{}, {}", runs.row(1), runs.row(24))))?;
    // What lay between the old rows, such as a subtotal, stays out.
    let is_gap = |row: &u32| {
        table
            .rows
            .array_windows()
            .any(|[before, after]| (before.last.number() + 1..after.first.number()).contains(row))
    };
    table.rows = runs.stretches(&Vec::from_iter((first..=last).filter(|row| !is_gap(row))));
    for column in &mut table.columns {
        column.headings.retain(|&cell, _| !(first..=last).contains(&runs.position(cell).0));
    }
    Ok(())
}

fn set_fact(table: &mut Table, topic: Topic, answer: &str) -> Result<(), Message> {
    let mut given = Given::default();
    given.answer(topic, answer);
    let says = match topic {
        Topic::Side => given.side.map(Statement::Side),
        Topic::Day => given.day.map(|day| Statement::Day(day.date())),
        Topic::Minutes => given.minutes.map(Statement::Minutes),
        Topic::Currency => given.currency.map(|name| Statement::Currency(name.into())),
        _ => given.clock.map(|clock| Statement::Clock(clock.into())),
    };
    let says = says.ok_or_else(|| msg!("plan-answer", topic = topic.name(), answer = answer))?;
    table.facts.retain(|fact| {
        let doubts_the_day = topic == Topic::Day && fact.says == Statement::Doubt(Doubt::OtherDay);
        !(fact.says.is_on_topic_of(&says) || doubts_the_day)
    });
    for column in &mut table.columns {
        match topic {
            Topic::Side => column.side = None,
            Topic::Currency => column.currency = None,
            Topic::Clock => column.clock = None,
            _ => {}
        }
    }
    table.facts.push(Fact::at(says, None, Source::Label));
    Ok(())
}

/// Gives each column without a heading the text before its first row. A later table is known by these.
fn take_headings(table: &mut Table, sheet: &Sheet) {
    let cells = Vec::from_iter(table.columns.iter().map(|column| heading_cell(table, column.number())));
    for (column, cell) in table.columns.iter_mut().zip(cells).filter(|(column, _)| column.headings.is_empty())
    {
        let row = sheet.rows.iter().find(|row| cell.is_some_and(|cell| cell.row == row.number));
        if let Some((cell, heading)) = cell.and_then(|cell| Some((cell, row?.get(cell.column)?))) {
            column.headings.insert(cell, heading.text.clone());
        }
    }
}
