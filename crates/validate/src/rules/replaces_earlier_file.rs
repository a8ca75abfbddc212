//! A second file does not add to the first: it takes its place.

use licita_findings::{Rule, msg};

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::ReplacesEarlierFile,
    day_ahead: Basis::Renumbered { six: "6.3.31", seven: "6.3.37–38" },
    intraday: Basis::Clause("8.2.36"),
    brm: Basis::Clause("II.2(7)"),
    example: "two sell files at 15 minutes for one day",
    check,
};

fn check(file: &Subject, log: &mut Log) {
    for earlier in file.earlier() {
        let count = earlier.items.iter().filter(|item| item.replaced_by == Some(file.index)).count();
        if count == 0 {
            continue;
        }
        let (message, hint) = if file.market().is_brm() {
            (msg!("replaces-curves", name = earlier.name, count = count), msg!("replaces-curves-hint"))
        } else {
            (msg!("replaces-file", name = earlier.name, count = count), msg!("replaces-file-hint"))
        };
        log.warning(file.draft.side.place, message, hint);
    }
}
