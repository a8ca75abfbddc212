//! An xlsx workbook's cells.

use std::io::{self, Cursor, Read};

use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx, XlsxError};
use licita_findings::{Finding, Rule, msg};
use licita_market::Place;
use zip::ZipArchive;

use super::{Book, MOST_CELLS, Row, Sheet, too_many_cells};
use crate::text::MOST_BYTES;

/// Whether it starts as a ZIP archive does. This alone links no spreadsheet code.
pub fn is_one(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") && bytes.len() <= MOST_BYTES
}

pub fn read(bytes: &[u8]) -> Result<Book, Box<Finding>> {
    inspect(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(broken)?;
    let mut room = MOST_CELLS;
    let mut sheets = Vec::new();
    for (index, about) in (0..).zip(workbook.sheets_metadata().to_vec()) {
        let mut sheet =
            Sheet { name: about.name, is_hidden: about.visible != SheetVisible::Visible, rows: Vec::new() };
        if about.typ == SheetType::WorkSheet {
            let cells = cells(&mut workbook, &sheet.name, room).map_err(broken)?;
            room = room.checked_sub(cells.len()).ok_or_else(too_many_cells)?;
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
    let mut room = 2 * MOST_BYTES as u64;
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(broken)?.take(room + 1);
        let size = io::copy(&mut part, &mut io::sink()).map_err(broken)?;
        room = room.checked_sub(size).ok_or_else(too_many_cells)?;
    }
    Ok(())
}

type Placed = ((u32, u32), String, bool);

/// In reading order. It stops at one more than `room`.
fn cells(workbook: &mut Xlsx<Cursor<&[u8]>>, sheet: &str, room: usize) -> Result<Vec<Placed>, XlsxError> {
    let mut reader = workbook.worksheet_cells_reader(sheet)?;
    let mut cells = Vec::new();
    while let Some(cell) = reader.next_cell_with_formula()?.filter(|_| cells.len() <= room) {
        let is_number = matches!(cell.value, DataRef::Int(_) | DataRef::Float(_));
        let text = match cell.value {
            DataRef::Int(number) => number.to_string(),
            DataRef::Float(number) if number.abs() < 1e-12 => "0".to_owned(),
            // Fifteen digits, as Excel shows it.
            DataRef::Float(number) => format!("{number:.14e}").parse().unwrap_or(number).to_string(),
            DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text,
            DataRef::SharedString(text) => text.to_owned(),
            DataRef::Bool(flag) => flag.to_string(),
            DataRef::DateTime(moment) => spell_moment(&moment),
            DataRef::Error(error) => error.to_string(),
            // A formula that was never calculated must not pass for an empty cell.
            DataRef::Empty => cell.formula.map(|formula| format!("={formula}")).unwrap_or_default(),
        };
        if !text.is_empty() {
            cells.push((cell.pos, text, is_number));
        }
    }
    cells.sort_by_key(|cell| cell.0);
    cells.dedup_by_key(|cell| cell.0);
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
