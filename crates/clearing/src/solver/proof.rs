//! Bounds and checks that are recomputed from the program's own data. Nothing here trusts the tableaux, which
//! gather rounding errors, so an error in the iterations can cost time but cannot make a result wrong.

use std::ops::Range;

use super::{Solver, Workspace};

/// How far a price may be from what the equations ask.
const PRICE_ERROR: f64 = 1e-10;
/// How far any figure may be from what the equations ask, as a share of its terms.
const RELATIVE_ERROR: f64 = 1e-12;
/// Beside the huge shadow prices of nearly parallel limits, that would be more than the verifier allows. A price
/// may then be off by this much, and by this share of the largest.
const HIGH_PRICE_ERROR: f64 = 1e-7;
const LAST_DIGITS: f64 = 4e-16;

impl Solver<'_> {
    /// Returns the Lagrangian at the current prices, a ceiling on the negated cost. Renews the column gains.
    pub fn bound(&mut self, work: &mut Workspace) -> f64 {
        let (program, prices) = (self.program, &mut work.prices);
        self.derive(0..self.periods.len(), |variable| self.finite_price(variable), prices);
        let mut total = program.constant;
        for (index, (variable, &price)) in self.variables.iter().zip(prices.iter()).enumerate() {
            total += program.graphs.get(index).surplus(price, variable.piece) + price * variable.injected;
        }
        for (state, column) in self.columns.iter_mut().zip(&program.columns) {
            total -= state.value * column.cost;
            if state.low < state.high {
                state.gain = column.gain(|variable| prices[variable]);
            }
        }
        for state in self.rows.iter().filter(|state| state.multiplier > 0.0) {
            total += state.multiplier * state.row.limit;
            for &(column, coefficient) in &state.row.terms {
                total -= state.multiplier * coefficient * self.columns[column].value;
                self.columns[column].gain -= state.multiplier * coefficient;
            }
        }
        for state in self.columns.iter().filter(|state| state.low < state.high) {
            total += state.gain * (if state.gain > 0.0 { state.high } else { state.low } - state.value);
        }
        self.estimate = total;
        total
    }

    /// Returns the most that a period's variables can earn at their prices.
    pub fn surplus(&self, period: usize) -> f64 {
        let surplus = |index: usize| {
            self.program.graphs.get(index).surplus(self.price(index), self.variables[index].piece)
        };
        self.program.layout.periods[period].variables.clone().map(surplus).sum()
    }

    /// Whether the Lagrangian falls for ever along the last direction, which proves that no volumes fit.
    pub(super) fn is_ray_proved(&self, periods: Range<usize>, work: &mut Workspace) -> bool {
        let (program, rates) = (self.program, &mut work.prices);
        self.derive(periods, |variable| work.line_search.variable_rate(variable), rates);
        let mut slope = 0.0;
        for (index, &rate) in rates.iter().enumerate().filter(|&(_, &rate)| rate != 0.0) {
            let corners = program.graphs.get(index).corners;
            let furthest = corners[if rate > 0.0 { corners.len() - 1 } else { 0 }].volume;
            slope += rate * (furthest + self.variables[index].injected);
        }
        let mut charges = vec![0.0; if self.rows.is_empty() { 0 } else { self.columns.len() }];
        for (index, state) in self.rows.iter().enumerate() {
            let rate = work.line_search.row_rate(index).max(0.0);
            slope += rate * self.slack(&state.row);
            state.row.terms.iter().for_each(|&(column, factor)| charges[column] += rate * factor);
        }
        for (index, state) in self.columns.iter().enumerate().filter(|(_, state)| state.low < state.high) {
            let income: f64 = program.columns[index]
                .injections
                .iter()
                .map(|&(variable, volume)| volume * rates[variable])
                .sum();
            let rate = income - charges.get(index).unwrap_or(&0.0);
            slope += rate * (if rate > 0.0 { state.high } else { state.low } - state.value);
        }
        slope < 0.0
    }

    /// Whether a period's volumes balance.
    pub(super) fn volumes_agree(&self, period: usize) -> bool {
        let total = |variable: usize| self.variables[variable].volume + self.variables[variable].injected;
        let tableau = &*self.program.layout.periods[period].tableau;
        tableau.basic.iter().enumerate().all(|(row, &basic)| {
            let terms = tableau.terms(row).map(|(other, factor)| factor * total(other));
            let (error, size) =
                terms.fold((-total(basic), 0.0), |(sum, size), term| (sum + term, size + term.abs()));
            error.abs() <= 10.0 * self.program.tolerance + RELATIVE_ERROR * size
        })
    }

    /// Whether a period's prices obey its equations.
    pub fn prices_agree(&self, period: usize, work: &mut Workspace) -> bool {
        let (tableau, errors) = (&*self.program.layout.periods[period].tableau, &mut work.prices);
        errors.clear();
        errors.extend(tableau.nonbasic.iter().map(|&other| self.price(other)));
        let mut largest: f64 = 0.0;
        for (row, price) in tableau.basic.iter().map(|&basic| self.price(basic)).enumerate() {
            if price != 0.0 {
                errors.iter_mut().zip(tableau.row(row)).for_each(|(error, factor)| *error += factor * price);
                largest = largest.max(price.abs());
            }
        }
        let allowed = PRICE_ERROR + (RELATIVE_ERROR * largest).min(HIGH_PRICE_ERROR + LAST_DIGITS * largest);
        errors.iter().all(|error| error.abs() <= allowed)
    }

    /// Derives all prices, or their rates, by the equations from those of the program's basis.
    fn derive(&self, periods: Range<usize>, basic_figure: impl Fn(usize) -> f64, figures: &mut Vec<f64>) {
        figures.clear();
        figures.resize(self.variables.len(), 0.0);
        for period in &self.program.layout.periods[periods] {
            for (row, &basic) in period.tableau.basic.iter().enumerate() {
                let figure = basic_figure(basic);
                if figure != 0.0 {
                    figures[basic] = figure;
                    period.tableau.terms(row).for_each(|(other, factor)| figures[other] -= factor * figure);
                }
            }
        }
    }

    /// Returns a variable's price, clamped where rounding has carried it just past an infinitely wide step.
    /// The surplus would be infinite there.
    fn finite_price(&self, variable: usize) -> f64 {
        let price = self.price(variable);
        match self.program.graphs.get(variable).corners {
            [first, ..] if first.volume.is_infinite() && price < first.price => first.price,
            [.., last] if last.volume.is_infinite() && price > last.price => last.price,
            _ => price,
        }
    }
}
