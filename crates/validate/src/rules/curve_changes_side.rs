//! BRM's rules give a curve one direction, though its trading system is known to take both in one.

use licita_findings::{Rule, msg};

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::CurveChangesSide,
    day_ahead: Basis::Absent,
    intraday: Basis::Absent,
    brm: Basis::Clause("III.2.1(5)"),
    example: r#"{"price": 300, "volume": 10}, {"price": 450, "volume": -10}"#,
    check,
};

fn check(file: &Subject, log: &mut Log) {
    for item in file.items.iter().filter(|item| item.sound.len() > 1) {
        let first_sale = item.draft.quantities().find(|(quantity, _)| quantity.is_negative());
        let place = first_sale.map_or(item.draft.anchor(), |(_, place)| place);
        log.warning(place, msg!("curve-changes-side"), msg!("curve-changes-side-hint")).during(item.time);
    }
}
