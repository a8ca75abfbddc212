//! From the moment of closure, offers can be neither added nor changed.

use jiff::Timestamp;
use licita_findings::{Rule, Severity, msg};
use licita_market::DeliveryDay;
use licita_market::limits::Limit;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::GateClosed,
    severities: &[Severity::Error, Severity::Note],
    applies: everywhere,
    scope: Scope::Gate,
    depends_on: DependsOn::Market,
    clauses: &[
        DayAhead6.section("6.3.36"),
        IntradayAuctions.section("8.2.40"),
        BrmRules.section("I.2.4"),
        Continuous.section("7.7.2"),
    ],
    example: "--at 2026-03-09T12:00:00+01:00  (for 2026-03-10)",
    stages: &[Stage::Upload(check), Stage::Order(check_order), Stage::Orders(check_orders)],
};

fn check(file: &Subject, log: &mut Log) {
    let Some(now) = file.context.time.instant() else { return log.lacks(msg!("needs-time")) };
    let (Some(day), Some(gate)) = (file.day, file.gate()) else { return log.lacks(msg!("needs-day")) };
    if now < gate.closes {
        return;
    }
    let place = file.draft.day.place;
    let reopened_until = reopened_until(file, day);
    if let Some(until) = reopened_until.filter(|&until| now < until) {
        log.note(
            place,
            msg!("gate-reopened", closes = gate.closes, until = until),
            msg!("gate-reopened-hint"),
        );
        return;
    }
    let message = match reopened_until {
        Some(until) => msg!("reopened-gate-closed", day = day, until = until, now = now),
        None => msg!("gate-closed", day = day, closes = gate.closes, now = now),
    };
    let hint = match file.market.next_day(now) {
        Some(next) => msg!("gate-closed-hint", next = next),
        None => msg!("market-not-yet-hint"),
    };
    log.error(place, message, hint);
}

/// Returns the latest closure that the timetable allows a reopened gate. The exchange announces the real one.
fn reopened_until(file: &Subject, day: DeliveryDay) -> Option<Timestamp> {
    let is_second_auction =
        !file.context.reopened_hours.is_empty() && file.limits.holds(Limit::SecondAuction);
    let limit = if is_second_auction { Limit::SecondAuctionCloses } else { Limit::ReopenedGateCloses };
    let minutes = file.limits.count(limit).filter(|_| file.context.is_reopened)?;
    Some(file.market.on_trading_day(day, minutes))
}

fn check_order(order: &SentOrder, log: &mut Log) {
    if let Some(fault) = order.fault(|fault| matches!(fault, Fault::GateClosed { .. })) {
        log.fault(order.draft.delivery.place, fault);
    }
}

/// Reports what is missing to check the orders' gates.
fn check_orders(file: &OrderFile, log: &mut Log) {
    if file.lacks_deliveries() {
        log.undecided(msg!("needs-delivery"));
    } else if file.context().time.instant().is_none() {
        log.lacks(msg!("needs-time"));
    }
}
