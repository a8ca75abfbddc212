//! An exclusive group is limited in size.

use licita_findings::{Rule, Severity, msg};
use licita_market::description::Blocks;
use licita_market::limits::Limit;

use super::prelude::*;
use crate::Item;

pub const RULE: Definition = Definition {
    rule: Rule::GroupTooLarge,
    severities: &[Severity::Error],
    applies: |market| market.blocks == Blocks::Shaped,
    scope: Scope::Order,
    depends_on: DependsOn::Market,
    clauses: &[BrmRules.annex("1")],
    example: r#"25 blocks with "exclusiveGroup": "g""#,
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    let Some(most) = file.limits.count(Limit::GroupSize) else { return };
    for (group, count, first_too_many) in file.crowds(most, Item::group) {
        let message = msg!("group-too-large", group = group, count = count, most = most);
        log.error(first_too_many.draft.anchor(), message, msg!("remove-some", excess = count - most));
    }
}
