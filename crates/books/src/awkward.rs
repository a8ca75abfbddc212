//! Small degenerate books: equal prices, exact balances, empty zones, closed lines and extreme slopes.

use fastrand::Rng;
use licita_market::offer::Offer;
use licita_market::{Decimal, Power, Price, Resolution, Side};
use licita_scenario::scenario::{
    AuctionKind, Capacity, Constraint, FlowBased, Line, Order, PriceRange, Scenario,
};

use crate::{CAP, FLOOR, curve, edit_block, empty, with_owners};

/// Generates a book of up to four zones and `most_blocks` blocks, with any mix of the model's features.
pub fn awkward(seed: u64, most_blocks: u32) -> Scenario {
    let mut random = Rng::with_seed(seed);
    let has_coarser_orders = random.u32(..3) == 0;
    let minutes =
        if has_coarser_orders { Resolution::ALL[random.u32(..2) as usize] } else { Resolution::Hour };
    let zones = &["RO", "HU", "BG", "SK"][..random.u32(1..=4) as usize];
    let mut generator = Generator {
        scenario: empty(format!("Awkward book {seed}"), minutes, random.u32(1..=4), zones),
        has_slopes: random.u32(..5) < 2,
        has_extreme_slopes: random.bool(),
        has_round_figures: random.u32(..3) > 0,
        random,
    };
    generator.add_network();
    generator.add_curves(has_coarser_orders);
    generator.add_blocks(most_blocks);
    match generator.random.u32(..6) {
        0 => generator.scenario.auction = AuctionKind::Intraday,
        1 | 2 => {
            generator.scenario.thresholds =
                Some(PriceRange { low: Price::whole(-150), high: Price::whole(1500) })
        }
        _ => {}
    }
    with_owners(generator.scenario)
}

struct Generator {
    random: Rng,
    scenario: Scenario,
    has_slopes: bool,
    /// Whether slopes range as in real Romanian curves: 25 MW over 0.00000002 EUR to 2 MW over 3,700 EUR.
    has_extreme_slopes: bool,
    /// Whether prices and volumes come in tens, so that ties are everywhere.
    has_round_figures: bool,
}

impl Generator {
    fn one_in(&mut self, count: u32) -> bool {
        self.random.u32(..count) == 0
    }

    fn price(&mut self) -> Decimal {
        match self.random.u32(..24) {
            0 => FLOOR.into(),
            1 => CAP.into(),
            _ if self.has_round_figures => (10 * self.random.i32(1..=7)).into(),
            _ => Decimal::new(self.random.i64(0..8_000), 2),
        }
    }

    fn volume(&mut self) -> Power {
        if self.has_round_figures {
            Power::whole(10 * self.random.i32(1..=4))
        } else {
            Power::scaled(self.random.i32(1..500), 1)
        }
    }

    fn capacity(&mut self) -> Power {
        if self.one_in(5) { Power::ZERO } else { self.volume() }
    }

    fn side(&mut self) -> Side {
        if self.random.bool() { Side::Sell } else { Side::Buy }
    }

    fn add_network(&mut self) {
        let zones = self.scenario.zones.clone();
        for (from, to) in zones.iter().flat_map(|from| zones.iter().map(move |to| (from.clone(), to.clone())))
        {
            if from != to && self.random.bool() {
                let capacities = (0..self.scenario.intervals).map(|_| self.capacity()).collect();
                self.scenario.lines.push(Line { from, to, capacity: Capacity::ByInterval(capacities) });
            }
        }
        if zones.len() > 1 && self.one_in(3) {
            let zones = zones[..self.random.u32(2..=zones.len() as u32) as usize].to_vec();
            let constraints =
                (0..self.random.u32(..5)).map(|number| self.constraint(number, &zones)).collect();
            self.scenario.flow_based = Some(FlowBased { zones, constraints });
        }
    }

    fn constraint(&mut self, number: u32, zones: &[String]) -> Constraint {
        let mut factor = || {
            Decimal::new(
                if self.has_round_figures { 25 * self.random.i64(-2..=2) } else { self.random.i64(-50..=50) },
                2,
            )
        };
        Constraint {
            name: format!("branch {number}"),
            ptdf: zones.iter().map(|zone| (zone.clone(), factor())).collect(),
            ram: self.capacity().times(Decimal::new(25, 2)),
            interval: self.random.bool().then(|| self.random.u32(1..=self.scenario.intervals)),
        }
    }

    fn add_curves(&mut self, has_coarser_orders: bool) {
        let (finest, intervals) = (self.scenario.minutes, self.scenario.intervals);
        let resolutions = Resolution::ALL
            .into_iter()
            .filter(|&minutes| minutes == finest || (has_coarser_orders && minutes > finest));
        for zone in self.scenario.zones.clone() {
            if self.one_in(7) {
                continue;
            }
            for minutes in resolutions.clone() {
                for interval in 1..=intervals * finest.quarters() / minutes.quarters() {
                    let mut sides = vec![Side::Sell, Side::Buy, self.side()];
                    sides.retain(|_| !self.one_in(if minutes == finest { 6 } else { 2 }));
                    sides.into_iter().for_each(|side| self.add_curve(&zone, side, minutes, interval));
                }
            }
        }
    }

    fn add_curve(&mut self, zone: &str, side: Side, minutes: Resolution, interval: u32) {
        let is_sloped = self.has_slopes && self.random.bool();
        let mut pairs: Vec<_> = (0..self.random.u32(1..=4)).map(|_| (self.price(), self.volume())).collect();
        if self.has_slopes && self.has_extreme_slopes {
            let near = pairs[0].0.clamp(0.into(), 100.into());
            pairs.push(match self.random.u32(..3) {
                0 => (near + Decimal::new(2, 8), Power::whole(25)),
                1 => (near + Decimal::new(2, 3), Power::scaled(5, 2)),
                _ => (near + Decimal::from(3_700), Power::whole(2)),
            });
        }
        // Ids start with a random letter, so that nothing can rely on the order in which curves were made.
        let id = format!("{}-{}", self.random.lowercase(), self.scenario.curves.len());
        self.scenario.add(curve(id, zone, side, (minutes, interval), is_sloped, pairs));
    }

    fn add_blocks(&mut self, most: u32) {
        let (zones, intervals) = (self.scenario.zones.clone(), self.scenario.intervals);
        for number in 0..self.random.u32(most / 3..=most) {
            let (start, flat, is_shaped) = (self.random.u32(1..=intervals), self.volume(), self.one_in(3));
            let length = self.random.u32(1..=intervals + 1 - start);
            let volumes: Vec<_> = (0..length)
                .map(|offset| if is_shaped && offset > 0 { self.capacity() } else { flat })
                .collect();
            let (id, zone) =
                (format!("{}{number}", self.random.uppercase()), self.random.u32(..zones.len() as u32));
            let (side, price) = (self.side(), Price::new(self.price()));
            let offer = Offer::plain_block(id, side, self.scenario.minutes, price, start, volumes);
            let mut order = Order::from_eur(&zones[zone as usize], &offer);
            if number > 0 {
                self.relate(&mut order, number);
            }
            edit_block(&mut order, |block| {
                block.group = self.one_in(4).then(|| format!("group {}", self.random.u32(..2)))
            });
            self.scenario.add(order);
        }
    }

    /// Sometimes makes a block the twin, the partner or the child of one of the `number` before it.
    fn relate(&mut self, order: &mut Order, number: u32) {
        let other = self.random.u32(..number) as usize;
        let twin = self.scenario.blocks[other].clone();
        if self.one_in(6) {
            (order.zone, order.offer.side) = (twin.zone.clone(), twin.offer.side);
            order.set_volumes(twin.start(), twin.volumes().collect());
            if let Some(price) = twin.offer.first_price().filter(|_| self.random.bool()) {
                edit_block(order, |block| block.price = price);
            }
        }
        if self.one_in(8) && twin.offer.spread().is_none() {
            for leg in [&mut *order, &mut self.scenario.blocks[other]] {
                edit_block(leg, |block| block.spread = Some(format!("spread {number}")));
            }
        }
        let parent = self.one_in(4).then(|| self.random.u32(..number) as usize);
        edit_block(order, |block| {
            block.parent = parent.map(|parent| self.scenario.blocks[parent].id().to_owned())
        });
    }
}
