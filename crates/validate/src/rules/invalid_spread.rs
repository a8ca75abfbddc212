//! A spread is one buy block and one sell block that point at each other.

use licita_findings::{Rule, Severity, msg};
use licita_market::description::Blocks;

use super::prelude::*;
use crate::Item;

pub const RULE: Definition = Definition {
    rule: Rule::InvalidSpread,
    severities: &[Severity::Error],
    applies: |market| market.blocks == Blocks::Shaped,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[BrmRules.section("III.2.2(4), Annex 1")],
    example: r#"two buy blocks with "isSpreadBlock": true"#,
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    let is_spread = |item: &Item| item.draft.block().is_some_and(|block| block.is_spread);
    for (index, item) in file.items.iter().enumerate().filter(|(_, item)| is_spread(item)) {
        let partner = item
            .links
            .partner
            .filter(|&partner| partner != index)
            .map(|partner| (partner, &file.items[partner]));
        let message = match partner {
            None => msg!("spread-alone", block = item.id()),
            Some((_, other)) if !is_spread(other) || other.links.partner != Some(index) => {
                msg!("spread-one-way", block = item.id(), other = other.id())
            }
            Some((at, other)) => match item.draft.side.value {
                Some(side) if at < index && other.draft.side.value == Some(side) => {
                    msg!("spread-one-side", block = item.id(), other = other.id(), side = side)
                }
                _ => continue,
            },
        };
        log.error(item.link_place(), message, msg!("spread-hint")).during(item.time);
    }
}
