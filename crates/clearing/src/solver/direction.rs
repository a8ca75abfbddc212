//! The prices that the solver can move, and a direction in which to move them.

/// A price that the Lagrangian depends on.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Coordinate {
    /// The price of a period's basic variable.
    Basic { period: usize, row: usize },
    /// A row's multiplier.
    Row(usize),
}

#[derive(Default)]
pub(super) struct Direction {
    pub moves: Vec<(Coordinate, f64)>,
    /// The Lagrangian's derivative along the direction, which is negative.
    pub slope: f64,
    /// A derivative above this is zero but for rounding.
    pub flat_enough: f64,
}

impl Direction {
    pub fn clear(&mut self) {
        self.moves.clear();
        self.slope = 0.0;
    }

    pub fn add(&mut self, coordinate: Coordinate, rate: f64) {
        if rate != 0.0 {
            self.moves.push((coordinate, rate));
        }
    }
}
