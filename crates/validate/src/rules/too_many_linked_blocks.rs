//! The number of linked blocks, parents included, is limited. OPCOM counts over all the participant's files;
//! BRM's limit is taken to apply to each family.

use licita_findings::{Rule, Severity, msg};
use licita_market::description::Families;
use licita_market::limits::Limit;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::TooManyLinkedBlocks,
    severities: &[Severity::Error, Severity::Warning],
    applies: Description::is_auction,
    scope: Scope::AllOffers,
    depends_on: DependsOn::Market,
    clauses: &[DayAhead6.annex("1, 4.3"), IntradayAuctions.annex("2, 4.3"), BrmRules.annex("1")],
    example: "16 blocks in 8 families of two",
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    let Some(excess) = file.excess(Limit::LinkedBlocks, |item| item.links.is_linked()) else { return };
    let message =
        msg!("too-many-linked", count = excess.count, most = excess.most, others = excess.in_other_files);
    if file.market.families == Families::Chains {
        log.error(excess.place, message, msg!("unlink-some", excess = excess.count - excess.most));
        return;
    }
    let oversized =
        file.crowds(excess.most, |item| Some(item.links.descent.filter(|_| item.links.is_linked())?.0));
    for (root, count, first_too_many) in &oversized {
        let message =
            msg!("family-too-large", root = file.items[*root].id(), count = *count, most = excess.most);
        log.error(first_too_many.draft.anchor(), message, msg!("unlink-some", excess = count - excess.most));
    }
    if oversized.is_empty() {
        log.warning(excess.place, message, msg!("too-many-linked-brm-hint"));
    }
}
