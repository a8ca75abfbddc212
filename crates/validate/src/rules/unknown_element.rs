//! What the reader does not understand may be a slip, or a gap in the layout.

use licita_findings::{Rule, msg};

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::UnknownElement,
    day_ahead: Basis::Clause("6.3.50"),
    intraday: Basis::Clause("8.2.54"),
    brm: Basis::Clause("II.2(1)"),
    example: r#"<Prise v="150.00"/>"#,
    check,
};

fn check(file: &Subject, log: &mut Log) {
    if file.draft.has_unknown_parts {
        log.undecided(msg!("needs-layout"));
    }
}
