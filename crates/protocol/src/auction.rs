//! A cleared auction and its explanations. Lists are in the scenario's order, and intervals count from 1.

use licita_findings::Message;
pub use licita_market::book::{
    BlockReason, BlockStatus, BlockSurplus, Certificate, ClearingStatus, CurveChart, CurvePoint, Forced,
    ForcedClearing, PriceCause, PriceChange, PriceMark, SummedCurve,
};
use licita_market::{Decimal, Energy, Eur, Money, Power, Price, Ron, Side};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AuctionResult {
    pub status: ClearingStatus,
    pub welfare: Money<Eur>,
    /// An upper bound on the welfare of any valid outcome.
    pub bound: Money<Eur>,
    pub split: WelfareSplit,
    /// The total energy sold, which equals the total bought.
    pub traded: Energy,
    pub zones: Vec<ZoneResult>,
    pub flows: Vec<FlowResult>,
    /// One entry for each constraint and each interval in which it applies.
    pub constraints: Vec<ConstraintResult>,
    pub curves: Vec<CurveResult>,
    pub blocks: Vec<BlockResult>,
    pub certificate: Certificate,
}

/// The welfare, split into three parts that add up to it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct WelfareSplit {
    pub buyers: Money<Eur>,
    pub sellers: Money<Eur>,
    pub congestion_rent: Money<Eur>,
}

/// A published price, in RON too if the scenario has a rate.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Quote {
    pub eur: Price<Eur>,
    pub ron: Option<Price<Ron>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ZoneResult {
    pub zone: String,
    pub intervals: Vec<IntervalResult>,
    /// The mean price of each whole half-hour. Empty unless the scenario is finer than that.
    pub half_hourly: Vec<Option<Quote>>,
    /// The mean price of each whole hour. Empty unless the scenario is finer than that.
    pub hourly: Vec<Option<Quote>>,
    /// The mean of all the zone's prices.
    pub base: Option<Quote>,
    /// The mean price from 08:00 to 20:00 CET.
    pub peak: Option<Quote>,
    pub off_peak: Option<Quote>,
    pub sold: Energy,
    pub bought: Energy,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct IntervalResult {
    pub price: Option<Quote>,
    pub mark: Option<PriceMark>,
    /// The sum of the published volumes, blocks included.
    pub sold: Power,
    pub bought: Power,
    /// The net position, in which exports are positive.
    pub net_position: Power,
    /// The remainder from rounding: `sold` − `bought` − `net_position`.
    pub rounding_residual: Power,
}

/// One line, with a figure for each interval.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FlowResult {
    pub from: String,
    pub to: String,
    pub values: Vec<Power>,
    pub capacities: Vec<Power>,
    /// Whether more capacity would add welfare: the line is full and `to` is the dearer zone.
    pub congested: Vec<bool>,
    /// The congestion rent over all intervals.
    pub rent: Money<Eur>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ConstraintResult {
    pub name: String,
    pub interval: u32,
    pub load: Power,
    pub ram: Power,
    pub shadow_price: Price<Eur>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CurveResult {
    pub id: String,
    pub volume: Power,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BlockResult {
    pub id: String,
    pub zone: String,
    pub side: Side,
    /// The first and the last interval in which it has volume.
    pub first: u32,
    pub last: u32,
    pub energy: Energy,
    pub status: BlockStatus,
    pub limit: Price<Eur>,
    /// The mean of the published prices, weighted by the block's volumes. `None` if an interval has no price.
    pub mean_price: Option<Price<Eur>>,
    /// What the block earns at the published prices, or would earn if it were accepted.
    pub surplus: Option<Money<Eur>>,
    /// The surplus of the block together with its spread partner and its accepted descendants.
    pub family_surplus: Option<Money<Eur>>,
}

/// How far a search has come.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct AuctionProgress {
    /// The welfare of the best valid outcome so far.
    pub welfare: Option<Money<Eur>>,
    pub bound: Money<Eur>,
    /// The percentage by which the bound exceeds the welfare.
    pub gap_percent: Option<Decimal>,
    pub nodes: u32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PriceExplanation {
    pub zone: String,
    pub interval: u32,
    pub price: Option<Price<Eur>>,
    /// The causes of the price, with the main one first.
    pub causes: Vec<PriceCause>,
    pub sentences: Vec<Message>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BlockExplanation {
    pub block: BlockResult,
    pub reason: BlockReason,
    /// The effect of forcing the block in, if it is not accepted.
    pub forced: Option<Forced>,
    pub sentences: Vec<Message>,
}

impl BlockExplanation {
    /// Returns the sentences on why the block was accepted or rejected.
    pub fn own_sentences(&self) -> &[Message] {
        self.split_sentences().0
    }

    /// Returns the sentences on what happens if the block is forced in.
    pub fn forced_sentences(&self) -> &[Message] {
        self.split_sentences().1
    }

    fn split_sentences(&self) -> (&[Message], &[Message]) {
        self.sentences.split_at(
            self.sentences.iter().take_while(|sentence| !sentence.key.starts_with("forced-")).count(),
        )
    }
}
