//! The scenario file, which `docs/reference/scenario-format.md` describes.

mod annotations;
mod orders;
mod problems;
mod read;
mod validate;
pub mod version_1;
pub mod version_2;
mod write;

pub use read::read;
pub use validate::order_book;
pub use write::{lowest_version, write};

/// Version 2 adds the annotations `neighbours`, `copies` and `published_curves`, and version 3 an order's
/// `owner`.
const VERSION: u32 = 3;
