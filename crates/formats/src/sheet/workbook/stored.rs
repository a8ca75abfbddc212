//! What a workbook of any format stores, and the grid that is made of it.

use std::ops::RangeInclusive;

use licita_findings::{Finding, msg};
use licita_market::Place;

use super::number_format::{Appearance, NumberFormat};
use super::{Result, broken, moment};
use crate::sheet::{
    Book, Cell, CellKind, Hidden, LONGEST_CELL, MOST_CELLS, Row, Sheet, shortened, too_many_cells,
};
use crate::text::{MOST_BYTES, is_too_long};

/// A year of days has fewer.
const MOST_SHEETS: usize = 1_000;

/// No spreadsheet program has more rows or columns, and counting on from one of these cannot overflow.
const MOST_LINES: u32 = 1 << 24;

/// A row and a column, from 0.
pub type Position = (u32, u32);

#[derive(Clone)]
pub enum Value<'a> {
    Empty,
    Number(f64),
    Text(&'a str),
    Error(&'a str),
    /// A date, time or duration as ISO 8601 writes it.
    Iso(&'a str),
}

impl Value<'_> {
    pub const fn of_flag(flag: bool) -> Self {
        Self::Text(if flag { "true" } else { "false" })
    }
}

#[derive(Clone, Default)]
pub struct Style {
    pub format: NumberFormat,
    pub is_struck: bool,
}

/// Whether a file's formulas were calculated, as far as it shows. A program that cannot calculate stores 0 or
/// an empty text as each result.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Results {
    /// A spreadsheet program saved the file.
    Calculated,
    /// The file asks to be calculated when it is opened.
    Pending,
    /// The file says neither, so the results count as real if any of them is more than a placeholder.
    #[default]
    Unstated,
}

#[derive(Default)]
pub struct StoredBook {
    pub results: Results,
    pub is_calculated_by_hand: bool,
    pub is_from_1904: bool,
    has_formulas: bool,
    sheets: Vec<StoredSheet>,
    /// The number of cells, merged ranges and hidden ranges so far.
    entries: usize,
    text_bytes: usize,
}

#[derive(Default)]
struct StoredSheet {
    name: String,
    is_hidden: bool,
    cells: Vec<(Position, Cell)>,
    /// The formulas whose result is 0 or an empty text, as uncalculated cells. They replace those results if
    /// these prove to be placeholders.
    doubtful: Vec<(Position, Cell)>,
    /// Whether any formula has a result other than 0 or an empty text.
    has_results: bool,
    merges: Vec<(Position, Position)>,
    hidden_rows: Vec<RangeInclusive<u32>>,
    hidden_columns: Vec<RangeInclusive<u32>>,
}

impl StoredBook {
    /// Starts the sheet that the other methods add to.
    pub fn start_sheet(&mut self, name: &str, is_hidden: bool) -> Result<()> {
        check_sheet_count(self.sheets.len() + 1)?;
        if is_too_long(name) {
            return Err(broken(name));
        }
        self.sheets.push(StoredSheet { name: name.to_owned(), is_hidden, ..StoredSheet::default() });
        Ok(())
    }

    /// Adds a cell. Its `formula` comes without the equals sign, and is empty if it cannot be spelt out.
    pub fn add(&mut self, at: Position, value: Value, formula: Option<&str>, style: &Style) -> Result<()> {
        if at.0.max(at.1) >= MOST_LINES && (formula.is_some() || !matches!(value, Value::Empty)) {
            return Err(broken("a cell outside any sheet"));
        }
        let sheet = self.sheets.len().saturating_sub(1) as u32;
        let place = Place::Cell { sheet, row: at.0, column: at.1 };
        let placed = |cell| (at, Cell { column: at.1, place, is_struck: style.is_struck, ..cell });
        if let Some(formula) = formula {
            self.has_formulas = true;
            let text = format!("={}", if formula.is_empty() { "…" } else { start_of(formula) });
            let uncalculated = placed(Cell { kind: CellKind::Uncalculated, ..Cell::of_text(&text) });
            match value {
                Value::Empty => self.room_for(uncalculated.1.text.len())?.cells.push(uncalculated),
                // Such a formula is counted as a cell once, whether or not its result fills one.
                Value::Number(0.0) => {
                    self.text_bytes += uncalculated.1.text.len();
                    self.sheet()?.doubtful.push(uncalculated);
                }
                Value::Text("") => self.room_for(uncalculated.1.text.len())?.doubtful.push(uncalculated),
                _ => self.sheet()?.has_results = true,
            }
        }
        let cell = match value {
            Value::Empty => return Ok(()),
            Value::Number(number) => figure(number, &style.format, self.is_from_1904),
            Value::Text(text) => Cell::of_text(start_of(text)).with_error_marked(),
            Value::Error(text) => error(if text.trim().is_empty() { "#N/A" } else { start_of(text) }),
            Value::Iso(text) => {
                moment::days_of(text).map_or_else(|| Cell::of_text(start_of(text)), |days| dated(days, false))
            }
        };
        if !cell.text.is_empty() {
            self.room_for(cell.text.len())?.cells.push(placed(cell));
        }
        Ok(())
    }

    pub fn merge(&mut self, first: Position, last: Position) -> Result<()> {
        self.room_for(0)?.merges.push((first, last));
        Ok(())
    }

    pub fn hide_rows(&mut self, rows: RangeInclusive<u32>) -> Result<()> {
        self.hide(rows, |sheet| &mut sheet.hidden_rows)
    }

    pub fn hide_columns(&mut self, columns: RangeInclusive<u32>) -> Result<()> {
        self.hide(columns, |sheet| &mut sheet.hidden_columns)
    }

    fn hide(
        &mut self,
        range: RangeInclusive<u32>,
        list: fn(&mut StoredSheet) -> &mut Vec<RangeInclusive<u32>>,
    ) -> Result<()> {
        // Adjacent ranges are joined, because a file may hide each row under a table separately.
        match list(self.sheet()?).last_mut() {
            Some(last) if last.end().checked_add(1) == Some(*range.start()) && !range.is_empty() => {
                *last = *last.start()..=*range.end();
            }
            _ => list(self.room_for(0)?).push(range),
        }
        Ok(())
    }

    fn sheet(&mut self) -> Result<&mut StoredSheet> {
        self.sheets.last_mut().ok_or_else(|| broken("a cell outside any sheet"))
    }

    fn count(&mut self, text_bytes: usize) -> Result<()> {
        self.entries += 1;
        self.text_bytes += text_bytes;
        if self.entries > MOST_CELLS || self.text_bytes > MOST_BYTES { Err(too_many_cells()) } else { Ok(()) }
    }

    /// Counts one more entry against the limits, and returns the current sheet.
    fn room_for(&mut self, text_bytes: usize) -> Result<&mut StoredSheet> {
        self.count(text_bytes)?;
        self.sheet()
    }

    pub fn into_book(mut self) -> Result<Book> {
        let has_results = self.sheets.iter().any(|sheet| sheet.has_results);
        let mut sheets = Vec::new();
        for (index, stored) in (0..).zip(std::mem::take(&mut self.sheets)) {
            let mut cells = stored.doubtful;
            cells.retain(|_| match self.results {
                Results::Calculated => false,
                Results::Pending => true,
                Results::Unstated => !has_results,
            });
            cells.extend(stored.cells);
            // Of two cells in one position the first stays, so a placeholder gives way to its formula.
            cells.sort_by_key(|(at, _)| *at);
            cells.dedup_by_key(|(at, _)| *at);
            let covered = self.spread_merges(&mut cells, &stored.merges)?;
            sheets.push(Sheet {
                name: stored.name,
                is_hidden: stored.is_hidden,
                rows: rows(index, cells),
                hidden_rows: Hidden::new(stored.hidden_rows),
                hidden_columns: Hidden::new(stored.hidden_columns),
                covered,
            });
        }
        let is_calculated_by_hand = self.is_calculated_by_hand && self.has_formulas;
        Ok(Book { sheets, is_calculated_by_hand, ..Book::default() })
    }

    /// Copies the first cell of each merged range over the rest of it, and returns those positions in order.
    fn spread_merges(
        &mut self,
        cells: &mut Vec<(Position, Cell)>,
        merges: &[(Position, Position)],
    ) -> Result<Vec<Position>> {
        let last_column = cells.iter().map(|(at, _)| at.1).max();
        let Some(end) = cells.last().map(|(at, _)| at.0).zip(last_column) else { return Ok(Vec::new()) };
        let (mut covered, mut copies) = (Vec::new(), Vec::new());
        for &(first, last) in merges {
            let (rows, columns) = (first.0..=last.0.min(end.0), first.1..=last.1.min(end.1));
            if columns.is_empty() {
                continue;
            }
            let shown = cells.binary_search_by_key(&first, |(at, _)| *at).ok().map(|index| &cells[index].1);
            for at in rows.flat_map(|row| columns.clone().map(move |column| (row, column))).skip(1) {
                self.count(shown.map_or(0, |cell| cell.text.len()))?;
                covered.push(at);
                copies.extend(shown.map(|cell| (at, Cell { column: at.1, ..cell.clone() })));
            }
        }
        covered.sort_unstable();
        cells.retain(|(at, _)| covered.binary_search(at).is_err());
        cells.extend(copies);
        cells.sort_by_key(|(at, _)| *at);
        cells.dedup_by_key(|(at, _)| *at);
        Ok(covered)
    }
}

pub fn check_sheet_count(count: usize) -> Result<()> {
    if count > MOST_SHEETS {
        let message = msg!("workbook-too-many-sheets", most = MOST_SHEETS);
        return Err(Box::new(Finding::too_large(Place::File, message)));
    }
    Ok(())
}

fn rows(sheet: u32, cells: Vec<(Position, Cell)>) -> Vec<Row> {
    let mut rows: Vec<Row> = Vec::new();
    for ((number, _), cell) in cells {
        match rows.last_mut() {
            Some(row) if row.number == number => row.cells.push(cell),
            _ => rows.push(Row { sheet, number, cells: vec![cell], extents: Vec::new() }),
        }
    }
    rows
}

/// Returns just enough of a text to fill a cell, since one long text may be shared by every cell.
pub fn start_of(text: &str) -> &str {
    &text[..text.floor_char_boundary(4 * LONGEST_CELL + 4)]
}

fn error(text: &str) -> Cell {
    Cell { kind: CellKind::Error, ..Cell::of_text(text) }
}

fn dated(days: f64, is_from_1904: bool) -> Cell {
    match moment::spell(days, is_from_1904) {
        Some(text) => Cell { kind: CellKind::Moment, ..Cell::of_text(&text) },
        None => error("#DATE!"),
    }
}

fn figure(number: f64, format: &NumberFormat, is_from_1904: bool) -> Cell {
    let (label, shows) = format
        .section(number)
        .map_or((None, Appearance::Figure), |section| (section.label.clone(), section.shows));
    let text = spelt(number);
    let cell = match shows {
        _ if !number.is_finite() => return error("#NUM!"),
        Appearance::Moment => return dated(number, is_from_1904),
        // Nothing tells whether the heading speaks of the figure that is stored or of the one that is shown.
        Appearance::Scaled(divisor) if text != "0" => error(&format!("{text} → {}", spelt(number / divisor))),
        Appearance::NoFigure if text != "0" && label.is_none() => error(&format!("{text} → \"\"")),
        _ => Cell { kind: CellKind::Number, text: shortened(&text), ..Cell::of_text("") },
    };
    Cell { format: label, ..cell }
}

/// Writes a number with fifteen significant digits, as Excel shows it.
fn spelt(number: f64) -> String {
    if number.abs() < 1e-12 {
        return "0".to_owned();
    }
    format!("{number:.14e}").parse().unwrap_or(number).to_string()
}
