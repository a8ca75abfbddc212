//! The size limits on a book's tables. Empty cells count too, because each row is read under every heading.

use licita_findings::{Finding, Message, msg};
use licita_market::Place;

use crate::sheet::MOST_CELLS;

/// The most columns in a table. A curve of 200 price-quantity pairs takes 400.
const MOST_COLUMNS: usize = 1_000;
/// The most tables in a book. BRM's workbook has one for each interval.
const MOST_TABLES: usize = 2_000;
/// The number of cells that a heading counts as, since it is kept word by word.
const CELLS_IN_A_HEADING: usize = 20;

/// Counts the tables and cells so far against the limits.
#[derive(Default)]
pub struct SizeBudget {
    tables: usize,
    cells: usize,
}

pub struct TooLarge;

impl SizeBudget {
    pub fn add_table(&mut self, columns: usize) -> Result<(), TooLarge> {
        self.tables += 1;
        self.add_rows(CELLS_IN_A_HEADING, columns)
    }

    /// Counts the headings that stand above or under a column's own.
    pub fn add_headings(&mut self, count: usize) -> Result<(), TooLarge> {
        self.add_rows(count.saturating_mul(CELLS_IN_A_HEADING), 1)
    }

    pub fn add_rows(&mut self, rows: usize, columns: usize) -> Result<(), TooLarge> {
        self.cells = self.cells.saturating_add(rows.saturating_mul(columns));
        Self::admit_row(columns)?;
        if self.tables > MOST_TABLES || self.cells > MOST_CELLS { Err(TooLarge) } else { Ok(()) }
    }

    pub const fn admit_row(cells: usize) -> Result<(), TooLarge> {
        if cells > MOST_COLUMNS { Err(TooLarge) } else { Ok(()) }
    }
}

impl From<TooLarge> for Message {
    fn from(_: TooLarge) -> Self {
        msg!("table-too-large", columns = MOST_COLUMNS, tables = MOST_TABLES, cells = MOST_CELLS)
    }
}

impl From<TooLarge> for Box<Finding> {
    fn from(too_large: TooLarge) -> Self {
        Self::new(Finding::too_large(Place::File, too_large.into()))
    }
}
