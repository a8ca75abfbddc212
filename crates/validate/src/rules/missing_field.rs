//! The procedures list what every offer must state.

use licita_findings::Rule;

use super::{Basis, Definition, found_by_readers};

pub const RULE: Definition = Definition {
    rule: Rule::MissingField,
    day_ahead: Basis::Renumbered { six: "6.3.23–24", seven: "6.3.28–29" },
    intraday: Basis::Clause("8.2.28–29"),
    brm: Basis::Clause("III.2"),
    example: r#"<Block><Pos v="2"/><Price v="200.00"/></Block>"#,
    check: found_by_readers,
};
