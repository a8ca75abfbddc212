//! A child names its parent, which must be a block of the same file.

use licita_findings::{Rule, Severity, msg};
use licita_market::draft::Field;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::UnknownParent,
    severities: &[Severity::Error],
    applies: Description::is_auction,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[
        DayAhead6.section("6.3.24 d"),
        DayAhead7.section("6.3.29"),
        IntradayAuctions.section("8.2.29"),
        BrmRules.section("III.2.2"),
    ],
    example: r#"<LinkedOffer v="NOBODY"/>"#,
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    for item in file.blocks().filter(|item| item.links.parent.is_none() && item.links.partner.is_none()) {
        let Some(block) = item.draft.block().filter(|block| !block.is_spread) else { continue };
        let Field { value: Some(parent), place } = &block.parent else { continue };
        log.error(
            *place,
            msg!("unknown-parent", block = item.id(), parent = parent),
            msg!("unknown-parent-hint"),
        )
        .during(item.time);
    }
}
