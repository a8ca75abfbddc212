//! Why an outcome is as it is, as data.

mod block;
mod price;

pub use block::{block_reason, force};
pub use price::price_causes;
