//! An OPCOM block has one quantity over consecutive intervals. Its XML can say nothing else, but a table
//! can.

use licita_findings::{Rule, Severity, msg};
use licita_market::Quarters;
use licita_market::description::Blocks;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::BlockNotFlat,
    severities: &[Severity::Error],
    applies: |market| market.is_auction() && market.blocks == Blocks::Flat,
    scope: Scope::Order,
    depends_on: DependsOn::Market,
    clauses: &[DayAhead6.annex("1, 2.3 and 2.5"), IntradayAuctions.annex("2, 2.3 and 2.5")],
    example: "25 MW in interval 33 and 30 MW in interval 34",
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    for item in file.blocks() {
        let slices = item.stretches.iter().zip(item.draft.slices());
        let known =
            slices.map(|(stretch, slice)| Some((stretch.time?, slice.quantity.value?, slice.quantity.place)));
        let Some(mut slices) = known.collect::<Option<Vec<_>>>() else { continue };
        slices.sort();
        let flaw = slices.array_windows().find(|[one, next]| one.0.end < next.0.start || one.1 != next.1);
        let Some(&[(earlier, before, _), (time, size, place)]) = flaw else { continue };
        if earlier.end < time.start {
            log.error(place, msg!("block-gap", block = item.id()), msg!("block-not-flat-hint"))
                .during(Quarters { start: earlier.end, end: time.start });
        } else {
            let message = msg!("block-uneven", block = item.id(), before = before, size = size);
            log.error(place, message, msg!("block-not-flat-hint")).during(time);
        }
    }
}
