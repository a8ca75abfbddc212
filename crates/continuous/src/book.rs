//! The shared order book: every order taken, and the queues in which the active ones wait.

use std::collections::BTreeMap;

use licita_market::Side;
use licita_market::continuous::Contract;

use crate::standing::{OrderKey, Priority, Standing};
use crate::ticks::{Tenths, Value};
use crate::{State, Zone};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Book {
    orders: Vec<Standing>,
    /// Only those that hold an order.
    pools: BTreeMap<PoolKey, Pool>,
    pub accounts: Vec<Account>,
    /// While a trial runs: each order as it was before each change.
    journal: Option<Vec<(OrderKey, Standing)>>,
}

/// Orders can meet only within a contract, and blocks only if their volumes are equal too (7.8.11 e–h).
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
    /// Without one, orders are not held against a guarantee.
    pub guarantee: Option<Value>,
    /// By active orders.
    pub reserved: Value,
    /// By trades.
    pub spent: Value,
}

impl PoolKey {
    pub fn of(order: &Standing) -> Self {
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
    pub fn order(&self, key: OrderKey) -> &Standing {
        &self.orders[key.0 as usize]
    }

    pub fn keys(&self) -> impl Iterator<Item = OrderKey> + use<> {
        (0..self.orders.len() as u32).map(OrderKey)
    }

    pub fn pool_of(&self, order: &Standing) -> Option<&Pool> {
        self.pools.get(&PoolKey::of(order))
    }

    pub fn pools(&self, contract: Contract) -> impl Iterator<Item = &Pool> {
        let bound = |block_volume| PoolKey { contract, block_volume };
        self.pools.range(bound(0)..=bound(Tenths::MAX)).map(|(_, pool)| pool)
    }

    /// In order, a block contract once for each volume.
    pub fn contracts(&self) -> impl Iterator<Item = Contract> {
        self.pools.keys().map(|key| key.contract)
    }

    pub fn account_of(&mut self, order: &Standing) -> Option<&mut Account> {
        self.accounts.get_mut(order.account? as usize)
    }

    /// A new order starts out of the market.
    pub fn add(&mut self, order: Standing) -> OrderKey {
        self.orders.push(Standing { state: State::Hibernated, ..order });
        OrderKey(self.orders.len() as u32 - 1)
    }

    /// The one way in which an order changes, which keeps queues and guarantees in step with it.
    pub fn put(&mut self, key: OrderKey, new: Standing) {
        let old = std::mem::replace(&mut self.orders[key.0 as usize], new);
        if let Some(journal) = &mut self.journal {
            journal.push((key, old));
        }
        if let Some(account) = self.account_of(&new) {
            account.reserved += new.reserved() - old.reserved();
        }
        let seat =
            |order: &Standing| (order.state == State::Active).then(|| (PoolKey::of(order), order.priority()));
        let (from, to, queue) = (seat(&old), seat(&new), (new.side, new.zone));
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
        self.put(key, Standing { state, ..*self.order(key) });
    }

    pub fn begin_trial(&mut self) {
        self.journal = Some(Vec::new());
    }

    pub fn end_trial(&mut self, is_kept: bool) {
        let journal = self.journal.take().filter(|_| !is_kept);
        for (key, order) in journal.into_iter().flatten().rev() {
            self.put(key, order);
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
