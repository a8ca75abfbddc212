//! Both exchanges take prices in RON, though the auction clears in EUR.

use licita_findings::{Rule, Severity, msg};
use licita_market::StatedCurrency;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::WrongCurrency,
    severities: &[Severity::Error],
    applies: everywhere,
    scope: Scope::File,
    depends_on: DependsOn::Offer,
    clauses: &[
        DayAhead6.section("6.3.26"),
        IntradayAuctions.section("8.2.31"),
        BrmRules.annex("1"),
        Continuous.section("7.1.6"),
    ],
    example: r#"<Currency v="EUR"/>"#,
    stages: &[Stage::Reading, Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    for item in file.once_per_place(|offer| offer.currency.place) {
        let (currency, place) = (item.draft.currency(), item.draft.currency.place);
        if *currency != StatedCurrency::Ron {
            log.error(place, msg!("currency-wrong", currency = currency), msg!("currency-hint"));
        }
    }
}
