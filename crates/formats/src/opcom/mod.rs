//! OPCOM's offer XML for the day-ahead and intraday auctions.
//!
//! Its content is confirmed by the procedures; its element names are not, since OPCOM gives the schema to
//! members only. So every name and code comes from a [`Layout`], and the reader takes them in any namespace,
//! order and letter case.

mod gather;
mod layout;
mod read;
pub(crate) mod values;

pub use layout::{Layout, OfferType, Role};
pub use read::read;
