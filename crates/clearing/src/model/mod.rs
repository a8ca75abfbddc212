//! An auction as a program for the solver.
//!
//! Money here is EUR for one hour of the intervals' MW: multiply by `Model::hours` for real EUR.
//!
//! A *port* is the variable of one zone's finest curves in one interval. Its price is the zone's price, and
//! blocks inject their volume into it.

mod book;
mod choice;
mod condense;
mod network;
mod pool;
mod response;
mod symmetry;
mod units;

pub use self::book::BookModel;
pub use self::network::Role;
pub use self::pool::Pool;
pub use self::units::Units;
use crate::solver::{Period, Program, Solver};

/// All that the search knows of an auction.
pub struct Model {
    /// The program that maximises welfare. Its columns are the units.
    pub program: Program,
    pub kinds: Vec<Kind>,
    pub units: Units,
    /// The length of an interval, in hours.
    pub hours: f64,
    pub floor: f64,
    pub cap: f64,
}

/// What a variable stands for.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Port,
    /// A port that stands for whole periods, as far as blocks can move them in an outcome worth finding.
    Condensed,
    /// Orders over this many intervals.
    Coarser(f64),
    Border,
    Branch,
}

impl Model {
    pub fn is_port(&self, variable: usize) -> bool {
        matches!(self.kinds[variable], Kind::Port | Kind::Condensed)
    }

    /// Whether more supply never raises a price anywhere. Flow-based limits and coarser orders break that.
    pub fn is_monotone(&self) -> bool {
        !self.kinds.iter().any(|kind| matches!(kind, Kind::Coarser(_) | Kind::Branch))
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
        Solver::new(program, |variable| {
            let guess = guesses[program.layout.period_of[variable]];
            match self.kinds[variable] {
                Kind::Port | Kind::Condensed => guess,
                Kind::Coarser(width) => width * guess,
                Kind::Border | Kind::Branch => 0.0,
            }
        })
    }
}

/// Returns the indices of `items`, sorted by a key.
pub fn sorted_by<'a, T, K: Ord>(items: &'a [T], key: impl Fn(&'a T) -> K) -> Vec<usize> {
    let mut order: Vec<_> = (0..items.len()).collect();
    order.sort_by_key(|&index| key(&items[index]));
    order
}
