//! The versioned outputs: a check's report, an auction's result with its explanations, and a replayed session.

pub mod auction;
mod explanation;
mod faults;
pub mod names;
pub mod replay;
mod report;
pub mod schema;
mod worded;

pub use explanation::{WordedExplanation, write_explanations};
pub use faults::write_faults;
pub use report::{printable, write, write_board};
pub use worded::{WordedReport, word};
