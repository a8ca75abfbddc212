//! Converts a scenario into an order book, or lists the problems that prevent it, each with its field's path.

use std::collections::{BTreeMap, BTreeSet};

use licita_findings::{Message, msg};
use licita_market::book::{Constraint, Line, OrderBook, PriceRange};
use licita_market::units::{Quantity, Unit};
use licita_market::{Decimal, Eur, Power, Price};
use licita_scenario::scenario::{self, Capacity, FlowBased, Scenario};

use super::problems::Problems;
use crate::json::Path;
use crate::text::{LONGEST_NAME, is_too_long};

// The limits keep the solver's memory in bounds, and its floats exact enough for a proof to the cent.
pub const MOST_INTERVALS: usize = 200;
const MOST_ZONES: usize = 64;
const MOST_LINES: usize = 500;
const MOST_CONSTRAINTS_IN_AN_INTERVAL: usize = 300;
const MOST_CURVES: usize = 200_000;
const MOST_BLOCKS: usize = 10_000;
const HIGHEST_PRICE: Price<Eur> = Price::whole(100_000);
const HIGHEST_CAPACITY: Power = Power::whole(1_000_000_000);
const HIGHEST_FACTOR: Decimal = Decimal::TEN;

pub fn order_book(scenario: &Scenario) -> Result<OrderBook, Vec<Message>> {
    let mut check =
        Check { scenario, zones: BTreeMap::new(), ids: BTreeMap::new(), problems: Problems::default() };
    check.dimensions();
    // Everything else is checked against the intervals, price range and zones, and would only repeat their
    // faults.
    if !check.problems.is_empty() {
        return Err(check.problems.into());
    }
    let lines = check.lines();
    let (flow_based_zones, constraints) =
        scenario.flow_based.as_ref().map(|region| check.region(region)).unwrap_or_default();
    let book = OrderBook {
        kind: scenario.auction,
        resolution: scenario.minutes,
        intervals: scenario.intervals as usize,
        price_range: scenario.price_range,
        thresholds: scenario.thresholds,
        zones: scenario.zones.clone(),
        lines,
        flow_based_zones,
        constraints,
        curves: check.curves(),
        blocks: check.blocks(),
    };
    if check.problems.is_empty() { Ok(book) } else { Err(check.problems.into()) }
}

/// The state of one validation. Its methods note a problem and go on with a placeholder value, which is safe
/// because a book with problems is never returned.
pub(super) struct Check<'a> {
    pub scenario: &'a Scenario,
    zones: BTreeMap<&'a str, usize>,
    /// For each id, the name of the list that holds its order and the order's index there.
    pub ids: BTreeMap<&'a str, (&'static str, usize)>,
    problems: Problems,
}

impl Check<'_> {
    pub fn refuse(&mut self, path: Path, problem: Message) {
        self.problems.add(|| path.blame(problem));
    }

    pub fn name(&mut self, path: Path, name: &str) {
        if !is_name(name) {
            self.refuse(path, msg!("scenario-bad-name", most = LONGEST_NAME));
        }
    }

    pub fn zone(&mut self, path: Path, name: &str) -> usize {
        let zone = self.zones.get(name).copied();
        if zone.is_none() {
            let zones = &self.scenario.zones;
            self.problems.add(|| {
                path.blame(msg!("scenario-unknown-zone", zone = name, zones = Vec::from_iter(zones)))
            });
        }
        zone.unwrap_or_default()
    }

    /// Checks an interval that is counted from 1, and returns it counted from 0.
    pub fn interval(&mut self, path: Path, interval: u32, count: u32) -> usize {
        if !(1..=count).contains(&interval) {
            self.refuse(path, msg!("scenario-bad-interval", interval = interval, count = count));
            return 0;
        }
        interval as usize - 1
    }

    #[inline]
    pub fn between<U: Unit>(
        &mut self,
        path: Path,
        found: Quantity<U>,
        least: Quantity<U>,
        most: Quantity<U>,
    ) {
        if found < least || found > most {
            self.refuse(path, msg!("scenario-out-of-range", found = found, least = least, most = most));
        }
    }

    fn at_most(&mut self, path: Path, count: usize, most: usize) {
        if count > most {
            self.refuse(path, msg!("scenario-too-many", count = count, most = most));
        }
    }

    fn dimensions(&mut self) {
        let (scenario, root) = (self.scenario, Path::Root);
        let most = scenario.day.map_or(MOST_INTERVALS as u32, |day| day.intervals(scenario.minutes));
        if !(1..=most).contains(&scenario.intervals) {
            let problem = msg!("scenario-out-of-range", found = scenario.intervals, least = 1, most = most);
            self.refuse(root.key("intervals"), problem);
        }
        self.range(root.key("price_range"), scenario.price_range);
        if let Some(thresholds) = scenario.thresholds {
            self.range(root.key("thresholds"), thresholds);
        }
        self.at_most(root.key("zones"), scenario.zones.len(), MOST_ZONES);
        self.at_most(root.key("lines"), scenario.lines.len(), MOST_LINES);
        self.at_most(root.key("curves"), scenario.curves.len(), MOST_CURVES);
        self.at_most(root.key("blocks"), scenario.blocks.len(), MOST_BLOCKS);
        let path = root.key("zones");
        if scenario.zones.is_empty() {
            self.refuse(path, msg!("scenario-no-zones"));
        }
        for (index, zone) in scenario.zones.iter().enumerate().take(MOST_ZONES) {
            self.name(path.index(index), zone);
            if let Some(first) = self.zones.insert(zone, index) {
                self.repeated(path.index(index), zone, path.index(first));
            }
        }
    }

    pub fn repeated(&mut self, path: Path, name: &str, first: Path) {
        self.refuse(path, msg!("scenario-repeated", name = name, first = first.to_string()));
    }

    fn range(&mut self, path: Path, range: PriceRange) {
        for (index, price) in [range.low, range.high].into_iter().enumerate() {
            self.between(path.index(index), price, -HIGHEST_PRICE, HIGHEST_PRICE);
        }
        if range.low >= range.high || !range.low.is_on_tick() || !range.high.is_on_tick() {
            self.refuse(path, msg!("scenario-bad-range"));
        }
    }

    fn lines(&mut self) -> Vec<Line> {
        let (list, mut seen) = (Path::Root.key("lines"), BTreeMap::new());
        let mut lines = Vec::new();
        for (index, line) in self.scenario.lines.iter().enumerate() {
            let path = list.index(index);
            let (from, to) = (self.zone(path.key("from"), &line.from), self.zone(path.key("to"), &line.to));
            if line.from == line.to {
                self.refuse(path.key("to"), msg!("scenario-line-to-itself"));
            } else if let Some(first) = seen.insert((&line.from, &line.to), index) {
                self.repeated(path, &format!("{} → {}", line.from, line.to), list.index(first));
            }
            lines.push(Line { from, to, capacity: self.capacity(path.key("capacity"), &line.capacity) });
        }
        lines
    }

    fn capacity(&mut self, path: Path, capacity: &Capacity) -> Vec<Power> {
        let intervals = self.scenario.intervals as usize;
        match capacity {
            &Capacity::Constant(capacity) => {
                self.between(path, capacity, Power::ZERO, HIGHEST_CAPACITY);
                vec![capacity; intervals]
            }
            Capacity::ByInterval(capacities) => {
                if capacities.len() != intervals {
                    self.refuse(
                        path,
                        msg!("scenario-capacity-length", count = capacities.len(), intervals = intervals),
                    );
                }
                for (index, &capacity) in capacities.iter().enumerate() {
                    self.between(path.index(index), capacity, Power::ZERO, HIGHEST_CAPACITY);
                }
                capacities.clone()
            }
        }
    }

    fn region(&mut self, region: &FlowBased) -> (Vec<usize>, Vec<Constraint>) {
        let path = Path::Root.key("flow_based");
        let (zone_list, list) = (path.key("zones"), path.key("constraints"));
        let (mut zones, mut seen) = (Vec::new(), BTreeMap::new());
        for (index, name) in region.zones.iter().enumerate() {
            zones.push(self.zone(zone_list.index(index), name));
            if let Some(first) = seen.insert(name.as_str(), index) {
                self.repeated(zone_list.index(index), name, zone_list.index(first));
            }
        }
        let mut names = vec![BTreeMap::new(); self.scenario.intervals as usize];
        let mut constraints = Vec::new();
        for (index, constraint) in region.constraints.iter().enumerate() {
            let (path, name) = (list.index(index), &constraint.name);
            let factors = self.factors(path.key("ptdf"), constraint, &seen);
            self.name(path.key("name"), name);
            self.between(path.key("ram"), constraint.ram, -HIGHEST_CAPACITY, HIGHEST_CAPACITY);
            let only = constraint
                .interval
                .map(|interval| self.interval(path.key("interval"), interval, self.scenario.intervals));
            for interval in only.map_or(0..names.len(), |interval| interval..interval + 1) {
                if let Some(first) = names[interval].insert(name, index) {
                    self.repeated(path.key("name"), name, list.index(first));
                    break;
                }
                if names[interval].len() > MOST_CONSTRAINTS_IN_AN_INTERVAL {
                    self.refuse(
                        list,
                        msg!("scenario-too-many-constraints", most = MOST_CONSTRAINTS_IN_AN_INTERVAL),
                    );
                    return (zones, constraints);
                }
                constraints.push(Constraint {
                    name: name.clone(),
                    interval,
                    factors: factors.clone(),
                    ram: constraint.ram,
                });
            }
        }
        (zones, constraints)
    }

    fn factors(
        &mut self,
        path: Path,
        constraint: &scenario::Constraint,
        region_zones: &BTreeMap<&str, usize>,
    ) -> Vec<(usize, Decimal)> {
        let (mut factors, mut seen) = (Vec::new(), BTreeSet::new());
        for (name, factor) in &constraint.ptdf {
            let path = path.key(name);
            if !region_zones.contains_key(name.as_str()) {
                self.refuse(path, msg!("scenario-not-flow-based", zone = name));
            } else if !seen.insert(name) {
                self.refuse(path, msg!("json-repeated"));
            } else if factor.abs() > HIGHEST_FACTOR {
                self.refuse(
                    path,
                    msg!(
                        "scenario-out-of-range",
                        found = *factor,
                        least = -HIGHEST_FACTOR,
                        most = HIGHEST_FACTOR
                    ),
                );
            } else if let Some(&zone) = self.zones.get(name.as_str()) {
                factors.push((zone, *factor));
            }
        }
        factors
    }
}

pub fn is_name(text: &str) -> bool {
    !(text.trim().is_empty() || is_too_long(text) || text.chars().any(char::is_control))
}
