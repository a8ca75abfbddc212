//! OPCOM takes no offer before the price scale can be given in RON, and no exchange takes one far ahead.

use licita_findings::{Rule, Severity, msg};
use licita_market::UploadTime;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::GateNotOpen,
    severities: &[Severity::Error, Severity::Warning],
    applies: everywhere,
    scope: Scope::Gate,
    depends_on: DependsOn::Market,
    clauses: &[
        (DayAhead6, Section("6.3.32–34")),
        (IntradayAuctions, Section("8.2.40")),
        (BrmRules, Section("I.2.4")),
        (Continuous, Section("7.7.2")),
    ],
    example: "--at 2026-02-20T10:00:00+01:00  (for 2026-03-10)",
    stages: &[Stage::Upload(check), Stage::Terms, Stage::Orders(check_orders)],
};

fn check(file: &Subject, log: &mut Log) {
    let Some(now) = file.context.time.instant() else { return log.lacks(msg!("needs-time")) };
    let (Some(day), Some(gate)) = (file.day, file.gate()) else { return log.lacks(msg!("needs-day")) };
    if now < gate.opens {
        let severity = Severity::error_if(matches!(file.context.time, UploadTime::At(_)));
        let message = msg!("gate-not-open", day = day, opens = gate.opens, now = now);
        log.report(severity, file.draft.day.place, message, msg!("gate-not-open-hint"));
    }
}

/// Reports a missing upload time. Each order's own gate is checked with its terms.
fn check_orders(file: &OrderFile, log: &mut Log) {
    if !file.lacks_deliveries() && file.context().time.instant().is_none() {
        log.lacks(msg!("needs-time"));
    }
}
