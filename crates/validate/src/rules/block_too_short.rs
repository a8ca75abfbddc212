//! A block spans several consecutive intervals.

use licita_findings::{Rule, msg};
use licita_market::limits::Limit;

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::BlockTooShort,
    day_ahead: Basis::Clause("Annex 1, 2.2"),
    intraday: Basis::Clause("Annex 2, 2.2"),
    brm: Basis::Clause("Annex 1"),
    example: r#"<BlockIdentification v="Bloc_05_05"/>"#,
    check,
};

fn check(file: &Subject, log: &mut Log) {
    if let Some(needs) = file.unknown_periods() {
        log.lacks(needs);
    }
    let Some(least) = file.limits.count(Limit::BlockLeastIntervals) else { return };
    for item in file.blocks() {
        let (Some(time), Some(resolution), Some(stretch)) =
            (item.time, item.resolution, item.stretches.first())
        else {
            continue;
        };
        let length = (time.count() / resolution.quarters()) as usize;
        if length < least {
            let message = msg!("block-too-short", block = item.id(), length = length, least = least);
            log.error(stretch.place, message, msg!("block-too-short-hint")).during(time);
        }
    }
}
