//! A child names its parent, which must be a block of the same file.

use licita_findings::{Rule, msg};
use licita_market::draft::Field;

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::UnknownParent,
    day_ahead: Basis::Renumbered { six: "6.3.24 d", seven: "6.3.29" },
    intraday: Basis::Clause("8.2.29"),
    brm: Basis::Clause("III.2.2"),
    example: r#"<LinkedOffer v="NOBODY"/>"#,
    check,
};

fn check(file: &Subject, log: &mut Log) {
    for item in file.blocks().filter(|item| item.kin.parent.is_none() && item.kin.partner.is_none()) {
        let Some(block) = item.draft.block().filter(|block| !block.is_spread) else { continue };
        let Field { value: Some(parent), place } = &block.parent else { continue };
        log.error(
            *place,
            msg!("unknown-parent", block = item.id(), parent = parent),
            msg!("unknown-parent-hint"),
        )
        .during(item.time);
    }
}
