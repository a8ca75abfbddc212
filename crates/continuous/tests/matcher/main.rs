//! The exchange against a naive matcher, over seeded random sessions. `SEEDS=100000` runs more of them.
#![cfg(test)]

mod naive;
mod script;

use std::collections::BTreeMap;

use licita_continuous::{Cause, Exchange, Notice, Obstacle, State, Trade, Zone};
use licita_market::continuous::{Contract, Product, Rulebook};
use licita_market::limits::Limits;
use licita_market::units::{Quantity, Unit};
use licita_market::{Market, Power, Side};

use crate::naive::{Fill, Naive};
use crate::script::{Act, NAMES, QUARTERS, Script, ZONES, delivery, power};

const EVENTS: usize = 190;

#[test]
fn the_exchange_agrees_with_a_naive_matcher() {
    let seeds = std::env::var("SEEDS").map_or(300, |seeds| seeds.parse().unwrap());
    let mut seen = BTreeMap::new();
    for seed in 0..seeds {
        let mut duel = Duel::new();
        for (index, (minute, act)) in Script::new(seed).take(EVENTS).enumerate() {
            let context = format!("seed {seed}, event {index} at minute {minute}: {act:?}");
            for notice in duel.play(minute, &act, &context) {
                *seen.entry(kind(&notice)).or_insert(0) += 1;
            }
        }
        duel.compare_views(seed);
    }
    // Agreement says little about a case that the sessions hardly reach.
    assert!(seen.len() == 19 && seen.values().all(|&count| count >= 5), "{seen:#?}");
}

struct Duel {
    exchange: Exchange,
    naive: Naive,
    /// By order: what it has traded, and what it may trade in all.
    volumes: BTreeMap<usize, (Power, Power)>,
}

impl Duel {
    fn new() -> Self {
        let rules = Rulebook::new(&Limits::on(Market::OpcomContinuous, None, &[]));
        let exchange = Exchange::new(&NAMES.map(String::from), rules);
        Self { exchange, naive: Naive::default(), volumes: BTreeMap::new() }
    }

    fn play(&mut self, minute: i64, act: &Act, context: &str) -> Vec<Notice> {
        let before = self.exchange.clone();
        let refusals = act.send(&mut self.exchange, minute);
        let is_done = self.naive.apply(minute, act);
        let parts = if let Act::Basket(_, asks) = act { asks.len() } else { 1 };
        assert_eq!(refusals.len() < parts, is_done, "{context}: {refusals:?}");
        if !is_done {
            assert!(self.exchange == before, "a refusal changed the exchange: {context}");
            return Vec::new();
        }
        let notices: Vec<Notice> = self.exchange.take_notices().collect();
        let trades = notices.iter().filter_map(|notice| match notice {
            Notice::Traded(trade) => Some(trade),
            _ => None,
        });
        let fills: Vec<Fill> = trades.clone().map(|trade| self.fill(trade)).collect();
        assert_eq!(fills, std::mem::take(&mut self.naive.fills), "{context}");
        self.conserve_volume(act, &fills, context);
        trades.for_each(|trade| self.follow_routes(trade, context));
        self.compare_books(context);
        assert!(self.naive.pairs().is_empty(), "a matchable pair is left: {context}");
        notices
    }

    fn fill(&self, trade: &Trade) -> Fill {
        assert!(trade.sell.limit <= trade.price && trade.price <= trade.buy.limit, "{trade:?}");
        let id = |side| self.exchange.order(trade.party(side).order).id.parse().unwrap();
        Fill {
            buy: id(Side::Buy),
            sell: id(Side::Sell),
            price: ticks(trade.price),
            volume: ticks(trade.volume),
        }
    }

    /// What an order has traded and what is left of it add up to what its owner asked for.
    fn conserve_volume(&mut self, act: &Act, fills: &[Fill], context: &str) {
        let asked = match act {
            Act::Order(ask) => vec![(ask.id, ask.volume)],
            Act::Basket(_, asks) => asks.iter().map(|ask| (ask.id, ask.volume)).collect(),
            Act::Modify { id, volume: Some(volume), .. } => vec![(*id, *volume)],
            _ => Vec::new(),
        };
        for (id, volume) in asked {
            let (traded, whole) = self.volumes.entry(id).or_default();
            *whole = *traded + power(volume);
        }
        for fill in fills {
            for id in [fill.buy, fill.sell] {
                self.volumes.get_mut(&id).unwrap().0 += power(fill.volume);
            }
        }
        for order in self.exchange.orders() {
            let expected = self.volumes[&order.id.parse().unwrap()];
            assert_eq!((order.traded, order.traded + order.remaining), expected, "{context}: {order:?}");
            assert_eq!(order.state == State::Filled, order.remaining.is_zero(), "{context}: {order:?}");
        }
    }

    /// The routes carry the whole trade in every quarter-hour, and never more than a border has left.
    fn follow_routes(&mut self, trade: &Trade, context: &str) {
        self.naive.exported.clear();
        for quarter in QUARTERS {
            let time = delivery(quarter..quarter + 1);
            let mut carried = Power::ZERO;
            for route in trade.routes.iter().filter(|route| route.delivery.overlaps(time)) {
                assert_eq!((route.zones[0], *route.zones.last().unwrap()), (trade.sell.zone, trade.buy.zone));
                carried += route.volume;
                for hop in route.zones.windows(2) {
                    let (from, to) = (usize::from(hop[0].0), usize::from(hop[1].0));
                    assert!(!self.naive.isolated[from] && !self.naive.isolated[to], "{context}");
                    *self.naive.capacity.entry((quarter, from, to)).or_default() -= ticks(route.volume);
                    *self.naive.capacity.entry((quarter, to, from)).or_default() += ticks(route.volume);
                }
            }
            let crosses = trade.buy.zone != trade.sell.zone && trade.contract.delivery().overlaps(time);
            assert_eq!(carried, if crosses { trade.volume } else { Power::ZERO }, "{context}");
        }
        assert!(self.naive.capacity.values().all(|&left| left >= 0), "capacity exceeded: {context}");
    }

    fn compare_books(&self, context: &str) {
        let live = self.exchange.orders().filter(|order| order.state.is_live());
        let real: Vec<(usize, _, _, _)> = live
            .map(|order| {
                (
                    order.id.parse().unwrap(),
                    order.state == State::Active,
                    ticks(order.price),
                    ticks(order.remaining),
                )
            })
            .collect();
        let held = self.naive.orders.iter();
        let mut naive: Vec<_> =
            held.map(|held| (held.ask.id, held.is_active, held.ask.price, held.ask.volume)).collect();
        naive.sort_unstable();
        assert_eq!(real, naive, "{context}");
    }

    /// The capacities agree, and no zone is shown more of another's orders than can flow.
    fn compare_views(&self, seed: u64) {
        for quarter in QUARTERS {
            for (from, to, left) in self.exchange.capacities(delivery(quarter..quarter + 1)) {
                let expected = self.naive.capacity.get(&(quarter, from.0.into(), to.0.into()));
                assert_eq!(ticks(left), *expected.unwrap_or(&0), "seed {seed}");
            }
        }
        let contract = Contract::new(delivery(44..48)).unwrap();
        for (viewer, home) in (0..ZONES).flat_map(|viewer| (0..ZONES).map(move |home| (viewer, home))) {
            let depth = self.exchange.depth(contract, Side::Sell, Zone(viewer as u16));
            let from_home =
                depth.iter().filter(|offered| self.exchange.order(offered.order).zone == NAMES[home]);
            let room = (44..48).map(|quarter| self.naive.room(quarter, home, viewer)).min().unwrap();
            assert!(ticks(from_home.map(|offered| offered.reachable).sum::<Power>()) <= room, "seed {seed}");
        }
    }
}

fn ticks<U: Unit>(quantity: Quantity<U>) -> i64 {
    quantity.quoted().mantissa() as i64
}

fn kind(notice: &Notice) -> &'static str {
    match notice {
        Notice::Traded(trade) if trade.contract.product() == Product::Block => match trade.cause {
            Cause::Auction { .. } => "block in an auction",
            Cause::Incoming(_) => "block",
        },
        Notice::Traded(Trade { cause: Cause::Auction { .. }, .. }) => "auction",
        Notice::Traded(trade) if trade.routes.len() > 1 => "several routes",
        Notice::Traded(trade) if trade.routes.iter().any(|route| route.zones.len() > 2) => "transit",
        Notice::Traded(trade) if trade.is_congested => "congested",
        Notice::Traded(_) => "trade",
        Notice::Rested { obstacle: Some(Obstacle::Capacity { .. }), .. } => "no capacity",
        Notice::Rested { obstacle: Some(Obstacle::BlockVolume { .. }), .. } => "other volume",
        Notice::Rested { .. } => "rested",
        Notice::Replenished { .. } => "new slice",
        Notice::RestCancelled { .. } => "rest cancelled",
        Notice::Killed { .. } => "killed",
        Notice::KilledWith { .. } => "killed with its basket",
        Notice::Uncovered { .. } => "over the guarantee",
        Notice::Hibernated { .. } => "hibernated",
        Notice::Cancelled { .. } => "cancelled",
        Notice::Expired { is_closure: true, .. } => "closed",
        Notice::Expired { is_closure: false, .. } => "expired",
    }
}
