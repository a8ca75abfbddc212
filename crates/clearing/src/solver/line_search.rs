//! Follows a direction across the breakpoints of every graph and column until the Lagrangian stops falling.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Solver;
use super::direction::{Coordinate, Direction};
use super::period::excess;
use super::tableau::clean_sum;

/// Newton's direction is dropped once less than this share of its curvature is left. Followed further, it
/// would carry prices so far that they came back without their last digits.
const CURVATURE_LEFT: f64 = 1e-3;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Step {
    /// Something was pinned before any price had moved.
    Degenerate,
    /// The step ended before the first breakpoint.
    Smooth,
    Crossing,
    /// The Lagrangian falls for ever: no volumes meet the limits.
    Unbounded,
}

/// A row, column or variable whose value changes along the line.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Mover {
    Row(usize),
    Column(usize),
    Variable(usize),
}

/// The time at which a mover reaches its next breakpoint.
///
/// The earliest sorts greatest, then the fastest, which is the most stable pivot. The floats are kept as
/// bits, which order the same way because none is negative. Of like columns the first rises first and falls last.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Breakpoint {
    time: Reverse<u64>,
    speed: u64,
    rank: usize,
    mover: Mover,
}

impl Breakpoint {
    fn new(time: f64, rate: f64, mover: Mover) -> Self {
        let time = if time > 0.0 { time } else { 0.0 };
        let rank = match mover {
            Mover::Column(index) if rate > 0.0 => usize::MAX - index,
            _ => 0,
        };
        Self { time: Reverse(time.to_bits()), speed: rate.abs().to_bits(), rank, mover }
    }
}

/// A sparse vector of rates.
#[derive(Default)]
struct Rates {
    /// Each mover's rate, and the time at which its stored position holds. That is negative while unlisted.
    entries: Vec<(f64, f64)>,
    listed: Vec<usize>,
}

impl Rates {
    const UNLISTED: (f64, f64) = (0.0, -1.0);

    fn reset(&mut self, size: usize) {
        self.listed.drain(..).for_each(|index| self.entries[index] = Self::UNLISTED);
        if self.entries.len() < size {
            self.entries.resize(size, Self::UNLISTED);
        }
    }

    #[inline]
    fn add(&mut self, index: usize, rate: f64) {
        let entry = &mut self.entries[index];
        if entry.1 < 0.0 {
            self.listed.push(index);
        }
        *entry = (clean_sum(entry.0, rate), 0.0);
    }

    fn moving(&self) -> impl Iterator<Item = (usize, f64, f64)> + '_ {
        let entries = self.listed.iter().map(|&index| (index, self.entries[index].0, self.entries[index].1));
        entries.filter(|&(_, rate, _)| rate != 0.0)
    }
}

#[derive(Default)]
pub(super) struct LineSearch {
    variables: Rates,
    columns: Rates,
    rows: Rates,
    breakpoints: BinaryHeap<Breakpoint>,
    changed_periods: Vec<usize>,
    time: f64,
    slope: f64,
    curvature: f64,
}

impl LineSearch {
    pub fn follow(&mut self, solver: &mut Solver, direction: &Direction) -> Step {
        self.spread(solver, direction);
        self.schedule(solver);
        (self.time, self.slope) = (0.0, direction.slope);
        let least_curvature = self.curvature * CURVATURE_LEFT;
        let (mut step, mut has_curved) = (Step::Smooth, false);
        loop {
            let to_minimum = if self.curvature > 0.0 { -self.slope / self.curvature } else { f64::INFINITY };
            let next = self.breakpoints.pop().map(|next| (f64::from_bits(next.time.0), next.mover));
            let Some((time, mover)) = next.filter(|&(time, _)| time - self.time < to_minimum) else {
                if to_minimum.is_finite() {
                    self.advance(solver, self.time + to_minimum);
                } else if !has_curved {
                    // A nearly flat slope blurs the derivative, so a ray behind one needs a fresh look.
                    step = Step::Unbounded;
                }
                break;
            };
            has_curved |= self.curvature > 0.0;
            self.advance(solver, time);
            step = if time > 0.0 { Step::Crossing } else { Step::Degenerate };
            let is_pinned = self.pass(solver, mover, direction.flat_enough);
            if is_pinned || self.slope >= direction.flat_enough || self.curvature < least_curvature {
                break;
            }
        }
        self.arrive(solver);
        if step == Step::Degenerate && self.time > 0.0 { Step::Crossing } else { step }
    }

    pub fn variable_rate(&self, variable: usize) -> f64 {
        self.variables.entries[variable].0
    }

    pub fn row_rate(&self, row: usize) -> f64 {
        self.rows.entries[row].0
    }

    /// Derives the rates of all prices and gains from those of the coordinates.
    fn spread(&mut self, solver: &Solver, direction: &Direction) {
        self.variables.reset(solver.variables.len());
        self.columns.reset(solver.columns.len());
        self.rows.reset(solver.rows.len());
        for &(coordinate, rate) in &direction.moves {
            match coordinate {
                Coordinate::Basic { period, row } => {
                    let tableau = &solver.periods[period].tableau;
                    self.variables.add(tableau.basic[row], rate);
                    tableau.terms(row).for_each(|(other, factor)| self.variables.add(other, -factor * rate));
                }
                Coordinate::Row(index) => {
                    self.rows.add(index, rate);
                    for &(column, factor) in &solver.rows[index].row.terms {
                        self.columns.add(column, -factor * rate);
                    }
                }
            }
        }
        for (variable, rate, _) in self.variables.moving() {
            for &(column, volume) in solver.columns_by_variable.of(variable) {
                self.columns.add(column, volume * rate);
            }
        }
    }

    fn schedule(&mut self, solver: &Solver) {
        let mut breakpoints = std::mem::take(&mut self.breakpoints).into_vec();
        breakpoints.clear();
        self.curvature = 0.0;
        for (index, rate, _) in self.variables.moving() {
            self.curvature += solver.variables[index].elasticity * rate * rate;
            breakpoints.extend(next_corner(solver, index, rate, 0.0));
        }
        for (index, rate, _) in self.columns.moving() {
            let column = &solver.columns[index];
            let can_move = if rate > 0.0 { column.value < column.high } else { column.value > column.low };
            if can_move && column.slot.is_none() {
                breakpoints.push(Breakpoint::new(-column.gain / rate, rate, Mover::Column(index)));
            }
        }
        for (index, rate, _) in self.rows.moving().filter(|&(_, rate, _)| rate < 0.0) {
            breakpoints.push(Breakpoint::new(-solver.rows[index].multiplier / rate, rate, Mover::Row(index)));
        }
        self.breakpoints = breakpoints.into();
    }

    fn advance(&mut self, solver: &mut Solver, time: f64) {
        let elapsed = time - self.time;
        solver.estimate += elapsed * (self.slope + 0.5 * elapsed * self.curvature);
        self.slope += elapsed * self.curvature;
        self.time = time;
    }

    /// Takes a mover past its breakpoint, or pins it there if the Lagrangian would rise beyond.
    fn pass(&mut self, solver: &mut Solver, mover: Mover, flat_enough: f64) -> bool {
        match mover {
            Mover::Row(index) => {
                self.rows.entries[index].0 = 0.0;
                (solver.rows[index].multiplier, solver.rows[index].is_active) = (0.0, false);
                return true;
            }
            Mover::Column(index) => {
                let (rate, column) = (self.columns.entries[index].0, solver.columns[index]);
                self.slope += rate.abs() * (column.high - column.low);
                if self.slope >= flat_enough {
                    solver.pin(index);
                    return true;
                }
                solver.set_value(index, if rate > 0.0 { column.high } else { column.low });
            }
            Mover::Variable(index) => {
                let rate = self.variables.entries[index].0;
                self.variables.entries[index].1 = self.time;
                self.curvature = clean_sum(self.curvature, -solver.variables[index].elasticity * rate * rate);
                self.changed_periods.push(solver.program.layout.period_of[index]);
                solver.cross(index, rate > 0.0);
                let variable = solver.variables[index];
                if variable.elasticity == f64::INFINITY {
                    let far_end = solver.program.graphs.get(index).end(variable.piece, rate > 0.0);
                    self.slope += far_end.map_or(0.0, |end| rate * (end.volume - variable.volume));
                    if self.slope >= flat_enough {
                        self.variables.entries[index].0 = 0.0;
                        return true;
                    }
                    solver.cross(index, rate > 0.0);
                }
                self.curvature += solver.variables[index].elasticity * rate * rate;
                self.breakpoints.extend(next_corner(solver, index, rate, self.time));
            }
        }
        false
    }

    /// Brings every price, volume and gain to the end of the step.
    fn arrive(&mut self, solver: &mut Solver) {
        for (index, rate, since) in self.variables.moving() {
            let (variable, rise) = (&mut solver.variables[index], rate * (self.time - since));
            variable.price += rise;
            if variable.elasticity > 0.0 {
                variable.volume += rise * variable.elasticity;
                // On a nearly flat slope the last digit of the time can be a volume past its end.
                variable.volume -= excess(solver.program.graphs.get(index), variable.piece, variable.volume);
                solver.periods[solver.program.layout.period_of[index]].mark_changed();
            }
        }
        for (index, rate, _) in self.columns.moving() {
            solver.columns[index].gain += rate * self.time;
        }
        for (index, rate, _) in self.rows.moving() {
            let row = &mut solver.rows[index];
            row.multiplier = (row.multiplier + rate * self.time).max(0.0);
        }
        self.changed_periods.sort_unstable();
        self.changed_periods.dedup();
        self.changed_periods.drain(..).for_each(|period| solver.rebase(period));
    }
}

#[inline]
fn next_corner(solver: &Solver, index: usize, rate: f64, now: f64) -> Option<Breakpoint> {
    let variable = &solver.variables[index];
    let corner = solver.program.graphs.get(index).end(variable.piece, rate > 0.0)?;
    // On a flat slope the volume says more exactly where it is, and on a steep one the price.
    let distance = if variable.elasticity > 1.0 {
        (corner.volume - variable.volume) / variable.elasticity
    } else {
        corner.price - variable.price
    };
    Some(Breakpoint::new(now + (distance / rate).max(0.0), rate, Mover::Variable(index)))
}
