//! A BRM curve states its volume at every price, from the floor to the cap.

use licita_findings::{Rule, Severity, msg};
use licita_market::draft::ShapeDraft;

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::CurveEndsMissing,
    day_ahead: Basis::Absent,
    intraday: Basis::Absent,
    brm: Basis::Clause("III.2.1(2)"),
    example: r#""curvePoints": [{"price": 300, …}, {"price": 450, …}]"#,
    check,
};

fn check(file: &Subject, log: &mut Log) {
    let Some(scale) = &file.scale else { return log.lacks(msg!("needs-day")) };
    for item in file
        .items
        .iter()
        .filter(|item| matches!(item.draft.shape, ShapeDraft::Points { .. }) && item.draft.is_in_ron())
    {
        // An unreadable price may be the very end.
        if item.draft.prices().count() < item.draft.pairs().len() {
            continue;
        }
        let Some(((lowest, first), (highest, last))) =
            item.draft.prices().min().zip(item.draft.prices().max())
        else {
            continue;
        };
        if lowest.rounded() > scale.floor() || lowest.rounded() < scale.floor() && !scale.refuses(lowest) {
            let message = msg!("curve-end-missing", end = "floor", price = lowest, limit = scale.floor());
            let hint = if lowest > scale.floor() {
                msg!("curve-end-hint", limit = scale.floor())
            } else {
                msg!("give", needs = msg!("needs-brm-floor"))
            };
            log.report(Severity::error_if(lowest > scale.floor()), first, message, hint).during(item.time);
        }
        if highest.rounded() < scale.cap() {
            let message = msg!("curve-end-missing", end = "cap", price = highest, limit = scale.cap());
            log.error(last, message, msg!("curve-end-hint", limit = scale.cap())).during(item.time);
        }
    }
}
