//! Blocks are limited in size so that the coupling algorithm can finish in time.

use licita_findings::{Rule, msg};
use licita_market::limits::Limit;

use super::{Basis, Definition};
use crate::Item;
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::BlockVolume,
    day_ahead: Basis::Clause("Annex 1, 4.1–4.2"),
    intraday: Basis::Clause("Annex 2, 4.1–4.2"),
    brm: Basis::Clause("Annex 1"),
    example: r#"<Qty v="400.1"/>  (in a block)"#,
    check,
};

fn check(file: &Subject, log: &mut Log) {
    let limit = |limit| file.limits.quantity(limit);
    let Some((least, most)) = limit(Limit::BlockLeastMw).zip(limit(Limit::BlockMostMw)) else { return };
    for item in file.blocks() {
        let mut sizes: Vec<_> = item
            .draft
            .quantities()
            .map(|(quantity, place)| (Item::size(quantity, file.market()), place))
            .collect();
        // Zero is a gap in a shaped block, unless it is all there is.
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
