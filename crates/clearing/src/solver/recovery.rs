//! The slower and surer way on, for a period whose iterations have gathered rounding errors.
//!
//! Nearly parallel limits meet at huge prices, and a tableau that has been there comes back without its last
//! digits. So the tableau is first derived afresh from the period's own equations. If that does not help, the period
//! starts again: at the prices that it has reached, which are nearly right, and then from others.

use std::rc::Rc;

use fastrand::Rng;

use super::period::PeriodState;
use super::{Ending, Solver, Tableau, Variable, Workspace};

/// How often a period is solved again before it is given up.
const MOST_ATTEMPTS: u64 = 96;
/// One attempt in this many starts from prices that are drawn at random.
const ATTEMPTS_FOR_EACH_DRAW: u64 = 6;

impl Solver<'_> {
    /// Solves a period, and checks the solution against the period's own equations. All columns must be fixed.
    pub fn solve_period_surely(&mut self, period: usize, work: &mut Workspace) -> Ending {
        if self.periods[period].is_checked {
            return Ending::Optimal;
        }
        for attempt in 1..=MOST_ATTEMPTS {
            match self.solve_period(period, work) {
                Ending::Optimal if self.volumes_agree(period) && self.prices_agree(period, work) => {
                    self.periods[period].is_checked = true;
                    return Ending::Optimal;
                }
                Ending::Infeasible => return Ending::Infeasible,
                Ending::Optimal if attempt % 2 == 1 => self.derive_tableau(period),
                _ => self.restart(
                    period,
                    (attempt % ATTEMPTS_FOR_EACH_DRAW == 0).then(|| Rng::with_seed(attempt)),
                ),
            }
        }
        Ending::Numerical
    }

    /// Derives the tableau of a period's basis from its own equations, always by the largest pivot.
    fn derive_tableau(&mut self, period: usize) {
        let mut tableau = Tableau::clone(&self.program.layout.periods[period].tableau);
        let basis = self.basis(period);
        loop {
            let rows = (0..tableau.basic.len()).filter(|&row| !basis.contains(&tableau.basic[row]));
            let columns =
                || (0..tableau.nonbasic.len()).filter(|&column| basis.contains(&tableau.nonbasic[column]));
            let size = |&(row, column): &(usize, usize)| tableau.at(row, column).abs();
            let pivots = rows.flat_map(|row| columns().map(move |column| (row, column)));
            let pivot = pivots
                .filter(|pivot| size(pivot) > 0.0)
                .max_by(|one, other| size(one).total_cmp(&size(other)));
            let Some((row, column)) = pivot else { break };
            tableau.pivot(row, column);
        }
        self.periods[period] = PeriodState::new(&Rc::new(tableau));
        self.rebase(period);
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
