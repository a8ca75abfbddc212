//! An execution restriction must suit the order's type and its validity.

use licita_findings::{Rule, Severity, msg};
use licita_market::continuous::draft::Validity;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::RestrictionNotAllowed,
    severities: &[Severity::Error],
    applies: in_continuous_trading,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[Continuous.section("7.4.8, 7.4.9")],
    example: r#"<Ordr ordrExeRestriction="IOC" validityRes="GTD"/>"#,
    stages: &[Stage::Order(check_order)],
};

fn check_order(order: &SentOrder, log: &mut Log) {
    let (draft, hint) = (order.draft, || msg!("order-restriction-hint"));
    for &fault in &order.faults {
        let place = match fault {
            Fault::IcebergRestricted(_) | Fault::BlockRestricted(_) | Fault::AllOrNoneOutsideBlock => {
                draft.execution.place
            }
            Fault::IcebergBlock => draft.peak.place,
            Fault::ImmediateWithValidity(_) => draft.until.place,
            _ => continue,
        };
        log.fault(place, fault);
    }
    if order.mismatch == Some(Mismatch::BlockWithoutRestriction) {
        log.error(draft.execution.place, msg!("order-block-restricted", execution = "NON"), hint());
    }
    if order.mismatch == Some(Mismatch::RegularWithPeak) {
        log.error(draft.kind.place, msg!("orders-not-an-iceberg"), hint());
    }
    let Some(execution) = order.immediate().filter(|_| !order.is_wrongly_restricted()) else { return };
    match draft.validity.value {
        Some(Validity::ForSession | Validity::TillDate) => {
            log.error(draft.validity.place, msg!("order-immediate-validity", execution = execution), hint());
        }
        None if order.list.is_in_m7_units && !draft.has_unread_values => {
            let message = msg!("m7-immediate-validity", execution = execution);
            log.error(draft.execution.place, message, msg!("m7-immediate-validity-hint"));
        }
        Some(Validity::None) | None => {}
    }
}
