//! A family of linked blocks needs a first block that has no parent.

use licita_findings::{Rule, Severity, msg};

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::LinkCycle,
    severities: &[Severity::Error],
    applies: Description::is_auction,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[DayAhead6.section("6.3.21"), IntradayAuctions.section("8.2.26"), BrmRules.section("III.2.2")],
    example: "A has the parent B, and B has the parent A",
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    let mut is_reported = vec![false; file.items.len()];
    for (start, item) in file.items.iter().enumerate().filter(|(_, item)| item.links.is_in_cycle) {
        let mut cycle = Vec::new();
        let mut next = Some(start);
        while let Some(index) = next.filter(|&index| !is_reported[index]) {
            is_reported[index] = true;
            cycle.push(file.items[index].id());
            next = file.items[index].links.parent;
        }
        if !cycle.is_empty() {
            cycle.push(item.id());
            log.error(
                item.link_place(),
                msg!("link-cycle", cycle = cycle.join(" → ")),
                msg!("link-cycle-hint"),
            )
            .during(item.time);
        }
    }
}
