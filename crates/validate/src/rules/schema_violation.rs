//! Only OPCOM's own schema can say that a file is valid against it.

use licita_findings::{Rule, Severity, msg};
use licita_market::description::FileKind;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::SchemaViolation,
    severities: &[Severity::Error],
    applies: |market| market.file == FileKind::OpcomXml,
    scope: Scope::File,
    depends_on: DependsOn::Form,
    clauses: &[DayAhead6.section("6.3.50"), IntradayAuctions.section("8.2.54")],
    example: "",
    stages: &[Stage::Reading, Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    if file.draft.awaits_schema {
        log.lacks(msg!("needs-schema"));
    }
}
