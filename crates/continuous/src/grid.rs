//! The capacity left between zones, and the routes that a trade takes through it.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use jiff::Timestamp;
use licita_market::Power;
use licita_market::continuous::Delivery;

use crate::ticks::{Tenths, power, tenths};

/// A zone's index, from 0, in the list that the exchange was given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Zone(pub u16);

/// A part of a trade's power, and the path that it takes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Route {
    /// The zones on the path, from the seller's to the buyer's.
    pub zones: Vec<Zone>,
    pub delivery: Delivery,
    pub volume: Power,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grid {
    /// The capacities over time. Each entry holds for deliveries from its key up to the next key.
    stretches: BTreeMap<Timestamp, Borders>,
    /// The zones cut off from the shared book: nothing flows into, out of or through them.
    pub isolated: BTreeSet<Zone>,
    /// How many capacities have been set or copied. They count towards the limit on steps.
    pub written: usize,
}

/// The capacity left on each border, keyed by the sending and the receiving zone.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Borders(BTreeMap<(Zone, Zone), Tenths>);

impl Grid {
    pub fn new() -> Self {
        let stretches = BTreeMap::from([(Delivery::ALWAYS.start, Borders::default())]);
        Self { stretches, isolated: BTreeSet::new(), written: 0 }
    }

    /// Copies the part of the grid that covers one delivery, so that a view can try trades on it.
    pub fn excerpt(&self, delivery: Delivery) -> Self {
        let stretches = self.during(delivery).map(|(&start, borders)| (start, borders.clone()));
        Self { stretches: stretches.collect(), isolated: self.isolated.clone(), written: 0 }
    }

    pub fn set(&mut self, from: Zone, to: Zone, delivery: Delivery, capacity: Tenths) {
        self.split_at_ends(delivery);
        for (_, borders) in self.stretches.range_mut(delivery.start..delivery.end) {
            borders.0.insert((from, to), capacity);
            self.written = self.written.saturating_add(1);
        }
    }

    /// Returns the capacity left throughout a delivery, in both directions of every border that was ever set.
    pub fn left(&self, delivery: Delivery) -> BTreeMap<(Zone, Zone), Tenths> {
        let known = self.stretches.values().flat_map(|borders| borders.0.keys());
        let directions: BTreeSet<_> = known.flat_map(|&(from, to)| [(from, to), (to, from)]).collect();
        let least = |border| self.during(delivery).map(|(_, borders)| borders.left(border)).min();
        directions.into_iter().map(|border| (border, least(border).unwrap_or(0))).collect()
    }

    /// Counts the capacities that a search by [`transferable`](Self::transferable) goes through.
    pub fn size(&self, delivery: Delivery) -> usize {
        self.during(delivery).map(|(_, borders)| borders.0.len()).sum()
    }

    /// Returns how much of `wanted` can flow throughout a delivery, over all routes together.
    pub fn transferable(&self, from: Zone, to: Zone, delivery: Delivery, wanted: Tenths) -> Tenths {
        if from == to {
            return wanted;
        }
        self.during(delivery).fold(wanted, |wanted, (_, borders)| {
            borders.clone().send(from, to, wanted, &self.isolated).iter().map(|(_, volume)| volume).sum()
        })
    }

    /// Uses up capacity for a [`transferable`](Self::transferable) volume, and frees as much the other way.
    pub fn allocate(&mut self, from: Zone, to: Zone, delivery: Delivery, volume: Tenths) -> Vec<Route> {
        if from == to {
            return Vec::new();
        }
        self.split_at_ends(delivery);
        let mut stretches = self.stretches.range_mut(delivery.start..delivery.end).peekable();
        let mut routes: Vec<Route> = Vec::new();
        while let Some((&start, borders)) = stretches.next() {
            let end = stretches.peek().map_or(delivery.end, |(next, _)| **next);
            for (zones, volume) in borders.send(from, to, volume, &self.isolated) {
                let volume = power(volume);
                let goes_on = |route: &&mut Route| {
                    route.delivery.end == start && route.zones == zones && route.volume == volume
                };
                match routes.iter_mut().find(goes_on) {
                    Some(route) => route.delivery.end = end,
                    None => routes.push(Route { zones, delivery: Delivery { start, end }, volume }),
                }
            }
        }
        routes
    }

    /// Undoes [`allocate`](Self::allocate) for one route.
    pub fn release(&mut self, route: &Route) {
        for (_, borders) in self.stretches.range_mut(route.delivery.start..route.delivery.end) {
            borders.shift(&route.zones, -tenths(route.volume));
        }
    }

    fn during(&self, delivery: Delivery) -> impl Iterator<Item = (&Timestamp, &Borders)> {
        let first = self.stretches.range(..=delivery.start).next_back();
        self.stretches.range(first.map_or(delivery.start, |(&start, _)| start)..delivery.end)
    }

    /// Makes a stretch begin at each end of the delivery.
    fn split_at_ends(&mut self, delivery: Delivery) {
        for instant in [delivery.start, delivery.end] {
            if let Some((&start, borders)) = self.stretches.range(..=instant).next_back()
                && start != instant
            {
                self.written = self.written.saturating_add(borders.0.len());
                self.stretches.insert(instant, borders.clone());
            }
        }
    }
}

impl Borders {
    fn left(&self, border: (Zone, Zone)) -> Tenths {
        self.0.get(&border).copied().unwrap_or(0)
    }

    /// Fills the shortest open path, then the next. As each frees capacity backwards, they add up to the
    /// most that can flow.
    fn send(
        &mut self,
        from: Zone,
        to: Zone,
        mut wanted: Tenths,
        isolated: &BTreeSet<Zone>,
    ) -> Vec<(Vec<Zone>, Tenths)> {
        let mut sent = Vec::new();
        while wanted > 0
            && let Some(path) = self.shortest_path(from, to, isolated)
        {
            let volume = path.windows(2).map(|hop| self.left((hop[0], hop[1]))).fold(wanted, Tenths::min);
            self.shift(&path, volume);
            wanted -= volume;
            sent.push((path, volume));
        }
        sent
    }

    fn shift(&mut self, path: &[Zone], volume: Tenths) {
        for hop in path.windows(2) {
            for (border, change) in [((hop[0], hop[1]), -volume), ((hop[1], hop[0]), volume)] {
                self.0.insert(border, self.left(border).saturating_add(change));
            }
        }
    }

    /// Finds the shortest open path. Of equally short ones, it takes that through the zones listed first.
    fn shortest_path(&self, from: Zone, to: Zone, isolated: &BTreeSet<Zone>) -> Option<Vec<Zone>> {
        let mut reached_from = BTreeMap::new();
        let mut frontier = VecDeque::from([from]);
        while let Some(zone) = frontier.pop_front() {
            if isolated.contains(&zone) {
                continue;
            }
            if zone == to {
                let back = std::iter::successors(Some(to), |zone| reached_from.get(zone).copied());
                let mut path: Vec<Zone> = back.collect();
                path.reverse();
                return Some(path);
            }
            for (&(_, next), &left) in self.0.range((zone, Zone(0))..=(zone, Zone(u16::MAX))) {
                if left > 0 && next != from && !reached_from.contains_key(&next) {
                    reached_from.insert(next, zone);
                    frontier.push_back(next);
                }
            }
        }
        None
    }
}
