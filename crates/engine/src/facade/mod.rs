//! The builders that `docs/reference/rust.md` describes. Their fields are private and their results are non-exhaustive,
//! so both can grow.

mod check;
mod convert;
mod error;
mod input;
mod settings;
mod settle;
mod simulate;

pub use check::{Check, Checked, CheckedFile, Problem};
pub use convert::{Convert, Converted, WrittenFile};
pub use error::Error;
pub use input::Input;
pub use settings::Settings;
pub use settle::{Settle, Settled};
pub use simulate::{Clear, Cleared, Replay, Replayed};
