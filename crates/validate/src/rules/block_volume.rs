//! Blocks are limited in size so that the coupling algorithm can finish in time.

use licita_findings::{Rule, Severity, msg};
use licita_market::limits::Limit;

use super::prelude::*;
use crate::Item;

pub const RULE: Definition = Definition {
    rule: Rule::BlockVolume,
    severities: &[Severity::Error],
    applies: Description::is_auction,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[DayAhead6.annex("1, 4.1–4.2"), IntradayAuctions.annex("2, 4.1–4.2"), BrmRules.annex("1")],
    example: r#"<Qty v="400.1"/>  (in a block)"#,
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    let limit = |limit| file.limits.quantity(limit);
    let Some((least, most)) = limit(Limit::BlockLeastMw).zip(limit(Limit::BlockMostMw)) else { return };
    for item in file.blocks() {
        let mut sizes: Vec<_> = item
            .draft
            .quantities()
            .map(|(quantity, place)| (Item::size(quantity, file.market), place))
            .collect();
        // A zero is a gap in a shaped block, unless all of the block's quantities are zero.
        if sizes.iter().any(|(size, _)| !size.is_zero()) {
            sizes.retain(|(size, _)| !size.is_zero());
        }
        sizes.dedup_by_key(|(size, _)| *size);
        for (size, place) in sizes.into_iter().filter(|(size, _)| !(least..=most).contains(&size.rounded())) {
            let message = msg!("block-volume", block = item.id(), size = size, least = least, most = most);
            let hint =
                if size > most { msg!("block-volume-hint-large") } else { msg!("block-volume-hint-small") };
            log.error(place, message, hint).during(item.time);
        }
    }
}
