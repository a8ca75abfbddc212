//! BRM's rules give a curve one direction, though its trading system is known to take both in one.

use licita_findings::{Rule, Severity, msg};
use licita_market::description::Curves;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::CurveChangesSide,
    severities: &[Severity::Warning],
    applies: |market| market.curves == Curves::SignedTotals,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[BrmRules.section("III.2.1(5)")],
    example: r#"{"price": 300, "volume": 10}, {"price": 450, "volume": -10}"#,
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    for item in file.items.iter().filter(|item| item.sound.len() > 1) {
        let first_sale = item.draft.quantities().find(|(quantity, _)| quantity.is_negative());
        let place = first_sale.map_or(item.draft.anchor(), |(_, place)| place);
        log.warning(place, msg!("curve-changes-side"), msg!("curve-changes-side-hint")).during(item.time);
    }
}
