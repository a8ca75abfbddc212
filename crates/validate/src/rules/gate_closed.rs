//! From the moment of closure, offers can be neither added nor changed.

use licita_findings::{Rule, msg};

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::GateClosed,
    day_ahead: Basis::Clause("6.3.36"),
    intraday: Basis::Clause("8.2.40"),
    brm: Basis::Clause("I.2.4"),
    example: "--at 2026-03-09T12:00:00+01:00  (for 2026-03-10)",
    check,
};

fn check(file: &Subject, log: &mut Log) {
    let Some(now) = file.context.time.instant() else { return log.lacks(msg!("needs-time")) };
    let (Some(day), Some(gate)) = (file.day, file.gate()) else { return log.lacks(msg!("needs-day")) };
    if now < gate.closes {
        return;
    }
    let place = file.draft.day.place;
    if file.context.is_reopened && !file.market().is_intraday() && now < day.start() {
        log.note(place, msg!("gate-reopened", closes = gate.closes), msg!("gate-reopened-hint"));
        return;
    }
    let hint = match file.market().next_day(now) {
        Some(next) => msg!("gate-closed-hint", next = next),
        None => msg!("market-not-yet-hint"),
    };
    log.error(place, msg!("gate-closed", day = day, closes = gate.closes, now = now), hint);
}
