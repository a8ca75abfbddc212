//! Licita's own limits on size and nesting, which keep time and memory bounded.

use licita_findings::Rule;

use super::{Basis, Definition, found_by_readers};

pub const RULE: Definition = Definition {
    rule: Rule::InputTooLarge,
    day_ahead: Basis::Practice,
    intraday: Basis::Practice,
    brm: Basis::Practice,
    example: "",
    check: found_by_readers,
};
