//! Finds the headers that hold figures: a price for each column, or an interval for each.

use std::collections::BTreeMap;

use super::{Header, Surroundings, join_groups};
use crate::sheet::{Cell, Words};
use crate::table::plan::{Address, Column, Content, Edge, Fact, Reference, Role, Source, Statement};
use crate::table::propose::heading::{Heading, is_text};
use crate::table::propose::values::numbering;
use crate::table::records::{Record, count_up, holds_time, is_value};
use crate::table::times::{Span, Time};
use crate::table::units::Unit;
use crate::table::vocabulary;

type Cells<'r, 'a> = &'r [(u32, &'a Cell)];

/// Cuts a run of cells where a second grid starts right after the last price of the first.
pub fn split_grids<'r, 'a>(run: Cells<'r, 'a>) -> Vec<Cells<'r, 'a>> {
    let is_key = |cell: &Cell| {
        is_text(cell)
            && vocabulary::role(&cell.text)
                .is_some_and(|role| role.is_time() || matches!(role, Role::Day | Role::Counter))
    };
    let (mut parts, mut start, mut has_values) = (Vec::new(), 0, false);
    for (index, (_, cell)) in run.iter().enumerate() {
        if has_values && is_key(cell) && cells(&run[index..]).any(is_value) {
            parts.push(&run[start..index]);
            (start, has_values) = (index, false);
        }
        has_values |= is_value(cell);
    }
    parts.push(&run[start..]);
    parts
}

/// The header that a run of neighbouring cells makes, if it makes one.
pub fn find<'a>(around: &Surroundings<'_, 'a>, run: Cells<'_, 'a>) -> Option<Header> {
    if around.content != Content::Offers {
        return None;
    }
    let is_head = |cell: &Cell| !is_text(cell) || holds_time(cell);
    let start = run.iter().position(|(_, cell)| is_head(cell))?;
    let end = run.iter().rposition(|(_, cell)| is_head(cell))? + 1;
    let (leading, heads) = (&run[..start], &run[start..end]);
    let headings = leading.iter().chain(&run[end..]).map(|&(at, cell)| Heading::new(at, cell)).collect();
    let corner = leading.iter().map(|&(_, cell)| cell).rfind(|cell| {
        vocabulary::role(&cell.text) == Some(Role::Price)
            && !vocabulary::is_second_choice(&Words::of(&cell.text))
    });
    if are_intervals(around, leading, corner, heads) {
        return Some(of_intervals(around, headings, heads));
    }
    of_prices(around, headings, corner, heads)
}

/// Whether a run has `Q1, Q2, Q3` as quarter-hours, and not as the quantities of `P1, P2, P3`.
pub fn has_time_headings(run: Cells) -> bool {
    let times = run.iter().filter(|(_, cell)| holds_time(cell)).count();
    let prices = run.iter().filter(|(_, cell)| vocabulary::role(&cell.text) == Some(Role::Price)).count();
    let has_time = run.iter().any(|(_, cell)| vocabulary::role(&cell.text).is_some_and(Role::is_time));
    times > 2 && prices == 1 && !has_time
}

fn cells<'r, 'a>(cells: Cells<'r, 'a>) -> impl Iterator<Item = &'a Cell> + 'r {
    cells.iter().map(|&(_, cell)| cell)
}

fn names_time(text: &str) -> bool {
    Words::of(text).has("interval* int ora ore hour* period* perioad* mtu time sfert* quarter*")
}

/// Whether a corner names the prices first and then the times, as `Price \ Hour` does.
fn names_prices_then_times(corner: &Cell) -> bool {
    names_time(&corner.text) && Words::of(&corner.text).starts_with(vocabulary::PRICE)
}

fn cells_just_above<'a>(around: &Surroundings<'_, 'a>) -> impl Iterator<Item = &'a Cell> {
    around.above.iter().take(1).flat_map(|above| cells(&above.cells))
}

fn are_intervals(around: &Surroundings, leading: Cells, corner: Option<&Cell>, heads: Cells) -> bool {
    let Some(corner) = corner else { return false };
    let Some(times) = cells(heads).map(|cell| Time::parse(&cell.text)).collect::<Option<Vec<Time>>>() else {
        return false;
    };
    let role = |cell: &Cell| vocabulary::role(&cell.text);
    let is_of_blocks = cells(leading).any(|cell| matches!(role(cell), Some(Role::Name | Role::Block)));
    let are_spelt_out = !cells(heads).any(is_value);
    let has_time_column = cells(leading).any(|cell| role(cell).is_some_and(Role::is_time));
    let is_labelled = names_prices_then_times(corner)
        || around
            .above
            .first()
            .is_some_and(|above| above.cells.iter().all(|(_, cell)| is_text(cell) && names_time(&cell.text)));
    let are_small = times.iter().all(|time| matches!(time.span, Span::Numbers(0..=100, _)));
    let count =
        count_up(cells(heads)) && are_small && (is_labelled || heads.len() > 2 && !names_time(&corner.text));
    is_of_blocks || !has_time_column && (are_spelt_out || count)
}

fn of_intervals<'a>(
    around: &Surroundings<'_, 'a>,
    mut headings: Vec<Heading<'a>>,
    heads: Cells<'_, 'a>,
) -> Header {
    let mut header = with_quantities(around, &mut headings, heads);
    // The corner can name the times too, as `Price \ Hour CET` does.
    let texts = headings.iter().filter(|heading| heading.own_role(around.content) == Some(Role::Price));
    let mut labels = texts.flat_map(|heading| &heading.own).copied().chain(cells_just_above(around));
    let label =
        labels.find(|cell| names_time(&cell.text)).map(|cell| Words::of(&cell.text)).unwrap_or_default();
    let counts_hours = label.has("ora ore hour hours") && heads.len() <= 25 && cells(heads).all(is_value);
    for column in &mut header.table.columns {
        if let Some((_, cell)) = heads.iter().find(|(at, _)| *at == column.number()) {
            column.interval = Address::of(cell.place);
            column.clock = vocabulary::clock(&label);
            column.marks = label.has("ending sfarsit*").then_some(Edge::End);
            column.numbers = counts_hours.then(|| numbering(Role::Hour, column, cells(heads))).flatten();
        }
    }
    header
}

fn of_prices<'a>(
    around: &Surroundings<'_, 'a>,
    mut headings: Vec<Heading<'a>>,
    corner: Option<&'a Cell>,
    heads: Cells<'_, 'a>,
) -> Option<Header> {
    let first = heads.first()?.0;
    let is_time =
        |heading: &Heading| heading.at < first && heading.own_role(around.content).is_some_and(Role::is_time);
    let has_time = headings.iter().any(is_time);
    let is_spelt_time = |cell: &Cell| !is_value(cell) && holds_time(cell);
    let above_has = |role| cells_just_above(around).any(|cell| vocabulary::role(&cell.text) == Some(role));
    let may_be_intervals = corner.is_some_and(names_prices_then_times)
        && cells(heads).all(|cell| cell.text.parse::<u8>().is_ok_and(|number| (1..=100).contains(&number)));
    // A row of bare figures under other figures is data, not a header.
    let is_bare = headings.is_empty() && !cells_just_above(around).any(is_value);
    let is_labelled =
        corner.is_some() || heads.len() > 1 && (has_time || is_bare) || has_time && above_has(Role::Price);
    // Figures that count up are not prices: they number the steps, the pairs or the intervals.
    if !is_labelled
        || count_up(cells(heads))
            && cells(heads).all(|cell| cell.text.parse().is_ok_and(|number: u8| number <= 100))
        || may_be_intervals
        || cells(heads).any(is_spelt_time)
        || above_has(Role::Price) && above_has(Role::Quantity)
    {
        return None;
    }
    // A text such as `2OO` that ends the row was meant as a price.
    let typos = headings
        .iter()
        .filter(|heading| heading.at > first)
        .flat_map(|heading| Some((heading.at, *heading.own.first()?)));
    let mut heads = heads.to_vec();
    heads.extend(typos.filter(|(_, cell)| cell.text.starts_with(|letter: char| letter.is_ascii_digit())));
    headings.retain(|heading| heads.iter().all(|(at, _)| *at != heading.at));
    let mut header = with_quantities(around, &mut headings, &heads);
    if !has_time {
        add_time_column(&mut header, around, corner, first)?;
    }
    for column in &mut header.table.columns {
        match heads.iter().find(|(at, _)| *at == column.number()) {
            Some((_, price)) => column.price = Address::of(price.place).map(Reference::Cell),
            // Its figures would have no price.
            None if column.role.is_figure() || names_any_price(column) => column.role = Role::Unexplained,
            None => {}
        }
    }
    if let Some(corner) = corner {
        describe_prices(&mut header, corner);
    }
    state_prices_of_groups(&mut header);
    let numbers =
        around.above.first().filter(|above| count_up(heads.iter().filter_map(|(at, _)| above.get(*at))));
    let span = headings.first().map_or(first, |heading| heading.at)..=heads.last()?.0;
    header.others.extend(numbers.iter().flat_map(|above| {
        above.cells.iter().filter(|(at, _)| span.contains(at)).map(|(at, _)| above.address(*at))
    }));
    Some(header)
}

/// Whether a heading among a grid's prices may mean "at any price", as "Market" or "Max" does.
fn names_any_price(column: &Column) -> bool {
    let words = column.words();
    words
        .is_only("piata pietei market min minim* max maxim* pmin pmax rest", "la de pret* price at orice any")
}

/// Adds the price unit and currency that a heading over a grid states, as "MW at a price in lei/kWh" does.
fn state_prices_of_groups(header: &mut Header) {
    let grid = header.table.columns.iter().filter(|column| column.price.is_some());
    let groups: BTreeMap<&Address, &String> = grid.flat_map(|column| &column.headings).collect();
    for (&cell, text) in groups {
        let words = Words::of(text);
        let units = Unit::all_in(&words).into_iter().filter(|unit| unit.is_of_price()).map(Statement::unit);
        let currency = vocabulary::currency(&words).map(Statement::Currency);
        let facts = units.chain(currency).map(|says| Fact::at(says, Some(cell), Source::Label));
        header.table.facts.extend(facts);
    }
}

/// Builds a header with a column of quantities under each cell of `heads`.
fn with_quantities<'a>(
    around: &Surroundings<'_, 'a>,
    headings: &mut Vec<Heading<'a>>,
    heads: Cells<'_, 'a>,
) -> Header {
    headings.extend(heads.iter().map(|&(at, _)| Heading::empty(at)));
    headings.sort_by_key(|heading| heading.at);
    let is_of_units = |next: &&Record| {
        let mut under = heads.iter().filter_map(|(at, _)| next.get(*at)).peekable();
        under.peek().is_some()
            && under.all(|cell| is_text(cell) && vocabulary::role(&cell.text) == Some(Role::Quantity))
    };
    let units = around.below.first().filter(is_of_units);
    for heading in headings.iter_mut() {
        heading.own.extend(units.and_then(|units| units.get(heading.at)).filter(|cell| is_text(cell)));
    }
    join_groups(headings, around);
    let mut header = Header::of(headings, units.map_or(around.record.number, |units| units.number), around);
    for (column, heading) in header.table.columns.iter_mut().zip(headings.iter()) {
        let is_other_version = vocabulary::is_of_other_version(&column.words());
        if heading.own.is_empty() && column.role == Role::Unexplained && !is_other_version {
            *column = heading.column_as(Role::Quantity, column.at, &mut header.table.facts);
        }
    }
    header
}

/// Adds the column of times where no heading names one. It is the nearest column before the prices that holds
/// a time.
fn add_time_column(
    header: &mut Header,
    around: &Surroundings,
    corner: Option<&Cell>,
    first: u32,
) -> Option<()> {
    let next = around.below.iter().find(|record| record.number >= header.first_row)?;
    let start = header.table.columns.first()?.number().min(first.saturating_sub(1));
    let is_time = |(at, cell): &&(u32, &Cell)| {
        let is_free =
            around.record.get(*at).is_none_or(|heading| corner == Some(heading) || names_time(&heading.text));
        (start..first).contains(at) && is_free && holds_time(cell)
    };
    let at = next.cells.iter().rfind(is_time)?.0;
    // The heading may stand above the corner, or under it, or share it.
    let near = around
        .above
        .iter()
        .chain([around.record])
        .chain(around.below.iter().filter(|record| record.number < header.first_row));
    let named = near
        .filter_map(|record| record.get(at))
        .find(|cell| is_text(cell) && names_time(&cell.text) && !Words::of(&cell.text).has("ofert* offer*"));
    let mut column = Column::new(header.table.runs.column(at), Role::Interval);
    if let Some(cell) = named {
        let parts = cell.text.split(['\\', '/']);
        let alone = Cell {
            text: parts.into_iter().find(|part| names_time(part)).unwrap_or(&cell.text).to_owned(),
            ..cell.clone()
        };
        let own = Heading::new(at, &alone).column(column.at, around.content, &mut header.table.facts);
        column = if own.role.is_time() { own } else { column };
    }
    column.headings = named
        .into_iter()
        .chain(corner.filter(|_| around.record.get(at).is_some()))
        .filter_map(|cell| Some((Address::of(cell.place)?, cell.text.clone())))
        .collect();
    header.table.columns.retain(|other| other.at != column.at);
    header.table.columns.push(column);
    header.table.columns.sort_by_key(Column::number);
    Some(())
}

/// Gives every column of quantities the one price that a label states.
pub fn price_all(header: &mut Header, label: &Cell, price: &Cell) {
    for column in header.table.all_mut(Role::Quantity) {
        column.price = Address::of(price.place).map(Reference::Cell);
    }
    header.others.extend(Address::of(label.place));
    describe_prices(header, label);
}

fn describe_prices(header: &mut Header, label: &Cell) {
    let words = Words::of(&label.text);
    let (of_price, of_quantity): (Vec<Unit>, Vec<Unit>) =
        Unit::all_in(&words).into_iter().partition(|unit| unit.is_of_price());
    let units = if of_price.is_empty()
        && Content::Offers.role(&label.text) == Some(Role::Price)
        && !words.has(vocabulary::QUANTITY)
        && !words.has("mw kw")
    {
        Unit::of_price(&words)
    } else {
        of_price.into_iter().chain(of_quantity).collect()
    };
    let currency = vocabulary::currency(&words).map(Statement::Currency);
    let says = units
        .into_iter()
        .map(Statement::unit)
        .chain(currency)
        .chain(vocabulary::side(&words).map(Statement::Side));
    header.table.facts.extend(says.map(|says| Fact::at(says, Address::of(label.place), Source::Label)));
}
