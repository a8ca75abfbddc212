//! Workbooks, CSV and pasted cells as sheets of cells with their places. Nothing here knows what they mean.

pub mod dates;
mod delimited;
mod hidden;
mod numbers;
pub(crate) mod patch;
mod words;
pub mod workbook;
pub mod write;

use std::ops::Range;
use std::rc::Rc;

use hidden::Hidden;
use licita_findings::{Finding, msg};
use licita_market::Place;
pub use numbers::{NumberFault, Numbers, UNIT_JOINTS, UNIT_WORDS};
pub use words::{Words, is_among};

use crate::text::{self, Text};

/// The most cells that a book may have. A day of 200-point curves has 20,000 figures.
pub const MOST_CELLS: usize = 1_000_000;
/// The most characters that are read of one cell. The limit bounds the work, because a heading or a
/// workbook's shared text is read again for each row.
const LONGEST_CELL: usize = 300;

#[derive(Clone, Debug, Default)]
pub struct Book {
    pub sheets: Vec<Sheet>,
    /// The character that separates the cells of a text file. It is `None` for a workbook.
    pub separator: Option<char>,
    /// Whether the workbook calculates only on demand, so that its formulas' results may be old.
    pub is_calculated_by_hand: bool,
    /// Whether it is in a format that is read but not changed: xls, xlsb or ods.
    pub is_read_only: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Sheet {
    /// The sheet's name, which is empty for a text file.
    pub name: String,
    pub is_hidden: bool,
    /// The rows that are not empty, from the top.
    pub rows: Vec<Row>,
    pub(crate) hidden_rows: Hidden,
    pub(crate) hidden_columns: Hidden,
    /// The rows and columns of the positions that merged cells cover, in order.
    pub(crate) covered: Vec<(u32, u32)>,
}

#[derive(Clone, Debug, Default)]
pub struct Row {
    pub sheet: u32,
    /// The row's number, from 0.
    pub number: u32,
    /// The filled cells, from the left. A merged cell appears once for each column that it spans.
    pub cells: Vec<Cell>,
    /// The byte range of each cell in a text file, including empty cells and quotation marks.
    pub extents: Vec<Range<usize>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell {
    /// The column's number, from 0.
    pub column: u32,
    /// The place where the cell is stored, which for a merged cell is its top left corner.
    pub place: Place,
    /// The cell's text, trimmed, and cut if it is very long. A workbook's dates and times read `2026-03-10`,
    /// `08:15` or `2026-03-10 08:15`.
    pub text: String,
    pub kind: CellKind,
    /// The label that the number format shows beside the figure, if any, such as `€`, `lei`, `kW`, `lei/MWh`
    /// or `%`.
    pub format: Option<Rc<str>>,
    /// Whether its font is struck through.
    pub is_struck: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CellKind {
    Text,
    /// A figure that a workbook stores as a number, so its point is always a decimal point.
    Number,
    /// A workbook's date or time.
    Moment,
    /// An error value such as `#N/A`, or a figure that [its format disguises](Cell::is_disguised).
    Error,
    /// A formula without a result. Its text is `=formula` or `=…`.
    Uncalculated,
}

/// Reads a workbook or a text file. For a text file, it also returns the decoded text.
pub fn read(bytes: &[u8]) -> Result<(Book, Option<Text>), Box<Finding>> {
    if workbook::is_one(bytes) {
        return Ok((workbook::read(bytes)?, None));
    }
    let text = text::decode(bytes).map_err(Finding::from)?;
    workbook::markup::refuse(&text.content)?;
    Ok((Book::of_text(&text.content)?, Some(text)))
}

impl Book {
    /// Reads cells that are separated by tabs, semicolons, bars or commas, and quoted as Excel quotes them.
    pub fn of_text(text: &str) -> Result<Self, Box<Finding>> {
        delimited::read(text)
    }

    /// Returns the cell that is stored at a place, or `None` if the place is empty or covered by a merged
    /// cell.
    pub fn cell(&self, place: Place) -> Option<&Cell> {
        let (row, column) = self.row_of(place)?;
        row.get(column).filter(|cell| cell.place == place)
    }

    /// Returns a cell's byte range in the text that it was read from. A cell past the end of its row gets an
    /// empty range at that end.
    pub fn bytes(&self, place: Place) -> Option<Range<usize>> {
        let (row, column) = self.row_of(place)?;
        row.extents
            .get(column as usize)
            .cloned()
            .or_else(|| row.extents.last().map(|last| last.end..last.end))
    }

    /// Returns a cell's address, such as `C14`, or `Sell!C14` in a workbook.
    pub fn address(&self, place: Place) -> Option<String> {
        let Place::Cell { sheet, .. } = place else { return None };
        let (name, cell) = (&self.sheets.get(sheet as usize)?.name, place.cell_name()?);
        Some(if name.is_empty() { cell } else { format!("{name}!{cell}") })
    }

    pub(crate) fn row_of(&self, place: Place) -> Option<(&Row, u32)> {
        let Place::Cell { sheet, row, column } = place else { return None };
        Some((self.sheets.get(sheet as usize)?.row(row)?, column))
    }
}

impl Sheet {
    /// Returns the row with this number, unless it is empty.
    pub(crate) fn row(&self, number: u32) -> Option<&Row> {
        self.rows.get(self.rows.binary_search_by_key(&number, |row| row.number).ok()?)
    }

    /// Whether a row is hidden, filtered out, collapsed or of no height.
    pub fn hides_row(&self, row: u32) -> bool {
        self.hidden_rows.contains(row)
    }

    /// Whether a column is hidden, collapsed or of no width.
    pub fn hides_column(&self, column: u32) -> bool {
        self.hidden_columns.contains(column)
    }

    /// Whether a merged cell covers this position, so that a value there would not be seen.
    pub fn covers(&self, row: u32, column: u32) -> bool {
        self.covered.binary_search(&(row, column)).is_ok()
    }
}

impl Row {
    /// Iterates over the filled cells, giving each merged cell once.
    pub fn distinct(&self) -> impl Iterator<Item = &Cell> {
        self.cells.chunk_by(|one, next| one.place == next.place).filter_map(<[Cell]>::first)
    }

    pub fn get(&self, column: u32) -> Option<&Cell> {
        self.cells.get(self.cells.binary_search_by_key(&column, |cell| cell.column).ok()?)
    }

    /// Returns the place of the cell in this column, whether or not it is filled.
    pub const fn place(&self, column: u32) -> Place {
        Place::Cell { sheet: self.sheet, row: self.number, column }
    }

    fn push(&mut self, column: u32, text: &str) {
        let cell = Cell { column, place: self.place(column), ..Cell::of_text(text).with_error_marked() };
        if !cell.text.is_empty() {
            self.cells.push(cell);
        }
    }
}

impl Cell {
    /// Makes a text cell that belongs to no sheet.
    pub fn of_text(text: &str) -> Self {
        let is_blank = |letter: char| letter.is_whitespace() || matches!(letter, '\u{200b}' | '\u{feff}');
        let text = shortened(text.trim_matches(is_blank));
        Self { column: 0, place: Place::File, text, kind: CellKind::Text, format: None, is_struck: false }
    }

    pub fn is_number(&self) -> bool {
        self.kind == CellKind::Number
    }

    /// Whether it is an error value, or a formula without a result.
    pub(crate) const fn is_faulty(&self) -> bool {
        matches!(self.kind, CellKind::Error | CellKind::Uncalculated)
    }

    /// Whether its number format shows another figure than it holds (`12500 → 12.5`), or none (`12500 → ""`).
    pub fn is_disguised(&self) -> bool {
        self.kind == CellKind::Error && self.text.contains(" → ")
    }

    /// Marks the cell as an error if its text is an error value, as in an exported or pasted table.
    fn with_error_marked(self) -> Self {
        if is_error_value(&self.text) { Self { kind: CellKind::Error, ..self } } else { self }
    }
}

/// Whether it is a spreadsheet's error value in any language, or the `####` of a column that is too narrow.
fn is_error_value(text: &str) -> bool {
    let Some(name) = text.strip_prefix('#') else {
        let code = text.strip_prefix("Err:").or_else(|| text.strip_prefix("Eroare:"));
        return code.is_some_and(|code| code.trim().parse::<u16>().is_ok());
    };
    let is_word = |word: &str| {
        word.starts_with(char::is_uppercase)
            && word.chars().all(|letter| letter.is_uppercase() || "/_.0".contains(letter))
    };
    name.strip_suffix(['!', '?']).is_some_and(is_word)
        || ["N/A", "N/D", "NV", "GETTING_DATA"].contains(&name)
        || name.starts_with("N/A ")
        || !name.is_empty() && name.chars().all(|letter| letter == '#')
}

/// Cuts a long text and adds an ellipsis, so that what is left cannot pass for a figure or a date.
fn shortened(text: &str) -> String {
    match text.char_indices().nth(LONGEST_CELL) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

fn too_many_cells() -> Box<Finding> {
    let message = msg!("sheet-too-many-cells", most = licita_market::Decimal::from(MOST_CELLS));
    Box::new(Finding::too_large(Place::File, message))
}

/// Escapes a text for a CSV file. A text that a spreadsheet would take for a formula gets an apostrophe,
/// which reading removes.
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
