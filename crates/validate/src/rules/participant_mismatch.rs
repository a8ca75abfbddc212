//! A file made from another company's template still carries that company's code.

use licita_findings::{Fix, Replacement, Rule, Severity, msg};
use licita_market::description::Sender;
use licita_market::draft::Field;
use licita_market::eic;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::ParticipantMismatch,
    severities: &[Severity::Error],
    applies: |market| market.is_auction() && market.sender == Sender::Participant,
    scope: Scope::File,
    depends_on: DependsOn::Form,
    clauses: &[
        DayAhead6.section("6.3.23 a"),
        DayAhead7.section("6.3.28"),
        IntradayAuctions.section("8.2.28"),
    ],
    example: r#"<SenderIdentification v="30XROSOMEONE---A"/>"#,
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    let Some(own) = file.participant().and_then(|participant| participant.code.as_deref()).map(str::trim)
    else {
        return log.lacks(msg!("needs-code"));
    };
    let Field { value: Some(sender), place } = &file.draft.sender else { return };
    if !sender.text.eq_ignore_ascii_case(own) && sender.fault().is_none() {
        let own = &eic::in_capitals(own);
        let fix = Fix::deliberate(msg!("fix-write", value = own), *place, Replacement::Text(own.into()));
        let message = msg!("participant-mismatch", sender = &sender.text, own = own);
        log.error(*place, message, msg!("participant-mismatch-hint")).fixed_by(fix);
    }
}
