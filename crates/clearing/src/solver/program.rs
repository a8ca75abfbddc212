//! The optimisation problem that the solver is given.

use std::ops::Range;
use std::rc::Rc;

use super::{Graphs, Tableau};

/// A program that minimises the cost of all variables and columns. In each period the variables' volumes,
/// plus what the columns inject into them, must obey the period's equations.
pub struct Program {
    pub layout: Rc<Layout>,
    pub graphs: Graphs,
    pub columns: Vec<Column>,
    /// What is earned whatever the volumes are.
    pub constant: f64,
    /// A volume closer than this to a limit is within it.
    pub tolerance: f64,
}

/// The variables, grouped into periods that only columns tie together.
#[derive(Default)]
pub struct Layout {
    pub periods: Vec<Period>,
    pub period_of: Vec<usize>,
}

pub struct Period {
    pub variables: Range<usize>,
    pub tableau: Rc<Tableau>,
}

/// A variable that reaches across periods, such as a block's acceptance.
#[derive(Clone)]
pub struct Column {
    /// The volume that one unit of it adds to each variable.
    pub injections: Vec<(usize, f64)>,
    pub cost: f64,
    /// The volume that one unit of it counts as, when violations are compared.
    pub weight: f64,
}

/// A linear constraint on the columns: Σ coefficient × column ≤ `limit`.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub terms: Vec<(usize, f64)>,
    pub limit: f64,
}

impl Program {
    /// Creates a program without columns.
    pub fn new(layout: Rc<Layout>, graphs: Graphs, tolerance: f64) -> Self {
        Self { layout, graphs, columns: Vec::new(), constant: 0.0, tolerance }
    }
}

impl Layout {
    pub fn variable_count(&self) -> usize {
        self.period_of.len()
    }

    /// Adds a period over the next variables.
    pub fn push(&mut self, tableau: Tableau) {
        let start = self.variable_count();
        let end = start + tableau.basic.len() + tableau.nonbasic.len();
        self.period_of.resize(end, self.periods.len());
        self.periods.push(Period { variables: start..end, tableau: Rc::new(tableau) });
    }
}

impl Column {
    /// Creates a column with one injection for each variable, in order.
    pub fn new(mut injections: Vec<(usize, f64)>, cost: f64, weight: f64) -> Self {
        injections.sort_by_key(|&(variable, _)| variable);
        injections.dedup_by(|next, kept| {
            let is_same = next.0 == kept.0;
            kept.1 += if is_same { next.1 } else { 0.0 };
            is_same
        });
        Self { injections, cost, weight }
    }

    pub fn volume_at(&self, variable: usize) -> Option<f64> {
        let place = self.injections.binary_search_by_key(&variable, |&(variable, _)| variable).ok()?;
        Some(self.injections[place].1)
    }

    /// Returns the column's income at these prices, less its cost.
    pub fn gain(&self, price_of: impl Fn(usize) -> f64) -> f64 {
        self.injections.iter().map(|&(variable, volume)| volume * price_of(variable)).sum::<f64>() - self.cost
    }
}

/// For each variable, the columns that inject into it and can still move.
#[derive(Default)]
pub(super) struct ColumnsByVariable {
    starts: Vec<usize>,
    entries: Vec<(usize, f64)>,
}

impl ColumnsByVariable {
    pub fn new(program: &Program, is_free: impl Fn(usize) -> bool) -> Self {
        let free = || program.columns.iter().enumerate().filter(|&(index, _)| is_free(index));
        let mut starts = vec![0; program.layout.variable_count() + 1];
        for &(variable, _) in free().flat_map(|(_, column)| &column.injections) {
            starts[variable] += 1;
        }
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }
        let mut entries = vec![(0, 0.0); total];
        for (index, column) in free() {
            for &(variable, volume) in &column.injections {
                starts[variable] -= 1;
                entries[starts[variable]] = (index, volume);
            }
        }
        Self { starts, entries }
    }

    #[inline]
    pub fn of(&self, variable: usize) -> &[(usize, f64)] {
        match self.starts.get(variable..variable + 2) {
            Some(&[start, end]) => &self.entries[start..end],
            _ => &[],
        }
    }
}
