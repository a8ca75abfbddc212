//! An auction's order book and network, with names resolved and every price in EUR.
//!
//! Zones, intervals and blocks are referred to by their index, counted from 0. A book comes from a
//! scenario that has been validated: its indices are in range and its links hold no cycle.

mod chart;
mod explanation;
mod outcome;

use std::ops::Range;

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};

pub use self::chart::{CurveChart, CurvePoint, SummedCurve};
pub use self::explanation::{BlockReason, BlockSurplus, Forced, ForcedClearing, PriceCause, PriceChange};
pub use self::outcome::{BlockStatus, Certificate, ClearingStatus, Outcome, PriceMark};
use crate::{Energy, Eur, Power, Price, Resolution, Side};

#[derive(Clone, Debug, PartialEq)]
pub struct OrderBook {
    pub kind: AuctionKind,
    /// The finest resolution, in which intervals are counted.
    pub resolution: Resolution,
    pub intervals: usize,
    pub price_range: PriceRange,
    /// The second-auction thresholds, from which prices are declared where nothing trades.
    pub thresholds: Option<PriceRange>,
    pub zones: Vec<String>,
    pub lines: Vec<Line>,
    pub flow_based_zones: Vec<usize>,
    pub constraints: Vec<Constraint>,
    pub curves: Vec<Curve>,
    pub blocks: Vec<Block>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
#[serde(rename_all = "kebab-case")]
pub enum AuctionKind {
    #[default]
    DayAhead,
    /// An intraday auction, which sets no price where nothing trades.
    Intraday,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PriceRange {
    pub low: Price<Eur>,
    pub high: Price<Eur>,
}

/// The transmission capacity from one zone to another.
#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub from: usize,
    pub to: usize,
    /// The capacity in each interval.
    pub capacity: Vec<Power>,
}

/// A flow-based limit in one interval: Σ factor × the zone's flow-based export ≤ `ram`.
#[derive(Clone, Debug, PartialEq)]
pub struct Constraint {
    pub name: String,
    pub interval: usize,
    pub factors: Vec<(usize, Decimal)>,
    pub ram: Power,
}

/// A divisible order. It takes one MW value in all its intervals and is judged on their mean price.
#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    pub id: String,
    pub zone: usize,
    pub side: Side,
    pub intervals: Range<usize>,
    /// The segments in the order in which they fill. None is empty.
    pub segments: Vec<Segment>,
}

/// A piece of a curve whose limit price runs from `first` to `last` as it fills. In a step they are equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Segment {
    pub first: Price<Eur>,
    pub last: Price<Eur>,
    pub volume: Power,
}

/// An all-or-nothing order.
#[derive(Clone, Debug, PartialEq)]
pub struct Block {
    pub id: String,
    pub zone: usize,
    pub side: Side,
    pub price: Price<Eur>,
    pub start: usize,
    pub volumes: Vec<Power>,
    pub parent: Option<usize>,
    /// The block's exclusive group. At most one block of a group is accepted.
    pub group: Option<String>,
    /// The other leg of a spread.
    pub partner: Option<usize>,
}

impl OrderBook {
    /// Returns the energy of this power held for one interval.
    pub fn energy(&self, power: Power) -> Energy {
        power.over_quarters(self.resolution.quarters())
    }

    /// Returns the children of each block: the blocks that name it as their parent.
    pub fn children(&self) -> Vec<Vec<usize>> {
        let mut children = vec![Vec::new(); self.blocks.len()];
        for (child, block) in self.blocks.iter().enumerate() {
            if let Some(siblings) = block.parent.and_then(|parent| children.get_mut(parent)) {
                siblings.push(child);
            }
        }
        children
    }
}

impl PriceRange {
    pub fn contains(self, price: Price<Eur>) -> bool {
        self.low <= price && price <= self.high
    }

    pub fn clip(self, price: Price<Eur>) -> Price<Eur> {
        price.max(self.low).min(self.high)
    }
}

impl Curve {
    pub fn covers(&self, zone: usize, interval: usize) -> bool {
        self.zone == zone && self.intervals.contains(&interval)
    }
}

impl Block {
    /// Returns each interval in which the block has volume, with that volume.
    pub fn deliveries(&self) -> impl Iterator<Item = (usize, Power)> + '_ {
        (self.start..).zip(self.volumes.iter().copied()).filter(|(_, volume)| !volume.is_zero())
    }

    pub fn volume_in(&self, interval: usize) -> Power {
        let offset = interval.checked_sub(self.start);
        offset.and_then(|offset| self.volumes.get(offset)).copied().unwrap_or_default()
    }
}

impl AuctionKind {
    pub const ALL: [Self; 2] = [Self::DayAhead, Self::Intraday];

    pub const fn name(self) -> &'static str {
        self.into_str()
    }
}
