//! The slower and surer way on, for a period whose iterations have gathered rounding errors.
//!
//! Nearly parallel limits meet at huge prices, and a tableau that has been there comes back without its last
//! digits. So the period starts again from its own equations, first at the prices that it has reached, which are
//! nearly right, and then from others, which take another way.

use fastrand::Rng;

use super::period::PeriodState;
use super::{Ending, Solver, Variable, Workspace};

/// How often a period starts again before it is given up.
const MOST_RESTARTS: u64 = 64;
/// After this many restarts from where it stands, it starts from elsewhere.
const RESTARTS_IN_PLACE: u64 = 4;

impl Solver<'_> {
    /// Solves a period, and checks the solution against the period's own equations. All columns must be fixed.
    pub fn solve_period_surely(&mut self, period: usize, work: &mut Workspace) -> Ending {
        if self.periods[period].is_checked {
            return Ending::Optimal;
        }
        for restarts in 1..=MOST_RESTARTS {
            match self.solve_period(period, work) {
                Ending::Optimal if self.volumes_agree(period) && self.prices_agree(period, work) => {
                    self.periods[period].is_checked = true;
                    return Ending::Optimal;
                }
                Ending::Infeasible => return Ending::Infeasible,
                _ => self
                    .restart(period, (restarts % RESTARTS_IN_PLACE == 0).then(|| Rng::with_seed(restarts))),
            }
        }
        Ending::Numerical
    }

    /// Takes a period back to its own equations. With `random`, it also forgets its prices.
    fn restart(&mut self, period: usize, mut random: Option<Rng>) {
        let tableau = &self.program.layout.periods[period].tableau;
        let mut nonbasic = vec![0.0; tableau.nonbasic.len()];
        for (row, &basic) in tableau.basic.iter().enumerate() {
            let graph = self.program.graphs.get(basic);
            let price = match &mut random {
                // A `u32` draws the same on every platform.
                Some(random) => graph.corners[random.u32(..graph.corners.len() as u32) as usize].price,
                None if self.price(basic).is_finite() => self.price(basic),
                None => graph.anchor_price(),
            };
            nonbasic.iter_mut().zip(tableau.row(row)).for_each(|(sum, factor)| *sum -= factor * price);
            self.place(basic, price);
        }
        tableau.nonbasic.iter().zip(nonbasic).for_each(|(&variable, price)| self.place(variable, price));
        self.periods[period] = PeriodState::new(tableau);
        self.rebase(period);
    }

    fn place(&mut self, index: usize, price: f64) {
        let injected = self.variables[index].injected;
        self.variables[index] = Variable { injected, ..Variable::at(self.program.graphs.get(index), price) };
    }
}
