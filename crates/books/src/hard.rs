//! Days that are hard to prove: a thin Romanian market in which every block is near the margin.

use fastrand::Rng;
use licita_market::offer::Offer;
use licita_market::{Decimal, Power, Price, Resolution, Side};
use licita_scenario::scenario::{Constraint, FlowBased, Order, Scenario};

use crate::{CAP, FLOOR, between, cents, curve, edit_block, empty, power, random_for, with_owners};

/// One kind of hard day.
#[derive(Clone, Copy)]
pub struct HardDay {
    pub name: &'static str,
    /// How many hours the day has. A shorter day has the same shape, squeezed.
    pub hours: u32,
    /// How many blocks, families, groups or batteries it has.
    pub plants: usize,
    plant: Plant,
    /// Whether the evening's demand reaches the cap, and noon's supply the floor.
    has_spike: bool,
    has_hourly_orders: bool,
    has_slopes: bool,
    /// Whether two neighbours share flow-based limits with it, each under two outages.
    is_meshed: bool,
}

#[derive(Clone, Copy)]
enum Plant {
    Block,
    Family,
    /// Every battery is the same.
    Battery,
    /// Every group is the same, and offers one hour at any time of the day.
    Flexible,
}

const THIN: HardDay = HardDay {
    name: "thin",
    hours: 24,
    plants: 250,
    plant: Plant::Block,
    has_spike: false,
    has_hourly_orders: false,
    has_slopes: false,
    is_meshed: false,
};
const HOURLY: HardDay = HardDay { name: "hourly", plants: 200, has_hourly_orders: true, ..THIN };
const SPIKE: HardDay = HardDay { name: "spike", plants: 100, has_spike: true, ..HOURLY };

pub const HARD_DAYS: [HardDay; 8] = [
    THIN,
    HOURLY,
    HardDay { name: "hourly-sloped", plants: 100, has_slopes: true, ..HOURLY },
    SPIKE,
    HardDay { name: "spike-meshed", is_meshed: true, ..SPIKE },
    HardDay { name: "families", plants: 50, plant: Plant::Family, ..THIN },
    HardDay { name: "batteries", plants: 40, plant: Plant::Battery, ..THIN },
    HardDay { name: "flexible", plants: 24, plant: Plant::Flexible, ..THIN },
];

/// The price in each hour that the curves lie around, in EUR/MWh.
const USUAL_PRICES: [f64; 24] = [
    95., 90., 88., 88., 92., 102., 122., 131., 116., 92., 70., 56., 50., 53., 66., 88., 112., 140., 166.,
    174., 155., 128., 110., 100.,
];
/// On a day with a spike, the MW that must be bought in each hour beyond the usual. Less than 0 must be sold.
const SPIKE_LOAD: [f64; 24] = [
    0., 0., 0., 0., 0., 0., 0., 0., -200., -700., -1400., -1900., -2100., -1900., -1300., -600., 0., 400.,
    1500., 2000., 1300., 300., 0., 0.,
];
/// The MW that each side offers by price.
const DEPTH: f64 = 1_400.0;
/// The MW that each side trades at any price.
const FIRM: f64 = 1_200.0;

impl HardDay {
    pub fn scenario(self, seed: u64) -> Scenario {
        let zones: &[&str] = if self.is_meshed { &["RO", "HU", "SK"] } else { &["RO"] };
        let scenario = empty(format!("{} {seed}", self.name), Resolution::Quarter, 4 * self.hours, zones);
        let mut generator = Generator { day: self, random: random_for(self.name, seed), scenario };
        for zone in zones {
            generator.add_curves(zone, Resolution::Quarter);
            if self.has_hourly_orders {
                generator.add_curves(zone, Resolution::Hour);
            }
        }
        if self.is_meshed {
            generator.add_region();
        }
        (0..self.plants).for_each(|number| generator.add_plant(number));
        with_owners(generator.scenario)
    }
}

struct Generator {
    day: HardDay,
    random: Rng,
    scenario: Scenario,
}

impl Generator {
    /// Draws a figure near `middle`, at most `spread` from it.
    fn near(&mut self, middle: f64, spread: f64) -> f64 {
        middle + spread * (self.random.f64() - self.random.f64())
    }

    fn in_hour(&self, figures: &[f64; 24], hour: u32) -> f64 {
        figures[((24 * hour + 12) / self.day.hours) as usize]
    }

    fn add_curves(&mut self, zone: &str, minutes: Resolution) {
        let is_finest = minutes == Resolution::Quarter;
        let share = match (self.day.has_hourly_orders, is_finest) {
            (false, _) => 1.0,
            (true, true) => 0.65,
            (true, false) => 0.35,
        };
        for interval in 1..=self.scenario.intervals / minutes.quarters() {
            let hour = (interval - 1) * minutes.quarters() / 4;
            let (usual, steps) = (self.in_hour(&USUAL_PRICES, hour), if is_finest { 28 } else { 10 });
            let extra = if self.day.has_spike { self.in_hour(&SPIKE_LOAD, hour) } else { 0.0 };
            for side in Side::ALL {
                let size = share * DEPTH / f64::from(steps);
                let mut step = |_| (cents(self.near(usual, 120.0)), power(self.near(size, 0.9 * size)));
                let mut pairs: Vec<_> = (0..steps).map(&mut step).collect();
                let id = format!("{zone} {} {}/{interval}", side.name(), minutes.minutes());
                if self.day.has_slopes && is_finest {
                    let points = pairs.split_off(pairs.len() * 2 / 3);
                    self.scenario.add(curve(
                        format!("{id} BRM"),
                        zone,
                        side,
                        (minutes, interval),
                        true,
                        points,
                    ));
                }
                if is_finest {
                    let (price, extra) = if side == Side::Buy { (CAP, extra) } else { (FLOOR, -extra) };
                    pairs.push((price.into(), power(self.near(FIRM, 80.0) + extra.max(0.0))));
                }
                self.scenario.add(curve(id, zone, side, (minutes, interval), false, pairs));
            }
        }
    }

    fn add_region(&mut self) {
        let (zones, mut constraints) = (self.scenario.zones.clone(), Vec::new());
        for element in 1..=4 {
            let factors: Vec<_> = zones.iter().map(|_| self.random.i64(-30_000..=30_000)).collect();
            for (sign, outage) in [(1, 1), (1, 2), (-1, 1), (-1, 2)] {
                let mut factor = |&factor: &i64| Decimal::new(sign * factor + self.random.i64(-1..=1), 5);
                constraints.push(Constraint {
                    name: format!("element {element}, direction {sign}, outage {outage}"),
                    ptdf: zones.iter().cloned().zip(factors.iter().map(&mut factor)).collect(),
                    ram: power(between(&mut self.random, 40.0, 110.0)),
                    interval: None,
                });
            }
        }
        self.scenario.flow_based = Some(FlowBased { zones, constraints });
    }

    fn add_plant(&mut self, number: usize) {
        let (name, day) = (Some(format!("plant {number}")), self.day.hours);
        let side = if self.random.u32(..3) == 0 { Side::Buy } else { Side::Sell };
        let hours = ([2, 3, 4, 5, 6, 8, 12, 16, 24][self.random.u32(..9) as usize] * day / 24).max(1);
        let first = self.random.u32(..=day - hours);
        match self.day.plant {
            Plant::Block => _ = self.add_block_near_margin(side, first, hours),
            Plant::Family => {
                let mut parent = None;
                for _ in 0..3 {
                    let order = self.add_block_near_margin(side, first, hours);
                    let parent = parent.replace(order.id().to_owned());
                    edit_block(order, |block| block.parent = parent);
                }
            }
            Plant::Battery => {
                let hours = (day / 12).max(1);
                for (side, first, price, size) in
                    [(Side::Buy, day / 2, 75, 40), (Side::Sell, day * 3 / 4, 95, 35)]
                {
                    let leg = self.add_block(side, first, hours, price.into(), Power::whole(size));
                    edit_block(leg, |block| block.spread.clone_from(&name));
                }
            }
            Plant::Flexible => {
                for hour in 0..day {
                    let order = self.add_block(Side::Sell, hour, 1, 115.into(), Power::whole(90));
                    edit_block(order, |block| block.group.clone_from(&name));
                }
            }
        }
    }

    fn add_block_near_margin(&mut self, side: Side, first: u32, hours: u32) -> &mut Order {
        let usual: f64 = (first..first + hours).map(|hour| self.in_hour(&USUAL_PRICES, hour)).sum();
        let (price, size) =
            (self.near(usual / f64::from(hours), 20.0), between(&mut self.random, 10.0, 150.0));
        self.add_block(side, first, hours, cents(price), power(size))
    }

    fn add_block(&mut self, side: Side, first: u32, hours: u32, price: Decimal, size: Power) -> &mut Order {
        let id = format!("block {}", self.scenario.blocks.len() + 1);
        let volumes = vec![size; 4 * hours as usize];
        let offer =
            Offer::plain_block(id, side, Resolution::Quarter, Price::new(price), 4 * first + 1, volumes);
        self.scenario.add(Order::from_eur("RO", &offer))
    }
}
