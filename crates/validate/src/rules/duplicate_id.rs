//! Links and confirmations name an offer by its identifier.

use std::collections::BTreeMap;

use licita_findings::{Rule, msg};
use licita_market::draft::Field;

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::DuplicateId,
    day_ahead: Basis::Renumbered { six: "6.3.24 d", seven: "6.3.29" },
    intraday: Basis::Clause("8.2.29"),
    brm: Basis::Clause("III.2.2"),
    example: r#"<OfferIdentification v="STEP_1"/> … <OfferIdentification v="STEP_1"/>"#,
    check,
};

fn check(file: &Subject, log: &mut Log) {
    let mut first_use = BTreeMap::new();
    for item in &file.items {
        let Field { value: Some(id), place } = &item.draft.id else { continue };
        match first_use.get(id) {
            Some(&first) => {
                log.error(*place, msg!("id-twice", id = id), msg!("id-twice-hint"))
                    .during(item.time)
                    .see_also(first, msg!("first-here"));
            }
            None => {
                first_use.insert(id, *place);
            }
        }
    }
}
