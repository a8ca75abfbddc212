//! A small front for Clarabel, an interior-point solver that has nothing in common with ours.

use clarabel::algebra::CscMatrix;
use clarabel::solver::{DefaultSettings, DefaultSolver, IPSolver, SolverStatus, SupportedConeT};

pub type Terms = Vec<(usize, f64)>;

/// Minimise Σ cost × x + ½ square × x².
#[derive(Clone, Default)]
pub struct Convex {
    pub costs: Vec<f64>,
    pub squares: Vec<f64>,
    equations: Vec<(Terms, f64)>,
    ceilings: Vec<(Terms, f64)>,
}

pub struct Solution {
    pub values: Vec<f64>,
    pub cost: f64,
}

impl Convex {
    pub fn variable(&mut self, low: f64, high: f64, cost: f64, square: f64) -> usize {
        self.costs.push(cost);
        self.squares.push(square);
        self.row(low, vec![(self.costs.len() - 1, 1.0)], high);
        self.costs.len() - 1
    }

    pub fn row(&mut self, low: f64, terms: Terms, high: f64) {
        if low == high {
            return self.equations.push((terms, low));
        }
        if low.is_finite() {
            self.ceilings.push((terms.iter().map(|&(index, factor)| (index, -factor)).collect(), -low));
        }
        if high.is_finite() {
            self.ceilings.push((terms, high));
        }
    }

    /// Nothing if it is infeasible.
    pub fn solve(&self) -> Option<Solution> {
        let (size, rows) = (self.costs.len(), || self.equations.iter().chain(&self.ceilings));
        if size == 0 {
            let holds = self.equations.iter().all(|row| row.1.abs() < 1e-9)
                && self.ceilings.iter().all(|row| row.1 >= 0.0);
            return holds.then_some(Solution { values: Vec::new(), cost: 0.0 });
        }
        let (mut row_of, mut column_of, mut entries) = (Vec::new(), Vec::new(), Vec::new());
        for (row, (terms, _)) in rows().enumerate() {
            for &(column, entry) in terms {
                row_of.push(row);
                column_of.push(column);
                entries.push(entry);
            }
        }
        let matrix = CscMatrix::new_from_triplets(rows().count(), size, row_of, column_of, entries);
        let hessian =
            CscMatrix::new(size, size, (0..=size).collect(), (0..size).collect(), self.squares.clone());
        let limits: Vec<_> = rows().map(|&(_, limit)| limit).collect();
        let cones = [
            SupportedConeT::ZeroConeT(self.equations.len()),
            SupportedConeT::NonnegativeConeT(self.ceilings.len()),
        ];
        // An interior-point method falters on degenerate problems, but seldom with all settings alike.
        let mut attempts =
            [(false, 1e-11), (true, 1e-11), (false, 1e-9), (true, 1e-9)].into_iter().peekable();
        while let Some((equilibrate_enable, tolerance)) = attempts.next() {
            let settings = DefaultSettings {
                verbose: false,
                equilibrate_enable,
                tol_gap_abs: 100.0 * tolerance,
                tol_gap_rel: 0.01 * tolerance,
                tol_feas: tolerance,
                ..Default::default()
            };
            let mut solver =
                DefaultSolver::new(&hessian, &self.costs, &matrix, &limits, &cones, settings).unwrap();
            solver.solve();
            match (solver.solution.status, attempts.peek()) {
                (SolverStatus::Solved, _) | (SolverStatus::AlmostSolved, None) => {
                    return Some(Solution { values: solver.solution.x, cost: solver.solution.obj_val });
                }
                (SolverStatus::PrimalInfeasible, _) | (SolverStatus::AlmostPrimalInfeasible, None) => {
                    return None;
                }
                _ => {}
            }
        }
        panic!("Clarabel cannot solve this")
    }
}
