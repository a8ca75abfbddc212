//! The result file, which `docs/scenario-format.md` describes.

mod explanation;
mod read;
mod write;

pub use explanation::{block_explanation, price_explanation};
pub use read::{differences, read};
pub use write::write;

const VERSION: u32 = 1;
