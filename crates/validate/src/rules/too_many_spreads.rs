//! The count runs over all the portfolio's files for the auction.

use std::collections::BTreeSet;

use licita_findings::{Rule, msg};
use licita_market::limits::Limit;

use super::{Basis, Definition};
use crate::Item;
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::TooManySpreads,
    day_ahead: Basis::Absent,
    intraday: Basis::Absent,
    brm: Basis::Clause("Annex 1"),
    example: "4 pairs of spread blocks",
    check,
};

fn check(file: &Subject, log: &mut Log) {
    let mut seen = BTreeSet::new();
    let opens_pair = |item: &Item| {
        let partner =
            item.kin.partner.and(item.draft.block()).and_then(|block| block.parent.value.as_deref());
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
