//! Only OPCOM's own schema can say that a file is valid against it.

use licita_findings::{Rule, msg};

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::SchemaViolation,
    day_ahead: Basis::Clause("6.3.50"),
    intraday: Basis::Clause("8.2.54"),
    brm: Basis::Absent,
    example: "",
    check,
};

fn check(file: &Subject, log: &mut Log) {
    if file.draft.awaits_schema {
        log.lacks(msg!("needs-schema"));
    }
}
