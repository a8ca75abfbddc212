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
        DayAhead6.section("6.3.32–34"),
        IntradayAuctions.section("8.2.40"),
        BrmRules.section("I.2.4"),
        Continuous.section("7.7.2"),
    ],
    example: "--at 2026-02-20T10:00:00+01:00  (for 2026-03-10)",
    stages: &[Stage::Upload(check), Stage::Order(check_order), Stage::Orders(check_orders)],
};

fn check(file: &Subject, log: &mut Log) {
    let Some(now) = file.context.time.instant() else { return log.lacks(msg!("needs-time")) };
    let (Some(day), Some(gate)) = (file.day, file.gate()) else { return log.lacks(msg!("needs-day")) };
    if now < gate.opens {
        let message = msg!("gate-not-open", day = day, opens = gate.opens, now = now);
        log.report(severity(file.context.time), file.draft.day.place, message, msg!("gate-not-open-hint"));
    }
}

fn check_order(order: &SentOrder, log: &mut Log) {
    if let Some(fault) = order.fault(|fault| matches!(fault, Fault::GateNotOpen { .. })) {
        log.fault(order.draft.delivery.place, fault).severity = severity(order.context.time);
    }
}

/// Without a stated time, the file may be meant for later.
const fn severity(time: UploadTime) -> Severity {
    Severity::error_if(matches!(time, UploadTime::At(_)))
}

fn check_orders(file: &OrderFile, log: &mut Log) {
    if !file.lacks_deliveries() && file.context().time.instant().is_none() {
        log.lacks(msg!("needs-time"));
    }
}
