//! A linked basket trades whole or not at all, so it takes only active fill-or-kill orders.

use licita_findings::{Rule, Severity, msg};
use licita_market::continuous::{BasketRestriction, Execution};

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::InvalidBasket,
    severities: &[Severity::Error],
    applies: in_continuous_trading,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[Continuous.section("7.4.8")],
    example: r#"<OrdrEntry listExecInst="LNKD"> … <Ordr ordrExeRestriction="NON"/>"#,
    stages: &[Stage::Order(check_order)],
};

fn check_order(order: &SentOrder, log: &mut Log) {
    let draft = order.draft;
    let is_linkable = order.terms.execution == Some(Execution::FillOrKill) && !draft.is_hibernated;
    if draft.basket == BasketRestriction::Linked && !is_linkable && !draft.has_unread_values {
        log.error(draft.execution.place, msg!("order-not-linkable"), msg!("orders-basket-hint"));
    }
}
