//! A day that does not go to plan, step by step.

use licita_findings::Message;
use licita_market::{Eur, Money, Power, Price};
use serde::{Deserialize, Serialize};

use super::ZonePrices;

/// A bid for border capacity, in every interval.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ShadowBid {
    pub from: String,
    pub to: String,
    pub price: Price<Eur>,
    pub volume: Power,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Timeline {
    pub steps: Vec<TimelineStep>,
    /// The prices of the original book, cleared as on a normal day.
    pub coupled: Vec<ZonePrices>,
    /// The bids for border capacity that were used.
    pub bids: Vec<ShadowBid>,
    pub welfare_lost: Option<Money<Eur>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TimelineStep {
    /// The time in CET. It is empty where the procedure gives none.
    pub time: String,
    /// The code of the exchange's message, if it sends one.
    pub code: String,
    pub sentences: Vec<Message>,
    pub clause: Message,
    /// The prices that this step sets.
    pub prices: Option<Vec<ZonePrices>>,
}
