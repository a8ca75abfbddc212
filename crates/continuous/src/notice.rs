//! The exchange's answers to commands: notices and refusals.

use jiff::Timestamp;
use licita_market::continuous::{Contract, Fault};
use licita_market::{Eur, Money, Power, Price, Side};

use crate::{OrderKey, Route, State, Zone};

/// Something that a command, or the passing of time, brought about.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Notice {
    Traded(Trade),
    /// An order, or what is left of it, joined the book.
    Rested {
        order: OrderKey,
        price: Price<Eur>,
        volume: Power,
        obstacle: Option<Obstacle>,
    },
    /// An iceberg showed its next slice, behind the orders already at that price.
    Replenished {
        order: OrderKey,
        price: Price<Eur>,
        volume: Power,
    },
    /// The unfilled part of an immediate-or-cancel order was cancelled.
    RestCancelled {
        order: OrderKey,
        volume: Power,
    },
    /// A fill-or-kill order was killed, because only `available` could have traded.
    Killed {
        order: OrderKey,
        volume: Power,
        available: Power,
    },
    /// An order was killed because another order of its linked basket was.
    KilledWith {
        order: OrderKey,
        culprit: OrderKey,
    },
    /// The guarantee did not cover an order, so it was hibernated, or in a linked basket killed (7.6.6).
    Uncovered {
        order: OrderKey,
        value: Money<Eur>,
        available: Money<Eur>,
        state: State,
    },
    /// An order was hibernated by its owner, or by a halt.
    Hibernated {
        order: OrderKey,
        is_halt: bool,
    },
    Cancelled {
        order: OrderKey,
        volume: Power,
    },
    Expired {
        order: OrderKey,
        at: Timestamp,
        volume: Power,
        is_closure: bool,
    },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Trade {
    pub contract: Contract,
    pub buy: Party,
    pub sell: Party,
    pub price: Price<Eur>,
    pub volume: Power,
    pub cause: Cause,
    /// The paths that the power takes between zones. A trade within one zone has none.
    pub routes: Vec<Route>,
    /// Whether both orders would have traded more, had there been capacity.
    pub is_congested: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Party {
    pub order: OrderKey,
    pub zone: Zone,
    /// The order's own price at the time.
    pub limit: Price<Eur>,
}

/// What set a trade's price.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// An order of this side came in, and took the resting order's price (7.8.11 d).
    Incoming(Side),
    /// Capacity rose, and the price is the mean of the auction's last pair (7.8.13).
    Auction { last_buy: Price<Eur>, last_sell: Price<Eur> },
}

/// Why an order rests although its price meets another's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    Capacity { other: OrderKey },
    BlockVolume { other: OrderKey, volume: Power },
}

/// A command, or one order of a basket, that was not carried out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal {
    /// The order, if the command names one.
    pub id: Option<String>,
    pub reason: Reason,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reason {
    Fault(Fault),
    /// The command is dated before one that was carried out.
    OutOfOrder {
        clock: Timestamp,
    },
    Halted,
    UnknownZone(String),
    DuplicateId,
    UnknownOrder,
    /// The order is in a state to which the command does not apply.
    WrongState(State),
    /// A linked basket takes only active fill-or-kill orders.
    NotLinkable,
    /// Another order of its basket was refused.
    BasketRefused {
        culprit: String,
    },
    BorderWithItself,
    InvalidCapacity {
        capacity: Power,
        most: Power,
    },
    InvalidPeriod,
    NegativeGuarantee,
}

impl Trade {
    pub const fn party(&self, side: Side) -> Party {
        match side {
            Side::Buy => self.buy,
            Side::Sell => self.sell,
        }
    }
}
