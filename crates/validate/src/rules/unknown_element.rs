//! An element that the reader does not know may be a typo, or missing from Licita's layout of the format.

use licita_findings::{Rule, Severity, msg};

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::UnknownElement,
    severities: &[Severity::Warning, Severity::Note],
    applies: everywhere,
    scope: Scope::File,
    depends_on: DependsOn::Offer,
    clauses: &[DayAhead6.section("6.3.50"), IntradayAuctions.section("8.2.54"), BrmRules.section("II.2(1)")],
    example: r#"<Prise v="150.00"/>"#,
    stages: &[Stage::Reading, Stage::Upload(check), Stage::Orders(check_orders)],
};

fn check(file: &Subject, log: &mut Log) {
    if file.draft.has_unknown_parts {
        log.undecided(msg!("needs-layout"));
    }
}

fn check_orders(file: &OrderFile, log: &mut Log) {
    if file.list.has_unknown_parts {
        log.undecided(msg!("needs-known-parts"));
    }
}
