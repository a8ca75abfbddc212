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
        (DayAhead6, Section("6.3.48 c")),
        (IntradayAuctions, Section("8.2.52 c")),
        (BrmRules, Annex("1")),
        (Continuous, Section("7.5.1")),
    ],
    example: r#"<Price v="150.005"/>"#,
    stages: &[Stage::Upload(check), Stage::Terms],
};

fn check(file: &Subject, log: &mut Log) {
    for item in &file.items {
        for (value, place) in item.draft.prices().filter(|(value, _)| !value.is_on_tick()) {
            let (message, rounded) = (
                msg!("price-decimals", value = item.quote(value), decimals = value.decimals()),
                value.rounded(),
            );
            let title = msg!("fix-write", value = item.quote(rounded));
            log.error(place, message, msg!("decimals-hint", rounded = item.quote(rounded)))
                .during(item.time)
                .fixed_by(Fix { title, ..Fix::rewriting(place, rounded) });
        }
    }
}
