//! Each new slice of an iceberg order may move its price away from the market, never towards it.

use licita_findings::{Rule, Severity};

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::InvalidPeakDelta,
    severities: &[Severity::Error],
    applies: in_continuous_trading,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[Continuous.annex("1")],
    example: r#"<Ordr type="I" side="SELL" ppd="-50"/>"#,
    stages: &[Stage::Order(check_order)],
};

fn check_order(order: &SentOrder, log: &mut Log) {
    let place = order.draft.peak_delta.place;
    for &fault in &order.faults {
        let fix = match fault {
            Fault::DeltaWrongWay { delta, .. } => Some(order.price_fix(place, -delta)),
            Fault::DeltaWithoutPeak | Fault::DeltaTooLarge { .. } => None,
            _ => continue,
        };
        log.fault(place, fault).fixed_by(fix);
    }
}
