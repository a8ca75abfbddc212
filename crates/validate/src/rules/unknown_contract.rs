//! An order must name a contract that exists. An auction's id holds the trading day, and its contracts the
//! delivery day.

use licita_findings::{Rule, Severity, msg};
use licita_market::description::FileKind;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::UnknownContract,
    severities: &[Severity::Error, Severity::Warning],
    applies: |market| market.file != FileKind::OpcomXml,
    scope: Scope::File,
    depends_on: DependsOn::Offer,
    clauses: &[BrmRules.annex("1"), Continuous.section("7.3.1")],
    example: r#""auctionId": "BRM_QH_DA_1-20260309", "contractId": "BRM_QH_DA_1-20260309-35_QH""#,
    stages: &[Stage::Reading, Stage::Order(check_order), Stage::Orders(check_orders)],
};

fn check_order(order: &SentOrder, log: &mut Log) {
    if let Some(fault) = order.fault(|fault| matches!(fault, Fault::NoSuchContract(_))) {
        log.fault(order.draft.delivery.place, fault);
    }
    match order.mismatch {
        Some(Mismatch::RegularOverSeveralHours) => {
            log.error(order.draft.kind.place, msg!("orders-not-a-block"), msg!("order-no-contract-hint"));
        }
        Some(Mismatch::OtherProduct(named)) => {
            let message = msg!("orders-other-product", product = named.name());
            log.error(order.draft.product.place, message, msg!("m7-product-hint"));
        }
        _ => {}
    }
}

fn check_orders(file: &OrderFile, log: &mut Log) {
    if file.lacks_deliveries() {
        log.undecided(msg!("needs-delivery"));
    }
}
