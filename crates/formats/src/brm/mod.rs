//! BRM's day-ahead orders, as its trading system's API takes and exports them.

mod contract;
mod fields;
mod format;
mod read;
mod state;
mod tree;
mod write;

pub use contract::{Contract, auction_id};
pub use format::Json;

/// Romania, as the trading system names it.
pub const AREA: &str = "TEL";
