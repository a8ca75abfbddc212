//! A value that cannot be read is never guessed.

use licita_findings::Rule;

use super::{Basis, Definition, found_by_readers};

pub const RULE: Definition = Definition {
    rule: Rule::InvalidValue,
    day_ahead: Basis::Renumbered { six: "6.3.23–24", seven: "6.3.28–29" },
    intraday: Basis::Clause("8.2.28–29"),
    brm: Basis::Clause("II.2(1)"),
    example: r#"<Qty v="12,5"/>"#,
    check: found_by_readers,
};
