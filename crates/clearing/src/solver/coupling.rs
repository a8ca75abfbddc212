//! The small dense system that ties periods together: pinned columns against walls.

use std::ops::Range;

use super::Solver;
use super::direction::{Coordinate, Direction};
use super::tableau::{add_multiple, clean_dot, clean_sum, clean_total};

/// The result of Gaussian elimination on the effects of the walls on the pinned columns' gains.
#[derive(Default)]
pub(super) struct Coupling {
    /// The number of pinned columns.
    pub size: usize,
    /// The walls that the pinned columns can balance.
    pub held: Vec<Coordinate>,
    /// The walls that they cannot balance.
    pub loose: Vec<Coordinate>,
    /// `size` mixes of the pinned columns. The nth moves the nth held wall by 1, and none before it.
    /// Those left over are *spare*: they move no wall.
    mixes: Vec<f64>,
    /// The (slot, effect) terms of the held walls on the pinned columns, and where those of each wall end.
    effects: Vec<(usize, f64)>,
    ends: Vec<usize>,
    effect: Vec<f64>,
    reduced: Vec<f64>,
}

impl Coupling {
    pub fn factor(&mut self, solver: &Solver, periods: Range<usize>) {
        let size = solver.pinned.len();
        self.size = size;
        self.held.clear();
        self.loose.clear();
        self.effects.clear();
        self.ends.clear();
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
        let start = self.effects.len();
        self.effects.extend(self.effect.iter().copied().enumerate().filter(|&(_, effect)| effect != 0.0));
        let (terms, spare) = (&self.effects[start..], &mut self.mixes[rank * size..]);
        self.reduced.clear();
        self.reduced.extend(spare.chunks_exact(size).map(|mix| sparse_dot(terms, mix)));
        let sizes = self.reduced.iter().map(|reduced| reduced.abs()).enumerate();
        let (pivot, largest) = sizes.fold((0, 0.0), |best, next| if next.1 >= best.1 { next } else { best });
        if largest == 0.0 {
            self.effects.truncate(start);
            return self.loose.push(wall);
        }
        let (first, others) = spare.split_at_mut(size);
        if pivot > 0 {
            first.swap_with_slice(&mut others[(pivot - 1) * size..][..size]);
            self.reduced.swap(0, pivot);
        }
        let scale = 1.0 / self.reduced[0];
        first.iter_mut().for_each(|share| *share *= scale);
        for (mix, &reduced) in others.chunks_exact_mut(size).zip(&self.reduced[1..]) {
            if reduced != 0.0 {
                add_multiple(mix, -reduced, first);
            }
        }
        self.held.push(wall);
        self.ends.push(self.effects.len());
    }

    fn effects(&self, wall: usize) -> &[(usize, f64)] {
        &self.effects[wall.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[wall]]
    }

    pub fn mix(&self, index: usize) -> &[f64] {
        &self.mixes[index * self.size..][..self.size]
    }

    pub fn spare_mixes(&self) -> Range<usize> {
        self.held.len()..self.size
    }

    /// Adds the moves of the held walls that cancel an effect on the pinned columns' gains.
    pub fn compensate(&self, effect: &mut [f64], direction: &mut Direction) {
        for (index, &wall) in self.held.iter().enumerate().rev() {
            let rate = -clean_dot(self.mix(index), effect);
            if rate != 0.0 {
                direction.add(wall, rate);
                self.effects(index)
                    .iter()
                    .for_each(|&(slot, by)| effect[slot] = clean_sum(effect[slot], rate * by));
            }
        }
    }
}

fn sparse_dot(terms: &[(usize, f64)], dense: &[f64]) -> f64 {
    clean_total(terms.iter().map(|&(slot, factor)| factor * dense[slot]))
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
            let imbalance = self.derivative(wall) + sparse_dot(coupling.effects(index), change);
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
