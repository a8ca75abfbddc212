//! Checks a set of drafted offers in their context, and returns findings. Each rule has its own file.
//!
//! Each file is first prepared as an [`Upload`] or an [`orders::OrderFile`], which works out what several
//! rules need: the day, the limits, and each offer's time and family. Faulty parts are left out of the
//! totals, so that one mistake gives one kind of error.

mod definition;
mod guarantees;
mod log;
pub mod orders;
mod position;
mod rules;
mod set;
mod side_names;
mod storage;
mod subject;
mod upload;
mod without_file;

pub use definition::{Definition, DependsOn, Scope};
pub use guarantees::{FreeGuarantee, Guarantees};
pub use position::{Holdings, Position};
pub use rules::{definition, definitions};
pub use set::{Named, Set};
pub use upload::{Item, Scale, Stretch, Timing, Upload, intended_day};
pub use without_file::WithoutFile;
