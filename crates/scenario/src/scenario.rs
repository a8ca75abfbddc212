//! A scenario as its file has it: orders and network by name, valid or not. Intervals count from 1.
//!
//! `docs/reference/scenario-format.md` says what each field means.

pub use licita_market::OrderCurrency;
pub use licita_market::book::{AuctionKind, PriceRange};
use licita_market::{Decimal, DeliveryDay, Power, Rate, Resolution, Side};
use serde::{Deserialize, Serialize};

use crate::annotations::Annotations;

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
    pub curves: Vec<CurveOrder>,
    pub blocks: Vec<BlockOrder>,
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

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CurveOrder {
    /// The order's id, which is unique among all curves and blocks.
    pub id: String,
    pub zone: String,
    pub side: Side,
    /// The interval's number, at the resolution of `minutes`.
    pub interval: u32,
    /// The order's resolution. Without one, it is the scenario's.
    pub minutes: Option<Resolution>,
    pub currency: OrderCurrency,
    pub shape: Shape,
    /// The pairs, each a price for one MWh in `currency` and a volume.
    pub pairs: Vec<(Decimal, Power)>,
}

/// What a curve's pairs mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
#[serde(rename_all = "snake_case")]
pub enum Shape {
    /// Each pair's volume adds to the others.
    Steps,
    /// Each pair is the total at its price, by rising price, with straight lines in between.
    Points,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BlockOrder {
    pub id: String,
    pub zone: String,
    pub side: Side,
    /// The limit price for one MWh, in `currency`.
    pub price: Decimal,
    pub currency: OrderCurrency,
    pub start: u32,
    /// The volume in each of the scenario's intervals, from `start` on.
    pub volumes: Vec<Power>,
    pub parent: Option<String>,
    pub group: Option<String>,
    pub spread: Option<String>,
}

/// Returns the zone in which OPCOM and BRM trade: `RO`, or else the first zone.
pub fn home_zone(zones: &[String]) -> &str {
    zones.iter().find(|zone| *zone == ROMANIA).or(zones.first()).map_or(ROMANIA, String::as_str)
}

impl CurveOrder {
    /// Creates a step curve in EUR, at the scenario's resolution.
    pub fn steps(id: String, zone: &str, side: Side, interval: u32, pairs: Vec<(Decimal, Power)>) -> Self {
        let (zone, currency) = (zone.to_owned(), OrderCurrency::Eur);
        Self { id, zone, side, interval, minutes: None, currency, shape: Shape::Steps, pairs }
    }
}

impl BlockOrder {
    /// Creates a block in EUR, with no parent, group or spread.
    pub fn new(id: String, zone: &str, side: Side, price: Decimal, start: u32, volumes: Vec<Power>) -> Self {
        let (zone, currency) = (zone.to_owned(), OrderCurrency::Eur);
        Self { id, zone, side, price, currency, start, volumes, parent: None, group: None, spread: None }
    }
}

impl Shape {
    /// Returns the name of the field that holds the pairs in a scenario file.
    pub const fn name(self) -> &'static str {
        self.into_str()
    }
}
