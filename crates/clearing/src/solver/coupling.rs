//! The small dense system that ties periods together: pinned columns against walls.

use std::ops::Range;

use super::Solver;
use super::direction::{Coordinate, Direction};
use super::tableau::{add_multiple, clean_dot, clean_sum};

/// The result of Gauss-Jordan elimination on the effects of the walls on the pinned columns' gains.
#[derive(Default)]
pub(super) struct Coupling {
    /// The number of pinned columns.
    pub size: usize,
    /// The walls that the pinned columns can balance.
    pub held: Vec<Coordinate>,
    /// The walls that they cannot balance.
    pub loose: Vec<Coordinate>,
    /// `size` mixes of the pinned columns. The nth moves the nth held wall by 1, and no other of them.
    /// Those left over are *spare*: they move no wall.
    mixes: Vec<f64>,
    effect: Vec<f64>,
    reduced: Vec<f64>,
    pivot_mix: Vec<f64>,
}

impl Coupling {
    pub fn factor(&mut self, solver: &Solver, periods: Range<usize>) {
        let size = solver.pinned.len();
        self.size = size;
        self.held.clear();
        self.loose.clear();
        self.mixes.clear();
        self.mixes.resize(size * size, 0.0);
        self.mixes.iter_mut().step_by(size + 1).for_each(|diagonal| *diagonal = 1.0);
        // Rows come first: they are sparse, and so keep the mixes sparse.
        for (index, _) in solver.rows.iter().enumerate().filter(|(_, state)| state.is_active) {
            self.eliminate(solver, Coordinate::Row(index));
        }
        for period in periods.filter(|&period| solver.periods[period].has_walls) {
            for (row, &basic) in solver.periods[period].tableau.basic.iter().enumerate() {
                if solver.variables[basic].elasticity == 0.0 {
                    self.eliminate(solver, Coordinate::Basic { period, row });
                }
            }
        }
    }

    fn eliminate(&mut self, solver: &Solver, wall: Coordinate) {
        let (size, rank) = (self.size, self.held.len());
        if rank == size {
            return self.loose.push(wall);
        }
        solver.effect_on_pinned(wall, &mut self.effect);
        self.reduced.clear();
        self.reduced.resize(size, 0.0);
        for (slot, &effect) in self.effect.iter().enumerate().filter(|&(_, &effect)| effect != 0.0) {
            for (sum, mix) in self.reduced.iter_mut().zip(self.mixes.chunks_exact(size)) {
                *sum = clean_sum(*sum, effect * mix[slot]);
            }
        }
        let largest = (rank..size).max_by(|&a, &b| self.reduced[a].abs().total_cmp(&self.reduced[b].abs()));
        let Some(pivot) = largest.filter(|&pivot| self.reduced[pivot] != 0.0) else {
            return self.loose.push(wall);
        };
        let scale = 1.0 / self.reduced[pivot];
        self.pivot_mix.clear();
        self.pivot_mix.extend(self.mixes[pivot * size..][..size].iter().map(|share| share * scale));
        self.mixes.copy_within(rank * size..(rank + 1) * size, pivot * size);
        self.reduced[pivot] = self.reduced[rank];
        for (index, mix) in self.mixes.chunks_exact_mut(size).enumerate() {
            if index == rank {
                mix.copy_from_slice(&self.pivot_mix);
            } else if self.reduced[index] != 0.0 {
                add_multiple(mix, -self.reduced[index], &self.pivot_mix);
            }
        }
        self.held.push(wall);
    }

    pub fn mix(&self, index: usize) -> &[f64] {
        &self.mixes[index * self.size..][..self.size]
    }

    pub fn spare_mixes(&self) -> Range<usize> {
        self.held.len()..self.size
    }

    /// Adds the moves of the held walls that cancel an effect on the pinned columns' gains.
    pub fn compensate(&self, effect: &[f64], direction: &mut Direction) {
        for (index, &wall) in self.held.iter().enumerate() {
            direction.add(wall, -clean_dot(self.mix(index), effect));
        }
    }
}

impl Solver<'_> {
    /// Computes how the gain of each pinned column changes with a coordinate.
    pub(super) fn effect_on_pinned(&self, coordinate: Coordinate, effect: &mut Vec<f64>) {
        effect.clear();
        effect.resize(self.pinned.len(), 0.0);
        if !effect.is_empty() {
            self.add_effect(coordinate, effect);
        }
    }

    #[inline]
    pub(super) fn add_effect(&self, coordinate: Coordinate, effect: &mut [f64]) {
        let mut add = |terms: &[(usize, f64)], rate: f64| {
            for &(column, volume) in terms {
                if let Some(slot) = self.columns[column].slot {
                    effect[slot] = clean_sum(effect[slot], rate * volume);
                }
            }
        };
        match coordinate {
            Coordinate::Row(index) => add(&self.rows[index].row.terms, -1.0),
            Coordinate::Basic { period, row } => {
                let tableau = &self.periods[period].tableau;
                add(self.columns_by_variable.of(tableau.basic[row]), 1.0);
                tableau
                    .terms(row)
                    .for_each(|(other, factor)| add(self.columns_by_variable.of(other), -factor));
            }
        }
    }

    /// Returns the Lagrangian's derivative along a coordinate that is not pinned.
    pub(super) fn derivative(&self, coordinate: Coordinate) -> f64 {
        match coordinate {
            Coordinate::Basic { period, row } => self.imbalance(period, row),
            Coordinate::Row(index) => self.slack(&self.rows[index].row),
        }
    }

    /// Gives the pinned columns the values that balance the held walls.
    pub(super) fn balance_walls(&mut self, coupling: &Coupling, change: &mut Vec<f64>) {
        change.clear();
        change.resize(coupling.size, 0.0);
        for (index, &wall) in coupling.held.iter().enumerate() {
            let imbalance = self.derivative(wall);
            if imbalance.abs() > self.negligible(wall) * 1e-3 {
                add_multiple(change, -imbalance, coupling.mix(index));
            }
        }
        self.shift_pinned(change);
    }

    pub(super) fn shift_pinned(&mut self, change: &[f64]) {
        for (slot, change) in change.iter().enumerate() {
            let column = self.pinned[slot];
            self.set_value(column, self.value(column) + change);
        }
    }
}
