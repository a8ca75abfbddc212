//! An xls workbook of Excel 5 to 2003. Records are named as in Microsoft's [MS-XLS].

use encoding_rs::{Encoding, WINDOWS_1250, WINDOWS_1252};
use std::io::{Cursor, Read};

use cfb::CompoundFile;

use super::binary::{Fields, Lists, cut_short, error_value};
use super::stored::{Results, StoredBook, Value, check_sheet_count};
use super::{Result, broken, not_a_workbook, protected};

const FORMULA: u16 = 0x0006;
const EOF: u16 = 0x000A;
const CALC_MODE: u16 = 0x000D;
const DATE_1904: u16 = 0x0022;
const FILE_PASS: u16 = 0x002F;
const FONT: u16 = 0x0031;
const CONTINUE: u16 = 0x003C;
const CODE_PAGE: u16 = 0x0042;
const UNCALCED: u16 = 0x005E;
const COL_INFO: u16 = 0x007D;
const BOUND_SHEET: u16 = 0x0085;
const MUL_RK: u16 = 0x00BD;
const RICH_LABEL: u16 = 0x00D6;
const XF: u16 = 0x00E0;
const MERGE_CELLS: u16 = 0x00E5;
const SST: u16 = 0x00FC;
const LABEL_SST: u16 = 0x00FD;
const RECALC_ID: u16 = 0x01C1;
const NUMBER: u16 = 0x0203;
const LABEL: u16 = 0x0204;
const BOOL_ERR: u16 = 0x0205;
const STRING: u16 = 0x0207;
const ROW: u16 = 0x0208;
const RK: u16 = 0x027E;
const FORMAT: u16 = 0x041E;
const BOF: u16 = 0x0809;

/// The version that Excel 5 and 95 write, whose texts are in a code page.
const BIFF5: u16 = 0x0500;

pub fn read(bytes: &[u8]) -> Result<StoredBook> {
    let stream = workbook_stream(bytes)?;
    let mut reader = Reader::default();
    let mut room = stream.len();
    for sheet in reader.read_globals(Fields(&stream))? {
        reader.book.start_sheet(&sheet.name, sheet.is_hidden)?;
        if sheet.has_cells {
            let mut rest = Fields(stream.get(sheet.start..).ok_or_else(cut_short)?);
            let length = rest.0.len();
            reader.read_sheet(&mut rest)?;
            room = room.checked_sub(length - rest.0.len()).ok_or_else(|| broken("sheets share one part"))?;
        }
    }
    Ok(reader.book)
}

fn workbook_stream(bytes: &[u8]) -> Result<Vec<u8>> {
    let mut file = CompoundFile::open(Cursor::new(bytes)).map_err(broken)?;
    // An xlsx or xlsb workbook with a password is wrapped in the older container.
    if file.is_stream("EncryptedPackage") {
        return Err(protected());
    }
    let name =
        ["Workbook", "Book"].into_iter().find(|name| file.is_stream(name)).ok_or_else(not_a_workbook)?;
    let mut stream = Vec::new();
    file.open_stream(name)
        .map_err(broken)?
        .take(bytes.len() as u64)
        .read_to_end(&mut stream)
        .map_err(broken)?;
    Ok(stream)
}

struct ListedSheet {
    name: String,
    start: usize,
    is_hidden: bool,
    has_cells: bool,
}

#[derive(Default)]
struct Reader {
    book: StoredBook,
    lists: Lists,
    /// The encoding of the texts, which only a BIFF5 workbook has.
    code_page: Option<&'static Encoding>,
}

impl Reader {
    fn read_globals(&mut self, mut stream: Fields) -> Result<Vec<ListedSheet>> {
        let mut sheets = Vec::new();
        loop {
            let mut record = Record::next(&mut stream)?;
            let fields = &mut record.fields;
            match record.id {
                BOF if fields.u16()? == BIFF5 => self.code_page = Some(WINDOWS_1252),
                CODE_PAGE if self.code_page.is_some() && fields.u16()? == 1250 => {
                    self.code_page = Some(WINDOWS_1250);
                }
                FILE_PASS => return Err(protected()),
                DATE_1904 => self.book.is_from_1904 = fields.u16()? == 1,
                // Excel and LibreOffice name the engine that calculated the workbook. Xlwt and POI do not.
                RECALC_ID if fields.skip(4)?.u32()? != 0 => self.book.results = Results::Calculated,
                FONT => self.lists.add_font(*fields)?,
                FORMAT => {
                    let id = fields.u16()?;
                    let length = if self.code_page.is_some() { fields.u8()?.into() } else { fields.u16()? };
                    self.lists.add_format(id, &record.text(length, self.code_page)?);
                }
                XF => {
                    // No font has the index 4.
                    let font = fields.u16()?;
                    self.lists.add_style(font - u16::from(font > 4), fields.u16()?)?;
                }
                BOUND_SHEET => {
                    let (start, [state, kind, length]) = (fields.u32()? as usize, fields.array()?);
                    let name = record.text(length.into(), self.code_page)?;
                    sheets.push(ListedSheet { name, start, is_hidden: state & 3 != 0, has_cells: kind == 0 });
                    check_sheet_count(sheets.len())?;
                }
                SST => {
                    fields.skip(8)?;
                    while record.has_more() {
                        let length = record.fields.u16()?;
                        self.lists.add_text(record.text(length, None)?)?;
                    }
                }
                EOF => return Ok(sheets),
                _ => {}
            }
        }
    }

    fn read_sheet(&mut self, stream: &mut Fields) -> Result<()> {
        if Record::next(stream)?.id != BOF {
            return Err(broken("a sheet is missing"));
        }
        // A chart in the sheet has records of its own, some of which look like cells.
        let mut open_charts = 0_usize;
        loop {
            let record = Record::next(stream)?;
            let mut fields = record.fields;
            match record.id {
                BOF => open_charts += 1,
                EOF if open_charts == 0 => return Ok(()),
                EOF => open_charts -= 1,
                _ if open_charts > 0 => {}
                CALC_MODE => self.book.is_calculated_by_hand |= fields.u16()? == 0,
                UNCALCED => self.book.results = Results::Pending,
                ROW => {
                    let row = fields.u16()?.into();
                    let (height, flags) = (fields.skip(4)?.u16()?, fields.skip(4)?.u16()?);
                    let (is_hidden, has_own_height) = (flags & 0x20 != 0, flags & 0x40 != 0);
                    if is_hidden || has_own_height && height == 0 {
                        self.book.hide_rows(row..=row)?;
                    }
                }
                COL_INFO => {
                    let (columns, width) = (fields.u16()?.into()..=fields.u16()?.into(), fields.u16()?);
                    if width == 0 || fields.skip(2)?.u16()? & 1 != 0 {
                        self.book.hide_columns(columns)?;
                    }
                }
                MERGE_CELLS => {
                    for _ in 0..fields.u16()? {
                        let mut next = || fields.u16().map(u32::from);
                        let (top, bottom, left, right) = (next()?, next()?, next()?, next()?);
                        self.book.merge((top, left), (bottom, right))?;
                    }
                }
                MUL_RK => {
                    let (row, first) = (fields.u16()?.into(), u32::from(fields.u16()?));
                    for column in (first..).take(fields.0.len() / 6) {
                        let style = self.lists.style(fields.u16()?.into());
                        self.book.add((row, column), Value::Number(fields.packed_number()?), None, &style)?;
                    }
                }
                NUMBER | RK | LABEL | RICH_LABEL | LABEL_SST | BOOL_ERR | FORMULA => {
                    self.read_cell(record)?
                }
                _ => {}
            }
        }
    }

    fn read_cell(&mut self, mut record: Record) -> Result<()> {
        let (id, fields) = (record.id, &mut record.fields);
        let (at, style) =
            ((fields.u16()?.into(), fields.u16()?.into()), self.lists.style(fields.u16()?.into()));
        let value = match id {
            NUMBER => Value::Number(fields.f64()?),
            RK => Value::Number(fields.packed_number()?),
            LABEL_SST => self.lists.text(fields.u32()?)?,
            BOOL_ERR => match fields.array()? {
                [flag, 0] => Value::of_flag(flag != 0),
                [code, _] => error_value(code),
            },
            FORMULA => match fields.array::<8>()? {
                [0, .., 0xFF, 0xFF] => match text_result(record.after)? {
                    Some(mut result) => Value::Text(&result.counted_text(self.code_page)?),
                    None => Value::Empty,
                },
                [1, _, flag, .., 0xFF, 0xFF] => Value::of_flag(flag != 0),
                [2, _, code, .., 0xFF, 0xFF] => error_value(code),
                [.., 0xFF, 0xFF] => Value::Text(""),
                number => Value::Number(f64::from_le_bytes(number)),
            },
            _ => Value::Text(&record.counted_text(self.code_page)?),
        };
        self.book.add(at, value, (id == FORMULA).then_some(""), &style)
    }
}

/// Finds the record with a formula's text result. It comes next, or after the record of a shared or array
/// formula.
fn text_result(mut ahead: Fields<'_>) -> Result<Option<Record<'_>>> {
    for _ in 0..2 {
        let record = Record::next(&mut ahead)?;
        match record.id {
            STRING => return Ok(Some(record)),
            FORMULA | EOF => break,
            _ => {}
        }
    }
    Ok(None)
}

struct Record<'a> {
    id: u16,
    fields: Fields<'a>,
    /// The rest of the stream, in which a long record continues.
    after: Fields<'a>,
}

impl<'a> Record<'a> {
    fn next(stream: &mut Fields<'a>) -> Result<Self> {
        let (id, length) = (stream.u16()?, stream.u16()?);
        Ok(Self { id, fields: Fields(stream.take(length.into())?), after: *stream })
    }

    /// Whether fields are left, in this record or in one that continues it.
    fn has_more(&mut self) -> bool {
        while self.fields.0.is_empty() {
            let mut ahead = self.after;
            match Record::next(&mut ahead) {
                Ok(next) if next.id == CONTINUE => (self.fields, self.after) = (next.fields, ahead),
                _ => return false,
            }
        }
        true
    }

    fn counted_text(&mut self, code_page: Option<&'static Encoding>) -> Result<String> {
        let length = self.fields.u16()?;
        self.text(length, code_page)
    }

    /// Reads a text of `length` UTF-16 units, and skips the font runs and the phonetic guide that may follow
    /// it.
    fn text(&mut self, length: u16, code_page: Option<&'static Encoding>) -> Result<String> {
        let length = usize::from(length);
        if let Some(code_page) = code_page {
            return Ok(code_page.decode_without_bom_handling(self.fields.take(length)?).0.into_owned());
        }
        // Some programs leave out the flags of an empty text.
        let flags = if length == 0 && self.fields.0.is_empty() { 0 } else { self.fields.u8()? };
        let runs = if flags & 0x08 == 0 { 0 } else { usize::from(self.fields.u16()?) };
        let guide = if flags & 0x04 == 0 { 0 } else { self.fields.u32()? as usize };
        let (mut units, mut is_wide) = (Vec::new(), flags & 1 != 0);
        loop {
            let (wanted, left) = (length - units.len(), self.fields.0.len());
            if is_wide {
                units.extend(self.fields.utf16(wanted.min(left / 2))?);
            } else {
                units.extend(self.fields.take(wanted.min(left))?.iter().copied().map(u16::from));
            }
            if units.len() == length {
                break;
            }
            // Each continuation says anew how wide its letters are.
            if !self.fields.0.is_empty() || !self.has_more() {
                return Err(cut_short());
            }
            is_wide = self.fields.u8()? & 1 != 0;
        }
        let mut unread = guide.saturating_add(4 * runs);
        while unread > 0 && self.has_more() {
            unread -= self.fields.take(unread.min(self.fields.0.len()))?.len();
        }
        Ok(String::from_utf16_lossy(&units))
    }
}
