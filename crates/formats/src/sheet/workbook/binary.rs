//! What the two binary formats, xls and xlsb, have in common.
//!
//! Calamine gives no cell's format and no hidden row, so their records must be walked here in any case. The values are
//! read on the way, since calamine panics on some short records and copies an xls workbook's shared text for every cell.

use std::collections::BTreeMap;

use super::number_format::NumberFormat;
use super::stored::{Style, Value};
use super::{Result, broken};
use crate::sheet::{MOST_CELLS, too_many_cells};

/// The fields of a record that are still to be read. Integers are little-endian.
#[derive(Clone, Copy)]
pub struct Fields<'a>(pub &'a [u8]);

impl<'a> Fields<'a> {
    pub fn take(&mut self, length: usize) -> Result<&'a [u8]> {
        self.0.split_off(..length).ok_or_else(cut_short)
    }

    pub fn skip(&mut self, length: usize) -> Result<&mut Self> {
        self.take(length)?;
        Ok(self)
    }

    pub fn array<const N: usize>(&mut self) -> Result<[u8; N]> {
        self.take(N)?.try_into().map_err(broken)
    }

    pub fn u8(&mut self) -> Result<u8> {
        self.array().map(u8::from_le_bytes)
    }

    pub fn u16(&mut self) -> Result<u16> {
        self.array().map(u16::from_le_bytes)
    }

    pub fn u32(&mut self) -> Result<u32> {
        self.array().map(u32::from_le_bytes)
    }

    pub fn f64(&mut self) -> Result<f64> {
        self.array().map(f64::from_le_bytes)
    }

    /// Reads an `RkNumber`, which packs into 30 bits an integer or the top of a float, perhaps in hundredths.
    pub fn packed_number(&mut self) -> Result<f64> {
        let bits = self.u32()?;
        let number = if bits & 2 == 0 {
            f64::from_bits(u64::from(bits & !3) << 32)
        } else {
            f64::from(bits.cast_signed() >> 2)
        };
        Ok(if bits & 1 == 0 { number } else { number / 100.0 })
    }

    pub fn utf16(&mut self, length: usize) -> Result<impl Iterator<Item = u16> + use<'a>> {
        Ok(self.take(length.saturating_mul(2))?.as_chunks().0.iter().copied().map(u16::from_le_bytes))
    }
}

pub fn cut_short() -> Box<licita_findings::Finding> {
    broken("a record ends early")
}

pub fn error_value(code: u8) -> Value<'static> {
    Value::Error(match code {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0F => "#VALUE!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        0x2B => "#GETTING_DATA",
        _ => "#N/A",
    })
}

/// The lists that cells refer to by index.
#[derive(Default)]
pub struct Lists {
    texts: Vec<String>,
    formats: BTreeMap<u16, NumberFormat>,
    /// Whether each font is struck through.
    fonts: Vec<bool>,
    /// The font and the number format of each style.
    styles: Vec<(u16, u16)>,
}

impl Lists {
    pub fn add_text(&mut self, text: String) -> Result<()> {
        push(&mut self.texts, text)
    }

    pub fn add_format(&mut self, id: u16, code: &str) {
        self.formats.insert(id, NumberFormat::parse(code));
    }

    /// Adds a font from its record, which starts with its height and its flags.
    pub fn add_font(&mut self, mut record: Fields) -> Result<()> {
        push(&mut self.fonts, record.skip(2)?.u16()? & 0x08 != 0)
    }

    pub fn add_style(&mut self, font: u16, format: u16) -> Result<()> {
        self.formats.entry(format).or_insert_with(|| NumberFormat::built_in(format.into()));
        push(&mut self.styles, (font, format))
    }

    pub fn text(&self, index: u32) -> Result<Value<'_>> {
        self.texts
            .get(index as usize)
            .map(|text| Value::Text(text))
            .ok_or_else(|| broken("a text is missing"))
    }

    pub fn style(&self, index: u32) -> Style {
        let Some((font, format)) = self.styles.get(index as usize) else { return Style::default() };
        Style {
            format: self.formats.get(format).cloned().unwrap_or_default(),
            is_struck: self.fonts.get(usize::from(*font)) == Some(&true),
        }
    }
}

fn push<T>(list: &mut Vec<T>, item: T) -> Result<()> {
    list.push(item);
    if list.len() > MOST_CELLS { Err(too_many_cells()) } else { Ok(()) }
}
