//! A scenario as its file has it: orders and network by name, valid or not. Intervals count from 1.
//!
//! `docs/reference/scenario-format.md` says what each field means.

pub use licita_market::OrderCurrency;
pub use licita_market::book::{AuctionKind, PriceRange};
use licita_market::{Decimal, DeliveryDay, Power, Rate, Resolution};
use serde::{Deserialize, Serialize};

use crate::annotations::Annotations;
pub use crate::order::Order;

pub(crate) const ROMANIA: &str = "RO";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scenario {
    pub title: Option<String>,
    pub auction: AuctionKind,
    pub day: Option<DeliveryDay>,
    /// The exchange rate, which orders in RON need. With it, the result has prices in RON too.
    pub rate: Option<Rate>,
    /// The finest resolution.
    pub minutes: Resolution,
    pub intervals: u32,
    pub price_range: PriceRange,
    pub thresholds: Option<PriceRange>,
    pub zones: Vec<String>,
    pub lines: Vec<Line>,
    pub flow_based: Option<FlowBased>,
    pub curves: Vec<Order>,
    pub blocks: Vec<Order>,
    pub annotations: Annotations,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Line {
    pub from: String,
    pub to: String,
    pub capacity: Capacity,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Capacity {
    Constant(Power),
    ByInterval(Vec<Power>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FlowBased {
    pub zones: Vec<String>,
    pub constraints: Vec<Constraint>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Constraint {
    pub name: String,
    /// Each zone's factor.
    pub ptdf: Vec<(String, Decimal)>,
    pub ram: Power,
    /// The interval in which the constraint applies. Without one, it applies in every interval.
    pub interval: Option<u32>,
}

/// Returns the zone in which OPCOM and BRM trade: `RO`, or else the first zone.
pub fn home_zone(zones: &[String]) -> &str {
    zones.iter().find(|zone| *zone == ROMANIA).or(zones.first()).map_or(ROMANIA, String::as_str)
}
