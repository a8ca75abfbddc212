//! Matches an incoming order against the resting ones (7.8.11).

use licita_market::Side;
use licita_market::continuous::Execution;

use crate::book::Head;
use crate::exchange::{CAPACITIES_IN_A_STEP, STEPS_IN_A_TRADE};
use crate::order::BookOrder;
use crate::ticks::{Cents, Tenths, money, power, tenths};
use crate::{Cause, Exchange, Notice, Obstacle, OrderKey, Party, State, Trade};

/// Two orders that can trade, and how much.
#[derive(Clone, Copy)]
pub struct Match {
    pub buy: OrderKey,
    pub sell: OrderKey,
    pub volume: Tenths,
    pub is_congested: bool,
}

impl Exchange {
    /// Lets a hibernated order into the market, as a new one.
    pub(crate) fn release(&mut self, key: OrderKey) {
        if let Some(notice) = self.uncovered(key, State::Hibernated) {
            return self.notices.push(notice);
        }
        let execution = self.book.order(key).execution;
        if execution == Some(Execution::FillOrKill) {
            return self.fill_or_kill(&[key]);
        }
        self.sweep(key);
        let order = *self.book.order(key);
        if order.state == State::Filled {
            return;
        }
        let volume = power(order.remaining);
        if execution == Some(Execution::ImmediateOrCancel) {
            self.book.set_state(key, State::Killed);
            self.notices.push(Notice::RestCancelled { order: key, volume });
        } else {
            self.book.set_state(key, State::Active);
            let (price, obstacle) = (order.price.price(), self.obstacle(&order));
            self.notices.push(Notice::Rested { order: key, price, volume, obstacle });
        }
    }

    /// Trades every one of these orders in full, or else leaves the book and the capacities as they were.
    pub(crate) fn fill_or_kill(&mut self, keys: &[OrderKey]) {
        let first_notice = self.notices.len();
        self.book.begin_transaction();
        let failure = keys.iter().find_map(|&key| Some((key, self.try_to_fill(key)?)));
        self.book.end_transaction(failure.is_none());
        let Some((culprit, failure)) = failure else { return };
        for notice in self.notices.split_off(first_notice).iter().rev() {
            if let Notice::Traded(trade) = notice {
                trade.routes.iter().for_each(|route| self.grid.release(route));
                self.charge(trade, -1);
            }
        }
        for &key in keys {
            self.book.set_state(key, State::Killed);
            self.notices.push(if key == culprit {
                failure.clone()
            } else {
                Notice::KilledWith { order: key, culprit }
            });
        }
    }

    /// Tries to trade an order in full. If that fails, returns the notice that says why.
    fn try_to_fill(&mut self, key: OrderKey) -> Option<Notice> {
        self.uncovered(key, State::Killed).or_else(|| {
            self.sweep(key);
            let order = self.book.order(key);
            let (volume, available) = (power(order.remaining + order.traded), power(order.traded));
            (order.state != State::Filled).then_some(Notice::Killed { order: key, volume, available })
        })
    }

    /// Returns a notice if the order would cost more than is left of its owner's guarantee.
    fn uncovered(&self, key: OrderKey, state: State) -> Option<Notice> {
        let order = self.book.order(key);
        let account = self.book.accounts.get(order.account? as usize)?;
        let available = account.guarantee? - account.reserved - account.spent;
        let value = order.cost(order.price, order.remaining);
        (value > available.max(0)).then(|| Notice::Uncovered {
            order: key,
            value: money(value),
            available: money(available),
            state,
        })
    }

    /// Trades an incoming order, which is not yet in a queue, for as long as it finds a match.
    fn sweep(&mut self, key: OrderKey) {
        let order = *self.book.order(key);
        self.last_turn += 1;
        self.book.put(key, BookOrder { shown: order.slice(), turn: self.last_turn, ..order });
        while self.book.order(key).remaining > 0
            && let Some(found) = self.best_match(key, self.book.order(key).on_offer())
        {
            let resting = if found.buy == key { found.sell } else { found.buy };
            self.trade(found, self.book.order(resting).price, Cause::Incoming(order.side));
        }
    }

    /// Finds the first opposite order, by price and then time, that crosses this one and is within reach.
    pub(crate) fn best_match(&mut self, key: OrderKey, offered: Tenths) -> Option<Match> {
        let order = self.book.order(key);
        let pool = self.book.pool_of(order).filter(|_| !self.is_exhausted())?;
        let mut passed: Option<Head> = None;
        loop {
            let heads = pool.heads(order.side.opposite()).filter(|&head| Some(head) > passed);
            let head = heads.min().filter(|head| head.priority.crosses(order.priority()))?;
            let wanted = offered.min(self.book.order(head.key).shown);
            let ((buy, to), (sell, from)) = match order.side {
                Side::Buy => ((key, order.zone), (head.key, head.zone)),
                Side::Sell => ((head.key, head.zone), (key, order.zone)),
            };
            if from != to {
                let searched = self.grid.size(order.contract.delivery());
                self.steps = self.steps.saturating_add(1 + searched / CAPACITIES_IN_A_STEP);
            }
            let volume = self.grid.transferable(from, to, order.contract.delivery(), wanted);
            if volume == wanted || volume > 0 && !order.is_block() {
                return Some(Match { buy, sell, volume, is_congested: volume < wanted });
            }
            // What stops the head of a zone's queue stops all behind it.
            passed = Some(head);
        }
    }

    /// Executes a match and leaves a notice. The guarantees are charged at this price.
    pub(crate) fn trade(&mut self, found: Match, price: Cents, cause: Cause) {
        self.steps = self.steps.saturating_add(STEPS_IN_A_TRADE);
        let contract = self.book.order(found.buy).contract;
        let [buy, sell] = [found.buy, found.sell].map(|key| {
            let order = self.book.order(key);
            Party { order: key, zone: order.zone, limit: order.price.price() }
        });
        let routes = self.grid.allocate(sell.zone, buy.zone, contract.delivery(), found.volume);
        if !routes.is_empty() {
            self.queue_auctions(contract.delivery());
        }
        let (price, volume, is_congested) = (price.price(), power(found.volume), found.is_congested);
        let trade = Trade { contract, buy, sell, price, volume, cause, routes, is_congested };
        self.charge(&trade, 1);
        self.notices.push(Notice::Traded(trade));
        self.fill(found.buy, found.volume);
        self.fill(found.sell, found.volume);
    }

    /// Adds a trade's cost to its payer's account, or with a sign of −1 takes it off again.
    pub(crate) fn charge(&mut self, trade: &Trade, sign: i128) {
        for party in [trade.buy, trade.sell] {
            let order = *self.book.order(party.order);
            if let Some(account) = self.book.account_of(&order) {
                account.spent += sign * order.cost(Cents::of(trade.price), tenths(trade.volume));
            }
        }
    }

    fn fill(&mut self, key: OrderKey, volume: Tenths) {
        let mut order = *self.book.order(key);
        let takes_hidden_volume = order.state != State::Active && order.on_offer() == order.remaining;
        order.remaining -= volume;
        order.traded += volume;
        order.shown = if takes_hidden_volume { order.slice() } else { order.shown - volume };
        if order.remaining == 0 {
            order.state = State::Filled;
        } else if let Some(iceberg) = order.iceberg.filter(|_| order.shown == 0) {
            let (floor, cap) = (Cents::of(self.rules.floor), Cents::of(self.rules.cap));
            self.last_turn += 1;
            order.price = Cents(order.price.0.saturating_add(iceberg.delta.0)).max(floor).min(cap);
            (order.shown, order.turn) = (order.slice(), self.last_turn);
            let (price, volume) = (order.price.price(), power(order.shown));
            self.notices.push(Notice::Replenished { order: key, price, volume });
        }
        self.book.put(key, order);
    }

    fn obstacle(&self, order: &BookOrder) -> Option<Obstacle> {
        if self.zones.len() == 1 && !order.is_block() {
            return None;
        }
        let heads = self.book.pools(order.contract).flat_map(|pool| pool.heads(order.side.opposite()));
        let other = heads.min().filter(|head| head.priority.crosses(order.priority()))?.key;
        let volume = self.book.order(other).remaining;
        Some(if order.is_block() && volume != order.remaining {
            Obstacle::BlockVolume { other, volume: power(volume) }
        } else {
            Obstacle::Capacity { other }
        })
    }
}
