//! A session of continuous trading as its file has it: events in order, valid or not.
//!
//! `docs/intraday.md` says what each field means.

use jiff::Timestamp;
use licita_findings::{Message, Rule};
pub use licita_market::continuous::{BasketRestriction, Delivery, Execution, Order};
use licita_market::{Eur, Money, Power, Price};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Session {
    pub title: Option<String>,
    pub zones: Vec<String>,
    /// How long before delivery a contract closes, if not the procedure's 60 minutes.
    pub gate_minutes: Option<u32>,
    pub events: Vec<Result<Event, Unreadable>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Event {
    pub at: Timestamp,
    pub action: Action,
    /// The author's own words, shown beside it.
    pub note: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Action {
    Order(Order),
    Basket {
        restriction: BasketRestriction,
        orders: Vec<Result<Order, Unreadable>>,
    },
    Modify {
        id: String,
        price: Option<Price<Eur>>,
        volume: Option<Power>,
    },
    Cancel(String),
    Hibernate(String),
    Activate(String),
    /// Without a start or an end, it is open at that end.
    Capacity {
        from: String,
        to: String,
        mw: Power,
        start: Option<Timestamp>,
        end: Option<Timestamp>,
    },
    Guarantee {
        participant: String,
        eur: Money<Eur>,
    },
    /// `false` resumes trading.
    Halt(bool),
    Isolate(String),
    Couple(String),
}

/// An event, or an order of a basket, that could not be read. It is refused in its turn, and saved as it was.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Unreadable {
    /// The orders that it seems to name.
    pub ids: Vec<String>,
    pub rule: Rule,
    pub problem: Message,
    /// Its JSON.
    pub source: String,
}
