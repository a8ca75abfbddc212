//! Reads and writes files, with one module for each format. Readers keep the place of each value, and return
//! what they could read together with their findings.

pub mod archive;
pub mod auction_result;
pub mod brm;
mod edit;
pub mod executed;
pub mod forecast;
mod format;
pub mod json;
pub mod lesson;
pub mod lines;
pub mod link;
mod m7;
pub mod notes;
mod offers;
pub mod opcom;
pub mod overrides;
pub mod participant;
pub mod published;
pub mod rates;
mod refusal;
mod registry;
pub mod scenario;
pub mod schedule;
pub mod schema;
pub mod session;
pub mod settings;
pub mod sheet;
pub mod sniff;
mod splice;
pub mod table;
mod tally;
pub mod text;
pub mod xml;

pub use format::{Part, WriteOptions, Writer};
pub use offers::{Reading, is_table, read_markup, read_offers};
pub use splice::Written;
pub use table::Tabular;
