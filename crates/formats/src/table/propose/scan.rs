//! Walks down a sheet, or across a part of one, and gathers the rows under each header that it meets.

use std::ops::RangeInclusive;

use super::header::{self, Header, MOST_FURTHER_ROWS, Surroundings};
use super::heading::is_text;
use super::rows;
use crate::sheet::{Cell, Words};
use crate::table::budget::{SizeBudget, TooLarge};
use crate::table::plan::{Address, Content, Role};
use crate::table::records::{Record, is_value};
use crate::table::vocabulary;

/// A header with the stretch of rows that may be its own.
pub struct Candidate {
    pub header: Header,
    /// The number of the last row that may belong to the header.
    pub end: u32,
}

impl Candidate {
    pub fn heading_cells(&self) -> impl Iterator<Item = Address> {
        self.header.table.columns.iter().flat_map(|column| column.headings.keys().copied())
    }
}

struct OpenTable {
    header: Header,
    span: RangeInclusive<u32>,
    /// The number of the last row that it took.
    latest: u32,
}

pub fn candidates(
    records: &[Record],
    content: Content,
    budget: &mut SizeBudget,
) -> Result<Vec<Candidate>, TooLarge> {
    let (mut candidates, mut open) = (Vec::new(), Vec::<OpenTable>::new());
    // These are the cells that no table took in the latest rows, from the nearest.
    let mut above: Vec<Record> = Vec::new();
    let mut price_label = None;
    for (index, record) in records.iter().enumerate() {
        SizeBudget::admit_row(record.cells.len())?;
        let open_columns: usize = open.iter().map(|open| open.header.table.columns.len()).sum();
        budget.add_rows(1, open_columns.min(1_000))?;
        let mut taken = Vec::new();
        for open in &mut open {
            if open.takes(record, open.latest + 1 == record.number) {
                open.latest = record.number;
                taken.push(open.span.clone());
            }
        }
        let free = record.part(|at| !taken.iter().any(|span| span.contains(&at)));
        if above.first().is_some_and(|last| last.number + 1 < record.number) {
            above.clear();
        }
        let below = &records[index + 1..records.len().min(index + 2 + MOST_FURTHER_ROWS)];
        let around = Surroundings { content, record: &free, above: &above, below, price_label };
        let headers = if free.cells.is_empty() { Vec::new() } else { header::find(&around) };
        if headers.is_empty() {
            price_label = find_price_label(&free).or(price_label);
        }
        above.insert(0, free);
        above.truncate(MOST_FURTHER_ROWS);
        for header in headers {
            let table = &header.table;
            budget.add_table(table.columns.len())?;
            budget.add_headings(
                table.columns.iter().map(|column| column.headings.len().saturating_sub(1)).sum(),
            )?;
            let span = table.span();
            let top = table
                .head_cells()
                .map(|cell| table.runs.position(cell).0)
                .filter(|top| record.number - top.min(&record.number) <= 2)
                .min();
            let end = top.unwrap_or(record.number).saturating_sub(1);
            let closed = open
                .extract_if(.., |open| open.span.start() <= span.end() && span.start() <= open.span.end());
            candidates.extend(closed.map(|open| Candidate { header: open.header, end }));
            above.iter_mut().for_each(|row| row.cells.retain(|(at, _)| !span.contains(at)));
            open.push(OpenTable { header, span, latest: record.number });
        }
    }
    let end = records.last().map_or(0, |last| last.number);
    candidates.extend(open.into_iter().map(|open| Candidate { header: open.header, end }));
    candidates.sort_by_key(|candidate| {
        (candidate.header.first_row, candidate.header.table.columns.first().map(|column| column.at))
    });
    Ok(candidates)
}

impl OpenTable {
    /// Whether the row's cells in this table's columns belong to the table, and so cannot be a new header.
    fn takes(&self, record: &Record, follows_own_row: bool) -> bool {
        let table = &self.header.table;
        let role = |at: u32| table.role_of(at);
        let own = || record.cells.iter().filter(|(at, _)| self.span.contains(at));
        let heads_grid = |cell: &Cell| {
            is_text(cell)
                && vocabulary::role(&cell.text).is_some_and(|role| role.is_time() || role == Role::Price)
        };
        // A row of figures with no time continues the interval above, or sums up.
        let continues = || {
            (follows_own_row || !table.is_grid())
                && own().any(|(at, cell)| is_value(cell) && role(*at).is_some_and(Role::is_figure))
                && !own().any(|(at, cell)| {
                    !matches!(role(*at), Some(Role::Remark | Role::Unit)) && heads_grid(cell)
                })
        };
        record.number < self.header.first_row || rows::is_timed(table, record) || continues()
    }
}

/// Finds a label that gives one price for all that follows, such as "Price: 0", and the cell with that price.
fn find_price_label<'a>(record: &Record<'a>) -> Option<(&'a Cell, &'a Cell)> {
    let cells: Vec<&Cell> = record.distinct().map(|(_, cell)| cell).collect();
    let is_price = |label: &Cell| {
        is_text(label)
            && vocabulary::role(&label.text) == Some(Role::Price)
            && !vocabulary::is_helper(&Words::of(&label.text))
    };
    match cells[..] {
        [label, price] if is_value(price) && is_price(label) => Some((label, price)),
        [label, price, unit]
            if is_value(price) && is_price(label) && vocabulary::is_unit(&Words::of(&unit.text)) =>
        {
            Some((label, price))
        }
        _ => None,
    }
}
