//! Continuous intraday matching: one order book shared by zones, within the capacity between them.
//!
//! An [`Exchange`] takes commands in order of time. It either refuses one and stays as it was, or carries it
//! out and leaves [`Notice`]s of what happened. Clauses are those of OPCOM's intraday procedure, revision 5.

mod admission;
mod batch;
mod book;
mod exchange;
mod grid;
mod matching;
mod names;
mod notice;
mod order;
mod ticks;
mod view;

pub use exchange::{Command, Exchange};
pub use grid::{Route, Zone};
pub use licita_market::continuous::OrderState as State;
pub use notice::{Cause, Notice, Obstacle, Party, Reason, Refusal, Trade};
pub use order::OrderKey;
pub use view::{Offered, OrderView, UsedGuarantee};
