//! Our own JSON files, read with exact numbers and the path of every field, and written to be read by people.

mod read;
mod write;

pub use read::{Field, Fields, Path, object_file};
pub use write::Json;
