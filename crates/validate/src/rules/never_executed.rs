//! A block trades only with its ancestors and with the other leg of its spread, and an exclusive group lets one
//! block trade. So a block that shares a group with one that it needs can never trade.

use std::iter::successors;

use licita_findings::{Rule, Severity, msg};
use licita_market::description::Blocks;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::NeverExecuted,
    severities: &[Severity::Warning],
    applies: |market| market.blocks == Blocks::Shaped,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[BrmRules.section("III.2.2")],
    example: r#"a block with "linkedTo": "p" and "exclusiveGroup": "g", where p is in g too"#,
    stages: &[Stage::Upload(check)],
};

/// The most ancestors that are searched, which is far more than any exchange allows. The bound keeps a very
/// long family from taking quadratic time.
const MOST_GENERATIONS: usize = 100;

fn check(file: &Subject, log: &mut Log) {
    let links = |index: usize| file.items[index].links;
    // A circle of links and a one-sided spread have findings of their own.
    let other_leg = |index| links(index).partner.filter(|&other| links(other).partner == Some(index));
    for (index, item) in file.items.iter().enumerate().filter(|(_, item)| item.links.descent.is_some()) {
        let Some(group) = item.group() else { continue };
        let ancestors =
            successors(item.links.parent, |&ancestor| links(ancestor).parent).take(MOST_GENERATIONS);
        let mut needed = ancestors
            .flat_map(|ancestor| [Some(ancestor), other_leg(ancestor)])
            .chain([other_leg(index).filter(|&other| other < index)])
            .flatten()
            .map(|other| &file.items[other]);
        let Some(rival) = needed.find(|other| other.group() == Some(group)) else { continue };
        let message = if item.links.partner.is_some() {
            msg!("spread-never-executed", block = item.id(), other = rival.id(), group = group)
        } else {
            msg!("never-executed", block = item.id(), other = rival.id(), group = group)
        };
        let place = item.draft.block().map_or(item.draft.anchor(), |block| block.group.place);
        log.warning(place, message, msg!("never-executed-hint")).during(item.time);
    }
}
