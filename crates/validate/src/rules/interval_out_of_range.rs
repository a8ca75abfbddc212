//! A day has 92, 96 or 100 quarter-hours, and IDA3 trades only those from noon.

use licita_findings::{Message, Rule, Severity, msg};
use licita_market::Quarters;

use super::prelude::*;
use crate::upload::Timing;

pub const RULE: Definition = Definition {
    rule: Rule::IntervalOutOfRange,
    severities: &[Severity::Error, Severity::Note],
    applies: Description::is_auction,
    scope: Scope::File,
    depends_on: DependsOn::Offer,
    clauses: &[
        DayAhead6.section("6.3.17"),
        DayAhead7.section("6.3.20–22"),
        IntradayAuctions.section("8.2.20"),
        BrmRules.annex("1"),
    ],
    example: r#"<Interval v="97"/>"#,
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    if let Some(needs) = file.unknown_periods() {
        log.lacks(needs);
    }
    if file.day.is_none() {
        log.lacks(msg!("needs-day"));
    }
    let skipped = file.quarters_skipped;
    if skipped > 0 {
        log.note(
            file.draft.day.place,
            msg!("counted-from-noon", first = skipped + 1),
            msg!("counted-from-noon-hint"),
        );
    }
    let traded = Quarters {
        start: file.session.start.saturating_sub(skipped),
        end: file.session.end.saturating_sub(skipped),
    };
    for item in &file.items {
        for stretch in item.stretches.iter().filter(|stretch| stretch.time.is_none()) {
            let (&Timing::Intervals { first, last, .. }, Some(resolution)) =
                (&stretch.timing, item.resolution)
            else {
                continue;
            };
            let (from, to) = traded.intervals(resolution);
            let message = if first == last {
                msg!("interval-outside", interval = first, from = from, to = to, minutes = resolution)
            } else {
                msg!("period-outside", first = first, last = last, from = from, to = to, minutes = resolution)
            };
            log.error(stretch.place, message, hint(file, first));
        }
    }
}

fn hint(file: &Subject, first: i64) -> Message {
    let cause = match file.session {
        _ if first == 0 => "from-zero",
        Quarters { start: 1.., .. } => {
            let hour = i32::from(file.market.first_hour);
            return msg!("interval-before-session-hint", market = file.market, hour = hour);
        }
        Quarters { end: 92, .. } => "short-day",
        _ => "other",
    };
    msg!("interval-outside-hint", cause = cause)
}
