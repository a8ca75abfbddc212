//! The session file of continuous trading, which `docs/reference/intraday.md` describes.

mod read;
mod write;

use jiff::Timestamp;
use licita_market::time::CET;
pub use read::read;
pub use write::write;

const VERSION: u32 = 1;

/// Writes an instant with the offset of Central European time, in which the market counts.
pub fn moment(instant: Timestamp) -> String {
    instant.display_with_offset(CET.to_offset(instant)).to_string()
}
