//! An offer is at least one price with its quantity.

use licita_findings::{Rule, Severity, msg};
use licita_market::Place;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::EmptyOffer,
    severities: &[Severity::Error],
    applies: everywhere,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[
        DayAhead6.section("6.3.4"),
        IntradayAuctions.section("8.2.5"),
        BrmRules.section("III.2"),
        Continuous.section("7.4.2"),
    ],
    example: r#"<EnergyOffer>…<Interval v="1"/></EnergyOffer>"#,
    stages: &[Stage::Upload(check), Stage::Orders(check_orders)],
};

fn check(file: &Subject, log: &mut Log) {
    if file.items.is_empty() {
        log.error(Place::File, msg!("no-offers"), msg!("no-offers-hint"));
    }
    for item in
        file.items.iter().filter(|item| item.draft.pairs().is_empty() && item.draft.slices().is_empty())
    {
        log.error(item.draft.anchor(), msg!("offer-empty", offer = item.id()), msg!("offer-empty-hint"))
            .during(item.time);
    }
}

fn check_orders(file: &OrderFile, log: &mut Log) {
    if file.list.orders.is_empty() {
        log.error(Place::File, msg!("orders-empty"), msg!("orders-empty-hint"));
    }
}
