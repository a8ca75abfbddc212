//! A delivery day runs from midnight to midnight in Central European time, not in Bucharest.

use jiff::Timestamp;
use licita_findings::{Fix, Replacement, Rule, Severity, msg};
use licita_market::draft::{DayDraft, Field};
use licita_market::{DeliveryDay, Resolution};

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::InvalidDeliveryDay,
    severities: &[Severity::Error],
    applies: Description::is_auction,
    scope: Scope::File,
    depends_on: DependsOn::Offer,
    clauses: &[DayAhead6.section("6.3.8"), IntradayAuctions.section("8.2.9"), BrmRules.annex("1")],
    example: r#"<MessageTimeInterval v="2026-03-09T22:00Z/2026-03-10T22:00Z"/>"#,
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    let Field { value: Some(DayDraft::Span(start, end)), place } = file.draft.day else { return };
    let Some(day) = file.day else {
        log.error(place, msg!("day-not-one", start = start, end = end), msg!("day-not-one-hint"));
        return;
    };
    let session_start = day.instant(file.session.start);
    if end == day.end() && (start == day.start() || start == session_start) {
        return;
    }
    let is_afternoon = start > day.instant(day.quarter_of_hour(6));
    if is_afternoon && file.session.start == 0 {
        log.error(place, msg!("day-half", start = start), msg!("day-half-hint"));
        return;
    }
    let right_start = if is_afternoon { session_start } else { day.start() };
    let message = msg!("day-off", start = start, end = end, cause = cause(day, start, end));
    let span = DayDraft::spell(right_start, day.end());
    // Midnight in Bucharest may mean that the intervals count in Bucharest time too.
    let hint = msg!("day-off-hint", day = day, span = &span);
    let fix = Fix::safe(msg!("fix-write", value = span), place, Replacement::Span(right_start, day.end()));
    log.error(place, message, hint).fixed_by(fix);
}

fn cause(day: DeliveryDay, start: Timestamp, end: Timestamp) -> &'static str {
    let hours_late = |instant: Timestamp, right: Timestamp| match instant.as_second() - right.as_second() {
        seconds if seconds % 3600 == 0 => Some(seconds / 3600),
        _ => None,
    };
    let is_summer = day.start().as_second() % 86_400 == 22 * 3600;
    match (hours_late(start, day.start()), hours_late(end, day.end())) {
        _ if start.as_second() % 86_400 == 0 => "utc",
        (Some(-1), Some(-1)) => "bucharest",
        (Some(1), Some(1)) if is_summer => "winter-offset",
        (Some(0), _) | (_, Some(0)) if day.intervals(Resolution::Hour) != 24 => "clock-change",
        _ => "other",
    }
}
