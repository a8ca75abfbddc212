//! An xlsb workbook. Records are named as in Microsoft's [MS-XLSB], without their `Brt`.

use super::archive::Archive;
use super::binary::{Fields, Lists, error_value};
use super::stored::{Results, StoredBook, Value};
use super::{Result, broken};

pub const MAIN_PART: &str = "xl/workbook.bin";

const ROW_HDR: u32 = 0;
const CELL_BLANK: u32 = 1;
const CELL_RK: u32 = 2;
const CELL_ERROR: u32 = 3;
const CELL_BOOL: u32 = 4;
const CELL_REAL: u32 = 5;
const CELL_ST: u32 = 6;
const CELL_ISST: u32 = 7;
const FMLA_STRING: u32 = 8;
const FMLA_NUM: u32 = 9;
const FMLA_BOOL: u32 = 10;
const FMLA_ERROR: u32 = 11;
/// The first of the seven records, up to `SHORT_ISST`, that repeat the plain kinds of cell without a column.
const SHORT_BLANK: u32 = 12;
const SHORT_ISST: u32 = 18;
const SST_ITEM: u32 = 19;
const FONT: u32 = 43;
const FMT: u32 = 44;
const XF: u32 = 47;
const COL_INFO: u32 = 60;
const CELL_RSTRING: u32 = 62;
const FILE_VERSION: u32 = 128;
const END_SHEET: u32 = 130;
const END_BOOK: u32 = 132;
const WB_PROP: u32 = 153;
const BUNDLE_SH: u32 = 156;
const CALC_PROP: u32 = 157;
const END_SST: u32 = 160;
const MERGE_CELL: u32 = 176;
const END_STYLE_SHEET: u32 = 279;
const BEGIN_CELL_XFS: u32 = 617;
const END_CELL_XFS: u32 = 618;

pub fn read(archive: &mut Archive) -> Result<StoredBook> {
    let (paths, lists) = (archive.relations("xl/_rels/workbook.bin.rels")?, read_lists(archive)?);
    let mut book = StoredBook::default();
    each_record(&archive.bytes(MAIN_PART)?, END_BOOK, |id, mut fields| {
        match id {
            FILE_VERSION => book.results = Results::Calculated,
            WB_PROP => book.is_from_1904 = fields.u8()? & 1 != 0,
            CALC_PROP => {
                book.is_calculated_by_hand = fields.skip(4)?.u32()? == 0;
                let is_calculated_on_load = fields.skip(16)?.u8()? & 1 != 0;
                if is_calculated_on_load {
                    book.results = Results::Pending;
                }
            }
            BUNDLE_SH => {
                let is_hidden = fields.u32()? != 0;
                // A module of Visual Basic has no part.
                if fields.skip(4)?.0.starts_with(&[0xFF; 4]) {
                    return Ok(());
                }
                let (relation, name) = (text(&mut fields)?, text(&mut fields)?);
                book.start_sheet(&name, is_hidden)?;
                let path = paths.get(&relation).ok_or_else(|| broken(name))?;
                read_sheet(&archive.bytes(path)?, &lists, &mut book)?;
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(book)
}

fn read_lists(archive: &mut Archive) -> Result<Lists> {
    let (mut lists, mut is_in_cell_styles) = (Lists::default(), false);
    for (path, last) in [("xl/sharedStrings.bin", END_SST), ("xl/styles.bin", END_STYLE_SHEET)] {
        if !archive.has(path) {
            continue;
        }
        each_record(&archive.bytes(path)?, last, |id, mut fields| {
            match id {
                SST_ITEM => lists.add_text(text(fields.skip(1)?)?)?,
                FONT => lists.add_font(fields)?,
                FMT => lists.add_format(fields.u16()?, &text(&mut fields)?),
                BEGIN_CELL_XFS | END_CELL_XFS => is_in_cell_styles = id == BEGIN_CELL_XFS,
                XF if is_in_cell_styles => {
                    let format = fields.skip(2)?.u16()?;
                    lists.add_style(fields.u16()?, format)?;
                }
                _ => {}
            }
            Ok(())
        })?;
    }
    Ok(lists)
}

fn read_sheet(part: &[u8], lists: &Lists, book: &mut StoredBook) -> Result<()> {
    let (mut row, mut next_column) = (0, 0_u32);
    each_record(part, END_SHEET, |id, mut fields| {
        match id {
            ROW_HDR => {
                (row, next_column) = (fields.u32()?, 0);
                let (height, flags) = (fields.skip(4)?.u16()?, fields.skip(1)?.u8()?);
                let (is_hidden, has_own_height) = (flags & 0x10 != 0, flags & 0x20 != 0);
                if is_hidden || has_own_height && height == 0 {
                    book.hide_rows(row..=row)?;
                }
            }
            CELL_BLANK..=SHORT_ISST | CELL_RSTRING => {
                let (id, column) = match id {
                    SHORT_BLANK..=SHORT_ISST => (id - SHORT_BLANK + CELL_BLANK, next_column),
                    _ => (id, fields.u32()?),
                };
                next_column = column.saturating_add(1);
                let style = lists.style(fields.u32()? & 0x00FF_FFFF);
                let value = match id {
                    CELL_RK => Value::Number(fields.packed_number()?),
                    CELL_REAL | FMLA_NUM => Value::Number(fields.f64()?),
                    CELL_ERROR | FMLA_ERROR => error_value(fields.u8()?),
                    CELL_BOOL | FMLA_BOOL => Value::of_flag(fields.u8()? != 0),
                    CELL_ST | FMLA_STRING => Value::Text(&text(&mut fields)?),
                    CELL_RSTRING => Value::Text(&text(fields.skip(1)?)?),
                    CELL_ISST => lists.text(fields.u32()?)?,
                    _ => Value::Empty,
                };
                book.add(
                    (row, column),
                    value,
                    (FMLA_STRING..=FMLA_ERROR).contains(&id).then_some(""),
                    &style,
                )?;
            }
            COL_INFO => {
                let (columns, width) = (fields.u32()?..=fields.u32()?, fields.u32()?);
                if width == 0 || fields.skip(4)?.u8()? & 1 != 0 {
                    book.hide_columns(columns)?;
                }
            }
            MERGE_CELL => {
                let (top, bottom, left, right) = (fields.u32()?, fields.u32()?, fields.u32()?, fields.u32()?);
                book.merge((top, left), (bottom, right))?;
            }
            _ => {}
        }
        Ok(())
    })
}

/// Visits each record before the one with the id `last`. A part without that record is cut short, and is an
/// error.
fn each_record(part: &[u8], last: u32, mut visit: impl FnMut(u32, Fields) -> Result<()>) -> Result<()> {
    let mut rest = Fields(part);
    loop {
        let (id, length) = (short_integer(&mut rest)?, short_integer(&mut rest)?);
        if id == last {
            return Ok(());
        }
        visit(id, Fields(rest.take(length as usize)?))?;
    }
}

/// Reads an integer of up to four bytes. Each byte gives seven bits and says whether another follows.
fn short_integer(fields: &mut Fields) -> Result<u32> {
    let mut integer = 0;
    for shift in [0, 7, 14, 21] {
        let byte = fields.u8()?;
        integer |= u32::from(byte & 0x7F) << shift;
        if byte & 0x80 == 0 {
            break;
        }
    }
    Ok(integer)
}

fn text(fields: &mut Fields) -> Result<String> {
    let length = fields.u32()? as usize;
    Ok(String::from_utf16_lossy(&Vec::from_iter(fields.utf16(length)?)))
}
