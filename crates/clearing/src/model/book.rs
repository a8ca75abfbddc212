//! The model of an order book, in an order that does not depend on the file's.

use std::rc::Rc;

use licita_market::book::OrderBook;

use super::network::Network;
use super::{Kind, Model, Role, Units};
use crate::float::float;
use crate::solver::{Graphs, Program};

/// A volume closer than this to a limit, in MW, is within it.
const VOLUME_TOLERANCE: f64 = 1e-7;
/// The rounding error of a sum of volumes, as a share of the sum. It matters only beyond 10⁸ MW.
const VOLUME_NOISE: f64 = 1e-15;

/// A model, and the way back from it to the book.
pub struct BookModel<'a> {
    pub book: &'a OrderBook,
    pub model: Model,
    /// The part of the book that each variable stands for.
    pub roles: Vec<Role>,
    /// The port of each zone and interval, zone after zone.
    ports: Vec<usize>,
    /// The constant part of the welfare, which the program's bound leaves out.
    offset: f64,
}

impl<'a> BookModel<'a> {
    pub fn new(book: &'a OrderBook) -> Self {
        let Network { layout, roles, ports } = Network::new(book);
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
        let model = Model {
            program: Program { columns, ..Program::new(Rc::new(layout), graphs, tolerance) },
            kinds: roles.iter().map(kind).collect(),
            units,
            hours: f64::from(book.resolution.quarters()) / 4.0,
            floor: float(book.price_range.low),
            cap: float(book.price_range.high),
        };
        Self { book, model, roles, ports, offset }
    }

    pub fn port(&self, zone: usize, interval: usize) -> usize {
        self.ports[zone * self.book.intervals + interval]
    }

    /// Converts a bound of the program to welfare in EUR.
    pub fn welfare(&self, bound: f64) -> f64 {
        (bound + self.offset) * self.model.hours
    }

    /// Whether negative margins leave some load no value at all, which a graph cannot express.
    pub fn has_contradictory_limits(&self) -> bool {
        self.roles.iter().any(|role| matches!(role, Role::Branch(limits) if limits.low > limits.high))
    }
}

fn kind(role: &Role) -> Kind {
    match role {
        Role::Orders(pool) if pool.width == 1.0 => Kind::Port,
        Role::Orders(pool) => Kind::Coarser(pool.width),
        Role::Border(_) => Kind::Border,
        Role::Branch(_) => Kind::Branch,
    }
}
