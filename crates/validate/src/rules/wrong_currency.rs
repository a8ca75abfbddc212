//! Both exchanges take prices in RON, though the auction clears in EUR.

use licita_findings::{Rule, msg};
use licita_market::draft::Field;

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::WrongCurrency,
    day_ahead: Basis::Clause("6.3.26"),
    intraday: Basis::Clause("8.2.31"),
    brm: Basis::Clause("Annex 1"),
    example: r#"<Currency v="EUR"/>"#,
    check,
};

fn check(file: &Subject, log: &mut Log) {
    for item in file.once_per_place(|offer| offer.currency.place).filter(|item| !item.draft.is_in_ron()) {
        let Field { value: Some(currency), place } = &item.draft.currency else { continue };
        log.error(*place, msg!("currency-wrong", currency = currency), msg!("currency-hint"));
    }
}
