//! Which limits there are, and where their figures come from.

use serde::{Deserialize, Serialize};

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, strum::IntoStaticStr,
)]
#[strum(serialize_all = "kebab-case", const_into_str)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Limit {
    PriceFloorEur,
    PriceCapEur,
    PriceFloorRon,
    PriceCapRon,
    /// The gate closure, in minutes after midnight CET on the trading day.
    GateCloses,
    GateOpenMinutes,
    DaysAhead,
    FinestMinutes,
    CoarsestMinutes,
    Pairs,
    /// A flag that is 1 where two pairs of an offer may not share a price.
    StrictPrices,
    VolumeMw,
    BlockLeastMw,
    BlockMostMw,
    BlockLeastIntervals,
    Blocks,
    LinkedBlocks,
    /// The most children that one parent may have at OPCOM, or one generation at BRM.
    Children,
    Generations,
    Groups,
    GroupSize,
    Spreads,
    ThresholdLowEur,
    ThresholdHighEur,
    /// A flag that is 1 while reaching a threshold reopens the gate.
    SecondAuction,
    /// The opening of continuous trading, in minutes after midnight CET on the day before delivery.
    GateOpens,
    /// The gate closure in continuous trading, in minutes before delivery.
    GateLeadMinutes,
    OrderMostMw,
    PeakLeastMw,
    BlockMostHours,
    /// The standard rate of VAT. It is listed with the day-ahead market, and applies to all markets.
    VatPercent,
    /// A flag that is 1 while electricity that a dealer buys carries no VAT. It applies to all markets.
    ReverseCharge,
    /// The latest that a reopened gate closes, in minutes after midnight CET on the trading day.
    ReopenedGateCloses,
    /// The latest that a gate closes when it is reopened for a second auction, in the same unit.
    SecondAuctionCloses,
}

/// Where a figure comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Source {
    #[strum(serialize = "slides")]
    Slides2014,
    #[strum(serialize = "day-ahead-6")]
    DayAheadRevision6,
    /// Revision 7 of OPCOM's day-ahead procedure, which was read from a poor scan.
    #[strum(serialize = "day-ahead-7")]
    DayAheadRevision7,
    #[strum(serialize = "intraday")]
    IntradayRevision5,
    #[strum(serialize = "brm")]
    BrmRules,
    #[strum(serialize = "notice")]
    ExchangeNotice,
    /// The figure was seen in OPCOM's published order book.
    OrderBook,
    /// The figure is the practice of the trading system that BRM uses. BRM's own rules give none.
    TradingSystem,
    /// The figure is inferred, and no notice from the exchange confirms it.
    Unconfirmed,
    Override,
    FiscalCode,
    /// The reverse charge was granted for a limited time, and no extension is known.
    Lapsed,
}

impl Limit {
    pub const fn name(self) -> &'static str {
        self.into_str()
    }
}

impl Source {
    pub const fn name(self) -> &'static str {
        self.into_str()
    }
}
