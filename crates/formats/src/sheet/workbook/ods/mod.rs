//! An OpenDocument spreadsheet (ODF 1.3, part 3).
//!
//! Calamine gives no cell's format, merge or hidden row, and it writes out up to 100 million repeated cells before they
//! can be counted.

mod styles;

use std::ops::Range;

use styles::Styles;

use super::archive::{Archive, Node, Tag};
use super::number_format::NumberFormat;
use super::stored::{Results, StoredBook, Style, Value, start_of};
use super::{Result, broken, protected};
use crate::sheet::{LONGEST_CELL, MOST_CELLS, too_many_cells};

/// The start of a spreadsheet's media type. A template's type adds a suffix.
const MEDIA_TYPE: &[u8] = b"application/vnd.oasis.opendocument.spreadsheet";
/// The programs that calculate a workbook before they save it, as they name themselves.
const CALCULATING_PROGRAMS: [&str; 4] = ["LibreOffice", "OpenOffice", "MicrosoftOffice", "Collabora"];
/// The elements whose text and tables are not in the grid: comments, drawings, deleted cells and copies of
/// other files.
const OUTSIDE_THE_GRID: [&str; 5] = ["annotation", "shapes", "frame", "tracked-changes", "dde-links"];

pub fn is_one(archive: &mut Archive) -> bool {
    archive.bytes("mimetype").is_ok_and(|kind| kind.starts_with(MEDIA_TYPE))
}

pub fn read(archive: &mut Archive) -> Result<StoredBook> {
    let mut reader = Reader::default();
    read_settings(archive, &mut reader.book)?;
    if archive.has("styles.xml") {
        archive.walk("styles.xml", |node| reader.styles.visit(&node))?;
    }
    archive.walk("content.xml", |node| reader.visit(node))?;
    if reader.has_sheet { Ok(reader.book) } else { Err(broken("content.xml")) }
}

fn read_settings(archive: &mut Archive, book: &mut StoredBook) -> Result<()> {
    let (mut is_in_generator, mut is_in_calculation) = (false, false);
    for path in ["META-INF/manifest.xml", "meta.xml", "settings.xml"] {
        if !archive.has(path) {
            continue;
        }
        archive.walk(path, |node| {
            match node {
                Node::Open("encryption-data", _) => return Err(protected()),
                Node::Open(name, tag) => {
                    (is_in_generator, is_in_calculation) =
                        (name == "generator", tag.is("name", &["AutoCalculate"]));
                }
                Node::Text(text)
                    if is_in_generator && CALCULATING_PROGRAMS.iter().any(|name| text.starts_with(name)) =>
                {
                    book.results = Results::Calculated;
                }
                Node::Text("false") if is_in_calculation => book.is_calculated_by_hand = true,
                _ => {}
            }
            Ok(())
        })?;
    }
    Ok(())
}

#[derive(Default)]
struct Reader {
    book: StoredBook,
    styles: Styles,
    has_sheet: bool,
    /// How many open elements are being passed over.
    skipped: usize,
    /// The default cell style of each range of columns, after the column at which the range ends.
    column_styles: Vec<(u32, Style)>,
    row_style: Option<Style>,
    /// The rows that the open row element stands for.
    rows: Range<u32>,
    next_column: u32,
    cell: Option<OpenCell>,
    /// The number of filled cells so far, counting repeats.
    filled_cells: u64,
}

struct OpenCell {
    columns: Range<u32>,
    /// How many further rows and columns it is merged with.
    merged: (u32, u32),
    style: Option<Style>,
    /// The unit that its type implies: a currency or `%`.
    unit: Option<String>,
    formula: Option<String>,
    stated: Stated,
    /// The text of its paragraphs, if it has any.
    shown: Option<String>,
    is_in_paragraph: bool,
}

/// What a cell's attributes say of its value.
enum Stated {
    Nothing,
    Number(f64),
    Text(String),
    Iso(String),
    Error,
}

impl Reader {
    fn visit(&mut self, node: Node) -> Result<()> {
        match node {
            Node::Open(..) if self.skipped > 0 => self.skipped += 1,
            Node::Close(_) if self.skipped > 0 => self.skipped -= 1,
            Node::Text(_) if self.skipped > 0 => {}
            Node::Open(name, _) if OUTSIDE_THE_GRID.contains(&name) => self.skipped = 1,
            Node::Close("table-cell" | "covered-table-cell") => self.close_cell()?,
            _ if let Some(cell) = &mut self.cell => {
                if !cell.visit(&node) {
                    self.skipped = 1;
                }
            }
            Node::Open("table", tag) => self.open_sheet(tag)?,
            Node::Open("null-date", tag) => self.book.is_from_1904 = tag.is("date-value", &["1904-01-01"]),
            Node::Open("table-column", _) if self.column_styles.len() >= MOST_CELLS => {
                return Err(too_many_cells());
            }
            Node::Open("table-column", tag) => {
                let first = self.column_styles.last().map_or(0, |(end, _)| *end);
                let end = first.saturating_add(count(tag, "number-columns-repeated")?);
                if self.is_hidden("table-column", tag) {
                    self.book.hide_columns(first..=end - 1)?;
                }
                let style = self.styles.of_cells(tag, "default-cell-style-name").unwrap_or_default();
                self.column_styles.push((end, style));
            }
            Node::Open("table-row", tag) => {
                self.rows = self.rows.end..self.rows.end.saturating_add(count(tag, "number-rows-repeated")?);
                (self.next_column, self.row_style) =
                    (0, self.styles.of_cells(tag, "default-cell-style-name"));
                if self.is_hidden("table-row", tag) {
                    self.book.hide_rows(self.rows.start..=self.rows.end - 1)?;
                }
            }
            Node::Open("table-cell" | "covered-table-cell", tag) => self.open_cell(tag)?,
            _ => self.styles.visit(&node)?,
        }
        Ok(())
    }

    fn is_hidden(&self, family: &str, tag: Tag) -> bool {
        tag.is("visibility", &["collapse", "filter"]) || self.styles.hides(family, tag)
    }

    fn open_sheet(&mut self, tag: Tag) -> Result<()> {
        let name = tag.text("name").unwrap_or_default();
        // LibreOffice keeps the cells that formulas take from another file in a sheet named `'file'#Sheet`.
        if name.starts_with('\'') && name.contains("'#") {
            self.skipped = 1;
            return Ok(());
        }
        (self.has_sheet, self.rows, self.column_styles) = (true, 0..0, Vec::new());
        self.book.start_sheet(&name, self.styles.hides("table", tag))
    }

    fn open_cell(&mut self, tag: Tag) -> Result<()> {
        let columns =
            self.next_column..self.next_column.saturating_add(count(tag, "number-columns-repeated")?);
        self.next_column = columns.end;
        let text = |name| tag.text(name).map(|text| start_of(&text).to_owned());
        let kind = tag.text("value-type").unwrap_or_default();
        let stated = match &*kind {
            _ if kind == "error" || tag.is("calcext:value-type", &["error"]) => Some(Stated::Error),
            "float" | "currency" | "percentage" => {
                let number = text("value").filter(|text| !text.is_empty()).map(|text| text.trim().parse());
                number.transpose().map_err(broken)?.map(Stated::Number)
            }
            "date" => text("date-value").map(Stated::Iso),
            "time" => text("time-value").map(Stated::Iso),
            "boolean" => text("boolean-value").map(Stated::Text),
            _ => text("string-value").map(Stated::Text),
        };
        self.cell = Some(OpenCell {
            columns,
            merged: (count(tag, "number-rows-spanned")? - 1, count(tag, "number-columns-spanned")? - 1),
            style: self.styles.of_cells(tag, "style-name").or_else(|| self.row_style.clone()),
            unit: if kind == "percentage" { Some("%".to_owned()) } else { text("currency") },
            formula: text("formula").map(|text| text.split_once('=').map_or("", |(_, rest)| rest).to_owned()),
            stated: stated.unwrap_or(Stated::Nothing),
            shown: None,
            is_in_paragraph: false,
        });
        Ok(())
    }

    fn close_cell(&mut self) -> Result<()> {
        let Some(cell) = self.cell.take() else { return Ok(()) };
        let (value, is_merged) = (cell.value(), cell.merged != (0, 0));
        let is_empty = matches!(value, Value::Empty | Value::Text("")) && cell.formula.is_none();
        // One empty cell, repeated, often fills the rest of a sheet.
        if is_empty && !is_merged || self.rows.is_empty() || cell.columns.is_empty() {
            return Ok(());
        }
        self.filled_cells =
            self.filled_cells.saturating_add(self.rows.len() as u64 * cell.columns.len() as u64);
        if self.filled_cells > MOST_CELLS as u64 {
            return Err(too_many_cells());
        }
        for column in cell.columns.clone() {
            let of_column =
                self.column_styles.get(self.column_styles.partition_point(|(end, _)| *end <= column));
            let mut style =
                cell.style.as_ref().or(of_column.map(|(_, style)| style)).cloned().unwrap_or_default();
            if let Some(unit) = &cell.unit
                && style.format.is_general()
            {
                style.format = NumberFormat::labelled(unit);
            }
            for row in self.rows.clone() {
                self.book.add((row, column), value.clone(), cell.formula.as_deref(), &style)?;
                if is_merged {
                    let last = (row.saturating_add(cell.merged.0), column.saturating_add(cell.merged.1));
                    self.book.merge((row, column), last)?;
                }
            }
        }
        Ok(())
    }
}

impl OpenCell {
    /// Adds a node to the cell's text. Returns false if the node opens an element that is not part of the
    /// text.
    fn visit(&mut self, node: &Node) -> bool {
        let more = match *node {
            Node::Open("p" | "h", _) => {
                self.is_in_paragraph = true;
                if self.shown.is_some() { "\n" } else { "" }
            }
            Node::Close("p" | "h") => {
                self.is_in_paragraph = false;
                ""
            }
            Node::Open(..) if !self.is_in_paragraph => return false,
            _ if !self.is_in_paragraph => return true,
            Node::Open("s", tag) => &" ".repeat(LONGEST_CELL.min(tag.parsed("c").unwrap_or(1))),
            Node::Open("tab", _) => "\t",
            Node::Open("line-break", _) => "\n",
            Node::Text(text) => text,
            _ => "",
        };
        let shown = self.shown.get_or_insert_default();
        if start_of(shown).len() == shown.len() {
            shown.push_str(start_of(more));
        }
        true
    }

    fn value(&self) -> Value<'_> {
        match (&self.stated, self.shown.as_deref()) {
            (Stated::Number(number), _) => Value::Number(*number),
            (Stated::Iso(text), _) => Value::Iso(text),
            (Stated::Error, shown) => Value::Error(shown.unwrap_or_default()),
            (Stated::Text(text), _) => Value::Text(text),
            (Stated::Nothing, Some(shown)) => Value::Text(shown),
            (Stated::Nothing, None) => Value::Empty,
        }
    }
}

/// Reads an attribute that holds a count. The count is at least 1, which is also its default.
fn count(tag: Tag, name: &str) -> Result<u32> {
    let Some(text) = tag.text(name) else { return Ok(1) };
    Ok(text.trim().parse::<u32>().map_err(|_| broken(name))?.max(1))
}
