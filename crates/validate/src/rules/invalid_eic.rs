//! An EIC's last character checks the others, so a mistyped one shows.

use licita_findings::{Rule, msg};
use licita_market::eic::EicError;

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::InvalidEic,
    day_ahead: Basis::Renumbered { six: "6.3.23 a", seven: "6.3.28" },
    intraday: Basis::Clause("8.2.28"),
    brm: Basis::Absent,
    example: r#"<SenderIdentification v="30XROEXAMPLE---Y" codingScheme="A01"/>"#,
    check,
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
