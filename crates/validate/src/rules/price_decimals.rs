//! A price has at most two decimals. Trailing zeros do not count.

use licita_findings::{Fix, Rule, Severity, msg};

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::PriceDecimals,
    severities: &[Severity::Error],
    applies: everywhere,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[
        DayAhead6.section("6.3.48 c"),
        IntradayAuctions.section("8.2.52 c"),
        BrmRules.annex("1"),
        Continuous.section("7.5.1"),
    ],
    example: r#"<Price v="150.005"/>"#,
    stages: &[Stage::Upload(check), Stage::Order(check_order)],
};

fn check(file: &Subject, log: &mut Log) {
    for item in &file.items {
        for (value, place) in item.draft.prices().filter(|(value, _)| !value.is_on_tick()) {
            let message = msg!("price-decimals", value = item.quote(value), decimals = value.decimals());
            let rounded = value.rounded();
            let title = msg!("fix-write", value = item.quote(rounded));
            log.error(place, message, msg!("decimals-hint", rounded = item.quote(rounded)))
                .during(item.time)
                .fixed_by(Fix { title, ..Fix::rewriting(place, rounded) });
        }
    }
}

fn check_order(order: &SentOrder, log: &mut Log) {
    for &fault in &order.faults {
        let (place, price) = match fault {
            Fault::PriceOffTick(price) => (order.draft.price.place, price),
            Fault::DeltaOffTick(delta) => (order.draft.peak_delta.place, delta),
            _ => continue,
        };
        log.fault(place, fault).fixed_by(order.price_fix(place, price.rounded()));
    }
}
