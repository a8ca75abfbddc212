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
        (DayAhead6, Section("6.3.48 c")),
        (IntradayAuctions, Section("8.2.52 c")),
        (BrmRules, Annex("1")),
        (Continuous, Section("7.5.2")),
    ],
    example: r#"<Qty v="5.25"/>"#,
    stages: &[Stage::Upload(check), Stage::Terms],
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
