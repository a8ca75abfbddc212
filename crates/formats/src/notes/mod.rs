//! The exchanges' own accounts of a day's trades: OPCOM's daily notes, and the trades that BRM's API gives.

mod brm;
mod opcom;
pub mod write;

use licita_findings::Message;
use licita_market::draft::Given;
use licita_market::{AsStated, DeliveryDay, OrderCurrency};
use licita_settlement::{Mechanism, NoteRow};

pub use self::opcom::is_one as is_opcom_note;
use crate::sheet::{self, workbook};
use crate::sniff::Kind;
use crate::text;

/// One participant's trades of one day and mechanism.
#[derive(Clone, Debug, PartialEq)]
pub struct ExchangeNote {
    pub day: DeliveryDay,
    pub mechanism: Mechanism,
    /// The participant at OPCOM, or the portfolio at BRM.
    pub holder: Option<String>,
    pub currency: OrderCurrency,
    pub rows: Vec<NoteRow<AsStated>>,
    /// Whether the rows are rounded and state their VAT.
    pub has_vat: bool,
    /// What suggests that the file was changed, cut short or misread.
    pub warnings: Vec<Message>,
}

/// Reads all the notes in a file. Only the decimal mark and the day are taken from `given`.
pub fn read(bytes: &[u8], given: &Given) -> Result<Vec<ExchangeNote>, Message> {
    if !workbook::is_one(bytes) {
        let text = text::decode(bytes)?.content;
        match Kind::of(&text) {
            Kind::Plain | Kind::Prices => {}
            Kind::BrmTrades | Kind::Json => return brm::read(&text),
            found => return Err(licita_findings::msg!("notes-wrong-kind", found = found.describe())),
        }
    }
    opcom::read(&sheet::read(bytes).map_err(|finding| finding.message)?.0, given)
}
