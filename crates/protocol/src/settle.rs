//! Settlement of a participant's offers against published prices, or of a whole simulated market.

use std::collections::BTreeMap;

use jiff::Timestamp;
use jiff::civil::Date;
use licita_findings::{Language, Message, msg};
use licita_market::time::ClockSpan;
use licita_market::{Decimal, DeliveryDay, Energy, Eur, Market, Money, Power, Price, Rate};
use serde::{Deserialize, Serialize};

use crate::auction::AuctionResult;
use crate::check::{CheckRequest, File};
use crate::paper::{Paper, PaperKind};
use crate::replay::Trade;
use crate::scenario::{OrderCurrency, Scenario};

/// A request to settle either offers against their prices, or the trades of whole markets.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct SettleRequest {
    /// The offers, with the rates and the participant. Those two apply to `tradings` as well.
    pub check: CheckRequest,
    /// The price files, one for each auction that the offers are for.
    pub prices: Vec<File>,
    /// A table of the quantities that the exchange has confirmed.
    pub executed: Option<File>,
    pub tradings: Vec<Trading>,
    pub terms: SettleTerms,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct SettleTerms {
    /// The currency of a price file that does not state its own.
    pub prices_currency: Option<OrderCurrency>,
    /// The delivery day of a scenario that has none.
    pub day: Option<DeliveryDay>,
    /// The VAT in percent. The default is the participant's setting, or else the day's standard rate.
    pub vat: Option<Decimal>,
    /// The exchange's tariff. The default is the participant's setting.
    pub tariff: Option<Price>,
    /// The rate at which the shipping agent changes its euros. The default is the auction's rate.
    pub payment_rate: Option<Rate>,
    /// Each participant's balance responsible party. A participant that is not listed is its own.
    pub parties: BTreeMap<String, String>,
    /// The one participant of a whole market whose documents are wanted.
    pub participant: Option<String>,
}

/// A whole market's trades.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Trading {
    Auction {
        name: String,
        /// Which intraday auction it is, if it is one.
        session: Option<Market>,
        scenario: Box<Scenario>,
        result: Box<AuctionResult>,
    },
    Continuous {
        name: String,
        zones: Vec<String>,
        trades: Vec<Trade>,
        guarantees: BTreeMap<String, Money<Eur>>,
    },
}

/// Why nothing could be settled, and what would help.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Refusal {
    pub reason: Message,
    pub need: Option<Need>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
pub enum Need {
    Prices,
    Currency,
    Day,
    /// The exchange rate that was set on this day.
    Rate(Date),
    /// The offers' errors must be fixed.
    Mending,
}

/// A settlement as the page shows it: one participant's documents, and those of the whole market.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Statement {
    pub participants: Vec<String>,
    pub shown: Option<String>,
    pub totals: Totals,
    /// The number of objections, if a confirmation was given. Each is something the prices cannot explain.
    pub objections: Option<usize>,
    /// The days whose rates were looked up.
    pub rate_days: Vec<Date>,
    pub is_whole_market: bool,
    /// Warnings about what may make the settlement wrong.
    pub warnings: Vec<Message>,
    pub remarks: Vec<Message>,
    pub papers: Vec<Paper>,
    /// The trades in each quarter-hour of the first delivery day.
    pub quarters: Vec<TradedQuarter>,
}

/// A participant's totals. Amounts are in RON, and are positive where the participant collects.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Totals {
    pub sold: Energy,
    pub bought: Energy,
    /// The value of the trades before the tariff and VAT.
    pub net_value: Money,
    pub tariff: Money,
    pub vat: Money,
    pub total: Money,
    pub uncertain_lines: usize,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TradedQuarter {
    pub clock: ClockSpan,
    /// The mean price of the quarter-hour's trades, or else its price in the day's first auction.
    pub price: Option<Price>,
    pub sold: Power,
    pub bought: Power,
    pub is_uncertain: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Export {
    pub format: ExportFormat,
    /// The kind of document to export. The default is all kinds.
    pub kind: Option<PaperKind>,
    pub language: Language,
    pub now: Timestamp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ExportFormat {
    Workbook,
    Csv,
    Html,
    Json,
    /// A file for each notification.
    Schedules,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
pub enum FileRole {
    Offer,
    Prices,
    Executed,
    Rates,
    Trading,
}

impl From<Message> for Refusal {
    fn from(reason: Message) -> Self {
        Self { reason, need: None }
    }
}

impl Trading {
    pub fn name(&self) -> &str {
        let (Self::Auction { name, .. } | Self::Continuous { name, .. }) = self;
        name
    }
}

impl FileRole {
    pub const fn name(self) -> &'static str {
        self.into_str()
    }
}

impl Need {
    pub const fn name(self) -> &'static str {
        self.into_str()
    }
}

impl Totals {
    pub fn headline(&self) -> Message {
        let way = if self.total.is_negative() { "pay" } else { "collect" };
        msg!("settle-headline", way = way, amount = self.total.abs())
    }

    pub fn details(&self) -> Vec<Message> {
        let sums = msg!("settle-totals", sold = self.sold, bought = self.bought, value = self.net_value);
        let mut details = vec![sums];
        if self.uncertain_lines > 0 {
            details.push(msg!("settle-uncertain", count = self.uncertain_lines));
        }
        details
    }
}

impl ExportFormat {
    pub const ALL: [Self; 5] = [Self::Workbook, Self::Csv, Self::Html, Self::Json, Self::Schedules];

    pub const fn extension(self) -> &'static str {
        match self {
            Self::Workbook => "xlsx",
            Self::Csv => "csv",
            Self::Html => "html",
            Self::Json => "json",
            Self::Schedules => "xml",
        }
    }
}
