//! Links and confirmations name an offer by its identifier.

use std::collections::BTreeMap;

use licita_findings::{Rule, Severity, msg};
use licita_market::draft::Field;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::DuplicateId,
    severities: &[Severity::Error, Severity::Warning],
    applies: everywhere,
    scope: Scope::File,
    depends_on: DependsOn::Offer,
    clauses: &[
        DayAhead6.section("6.3.24 d"),
        DayAhead7.section("6.3.29"),
        IntradayAuctions.section("8.2.29"),
        BrmRules.section("III.2.2"),
    ],
    example: r#"<OfferIdentification v="STEP_1"/> … <OfferIdentification v="STEP_1"/>"#,
    stages: &[Stage::Upload(check), Stage::Orders(check_orders)],
};

fn check(file: &Subject, log: &mut Log) {
    let mut first_use = BTreeMap::new();
    for item in &file.items {
        let Field { value: Some(id), place } = &item.draft.id else { continue };
        match first_use.get(id) {
            Some(&first) => {
                log.error(*place, msg!("id-twice", id = id), msg!("id-twice-hint"))
                    .during(item.time)
                    .see_also(first, msg!("first-here"));
            }
            None => {
                first_use.insert(id, *place);
            }
        }
    }
}

/// Warns of a repeated id. The exchange numbers continuous orders itself, and is not known to refuse one.
fn check_orders(file: &OrderFile, log: &mut Log) {
    let mut first_places = BTreeMap::new();
    for order in &file.list.orders {
        let Some(id) = order.id.value.as_ref().filter(|id| !id.is_empty()) else { continue };
        let first = *first_places.entry(id).or_insert(order.id.place);
        if first != order.id.place {
            log.warning(order.id.place, msg!("orders-same-id", id = id), msg!("orders-same-id-hint"))
                .see_also(first, msg!("orders-other"));
        }
    }
}
