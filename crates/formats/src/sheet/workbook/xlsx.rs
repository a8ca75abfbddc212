//! An xlsx workbook (ECMA-376). Calamine reads the values; what it leaves out is taken from the XML.

use std::collections::BTreeMap;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx, XlsxFormulaMetadata as Formula};

use super::archive::{Archive, Node, Tag};
use super::limited_reader::LimitedReader;
use super::number_format::NumberFormat;
use super::stored::{Position, Results, StoredBook, Style, Value, check_sheet_count};
use super::{Result, broken};

pub const MAIN_PART: &str = "xl/workbook.xml";

pub fn read(bytes: &[u8], archive: &mut Archive) -> Result<StoredBook> {
    let mut workbook = Xlsx::new(LimitedReader::new(bytes)).map_err(broken)?;
    check_sheet_count(workbook.sheets_metadata().len())?;
    let mut book = StoredBook::default();
    book.is_from_1904 = workbook.has_1904_epoch();
    let paths = read_main_part(archive, &mut book)?;
    let mut styles = None;
    for about in workbook.sheets_metadata().to_vec() {
        book.start_sheet(&about.name, about.visible != SheetVisible::Visible)?;
        if about.typ != SheetType::WorkSheet {
            continue;
        }
        let path = paths.get(&about.name).ok_or_else(|| broken(&about.name))?;
        let mut style_ids = read_layout(archive, path, &mut book)?.into_iter();
        let mut reader = workbook.worksheet_cells_reader(&about.name).map_err(broken)?;
        let (styles, plain) = (styles.get_or_insert_with(|| styles_of(reader.styles())), Style::default());
        while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(broken)? {
            let style = style_ids.next().and_then(|id| styles.get(id as usize)).unwrap_or(&plain);
            let formula = cell.formula.as_ref().map(|formula| match formula {
                Formula::Normal { formula } | Formula::Shared { formula, .. } => formula,
                // A shared formula is not spelt out for each of its cells.
                _ => "",
            });
            let value = match &cell.value {
                DataRef::Empty => Value::Empty,
                DataRef::Int(number) => Value::Number(*number as f64),
                DataRef::Float(number) => Value::Number(*number),
                DataRef::DateTime(moment) => Value::Number(moment.as_f64()),
                DataRef::String(text) => Value::Text(text),
                DataRef::SharedString(text) => Value::Text(text),
                DataRef::Bool(flag) => Value::of_flag(*flag),
                DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => Value::Iso(text),
                DataRef::Error(error) => Value::Error(&error.to_string()),
            };
            book.add(cell.pos, value, formula, style)?;
        }
    }
    Ok(book)
}

/// Notes how the workbook calculates, and returns the path of each sheet by its name.
fn read_main_part(archive: &mut Archive, book: &mut StoredBook) -> Result<BTreeMap<String, String>> {
    let (relations, mut paths) = (archive.relations("xl/_rels/workbook.xml.rels")?, BTreeMap::new());
    let (mut names_program, mut is_pending) = (false, false);
    archive.walk(MAIN_PART, |node| {
        match node {
            Node::Open("fileVersion", _) => names_program = true,
            Node::Open("calcPr", tag) => {
                // XlsxWriter and its ports pose as Excel, but set this flag, which Excel clears.
                is_pending = tag.is_set("fullCalcOnLoad");
                book.is_calculated_by_hand = tag.is("calcMode", &["manual"]);
            }
            Node::Open("sheet", tag) => {
                let path = tag.text("id").and_then(|id| relations.get(&*id));
                if let (Some(name), Some(path)) = (tag.text("name"), path) {
                    paths.entry(name.into_owned()).or_insert_with(|| crate::sheet::shortened(path));
                }
            }
            _ => {}
        }
        Ok(())
    })?;
    if is_pending {
        book.results = Results::Pending;
    } else if names_program {
        book.results = Results::Calculated;
    }
    Ok(paths)
}

/// Notes what a sheet hides and merges, and returns the style of each cell in the order of the file.
fn read_layout(archive: &mut Archive, path: &str, book: &mut StoredBook) -> Result<Vec<u32>> {
    let is_hidden = |tag: Tag, size| tag.is_set("hidden") || tag.parsed(size) == Some(0.0);
    let index = |tag: Tag, name| tag.parsed::<u32>(name)?.checked_sub(1);
    let (mut style_ids, mut next_row) = (Vec::new(), 0);
    archive.walk(path, |node| {
        let Node::Open(name, tag) = node else { return Ok(()) };
        match name {
            "c" => style_ids.push(tag.parsed("s").unwrap_or(0)),
            "row" => {
                let row = index(tag, "r").unwrap_or(next_row);
                next_row = row.saturating_add(1);
                if is_hidden(tag, "ht") {
                    book.hide_rows(row..=row)?;
                }
            }
            "col" if is_hidden(tag, "width") => {
                let (first, last) = index(tag, "min").zip(index(tag, "max")).ok_or_else(|| broken(name))?;
                book.hide_columns(first..=last)?;
            }
            "mergeCell" => {
                if let Some((first, last)) = tag.text("ref").unwrap_or_default().split_once(':') {
                    let (first, last) = position(first).zip(position(last)).ok_or_else(|| broken(name))?;
                    book.merge(first, last)?;
                }
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(style_ids)
}

/// The position of a cell such as `C14`.
fn position(name: &str) -> Option<Position> {
    let name = name.replace('$', "");
    let (letters, row) = name.split_at(name.find(|letter: char| !letter.is_ascii_alphabetic())?);
    let column = letters.bytes().try_fold(0_u32, |column, letter| {
        column.checked_mul(26)?.checked_add(u32::from(letter.to_ascii_uppercase() - b'A') + 1)
    })?;
    Some((row.parse::<u32>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}

fn styles_of(styles: &[calamine::Style]) -> Vec<Style> {
    let mut formats = BTreeMap::new();
    let mut format = |format: &calamine::NumberFormat| {
        let id = format.format_id.unwrap_or(0);
        // Calamine gives this code for the built-in formats that depend on the language.
        let parse = || match &*format.format_code {
            "General" => NumberFormat::built_in(id),
            code => NumberFormat::parse(code),
        };
        formats.entry(id).or_insert_with(parse).clone()
    };
    let style = |style: &calamine::Style| Style {
        format: style.number_format.as_ref().map(&mut format).unwrap_or_default(),
        is_struck: style.font.as_ref().is_some_and(calamine::Font::has_strikethrough),
    };
    styles.iter().map(style).collect()
}
