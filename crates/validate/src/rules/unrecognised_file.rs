//! Minutes before the gate, the wrong file is easily picked.

use licita_findings::Rule;

use super::{Basis, Definition, found_by_readers};

pub const RULE: Definition = Definition {
    rule: Rule::UnrecognisedFile,
    day_ahead: Basis::Clause("6.3.50"),
    intraday: Basis::Clause("8.2.54"),
    brm: Basis::Clause("II.2(1)"),
    example: r#"<DataSet xmlns="http://www.bnr.ro/xsd">"#,
    check: found_by_readers,
};
