//! Makes a table of a header and the rows under it, and notes which cells it takes.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use licita_market::StatedCurrency;

use super::rows::{self, RowKind};
use super::scan::Candidate;
use super::{CellUse, CellUses, FoundRow, FoundTable, statements, values};
use crate::sheet::{Cell, Sheet, Words, dates};
use crate::table::plan::{
    Address, Column, Content, Direction, Fact, Purpose, Role, Source, Statement, Table,
};
use crate::table::records::{self, Record, is_value};
use crate::table::times::{Span, Time};
use crate::table::units::Unit;
use crate::table::vocabulary;

/// The most columns without a heading that can stand on each side of a table.
const MOST_UNHEADED: u32 = 2;

/// Proposes a table, or one for each day that heads some of its columns. Returns none if the header was only
/// a row of labels.
pub fn propose<'a>(
    candidate: &Candidate,
    sheet: &'a Sheet,
    content: Content,
    uses: &mut CellUses<'a>,
) -> Vec<FoundTable> {
    let mut table = candidate.header.table.clone();
    let near =
        table.span().start().saturating_sub(MOST_UNHEADED)..=table.span().end().saturating_add(MOST_UNHEADED);
    let records = free_records(candidate, sheet, near, uses);
    add_unheaded(&mut table, candidate, content, &records, sheet, uses);
    let span = table.span();
    let records = Vec::from_iter(
        records
            .iter()
            .map(|record| record.part(|at| span.contains(&at)))
            .filter(|record| !record.cells.is_empty()),
    );
    let with_figures = |record: &&Record| {
        record.has_value(&table, content.main_figure())
            && !record.cells.iter().any(|(_, cell)| vocabulary::is_total(&Words::of(&cell.text)))
    };
    let filled = Vec::from_iter(records.iter().filter(with_figures).cloned());
    values::set_aside_named_periods(&mut table, &filled);
    if content == Content::Offers || table.columns.len() > 1 {
        values::find_time(&mut table, &filled);
    }
    let kinds = rows::classify(&table, &records, content);
    let own = own_rows(&records, &kinds);
    if own.is_empty() && table.time().is_none() && !table.has_interval_columns() {
        return Vec::new();
    }
    values::refine(&mut table, &own);
    content.choose_figures(&mut table, &own, |column| column.at.is_hidden_on(sheet));
    rows::fill_down(&mut table, &own);
    by_day(take(table, candidate, &records, &kinds, uses))
}

/// Builds a table from a kept layout and the rows under its headings.
pub fn follow<'a>(
    candidate: &Candidate,
    sheet: &'a Sheet,
    content: Content,
    uses: &mut CellUses<'a>,
) -> FoundTable {
    let mut table = candidate.header.table.clone();
    let records = free_records(candidate, sheet, table.span(), uses);
    let kinds = rows::classify(&table, &records, content);
    let kept: Vec<bool> = table.columns.iter().map(|column| column.fills_down).collect();
    rows::fill_down(&mut table, &own_rows(&records, &kinds));
    table.columns.iter_mut().zip(kept).for_each(|(column, kept)| column.fills_down |= kept);
    take(table, candidate, &records, &kinds, uses)
}

fn own_rows<'a>(records: &[Record<'a>], kinds: &[RowKind]) -> Vec<Record<'a>> {
    records.iter().zip(kinds).filter(|(_, kind)| kind.is_read()).map(|(record, _)| record.clone()).collect()
}

fn free_records<'a>(
    candidate: &Candidate,
    sheet: &'a Sheet,
    columns: RangeInclusive<u32>,
    uses: &CellUses,
) -> Vec<Record<'a>> {
    let header = &candidate.header;
    let records = records::within(sheet, header.table.runs, header.first_row..=candidate.end, columns);
    let free = |record: &Record<'a>| record.part(|at| uses.get(record.address(at)).is_none());
    records.iter().map(free).filter(|record| !record.cells.is_empty()).collect()
}

/// Adds the columns between the headings, and those beside them that have cells in the table's rows.
fn add_unheaded(
    table: &mut Table,
    candidate: &Candidate,
    content: Content,
    records: &[Record],
    sheet: &Sheet,
    uses: &CellUses,
) {
    let (span, runs) = (table.span(), table.runs);
    let has_figures = |record: &&Record| record.has_value(table, content.main_figure());
    let own: Vec<&Record> = records.iter().filter(has_figures).collect();
    let filled: BTreeSet<u32> = own.iter().flat_map(|record| &record.cells).map(|(at, _)| *at).collect();
    // A neighbour's heading may stand in any row of this header, such as above the row of units.
    let of_headings =
        table.head_cells().map(|cell| if runs == Direction::Down { cell.row } else { cell.column });
    let head_rows: BTreeSet<u32> = of_headings.chain(candidate.header.first_row.checked_sub(1)).collect();
    let is_unheaded = |at: &u32| {
        let mut heads = head_rows.iter().map(|&row| runs.address(row, *at));
        let is_headed = heads.any(|head| records::cell_at(sheet, head).is_some() || uses.get(head).is_some());
        // Labels beside a table are not one of its columns.
        let has_label = own.iter().any(|record| {
            record.get(*at).zip(record.get(at + 1)).is_some_and(|(label, value)| {
                at > span.end()
                    && !is_value(label)
                    && (is_value(value) || statements::of_label(&label.text, &value.text).is_some())
            })
        });
        filled.contains(at) && !is_headed && !has_label
    };
    let before = (span.start().saturating_sub(MOST_UNHEADED)..*span.start()).rev().take_while(is_unheaded);
    let after = (span.end() + 1..=span.end() + MOST_UNHEADED).take_while(is_unheaded);
    let between = filled.range(span.clone()).copied().filter(|at| table.role_of(*at).is_none());
    // For a table that runs across, its area already says which lines belong to it.
    let beside = before.chain(after).filter(|_| runs == Direction::Down);
    let added: Vec<u32> = between.chain(beside).collect();
    table.columns.extend(added.into_iter().map(|at| Column::new(runs.column(at), Role::Unexplained)));
    table.columns.sort_by_key(Column::number);
}

fn take(
    table: Table,
    candidate: &Candidate,
    records: &[Record],
    kinds: &[RowKind],
    uses: &mut CellUses,
) -> FoundTable {
    table.head_cells().for_each(|cell| uses.set(cell, Some(CellUse::Table)));
    candidate.header.others.iter().for_each(|&cell| uses.set(cell, Some(CellUse::Other(Purpose::Heading))));
    let roles: BTreeMap<u32, Role> =
        table.columns.iter().map(|column| (column.number(), column.role)).collect();
    let (mut rows, mut latest, mut follows_total) = (Vec::new(), None, false);
    for (record, kind) in records.iter().zip(kinds) {
        for &(at, cell) in &record.cells {
            let usage = match (kind, roles.get(&at)) {
                (RowKind::Other(purpose), _) => Some(CellUse::Other(*purpose)),
                // A helper's column may be longer than the table.
                (RowKind::Text, Some(Role::Helper | Role::Counter))
                    if is_value(cell) && record.cells.iter().all(|(_, cell)| is_value(cell)) =>
                {
                    Some(CellUse::Other(Purpose::Calculation))
                }
                (RowKind::Text, _) | (_, None) => None,
                (_, Some(Role::Remark)) if changes_figures(cell) => {
                    Some(CellUse::Other(Purpose::Unexplained))
                }
                _ => Some(CellUse::Table),
            };
            uses.set(record.address(at), usage);
        }
        follows_total |= *kind == RowKind::Other(Purpose::Total);
        if kind.is_read() {
            let start = table
                .time()
                .and_then(|column| Time::read(&record.get(column.number())?.text, column.numbers))
                .map(|time| match time.span {
                    Span::Numbers(first, _) => first,
                    Span::Clock(start, _) => start.minutes,
                });
            let starts_again = start.is_some() && start <= latest && table.column(Role::Side).is_none();
            latest = start.or(latest);
            rows.push(FoundRow {
                number: record.number,
                starts_again,
                follows_total: std::mem::take(&mut follows_total),
            });
        }
    }
    FoundTable { table, first_row: candidate.header.first_row, rows }
}

/// Whether a row's remark says that its figures are in another unit or currency.
fn changes_figures(cell: &Cell) -> bool {
    statements::of_remark(&cell.text).into_iter().any(|(says, from)| match says {
        Statement::PriceUnit(unit) | Statement::QuantityUnit(unit) => {
            from > Source::Loose && !matches!(unit, Unit::Megawatt | Unit::PerMegawattHour)
        }
        Statement::Currency(currency) => currency != StatedCurrency::Ron,
        _ => false,
    })
}

/// Splits a table by the dates that head its columns. The resulting tables share the column of times.
fn by_day(found: FoundTable) -> Vec<FoundTable> {
    let day_cell = |column: &Column| {
        column
            .headings
            .iter()
            .find(|(_, text)| !dates::find(text).is_empty())
            .map(|(cell, text)| (*cell, text.clone()))
    };
    let dated =
        |column: &Column| day_cell(column).filter(|_| column.role.is_figure() || column.role == Role::Repeat);
    let days: BTreeMap<Address, String> = found.table.columns.iter().filter_map(dated).collect();
    let quantity_days: BTreeSet<Address> =
        found.table.all(Role::Quantity).filter_map(|column| Some(dated(column)?.0)).collect();
    if quantity_days.is_empty() || quantity_days.len() > 31 {
        return vec![found];
    }
    let of_day = |cell: &Address| {
        let mut own = found.clone();
        own.table.columns.retain(|column| {
            column.role != Role::Quantity && column.of.is_none()
                || dated(column).is_none_or(|(other, _)| other == *cell)
        });
        let said = days.get(cell).into_iter().flat_map(|text| dates::find(text));
        own.table.facts.extend(said.map(|day| Fact::at(Statement::Day(day), Some(*cell), Source::Label)));
        own
    };
    quantity_days.iter().map(of_day).collect()
}
