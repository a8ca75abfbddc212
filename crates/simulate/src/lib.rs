//! Simulated markets: an auction with its explanations, the sandbox around it, the day's exceptions, continuous
//! trading, and the lessons that use them.

pub mod auction;
pub mod lesson;
pub mod question;
pub mod replay;
pub mod sandbox;
pub mod timeline;

pub use auction::node_limit::clear_within;
pub use sandbox::compare::{mean, named};
pub use sandbox::remarks::partial_blocks;
