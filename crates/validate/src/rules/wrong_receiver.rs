//! Only a warning, since OPCOM's code is not confirmed.

use licita_findings::{Rule, msg};
use licita_market::draft::Field;
use licita_market::eic;

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::WrongReceiver,
    day_ahead: Basis::Clause("6.3.50"),
    intraday: Basis::Clause("8.2.54"),
    brm: Basis::Absent,
    example: r#"<ReceiverIdentification v="10XRO-TEL------2"/>"#,
    check,
};

fn check(file: &Subject, log: &mut Log) {
    let Field { value: Some(receiver), place } = &file.draft.receiver else { return };
    if receiver.text != eic::OPCOM && receiver.fault().is_none() {
        let message = msg!("receiver-wrong", receiver = &receiver.text, opcom = eic::OPCOM);
        log.warning(*place, message, msg!("receiver-hint"));
    }
}
