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
    clauses: &[(BrmRules, Annex("1")), (Continuous, Section("7.3.1"))],
    example: r#""auctionId": "BRM_QH_DA_1-20260309", "contractId": "BRM_QH_DA_1-20260309-35_QH""#,
    stages: &[Stage::Reading, Stage::Terms, Stage::Orders(check_orders)],
};

fn check_orders(file: &OrderFile, log: &mut Log) {
    if file.lacks_deliveries() {
        log.undecided(msg!("needs-delivery"));
    }
}
