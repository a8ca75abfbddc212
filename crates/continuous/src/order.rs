//! An order that the exchange has taken.

use licita_market::Side;
use licita_market::continuous::{Contract, Execution, Product};

use crate::ticks::{Cents, Nanos, Tenths, Value};
use crate::{State, Zone};

/// An order's index, from 0, in the sequence in which the exchange took them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct OrderKey(pub(crate) u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BookOrder {
    pub contract: Contract,
    pub zone: Zone,
    pub side: Side,
    pub account: Option<u32>,
    pub execution: Option<Execution>,
    pub iceberg: Option<Iceberg>,
    /// The end of its validity, or its contract's closure if that is sooner.
    pub deadline: Nanos,
    pub state: State,
    pub price: Cents,
    pub remaining: Tenths,
    /// The visible volume: all that remains, unless the order is an iceberg.
    pub shown: Tenths,
    pub traded: Tenths,
    /// Its turn among orders of the same price: a time stamp that never ties.
    pub turn: i64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Iceberg {
    pub peak: Tenths,
    pub delta: Cents,
}

/// An order's rank by price, then time (7.8.7). The best order of either side sorts first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Priority(i64);

/// The turn fills the low bits of a priority, and the price the rest, so that one comparison orders both.
const TURN_BITS: u32 = 40;

impl Priority {
    /// Whether this price meets that of an order on the other side.
    pub const fn crosses(self, other: Self) -> bool {
        (self.0 >> TURN_BITS) + (other.0 >> TURN_BITS) <= 0
    }
}

impl BookOrder {
    pub const fn priority(&self) -> Priority {
        let rank = if matches!(self.side, Side::Buy) { -self.price.0 } else { self.price.0 };
        Priority((rank as i64) << TURN_BITS | self.turn)
    }

    pub fn is_block(&self) -> bool {
        self.contract.product() == Product::Block
    }

    pub fn slice(&self) -> Tenths {
        self.iceberg.map_or(self.remaining, |iceberg| iceberg.peak.min(self.remaining))
    }

    /// Returns what an incoming order offers at its present price. That includes hidden volume (7.4.8),
    /// unless later slices have another price.
    pub fn on_offer(&self) -> Tenths {
        if self.iceberg.is_some_and(|iceberg| iceberg.delta.0 != 0) { self.shown } else { self.remaining }
    }

    /// Returns what the owner would pay for this volume at this price, or zero where it would collect.
    pub fn cost(&self, price: Cents, volume: Tenths) -> Value {
        let paid = if self.side == Side::Buy { price.0 } else { -price.0 };
        Value::from(paid.max(0)) * Value::from(volume) * Value::from(self.contract.quarters())
    }

    /// Returns the part of its owner's guarantee that the untraded volume takes up: none unless it is active.
    pub fn reserved(&self) -> Value {
        if self.state == State::Active { self.cost(self.price, self.remaining) } else { 0 }
    }
}
