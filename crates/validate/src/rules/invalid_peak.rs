//! An iceberg order's peak is at least the smallest allowed, and at most the order's volume.

use licita_findings::{Rule, Severity};

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::InvalidPeak,
    severities: &[Severity::Error],
    applies: in_continuous_trading,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[Continuous.annex("1")],
    example: r#"<Ordr type="I" qty="20000" displayQty="4900"/>"#,
    stages: &[Stage::Order(check_order)],
};

fn check_order(order: &SentOrder, log: &mut Log) {
    if let Some(fault) =
        order.fault(|fault| matches!(fault, Fault::PeakTooSmall { .. } | Fault::PeakOverVolume { .. }))
    {
        log.fault(order.draft.peak.place, fault);
    }
}
