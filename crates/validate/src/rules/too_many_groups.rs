//! The number of exclusive groups is limited, over all the portfolio's files for the auction.

use std::collections::BTreeSet;

use licita_findings::{Rule, Severity, msg};
use licita_market::description::Blocks;
use licita_market::limits::Limit;

use super::prelude::*;
use crate::Item;

pub const RULE: Definition = Definition {
    rule: Rule::TooManyGroups,
    severities: &[Severity::Error],
    applies: |market| market.blocks == Blocks::Shaped,
    scope: Scope::AllOffers,
    depends_on: DependsOn::Market,
    clauses: &[BrmRules.annex("1")],
    example: "11 exclusive groups",
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    let mut seen = BTreeSet::new();
    let opens_group = |item: &Item| item.group().is_some_and(|group| seen.insert(group.to_owned()));
    if let Some(excess) = file.excess(Limit::Groups, opens_group) {
        let message =
            msg!("too-many-groups", count = excess.count, most = excess.most, others = excess.in_other_files);
        log.error(excess.place, message, msg!("remove-some", excess = excess.count - excess.most));
    }
}
