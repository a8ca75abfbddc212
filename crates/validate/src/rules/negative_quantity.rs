//! At OPCOM the file gives the side, and a quantity has no sign.

use licita_findings::{Fix, Rule, Severity, msg};

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::NegativeQuantity,
    severities: &[Severity::Error],
    applies: |market| !market.signs_volumes(),
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[DayAhead6.section("6.3.4"), IntradayAuctions.section("8.2.5"), Continuous.section("7.5.3")],
    example: r#"<Qty v="-5.0"/>"#,
    stages: &[Stage::Upload(check), Stage::Order(check_order)],
};

fn check(file: &Subject, log: &mut Log) {
    for item in file.items.iter().filter(|item| !item.is_block()) {
        for (quantity, place) in item.draft.quantities().filter(|(quantity, _)| quantity.is_negative()) {
            log.error(place, msg!("quantity-negative", value = quantity), msg!("quantity-negative-hint"))
                .during(item.time)
                .fixed_by(Fix::rewriting(place, quantity.abs()));
        }
    }
}

fn check_order(order: &SentOrder, log: &mut Log) {
    if let Some(fault) = order.fault(|fault| matches!(fault, Fault::VolumeNegative(_))) {
        log.fault(order.draft.volume.place, fault);
    }
}
