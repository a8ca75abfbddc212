//! A pair of 0 MW offers nothing, and is often a cell that was left unfilled.

use licita_findings::{Rule, msg};

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::ZeroQuantity,
    day_ahead: Basis::Clause("6.3.4"),
    intraday: Basis::Clause("8.2.5"),
    brm: Basis::Absent,
    example: r#"<Qty v="0.0"/>"#,
    check,
};

fn check(file: &Subject, log: &mut Log) {
    for item in file.items.iter().filter(|item| !item.is_block()) {
        for (_, place) in item.draft.quantities().filter(|(quantity, _)| quantity.is_zero()) {
            log.warning(place, msg!("quantity-zero"), msg!("quantity-zero-hint")).during(item.time);
        }
    }
}
