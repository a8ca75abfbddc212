//! The number of spreads is limited, over all the portfolio's files for the auction.

use std::collections::BTreeSet;

use licita_findings::{Rule, Severity, msg};
use licita_market::description::Blocks;
use licita_market::limits::Limit;

use super::prelude::*;
use crate::Item;

pub const RULE: Definition = Definition {
    rule: Rule::TooManySpreads,
    severities: &[Severity::Error],
    applies: |market| market.blocks == Blocks::Shaped,
    scope: Scope::AllOffers,
    depends_on: DependsOn::Market,
    clauses: &[BrmRules.annex("1")],
    example: "4 pairs of spread blocks",
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    let mut seen = BTreeSet::new();
    let opens_pair = |item: &Item| {
        let partner =
            item.links.partner.and(item.draft.block()).and_then(|block| block.parent.value.as_deref());
        partner.is_some_and(|partner| {
            seen.insert([item.id().min(partner), item.id().max(partner)].map(str::to_owned))
        })
    };
    if let Some(excess) = file.excess(Limit::Spreads, opens_pair) {
        let message = msg!(
            "too-many-spreads",
            count = excess.count,
            most = excess.most,
            others = excess.in_other_files
        );
        log.error(excess.place, message, msg!("remove-some", excess = excess.count - excess.most));
    }
}
