//! Chooses among volumes of equal welfare: the most sold, then by id, then the least flow.
//!
//! Each rule is a linear program over the volumes that the rules before it left free.

use std::rc::Rc;

use licita_market::Side;

use crate::dispatch::Dispatch;
use crate::model::{BookModel, Role};
use crate::prices::PRICE_TOLERANCE;
use crate::solver::{Ending, Graphs, Point, Program, Solver, Workspace};

#[derive(Clone, Copy)]
enum Rule {
    MostSold,
    FirstId,
    LeastFlow,
}

/// Applies the tie rules. Returns for every variable the piece of its graph and the point on it.
pub fn settle(source: &BookModel, dispatch: &Dispatch, work: &mut Workspace) -> Vec<(usize, Point)> {
    let model = dispatch.model;
    let mut face = Face::new(dispatch);
    for (stage, rule) in [Rule::MostSold, Rule::FirstId, Rule::LeastFlow].into_iter().enumerate() {
        if face.open_periods.is_empty() {
            break;
        }
        let mut graphs = Graphs::default();
        for (variable, &(low, high)) in face.limits.iter().enumerate() {
            let (bend, below, above) =
                if low < high { face.cost(source, variable, rule) } else { (low, 0.0, 0.0) };
            let bend = bend.max(low).min(high);
            graphs.push([(low, below), (bend, below), (bend, above), (high, above)]);
        }
        // Each stage inherits the imbalance that the one before it tolerated.
        let tolerance = model.program.tolerance * (3 + stage) as f64;
        let program = Program::new(Rc::clone(&model.program.layout), graphs, tolerance);
        let mut solver = Solver::new(&program, |_| 0.0);
        (0..face.limits.len())
            .for_each(|variable| solver.inject(variable, dispatch.solver.injected(variable)));
        for period in std::mem::take(&mut face.open_periods) {
            // A period that rounding errors keep from this rule keeps its volumes, which have the same welfare.
            if solver.solve_period_surely(period, work) == Ending::Optimal {
                face.narrow(&program, &solver, period);
            }
        }
    }
    face.positions
}

/// The optimal face: the volumes that the rules so far leave equally good.
struct Face {
    positions: Vec<(usize, Point)>,
    limits: Vec<(f64, f64)>,
    /// The periods that may still have more than one solution.
    open_periods: Vec<usize>,
}

impl Face {
    fn new(dispatch: &Dispatch) -> Self {
        let program = &dispatch.model.program;
        let mut positions: Vec<_> =
            (0..dispatch.model.kinds.len()).map(|variable| dispatch.solver.position(variable)).collect();
        for (variable, (piece, at)) in positions.iter_mut().enumerate() {
            *piece = program.graphs.get(variable).step_at(*piece, *at, slack(program)).unwrap_or(*piece);
        }
        let limits = vec![(0.0, 0.0); positions.len()];
        let mut face = Self { positions, limits, open_periods: Vec::new() };
        (0..program.layout.periods.len()).for_each(|period| face.narrow(program, &dispatch.solver, period));
        face
    }

    /// Keeps the volumes that are optimal at the solver's prices.
    fn narrow(&mut self, program: &Program, solver: &Solver, period: usize) {
        let mut is_open = false;
        for variable in program.layout.periods[period].variables.clone() {
            let (graph, (piece, at)) = (program.graphs.get(variable), solver.position(variable));
            let step = graph.step_at(piece, at, slack(program)).and_then(|step| graph.ends(step));
            let limits =
                |(low, high): (Point, Point)| (low.volume.min(at.volume), high.volume.max(at.volume));
            self.limits[variable] = step.map_or((at.volume, at.volume), limits);
            self.positions[variable].1.volume = at.volume;
            is_open |= step.is_some() && !solver.basis(period).contains(&variable);
        }
        if is_open {
            self.open_periods.push(period);
        }
    }

    /// Returns the volume at which a rule's cost bends, and the marginal cost below and above it.
    fn cost(&self, source: &BookModel, variable: usize, rule: Rule) -> (f64, f64, f64) {
        let step = source.model.program.graphs.get(variable).ends(self.positions[variable].0);
        match (&source.roles[variable], step, rule) {
            (Role::Orders(pool), Some((start, _)), Rule::MostSold | Rule::FirstId) => {
                // Along a step the sells fill first, with all the buys filled; then the buys empty.
                let [buy, sell] = Side::ALL.map(|side| pool.margin(side, start.price));
                let priority = |rank| pool.width * (source.book.curves.len() - rank) as f64;
                match rule {
                    Rule::MostSold => (start.volume + sell.volume, -pool.width, 0.0),
                    _ => (start.volume + sell.volume, -priority(sell.rank), priority(buy.rank)),
                }
            }
            (Role::Border(_), _, Rule::LeastFlow) => (0.0, -1.0, 1.0),
            _ => (0.0, 0.0, 0.0),
        }
    }
}

fn slack(program: &Program) -> Point {
    Point { volume: program.tolerance, price: PRICE_TOLERANCE }
}
