//! BRM's rules know only all-or-nothing blocks, though its trading system has the field.

use licita_findings::{Rule, Severity, msg};
use licita_market::description::Blocks;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::PartialBlock,
    severities: &[Severity::Warning],
    applies: |market| market.blocks == Blocks::Shaped,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[BrmRules.section("III.2.2(4)")],
    example: r#""minimumAcceptanceRatio": 0.5"#,
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    for item in file.blocks() {
        if let (Some(block), Some(ratio)) = (item.draft.block(), item.draft.partial_ratio()) {
            let message = msg!("partial-block", block = item.id(), ratio = ratio);
            log.warning(block.acceptance_ratio.place, message, msg!("partial-block-hint")).during(item.time);
        }
    }
}
