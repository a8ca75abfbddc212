//! Cells, and the ways to put rectangles of them together.

use jiff::civil::{Date, DateTime, Time};
use rust_decimal::Decimal;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Value {
    #[default]
    Empty,
    Text(String),
    Number(Decimal),
    Date(Date),
    Time(Time),
    Moment(DateTime),
    /// A formula that comes to `worth`, and the result that the file holds for it.
    Formula {
        worth: Decimal,
        stored: String,
    },
    Error,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cell {
    pub value: Value,
    /// The unit that its number format shows.
    pub unit: Option<&'static str>,
    /// The number of further rows, and of further columns, that it is merged with.
    pub merged: (usize, usize),
    pub hides_row: bool,
    pub hides_column: bool,
    /// Whether it holds a price or a quantity of an offer.
    pub is_offered: bool,
}

/// Rows of cells, which may differ in length.
pub type Rows = Vec<Vec<Cell>>;

pub struct Sheet {
    pub name: String,
    pub rows: Rows,
    pub is_hidden: bool,
}

impl From<Value> for Cell {
    fn from(value: Value) -> Self {
        Self { value, ..Self::default() }
    }
}

pub fn text(text: impl Into<String>) -> Cell {
    let text = text.into();
    if text.is_empty() { Cell::default() } else { Value::Text(text).into() }
}

pub fn number(number: impl Into<Decimal>) -> Cell {
    Value::Number(number.into().normalize()).into()
}

pub fn width(rows: &Rows) -> usize {
    rows.iter().map(Vec::len).max().unwrap_or(0)
}

/// `right` beside `left`, with `gap` empty columns between them.
pub fn beside(mut left: Rows, gap: usize, right: Rows) -> Rows {
    let start = width(&left) + gap;
    left.resize(left.len().max(right.len()), Vec::new());
    for (row, more) in left.iter_mut().zip(right) {
        row.resize(start, Cell::default());
        row.extend(more);
    }
    left
}

/// `lower` under `upper`, with `gap` empty rows between them.
pub fn above(mut upper: Rows, gap: usize, lower: Rows) -> Rows {
    upper.resize(upper.len() + gap, Vec::new());
    upper.extend(lower);
    upper
}

pub fn transposed(rows: &Rows) -> Rows {
    let turn = |cell: Cell| Cell {
        merged: (cell.merged.1, cell.merged.0),
        hides_row: cell.hides_column,
        hides_column: cell.hides_row,
        ..cell
    };
    (0..width(rows))
        .map(|column| rows.iter().map(|row| turn(row.get(column).cloned().unwrap_or_default())).collect())
        .collect()
}

/// Keeps the first cell of each run of equal keys, and empties the others. Returns each run's start and length.
pub fn blank_repeats<K: PartialEq>(cells: &mut [Cell], keys: &[K]) -> Vec<(usize, usize)> {
    let mut runs = Vec::new();
    let mut start = 0;
    for run in keys.chunk_by(|one, next| one == next) {
        cells[start + 1..start + run.len()].fill(Cell::default());
        runs.push((start, run.len()));
        start += run.len();
    }
    runs
}

/// Merges each run of equal keys down a column.
pub fn merge_down<K: PartialEq>(cells: &mut [Cell], keys: &[K]) {
    for (start, length) in blank_repeats(cells, keys) {
        if cells[start].value != Value::Empty {
            cells[start].merged.0 = length - 1;
        }
    }
}
