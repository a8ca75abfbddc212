//! Whole days that look like a market: a load that follows the clock, solar at noon, a thermal merit order,
//! and blocks priced close enough to the margin to be hard to decide.

use fastrand::Rng;
use licita_market::offer::Offer;
use licita_market::{Decimal, Price, Resolution, Side};
use licita_scenario::scenario::{Capacity, Constraint, FlowBased, Line, Order, Scenario};

use crate::{CAP, FLOOR, between, cents, curve, edit_block, empty, power, random_for, with_owners};

/// The size and features of one kind of generated book.
pub struct Size {
    pub name: &'static str,
    /// How many books of this kind the benchmark clears.
    pub seeds: u64,
    zones: usize,
    minutes: Resolution,
    /// The number of steps in each curve.
    steps: u32,
    blocks: usize,
    is_flow_based: bool,
    has_coarser_orders: bool,
    has_slopes: bool,
}

const CLASSROOM: Size = Size {
    name: "classroom",
    seeds: 20,
    zones: 3,
    minutes: Resolution::Hour,
    steps: 15,
    blocks: 30,
    is_flow_based: false,
    has_coarser_orders: false,
    has_slopes: false,
};
const REGIONAL: Size = Size {
    name: "regional",
    seeds: 5,
    zones: 5,
    minutes: Resolution::Quarter,
    steps: 50,
    blocks: 200,
    ..CLASSROOM
};

pub const SIZES: [Size; 5] = [
    CLASSROOM,
    REGIONAL,
    Size { name: "meshed", is_flow_based: true, has_coarser_orders: true, ..REGIONAL },
    Size { name: "sloped", has_slopes: true, ..REGIONAL },
    Size {
        name: "continental",
        seeds: 1,
        zones: 13,
        steps: 100,
        blocks: 1_000,
        is_flow_based: true,
        ..REGIONAL
    },
];

/// The zones' names. Bulgaria comes first because it alone stays outside a flow-based region.
const ZONES: [&str; 13] = ["BG", "RO", "HU", "SK", "AT", "CZ", "SI", "HR", "PL", "DE", "NL", "BE", "FR"];
/// The load in each hour, in per cent of the peak.
const LOAD: [f64; 24] = [
    68., 64., 62., 61., 63., 69., 80., 90., 94., 93., 91., 90., 89., 88., 88., 90., 94., 98., 100., 99., 95.,
    88., 80., 73.,
];
const SUN: [f64; 24] = [
    0., 0., 0., 0., 0., 0., 3., 15., 40., 65., 85., 97., 100., 96., 83., 62., 36., 12., 2., 0., 0., 0., 0.,
    0.,
];
/// The spread of thermal costs and of buyers' values, in EUR/MWh.
const MERIT_SPAN: f64 = 160.0;

impl Size {
    pub fn scenario(&self, seed: u64) -> Scenario {
        let mut random = random_for(self.name, seed);
        let zone = |_| Zone {
            peak: between(&mut random, 2_000.0, 4_000.0),
            solar: between(&mut random, 0.1, 0.45),
            cheapest: between(&mut random, 10.0, 70.0),
        };
        let zones = (0..self.zones).map(zone).collect();
        let title = format!("{} {seed}", self.name);
        let scenario = empty(title, self.minutes, 96 / self.minutes.quarters(), &ZONES[..self.zones]);
        let mut generator = Generator { size: self, random, zones, scenario };
        generator.add_network();
        generator.add_curves();
        while generator.scenario.blocks.len() < self.blocks {
            generator.add_plant();
        }
        with_owners(generator.scenario)
    }
}

/// A zone whose buyers take half its load at any price and the rest by price. Thermal plant covers its peak.
#[derive(Clone, Copy)]
struct Zone {
    peak: f64,
    /// The solar capacity, as a share of the peak.
    solar: f64,
    /// The lowest thermal cost.
    cheapest: f64,
}

impl Zone {
    /// Returns the load and the solar output as shares of the peak, interpolated between hours.
    fn shares(self, quarter: u32) -> (f64, f64) {
        let (hour, part) = (quarter as usize / 4, f64::from(quarter % 4) / 4.0);
        let share = |hours: &[f64; 24]| (hours[hour] * (1.0 - part) + hours[(hour + 1) % 24] * part) / 100.0;
        (share(&LOAD), share(&SUN) * self.solar)
    }

    /// Estimates the price at which the zone's own curves cross.
    fn price(self, quarter: u32) -> f64 {
        let (load, solar) = self.shares(quarter);
        self.cheapest + MERIT_SPAN * (load - solar) / (1.0 + 0.5 * load)
    }
}

struct Generator<'a> {
    size: &'a Size,
    random: Rng,
    zones: Vec<Zone>,
    scenario: Scenario,
}

impl Generator<'_> {
    fn between(&mut self, low: f64, high: f64) -> f64 {
        between(&mut self.random, low, high)
    }

    /// Adds a chain of zones with a shortcut from every other one.
    fn add_network(&mut self) {
        let count = self.zones.len();
        let borders =
            (1..count).map(|zone| (zone - 1, zone)).chain((3..count).step_by(2).map(|zone| (zone - 2, zone)));
        for (one, other) in borders.take(if self.size.is_flow_based { 1 } else { usize::MAX }) {
            for (from, to) in [(one, other), (other, one)] {
                let usual = self.between(150.0, 600.0);
                let capacities =
                    (0..self.scenario.intervals).map(|_| power(usual * self.between(0.85, 1.15))).collect();
                let capacity = Capacity::ByInterval(capacities);
                self.scenario.lines.push(Line { from: ZONES[from].into(), to: ZONES[to].into(), capacity });
            }
        }
        if self.size.is_flow_based {
            let zones = self.scenario.zones[1..].to_vec();
            let constraints = (0..2 * zones.len()).flat_map(|branch| self.branch(branch, &zones)).collect();
            self.scenario.flow_based = Some(FlowBased { zones, constraints });
        }
    }

    fn branch(&mut self, branch: usize, zones: &[String]) -> Vec<Constraint> {
        let factors: Vec<_> =
            zones.iter().map(|_| Decimal::new(self.random.i64(-3_000..=3_000), 4)).collect();
        let mut constraints = Vec::new();
        for (direction, sign) in [("direct", Decimal::ONE), ("opposite", Decimal::NEGATIVE_ONE)] {
            let ptdf: Vec<_> =
                zones.iter().cloned().zip(factors.iter().map(|factor| factor * sign)).collect();
            constraints.extend((1..=self.scenario.intervals).map(|interval| Constraint {
                name: format!("element {} {direction}", branch + 1),
                ptdf: ptdf.clone(),
                ram: power(self.between(100.0, 400.0)),
                interval: Some(interval),
            }));
        }
        constraints
    }

    fn add_curves(&mut self) {
        let finest = self.size.minutes;
        let resolutions =
            Resolution::ALL.into_iter().filter(|&minutes| minutes == finest || self.size.has_coarser_orders);
        for minutes in resolutions {
            for zone in 0..self.zones.len() {
                for interval in 1..=96 / minutes.quarters() {
                    Side::ALL.into_iter().for_each(|side| self.add_curve(zone, side, minutes, interval));
                }
            }
        }
    }

    fn add_curve(&mut self, index: usize, side: Side, minutes: Resolution, interval: u32) {
        let (zone, is_finest, steps) = (self.zones[index], minutes == self.size.minutes, self.size.steps);
        let (load, solar) = zone.shares((interval - 1) * minutes.quarters());
        let by_price =
            zone.peak * if side == Side::Sell { 1.0 } else { 0.5 * load } * if is_finest { 1.0 } else { 0.1 };
        let mut step = |_| {
            let price = cents(zone.cheapest + MERIT_SPAN * self.random.f64());
            (price, power(by_price / f64::from(steps) * self.between(0.1, 1.9)))
        };
        let mut pairs: Vec<_> = (0..steps).map(&mut step).collect();
        if is_finest {
            pairs.extend(match side {
                Side::Sell => {
                    [((-20).into(), power(zone.peak * solar)), (1_000.into(), power(3.0 * zone.peak))]
                }
                Side::Buy => {
                    [(CAP.into(), power(0.5 * zone.peak * load)), (FLOOR.into(), power(3.0 * zone.peak))]
                }
            });
        }
        let is_sloped = self.size.has_slopes && self.random.u32(..5) > 0;
        let id = format!("{} {} {}/{interval}", ZONES[index], side.name(), minutes.minutes());
        self.scenario.add(curve(id, ZONES[index], side, (minutes, interval), is_sloped, pairs));
    }

    /// Adds one block, a family, an exclusive group or a battery.
    fn add_plant(&mut self) {
        let (zone, room) = (
            self.random.u32(..self.zones.len() as u32) as usize,
            self.size.blocks - self.scenario.blocks.len(),
        );
        let side = if self.random.u32(..10) < 7 { Side::Sell } else { Side::Buy };
        let (kind, count) = (self.random.u32(..10), room.min(self.random.u32(2..=4) as usize));
        let name = Some(format!("plant {}", self.scenario.blocks.len() + 1));
        match kind {
            0 if room >= 2 => Side::ALL.into_iter().for_each(|side| {
                edit_block(self.add_block(zone, side), |block| block.spread.clone_from(&name))
            }),
            1 => (0..count)
                .for_each(|_| edit_block(self.add_block(zone, side), |block| block.group.clone_from(&name))),
            2 | 3 => {
                let mut parent = None;
                (0..count).for_each(|_| {
                    let order = self.add_block(zone, side);
                    let parent = parent.replace(order.id().to_owned());
                    edit_block(order, |block| block.parent = parent);
                });
            }
            _ => _ = self.add_block(zone, side),
        }
    }

    fn add_block(&mut self, zone: usize, side: Side) -> &mut Order {
        let hours = [1, 2, 3, 4, 6, 8, 12, 16, 24][self.random.u32(..9) as usize];
        let (first, width) = (4 * self.random.u32(..=24 - hours), self.size.minutes.quarters());
        let prices: f64 = (first..first + 4 * hours).map(|quarter| self.zones[zone].price(quarter)).sum();
        let price =
            cents(prices / f64::from(4 * hours) + self.between(-20.0, 20.0) + self.between(-20.0, 20.0));
        let (size, least) = (self.between(5.0, 120.0), if self.random.u32(..4) == 0 { 0.4 } else { 1.0 });
        let volumes: Vec<_> =
            (0..4 * hours / width).map(|_| power(size * self.between(least, 1.0))).collect();
        let id = format!("block {}", self.scenario.blocks.len() + 1);
        let offer =
            Offer::plain_block(id, side, self.size.minutes, Price::new(price), first / width + 1, volumes);
        self.scenario.add(Order::from_eur(ZONES[zone], &offer))
    }
}
