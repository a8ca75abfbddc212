//! Finds a forecast whose header names no quantity: figures in one column or row, perhaps after their times.

use std::collections::BTreeMap;

use super::header::Header;
use super::heading::{Heading, is_text};
use super::scan::Candidate;
use super::statements;
use crate::sheet::Sheet;
use crate::table::plan::{Column, Content, Direction, Role, Table};
use crate::table::records::{self, Record, count_up, holds_time, is_value};

pub fn candidate(sheet: &Sheet) -> Option<Candidate> {
    let everywhere = || 0..=u32::MAX;
    let has_value = |record: &&Record| record.cells.iter().any(|(_, cell)| is_value(cell));
    let down = records::within(sheet, Direction::Down, everywhere(), everywhere());
    let (runs, records) = match down.iter().filter(has_value).collect::<Vec<_>>()[..] {
        [only] if only.cells.iter().filter(|(_, cell)| is_value(cell)).count() > 2 => (
            Direction::Across,
            records::within(sheet, Direction::Across, everywhere(), only.number..=only.number),
        ),
        _ => (Direction::Down, down),
    };
    // The figures are in the column in which most rows have their last one.
    let mut counts: BTreeMap<u32, usize> = BTreeMap::new();
    for (at, _) in records.iter().filter_map(|record| record.cells.iter().rfind(|(_, cell)| is_value(cell))) {
        *counts.entry(*at).or_default() += 1;
    }
    let (at, _) = counts.into_iter().max_by_key(|(_, count)| *count)?;
    let start = records.iter().position(|record| record.get(at).is_some_and(is_value))?;
    let (first, above) = (&records[start], start.checked_sub(1).map(|above| &records[above]));
    let mut table = Table { runs, ..Table::default() };
    for &(own, cell) in first.cells.iter().filter(|(own, _)| *own <= at) {
        let role = if own == at {
            Role::Quantity
        } else if statements::is_date(&cell.text)
            && first.cells.iter().any(|(next, cell)| (own + 1..at).contains(next) && holds_time(cell))
        {
            Role::Day
        } else if holds_time(cell) && table.columns.iter().all(|column| column.role != Role::Interval) {
            Role::Interval
        } else {
            Role::Unexplained
        };
        let heading = above
            .and_then(|above| above.get(own))
            .filter(|cell| is_text(cell) && (above.is_some_and(|above| above.get(at).is_some())));
        // Figures under "Interval" are not MW, even if there are no others.
        if own == at && heading.and_then(|cell| Content::Forecast.role(&cell.text)).is_some_and(Role::is_time)
        {
            return None;
        }
        let column =
            heading.map(|cell| Heading::new(own, cell).column_as(role, runs.column(own), &mut table.facts));
        table.columns.push(column.unwrap_or(Column::new(runs.column(own), role)));
    }
    // Figures that count 1, 2, 3 before a text are the intervals, and that text stands for their MW.
    let cells = || records[start..].iter().filter_map(|record| record.get(at));
    if table.columns.len() == 1
        && count_up(cells())
        && records[start..].iter().any(|record| record.cells.last().is_some_and(|(last, _)| *last > at))
    {
        return None;
    }
    let header = Header { table, first_row: first.number, others: Vec::new() };
    Some(Candidate { header, end: u32::MAX })
}
