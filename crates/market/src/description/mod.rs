//! The description of each market. Rules, readers and writers go by its properties, never by its name.

mod brm;
pub(crate) mod change;
mod clause;
pub(crate) mod limit;
mod opcom;

pub use change::{Change, LimitUnit};
pub use clause::{Clause, Procedure};
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use crate::DeliveryDay;
use crate::book::AuctionKind;

macro_rules! markets {
    ($($(#[$attribute:meta])* $market:ident => $description:path,)*) => {
        /// An auction that takes offers, or continuous trading.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        #[serde(rename_all = "kebab-case")]
        #[non_exhaustive]
        pub enum Market {
            $($(#[$attribute])* $market,)*
        }

        /// Every market that Licita knows.
        pub const MARKETS: &[Market] = &[$(Market::$market,)*];

        impl Description {
            pub const fn of(market: Market) -> &'static Self {
                match market {
                    $(Market::$market => &$description,)*
                }
            }
        }
    };
}

// An exchange's intraday auctions are numbered in this order.
markets! {
    #[default]
    OpcomDayAhead => opcom::DAY_AHEAD,
    OpcomIda1 => opcom::IDA_1,
    OpcomIda2 => opcom::IDA_2,
    OpcomIda3 => opcom::IDA_3,
    BrmDayAhead => brm::DAY_AHEAD,
    /// Continuous trading, where each contract has its own gate: see [`crate::continuous::Rulebook`].
    OpcomContinuous => opcom::CONTINUOUS,
}

/// The properties that set one market apart from another.
#[derive(Clone, Copy, Debug)]
pub struct Description {
    /// The market's name in command-line flags and in files.
    pub name: &'static str,
    pub exchange: Exchange,
    /// The auction that clears its offers; `None` for continuous trading.
    pub auction: Option<AuctionKind>,
    /// The procedures that govern the market, oldest first, each with its first delivery day.
    pub procedures: &'static [(Date, Procedure)],
    /// Its published limits, oldest first.
    pub changes: &'static [Change],

    /// The CET hour at which the traded part of the delivery day starts.
    pub first_hour: i8,
    pub trading_day: TradingDay,
    /// The exchange rate is that of the last banking day before this day.
    pub rate_before: TradingDay,
    /// Whether the gate stays closed until the exchange rate, and so the price scale in RON, is known.
    pub waits_for_rate: bool,

    pub file: FileKind,
    /// The code by which its files name the Romanian bidding zone.
    pub zone: &'static str,
    pub sender: Sender,
    pub curves: Curves,
    pub blocks: Blocks,
    pub families: Families,
    pub replacement: Replacement,
    pub guarantee: GuaranteeKind,
    /// Whether the exchange checks offers against a volume limit that the participant has declared to it.
    pub takes_volume_limit: bool,
}

/// A power exchange. Each identifies participants in its own way, and settles separately.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exchange {
    Opcom,
    Brm,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TradingDay {
    /// The day before delivery.
    Eve,
    DeliveryDay,
}

/// The kind of file that is uploaded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    OpcomXml,
    BrmJson,
    M7,
}

/// What a file names as its sender.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sender {
    /// The participant, by its EIC.
    Participant,
    /// A portfolio, of which one participant may have several.
    Portfolio,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Curves {
    /// Each quantity adds to those before it, and the offer states its side.
    Steps,
    /// Each volume is the total at its price, from the floor to the cap. In both curves and blocks, the sign
    /// of a volume gives its side.
    SignedTotals,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Blocks {
    /// One quantity over consecutive intervals, which a file gives by the name of a period.
    Flat,
    /// A volume for each interval. Blocks may form exclusive groups and spreads.
    Shaped,
}

/// How linked blocks are limited.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Families {
    /// A family has one side. Children are counted per parent, and linked blocks per participant.
    Chains,
    /// Children are counted per generation, and linked blocks per family.
    Trees,
}

/// What a later file does to an earlier one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Replacement {
    /// The later file replaces all offers of its side and resolution.
    WholeSide,
    /// A curve replaces the one for its interval, and blocks add to the old ones.
    ByInterval,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GuaranteeKind {
    /// A guarantee in RON that covers the offers of all open delivery days together.
    OverOpenDays,
    /// A guarantee in RON that all of a day's intraday auctions share.
    OverSessions,
    /// A guarantee in RON that covers one day in this market alone.
    Own,
    /// A trading limit in EUR, from which the exchange has already taken the VAT.
    TradingLimit,
}

impl GuaranteeKind {
    /// Returns the currency in which the guarantee is entered.
    pub const fn currency(self) -> crate::OrderCurrency {
        match self {
            Self::OverOpenDays | Self::OverSessions | Self::Own => crate::OrderCurrency::Ron,
            Self::TradingLimit => crate::OrderCurrency::Eur,
        }
    }
}

impl Exchange {
    /// Lists its intraday auctions in the order in which they are held.
    pub fn intraday_auctions(self) -> impl Iterator<Item = Market> {
        let is_own = move |market: &Market| market.is_intraday() && Description::of(*market).exchange == self;
        MARKETS.iter().copied().filter(is_own)
    }
}

/// Two descriptions are equal if they have the same name.
impl PartialEq for Description {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Description {
    /// Whether two markets share a gate. Both exchanges' day-ahead offers go into one coupled auction.
    pub fn shares_gate_with(&self, other: &Self) -> bool {
        self == other || [self, other].iter().all(|own| own.auction != Some(AuctionKind::Intraday))
    }

    pub const fn is_auction(&self) -> bool {
        self.auction.is_some()
    }

    /// Returns an intraday auction's number, as in IDA2.
    pub fn session_number(&self) -> Option<u32> {
        let mut numbered = (1..).zip(self.exchange.intraday_auctions());
        numbered.find(|&(_, market)| Self::of(market) == self).map(|(number, _)| number)
    }

    /// Whether the sign of a volume gives its side.
    pub const fn signs_volumes(&self) -> bool {
        matches!(self.curves, Curves::SignedTotals)
    }

    /// Returns the procedures in force on a day, latest first. Without a day, it returns the current ones.
    pub fn procedures_on(&self, day: Option<DeliveryDay>) -> impl Iterator<Item = Procedure> {
        let date = day.map_or(Date::MAX, DeliveryDay::date);
        self.procedures.iter().rev().filter(move |(from, _)| *from <= date).map(|&(_, procedure)| procedure)
    }
}
