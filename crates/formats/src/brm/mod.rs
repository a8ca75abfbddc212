//! BRM's day-ahead orders, as its trading system's API takes and exports them.

mod contract;
mod fields;
mod format;
mod read;
mod state;
pub(crate) mod tree;
mod write;

pub use contract::{Contract, auction_id};
pub use format::Json;

/// The trading system's area code for Romania.
pub const AREA: &str = "TEL";
