//! The traits that a format of offers implements. Each reader is listed in [`crate::registry`].

use jiff::Timestamp;
use licita_findings::{Finding, Language, Message, msg};
use licita_market::Market;
use licita_market::continuous::draft::OrderList;
use licita_market::description::{Description, FileKind};
use licita_market::draft::{Draft, Given};
use licita_market::offer_set::OfferSet;

use crate::refusal::refusal;
use crate::sniff::Kind;
use crate::text::Text;

/// Reads one format of text. Whatever no reader claims is tried as a table.
pub(crate) trait Reader {
    /// Whether a text is meant to be of this format, however broken it is.
    fn claims(&self, text: &str, kind: Kind) -> bool;

    /// Returns the market whose rules apply to a file of this name that is too broken to state its own.
    fn market(&self, name: &str) -> Market;

    /// Returns what could be read, or the fault that prevents any reading. It may decode the text again.
    fn read(&self, file: &Input, text: &mut Text) -> Result<(Content, Vec<Finding>), Box<Finding>>;
}

pub(crate) struct Input<'a> {
    pub name: &'a str,
    pub bytes: &'a [u8],
    pub kind: Kind,
    pub given: &'a Given,
}

pub(crate) enum Content {
    Offers(Box<Draft>),
    ContinuousOrders(OrderList),
}

/// Writes valid orders in one format.
pub trait Writer {
    fn extension(&self) -> &'static str;

    /// Returns the kind of upload that it writes, or `None` for a file that is not uploaded.
    fn upload(&self) -> Option<FileKind> {
        None
    }

    /// Writes the orders as one or more files, and adds to `notes` what the user should know about them.
    fn write(
        &self,
        set: &OfferSet,
        options: &WriteOptions,
        notes: &mut Vec<Message>,
    ) -> Result<Vec<Part>, Message>;

    /// Whether a market's offers can be written in this format. Any auction's offers can be written as a
    /// table.
    fn serves(&self, market: &Description) -> bool {
        self.upload().map_or(market.is_auction(), |kind| kind == market.file)
    }
}

pub struct WriteOptions {
    pub now: Timestamp,
    /// The language of a table's headings.
    pub language: Language,
    /// Whether the user has named the output file, and so expects a single one.
    pub is_named: bool,
    /// Whether a named file is still split into one for each order.
    pub splits_orders: bool,
    /// Whether the written file will be validated against the exchange's schema.
    pub has_schema: bool,
}

/// One of the files that a writer makes.
pub struct Part {
    /// The suffix that distinguishes its name from the other files', such as `-sell`.
    pub ending: String,
    pub bytes: Vec<u8>,
}

impl Part {
    pub(crate) fn only(bytes: Vec<u8>) -> Vec<Self> {
        vec![Self { ending: String::new(), bytes }]
    }
}

pub(crate) fn unrecognised(kind: Kind) -> Box<Finding> {
    refusal(msg!("unrecognised", found = kind.describe()), msg!("unrecognised-hint"))
}
