//! Which interval lengths trade depends on the market and the delivery day.

use std::collections::BTreeSet;

use licita_findings::{Rule, Severity, msg};

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::ResolutionNotAllowed,
    severities: &[Severity::Error],
    applies: Description::is_auction,
    scope: Scope::Order,
    depends_on: DependsOn::Market,
    clauses: &[
        DayAhead6.section("4.2.33"),
        DayAhead7.section("6.3.4"),
        IntradayAuctions.section("8.2.20"),
        BrmRules.section("III.1"),
    ],
    example: r#"<Resolution v="PT15M"/>  (for 2025-09-30)"#,
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    let Some(day) = file.day else { return log.lacks(msg!("needs-day")) };
    if !file.limits.is_known {
        let message = msg!("market-not-yet", market = file.market, day = day);
        log.error(file.draft.day.place, message, msg!("market-not-yet-hint"));
        return;
    }
    let offered = file.limits.resolutions();
    let stated = file.draft.resolution;
    let own = file.items.iter().map(|item| item.draft.resolution).filter(|_| stated.value.is_none());
    let mut reported = BTreeSet::new();
    for field in own.chain([stated]) {
        let Some(resolution) = field.value.filter(|used| !offered.contains(used) && reported.insert(*used))
        else {
            continue;
        };
        let message = msg!("resolution-not-allowed", market = file.market, day = day, minutes = resolution);
        log.error(field.place, message, msg!("resolution-not-allowed-hint", offered = offered.clone()));
    }
}
