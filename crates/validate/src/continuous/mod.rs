//! Checks a file of orders for continuous trading.

pub(crate) mod rules;
