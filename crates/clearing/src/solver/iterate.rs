//! The solver's main loop: what to release, and which way to move then.

use std::ops::Range;

use fastrand::Rng;

use super::Solver;
use super::coupling::Coupling;
use super::direction::{Coordinate, Direction};
use super::line_search::{LineSearch, Step};
use super::newton::Newton;
use super::period::excess;

/// The volume that one unit of a row counts as, when violations are compared.
const ROW_WEIGHT: f64 = 100.0;
/// After this many steps without progress, choices are made at random, which breaks any cycle.
const MOST_STALLED_STEPS: u32 = 30;
/// Newton's method is exact between breakpoints: more steps than this only chase rounding.
const MOST_SMOOTH_STEPS: u32 = 4;
/// The iteration limit for one period, far above what a period is known to need.
const MOST_ITERATIONS_IN_A_PERIOD: u64 = 200_000;

/// How a solve ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Optimal,
    Infeasible,
    /// The Lagrangian seems to have fallen below the cutoff. `bound` tells for sure.
    Cutoff,
    /// The iterations ran out. Solving again continues.
    Unfinished,
    /// Rounding errors kept it from finishing. Its `bound` still holds.
    Numerical,
}

/// Memory that solvers reuse from one iteration to the next.
#[derive(Default)]
pub struct Workspace {
    /// The count of all iterations so far. The search schedules its work by this, not by a clock.
    pub iterations: u64,
    pub(super) prices: Vec<f64>,
    pub(super) coupling: Coupling,
    pub(super) newton: Newton,
    pub(super) direction: Direction,
    pub(super) line_search: LineSearch,
    pub(super) numbers: Vec<f64>,
}

/// Something pinned, or a row, that is past its limit.
#[derive(Clone, Copy)]
enum Violator {
    Coordinate(Coordinate),
    Column(usize),
}

impl Solver<'_> {
    /// Iterates until the volumes are optimal or the Lagrangian is below `cutoff`.
    pub fn solve(&mut self, work: &mut Workspace, cutoff: f64, most_iterations: u64) -> Ending {
        self.iterate(0..self.periods.len(), work, cutoff, most_iterations)
    }

    /// Solves a period by itself, if it has changed. All columns must be fixed.
    #[inline]
    pub fn solve_period(&mut self, period: usize, work: &mut Workspace) -> Ending {
        if !self.periods[period].is_unsolved {
            return Ending::Optimal;
        }
        let ending = if self.program.layout.periods[period].variables.len() == 1 {
            work.iterations += 1;
            self.solve_lone_variable(period)
        } else {
            self.iterate(period..period + 1, work, f64::NEG_INFINITY, MOST_ITERATIONS_IN_A_PERIOD)
        };
        self.periods[period].is_unsolved = ending != Ending::Optimal;
        ending
    }

    fn iterate(&mut self, periods: Range<usize>, work: &mut Workspace, cutoff: f64, most: u64) -> Ending {
        let (mut stalled, mut smooth_steps) = (0, 0);
        for _ in 0..most {
            if self.estimate < cutoff {
                return Ending::Cutoff;
            }
            work.iterations += 1;
            work.direction.clear();
            work.coupling.factor(self, periods.clone());
            self.balance_walls(&work.coupling, &mut work.numbers);
            if let Some((wall, imbalance)) = self.unbalanced_wall(&work.coupling) {
                self.aim_along(wall, imbalance, work);
            } else if self.balance_periods(periods.clone(), work) > self.program.tolerance
                && smooth_steps < MOST_SMOOTH_STEPS
            {
                work.newton.direct(
                    self,
                    periods.clone(),
                    &work.coupling,
                    &mut work.direction,
                    &mut work.numbers,
                );
                self.shift_pinned(&work.numbers);
                if work.direction.slope >= work.direction.flat_enough {
                    smooth_steps += 1;
                    continue;
                }
            } else {
                let random = (stalled > MOST_STALLED_STEPS).then(|| Rng::with_seed(work.iterations));
                let Some((violator, excess)) = self.worst_violator(periods.clone(), random) else {
                    return Ending::Optimal;
                };
                smooth_steps = 0;
                if !self.release(violator, excess, work) {
                    continue;
                }
            }
            match work.line_search.follow(self, &work.direction) {
                Step::Unbounded if self.is_ray_proved(periods.clone(), work) => return Ending::Infeasible,
                Step::Unbounded => return Ending::Numerical,
                Step::Degenerate => stalled += 1,
                Step::Smooth => smooth_steps += 1,
                Step::Crossing => (stalled, smooth_steps) = (0, 0),
            }
        }
        Ending::Unfinished
    }

    /// Balances the periods that have changed. Returns the largest imbalance of a curved row.
    fn balance_periods(&mut self, periods: Range<usize>, work: &mut Workspace) -> f64 {
        let mut largest: f64 = 0.0;
        for period in periods {
            if self.periods[period].is_stale {
                self.balance(period, &mut work.numbers);
            }
            largest = largest.max(self.periods[period].curved_imbalance);
        }
        largest
    }

    /// Returns the largest imbalance that counts as none.
    pub(super) fn negligible(&self, coordinate: Coordinate) -> f64 {
        match coordinate {
            Coordinate::Basic { .. } => self.program.tolerance,
            Coordinate::Row(_) => self.program.tolerance / ROW_WEIGHT,
        }
    }

    fn unbalanced_wall(&self, coupling: &Coupling) -> Option<(Coordinate, f64)> {
        let mut walls = coupling.loose.iter().map(|&wall| (wall, self.derivative(wall)));
        walls.find(|&(wall, imbalance)| imbalance.abs() > self.negligible(wall))
    }

    /// Moves a wall's price against its imbalance, and the held walls so that pinned columns stay pinned.
    fn aim_along(&self, wall: Coordinate, imbalance: f64, work: &mut Workspace) {
        let rate = -imbalance.signum();
        self.effect_on_pinned(wall, &mut work.numbers);
        work.numbers.iter_mut().for_each(|effect| *effect *= rate);
        work.direction.add(wall, rate);
        work.coupling.compensate(&mut work.numbers, &mut work.direction);
        (work.direction.slope, work.direction.flat_enough) = (-imbalance.abs(), -0.5 * self.negligible(wall));
    }

    /// Returns the worst violator, or a random one, and how far it is past its limit: negative if below.
    fn worst_violator(&self, periods: Range<usize>, mut random: Option<Rng>) -> Option<(Violator, f64)> {
        let is_random = random.is_some();
        let (mut worst, mut worst_score) = (None, 0.0);
        let mut offer = |violator, excess: f64, weight: f64| {
            let volume = excess.abs() * weight;
            if volume > self.program.tolerance {
                let score = random.as_mut().map_or(volume, |random| 1.0 + random.f64());
                if score > worst_score {
                    (worst, worst_score) = (Some((violator, excess)), score);
                }
            }
        };
        for period in periods {
            let state = &self.periods[period];
            let mut offer_row =
                |row, excess| offer(Violator::Coordinate(Coordinate::Basic { period, row }), excess, 1.0);
            offer_row(state.overflow.0, state.overflow.1);
            for (row, &basic) in state.tableau.basic.iter().enumerate().filter(|_| is_random) {
                let variable = &self.variables[basic];
                if variable.elasticity == f64::INFINITY {
                    offer_row(row, excess(self.program.graphs.get(basic), variable.piece, variable.volume));
                }
            }
        }
        for &index in &self.pinned {
            let column = &self.columns[index];
            let excess = column.value - column.value.max(column.low).min(column.high);
            offer(Violator::Column(index), excess, self.program.columns[index].weight);
        }
        for (index, state) in self.rows.iter().enumerate().filter(|(_, state)| !state.is_active) {
            offer(
                Violator::Coordinate(Coordinate::Row(index)),
                (-self.slack(&state.row)).max(0.0),
                ROW_WEIGHT,
            );
        }
        worst
    }

    /// Unpins a violator at its limit. Returns whether the coupling at hand could also give the direction.
    fn release(&mut self, violator: Violator, excess: f64, work: &mut Workspace) -> bool {
        let is_square = work.coupling.spare_mixes().is_empty();
        match violator {
            Violator::Coordinate(coordinate) => {
                let is_wall = self.release_coordinate(coordinate, excess > 0.0);
                if is_wall && is_square {
                    self.aim_along(coordinate, -excess, work);
                }
                is_wall && is_square
            }
            Violator::Column(index) => {
                let column = self.columns[index];
                work.numbers.clear();
                work.numbers.extend(
                    self.pinned.iter().map(|&other| if other == index { -excess.signum() } else { 0.0 }),
                );
                work.coupling.compensate(&mut work.numbers, &mut work.direction);
                work.direction.slope = -excess.abs();
                work.direction.flat_enough =
                    -0.5 * self.program.tolerance / self.program.columns[index].weight;
                self.unpin(index);
                self.set_value(index, if excess > 0.0 { column.high } else { column.low });
                is_square
            }
        }
    }

    /// Activates a row, or moves a basic variable off its step. Returns whether it has become a wall.
    fn release_coordinate(&mut self, coordinate: Coordinate, upwards: bool) -> bool {
        match coordinate {
            Coordinate::Row(index) => {
                self.rows[index].is_active = true;
                true
            }
            Coordinate::Basic { period, row } => {
                let basic = self.periods[period].tableau.basic[row];
                self.cross(basic, upwards);
                self.rebase(period);
                self.periods[period].tableau.basic[row] == basic && self.variables[basic].elasticity == 0.0
            }
        }
    }
}
