//! The scenario file, which `docs/scenario-format.md` describes.

mod annotations;
mod orders;
mod read;
mod validate;
mod write;

use licita_findings::{Message, msg};
pub use read::read;
pub use validate::order_book;
pub use write::write;

const VERSION: u32 = 1;
/// A file with more faults than this has one cause for most of them.
const MOST_PROBLEMS: usize = 20;

/// The first problems, and how many more there are.
fn shortened(mut problems: Vec<Message>) -> Vec<Message> {
    if let Some(more @ 1..) = problems.len().checked_sub(MOST_PROBLEMS) {
        problems.truncate(MOST_PROBLEMS);
        problems.push(msg!("auction-more-problems", count = more));
    }
    problems
}
