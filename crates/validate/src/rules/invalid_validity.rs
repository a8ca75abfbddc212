//! An order that rests in the book is good for the session, or until a time that is still to come.

use licita_findings::{Message, Rule, Severity, msg};
use licita_market::Place;
use licita_market::continuous::draft::Validity;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::InvalidValidity,
    severities: &[Severity::Error, Severity::Warning],
    applies: in_continuous_trading,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[Continuous.section("7.4.9")],
    example: r#"<Ordr validityRes="GTD" validityDate="2020-01-01T00:00:00Z"/>"#,
    stages: &[Stage::Order(check_order)],
};

fn check_order(order: &SentOrder, log: &mut Log) {
    if let Some(fault) = order.fault(|fault| matches!(fault, Fault::AlreadyExpired { .. })) {
        log.fault(order.draft.until.place, fault);
    }
    if let Some((place, message)) = doubt(order) {
        log.warning(place, message, msg!("order-validity-hint"));
    }
}

/// Returns a validity that the exchange accepts, but that does not do what it seems to say.
fn doubt(order: &SentOrder) -> Option<(Place, Message)> {
    let draft = order.draft;
    if draft.has_unread_values || order.is_wrongly_restricted() {
        return None;
    }
    match (draft.validity.value, order.immediate()) {
        // These are errors of the restriction.
        (Some(Validity::ForSession | Validity::TillDate), Some(_)) => None,
        (None, Some(_)) if order.list.is_in_m7_units => None,
        (Some(Validity::None), None) => Some((draft.validity.place, msg!("orders-no-validity"))),
        _ if draft.until.value != order.terms.until => Some((draft.until.place, msg!("orders-idle-date"))),
        _ => {
            let closes = order.rules.closure(order.terms.contract()?);
            (order.terms.until? > closes)
                .then(|| (draft.until.place, msg!("orders-late-date", closes = closes)))
        }
    }
}
