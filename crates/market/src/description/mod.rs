//! One description of each market. Rules, readers and writers ask it for a property, and never for a name.

mod brm;
mod opcom;
mod timetable;

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use crate::book::AuctionKind;
pub use crate::limits::change::{Change, LimitUnit};
use crate::limits::{Entry, Limit, Limits, Override, Source};
use crate::{DeliveryDay, Price};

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

markets! {
    #[default]
    OpcomDayAhead => opcom::DAY_AHEAD,
    OpcomIda1 => opcom::IDA_1,
    OpcomIda2 => opcom::IDA_2,
    OpcomIda3 => opcom::IDA_3,
    BrmDayAhead => brm::DAY_AHEAD,
    /// Its gates go by contract: see [`crate::continuous::Rulebook`].
    OpcomContinuous => opcom::CONTINUOUS,
}

/// All that sets one market apart from another.
#[derive(Clone, Copy, Debug)]
pub struct Description {
    /// As flags and files write it.
    pub name: &'static str,
    pub exchange: Exchange,
    /// The auction that clears its offers; `None` for continuous trading.
    pub auction: Option<AuctionKind>,
    /// The texts that govern it, oldest first, each with its first delivery day.
    pub procedures: &'static [(Date, Procedure)],
    /// Its published limits, oldest first.
    pub changes: &'static [Change],

    /// The CET hour from which it trades the day.
    pub first_hour: i8,
    pub trading_day: TradingDay,
    /// The rate is that of the last banking day before this one.
    pub rate_before: TradingDay,
    /// Whether no offer is taken until the rate is known, and with it the price scale in RON.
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
    /// Whether the exchange holds offers against a volume limit that the participant has declared to it.
    pub takes_volume_limit: bool,
}

/// Each names a participant in its own way, and settles by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exchange {
    Opcom,
    Brm,
}

/// A text whose clauses the rules cite.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Procedure {
    DayAhead6,
    /// It is cited only where it renumbers revision 6.
    DayAhead7,
    /// Chapter 8 of OPCOM's intraday procedure.
    IntradayAuctions,
    /// Its chapter 7.
    Continuous,
    BrmRules,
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

/// Whom a file is from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sender {
    /// The participant, by its EIC.
    Participant,
    /// A portfolio, of which one participant may have several.
    Portfolio,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Curves {
    /// Each quantity comes on top of those before, and the offer names its side.
    Steps,
    /// Each volume is the total at its price, from the floor to the cap. In curves and blocks, its sign is its side.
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
    /// A family is of one side. Children are counted for each parent, and linked blocks over all of a participant's.
    Chains,
    /// Children are counted for each generation, and linked blocks for each family.
    Trees,
}

/// What a later file does to an earlier one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Replacement {
    /// It replaces all offers of its side and resolution.
    WholeSide,
    /// A curve replaces the one for its interval, and blocks add to the old ones.
    ByInterval,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GuaranteeKind {
    /// In RON, for the offers of all open delivery days together.
    OverOpenDays,
    /// In RON, for all of a day's intraday auctions.
    OverSessions,
    /// In RON, for this market's day alone.
    Own,
    /// A trading limit in EUR, from which the exchange has already taken the VAT.
    TradingLimit,
}

impl GuaranteeKind {
    /// The currency in which it is entered.
    pub const fn currency(self) -> crate::OrderCurrency {
        match self {
            Self::OverOpenDays | Self::OverSessions | Self::Own => crate::OrderCurrency::Ron,
            Self::TradingLimit => crate::OrderCurrency::Eur,
        }
    }
}

/// A market is known by its name.
impl PartialEq for Description {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Description {
    /// The exchanges' day-ahead offers go into one coupled auction.
    pub fn shares_gate_with(&self, other: &Self) -> bool {
        self == other || [self, other].iter().all(|own| own.auction != Some(AuctionKind::Intraday))
    }

    pub const fn is_auction(&self) -> bool {
        self.auction.is_some()
    }

    /// Whether a volume's sign is its side.
    pub const fn signs_volumes(&self) -> bool {
        matches!(self.curves, Curves::SignedTotals)
    }

    /// What holds on a day. Without a day, the latest limits; before the market began, its first.
    pub fn limits(&self, day: Option<DeliveryDay>, overrides: &[Override]) -> Limits {
        let own = overrides.iter().filter(|own| own.market.name() == self.name);
        Limits::of(self.changes, day, own)
    }

    /// Every figure that its limits have had, by limit and then by day.
    pub fn published(&self) -> Vec<Entry> {
        let mut entries: Vec<Entry> = self.changes.iter().flat_map(Change::entries).collect();
        entries.sort_by_key(|entry| (entry.limit, entry.since));
        entries
    }

    /// The latest published figure of a limit, if the market has ever had one.
    pub fn latest(&self, limit: Limit) -> Option<Entry> {
        self.changes.iter().flat_map(Change::entries).filter(|entry| entry.limit == limit).last()
    }

    /// The highest price in RON at which its scale may begin: the floor, or the last confirmed one where that is only
    /// inferred.
    pub fn highest_floor(&self, limits: &Limits) -> Option<Price> {
        let floor = *limits.entry(Limit::PriceFloorRon)?;
        let is_sure = |entry: &Entry| entry.limit == floor.limit && entry.source != Source::Unconfirmed;
        self.published().into_iter().chain([floor]).rfind(is_sure).map(|entry| Price::new(entry.value))
    }

    /// The texts that are in force on a day, or else now, from the latest.
    pub fn procedures_on(&self, day: Option<DeliveryDay>) -> impl Iterator<Item = Procedure> {
        let date = day.map_or(Date::MAX, DeliveryDay::date);
        self.procedures.iter().rev().filter(move |(from, _)| *from <= date).map(|&(_, procedure)| procedure)
    }
}
