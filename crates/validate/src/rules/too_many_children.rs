//! At OPCOM a block has one child at most. At BRM the number of blocks in each generation is limited.

use licita_findings::{Rule, Severity, msg};
use licita_market::description::Families;
use licita_market::limits::Limit;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::TooManyChildren,
    severities: &[Severity::Error],
    applies: Description::is_auction,
    scope: Scope::Order,
    depends_on: DependsOn::Market,
    clauses: &[DayAhead6.annex("1, 4.4"), IntradayAuctions.annex("2, 4.4"), BrmRules.annex("1")],
    example: "B and C both have the parent A",
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    let Some(most) = file.limits.count(Limit::Children) else { return };
    if file.market.families == Families::Trees {
        for ((root, generation), count, child) in file.crowds(most, |item| item.links.descent) {
            let message = msg!(
                "generation-too-wide",
                root = file.items[root].id(),
                generation = generation,
                count = count,
                most = most
            );
            log.error(child.link_place(), message, msg!("unlink-some", excess = count - most))
                .during(child.time);
        }
        return;
    }
    for (parent, count, child) in
        file.crowds(most, |item| item.links.parent.filter(|_| !item.links.is_in_cycle))
    {
        let parent = &file.items[parent];
        let message = msg!("too-many-children", parent = parent.id(), count = count, most = most);
        log.error(child.link_place(), message, msg!("too-many-children-hint"))
            .during(child.time)
            .see_also(parent.draft.anchor(), msg!("parent-here"));
    }
}
