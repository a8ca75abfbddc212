//! A file of continuous orders, with the values that several rules share worked out once.

mod exposure;
mod order;

use std::collections::BTreeMap;

pub use exposure::Exposure;
use licita_market::continuous::draft::{OrderDraft, OrderList};
use licita_market::continuous::{Rulebook, value_at_risk};
use licita_market::description::Description;
use licita_market::{Context, DeliveryDay, Eur, Market, Money};
pub(crate) use order::{Mismatch, SentOrder};

use crate::Guarantees;

/// The only market that takes continuous orders.
pub const MARKET: Market = Market::OpcomContinuous;

pub struct OrderFile<'a> {
    pub name: &'a str,
    pub list: &'a OrderList,
    pub market: &'static Description,
    pub guarantees: Guarantees<'a>,
    /// The orders that count in totals: those whose terms the exchange accepts, leaving the time of entry
    /// aside.
    pub sound: Vec<SoundOrder<'a>>,
    /// The collateral that the active orders of earlier files need.
    pub earlier: Money<Eur>,
}

pub struct SoundOrder<'a> {
    pub draft: &'a OrderDraft,
    pub is_free_of_errors: bool,
}

/// Returns the day on which an order's delivery starts.
pub fn day_of(order: &OrderDraft) -> Option<DeliveryDay> {
    DeliveryDay::containing(order.delivery.value?.start)
}

pub fn rulebook(day: Option<DeliveryDay>, context: &Context) -> Rulebook {
    Rulebook::new(&Description::of(MARKET).limits(day, &context.overrides))
}

impl<'a> OrderFile<'a> {
    /// Prepares a file. `passes` checks each order and tells whether it has no error, or gives `None` to stop.
    pub(crate) fn new(
        name: &'a str,
        list: &'a OrderList,
        guarantees: Guarantees<'a>,
        earlier: Money<Eur>,
        mut passes: impl FnMut(&SentOrder) -> Option<bool>,
    ) -> Self {
        let (mut rulebooks, mut sound) = (BTreeMap::new(), Vec::new());
        for draft in &list.orders {
            let day = day_of(draft);
            let rules = rulebooks.entry(day).or_insert_with(|| rulebook(day, guarantees.context));
            let order = SentOrder::new(draft, list, rules, guarantees.context);
            let Some(is_free_of_errors) = passes(&order) else { break };
            if order.terms.faults(rules, None).next().is_none() {
                sound.push(SoundOrder { draft, is_free_of_errors });
            }
        }
        Self { name, list, market: Description::of(MARKET), guarantees, sound, earlier }
    }

    pub const fn context(&self) -> &'a Context {
        self.guarantees.context
    }

    /// Whether some order names its contract only by the exchange's number, which gives no delivery time.
    pub(crate) fn lacks_deliveries(&self) -> bool {
        self.list.orders.iter().any(|order| order.has_contract_number && order.delivery.value.is_none())
    }
}

impl SoundOrder<'_> {
    /// Returns the collateral that the order needs, or `None` if it needs none. A hibernated order needs none
    /// until it is activated.
    pub(crate) fn value(&self) -> Option<Money<Eur>> {
        let terms = Some(self.draft.terms()).filter(|_| !self.draft.is_hibernated)?;
        Some(value_at_risk(terms.side?, terms.contract()?, terms.price?, terms.volume?))
            .filter(|value| !value.is_zero())
    }
}
