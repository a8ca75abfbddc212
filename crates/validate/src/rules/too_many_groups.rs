//! The count runs over all the portfolio's files for the auction.

use std::collections::BTreeSet;

use licita_findings::{Rule, msg};
use licita_market::limits::Limit;

use super::{Basis, Definition};
use crate::Item;
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::TooManyGroups,
    day_ahead: Basis::Absent,
    intraday: Basis::Absent,
    brm: Basis::Clause("Annex 1"),
    example: "11 exclusive groups",
    check,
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
