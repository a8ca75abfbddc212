//! An offer must state every field that the procedures list.

use licita_findings::{Rule, Severity, msg};
use licita_market::continuous::draft::Validity;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::MissingField,
    severities: &[Severity::Error, Severity::Warning],
    applies: everywhere,
    scope: Scope::File,
    depends_on: DependsOn::Offer,
    clauses: &[
        DayAhead6.section("6.3.23–24"),
        DayAhead7.section("6.3.28–29"),
        IntradayAuctions.section("8.2.28–29"),
        BrmRules.section("III.2"),
        Continuous.section("7.4.2"),
    ],
    example: r#"<Block><Pos v="2"/><Price v="200.00"/></Block>"#,
    stages: &[Stage::Reading, Stage::Order(check_order)],
};

fn check_order(order: &SentOrder, log: &mut Log) {
    let draft = order.draft;
    if order.mismatch == Some(Mismatch::IcebergWithoutPeak) {
        log.error(draft.kind.place, msg!("orders-no-peak"), msg!("order-peak-hint"));
    }
    let needs_date = draft.validity.value == Some(Validity::TillDate) && order.immediate().is_none();
    if needs_date && draft.until.value.is_none() && !draft.has_unread_values && !order.is_wrongly_restricted()
    {
        log.error(draft.validity.place, msg!("orders-no-date"), msg!("order-validity-hint"));
    }
}
