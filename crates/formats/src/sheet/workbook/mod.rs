//! Reads workbooks, whose format is recognised by their content. Each format has a module that reads what the
//! file stores, and `stored` turns that into a grid.

mod archive;
mod binary;
mod limited_reader;
pub(crate) mod markup;
mod moment;
mod number_format;
mod ods;
mod stored;
mod xls;
mod xlsb;
mod xlsx;

use licita_findings::{Finding, Rule, msg};
use licita_market::Place;

use super::Book;
use crate::refusal::refusal;
use crate::text::MOST_BYTES;

type Result<T> = std::result::Result<T, Box<Finding>>;

/// The first bytes of an xls workbook's container. Older Word documents and encrypted workbooks use it too.
const COMPOUND_FILE: &[u8] = b"\xD0\xCF\x11\xE0";

/// Whether the bytes start as a workbook's container does. Calling only this links no spreadsheet code.
pub fn is_one(bytes: &[u8]) -> bool {
    (bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(COMPOUND_FILE)) && bytes.len() <= MOST_BYTES
}

pub fn read(bytes: &[u8]) -> Result<Book> {
    let stored = if bytes.starts_with(COMPOUND_FILE) {
        xls::read(bytes)?
    } else {
        let mut archive = archive::Archive::open(bytes)?;
        if archive.has(xlsx::MAIN_PART) {
            return xlsx::read(bytes, &mut archive)?.into_book();
        } else if archive.has(xlsb::MAIN_PART) {
            xlsb::read(&mut archive)?
        } else if ods::is_one(&mut archive) {
            ods::read(&mut archive)?
        } else {
            return Err(not_a_workbook());
        }
    };
    Ok(Book { is_read_only: true, ..stored.into_book()? })
}

fn not_a_workbook() -> Box<Finding> {
    refusal(msg!("workbook-other"), msg!("workbook-other-hint"))
}

fn protected() -> Box<Finding> {
    refusal(msg!("workbook-protected"), msg!("workbook-protected-hint"))
}

fn broken(cause: impl ToString) -> Box<Finding> {
    let message = msg!("workbook-broken", cause = super::shortened(&cause.to_string()));
    Box::new(Finding::error(Rule::MalformedFile, Place::File, message, msg!("xml-truncated-hint")))
}
