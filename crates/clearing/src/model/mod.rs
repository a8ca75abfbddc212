//! The order book as a program for the solver, in an order that does not depend on the file's.
//!
//! Money here is EUR for one hour of the intervals' MW: multiply by `Model::hours` for real EUR.
//!
//! A *port* is the variable of one zone's finest curves in one interval. Its price is the zone's price, and
//! blocks inject their volume into it.

mod choice;
mod network;
mod pool;
mod units;

use std::rc::Rc;

use licita_market::book::OrderBook;

pub use self::network::Role;
pub use self::pool::Pool;
pub use self::units::Units;
use crate::float::float;
use crate::solver::{Graphs, Period, Program, Solver};

/// A volume closer than this to a limit, in MW, is within it.
const VOLUME_TOLERANCE: f64 = 1e-7;
/// The rounding error of a sum of volumes, as a share of the sum. It matters only beyond 10⁸ MW.
const VOLUME_NOISE: f64 = 1e-15;

pub struct Model<'a> {
    pub book: &'a OrderBook,
    /// The program that maximises welfare. Its columns are the units.
    pub program: Program,
    /// What each variable stands for.
    pub roles: Vec<Role>,
    pub units: Units,
    /// The port of each zone and interval, zone after zone.
    ports: Vec<usize>,
    /// The length of an interval, in hours.
    pub hours: f64,
    pub floor: f64,
    pub cap: f64,
    /// The constant part of the welfare, which the program's bound leaves out.
    offset: f64,
}

impl<'a> Model<'a> {
    pub fn new(book: &'a OrderBook) -> Self {
        let network::Network { layout, roles, ports } = network::Network::new(book);
        let (mut graphs, mut offset) = (Graphs::default(), 0.0);
        let mut volumes = vec![0.0; layout.periods.len()];
        for (variable, role) in roles.iter().enumerate() {
            match role {
                Role::Orders(pool) => {
                    graphs.push(pool.corners());
                    offset += pool.surplus(graphs.get(variable).anchor_price());
                    volumes[layout.period_of[variable]] += pool.volume();
                }
                Role::Border(limits) | Role::Branch(limits) => {
                    graphs.push([(limits.low, 0.0), (limits.high, 0.0)]);
                }
            }
        }
        let (units, columns) =
            Units::new(book, |zone, interval| ports[zone * book.intervals + interval], &layout);
        let tolerance = volumes.iter().fold(VOLUME_TOLERANCE, |most, volume| most.max(volume * VOLUME_NOISE));
        Self {
            book,
            program: Program { layout: Rc::new(layout), graphs, columns, tolerance },
            roles,
            units,
            ports,
            hours: f64::from(book.resolution.quarters()) / 4.0,
            floor: float(book.price_range.low),
            cap: float(book.price_range.high),
            offset,
        }
    }

    pub fn port(&self, zone: usize, interval: usize) -> usize {
        self.ports[zone * self.book.intervals + interval]
    }

    pub fn is_port(&self, variable: usize) -> bool {
        matches!(&self.roles[variable], Role::Orders(pool) if pool.width == 1.0)
    }

    /// Converts a bound of the program to welfare in EUR.
    pub fn welfare(&self, bound: f64) -> f64 {
        (bound + self.offset) * self.hours
    }

    /// Whether negative margins leave some load no value at all, which a graph cannot express.
    pub fn has_contradictory_limits(&self) -> bool {
        self.roles.iter().any(|role| matches!(role, Role::Branch(limits) if limits.low > limits.high))
    }

    /// Whether more supply never raises a price anywhere. Flow-based limits and coarser orders break that.
    pub fn is_monotone(&self) -> bool {
        let is_plain = |variable| self.is_port(variable) || matches!(self.roles[variable], Role::Border(_));
        (0..self.roles.len()).all(is_plain)
    }

    /// Creates a solver that starts from one price for each period, near where its zones' curves cross.
    pub fn start<'p>(&self, program: &'p Program) -> Solver<'p> {
        let guess = |period: &Period| {
            let ports = period.variables.clone().filter(|&variable| self.is_port(variable));
            let mut prices: Vec<_> = ports.map(|port| self.program.graphs.get(port).anchor_price()).collect();
            prices.sort_by(f64::total_cmp);
            prices.get(prices.len() / 2).map_or(self.floor, |price| price.max(self.floor).min(self.cap))
        };
        let guesses: Vec<_> = program.layout.periods.iter().map(guess).collect();
        Solver::new(program, |variable| match &self.roles[variable] {
            Role::Orders(pool) => pool.width * guesses[program.layout.period_of[variable]],
            Role::Border(_) | Role::Branch(_) => 0.0,
        })
    }
}

/// Returns the indices of `items`, sorted by a key.
pub fn sorted_by<'a, T, K: Ord>(items: &'a [T], key: impl Fn(&'a T) -> K) -> Vec<usize> {
    let mut order: Vec<_> = (0..items.len()).collect();
    order.sort_by_key(|&index| key(&items[index]));
    order
}
