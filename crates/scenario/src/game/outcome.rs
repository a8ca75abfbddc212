//! What a round's clearing gave.

use licita_market::{Energy, Eur, Money, Power, Price};
use serde::{Deserialize, Serialize};

use super::Order;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Outcome {
    /// Whether every clearing that it rests on was proved to be the best.
    pub is_proved: bool,
    /// Each zone's price in each hour, and who set it.
    pub prices: Vec<Vec<(Price<Eur>, PriceSetter)>>,
    /// The flow from the first zone to the second in each hour, if there are two.
    pub flows: Vec<Power>,
    pub seats: Vec<SeatOutcome>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum PriceSetter {
    /// These seats have a step at the price that trades in part.
    Seats(Vec<usize>),
    Buyers,
    /// No step trades in part, so the price lies between two of them.
    Nobody,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SeatOutcome {
    pub bidder: Bidder,
    pub orders: Vec<ClearedOrder>,
    pub accounts: Accounts,
    /// The profit from a bid at cost, with all other bids as they were.
    pub at_cost: Money<Eur>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Bidder {
    Player,
    BuiltIn,
    /// The player sent no bid, so the plant was bid at cost.
    Missing,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ClearedOrder {
    pub order: Order,
    /// What it trades in each of its hours.
    pub traded: Vec<Power>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_paradoxical: bool,
}

/// A seat's money in one round. A figure that is zero is not written, which keeps links short.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Accounts {
    #[serde(skip_serializing_if = "is_zero")]
    pub sold: Energy,
    #[serde(skip_serializing_if = "is_zero")]
    pub sales: Money<Eur>,
    #[serde(skip_serializing_if = "is_zero")]
    pub bought: Energy,
    #[serde(skip_serializing_if = "is_zero")]
    pub purchases: Money<Eur>,
    #[serde(skip_serializing_if = "is_zero")]
    pub running_costs: Money<Eur>,
    #[serde(skip_serializing_if = "is_zero")]
    pub start_costs: Money<Eur>,
    #[serde(skip_serializing_if = "is_zero")]
    pub shortfall_costs: Money<Eur>,
}

fn is_zero<T: Default + PartialEq>(figure: &T) -> bool {
    *figure == T::default()
}

impl Accounts {
    pub fn profit(&self) -> Money<Eur> {
        self.sales - self.purchases - self.running_costs - self.start_costs - self.shortfall_costs
    }
}

impl SeatOutcome {
    /// Returns the profit that counts in the league table. A missed round earns nothing.
    pub fn score(&self) -> Money<Eur> {
        if self.bidder == Bidder::Missing { Money::ZERO } else { self.accounts.profit() }
    }
}

impl ClearedOrder {
    pub fn traded_in(&self, hour: u32) -> Power {
        let offset = hour.checked_sub(self.order.first);
        offset.and_then(|offset| self.traded.get(offset as usize)).copied().unwrap_or_default()
    }
}
