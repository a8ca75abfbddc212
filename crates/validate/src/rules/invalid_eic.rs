//! An EIC ends in a check character, which reveals a mistyped code.

use licita_findings::{Rule, Severity, msg};
use licita_market::description::Sender;
use licita_market::eic::EicError;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::InvalidEic,
    severities: &[Severity::Error],
    applies: |market| market.is_auction() && market.sender == Sender::Participant,
    scope: Scope::File,
    depends_on: DependsOn::Form,
    clauses: &[
        DayAhead6.section("6.3.23 a"),
        DayAhead7.section("6.3.28"),
        IntradayAuctions.section("8.2.28"),
    ],
    example: r#"<SenderIdentification v="30XROEXAMPLE---Y" codingScheme="A01"/>"#,
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    let zones = file.items.iter().map(|item| &item.draft.zone);
    let mut codes: Vec<_> = [&file.draft.sender, &file.draft.receiver].into_iter().chain(zones).collect();
    codes.dedup_by_key(|field| field.place);
    for field in codes {
        let Some((code, fault)) = field.value.as_ref().and_then(|code| Some((&code.text, code.fault()?)))
        else {
            continue;
        };
        let message = match fault {
            EicError::Length(length) => msg!("eic-length", code = code, length = length),
            EicError::Character(letter) => msg!("eic-character", code = code, letter = letter.to_string()),
            EicError::Check => msg!("eic-check", code = code),
        };
        log.error(field.place, message, msg!("eic-hint"));
    }
}
