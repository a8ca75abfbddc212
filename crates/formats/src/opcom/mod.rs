//! OPCOM's offer XML for the day-ahead and intraday auctions.
//!
//! Its content is confirmed by the procedures; its element names are not, since OPCOM gives the schema to
//! members only. So every name and code comes from a [`Layout`], and the reader takes them in any namespace,
//! order and letter case.

mod format;
mod gather;
mod layout;
mod learn;
mod read;
mod template;
pub(crate) mod values;
mod write;

pub use format::Xml;
pub use layout::{Layout, OfferType, Role};
pub use learn::{Accepted, learn};
pub use template::Node;
