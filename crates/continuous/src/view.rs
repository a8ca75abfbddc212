//! Read-only views of the exchange.

use jiff::Timestamp;
use licita_market::continuous::{Contract, Delivery, Execution, Rulebook};
use licita_market::{Eur, Money, Power, Price, Side};

use crate::ticks::{money, power};
use crate::{Exchange, OrderKey, State, Zone};

/// An order as its owner sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OrderView<'a> {
    pub id: &'a str,
    pub participant: Option<&'a str>,
    pub zone: &'a str,
    pub side: Side,
    pub contract: Contract,
    pub execution: Option<Execution>,
    pub peak: Option<Power>,
    pub state: State,
    pub price: Price<Eur>,
    pub remaining: Power,
    pub traded: Power,
}

/// An active order as a zone sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Offered {
    pub order: OrderKey,
    /// What the order shows in its own zone.
    pub shown: Power,
    /// The part of that which capacity lets through, after the orders ahead of it.
    pub reachable: Power,
}

/// A participant's guarantee, and how much of it orders and trades take up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UsedGuarantee<'a> {
    pub participant: &'a str,
    pub guarantee: Money<Eur>,
    pub used: Money<Eur>,
}

impl Exchange {
    pub const fn rules(&self) -> &Rulebook {
        &self.rules
    }

    pub const fn clock(&self) -> Timestamp {
        self.clock
    }

    pub const fn is_halted(&self) -> bool {
        self.is_halted
    }

    pub fn is_isolated(&self, zone: Zone) -> bool {
        self.grid.isolated.contains(&zone)
    }

    pub fn zone(&self, name: &str) -> Option<Zone> {
        self.zones.iter().position(|known| known == name)?.try_into().ok().map(Zone)
    }

    pub fn zone_name(&self, zone: Zone) -> &str {
        self.zones.get(usize::from(zone.0)).map_or("", String::as_str)
    }

    pub fn key(&self, id: &str) -> Option<OrderKey> {
        self.ids.number(id).map(OrderKey)
    }

    /// Returns every order that was taken, whatever became of it.
    pub fn orders(&self) -> impl Iterator<Item = OrderView<'_>> {
        self.book.keys().map(|key| self.order(key))
    }

    /// Returns an order by its key, which must come from this exchange.
    pub fn order(&self, key: OrderKey) -> OrderView<'_> {
        let order = self.book.order(key);
        OrderView {
            id: self.ids.name(key.0),
            participant: order.account.map(|account| self.participants.name(account)),
            zone: self.zone_name(order.zone),
            side: order.side,
            contract: order.contract,
            execution: order.execution,
            peak: order.iceberg.map(|iceberg| power(iceberg.peak)),
            state: order.state,
            price: order.price.price(),
            remaining: power(order.remaining),
            traded: power(order.traded),
        }
    }

    /// Returns one side of a contract's book, best first, as a zone sees it (7.2.3).
    pub fn depth(&self, contract: Contract, side: Side, zone: Zone) -> Vec<Offered> {
        let keys = self.book.pools(contract).flat_map(|pool| pool.orders());
        let mut keys: Vec<_> = keys.filter(|&key| self.book.order(key).side == side).collect();
        keys.sort_by_key(|&key| self.book.order(key).priority());
        let delivery = contract.delivery();
        let mut grid = self.grid.excerpt(delivery);
        let offer = |key| {
            let order = self.book.order(key);
            let (from, to) = if side == Side::Sell { (order.zone, zone) } else { (zone, order.zone) };
            let mut reachable = grid.transferable(from, to, delivery, order.shown);
            // A block is taken by itself, so those ahead of it use none of its capacity.
            if !order.is_block() {
                grid.allocate(from, to, delivery, reachable);
            } else if reachable < order.shown {
                reachable = 0;
            }
            Offered { order: key, shown: power(order.shown), reachable: power(reachable) }
        };
        keys.into_iter().map(offer).collect()
    }

    /// Returns the capacity left throughout a delivery, in both directions of every border that was set.
    pub fn capacities(&self, delivery: Delivery) -> impl Iterator<Item = (Zone, Zone, Power)> + use<> {
        self.grid.left(delivery).into_iter().map(|((from, to), left)| (from, to, power(left)))
    }

    /// Returns the guarantee and its use, for each participant that has one.
    pub fn used_guarantees(&self) -> impl Iterator<Item = UsedGuarantee<'_>> {
        (0..).zip(&self.book.accounts).filter_map(|(number, account)| {
            Some(UsedGuarantee {
                participant: self.participants.name(number),
                guarantee: money(account.guarantee?),
                used: money(account.reserved + account.spent),
            })
        })
    }
}
