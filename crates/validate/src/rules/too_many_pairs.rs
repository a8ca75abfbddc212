//! An offer has a limited number of price-quantity pairs. BRM's rules state no such limit, so there it is a
//! warning.

use licita_findings::{Rule, Severity, msg};
use licita_market::limits::{Limit, Source};

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::TooManyPairs,
    severities: &[Severity::Error, Severity::Warning],
    applies: Description::is_auction,
    scope: Scope::Order,
    depends_on: DependsOn::Market,
    clauses: &[DayAhead6.section("6.3.13"), DayAhead7.section("6.3.15"), IntradayAuctions.section("8.2.14")],
    example: r#"<Block><Pos v="33"/>…</Block>"#,
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    let Some(most) = file.limits.count(Limit::Pairs) else { return };
    let is_only_practice =
        file.market.latest(Limit::Pairs).is_some_and(|entry| entry.source == Source::TradingSystem);
    let severity = Severity::error_if(!is_only_practice);
    for item in &file.items {
        let pairs = item.draft.pairs();
        let Some(first_too_many) = pairs.get(most) else { continue };
        let message = msg!("too-many-pairs", count = pairs.len(), most = most);
        let hint = msg!("too-many-pairs-hint", excess = pairs.len() - most);
        log.report(severity, first_too_many.price.place, message, hint).during(item.time);
    }
}
