//! Form fields. Each keeps what was typed until it can be read, and says why it cannot.

mod choices;
mod reading;
mod typed;

pub use choices::{check_field, choice_field, switch};
pub use reading::{parse_day, parse_number, spell_number};
pub use typed::*;
