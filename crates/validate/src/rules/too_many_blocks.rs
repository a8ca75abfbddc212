//! The count runs over all the participant's files for the auction.

use licita_findings::{Rule, msg};
use licita_market::limits::Limit;

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::TooManyBlocks,
    day_ahead: Basis::Clause("Annex 1, 4.3"),
    intraday: Basis::Clause("Annex 2, 4.3"),
    brm: Basis::Clause("Annex 1"),
    example: "101 blocks",
    check,
};

fn check(file: &Subject, log: &mut Log) {
    if let Some(excess) = file.excess(Limit::Blocks, |item| item.is_block()) {
        let message =
            msg!("too-many-blocks", count = excess.count, most = excess.most, others = excess.in_other_files);
        log.error(excess.place, message, msg!("remove-some", excess = excess.count - excess.most));
    }
}
