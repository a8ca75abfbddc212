//! The first release's own types for the orders that it converted. Conversions work on `Offer`.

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

/// What a participant can have one curve for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Slot {
    pub resolution: Resolution,
    /// The side of steps. Points have none: their sign is their side.
    pub side: Option<Side>,
    /// From 1.
    pub interval: u32,
}

/// Steps from the first MW to the last; or signed totals by rising price.
pub type Curve = Vec<(Price, Power)>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BlockOrder {
    pub name: String,
    pub side: Side,
    pub resolution: Resolution,
    pub price: Price,
    /// By interval, without sign or zeros. Empty where the period is known only by name.
    pub volumes: BTreeMap<u32, Power>,
    /// The period's name in OPCOM's system, and the one quantity over it.
    pub period: Option<(String, Power)>,
    /// For a spread, the other block of the pair.
    pub parent: Option<String>,
    pub group: Option<String>,
    pub is_spread: bool,
    pub acceptance_ratio: Decimal,
}

impl BlockOrder {
    /// First interval, last interval and quantity of each stretch without a gap or a change.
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
