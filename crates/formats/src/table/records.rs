//! A view of a sheet by rows or by columns, so that the same code serves tables that run down and across.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use licita_market::{Decimal, Place};

use super::plan::{Address, Column, Direction, Role, Table};
use super::times::Time;
use crate::sheet::{Cell, Numbers, Row, Sheet};

/// A row of a table.
#[derive(Clone)]
pub struct Record<'a> {
    pub sheet: u32,
    pub runs: Direction,
    pub number: u32,
    /// The filled cells by their column in the table.
    pub cells: Vec<(u32, &'a Cell)>,
}

/// The records with these numbers, with their cells in these columns. Empty ones are left out.
pub fn within<'a>(
    sheet: &'a Sheet,
    runs: Direction,
    numbers: RangeInclusive<u32>,
    columns: RangeInclusive<u32>,
) -> Vec<Record<'a>> {
    let Some(first) = sheet.rows.first() else { return Vec::new() };
    let record = |number, cells| Record { sheet: first.sheet, runs, number, cells };
    if runs == Direction::Down {
        let of_row = |row: &'a Row| {
            record(row.number, cells_within(row, &columns).iter().map(|cell| (cell.column, cell)).collect())
        };
        return rows_within(sheet, &numbers).iter().map(of_row).filter(|row| !row.cells.is_empty()).collect();
    }
    let mut by_column: BTreeMap<u32, Vec<(u32, &Cell)>> = BTreeMap::new();
    for row in rows_within(sheet, &columns) {
        for cell in cells_within(row, &numbers) {
            by_column.entry(cell.column).or_default().push((row.number, cell));
        }
    }
    by_column.into_iter().map(|(number, cells)| record(number, cells)).collect()
}

fn rows_within<'a>(sheet: &'a Sheet, numbers: &RangeInclusive<u32>) -> &'a [Row] {
    let rows = &sheet.rows[sheet.rows.partition_point(|row| row.number < *numbers.start())..];
    &rows[..rows.partition_point(|row| row.number <= *numbers.end())]
}

pub fn cells_within<'a>(row: &'a Row, columns: &RangeInclusive<u32>) -> &'a [Cell] {
    let cells = &row.cells[row.cells.partition_point(|cell| cell.column < *columns.start())..];
    &cells[..cells.partition_point(|cell| cell.column <= *columns.end())]
}

/// The cell at an address, or the merged one that covers it.
pub fn cell_at(sheet: &Sheet, address: Address) -> Option<&Cell> {
    sheet.row(address.row)?.get(address.column)
}

/// Iterates over the filled cells of one column.
pub fn cells<'r, 'a>(rows: &'r [Record<'a>], at: u32) -> impl Iterator<Item = &'a Cell> + Clone + 'r {
    rows.iter().filter_map(move |row| row.filled(at))
}

impl<'a> Record<'a> {
    pub fn get(&self, column: u32) -> Option<&'a Cell> {
        let at = self.cells.binary_search_by_key(&column, |(own, _)| *own).ok()?;
        self.cells.get(at).map(|(_, cell)| *cell)
    }

    /// Returns the cell in a column, unless it is empty or only a dash.
    pub fn filled(&self, column: u32) -> Option<&'a Cell> {
        self.get(column).filter(|cell| !is_dash(cell))
    }

    /// Reads the figure in a column, in whatever unit it is.
    pub fn figure(&self, column: &Column, numbers: Numbers) -> Option<Decimal> {
        numbers.read_in_any_unit(self.get(column.number())?).ok()
    }

    /// Iterates over the filled cells that should hold a table's prices or quantities.
    pub fn figures(&self, table: &Table) -> impl Iterator<Item = &'a Cell> {
        let columns = table.columns.iter().filter(|column| column.role.is_figure());
        columns.filter_map(|column| self.filled(column.number()))
    }

    /// Whether it has a value in one of a table's columns of this role.
    pub fn has_value(&self, table: &Table, role: Role) -> bool {
        table.all(role).any(|column| self.get(column.number()).is_some_and(is_value))
    }

    pub const fn address(&self, column: u32) -> Address {
        self.runs.address(self.number, column)
    }

    /// The place of a cell that may be empty.
    pub const fn place(&self, column: u32) -> Place {
        self.address(column).on(self.sheet)
    }

    /// Whether the cell here is its own, and not a merged one that starts elsewhere.
    pub fn owns(&self, column: u32) -> bool {
        self.get(column).is_some_and(|cell| cell.place == self.place(column))
    }

    /// Iterates over the filled cells, giving each merged cell once.
    pub fn distinct(&self) -> impl Iterator<Item = (u32, &'a Cell)> {
        self.cells
            .chunk_by(|one, next| one.1.place == next.1.place)
            .filter_map(|copies| copies.first().copied())
    }

    /// Returns a copy with only the columns that `keeps` accepts.
    pub fn part(&self, keeps: impl Fn(u32) -> bool) -> Self {
        let cells = self.cells.iter().copied().filter(|(column, _)| keeps(*column)).collect();
        Self { cells, ..*self }
    }
}

pub fn is_dash(cell: &Cell) -> bool {
    ["-", "–", "—"].contains(&cell.text.as_str())
}

pub fn is_zero(cell: &Cell) -> bool {
    Numbers::default().read_in_any_unit(cell).is_ok_and(|value| value.is_zero())
}

/// Whether a cell is a figure, or was meant to be one: an error value, or a formula without a result.
pub fn is_value(cell: &Cell) -> bool {
    cell.is_faulty() || Numbers::is_figure(cell)
}

pub fn holds_time(cell: &Cell) -> bool {
    Time::parse(&cell.text).is_some()
}

/// Whether cells count up by one.
pub fn count_up<'a>(cells: impl Iterator<Item = &'a Cell>) -> bool {
    let numbers: Option<Vec<i64>> =
        cells.map(|cell| cell.text.trim_matches(['(', ')']).parse::<i32>().ok().map(i64::from)).collect();
    numbers.is_some_and(|numbers| {
        numbers.len() > 1 && numbers.array_windows().all(|[one, next]| one + 1 == *next)
    })
}
