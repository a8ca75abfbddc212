//! Both exchanges take prices in RON, though the auction clears in EUR.

use licita_findings::{Rule, Severity, msg};
use licita_market::draft::Field;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::WrongCurrency,
    severities: &[Severity::Error],
    applies: everywhere,
    scope: Scope::File,
    depends_on: DependsOn::Offer,
    clauses: &[
        (DayAhead6, Section("6.3.26")),
        (IntradayAuctions, Section("8.2.31")),
        (BrmRules, Annex("1")),
        (Continuous, Section("7.1.6")),
    ],
    example: r#"<Currency v="EUR"/>"#,
    stages: &[Stage::Reading, Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    for item in file.once_per_place(|offer| offer.currency.place).filter(|item| !item.draft.is_in_ron()) {
        let Field { value: Some(currency), place } = &item.draft.currency else { continue };
        log.error(*place, msg!("currency-wrong", currency = currency), msg!("currency-hint"));
    }
}
