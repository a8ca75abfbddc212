//! The first release's types for converted orders. Conversions use `Offer` instead.

use std::collections::BTreeMap;

use licita_market::{Decimal, DeliveryDay, Market, Power, Price, Resolution, Side};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Orders {
    pub market: Market,
    pub day: DeliveryDay,
    pub sender: Option<String>,
    pub curves: BTreeMap<Slot, Curve>,
    pub blocks: Vec<BlockOrder>,
}

/// The resolution, side and interval for which a participant can have one curve.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Slot {
    pub resolution: Resolution,
    /// The side of a step curve. A curve of points has none, since its signs give the side.
    pub side: Option<Side>,
    /// The interval's number, counted from 1.
    pub interval: u32,
}

/// A curve: either steps from the first MW to the last, or signed totals by rising price.
pub type Curve = Vec<(Price, Power)>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BlockOrder {
    pub name: String,
    pub side: Side,
    pub resolution: Resolution,
    pub price: Price,
    /// The unsigned volume in each interval that has one. Empty where the period is known only by name.
    pub volumes: BTreeMap<u32, Power>,
    /// The period's name in OPCOM's system, and the one quantity over it.
    pub period: Option<(String, Power)>,
    /// The id of the parent block or, in a spread, of the other leg.
    pub parent: Option<String>,
    pub group: Option<String>,
    pub is_spread: bool,
    pub acceptance_ratio: Decimal,
}

impl BlockOrder {
    /// Returns the first interval, last interval and quantity of each run without a gap or a change.
    pub fn runs(&self) -> Vec<(u32, u32, Power)> {
        let mut runs: Vec<(u32, u32, Power)> = Vec::new();
        for (&interval, &volume) in &self.volumes {
            match runs.last_mut() {
                Some((_, last, size)) if *last + 1 == interval && *size == volume => *last = interval,
                _ => runs.push((interval, interval, volume)),
            }
        }
        runs
    }
}
