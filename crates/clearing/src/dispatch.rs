//! The best volumes for one choice of blocks, kept warm from one choice to the next.

use crate::model::Model;
use crate::solver::{Ending, Solver, Workspace};

#[derive(Clone)]
pub struct Dispatch<'a> {
    pub model: &'a Model<'a>,
    pub solver: Solver<'a>,
    /// For each unit.
    accepted: Vec<bool>,
}

impl<'a> Dispatch<'a> {
    /// With every block rejected, and not yet solved.
    pub fn new(model: &'a Model<'a>) -> Self {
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

    pub fn solve(&mut self, work: &mut Workspace) -> Ending {
        self.solver.solve_periods(work)
    }

    /// What a unit would earn at the current prices.
    pub fn gain(&self, unit: usize) -> f64 {
        self.model.program.columns[unit].gain(|port| self.solver.price(port))
    }
}
