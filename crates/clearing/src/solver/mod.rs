//! A warm-started dual active-set method for separable, convex, piecewise-quadratic costs.
//!
//! It moves prices so as to lower the Lagrangian: the sum of what everyone could earn at them. A
//! variable whose price rests on one of its steps is *pinned*, and takes whatever volume balances its
//! period. So is a column that gains exactly nothing. Each iteration releases something pinned that is
//! past its limit, picks a direction that keeps the rest pinned, and follows it across breakpoints as
//! long as the Lagrangian falls. With steps alone this is the dual simplex method with long steps.
//!
//! In each period the most elastic variables are kept basic. The basic prices are then coordinates of
//! three kinds: pinned ones, which stay; *curved* ones, on a slope, which follow Newton's method; and
//! *walls*, in a gap, whose balance only the pinned columns can restore.

mod coupling;
mod direction;
mod graph;
mod iterate;
mod line_search;
mod newton;
mod period;
mod program;
mod proof;
mod recovery;
mod tableau;
mod trend;

use std::rc::Rc;

pub use graph::{Graph, Graphs, Point};
pub use iterate::{Ending, Workspace};
use period::PeriodState;
use program::ColumnsByVariable;
pub use program::{Column, Layout, Period, Program, Row};
pub use tableau::{Tableau, add_multiple};

/// A point of the dual problem. A clone is a warm start; tableaux are shared until they change.
#[derive(Clone)]
pub struct Solver<'a> {
    program: &'a Program,
    variables: Vec<Variable>,
    periods: Vec<PeriodState>,
    columns: Vec<ColumnState>,
    /// The pinned columns.
    pinned: Vec<usize>,
    rows: Vec<RowState>,
    columns_by_variable: Rc<ColumnsByVariable>,
    /// The Lagrangian as the iterations have tracked it since `bound` last computed it.
    estimate: f64,
}

#[derive(Clone, Copy)]
struct Variable {
    price: f64,
    volume: f64,
    /// What the columns add to its volume.
    injected: f64,
    /// The elasticity of its piece.
    elasticity: f64,
    piece: usize,
}

#[derive(Clone, Copy)]
struct ColumnState {
    low: f64,
    high: f64,
    value: f64,
    /// Its income less its cost and the rows' charges. Tracked only while it is free.
    gain: f64,
    /// Its place among the pinned columns.
    slot: Option<usize>,
}

#[derive(Clone)]
struct RowState {
    row: Rc<Row>,
    multiplier: f64,
    /// Whether the row is a wall. An inactive row has no multiplier.
    is_active: bool,
    is_cut: bool,
}

impl Variable {
    fn at(graph: Graph, price: f64) -> Self {
        let (piece, volume) = graph.locate(price);
        Self { price, volume, injected: 0.0, elasticity: graph.elasticity(piece), piece }
    }
}

impl<'a> Solver<'a> {
    /// Starts from prices that obey the periods' equations, with every column fixed at zero.
    pub fn new(program: &'a Program, price_of: impl Fn(usize) -> f64) -> Self {
        let variable = |index| Variable::at(program.graphs.get(index), price_of(index));
        let column = ColumnState { low: 0.0, high: 0.0, value: 0.0, gain: 0.0, slot: None };
        let mut solver = Self {
            program,
            variables: (0..program.layout.variable_count()).map(variable).collect(),
            periods: program.layout.periods.iter().map(|period| PeriodState::new(&period.tableau)).collect(),
            columns: vec![column; program.columns.len()],
            pinned: Vec::new(),
            rows: Vec::new(),
            columns_by_variable: Rc::default(),
            estimate: f64::INFINITY,
        };
        (0..solver.periods.len()).for_each(|period| solver.rebase(period));
        solver
    }

    /// Lets the columns, all fixed so far, move between new limits.
    pub fn free_columns(&mut self, limits: impl Fn(usize) -> (f64, f64)) {
        for (index, column) in self.program.columns.iter().enumerate() {
            let ((low, high), gain) = (limits(index), column.gain(|variable| self.price(variable)));
            self.columns[index] = ColumnState { low, high, gain, ..self.columns[index] };
            self.set_value(index, if gain > 0.0 || low.is_infinite() { high } else { low });
        }
        self.forget_fixed_columns();
    }

    /// Stops tracking the columns and rows that can no longer matter, which saves later iterations work.
    pub fn forget_fixed_columns(&mut self) {
        self.columns_by_variable =
            Rc::new(ColumnsByVariable::new(self.program, |column| self.is_free(column)));
        let columns = &self.columns;
        let largest = |&(column, coefficient): &(usize, f64)| {
            (coefficient * columns[column].low).max(coefficient * columns[column].high)
        };
        self.rows.retain(|state| {
            state.is_active || state.row.terms.iter().map(largest).sum::<f64>() > state.row.limit
        });
    }

    pub fn fix(&mut self, column: usize, value: f64) {
        let state = &mut self.columns[column];
        if state.low < state.high {
            self.estimate += state.gain * (value - state.value);
        }
        (state.low, state.high) = (value, value);
        self.unpin(column);
        self.set_value(column, value);
    }

    pub fn add_row(&mut self, row: Rc<Row>) {
        self.rows.push(RowState { row, multiplier: 0.0, is_active: false, is_cut: false });
    }

    /// Adds a row that is only worth keeping while it binds.
    pub fn add_cut(&mut self, row: Rc<Row>) {
        self.rows.push(RowState { row, multiplier: 0.0, is_active: false, is_cut: true });
    }

    pub fn drop_idle_cuts(&mut self) {
        self.rows.retain(|state| state.is_active || !state.is_cut);
    }

    /// Adds to a variable's volume from outside.
    #[inline]
    pub fn inject(&mut self, variable: usize, volume: f64) {
        self.variables[variable].injected += volume;
        self.periods[self.program.layout.period_of[variable]].mark_changed();
    }

    #[inline]
    pub fn price(&self, variable: usize) -> f64 {
        self.variables[variable].price
    }

    pub fn injected(&self, variable: usize) -> f64 {
        self.variables[variable].injected
    }

    /// Returns the Lagrangian as the iterations have tracked it: cheaper than `bound`, but not a proof.
    pub fn estimate(&self) -> f64 {
        self.estimate
    }

    /// Returns the piece of its graph that a variable is on, and its point there.
    pub fn position(&self, variable: usize) -> (usize, Point) {
        let Variable { piece, volume, price, .. } = self.variables[variable];
        (piece, Point { volume, price })
    }

    /// Returns the basic variables of a period, whose prices decide all its others.
    pub fn basis(&self, period: usize) -> &[usize] {
        &self.periods[period].tableau.basic
    }

    pub fn value(&self, column: usize) -> f64 {
        self.columns[column].value
    }

    /// Returns what a free column adds to the Lagrangian for each unit of its value.
    pub fn gain(&self, column: usize) -> f64 {
        self.columns[column].gain
    }

    pub fn is_free(&self, column: usize) -> bool {
        self.columns[column].low < self.columns[column].high
    }

    /// Returns the pinned columns, which are the only ones that can lie between their limits.
    pub fn pinned_columns(&self) -> &[usize] {
        &self.pinned
    }

    fn set_value(&mut self, column: usize, value: f64) {
        let change = value - std::mem::replace(&mut self.columns[column].value, value);
        if change != 0.0 {
            for &(variable, volume) in &self.program.columns[column].injections {
                self.inject(variable, change * volume);
            }
        }
    }

    fn pin(&mut self, column: usize) {
        self.columns[column].slot = Some(self.pinned.len());
        self.pinned.push(column);
    }

    fn unpin(&mut self, column: usize) {
        if let Some(slot) = self.columns[column].slot.take() {
            self.pinned.swap_remove(slot);
            if let Some(&moved) = self.pinned.get(slot) {
                self.columns[moved].slot = Some(slot);
            }
        }
    }

    /// Returns how far a row is from its limit: negative if it is past it.
    pub fn slack(&self, row: &Row) -> f64 {
        row.limit - row.terms.iter().map(|&(column, factor)| factor * self.value(column)).sum::<f64>()
    }
}
