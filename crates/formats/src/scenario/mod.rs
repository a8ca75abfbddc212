//! The scenario file, which `docs/reference/scenario-format.md` describes.

mod annotations;
mod orders;
mod problems;
mod read;
mod validate;
mod write;

pub use read::read;
pub use validate::order_book;
pub use write::write;

const VERSION: u32 = 1;
