//! At OPCOM the file gives the side, and a quantity has no sign.

use licita_findings::{Fix, Rule, msg};

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::NegativeQuantity,
    day_ahead: Basis::Clause("6.3.4"),
    intraday: Basis::Clause("8.2.5"),
    brm: Basis::Absent,
    example: r#"<Qty v="-5.0"/>"#,
    check,
};

fn check(file: &Subject, log: &mut Log) {
    for item in file.items.iter().filter(|item| !item.is_block()) {
        for (quantity, place) in item.draft.quantities().filter(|(quantity, _)| quantity.is_negative()) {
            log.error(place, msg!("quantity-negative", value = quantity), msg!("quantity-negative-hint"))
                .during(item.time)
                .fixed_by(Fix::rewriting(place, quantity.abs()));
        }
    }
}
