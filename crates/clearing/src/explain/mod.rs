//! Explanations of an outcome's prices and blocks, as data.

mod block;
mod price;

pub use block::{block_reason, force};
pub use price::price_causes;
