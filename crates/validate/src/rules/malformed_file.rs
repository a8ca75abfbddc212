//! The exchange tests the file itself before any offer in it.

use licita_findings::Rule;

use super::{Basis, Definition, found_by_readers};

pub const RULE: Definition = Definition {
    rule: Rule::MalformedFile,
    day_ahead: Basis::Clause("6.3.50"),
    intraday: Basis::Clause("8.2.54"),
    brm: Basis::Clause("II.2(1)"),
    example: r#"<Price v="150.00/>"#,
    check: found_by_readers,
};
