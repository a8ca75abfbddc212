//! A session of continuous trading as its file has it: events in order, valid or not.
//!
//! `docs/reference/intraday.md` says what each field means.

use jiff::Timestamp;
use licita_findings::{Message, Rule, msg};
pub use licita_market::continuous::{BasketRestriction, Delivery, Execution, Order};
use licita_market::{Eur, Money, Power, Price};
use serde::{Deserialize, Serialize};

const MOST_ZONES: usize = 100;
/// The longest lead time of a gate. With more, a day's first hour would close before it opens.
const MOST_GATE_MINUTES: u32 = 9 * 60;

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
    /// The author's comment, which is shown beside the event.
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
    /// Sets the capacity from one zone to another. A missing start or end leaves the period open there.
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
    /// Halts trading, or resumes it for `false`.
    Halt(bool),
    Isolate(String),
    Couple(String),
}

/// An event, or an order of a basket, that could not be read. It is refused in its turn, and saved as it was.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Unreadable {
    /// The ids of the orders that it seems to name.
    pub ids: Vec<String>,
    pub rule: Rule,
    pub problem: Message,
    /// The original JSON text.
    pub source: String,
}

impl Session {
    /// Checks the zones and the gate, and fails if no event could be played with them.
    pub fn verify_head(&self) -> Result<(), Message> {
        let field_error =
            |path: &str, problem: Message| Err(msg!("json-field", path = path, problem = problem));
        if !(1..=MOST_ZONES).contains(&self.zones.len()) {
            return field_error("zones", msg!("session-zone-count", most = MOST_ZONES));
        }
        for (index, zone) in self.zones.iter().enumerate() {
            if zone.trim().is_empty() {
                return field_error(&format!("zones[{index}]"), msg!("session-empty-name"));
            }
            if self.zones[..index].contains(zone) {
                return field_error(&format!("zones[{index}]"), msg!("json-repeated"));
            }
        }
        if self.gate_minutes > Some(MOST_GATE_MINUTES) {
            return field_error("gate_minutes", msg!("session-gate-minutes", most = MOST_GATE_MINUTES));
        }
        Ok(())
    }

    /// Returns an id such as `o7` that no order in the session or in `others` has.
    pub fn free_id(&self, others: &[Order]) -> String {
        let orders = self.events.iter().flatten().flat_map(|event| event.action.orders()).chain(others);
        let numbers = orders.filter_map(|order| order.id.strip_prefix('o')?.parse::<u32>().ok());
        format!("o{}", u64::from(numbers.max().unwrap_or(0)) + 1)
    }
}

impl Action {
    /// Returns the orders that the action enters.
    pub fn orders(&self) -> Vec<&Order> {
        match self {
            Self::Order(order) => vec![order],
            Self::Basket { orders, .. } => orders.iter().flatten().collect(),
            _ => Vec::new(),
        }
    }
}
