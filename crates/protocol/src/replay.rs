//! The result of a session of continuous trading, and a trader's view of it at one moment.

use jiff::Timestamp;
use licita_findings::{Message, Rule, msg};
pub use licita_market::continuous::{Contract, OrderState, Product};
use licita_market::continuous::{Delivery, Execution};
use licita_market::time::ClockSpan;
use licita_market::{Energy, Eur, Money, Power, Price, Side};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ReplayResult {
    pub steps: Vec<Step>,
    pub trades: Vec<Trade>,
    /// Every order that was accepted, in its state after the last event.
    pub orders: Vec<OrderRow>,
    /// The turnover of each contract that traded.
    pub turnover: Vec<Turnover>,
}

/// One event and all that followed from it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Step {
    /// The event's index in the session, from 0, or `None` for time that passes after an event.
    pub event: Option<usize>,
    pub at: Option<Timestamp>,
    /// A description of what the event asked for.
    pub heading: Message,
    pub note: Option<String>,
    pub effects: Vec<Effect>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Effect {
    Traded {
        what: Message,
        why: Vec<Message>,
    },
    Refused(Refused),
    /// Anything else that became of an order.
    Noted(Message),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Refused {
    /// The order, if the event names one.
    pub id: Option<String>,
    pub rule: Rule,
    pub message: Message,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Trade {
    /// The trade's number, counted from 1.
    pub number: u32,
    pub event: usize,
    pub at: Timestamp,
    pub contract: Contract,
    /// The contract's short name at the time.
    pub name: String,
    pub buy: Party,
    pub sell: Party,
    pub price: Price<Eur>,
    pub volume: Power,
    /// The side of the incoming order, or `None` in an auction.
    pub aggressor: Option<Side>,
    /// The routes that the energy takes between zones. A trade within one zone has none.
    pub routes: Vec<Route>,
    pub why: Vec<Message>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Party {
    pub order: String,
    pub participant: Option<String>,
    pub zone: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Route {
    /// The zones on the route, from the seller's to the buyer's.
    pub zones: Vec<String>,
    pub delivery: Delivery,
    pub volume: Power,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct OrderRow {
    pub party: Party,
    pub side: Side,
    pub contract: Contract,
    pub name: String,
    pub state: OrderState,
    pub price: Price<Eur>,
    pub remaining: Power,
    pub traded: Power,
    pub execution: Option<Execution>,
    pub peak: Option<Power>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Turnover {
    pub contract: Contract,
    pub trades: u32,
    pub energy: Energy,
    /// The volume-weighted mean price, rounded to the cent.
    pub mean: Price<Eur>,
    pub low: Price<Eur>,
    pub high: Price<Eur>,
    pub last: Price<Eur>,
}

/// The moment, zone and contract to show. A field that is not set is chosen to show the latest activity.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Viewpoint {
    /// The number of events that have happened. The default is all of them.
    pub step: Option<usize>,
    /// The time to show, after the last of those events.
    pub at: Option<Timestamp>,
    pub zone: Option<String>,
    pub contract: Option<Contract>,
}

/// A trader's screen. Its lists hold the latest entries, oldest first.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Screen {
    pub step: usize,
    pub now: Timestamp,
    pub zone: String,
    pub is_halted: bool,
    pub isolated: Vec<String>,
    /// The selected contract, to which the ladder, the prices and the capacities belong.
    pub contract: ContractRow,
    /// The contracts that are open or have traded.
    pub contracts: Vec<ContractRow>,
    /// The bids, best first.
    pub bids: Vec<Level>,
    pub asks: Vec<Level>,
    pub prices: Vec<PricePoint>,
    pub capacities: Vec<CapacityLeft>,
    pub guarantees: Vec<GuaranteeUse>,
    /// The live orders.
    pub orders: Vec<OrderRow>,
    pub trades: Vec<Trade>,
    pub steps: Vec<Step>,
}

impl Screen {
    /// The most rows in each list, which is more than a screen can show.
    #[doc(hidden)]
    pub const MOST_ROWS: usize = 200;
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ContractRow {
    pub contract: Contract,
    pub name: String,
    pub clock: ClockSpan,
    pub is_open: bool,
    pub closes: Timestamp,
    /// The best bid that the zone can reach.
    pub bid: Option<Price<Eur>>,
    pub ask: Option<Price<Eur>>,
    pub turnover: Option<Turnover>,
}

/// One price of a ladder, as a zone sees it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Level {
    pub price: Price<Eur>,
    pub volume: Power,
    /// The volume at this price and all better ones.
    pub total: Power,
    /// The volume that other zones see, and that is hidden from this one for lack of capacity.
    pub out_of_reach: Power,
    /// The first orders in the queue, in order of priority.
    pub orders: Vec<Queued>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Queued {
    pub id: String,
    pub zone: String,
    pub shown: Power,
    pub is_reachable: bool,
    pub is_iceberg: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PricePoint {
    pub at: Timestamp,
    pub price: Price<Eur>,
    pub volume: Power,
    pub is_auction: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CapacityLeft {
    pub from: String,
    pub to: String,
    pub left: Power,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct GuaranteeUse {
    pub participant: String,
    pub guarantee: Money<Eur>,
    pub used: Money<Eur>,
}

impl ReplayResult {
    /// Returns every refusal, with the step in which it happened.
    pub fn refusals(&self) -> impl Iterator<Item = (&Step, &Refused)> {
        self.steps.iter().flat_map(|step| step.refusals().map(move |refused| (step, refused)))
    }
}

impl Refused {
    pub fn describe(&self) -> Message {
        let (rule, reason) = (self.rule.name(), self.message.clone());
        match &self.id {
            Some(id) => msg!("refused-order", id = id, rule = rule, reason = reason),
            None => msg!("refused", rule = rule, reason = reason),
        }
    }
}

impl Step {
    pub fn refusals(&self) -> impl Iterator<Item = &Refused> {
        self.effects.iter().filter_map(|effect| match effect {
            Effect::Refused(refused) => Some(refused),
            _ => None,
        })
    }
}
