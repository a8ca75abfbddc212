//! A family of linked blocks has a limited number of generations.

use licita_findings::{Rule, Severity, msg};
use licita_market::limits::Limit;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::TooManyGenerations,
    severities: &[Severity::Error],
    applies: Description::is_auction,
    scope: Scope::Order,
    depends_on: DependsOn::Market,
    clauses: &[DayAhead6.annex("1, 4.6"), IntradayAuctions.annex("2, 4.6"), BrmRules.annex("1")],
    example: "A ← B ← C ← D",
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    let Some(most) = file.limits.count(Limit::Generations) else { return };
    for item in file.blocks() {
        let Some((root, generation)) = item.links.descent.filter(|&(_, generation)| generation - 1 == most)
        else {
            continue;
        };
        let root = &file.items[root];
        let message = msg!(
            "too-many-generations",
            block = item.id(),
            generation = generation,
            root = root.id(),
            most = most
        );
        log.error(item.link_place(), message, msg!("too-many-generations-hint"))
            .during(item.time)
            .see_also(root.draft.anchor(), msg!("family-starts-here"));
    }
}
