//! Picks the reader for a file, and reads the file into drafted offers.

use licita_findings::{Finding, Question, Rule};
use licita_market::Market;
use licita_market::continuous::draft::OrderList;
use licita_market::draft::{Draft, Given};

use crate::format::{Content, Input, unrecognised};
use crate::opcom::Layout;
use crate::registry::readers;
use crate::sheet::{self, workbook};
use crate::sniff::Kind;
use crate::table::{self, Guidance, Tabular};
use crate::text::{self, Text};

/// What could be read of one file.
#[derive(Debug, Default)]
pub struct Reading {
    /// The offers, or `None` for a file that holds none or is too broken to tell.
    pub draft: Option<Draft>,
    /// The orders, which a file for continuous trading has in place of a draft.
    pub orders: Option<OrderList>,
    pub findings: Vec<Finding>,
    /// The decoded text, which all places other than cells refer to. A workbook has none.
    pub text: Option<Text>,
    pub table: Option<Tabular>,
    /// The market that the format and the name suggest for a file that is too broken to state one.
    pub likely_market: Option<Market>,
}

impl Reading {
    /// Counts the cells, offers, pairs and findings, as a measure of the memory that the reading takes.
    pub fn entries(&self) -> usize {
        let rows = self.table.iter().flat_map(|table| &table.book.sheets).flat_map(|sheet| &sheet.rows);
        let offers = self.draft.iter().flat_map(|draft| &draft.offers);
        rows.map(|row| row.cells.len()).sum::<usize>()
            + offers.map(|offer| 1 + offer.pairs().len() + offer.slices().len()).sum::<usize>()
            + self.orders.as_ref().map_or(0, |list| list.orders.len())
            + self.findings.len()
    }

    pub fn questions(&self) -> &[Question] {
        self.table.as_ref().map_or(&[], |table| &table.questions)
    }
}

pub fn read_offers(name: &str, bytes: &[u8], given: &Given, layout: &Layout, guidance: &Guidance) -> Reading {
    if !is_table(bytes) {
        return read_markup(name, bytes, given, layout);
    }
    match sheet::read(bytes) {
        Ok((book, text)) => Reading { text, ..table::read_book(name, bytes, book, given, guidance) },
        Err(finding) => {
            Reading { findings: vec![*finding], text: text::decode(bytes).ok(), ..Reading::default() }
        }
    }
}

/// Whether a file is a table, which [`read_markup`] cannot read.
pub fn is_table(bytes: &[u8]) -> bool {
    let is_unclaimed = |text: &str| {
        Kind::of(text) == Kind::Plain
            && !readers(Layout::built_in()).iter().any(|one| one.claims(text, Kind::Plain))
    };
    workbook::is_one(bytes)
        || !bytes.starts_with(b"<") && text::decode(bytes).is_ok_and(|text| is_unclaimed(&text.content))
}

/// Reads any format but a table, and so links no spreadsheet code.
pub fn read_markup(name: &str, bytes: &[u8], given: &Given, layout: &Layout) -> Reading {
    let mut text = match text::decode(bytes) {
        Ok(text) => text,
        Err(error) => return Reading { findings: vec![error.into()], ..Reading::default() },
    };
    let file = Input { name, bytes, kind: Kind::of(&text.content), given };
    let reader = readers(layout).into_iter().find(|reader| reader.claims(&text.content, file.kind));
    let likely_market = reader.as_ref().map(|reader| reader.market(name));
    let read = reader.ok_or_else(|| unrecognised(file.kind)).and_then(|reader| reader.read(&file, &mut text));
    let reading = Reading { text: Some(text), ..Reading::default() };
    match read {
        Ok((Content::Offers(draft), findings)) => Reading { draft: Some(*draft), findings, ..reading },
        Ok((Content::ContinuousOrders(orders), findings)) => {
            Reading { orders: Some(orders), findings, ..reading }
        }
        Err(finding) => {
            // A file that is something other than an offer suggests no market.
            let likely_market = likely_market.filter(|_| finding.rule != Rule::UnrecognisedFile);
            Reading { findings: vec![*finding], likely_market, ..reading }
        }
    }
}
