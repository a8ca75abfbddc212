//! How a solved period answers a further injection, for as long as every variable stays on its piece.

use super::direction::Coordinate;
use super::{Solver, Workspace};

/// The size of the trial injection. The answer is linear, so a large one keeps most digits.
const TRIAL: f64 = 1024.0;
/// A volume that the trial injection moves by less than this is still.
const STILL: f64 = 1e-9;

pub struct Trend {
    /// How the price of each variable that is injected into rises, for each multiple of the injections.
    pub rises: Vec<f64>,
    /// The multiple of the injections at which some variable reaches a corner.
    pub room: f64,
}

impl Solver<'_> {
    /// Returns the trend of a solved period, and leaves it as it was. All columns must be fixed.
    pub fn trend(&mut self, period: usize, injections: &[(usize, f64)], work: &mut Workspace) -> Trend {
        let range = self.program.layout.periods[period].variables.clone();
        let (before, state) = (self.variables[range.clone()].to_vec(), self.periods[period].clone());
        injections.iter().for_each(|&(variable, volume)| self.inject(variable, TRIAL * volume));
        self.balance(period, &mut work.numbers);
        if state.has_curves {
            self.take_whole_newton_step(period, work);
            self.balance(period, &mut work.numbers);
        }

        let is_balanced = |row| self.imbalance(period, row).abs() <= 10.0 * self.program.tolerance;
        let mut room = if (0..state.tableau.basic.len()).all(is_balanced) { f64::INFINITY } else { 0.0 };
        for (variable, before) in range.clone().zip(&before) {
            let change = self.variables[variable].volume - before.volume;
            let (graph, rise) = (self.program.graphs.get(variable), self.price(variable) - before.price);
            let share = if before.elasticity > 0.0 && change.abs() > STILL {
                graph.end(before.piece, change > 0.0).map(|corner| (corner.volume - before.volume) / change)
            } else if before.elasticity < 1.0 && rise != 0.0 {
                graph.end(before.piece, rise > 0.0).map(|corner| (corner.price - before.price) / rise)
            } else {
                None
            };
            room = room.min(TRIAL * share.unwrap_or(f64::INFINITY));
        }
        let rise =
            |&(variable, _): &(usize, f64)| self.price(variable) - before[variable - range.start].price;
        let rises = injections.iter().map(|injection| rise(injection) / TRIAL).collect();
        self.variables[range].copy_from_slice(&before);
        self.periods[period] = state;
        Trend { rises, room }
    }

    /// Moves the curved prices to where they would balance the period if no piece ended.
    fn take_whole_newton_step(&mut self, period: usize, work: &mut Workspace) {
        let periods = period..period + 1;
        work.direction.clear();
        work.coupling.factor(self, periods.clone());
        work.newton.direct(self, periods, &work.coupling, &mut work.direction, &mut work.numbers);
        let tableau = &*self.periods[period].tableau;
        for &(coordinate, rate) in &work.direction.moves {
            let Coordinate::Basic { row, .. } = coordinate else { continue };
            let others = tableau.terms(row).map(|(other, factor)| (other, -factor * rate));
            for (index, rise) in others.chain([(tableau.basic[row], rate)]) {
                let variable = &mut self.variables[index];
                variable.price += rise;
                variable.volume += rise * variable.elasticity;
            }
        }
    }
}
