//! OPCOM takes no offer before the price scale can be given in RON, and no exchange takes one far ahead.

use licita_findings::{Rule, Severity, msg};
use licita_market::UploadTime;

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::GateNotOpen,
    day_ahead: Basis::Clause("6.3.32–34"),
    intraday: Basis::Clause("8.2.40"),
    brm: Basis::Clause("I.2.4"),
    example: "--at 2026-02-20T10:00:00+01:00  (for 2026-03-10)",
    check,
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
