//! The shared order book: every order taken, and the queues in which the active ones wait.

use std::collections::BTreeMap;

use licita_market::Side;
use licita_market::continuous::Contract;

use crate::order::{BookOrder, OrderKey, Priority};
use crate::ticks::{Tenths, Value};
use crate::{State, Zone};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Book {
    orders: Vec<BookOrder>,
    /// The pools that hold at least one order.
    pools: BTreeMap<PoolKey, Pool>,
    pub accounts: Vec<Account>,
    /// The undo log of a running transaction: each order as it was before each change.
    journal: Option<Vec<(OrderKey, BookOrder)>>,
}

/// What orders must share to meet: the contract, and for blocks the volume too (7.8.11 e–h).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct PoolKey {
    pub contract: Contract,
    block_volume: Tenths,
}

/// Orders that could meet: a queue for each side of each zone that has any.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Pool(BTreeMap<(Side, Zone), BTreeMap<Priority, OrderKey>>);

/// The first order of a zone's queue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Head {
    pub priority: Priority,
    pub zone: Zone,
    pub key: OrderKey,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Account {
    /// The participant's guarantee. Without one, its orders are not limited.
    pub guarantee: Option<Value>,
    /// The part that active orders take up.
    pub reserved: Value,
    /// The part that trades take up.
    pub spent: Value,
}

impl PoolKey {
    pub fn of(order: &BookOrder) -> Self {
        Self { contract: order.contract, block_volume: if order.is_block() { order.remaining } else { 0 } }
    }
}

impl Pool {
    pub fn heads(&self, side: Side) -> impl Iterator<Item = Head> {
        self.0.iter().filter(move |((own, _), _)| *own == side).filter_map(|(&(_, zone), queue)| {
            queue.first_key_value().map(|(&priority, &key)| Head { priority, zone, key })
        })
    }

    pub fn orders(&self) -> impl Iterator<Item = OrderKey> {
        self.0.values().flat_map(|queue| queue.values().copied())
    }
}

impl Book {
    pub fn order(&self, key: OrderKey) -> &BookOrder {
        &self.orders[key.0 as usize]
    }

    pub fn keys(&self) -> impl Iterator<Item = OrderKey> + use<> {
        (0..self.orders.len() as u32).map(OrderKey)
    }

    pub fn pool_of(&self, order: &BookOrder) -> Option<&Pool> {
        self.pools.get(&PoolKey::of(order))
    }

    pub fn pools(&self, contract: Contract) -> impl Iterator<Item = &Pool> {
        let bound = |block_volume| PoolKey { contract, block_volume };
        self.pools.range(bound(0)..=bound(Tenths::MAX)).map(|(_, pool)| pool)
    }

    /// Returns the contracts with active orders, sorted. A block contract appears once for each volume.
    pub fn contracts(&self) -> impl Iterator<Item = Contract> {
        self.pools.keys().map(|key| key.contract)
    }

    pub fn account_of(&mut self, order: &BookOrder) -> Option<&mut Account> {
        self.accounts.get_mut(order.account? as usize)
    }

    /// Adds an order as hibernated, so that it is not yet in the market.
    pub fn add(&mut self, order: BookOrder) -> OrderKey {
        self.orders.push(BookOrder { state: State::Hibernated, ..order });
        OrderKey(self.orders.len() as u32 - 1)
    }

    /// Replaces an order. Every change goes through here, which keeps queues and guarantees in step.
    pub fn put(&mut self, key: OrderKey, new: BookOrder) {
        let old = std::mem::replace(&mut self.orders[key.0 as usize], new);
        if let Some(journal) = &mut self.journal {
            journal.push((key, old));
        }
        if let Some(account) = self.account_of(&new) {
            account.reserved += new.reserved() - old.reserved();
        }
        let place = |order: &BookOrder| {
            (order.state == State::Active).then(|| (PoolKey::of(order), order.priority()))
        };
        let (from, to, queue) = (place(&old), place(&new), (new.side, new.zone));
        if from == to {
            return;
        }
        if let Some((pool, priority)) = to {
            self.pools.entry(pool).or_default().0.entry(queue).or_default().insert(priority, key);
        }
        if let Some((pool, priority)) = from {
            self.dequeue(pool, queue, priority);
        }
    }

    pub fn set_state(&mut self, key: OrderKey, state: State) {
        self.put(key, BookOrder { state, ..*self.order(key) });
    }

    pub fn begin_transaction(&mut self) {
        self.journal = Some(Vec::new());
    }

    pub fn end_transaction(&mut self, is_kept: bool) {
        let journal = self.journal.take().unwrap_or_default();
        if !is_kept {
            for (key, order) in journal.into_iter().rev() {
                self.put(key, order);
            }
        }
    }

    fn dequeue(&mut self, key: PoolKey, queue: (Side, Zone), priority: Priority) {
        let Some(Pool(queues)) = self.pools.get_mut(&key) else { return };
        let Some(orders) = queues.get_mut(&queue) else { return };
        orders.remove(&priority);
        if orders.is_empty() {
            queues.remove(&queue);
        }
        if queues.is_empty() {
            self.pools.remove(&key);
        }
    }
}
