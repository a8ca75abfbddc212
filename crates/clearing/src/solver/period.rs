//! The solver's work inside one period: choosing its basis and balancing its volumes.

use std::rc::Rc;

use super::{Ending, Solver, Tableau};

/// A basic variable gives way to one that is this many times as elastic. That keeps Newton's equations
/// well scaled, although slopes differ by fourteen orders of magnitude.
const ELASTICITY_RATIO: f64 = 64.0;

#[derive(Clone)]
pub(super) struct PeriodState {
    pub tableau: Rc<Tableau>,
    pub has_walls: bool,
    pub has_curves: bool,
    /// Whether volumes have changed since `balance`.
    pub is_stale: bool,
    /// Whether volumes have changed since it was last solved by itself.
    pub is_unsolved: bool,
    /// Whether it is solved, and has been found to obey its equations.
    pub is_checked: bool,
    /// The row whose pinned variable is furthest past its step, and how far: negative if below.
    pub overflow: (usize, f64),
    /// The largest imbalance of a curved row.
    pub curved_imbalance: f64,
}

impl PeriodState {
    pub fn new(tableau: &Rc<Tableau>) -> Self {
        Self {
            tableau: Rc::clone(tableau),
            has_walls: false,
            has_curves: false,
            is_stale: true,
            is_unsolved: true,
            is_checked: false,
            overflow: (0, 0.0),
            curved_imbalance: 0.0,
        }
    }

    #[inline]
    pub fn mark_changed(&mut self) {
        (self.is_stale, self.is_unsolved, self.is_checked) = (true, true, false);
    }
}

impl Solver<'_> {
    /// Makes the most elastic variables basic again, after some have changed their piece.
    pub(super) fn rebase(&mut self, period: usize) {
        while let Some((row, column)) = self.next_pivot(&self.periods[period].tableau) {
            Rc::make_mut(&mut self.periods[period].tableau).pivot(row, column);
        }
        let state = &mut self.periods[period];
        (state.has_walls, state.has_curves) = (false, false);
        for &basic in &state.tableau.basic {
            let elasticity = self.variables[basic].elasticity;
            state.has_walls |= elasticity == 0.0;
            state.has_curves |= is_slope(elasticity);
        }
        state.mark_changed();
    }

    fn next_pivot(&self, tableau: &Tableau) -> Option<(usize, usize)> {
        tableau.nonbasic.iter().enumerate().find_map(|(column, &nonbasic)| {
            let elasticity = self.variables[nonbasic].elasticity;
            if elasticity == 0.0 {
                return None;
            }
            // Take the least elastic row that it moves with, and among equals the most stable pivot.
            let (mut choice, mut best) = (None, (elasticity / ELASTICITY_RATIO, f64::NEG_INFINITY));
            for (row, &basic) in tableau.basic.iter().enumerate() {
                let rank = (self.variables[basic].elasticity, -tableau.at(row, column).abs());
                if rank.1 != 0.0 && rank < best {
                    (choice, best) = (Some((row, column)), rank);
                }
            }
            choice
        })
    }

    /// Returns the volume of a row's basic variable, less the volume that the equations ask of it.
    #[inline]
    pub(super) fn imbalance(&self, period: usize, row: usize) -> f64 {
        let tableau = &*self.periods[period].tableau;
        let total = |variable: usize| self.variables[variable].volume + self.variables[variable].injected;
        let terms = tableau.nonbasic.iter().zip(tableau.row(row));
        total(tableau.basic[row]) - terms.map(|(&other, factor)| factor * total(other)).sum::<f64>()
    }

    /// Gives the pinned variables the volumes that balance the period, and notes what is still wrong.
    pub(super) fn balance(&mut self, period: usize, totals: &mut Vec<f64>) {
        let (state, variables) = (&mut self.periods[period], &mut self.variables);
        let tableau = &*state.tableau;
        totals.clear();
        totals.extend(
            tableau.nonbasic.iter().map(|&other| variables[other].volume + variables[other].injected),
        );
        let (mut overflow, mut curved_imbalance) = ((0, 0.0), 0.0);
        for (row, &basic) in tableau.basic.iter().enumerate() {
            let variable = &mut variables[basic];
            let asked = tableau.row(row).iter().zip(totals.iter()).map(|(a, b)| a * b).sum::<f64>();
            let asked = asked - variable.injected;
            if variable.elasticity == f64::INFINITY {
                variable.volume = asked;
                let excess = excess(self.program.graphs.get(basic), variable.piece, asked);
                if excess.abs() > f64::abs(overflow.1) {
                    overflow = (row, excess);
                }
            } else if variable.elasticity > 0.0 {
                curved_imbalance = (variable.volume - asked).abs().max(curved_imbalance);
            }
        }
        (state.overflow, state.curved_imbalance, state.is_stale) = (overflow, curved_imbalance, false);
    }

    /// Solves a period that is one variable, by walking its graph to the volume that the columns leave it.
    pub(super) fn solve_lone_variable(&mut self, period: usize) -> Ending {
        let index = self.program.layout.periods[period].variables.start;
        let (graph, variable) = (self.program.graphs.get(index), &mut self.variables[index]);
        let (volume, tolerance, mut piece) = (-variable.injected, self.program.tolerance, variable.piece);
        while graph.end(piece, true).is_some_and(|end| end.volume + tolerance < volume) {
            piece += 1;
        }
        while graph.end(piece, false).is_some_and(|end| end.volume - tolerance > volume) {
            piece -= 1;
        }
        let elasticity = graph.elasticity(piece);
        match graph.ends(piece) {
            Some((low, _)) if elasticity == f64::INFINITY => {
                (variable.price, variable.volume) = (low.price, volume)
            }
            Some((low, high)) if elasticity > 0.0 => {
                let near = if volume - low.volume <= high.volume - volume { low } else { high };
                variable.volume = volume.clamp(low.volume, high.volume);
                variable.price = near.price + (variable.volume - near.volume) / elasticity;
            }
            // The walk ends in a gap only if it began there, or has left the graph.
            _ if piece == variable.piece && (volume - variable.volume).abs() <= tolerance => {}
            _ => return Ending::Infeasible,
        }
        (variable.piece, variable.elasticity) = (piece, elasticity);
        let state = &mut self.periods[period];
        (state.has_walls, state.has_curves) = (elasticity == 0.0, is_slope(elasticity));
        Ending::Optimal
    }

    /// Moves a variable to the next piece of its graph, at the corner between the two.
    #[inline]
    pub(super) fn cross(&mut self, index: usize, upwards: bool) {
        let (graph, variable) = (self.program.graphs.get(index), &mut self.variables[index]);
        if let Some(corner) = graph.end(variable.piece, upwards) {
            (variable.volume, variable.price) = (corner.volume, corner.price);
            variable.piece = if upwards { variable.piece + 1 } else { variable.piece - 1 };
            variable.elasticity = graph.elasticity(variable.piece);
        }
    }
}

/// Returns how far a volume lies past the end of a step: negative if below it.
#[inline]
pub(super) fn excess(graph: super::Graph, piece: usize, volume: f64) -> f64 {
    match graph.ends(piece) {
        Some((low, _)) if volume < low.volume => volume - low.volume,
        Some((_, high)) if volume > high.volume => volume - high.volume,
        _ => 0.0,
    }
}

#[inline]
pub(super) fn is_slope(elasticity: f64) -> bool {
    0.0 < elasticity && elasticity < f64::INFINITY
}
