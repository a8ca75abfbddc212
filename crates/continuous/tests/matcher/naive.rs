//! A matcher that is slow and plainly right: one list of orders, scanned whole for every match. It finds
//! capacity by trying every cut of the network, and never looks for a route.

use std::collections::BTreeMap;

use licita_market::Side;
use licita_market::continuous::{BasketRestriction, Execution};

use crate::script::{Act, Ask, ZONES};

#[derive(Clone, Debug, PartialEq)]
pub struct Fill {
    pub buy: usize,
    pub sell: usize,
    pub price: i64,
    pub volume: i64,
}

#[derive(Clone, Debug)]
pub struct Held {
    /// With the price and the volume that it has now.
    pub ask: Ask,
    pub is_active: bool,
    shown: i64,
    stamp: u64,
}

#[derive(Clone, Default)]
pub struct Naive {
    /// The live ones.
    pub orders: Vec<Held>,
    pub fills: Vec<Fill>,
    /// By quarter-hour, sender and receiver.
    pub capacity: BTreeMap<(i64, usize, usize), i64>,
    /// What each zone has exported in each quarter-hour since `capacity` was last brought up to date.
    pub exported: BTreeMap<(i64, usize), i64>,
    pub isolated: [bool; ZONES],
    guarantees: BTreeMap<usize, i64>,
    spent: BTreeMap<usize, i64>,
    is_halted: bool,
    stamps: u64,
}

impl Naive {
    /// Whether anything was carried out.
    pub fn apply(&mut self, minute: i64, act: &Act) -> bool {
        let before = self.clone();
        self.orders.retain(|held| held.ask.ends() > minute);
        let is_done = self.carry_out(minute, act);
        if !is_done {
            *self = before;
        }
        self.hold_auctions();
        is_done
    }

    fn carry_out(&mut self, minute: i64, act: &Act) -> bool {
        let is_halted = self.is_halted;
        let is_valid = |ask: &Ask| !is_halted && ask.is_valid(minute);
        match *act {
            Act::Order(ask) if is_valid(&ask) => self.enter(ask, !ask.is_hibernated),
            Act::Basket(BasketRestriction::Linked, ref asks) => {
                let is_linkable =
                    |ask: &Ask| ask.execution == Some(Execution::FillOrKill) && !ask.is_hibernated;
                if !asks.iter().all(|ask| is_valid(ask) && is_linkable(ask)) {
                    return false;
                }
                self.all_or_nothing(asks);
            }
            Act::Basket(restriction, ref asks) => {
                let valid: Vec<Ask> = asks.iter().copied().filter(is_valid).collect();
                if valid.is_empty() || restriction == BasketRestriction::Valid && valid.len() < asks.len() {
                    return false;
                }
                for ask in valid {
                    self.enter(ask, !ask.is_hibernated);
                    self.hold_auctions();
                }
            }
            Act::Modify { id, price, volume } if !is_halted && volume != Some(0) => {
                let Some(Held { ask, is_active, .. }) = self.take(id, None) else { return false };
                let (price, volume) = (price.unwrap_or(ask.price), volume.unwrap_or(ask.volume));
                self.enter(Ask { price, volume, ..ask }, is_active);
            }
            Act::Cancel(id) => return self.take(id, None).is_some(),
            Act::Hibernate(id) => {
                return self.take(id, Some(true)).map(|held| self.enter(held.ask, false)).is_some();
            }
            Act::Activate(id) if !is_halted => {
                return self.take(id, Some(false)).map(|held| self.enter(held.ask, true)).is_some();
            }
            Act::Capacity { from, to, ref quarters, volume } if from != to => {
                self.capacity.extend(quarters.clone().map(|quarter| ((quarter, from, to), volume)));
            }
            Act::Guarantee { owner, euros } => drop(self.guarantees.insert(owner, euros * 4000)),
            Act::Halt(is_halted) => {
                self.is_halted = is_halted;
                self.orders.iter_mut().for_each(|held| held.is_active &= !is_halted);
            }
            Act::Isolate(zone, is_isolated) => self.isolated[zone] = is_isolated,
            _ => return false,
        }
        true
    }

    fn take(&mut self, id: usize, is_active: Option<bool>) -> Option<Held> {
        let is_it =
            |held: &Held| held.ask.id == id && is_active.is_none_or(|wanted| held.is_active == wanted);
        Some(self.orders.remove(self.orders.iter().position(is_it)?))
    }

    fn enter(&mut self, ask: Ask, is_active: bool) {
        if !is_active || !self.covers(&ask) {
            self.orders.push(Held { ask, is_active: false, shown: 0, stamp: 0 });
        } else if ask.execution == Some(Execution::FillOrKill) {
            self.all_or_nothing(&[ask]);
        } else {
            self.match_incoming(ask);
            if ask.execution == Some(Execution::ImmediateOrCancel) {
                self.take(ask.id, None);
            }
        }
    }

    fn all_or_nothing(&mut self, asks: &[Ask]) {
        let mut trial = self.clone();
        let mut fills = |ask: &Ask| {
            trial.covers(ask) && {
                trial.match_incoming(*ask);
                trial.take(ask.id, None).is_none()
            }
        };
        if asks.iter().all(&mut fills) {
            *self = trial;
        }
    }

    fn covers(&self, ask: &Ask) -> bool {
        let Some(guarantee) = self.guarantees.get(&ask.owner) else { return true };
        let value = |ask: &Ask| ask.cost(ask.price, ask.volume);
        let own = self.orders.iter().filter(|held| held.is_active && held.ask.owner == ask.owner);
        let used = own.map(|held| value(&held.ask)).sum::<i64>() + self.spent.get(&ask.owner).unwrap_or(&0);
        value(ask) == 0 || used + value(ask) <= *guarantee
    }

    fn match_incoming(&mut self, ask: Ask) {
        // Without a delta, an incoming iceberg trades like any other order, and hides only what is left.
        let peak = ask.peak.filter(|_| ask.delta != 0);
        self.stamps += 1;
        let shown = peak.unwrap_or(ask.volume).min(ask.volume);
        self.orders.push(Held { ask, is_active: true, shown, stamp: self.stamps });
        while let Some((buy, sell, volume)) =
            self.pairs().into_iter().find(|pair| pair.0.id == ask.id || pair.1.id == ask.id)
        {
            self.fill(buy, sell, volume);
            self.price(buy, sell, volume, if buy.id == ask.id { sell.price } else { buy.price });
        }
        if let Some(held) = self.orders.iter_mut().find(|held| held.ask.id == ask.id) {
            held.shown = held.shown.min(ask.peak.unwrap_or(i64::MAX));
        }
    }

    fn hold_auctions(&mut self) {
        while let Some(&(first, ..)) = self.pairs().first() {
            let mut kept: Vec<(Ask, Ask, i64)> = Vec::new();
            while let Some((buy, sell, volume)) =
                self.pairs().into_iter().find(|pair| pair.0.span() == first.span())
                && kept.last().is_none_or(|last| buy.price <= last.0.price && sell.price >= last.1.price)
            {
                self.fill(buy, sell, volume);
                kept.push((buy, sell, volume));
            }
            let &(buy, sell, _) = kept.last().unwrap();
            let mean = ((buy.price + sell.price) as f64 / 2.0).round() as i64;
            kept.into_iter().for_each(|(buy, sell, volume)| self.price(buy, sell, volume, mean));
        }
    }

    /// Every pair that could trade and its volume: by contract, then the best buy, then the best sell.
    pub fn pairs(&self) -> Vec<(Ask, Ask, i64)> {
        let side = |side| self.orders.iter().filter(move |held| held.is_active && held.ask.side == side);
        let mut pairs = Vec::new();
        for (buy, sell) in side(Side::Buy).flat_map(|buy| side(Side::Sell).map(move |sell| (buy, sell))) {
            if buy.ask.span() != sell.ask.span() || buy.ask.price < sell.ask.price {
                continue;
            }
            let room =
                buy.ask.quarters().map(|quarter| self.room(quarter, sell.ask.zone, buy.ask.zone)).min();
            let volume = room.unwrap().min(buy.shown).min(sell.shown);
            if volume > 0 && (buy.ask.length <= 4 || volume == buy.shown && volume == sell.shown) {
                pairs.push((buy, sell, volume));
            }
        }
        pairs.sort_by_key(|(buy, sell, _)| {
            (buy.ask.span(), -buy.ask.price, buy.stamp, sell.ask.price, sell.stamp)
        });
        pairs.into_iter().map(|(buy, sell, volume)| (buy.ask, sell.ask, volume)).collect()
    }

    /// The tightest cut between two zones.
    pub fn room(&self, quarter: i64, from: usize, to: usize) -> i64 {
        let coupled = || (0..ZONES).filter(|&zone| !self.isolated[zone]);
        let across = |cut: usize| {
            let is_in = |zone: &usize| cut >> zone & 1 == 1;
            let out_of = |one| {
                let borders = coupled().filter(|other| !is_in(other));
                let open: i64 = borders.filter_map(|other| self.capacity.get(&(quarter, one, other))).sum();
                open - self.exported.get(&(quarter, one)).unwrap_or(&0)
            };
            coupled().filter(is_in).map(out_of).sum()
        };
        let cuts = (0..1 << ZONES).filter(|cut| cut >> from & 1 == 1 && cut >> to & 1 == 0);
        cuts.map(across).min().unwrap_or(i64::MAX)
    }

    fn fill(&mut self, buy: Ask, sell: Ask, volume: i64) {
        for quarter in buy.quarters() {
            *self.exported.entry((quarter, sell.zone)).or_default() += volume;
            *self.exported.entry((quarter, buy.zone)).or_default() -= volume;
        }
        for held in self.orders.iter_mut().filter(|held| [buy.id, sell.id].contains(&held.ask.id)) {
            held.ask.volume -= volume;
            held.shown -= volume;
            if let (0, Some(peak)) = (held.shown, held.ask.peak) {
                self.stamps += 1;
                (held.shown, held.stamp) = (peak.min(held.ask.volume), self.stamps);
                held.ask.price += held.ask.delta;
            }
        }
        self.orders.retain(|held| held.ask.volume > 0);
    }

    fn price(&mut self, buy: Ask, sell: Ask, volume: i64, price: i64) {
        for ask in [buy, sell] {
            *self.spent.entry(ask.owner).or_default() += ask.cost(price, volume);
        }
        self.fills.push(Fill { buy: buy.id, sell: sell.id, price, volume });
    }
}
