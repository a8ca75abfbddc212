//! Outside files in and out, one module a format. Readers keep the place of each value, and return what they
//! could read together with their findings.

pub mod auction_result;
pub mod json;
pub mod lines;
mod offers;
pub mod opcom;
pub mod participant;
pub mod scenario;
pub mod session;
pub mod settings;
pub mod sheet;
pub mod sniff;
pub mod spelling;
pub mod text;
pub mod xml;

pub use offers::{Reading, read_offers};
