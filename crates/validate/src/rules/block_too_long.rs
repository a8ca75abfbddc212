//! A continuous block lasts no longer than the longest that the trading system takes.

use licita_findings::{Rule, Severity};

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::BlockTooLong,
    severities: &[Severity::Error],
    applies: in_continuous_trading,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[Continuous.section("7.4.8")],
    example: r#"<Ordr type="B" dlvryStart="2026-03-10T15:00:00Z" dlvryEnd="2026-03-11T22:00:00Z"/>"#,
    stages: &[Stage::Order(check_order)],
};

fn check_order(order: &SentOrder, log: &mut Log) {
    if let Some(fault) = order.fault(|fault| matches!(fault, Fault::BlockTooLong { .. })) {
        log.fault(order.draft.delivery.place, fault);
    }
}
