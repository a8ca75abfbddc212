//! OPCOM's continuous intraday market: its contracts, its orders, and the rules that one order must keep.
//!
//! Clauses are those of OPCOM's intraday procedure, revision 5.

mod contract;
pub mod draft;
mod fault;
mod names;
mod order;
mod rulebook;

pub use contract::{Contract, Delivery, Product};
pub use fault::{Fault, Terms};
pub use names::{Listing, delivery_named};
pub use order::{BasketRestriction, Execution, Order, OrderState, value_at_risk};
pub use rulebook::Rulebook;
