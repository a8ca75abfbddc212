//! A block spans several consecutive intervals.

use licita_findings::{Rule, Severity, msg};
use licita_market::limits::Limit;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::BlockTooShort,
    severities: &[Severity::Error],
    applies: everywhere,
    scope: Scope::Order,
    depends_on: DependsOn::Market,
    clauses: &[
        DayAhead6.annex("1, 2.2"),
        IntradayAuctions.annex("2, 2.2"),
        BrmRules.annex("1"),
        Continuous.section("7.4.8"),
    ],
    example: r#"<BlockIdentification v="Bloc_05_05"/>"#,
    stages: &[Stage::Upload(check), Stage::Order(check_order)],
};

fn check(file: &Subject, log: &mut Log) {
    if let Some(needs) = file.unknown_periods() {
        log.lacks(needs);
    }
    let Some(least) = file.limits.count(Limit::BlockLeastIntervals) else { return };
    for item in file.blocks() {
        let (Some(time), Some(resolution), Some(stretch)) =
            (item.time, item.resolution, item.stretches.first())
        else {
            continue;
        };
        let length = (time.count() / resolution.quarters()) as usize;
        if length < least {
            let message = msg!("block-too-short", block = item.id(), length = length, least = least);
            log.error(stretch.place, message, msg!("block-too-short-hint")).during(time);
        }
    }
}

fn check_order(order: &SentOrder, log: &mut Log) {
    if order.mismatch == Some(Mismatch::BlockOfOneContract) {
        log.error(order.draft.delivery.place, msg!("orders-block-short"), msg!("orders-block-short-hint"));
    }
}
