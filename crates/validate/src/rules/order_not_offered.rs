//! A table can hold kinds of order that the chosen market does not take.

use licita_findings::{Rule, msg};
use licita_market::draft::ShapeDraft;

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::OrderNotOffered,
    day_ahead: Basis::Clause("6.3.10, Annex 1"),
    intraday: Basis::Clause("8.2.11, Annex 2"),
    brm: Basis::Absent,
    example: "an exclusive group in a table for OPCOM",
    check,
};

fn check(file: &Subject, log: &mut Log) {
    for item in &file.items {
        let (kind, place) = match &item.draft.shape {
            ShapeDraft::Points { .. } => ("points", item.draft.anchor()),
            ShapeDraft::Block(block) if block.is_spread => ("spread", item.link_place()),
            ShapeDraft::Block(block) if block.group.value.is_some() => ("group", block.group.place),
            _ => continue,
        };
        log.error(
            place,
            msg!("order-not-offered", kind = kind, market = file.market()),
            msg!("order-not-offered-hint"),
        )
        .during(item.time);
    }
}
