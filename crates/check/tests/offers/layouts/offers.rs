//! Random offers that break no rule of the day-ahead auction.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use fastrand::Rng;
use jiff::ToSpan;
use jiff::civil::{Date, date};
use licita_market::Side;
use rust_decimal::Decimal;

use super::habits::{Blocks, DayKind, Habit, Habits, PriceUnit, Shape, Sides};

/// A price in RON/MWh and a quantity in MW.
#[derive(Clone, Copy, PartialEq)]
pub struct Pair {
    pub price: Decimal,
    pub quantity: Decimal,
}

pub struct Block {
    pub side: Side,
    pub intervals: RangeInclusive<u32>,
    pub pair: Pair,
}

pub struct Offers {
    pub day: Date,
    pub minutes: u32,
    pub sides: Vec<Side>,
    /// The part of the day that the tables show.
    pub intervals: RangeInclusive<u32>,
    /// The most pairs that an interval has.
    pub depth: usize,
    /// Each side's prices in their order. A grid keeps to them, and other shapes may vary them by the interval.
    pub ladders: BTreeMap<Side, Vec<Decimal>>,
    /// A pair or none for each price of the ladder.
    pub curves: BTreeMap<(Side, u32), Vec<Option<Pair>>>,
    pub blocks: Vec<Block>,
}

const SHORT_DAY: Date = date(2026, 3, 29);
const LONG_DAY: Date = date(2026, 10, 25);

impl Offers {
    pub fn random(rng: &mut Rng, habits: &Habits) -> Self {
        let (day, hours) = match habits.day_kind {
            DayKind::Short => (SHORT_DAY, 23),
            DayKind::Long => (LONG_DAY, 25),
            DayKind::Ordinary => {
                let mut days = std::iter::repeat_with(|| date(2026, 1, 5) + rng.i32(0..360).days());
                (days.find(|day| ![SHORT_DAY, LONG_DAY].contains(day)).unwrap(), 24)
            }
        };
        let minutes = if habits.has(Habit::Hourly) { 60 } else { 15 };
        let mut sides = vec![Side::Sell, Side::Buy];
        rng.shuffle(&mut sides);
        if habits.sides == Sides::One {
            sides.pop();
        }
        let mut offers = Self {
            day,
            minutes,
            sides,
            intervals: part_of_day(rng, habits, hours, 60 / minutes),
            depth: rng.usize(if habits.shape == Shape::Long { 1..=3 } else { 2..=4 }),
            ladders: BTreeMap::new(),
            curves: BTreeMap::new(),
            blocks: Vec::new(),
        };
        let figures = Figures { is_round: rng.bool(), is_euro: habits.price_unit == PriceUnit::EuroPerMwh };
        for side in offers.sides.clone() {
            if habits.blocks != Blocks::Alone {
                offers.add_curves(rng, habits, side, figures);
            }
            if habits.blocks != Blocks::None {
                for _ in 0..rng.u8(1..=3) {
                    let first = rng.u32(1..hours * 60 / minutes);
                    let intervals = first..=rng.u32(first + 1..=hours * 60 / minutes);
                    let pair = Pair { price: figures.price(rng, 50..=900), quantity: figures.quantity(rng) };
                    offers.blocks.push(Block { side, intervals, pair });
                }
            }
        }
        offers
    }

    fn add_curves(&mut self, rng: &mut Rng, habits: &Habits, side: Side, figures: Figures) {
        let mut price = figures.price(rng, -100..=400);
        let mut ladder = Vec::new();
        for _ in 0..self.depth {
            ladder.push(price);
            price += figures.price(rng, 5..=600);
        }
        if side == Side::Buy {
            ladder.reverse();
        }
        let is_grid = habits.shape == Shape::Grid;
        let keeps_prices = is_grid || rng.u8(..3) == 0;
        for interval in self.intervals.clone() {
            // The first two are always there, so that their times show the length of an interval.
            if habits.has(Habit::Gaps) && interval > self.intervals.start() + 1 && rng.u8(..3) == 0 {
                continue;
            }
            let shift = if keeps_prices { Decimal::ZERO } else { figures.price(rng, 0..=40) };
            let count = rng.usize(1..=self.depth);
            let mut is_offered: Vec<bool> = (0..self.depth).map(|step| step < count).collect();
            if is_grid {
                rng.shuffle(&mut is_offered);
            }
            let pairs = ladder.iter().zip(is_offered).map(|(price, is_offered)| {
                is_offered.then(|| Pair { price: price + shift, quantity: figures.quantity(rng) })
            });
            self.curves.insert((side, interval), pairs.collect());
        }
        self.ladders.insert(side, ladder);
    }

    pub fn pair(&self, side: Side, interval: u32, step: usize) -> Option<Pair> {
        *self.curves.get(&(side, interval))?.get(step)?
    }

    /// A line for the market, one for the day, and one for each pair, as a written table has them.
    pub fn lines(&self) -> BTreeMap<String, usize> {
        let mut lines = vec!["opcom-day-ahead".to_owned(), self.day.to_string()];
        let mut add = |kind: &str, side: Side, intervals: String, Pair { price, quantity }: Pair| {
            lines.push(format!(
                "{kind} {} {} {intervals} {price:.2} {quantity:.1}",
                side.name(),
                self.minutes
            ));
        };
        for (&(side, interval), pairs) in &self.curves {
            for &pair in pairs.iter().flatten() {
                add("step", side, interval.to_string(), pair);
            }
        }
        for Block { side, intervals, pair } in &self.blocks {
            add("block", *side, format!("{} {}", intervals.start(), intervals.end()), *pair);
        }
        counted(lines)
    }
}

pub fn counted(lines: Vec<String>) -> BTreeMap<String, usize> {
    let mut counts = BTreeMap::new();
    for line in lines {
        *counts.entry(line).or_default() += 1;
    }
    counts
}

fn part_of_day(rng: &mut Rng, habits: &Habits, hours: u32, per_hour: u32) -> RangeInclusive<u32> {
    let count = hours * per_hour;
    if habits.has(Habit::WholeDay) {
        return 1..=count;
    }
    let length = rng.u32(6..=12);
    let first = match (habits.day_kind, rng.u8(..6)) {
        // Mistakes gather where the clocks change, and at both ends of the day.
        (DayKind::Short | DayKind::Long, 0..4) => rng.u32(1..=3 * per_hour),
        (_, 4) => 1,
        (_, 5) => count - length + 1,
        _ => rng.u32(1..=count - length + 1),
    };
    first..=first + length - 1
}

/// How a desk rounds its figures.
#[derive(Clone, Copy)]
struct Figures {
    /// Small whole numbers are the ones that can pass for intervals.
    is_round: bool,
    is_euro: bool,
}

/// RON for one EUR. A whole number keeps rounding out of the test.
pub const RATE: i64 = 5;

impl Figures {
    fn price(self, rng: &mut Rng, lei: RangeInclusive<i64>) -> Decimal {
        let tick = if self.is_round { 100 } else { 1 } * if self.is_euro { RATE } else { 1 };
        Decimal::new(rng.i64(lei.start() * 100 / tick..=lei.end() * 100 / tick) * tick, 2)
    }

    fn quantity(self, rng: &mut Rng) -> Decimal {
        if self.is_round { rng.i64(1..=30).into() } else { Decimal::new(rng.i64(1..=900), 1) }
    }
}
