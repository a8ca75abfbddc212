//! A file's receiver should be OPCOM. Another is only a warning, since OPCOM's code is not confirmed.

use licita_findings::{Rule, Severity, msg};
use licita_market::description::FileKind;
use licita_market::draft::Field;
use licita_market::eic;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::WrongReceiver,
    severities: &[Severity::Warning],
    applies: |market| market.file == FileKind::OpcomXml,
    scope: Scope::File,
    depends_on: DependsOn::Offer,
    clauses: &[DayAhead6.section("6.3.50"), IntradayAuctions.section("8.2.54")],
    example: r#"<ReceiverIdentification v="10XRO-TEL------2"/>"#,
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    let Field { value: Some(receiver), place } = &file.draft.receiver else { return };
    if receiver.text != eic::OPCOM && receiver.fault().is_none() {
        let message = msg!("receiver-wrong", receiver = &receiver.text, opcom = eic::OPCOM);
        log.warning(*place, message, msg!("receiver-hint"));
    }
}
