//! The last CET hour of a delivery day is already the next day in Romania, and needs a balance responsible
//! party for that day.

use licita_findings::{Rule, Severity, msg};
use licita_market::Quarters;
use licita_market::time::{BUCHAREST, add_days};

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::NoBalancingParty,
    severities: &[Severity::Error],
    applies: everywhere,
    scope: Scope::Standing,
    depends_on: DependsOn::Market,
    clauses: &[
        DayAhead6.section("6.3.51"),
        IntradayAuctions.section("8.2.55"),
        BrmRules.section("II.2(4)"),
        Continuous.section("7.1.11"),
    ],
    example: r#"<Interval v="93"/>  (on the day of "balancing_until")"#,
    stages: &[Stage::Upload(check), Stage::Orders(check_orders)],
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

fn check_orders(file: &OrderFile, log: &mut Log) {
    let Some(until) = file.context().participant.as_ref().and_then(|participant| participant.balancing_until)
    else {
        return log.lacks(msg!("needs-balancing"));
    };
    let Ok(midnight) = BUCHAREST.to_timestamp(add_days(until, 1).at(0, 0, 0, 0)) else { return };
    for order in
        file.list.orders.iter().filter(|order| order.delivery.value.is_some_and(|time| time.end > midnight))
    {
        log.error(order.delivery.place, msg!("orders-no-balancing", until = until), msg!("balancing-hint"));
    }
}
