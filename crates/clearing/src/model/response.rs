//! How the mean price of some ports answers a volume that is injected into them in fixed shares.
//!
//! Welfare is concave, so that price never rises with the volume, whatever the network and the coarser orders.

use super::Model;
use super::pool::NARROWEST_SLOPE;
use crate::solver::{Ending, Graphs, Point, Solver, Workspace};

/// Each piece is looked at this many volume tolerances past its start, so that the solver has to enter it.
const FIRST_NUDGE: f64 = 10.0;
/// A response that takes more solves than this is not worth having.
const MOST_SOLVES: usize = 20_000;
/// How far the traced graph may be from the Lagrangian that is recomputed from the periods' own data.
const TRACING_ERROR: f64 = 1e-4;

/// Ports, each with its share of a volume. The shares are positive and sum to 1.
pub(super) type Shares = Vec<(usize, f64)>;

/// A graph of net supply that stands for whole periods.
pub(super) struct Response {
    pub corners: Vec<(f64, f64)>,
    /// What the periods earn beyond the graph's surplus.
    pub constant: f64,
}

/// How far a response is traced.
pub(super) struct Reach {
    /// The net supply from which it starts, and a price at which that is best.
    pub start: Point,
    /// The least and the most net supply that can be asked for.
    pub volumes: (f64, f64),
    /// Volumes that give up more surplus than this, at the price of the start, are of no interest.
    pub regret: f64,
}

struct Trace<'s, 'a> {
    model: &'a Model,
    shares: &'s [(usize, f64)],
    solver: &'s mut Solver<'a>,
    work: &'s mut Workspace,
    /// The net supply that the solver has been asked for.
    volume: f64,
    /// A price on each piece, and what the periods earn at it.
    earnings: Vec<(f64, f64)>,
}

impl Response {
    /// Traces the response with a solver that has nothing injected into the shares' periods.
    ///
    /// Returns `None` if a price within reach would be clipped, which one graph cannot express.
    pub fn new<'a>(
        model: &'a Model,
        shares: &[(usize, f64)],
        reach: &Reach,
        solver: &mut Solver<'a>,
        work: &mut Workspace,
    ) -> Option<Self> {
        let mut trace = Trace { model, shares, solver, work, volume: 0.0, earnings: Vec::new() };
        let mut points = trace.walk(reach, -1.0, reach.volumes.0)?;
        points.reverse();
        points.extend(trace.walk(reach, 1.0, reach.volumes.1)?);
        // Rounding can leave the price of one piece a hair below that of the piece before.
        let mut price = f64::NEG_INFINITY;
        let mut rising = |point: Point| {
            if point.price > price + NARROWEST_SLOPE {
                price = point.price;
            }
            (point.volume, price)
        };
        let corners: Vec<_> = points.into_iter().map(&mut rising).collect();

        let mut graphs = Graphs::default();
        graphs.push(corners.iter().copied());
        let graph = graphs.get(0);
        let rest = |&(price, earned): &(f64, f64)| earned - graph.surplus(price, graph.locate(price).0);
        let constant = trace.earnings.iter().map(rest).reduce(f64::max)?;
        let agrees = trace.earnings.iter().all(|earning| constant - rest(earning) <= TRACING_ERROR);
        agrees.then_some(Self { corners, constant })
    }
}

impl Trace<'_, '_> {
    /// Returns both ends of each piece from the start, in the direction of `sign`, until one is out of reach.
    fn walk(&mut self, reach: &Reach, sign: f64, limit: f64) -> Option<Vec<Point>> {
        let first_nudge = FIRST_NUDGE * self.model.program.tolerance;
        let (mut points, mut from, mut regret, mut nudge) =
            (Vec::new(), reach.start.volume, 0.0, first_nudge);
        for _ in 0..MOST_SOLVES {
            let Some((price, rise, room)) = self.look_at(from + sign * nudge, sign)? else {
                nudge *= 2.0;
                continue;
            };
            let to = self.volume + sign * room;
            let (first, last) = (price - rise * nudge, price + rise * room);
            points.extend([Point { volume: from, price: first }, Point { volume: to, price: last }]);
            regret += (to - from) * (0.5 * (first + last) - reach.start.price);
            if regret > reach.regret || sign * (to - limit) > first_nudge {
                return Some(points);
            }
            (from, nudge) = (to, first_nudge);
        }
        None
    }

    /// Solves the periods for a net supply. Returns the mean price, its rise for each MW onwards, and the MW
    /// left on the piece; or nothing if the solver is still within its tolerance of the piece before.
    fn look_at(&mut self, volume: f64, sign: f64) -> Option<Option<(f64, f64, f64)>> {
        let (model, period_of) = (self.model, &self.model.program.layout.period_of);
        let (mut price, mut rise, mut room, mut earned) = (0.0, 0.0, f64::INFINITY, 0.0);
        self.volume = volume;
        for shares in self.shares.chunk_by(|one, other| period_of[one.0] == period_of[other.0]) {
            let period = period_of[shares[0].0];
            for &(port, share) in shares {
                self.solver.inject(port, -volume * share - self.solver.injected(port));
            }
            let is_solved = self.solver.solve_period_surely(period, self.work) == Ending::Optimal;
            let ports = model.program.layout.periods[period].variables.clone();
            let is_in_range = |port| (model.floor..=model.cap).contains(&self.solver.price(port));
            if !is_solved || !ports.filter(|&port| model.is_port(port)).all(is_in_range) {
                return None;
            }
            let withdrawals: Vec<_> = shares.iter().map(|&(port, share)| (port, -sign * share)).collect();
            let trend = self.solver.trend(period, &withdrawals, self.work);
            price += shares.iter().map(|&(port, share)| share * self.solver.price(port)).sum::<f64>();
            rise += shares.iter().zip(&trend.rises).map(|(&(_, share), rise)| share * rise).sum::<f64>();
            room = room.min(trend.room);
            earned += self.solver.surplus(period);
        }
        if room <= 0.0 {
            return Some(None);
        }
        self.earnings.push((price, earned));
        room.is_finite().then_some(Some((price, rise, room)))
    }
}
