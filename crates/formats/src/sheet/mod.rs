//! Workbooks, CSV and pasted cells as sheets of cells with their places. Nothing here knows what they mean.

pub mod dates;
mod delimited;
mod numbers;
pub(crate) mod patch;
mod rationed;
mod words;
pub mod workbook;
pub mod write;

use std::ops::Range;

use licita_findings::{Finding, Rule, msg};
use licita_market::Place;
pub use numbers::{NumberFault, Numbers};
pub use words::Words;

use crate::text::{self, Text};

/// A day of 200-point curves has 20,000 figures.
pub const MOST_CELLS: usize = 1_000_000;
/// Of a cell's text, so much is read: a heading or a workbook's shared text is read anew for each row.
const LONGEST_CELL: usize = 300;

#[derive(Clone, Debug, Default)]
pub struct Book {
    pub sheets: Vec<Sheet>,
    /// Between the cells of a text; `None` for a workbook.
    pub separator: Option<char>,
}

#[derive(Clone, Debug, Default)]
pub struct Sheet {
    /// Empty for a text.
    pub name: String,
    pub is_hidden: bool,
    /// Those that hold something, from the top.
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug, Default)]
pub struct Row {
    pub sheet: u32,
    /// From 0.
    pub number: u32,
    /// Those that hold something, from the left.
    pub cells: Vec<Cell>,
    /// In a text, the bytes of each cell, empty or not, with its quotation marks.
    pub extents: Vec<Range<usize>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell {
    /// From 0.
    pub column: u32,
    pub place: Place,
    /// Trimmed, and cut if it is very long. A workbook's dates and times read `2026-03-10`, `08:15` or `2026-03-10 08:15`.
    pub text: String,
    /// Whether a workbook stores it as a number, so that its point is a decimal one.
    pub is_number: bool,
}

/// Any table: a workbook, or a text, which is then returned with it.
pub fn read(bytes: &[u8]) -> Result<(Book, Option<Text>), Box<Finding>> {
    if workbook::is_one(bytes) {
        return Ok((workbook::read(bytes)?, None));
    }
    let text = text::decode(bytes).map_err(crate::offers::undecodable)?;
    Ok((Book::of_text(&text.content)?, Some(text)))
}

impl Book {
    /// Cells apart by tabs, semicolons, bars or commas, quoted as Excel quotes them.
    pub fn of_text(text: &str) -> Result<Self, Box<Finding>> {
        delimited::read(text)
    }

    pub fn cell(&self, place: Place) -> Option<&Cell> {
        let (row, column) = self.row_of(place)?;
        row.get(column)
    }

    /// Where a cell stands in the text that it was read from. One past the end of its row stands at that end.
    pub fn bytes(&self, place: Place) -> Option<Range<usize>> {
        let (row, column) = self.row_of(place)?;
        row.extents
            .get(column as usize)
            .cloned()
            .or_else(|| row.extents.last().map(|last| last.end..last.end))
    }

    /// Such as `C14`, or `Sell!C14` in a workbook.
    pub fn address(&self, place: Place) -> Option<String> {
        let Place::Cell { sheet, .. } = place else { return None };
        let (name, cell) = (&self.sheets.get(sheet as usize)?.name, place.cell_name()?);
        Some(if name.is_empty() { cell } else { format!("{name}!{cell}") })
    }

    pub(crate) fn row_of(&self, place: Place) -> Option<(&Row, u32)> {
        let Place::Cell { sheet, row, column } = place else { return None };
        let rows = &self.sheets.get(sheet as usize)?.rows;
        Some((rows.get(rows.binary_search_by_key(&row, |row| row.number).ok()?)?, column))
    }
}

impl Row {
    pub fn get(&self, column: u32) -> Option<&Cell> {
        self.cells.get(self.cells.binary_search_by_key(&column, |cell| cell.column).ok()?)
    }

    /// Whether it has a cell to the right of every heading, as a decimal comma among commas gives.
    pub fn runs_past(&self, header: &Self) -> bool {
        self.cells.last().map(|cell| cell.column) > header.cells.last().map(|cell| cell.column)
    }

    /// Of a cell that may be empty.
    pub const fn place(&self, column: u32) -> Place {
        Place::Cell { sheet: self.sheet, row: self.number, column }
    }

    fn push(&mut self, column: u32, text: &str, is_number: bool) {
        let is_blank = |letter: char| letter.is_whitespace() || matches!(letter, '\u{200b}' | '\u{feff}');
        let text = text.trim_matches(is_blank);
        if !text.is_empty() {
            self.cells.push(Cell { column, place: self.place(column), text: shortened(text), is_number });
        }
    }
}

/// The ellipsis keeps a text that was cut from passing for a figure or a date.
fn shortened(text: &str) -> String {
    match text.char_indices().nth(LONGEST_CELL) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

fn too_many_cells() -> Box<Finding> {
    let message = msg!("sheet-too-many-cells", most = licita_market::Decimal::from(MOST_CELLS));
    Box::new(Finding::error(Rule::InputTooLarge, Place::File, message, msg!("too-large-hint")))
}

/// Text for a CSV file. What a spreadsheet would take for a formula gets an apostrophe, which reading removes.
pub fn csv_text(text: &str, separator: char) -> String {
    let guard = if needs_guard(text) { "'" } else { "" };
    if text.contains([separator, '"', '\n', '\r', '\t', ';']) {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    } else {
        format!("{guard}{text}")
    }
}

fn needs_guard(text: &str) -> bool {
    text.trim_start().starts_with(['=', '+', '-', '@', '\''])
}
