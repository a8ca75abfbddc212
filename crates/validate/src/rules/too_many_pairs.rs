//! BRM's rules state no such limit, so there it is a warning.

use licita_findings::{Rule, Severity, msg};
use licita_market::limits::Limit;

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::TooManyPairs,
    day_ahead: Basis::Renumbered { six: "6.3.13", seven: "6.3.15" },
    intraday: Basis::Clause("8.2.14"),
    brm: Basis::Practice,
    example: r#"<Block><Pos v="33"/>…</Block>"#,
    check,
};

fn check(file: &Subject, log: &mut Log) {
    let Some(most) = file.limits.count(Limit::Pairs) else { return };
    for item in &file.items {
        let pairs = item.draft.pairs();
        let Some(first_too_many) = pairs.get(most) else { continue };
        let message = msg!("too-many-pairs", count = pairs.len(), most = most);
        let hint = msg!("too-many-pairs-hint", excess = pairs.len() - most);
        log.report(Severity::error_if(!file.market().is_brm()), first_too_many.price.place, message, hint)
            .during(item.time);
    }
}
