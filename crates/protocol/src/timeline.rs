//! An auction's day, step by step, with the clearing that stands at each step.

pub use licita_scenario::course::Course;
use serde::{Deserialize, Serialize};

use crate::sandbox::{ShadowBid, Timeline, ZonePrices};
use crate::scenario::Scenario;

#[derive(Clone, Serialize, Deserialize)]
pub struct TimelineRequest {
    pub course: Course,
    /// The book as it was when the timeline began.
    pub original: Scenario,
    /// The book with the changes made since, which count as made while the gate is open.
    pub reopened: Scenario,
    /// The zone that a partial decoupling cuts off.
    pub zone: String,
    /// The bids for border capacity. If there are none, the engine makes some up.
    pub bids: Vec<ShadowBid>,
    /// An earlier day's prices, which are used as the last resort.
    pub earlier_prices: Option<Vec<ZonePrices>>,
}

/// A timeline with the books that it cleared, each with its result as `T`.
#[derive(Serialize, Deserialize)]
pub struct Played<T> {
    pub timeline: Timeline,
    /// What stands at each of the timeline's steps.
    pub results: Vec<StepResult>,
    /// The first is the original book, cleared as on a normal day.
    pub clearings: Vec<(Scenario, T)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum StepResult {
    /// Nothing has been cleared yet.
    Pending,
    /// The clearing at this position stands.
    Cleared(usize),
    /// No auction is run, and nothing trades.
    Void,
}

impl StepResult {
    /// Returns the position of the clearing to show or to compare with.
    pub const fn clearing(self) -> usize {
        if let Self::Cleared(position) = self { position } else { 0 }
    }
}
