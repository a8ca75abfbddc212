//! The best volumes for one choice of blocks, warm-started from the previous choice.

use crate::model::Model;
use crate::solver::{Ending, Solver, Workspace};

#[derive(Clone)]
pub struct Dispatch<'a> {
    pub model: &'a Model,
    pub solver: Solver<'a>,
    /// Whether each unit is accepted.
    accepted: Vec<bool>,
}

impl<'a> Dispatch<'a> {
    /// Creates an unsolved dispatch with every block rejected.
    pub fn new(model: &'a Model) -> Self {
        Self { model, solver: model.start(&model.program), accepted: vec![false; model.units.list.len()] }
    }

    pub fn accepted(&self) -> &[bool] {
        &self.accepted
    }

    pub fn choose(&mut self, choice: &[bool]) {
        for (unit, &is_accepted) in choice.iter().enumerate() {
            if std::mem::replace(&mut self.accepted[unit], is_accepted) != is_accepted {
                self.solver.fix(unit, f64::from(is_accepted));
            }
        }
    }

    /// Solves the current choice. Only the periods that have changed take time.
    pub fn solve(&mut self, work: &mut Workspace) -> Ending {
        let periods = 0..self.model.program.layout.periods.len();
        let mut endings = periods.map(|period| self.solver.solve_period_surely(period, work));
        endings.find(|&ending| ending != Ending::Optimal).unwrap_or(Ending::Optimal)
    }

    /// Returns what a unit would earn at the current prices.
    pub fn gain(&self, unit: usize) -> f64 {
        self.model.program.columns[unit].gain(|port| self.solver.price(port))
    }
}
