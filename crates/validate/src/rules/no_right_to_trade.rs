//! A suspended participant may not bid, and neither may the transmission system operator.

use licita_findings::{Rule, msg};
use licita_market::eic;

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::NoRightToTrade,
    day_ahead: Basis::Clause("6.1.2, 6.3.48 a"),
    intraday: Basis::Clause("8.2.52 a"),
    brm: Basis::Clause("II.2(6)"),
    example: r#""suspended": true"#,
    check,
};

fn check(file: &Subject, log: &mut Log) {
    let place = file.draft.sender.place;
    if file.sender() == Some(eic::TRANSELECTRICA) {
        log.error(place, msg!("sender-is-tso", code = eic::TRANSELECTRICA), msg!("sender-is-tso-hint"));
        return;
    }
    match file.participant().map(|participant| participant.suspended) {
        None => log.lacks(msg!("needs-standing")),
        Some(Some(true)) => {
            log.error(place, msg!("suspended"), msg!("suspended-hint"));
        }
        Some(_) => {}
    }
}
