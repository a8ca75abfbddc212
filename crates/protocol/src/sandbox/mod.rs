//! What the sandbox shows of an auction.

mod exceptions;

use std::collections::BTreeMap;

pub use exceptions::{ShadowBid, Timeline, TimelineStep};
use licita_findings::Message;
use licita_market::time::ClockSpan;
use licita_market::{Decimal, Energy, Eur, Money, Power, Price};
pub use licita_scenario::annotations::{Annotations, Exchange};
pub use licita_scenario::exception::Exception;
pub use licita_scenario::focus::Focus;
pub use licita_scenario::lesson::{Lesson, LessonStep, Question, Stage, Translated};
use serde::{Deserialize, Serialize};

use crate::auction::{AuctionResult, BlockExplanation, BlockStatus, CurveChart, WelfareSplit};
use crate::scenario::Scenario;

/// A scenario, and what the user should know about how it came to be.
#[derive(Serialize, Deserialize)]
pub struct Changed {
    pub scenario: Scenario,
    pub notes: Vec<Message>,
    /// Whether this is a different book, rather than the given one with changes.
    pub is_new: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cleared {
    pub result: AuctionResult,
    /// The clock times of each interval.
    pub clocks: Vec<ClockSpan>,
    pub digest: Digest,
    pub inspection: Inspection,
    /// The orders that the chosen exchange would refuse, with the reasons.
    pub refusals: BTreeMap<String, Vec<Message>>,
    /// How the outcome compares with what was published, and what the user's own offers did.
    pub remarks: Vec<Message>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Inspection {
    /// The selection that was asked for, without whatever the scenario does not have.
    pub focus: Focus,
    pub chart: CurveChart,
    pub price: Vec<Message>,
    pub block: Option<BlockExplanation>,
    pub line: Vec<Message>,
    pub domain: Option<Domain>,
    pub comparison: Option<Comparison>,
}

/// The exports that the constraints allow three flow-based zones in one interval. The first zone's export is
/// on the x axis, the second's on the y axis, and the third has the remainder. The figures are floats, since
/// they are only drawn.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Domain {
    pub zones: [String; 3],
    /// The region is cut off at this many MW either way.
    pub reach: f64,
    pub corners: Vec<(f64, f64)>,
    pub edges: Vec<DomainEdge>,
    pub outcome: (f64, f64),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DomainEdge {
    pub name: String,
    pub ends: [(f64, f64); 2],
    pub load: Power,
    pub ram: Power,
    pub shadow_price: Price<Eur>,
}

/// The figures of a run that a comparison needs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Digest {
    pub welfare: Money<Eur>,
    pub split: WelfareSplit,
    pub traded: Energy,
    pub prices: Vec<ZonePrices>,
    pub blocks: BTreeMap<String, BlockStatus>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ZonePrices {
    pub zone: String,
    pub prices: Vec<Option<Price<Eur>>>,
}

/// A comparison of this run with a pinned one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Comparison {
    pub rows: Vec<ComparedFigure>,
    pub sentences: Vec<Message>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ComparedFigure {
    pub name: Message,
    pub pinned: Decimal,
    pub now: Decimal,
    pub change: Decimal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ResultFormat {
    Json,
    /// CSV: a row for each zone and interval.
    Prices,
    /// CSV: a row for each line and interval.
    Flows,
    /// CSV: a row for each curve and block.
    Orders,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Listed {
    pub name: String,
    pub title: Translated,
    pub summary: Translated,
}
