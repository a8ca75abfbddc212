//! The network equations of one period, solved for some of its variables in terms of the others.

/// A period's equations: the volume of each `basic` variable is Σ coefficient × each `nonbasic` volume.
///
/// Prices obey the transposed equations: a nonbasic price is −Σ coefficient × basic price.
#[derive(Clone)]
pub struct Tableau {
    pub basic: Vec<usize>,
    pub nonbasic: Vec<usize>,
    /// The coefficients, row after row.
    pub coefficients: Vec<f64>,
}

impl Tableau {
    /// Creates the equation of a period that is one variable, whose volume must meet what the columns inject.
    pub fn lone(variable: usize) -> Self {
        Self { basic: vec![variable], nonbasic: Vec::new(), coefficients: Vec::new() }
    }

    #[inline]
    pub fn row(&self, row: usize) -> &[f64] {
        let width = self.nonbasic.len();
        &self.coefficients[row * width..][..width]
    }

    #[inline]
    pub fn at(&self, row: usize, column: usize) -> f64 {
        self.coefficients[row * self.nonbasic.len() + column]
    }

    /// Returns the nonbasic variables that a row depends on, with their coefficients.
    #[inline]
    pub fn terms(&self, row: usize) -> impl Iterator<Item = (usize, f64)> + '_ {
        let terms = self.nonbasic.iter().copied().zip(self.row(row).iter().copied());
        terms.filter(|&(_, coefficient)| coefficient != 0.0)
    }

    /// Exchanges a basic and a nonbasic variable.
    pub fn pivot(&mut self, row: usize, column: usize) {
        let width = self.nonbasic.len();
        let (above, rest) = self.coefficients.split_at_mut(row * width);
        let (pivot_row, below) = rest.split_at_mut(width);
        let scale = -1.0 / std::mem::replace(&mut pivot_row[column], -1.0);
        pivot_row.iter_mut().for_each(|coefficient| *coefficient *= scale);
        for other in above.chunks_exact_mut(width).chain(below.chunks_exact_mut(width)) {
            if other[column] != 0.0 {
                let factor = std::mem::take(&mut other[column]);
                add_multiple(other, factor, pivot_row);
            }
        }
        std::mem::swap(&mut self.basic[row], &mut self.nonbasic[column]);
    }
}

/// A sum this much smaller than its terms is rounding noise. Zeros must be exact: they decide ranks.
const CANCELLATION: f64 = 1e-11;

#[inline]
pub fn clean_sum(one: f64, other: f64) -> f64 {
    let sum = one + other;
    if sum.abs() <= CANCELLATION * one.abs() { 0.0 } else { sum }
}

#[inline]
pub fn add_multiple(target: &mut [f64], factor: f64, source: &[f64]) {
    for (target, source) in target.iter_mut().zip(source) {
        *target = clean_sum(*target, factor * source);
    }
}

#[inline]
pub fn clean_dot(one: &[f64], other: &[f64]) -> f64 {
    clean_total(one.iter().zip(other).map(|(one, other)| one * other))
}

#[inline]
pub fn clean_total(terms: impl Iterator<Item = f64>) -> f64 {
    let (sum, size) = terms.fold((0.0, 0.0), |(sum, size), term| (sum + term, size + term.abs()));
    if f64::abs(sum) <= CANCELLATION * size { 0.0 } else { sum }
}
