//! Random sessions in whole numbers: minutes and quarter-hours from one midnight, cents, and tenths of a MW.

use std::ops::Range;

use fastrand::Rng;
use jiff::{SignedDuration, Timestamp};
use licita_continuous::{Command, Exchange, Refusal};
use licita_market::continuous::{BasketRestriction, Delivery, Execution, Order};
use licita_market::{Money, Power, Price, Side};

pub const ZONES: usize = 4;
pub const NAMES: [&str; ZONES] = ["RO", "HU", "BG", "SK"];
/// 10:00 to 13:00.
pub const QUARTERS: Range<i64> = 40..52;
/// Start and length. They overlap, so that they compete for capacity.
const CONTRACTS: [(i64, i64); 7] = [(44, 4), (44, 4), (44, 4), (45, 1), (40, 4), (44, 8), (40, 12)];

#[derive(Clone, Copy, Debug)]
pub struct Ask {
    pub id: usize,
    pub owner: usize,
    pub zone: usize,
    pub side: Side,
    pub start: i64,
    pub length: i64,
    pub price: i64,
    pub volume: i64,
    pub execution: Option<Execution>,
    pub until: Option<i64>,
    pub peak: Option<i64>,
    pub delta: i64,
    pub is_hibernated: bool,
}

#[derive(Clone, Debug)]
pub enum Act {
    Order(Ask),
    Basket(BasketRestriction, Vec<Ask>),
    Modify { id: usize, price: Option<i64>, volume: Option<i64> },
    Cancel(usize),
    Hibernate(usize),
    Activate(usize),
    Capacity { from: usize, to: usize, quarters: Range<i64>, volume: i64 },
    Guarantee { owner: usize, euros: i64 },
    Halt(bool),
    Isolate(usize, bool),
}

pub fn instant(minute: i64) -> Timestamp {
    "2026-03-10T00:00+01:00".parse::<Timestamp>().unwrap() + SignedDuration::from_mins(minute)
}

pub fn delivery(quarters: Range<i64>) -> Delivery {
    Delivery { start: instant(quarters.start * 15), end: instant(quarters.end * 15) }
}

impl Ask {
    pub fn span(&self) -> (i64, i64) {
        (self.start, self.length)
    }

    pub fn quarters(&self) -> Range<i64> {
        self.start..self.start + self.length
    }

    pub fn ends(&self) -> i64 {
        self.until.unwrap_or(i64::MAX).min(self.start * 15 - 60)
    }

    pub fn cost(&self, price: i64, volume: i64) -> i64 {
        (if self.side == Side::Buy { price } else { -price }).max(0) * volume * self.length
    }

    pub fn is_valid(&self, minute: i64) -> bool {
        let is_plain = self.execution.is_none() || self.execution == Some(Execution::AllOrNone);
        let fits_product = match self.length {
            1 | 4 => self.execution != Some(Execution::AllOrNone),
            _ => is_plain && self.peak.is_none(),
        };
        let peak_fits = |peak| (50..=self.volume).contains(&peak) && self.execution.is_none();
        fits_product
            && minute < self.ends()
            && self.volume > 0
            && self.peak.is_none_or(peak_fits)
            && (is_plain || self.until.is_none())
    }

    fn order(&self) -> Order {
        Order {
            id: self.id.to_string(),
            participant: Some(format!("p{}", self.owner)),
            zone: NAMES[self.zone].into(),
            side: self.side,
            delivery: delivery(self.quarters()),
            price: Price::scaled(self.price as i32, 2),
            volume: power(self.volume),
            execution: self.execution,
            until: self.until.map(instant),
            peak: self.peak.map(power),
            peak_delta: Some(Price::scaled(self.delta as i32, 2)),
            is_hibernated: self.is_hibernated,
        }
    }
}

pub fn power(tenths: i64) -> Power {
    Power::scaled(tenths as i32, 1)
}

impl Act {
    pub fn send(&self, exchange: &mut Exchange, minute: i64) -> Vec<Refusal> {
        let mut send = |command: Command| exchange.apply(instant(minute), command);
        match *self {
            Self::Order(ask) => send(Command::Enter(&ask.order())),
            Self::Basket(restriction, ref asks) => {
                let orders: Vec<Order> = asks.iter().map(Ask::order).collect();
                send(Command::Basket(restriction, &Vec::from_iter(&orders)))
            }
            Self::Modify { id, price, volume } => {
                let price = price.map(|price| Price::scaled(price as i32, 2));
                send(Command::Modify { id: &id.to_string(), price, volume: volume.map(power) })
            }
            Self::Cancel(id) => send(Command::Cancel(&id.to_string())),
            Self::Hibernate(id) => send(Command::Hibernate(&id.to_string())),
            Self::Activate(id) => send(Command::Activate(&id.to_string())),
            Self::Capacity { from, to, ref quarters, volume } => {
                let delivery =
                    if *quarters == QUARTERS { Delivery::ALWAYS } else { delivery(quarters.clone()) };
                send(Command::Capacity {
                    from: NAMES[from],
                    to: NAMES[to],
                    delivery,
                    capacity: power(volume),
                })
            }
            Self::Guarantee { owner, euros } => send(Command::Guarantee {
                participant: &format!("p{owner}"),
                amount: Money::whole(euros as i32),
            }),
            Self::Halt(is_halted) => send(Command::Halt(is_halted)),
            Self::Isolate(zone, is_isolated) => send(Command::Isolate(NAMES[zone], is_isolated)),
        }
    }
}

pub struct Script {
    random: Rng,
    zones: usize,
    /// Around zero in some sessions, so that sellers pay too.
    middle: i64,
    minute: i64,
    orders: usize,
    is_halted: bool,
}

impl Script {
    pub fn new(seed: u64) -> Self {
        let mut random = Rng::with_seed(seed);
        let (zones, middle) = (random.usize(1..=ZONES), if random.bool() { 5000 } else { 0 });
        Self { random, zones, middle, minute: 7 * 60, orders: 0, is_halted: false }
    }

    fn sometimes<T>(&mut self, one_in: u32, make: impl FnOnce(&mut Self) -> T) -> Option<T> {
        (self.random.u32(..one_in) == 0).then(|| make(self))
    }

    /// Few prices, so that many tie; odd cents, so that means need rounding.
    fn price(&mut self) -> i64 {
        self.middle + 101 * self.random.i64(-4..=4)
    }

    fn ask(&mut self) -> Ask {
        self.orders += 1;
        let (start, length) = self.random.choice(CONTRACTS).unwrap();
        let side = self.random.choice(Side::ALL).unwrap();
        let peak = self.sometimes(5, |script| script.random.i64(48..70));
        let away = if side == Side::Buy { -101 } else { 101 };
        Ask {
            id: self.orders,
            owner: self.random.usize(..3),
            zone: self.random.usize(..self.zones),
            side,
            start,
            length,
            price: self.price(),
            volume: if length > 4 { 50 * self.random.i64(1..=2) } else { self.random.i64(0..200) },
            execution: self.sometimes(4, |script| script.random.choice(Execution::ALL).unwrap()),
            until: self.sometimes(6, |script| script.minute + script.random.i64(0..40)),
            peak,
            delta: if peak.is_some() && self.random.bool() { away } else { 0 },
            is_hibernated: self.random.u32(..15) == 0,
        }
    }

    fn basket(&mut self) -> Act {
        let restriction = self.random.choice(BasketRestriction::ALL).unwrap();
        let mut asks: Vec<Ask> = (0..self.random.usize(1..=3)).map(|_| self.ask()).collect();
        if restriction == BasketRestriction::Linked && self.random.u32(..6) > 0 {
            for ask in &mut asks {
                let (execution, volume) = (Some(Execution::FillOrKill), ask.volume / 4 + 1);
                *ask = Ask {
                    execution,
                    volume,
                    start: 44,
                    length: 4,
                    until: None,
                    peak: None,
                    delta: 0,
                    ..*ask
                };
            }
        }
        Act::Basket(restriction, asks)
    }

    fn capacity(&mut self) -> Act {
        let start = self.random.i64(QUARTERS);
        let part = start..self.random.i64(start + 1..=QUARTERS.end);
        Act::Capacity {
            from: self.random.usize(..self.zones),
            to: self.random.usize(..self.zones),
            quarters: if self.random.u32(..3) == 0 { part } else { QUARTERS },
            volume: self.random.i64(-40..250).max(0),
        }
    }
}

impl Iterator for Script {
    type Item = (i64, Act);

    fn next(&mut self) -> Option<Self::Item> {
        self.minute += self.random.i64(0..3);
        let id = self.orders.saturating_sub(self.random.usize(..12));
        let act = match self.random.u32(..200) {
            draw if draw == 0 || self.is_halted && draw < 70 => {
                self.is_halted = !self.is_halted;
                Act::Halt(self.is_halted)
            }
            0..110 => Act::Order(self.ask()),
            110..126 => self.basket(),
            126..142 => {
                let (price, volume) = (
                    self.sometimes(2, Self::price),
                    self.sometimes(2, |script| 50 * script.random.i64(0..4)),
                );
                Act::Modify { id, price, volume }
            }
            142..148 => Act::Cancel(id),
            148..154 => Act::Hibernate(id),
            154..170 => Act::Activate(id),
            170..194 => self.capacity(),
            194..196 => {
                Act::Guarantee { owner: self.random.usize(..3), euros: self.random.i64(0..self.middle + 200) }
            }
            _ => Act::Isolate(self.random.usize(..self.zones), self.random.u32(..3) == 0),
        };
        Some((self.minute, act))
    }
}
