//! BRM's rules know only all-or-nothing blocks, though its trading system has the field.

use licita_findings::{Rule, msg};
use licita_market::Decimal;
use licita_market::draft::Field;

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::PartialBlock,
    day_ahead: Basis::Absent,
    intraday: Basis::Absent,
    brm: Basis::Clause("III.2.2(4)"),
    example: r#""minimumAcceptanceRatio": 0.5"#,
    check,
};

fn check(file: &Subject, log: &mut Log) {
    for item in file.blocks() {
        let Some(Field { value: Some(ratio), place }) =
            item.draft.block().map(|block| block.acceptance_ratio)
        else {
            continue;
        };
        if ratio < Decimal::ONE {
            log.warning(
                place,
                msg!("partial-block", block = item.id(), ratio = ratio),
                msg!("partial-block-hint"),
            )
            .during(item.time);
        }
    }
}
