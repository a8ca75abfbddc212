//! The number of blocks is limited, over all the participant's files for the auction.

use licita_findings::{Rule, Severity, msg};
use licita_market::limits::Limit;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::TooManyBlocks,
    severities: &[Severity::Error],
    applies: Description::is_auction,
    scope: Scope::AllOffers,
    depends_on: DependsOn::Market,
    clauses: &[DayAhead6.annex("1, 4.3"), IntradayAuctions.annex("2, 4.3"), BrmRules.annex("1")],
    example: "101 blocks",
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    if let Some(excess) = file.excess(Limit::Blocks, |item| item.is_block()) {
        let message =
            msg!("too-many-blocks", count = excess.count, most = excess.most, others = excess.in_other_files);
        log.error(excess.place, message, msg!("remove-some", excess = excess.count - excess.most));
    }
}
