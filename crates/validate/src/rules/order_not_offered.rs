//! A table can hold kinds of order that the chosen market does not take.

use licita_findings::{Rule, Severity, msg};
use licita_market::description::{Blocks, Curves};
use licita_market::draft::ShapeDraft;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::OrderNotOffered,
    severities: &[Severity::Error],
    applies: |market| {
        market.is_auction() && (market.curves == Curves::Steps || market.blocks == Blocks::Flat)
    },
    scope: Scope::Order,
    depends_on: DependsOn::Form,
    clauses: &[DayAhead6.section("6.3.10, Annex 1"), IntradayAuctions.section("8.2.11, Annex 2")],
    example: "an exclusive group in a table for OPCOM",
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    for item in &file.items {
        let (kind, place) = match &item.draft.shape {
            ShapeDraft::Points { .. } if file.market.curves == Curves::Steps => {
                ("points", item.draft.anchor())
            }
            ShapeDraft::Block(_) if file.market.blocks == Blocks::Shaped => continue,
            ShapeDraft::Block(block) if block.is_spread => ("spread", item.link_place()),
            ShapeDraft::Block(block) if block.group.value.is_some() => ("group", block.group.place),
            _ => continue,
        };
        log.error(
            place,
            msg!("order-not-offered", kind = kind, market = file.market),
            msg!("order-not-offered-hint"),
        )
        .during(item.time);
    }
}
