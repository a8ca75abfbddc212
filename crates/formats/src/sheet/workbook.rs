//! An xlsx workbook's cells.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use calamine::{
    DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx, XlsxError, XlsxFormulaMetadata as Formula,
};
use licita_findings::{Finding, Rule, msg};
use licita_market::Place;
use zip::ZipArchive;

use super::rationed::Rationed;
use super::{Book, LONGEST_CELL, MOST_CELLS, Row, Sheet, shortened, too_many_cells};
use crate::text::{MOST_BYTES, is_too_long};

/// A year of days has fewer.
const MOST_SHEETS: usize = 1_000;
/// Opening and closing ones. A cell takes four, and its text four more.
const MOST_TAGS: usize = 10 * MOST_CELLS;
/// Excel holds 65,000 formats, and each takes far more memory than its text.
const MOST_TAGS_OF_STYLES: usize = 1_000_000;
/// Each format gets a copy of its number pattern, which may be the longest tag.
const MOST_BYTES_OF_STYLES: usize = 500_000_000;

/// Whether it starts as a ZIP archive does. This alone links no spreadsheet code.
pub fn is_one(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") && bytes.len() <= MOST_BYTES
}

pub fn read(bytes: &[u8]) -> Result<Book, Box<Finding>> {
    inspect(bytes)?;
    let mut workbook = Xlsx::new(Rationed::new(bytes)).map_err(broken)?;
    if workbook.sheets_metadata().len() > MOST_SHEETS {
        let message = msg!("workbook-too-many-sheets", most = MOST_SHEETS);
        return Err(Box::new(Finding::error(
            Rule::InputTooLarge,
            Place::File,
            message,
            msg!("too-large-hint"),
        )));
    }
    let (mut room, mut text_room) = (MOST_CELLS, MOST_BYTES);
    let mut sheets = Vec::new();
    for (index, about) in (0..).zip(workbook.sheets_metadata().to_vec()) {
        if is_too_long(&about.name) {
            return Err(broken(shortened(&about.name)));
        }
        let mut sheet =
            Sheet { name: about.name, is_hidden: about.visible != SheetVisible::Visible, rows: Vec::new() };
        if about.typ == SheetType::WorkSheet {
            let mut cells = cells(&mut workbook, &sheet.name, room).map_err(broken)?;
            room = room.checked_sub(cells.len()).ok_or_else(too_many_cells)?;
            text_room = text_room
                .checked_sub(cells.iter().map(|cell| cell.1.len()).sum())
                .ok_or_else(too_many_cells)?;
            cells.sort_by_key(|cell| cell.0);
            cells.dedup_by_key(|cell| cell.0);
            for of_row in cells.chunk_by(|one, next| one.0.0 == next.0.0) {
                let mut row = Row { sheet: index, number: of_row[0].0.0, ..Row::default() };
                of_row.iter().for_each(|((_, column), text, is_number)| row.push(*column, text, *is_number));
                sheet.rows.extend(Some(row).filter(|row| !row.cells.is_empty()));
            }
        }
        sheets.push(sheet);
    }
    Ok(Book { sheets, separator: None })
}

/// Unpacks it once to nowhere: the sizes that an archive states may be false.
fn inspect(bytes: &[u8]) -> Result<(), Box<Finding>> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(broken)?;
    if archive.index_for_name("xl/workbook.xml").is_none() {
        let (message, hint) = (msg!("workbook-other"), msg!("workbook-other-hint"));
        return Err(Box::new(Finding::error(Rule::UnrecognisedFile, Place::File, message, hint)));
    }
    let (mut room, mut tag_room) = (2 * MOST_BYTES, MOST_TAGS);
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(broken)?;
        let is_styles = part.name_raw().to_ascii_lowercase().ends_with(b"styles.xml");
        let Measure { size, tags, longest_tag } = measure(part.take(room as u64 + 1)).map_err(broken)?;
        let styles_fit =
            tags <= MOST_TAGS_OF_STYLES && tags.saturating_mul(longest_tag) <= MOST_BYTES_OF_STYLES;
        room = room.checked_sub(size).ok_or_else(too_many_cells)?;
        tag_room =
            tag_room.checked_sub(tags).filter(|_| !is_styles || styles_fit).ok_or_else(too_many_cells)?;
    }
    Ok(())
}

#[derive(Default)]
struct Measure {
    size: usize,
    tags: usize,
    /// With the text after it.
    longest_tag: usize,
}

fn measure(part: impl Read) -> io::Result<Measure> {
    let (mut part, mut measure) = (BufReader::new(part), Measure::default());
    while let length @ 1.. = part.skip_until(b'<')? {
        measure.size += length;
        measure.tags += 1;
        measure.longest_tag = measure.longest_tag.max(length);
    }
    Ok(measure)
}

type Placed = ((u32, u32), String, bool);

/// It stops at one more than `room`, or at more text than a file may have.
fn cells(workbook: &mut Xlsx<Rationed>, sheet: &str, room: usize) -> Result<Vec<Placed>, XlsxError> {
    let mut reader = workbook.worksheet_cells_reader(sheet)?;
    let (mut cells, mut bytes) = (Vec::new(), 0);
    while let Some(cell) =
        reader.next_cell_with_formula_metadata()?.filter(|_| cells.len() <= room && bytes <= MOST_BYTES)
    {
        let is_number = matches!(cell.value, DataRef::Int(_) | DataRef::Float(_));
        let text = match cell.value {
            DataRef::Int(number) => number.to_string(),
            DataRef::Float(number) if number.abs() < 1e-12 => "0".to_owned(),
            // Fifteen digits, as Excel shows it.
            DataRef::Float(number) => format!("{number:.14e}").parse().unwrap_or(number).to_string(),
            DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
                shortened(text.trim())
            }
            DataRef::SharedString(text) => {
                shortened(text[..text.floor_char_boundary(4 * LONGEST_CELL + 4)].trim())
            }
            DataRef::Bool(flag) => flag.to_string(),
            DataRef::DateTime(moment) => spell_moment(&moment),
            DataRef::Error(error) => error.to_string(),
            // A formula that was never calculated must not pass for an empty cell.
            // One that is shared is not spelt out for each of its cells.
            DataRef::Empty => match cell.formula {
                Some(Formula::Normal { formula } | Formula::Shared { formula, .. }) => format!("={formula}"),
                Some(_) => "=…".to_owned(),
                None => String::new(),
            },
        };
        if !text.is_empty() {
            bytes += text.len();
            cells.push((cell.pos, text, is_number));
        }
    }
    Ok(cells)
}

fn spell_moment(moment: &ExcelDateTime) -> String {
    const DAY: i64 = 24 * 60;
    // Times filled down a column drift by fractions of a second.
    let minutes = (moment.as_f64() * DAY as f64).round() as i64;
    let clock = |minutes: i64| format!("{:02}:{:02}", minutes / 60, minutes % 60);
    if (0..2 * DAY).contains(&minutes) {
        return clock(minutes);
    }
    if !(0..100_000 * DAY).contains(&minutes) {
        return "#DATE!".to_owned();
    }
    let (year, month, day, hour, ..) = moment.to_ymd_hms_milli();
    let date = jiff::civil::Date::new(year as i16, month as i8, day as i8).unwrap_or_default();
    match minutes % DAY {
        0 => licita_market::time::add_days(date, i32::from(hour == 23)).to_string(),
        time => format!("{date} {}", clock(time)),
    }
}

pub(crate) fn broken(cause: impl ToString) -> Box<Finding> {
    let message = msg!("workbook-broken", cause = cause.to_string());
    Box::new(Finding::error(Rule::MalformedFile, Place::File, message, msg!("xml-truncated-hint")))
}
