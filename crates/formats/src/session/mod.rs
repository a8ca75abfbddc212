//! The session file of continuous trading and the result of replaying it, which `docs/intraday.md` describes.

mod read;
mod result;
mod write;

use jiff::Timestamp;
use licita_market::time::CET;
pub use read::read;
pub use result::write_result;
pub use write::write;

use crate::json::Json;

const VERSION: u32 = 1;

/// With the offset of Central European time, in which the market counts.
fn moment(instant: Timestamp) -> Json {
    Json::Text(instant.display_with_offset(CET.to_offset(instant)).to_string())
}
