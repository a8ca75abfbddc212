//! Form fields. Each keeps what was typed until it can be read, and says why it cannot.

mod choices;
mod reading;
mod typed;

pub use choices::{check_field, choice_field, market_field, named_by_themselves, switch};
pub use reading::{non_empty, parse_day, parse_number, spell_number, unless_empty, whole_number};
pub use typed::*;
