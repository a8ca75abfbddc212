//! JSON, read with exact numbers and the place of every value, and written to be read by people.

mod bounds;
mod node;
mod read;
mod write;

pub(crate) use bounds::check_bounds;
pub(crate) use node::Members;
pub use node::Node;
pub(crate) use read::document;
pub use read::{Field, Fields, Path, object_file};
pub(crate) use write::write_pretty;
pub use write::{Number, write, write_to_depth};
