//! The last CET hour of a delivery day is already the next day in Romania, and needs a balance responsible
//! party for that day.

use licita_findings::{Rule, msg};
use licita_market::Quarters;

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::NoBalancingParty,
    day_ahead: Basis::Clause("6.3.51"),
    intraday: Basis::Clause("8.2.55"),
    brm: Basis::Clause("II.2(4)"),
    example: r#"<Interval v="93"/>  (on the day of "balancing_until")"#,
    check,
};

fn check(file: &Subject, log: &mut Log) {
    let Some(until) = file.participant().and_then(|participant| participant.balancing_until) else {
        return log.lacks(msg!("needs-balancing"));
    };
    let Some(day) = file.day else { return log.lacks(msg!("needs-day")) };
    if day.date() > until {
        log.error(
            file.draft.day.place,
            msg!("balancing-ended", until = until, day = day),
            msg!("balancing-hint"),
        );
    }
    if day.date() != until {
        return;
    }
    if let Some(needs) = file.unknown_periods() {
        log.undecided(needs);
    }
    let last_hour = Quarters { start: day.quarter_of_hour(23), ..day.whole() };
    for item in &file.items {
        let late =
            item.stretches.iter().find(|stretch| stretch.time.is_some_and(|time| time.overlaps(last_hour)));
        if let Some(stretch) = late {
            let message = msg!("balancing-last-hour", offer = item.id(), until = until);
            log.error(stretch.place, message, msg!("balancing-last-hour-hint")).during(item.time);
        }
    }
}
