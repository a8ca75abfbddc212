//! Finds the layout of a kept plan in another book. Its rows, its day and its side are that book's own.

use std::collections::BTreeSet;

use super::header::Header;
use super::scan::Candidate;
use crate::sheet::{Sheet, Words, dates};
use crate::table::budget::{SizeBudget, TooLarge};
use crate::table::plan::{
    Address, Area, Column, Direction, Index, Purpose, Reference, Role, SheetPlan, Source, Statement, Table,
};
use crate::table::records::cell_at;
use crate::table::vocabulary;

/// The most layouts that are tried, since each is looked for in every row of the sheet.
const MOST_LAYOUTS: usize = 50;

/// Finds each place where a kept table's headings stand in their columns, in any row.
pub fn candidates<'t>(
    sheet: &Sheet,
    kept: impl Iterator<Item = &'t Table>,
    budget: &mut SizeBudget,
) -> Result<Vec<Candidate>, TooLarge> {
    let mut layouts: Vec<Table> = Vec::new();
    for layout in kept.filter_map(layout_of) {
        if !layouts.iter().any(|known| known.columns == layout.columns) && layouts.len() < MOST_LAYOUTS {
            layouts.push(layout);
        }
    }
    let mut headers: Vec<(u32, Table)> = Vec::new();
    for row in &sheet.rows {
        for layout in layouts.iter().filter(|layout| stands_at(layout, sheet, row.number)) {
            let table = moved(layout, |number| number.checked_add(row.number)).ok_or(TooLarge)?;
            budget.add_table(table.columns.len())?;
            if !headers.iter().any(|(top, other)| *top == row.number && other.span() == table.span()) {
                headers.push((row.number, table));
            }
        }
    }
    let candidate = |(top, table): &(u32, Table)| {
        let (runs, span) = (table.runs, table.span());
        let last = table.head_cells().map(|cell| runs.position(cell).0).max().unwrap_or(0);
        let overlaps =
            |other: &Table| other.span().start() <= span.end() && span.start() <= other.span().end();
        let next = headers
            .iter()
            .find(|(other_top, other)| other_top > top && runs == Direction::Down && overlaps(other));
        let header = Header { table: table.clone(), first_row: last.saturating_add(1), others: Vec::new() };
        Candidate { header, end: next.map_or(u32::MAX, |(top, _)| top - 1) }
    };
    Ok(headers.iter().map(candidate).collect())
}

/// Ignores again the columns that the user left out beside the tables. Cells under or between a table's rows
/// are not ignored, since they may be an offer.
pub fn ignore_again(plan: &mut SheetPlan, kept: &SheetPlan) {
    let ignored: Vec<Area> = kept
        .others
        .iter()
        .filter(|other| other.role == Purpose::Ignored)
        .map(|other| other.cells)
        .take(MOST_LAYOUTS)
        .collect();
    let is_beside = |cells: Area| {
        plan.tables.iter().all(|table| {
            table.runs == Direction::Down && !table.span().any(|at| cells.columns().contains(&at))
        })
    };
    let was_ignored = |cells: Area| {
        cells.columns().all(|column| ignored.iter().any(|area| area.columns().contains(&column)))
    };
    for other in plan.others.iter_mut().filter(|other| {
        other.role == Purpose::Unexplained && was_ignored(other.cells) && is_beside(other.cells)
    }) {
        other.role = Purpose::Ignored;
    }
}

/// Returns a table's layout: what holds for any book like it, with the headings moved to the top of the
/// sheet.
fn layout_of(table: &Table) -> Option<Table> {
    let top = table.head_cells().map(|cell| cell.row).min()?;
    let heads: BTreeSet<Address> = table.head_cells().collect();
    let mut layout = Table { rows: Vec::new(), ..table.clone() };
    // Facts from the sheet's texts are read again from the new sheet. Those that the user wrote stay, unless
    // they concern only one day's offer.
    layout.facts.retain(|fact| {
        let is_of_layout = fact.cell.map_or(fact.from == Source::Label, |cell| heads.contains(&cell));
        let is_headed_side = matches!(fact.says, Statement::Side(_)) && fact.cell.is_some();
        is_of_layout
            && (is_headed_side
                || !matches!(fact.says, Statement::Side(_) | Statement::Day(_) | Statement::Interval(_)))
    });
    let sides: BTreeSet<_> = layout.all(Role::Quantity).map(|column| column.side).collect();
    if sides.len() == 1 && !headings_state_sides(table) {
        layout.columns.iter_mut().for_each(|column| column.side = None);
    }
    let is_dated = |column: &Column| column.headings.values().any(|text| !dates::find(text).is_empty());
    let has_headings = layout.columns.iter().any(|column| !column.headings.is_empty());
    moved(&layout, |row| row.checked_sub(top)).filter(|_| has_headings && !table.columns.iter().any(is_dated))
}

fn stands_at(layout: &Table, sheet: &Sheet, top: u32) -> bool {
    let at = |cell: Address| cell_at(sheet, Address { row: cell.row.checked_add(top)?, ..cell });
    let mut headings = layout.columns.iter().flat_map(|column| &column.headings);
    headings.all(|(cell, text)| {
        at(*cell).is_some_and(|own| own.text == *text || Words::of(&own.text) == Words::of(text))
    }) && layout.head_cells().all(|cell| at(cell).is_some())
}

/// Returns a copy of a table in which `to` has mapped each sheet row to another.
fn moved(table: &Table, to: impl Fn(u32) -> Option<u32>) -> Option<Table> {
    let cell = |cell: Address| Some(Address { row: to(cell.row)?, ..cell });
    let index = |index: Index| match table.runs {
        Direction::Down => Some(index),
        Direction::Across => Some(table.runs.column(to(index.number())?)),
    };
    let mut moved = table.clone();
    for column in &mut moved.columns {
        column.at = index(column.at)?;
        column.headings = std::mem::take(&mut column.headings)
            .into_iter()
            .map(|(at, text)| Some((cell(at)?, text)))
            .collect::<Option<_>>()?;
        column.of = column.of.and_then(index);
        column.interval = column.interval.and_then(cell);
        column.price = column.price.and_then(|price| match price {
            Reference::Column(at) => index(at).map(Reference::Column),
            Reference::Cell(at) => cell(at).map(Reference::Cell),
        });
    }
    for fact in &mut moved.facts {
        fact.cell = fact.cell.and_then(cell);
    }
    Some(moved)
}

/// Whether the sides of a table's columns come from their headings, and so hold for any table that has those.
pub fn headings_state_sides(table: &Table) -> bool {
    let stated = |column: &Column| vocabulary::side_in_heading(&column.words());
    table.columns.iter().any(|column| column.side.is_some() && stated(column) == column.side)
}
