//! Conversions between exact decimals and the solver's floats.

use licita_market::Decimal;
use licita_market::units::{Quantity, Unit};

/// The number of decimals that an unrounded figure keeps.
const DECIMALS: u32 = 9;

/// Converts a quantity to a float. Equal decimals give equal floats, whatever their trailing zeros.
pub fn float<U: Unit>(quantity: Quantity<U>) -> f64 {
    decimal_to_float(quantity.value())
}

pub fn decimal_to_float(value: Decimal) -> f64 {
    let is_exact = |value: Decimal| value.mantissa().unsigned_abs() < 1 << 53 && value.scale() <= 18;
    let value = if is_exact(value) { value } else { value.normalize() };
    match i64::try_from(value.mantissa()) {
        Ok(digits) if value.scale() <= 18 => digits as f64 / 10_i64.pow(value.scale()) as f64,
        _ => value.mantissa() as f64 / 10_i128.pow(value.scale()) as f64,
    }
}

/// Converts a float to a quantity with at most [`DECIMALS`] decimals.
pub fn exact<U: Unit>(value: f64) -> Quantity<U> {
    let digits = (value * 10_i64.pow(DECIMALS) as f64).round() as i128;
    Quantity::new(Decimal::try_from_i128_with_scale(digits, DECIMALS).unwrap_or(Decimal::MAX).normalize())
}
