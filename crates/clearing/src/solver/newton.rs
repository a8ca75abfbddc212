//! Newton's direction for the curved prices, under the condition that pinned columns gain nothing.
//!
//! Each period's Hessian is factored by itself. The spare mixes of the pinned columns then solve a small
//! least-squares problem (the Schur complement), and the prices answer what imbalance they leave.

use std::ops::Range;

use super::Solver;
use super::coupling::Coupling;
use super::direction::{Coordinate, Direction};
use super::period::is_slope;
use super::tableau::{add_multiple, clean_dot, clean_sum};

#[derive(Default)]
pub(super) struct Newton {
    /// Each period that takes part, with its share of `rows` and the start of its factor.
    periods: Vec<(usize, Range<usize>, usize)>,
    /// The curved rows.
    rows: Vec<usize>,
    /// Lower Cholesky factors, each stored as a square.
    factors: Vec<f64>,
    /// For each curved row, its effects on the pinned columns and then its imbalance, divided by the factor.
    scaled: Vec<f64>,
    gram: Vec<f64>,
    schur: Vec<f64>,
    weights: Vec<f64>,
    effect: Vec<f64>,
    step: Vec<f64>,
}

impl Newton {
    /// Fills in the direction, and the change that the pinned columns need after a full step along it.
    pub fn direct(
        &mut self,
        solver: &Solver,
        periods: Range<usize>,
        coupling: &Coupling,
        direction: &mut Direction,
        change: &mut Vec<f64>,
    ) {
        self.periods.clear();
        self.rows.clear();
        self.factors.clear();
        self.scaled.clear();
        let has_spare = !coupling.spare_mixes().is_empty();
        for period in periods {
            let state = &solver.periods[period];
            if state.has_curves && (has_spare || state.curved_imbalance > solver.program.tolerance * 1e-2) {
                self.add_period(solver, period, coupling.size);
            }
        }
        change.clear();
        change.resize(coupling.size, 0.0);
        if has_spare {
            self.use_spare_mixes(coupling, change);
        }
        self.answer_imbalances(change, direction, solver.program.tolerance);
        coupling.compensate(&mut self.effect, direction);
    }

    fn add_period(&mut self, solver: &Solver, period: usize, size: usize) {
        let tableau = &*solver.periods[period].tableau;
        let elasticity = |variable: usize| solver.variables[variable].elasticity;
        let (first, start) = (self.rows.len(), self.factors.len());
        self.rows.extend((0..tableau.basic.len()).filter(|&row| is_slope(elasticity(tableau.basic[row]))));
        let rows = &self.rows[first..];
        let count = rows.len();
        self.factors.resize(start + count * count, 0.0);
        let hessian = &mut self.factors[start..];
        for (index, &row) in rows.iter().enumerate() {
            hessian[index * count + index] = elasticity(tableau.basic[row]);
        }
        for (column, &other) in tableau.nonbasic.iter().enumerate() {
            if is_slope(elasticity(other)) {
                for (index, &row) in rows.iter().enumerate() {
                    let weight = elasticity(other) * tableau.at(row, column);
                    if weight != 0.0 {
                        for (entry, &earlier) in hessian[index * count..].iter_mut().zip(&rows[..=index]) {
                            *entry += weight * tableau.at(earlier, column);
                        }
                    }
                }
            }
        }
        cholesky(hessian, count);

        let width = size + 1;
        self.scaled.resize((first + count) * width, 0.0);
        let scaled = &mut self.scaled[first * width..];
        for (&row, entries) in rows.iter().zip(scaled.chunks_exact_mut(width)) {
            if size > 0 {
                solver.add_effect(Coordinate::Basic { period, row }, entries);
            }
            entries[size] = solver.imbalance(period, row);
        }
        solve_lower(hessian, count, scaled, width);
        self.periods.push((period, first..first + count, start));
    }

    fn use_spare_mixes(&mut self, coupling: &Coupling, change: &mut [f64]) {
        let (size, spare) = (coupling.size, coupling.spare_mixes());
        let (width, count) = (size + 1, spare.len());
        self.gram.clear();
        self.gram.resize(size * width, 0.0);
        for entries in self.scaled.chunks_exact(width) {
            for (&effect, sums) in entries.iter().zip(self.gram.chunks_exact_mut(width)) {
                if effect != 0.0 {
                    sums.iter_mut().zip(entries).for_each(|(sum, entry)| *sum += effect * entry);
                }
            }
        }
        self.schur.clear();
        self.weights.clear();
        for mix in spare.clone() {
            self.effect.clear();
            self.effect.resize(width, 0.0);
            for (&share, sums) in coupling.mix(mix).iter().zip(self.gram.chunks_exact(width)) {
                if share != 0.0 {
                    add_multiple(&mut self.effect, share, sums);
                }
            }
            self.schur.extend(spare.clone().map(|other| clean_dot(coupling.mix(other), &self.effect)));
            self.weights.push(-self.effect[size]);
        }
        cholesky(&mut self.schur, count);
        solve_lower(&self.schur, count, &mut self.weights, 1);
        solve_upper(&self.schur, count, &mut self.weights);
        for (mix, &weight) in spare.zip(&self.weights) {
            add_multiple(change, weight, coupling.mix(mix));
        }
    }

    /// Adds the curved prices' moves to the direction, and leaves their effect on the pinned columns.
    fn answer_imbalances(&mut self, change: &[f64], direction: &mut Direction, tolerance: f64) {
        let size = change.len();
        self.effect.clear();
        self.effect.resize(size, 0.0);
        let mut largest_imbalance: f64 = 0.0;
        for (period, rows, start) in &self.periods {
            let (factor, count) = (&self.factors[*start..], rows.len());
            self.step.clear();
            for (index, entries) in
                self.scaled[rows.start * (size + 1)..].chunks_exact(size + 1).take(count).enumerate()
            {
                let left = clean_sum(entries[size], clean_dot(change, entries));
                self.step.push(-left);
                direction.slope -= left * left;
                largest_imbalance = largest_imbalance.max((left * factor[index * count + index]).abs());
                add_multiple(&mut self.effect, -left, entries);
            }
            solve_upper(factor, count, &mut self.step);
            for (&row, &rate) in self.rows[rows.clone()].iter().zip(&self.step) {
                direction.add(Coordinate::Basic { period: *period, row }, rate);
            }
        }
        direction.flat_enough = direction.slope * 0.01 * tolerance / largest_imbalance.max(f64::MIN_POSITIVE);
    }
}

/// Overwrites a lower triangle with its factor. A dependent row gets an infinite pivot, and so no share.
fn cholesky(matrix: &mut [f64], size: usize) {
    for row in 0..size {
        for column in 0..=row {
            let known: f64 = (0..column).map(|k| matrix[row * size + k] * matrix[column * size + k]).sum();
            let entry = matrix[row * size + column];
            matrix[row * size + column] = match entry - known {
                rest if column < row => rest / matrix[column * size + column],
                rest if rest > 1e-14 * entry.abs() => rest.sqrt(),
                _ => f64::INFINITY,
            };
        }
    }
}

/// Solves a lower triangular system for `width` right-hand sides at once.
fn solve_lower(factor: &[f64], size: usize, sides: &mut [f64], width: usize) {
    for row in 0..size {
        let (done, rest) = sides.split_at_mut(row * width);
        let entries = &mut rest[..width];
        for (earlier, &coefficient) in done.chunks_exact(width).zip(&factor[row * size..]) {
            if coefficient != 0.0 {
                add_multiple(entries, -coefficient, earlier);
            }
        }
        let scale = 1.0 / factor[row * size + row];
        entries.iter_mut().for_each(|entry| *entry *= scale);
    }
}

fn solve_upper(factor: &[f64], size: usize, side: &mut [f64]) {
    for row in (0..size).rev() {
        side[row] /= factor[row * size + row];
        let (earlier, solved) = side.split_at_mut(row);
        add_multiple(earlier, -solved[0], &factor[row * size..]);
    }
}
