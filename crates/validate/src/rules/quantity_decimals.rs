//! A quantity has at most one decimal. Trailing zeros do not count.

use licita_findings::{Fix, Rule, msg};

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::QuantityDecimals,
    day_ahead: Basis::Clause("6.3.48 c"),
    intraday: Basis::Clause("8.2.52 c"),
    brm: Basis::Clause("Annex 1"),
    example: r#"<Qty v="5.25"/>"#,
    check,
};

fn check(file: &Subject, log: &mut Log) {
    for item in &file.items {
        for (value, place) in item.draft.quantities().filter(|(value, _)| !value.is_on_tick()) {
            let message = msg!("quantity-decimals", value = value, decimals = value.decimals());
            log.error(place, message, msg!("decimals-hint", rounded = value.rounded()))
                .during(item.time)
                .fixed_by(Fix::rewriting(place, value.rounded()));
        }
    }
}
