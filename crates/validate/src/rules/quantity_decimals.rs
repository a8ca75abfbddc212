//! A quantity has at most one decimal. Trailing zeros do not count.

use licita_findings::{Fix, Rule, Severity, msg};

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::QuantityDecimals,
    severities: &[Severity::Error],
    applies: everywhere,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[
        DayAhead6.section("6.3.48 c"),
        IntradayAuctions.section("8.2.52 c"),
        BrmRules.annex("1"),
        Continuous.section("7.5.2"),
    ],
    example: r#"<Qty v="5.25"/>"#,
    stages: &[Stage::Upload(check), Stage::Order(check_order)],
};

fn check(file: &Subject, log: &mut Log) {
    for item in &file.items {
        for (value, place) in item.draft.quantities().filter(|(value, _)| !value.is_on_tick()) {
            let message = msg!("quantity-decimals", value = value, decimals = value.decimals());
            log.error(place, message, msg!("decimals-hint", rounded = value.rounded()))
                .during(item.time)
                .fixed_by(Fix::rewriting(place, value.rounded()));
        }
    }
}

fn check_order(order: &SentOrder, log: &mut Log) {
    for &fault in &order.faults {
        let (place, rounded) = match fault {
            Fault::VolumeOffTick(volume) => (order.draft.volume.place, volume.rounded()),
            Fault::PeakOffTick(peak) => (order.draft.peak.place, peak.rounded()),
            _ => continue,
        };
        log.fault(place, fault).fixed_by((!rounded.is_zero()).then(|| order.volume_fix(place, rounded)));
    }
}
