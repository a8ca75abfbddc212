//! Turns edits into bytes, and leaves the rest of the file as it was.

use std::ops::Range;

use licita_findings::{Edit, Message, Replacement, msg};
use licita_market::description::Description;
use licita_market::draft::DayDraft;
use licita_market::number::parse_plain;
use licita_market::spelling::{Spelling, read_number};
use licita_market::{Decimal, Place};

use crate::sheet::{Cell, Numbers, csv_text, patch};
use crate::splice::{Form, Written, spliced};
use crate::table::Tabular;
use crate::{Reading, xml};

impl Reading {
    /// Returns the text at a place, exactly as it is written.
    pub fn value_at(&self, place: Place) -> Option<&str> {
        match (place, &self.table) {
            (Place::Cell { .. }, Some(table)) => Some(table.book.cell(place).map_or("", |cell| &cell.text)),
            _ => self.text.as_ref()?.content.get(place.bytes()?),
        }
    }

    /// Refuses a workbook in a format that can be read but not written.
    pub fn check_editable(&self) -> Result<(), Message> {
        let is_read_only = self.table.as_ref().is_some_and(|table| table.book.is_read_only);
        if is_read_only { Err(msg!("edit-read-only")) } else { Ok(()) }
    }

    /// Returns the value that an edit writes, or `None` if this file cannot take the edit.
    pub fn written(&self, edit: &Edit) -> Option<Written> {
        self.check_editable().ok()?;
        self.value_at(edit.place)?;
        let (text, form) = match (&edit.replacement, &self.table) {
            (Replacement::Number(value), Some(table)) => {
                // A bare figure in place of "1234 kW" would be in MW.
                let has_typed_unit = |cell: &Cell| !cell.is_number() && !Numbers::unit_of(cell).is_empty();
                if table.factors.contains_key(&edit.place)
                    && table.book.cell(edit.place).is_some_and(has_typed_unit)
                {
                    return None;
                }
                (self.figure(table, edit.place, *value), Form::Number)
            }
            (Replacement::Number(value), None) => (value.to_string(), Form::Number),
            (Replacement::Text(text), _) => (text.clone(), Form::Text),
            (Replacement::Span(start, end), _) => (DayDraft::spell(*start, *end), Form::Text),
            (Replacement::ValueAt(from), None) => (self.value_at(*from)?.to_owned(), Form::Verbatim),
            (Replacement::ValueAt(from), Some(table)) => {
                let cell = table.book.cell(*from).filter(|_| !table.shares_prices)?;
                // A figure means the same elsewhere only if both cells are in one unit.
                if table.factors.get(from) != table.factors.get(&edit.place) {
                    return None;
                }
                (cell.text.clone(), if cell.is_number() { Form::Number } else { Form::Text })
            }
        };
        Some(Written { text, form })
    }

    /// Converts what a user has typed into a value to write. A figure is stored as a number, however it was
    /// spelt.
    pub fn typed(&self, place: Place, text: &str) -> (Place, Written) {
        let text = text.trim();
        let figure = parse_plain(text).ok().or_else(|| match read_number(text)? {
            Spelling::Certain(value) => Some(value),
            Spelling::Ambiguous { .. } => None,
        });
        let written = match (figure, &self.table) {
            (Some(value), Some(table)) if table.book.separator.is_some() => {
                Written { text: table.numbers.spell(value), form: Form::Number }
            }
            (Some(value), _) => Written { text: value.to_string(), form: Form::Number },
            (None, _) => Written { text: text.to_owned(), form: Form::Text },
        };
        (place, written)
    }

    /// Returns the file's bytes with these values in their places, which must not overlap.
    pub fn with_values(&self, bytes: &[u8], values: &[(Place, Written)]) -> Result<Vec<u8>, Message> {
        self.check_editable()?;
        let Some(text) = &self.text else { return patch::apply(bytes, values) };
        let splices = values.iter().map(|(place, value)| self.splice(*place, value, &text.content));
        let splices = splices.collect::<Option<_>>().ok_or(msg!("edit-impossible"))?;
        if text.encode(&text.content).as_deref() != Some(bytes) {
            return Err(msg!("edit-undecodable"));
        }
        self.with_source(&spliced(&text.content, splices))
    }

    /// Encodes a new text for the file, in the file's own encoding.
    pub fn with_source(&self, source: &str) -> Result<Vec<u8>, Message> {
        self.check_editable()?;
        let Some(text) = &self.text else { return Ok(source.into()) };
        // A browser's text area turns every line end into a bare LF.
        let restores_ends = text.content.contains("\r\n") && !source.contains('\r');
        text.encode(&if restores_ends { source.replace('\n', "\r\n") } else { source.to_owned() })
            .ok_or_else(|| msg!("edit-unencodable", encoding = text.encoding_name()))
    }

    fn figure(&self, table: &Tabular, place: Place, value: Decimal) -> String {
        // The cell keeps its own unit.
        let in_own_unit = table.factors.get(&place).and_then(|factor| value.checked_div(*factor));
        let value = in_own_unit.map_or(value, |value| value.normalize());
        // A table for BRM gives a sale a minus sign, which the draft leaves out.
        let is_signed =
            self.draft.as_ref().is_some_and(|draft| Description::of(draft.market).signs_volumes());
        let old = table.book.cell(place).and_then(|cell| table.numbers.read_in_any_unit(cell).ok());
        let value = if is_signed && old.is_some_and(|old| old < Decimal::ZERO) && value > Decimal::ZERO {
            -value
        } else {
            value
        };
        if table.book.separator.is_some() { table.numbers.spell(value) } else { value.to_string() }
    }

    fn splice(
        &self,
        place: Place,
        Written { text, form }: &Written,
        source: &str,
    ) -> Option<(Range<usize>, String)> {
        if let Some(Tabular { book, .. }) = &self.table {
            let (separator, (row, column)) = (book.separator?, book.row_of(place)?);
            let padding =
                separator.to_string().repeat((column as usize + 1).saturating_sub(row.extents.len()));
            let cell = match read_number(text) {
                Some(_) if text.contains(separator) => format!("\"{text}\""),
                Some(_) => text.clone(),
                None => csv_text(text, separator),
            };
            return Some((book.bytes(place)?, padding + &cell));
        }
        let new = match form {
            Form::Number | Form::Verbatim => text.clone(),
            Form::Text if source.trim_start().starts_with('<') => xml::escape(text),
            Form::Text => serde_json::to_string(text).ok()?,
        };
        Some((place.bytes()?, new))
    }
}
