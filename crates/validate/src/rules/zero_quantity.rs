//! A pair of 0 MW offers nothing, and is often a cell that was left unfilled.

use licita_findings::{Rule, Severity, msg};
use licita_market::{Place, Quarters};

use super::prelude::*;
use crate::Item;

pub const RULE: Definition = Definition {
    rule: Rule::ZeroQuantity,
    severities: &[Severity::Error, Severity::Warning],
    applies: |market| !market.signs_volumes(),
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[DayAhead6.section("6.3.4"), IntradayAuctions.section("8.2.5"), Continuous.section("7.5.3")],
    example: r#"<Qty v="0.0"/>"#,
    stages: &[Stage::Upload(check), Stage::Order(check_order)],
};

fn check(file: &Subject, log: &mut Log) {
    for item in file.items.iter().filter(|item| !item.is_block()) {
        for (_, place) in item.draft.quantities().filter(|(quantity, _)| quantity.is_zero()) {
            // A table has a row for every interval, so a zero is how it says that nothing is offered.
            if !matches!(place, Place::Cell { .. }) || is_hole(file, item) {
                log.warning(place, msg!("quantity-zero"), msg!("quantity-zero-hint")).during(item.time);
            }
        }
    }
}

/// Whether an offer of nothing stands between two neighbours that offer something.
fn is_hole(file: &Subject, item: &Item) -> bool {
    let offers_something = |item: &Item| item.draft.quantities().any(|(quantity, _)| !quantity.is_zero());
    let Some(time) = item.time.filter(|_| item.twin.is_none() && !offers_something(item)) else {
        return false;
    };
    let has_neighbour = |touches: &dyn Fn(Quarters) -> bool| {
        let mut others = file.items.iter().filter(|other| other.draft.side.value == item.draft.side.value);
        others.any(|other| !other.is_block() && other.time.is_some_and(touches) && offers_something(other))
    };
    has_neighbour(&|before| before.end == time.start) && has_neighbour(&|after| after.start == time.end)
}

fn check_order(order: &SentOrder, log: &mut Log) {
    if let Some(fault) = order.fault(|fault| matches!(fault, Fault::VolumeZero)) {
        log.fault(order.draft.volume.place, fault);
    }
}
