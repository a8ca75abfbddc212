//! The rules on the terms that only a continuous order has. The matcher applies the same rules, so they are
//! checked with the order's terms and have no function here.

use licita_findings::{Rule, Severity};

use super::prelude::*;

pub const BLOCK_TOO_LONG: Definition = Definition {
    rule: Rule::BlockTooLong,
    severities: &[Severity::Error],
    applies: in_continuous_trading,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[(Continuous, Section("7.4.8"))],
    example: r#"<Ordr type="B" dlvryStart="2026-03-10T15:00:00Z" dlvryEnd="2026-03-11T22:00:00Z"/>"#,
    stages: &[Stage::Terms],
};

pub const INVALID_PEAK: Definition = Definition {
    rule: Rule::InvalidPeak,
    severities: &[Severity::Error],
    applies: in_continuous_trading,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[(Continuous, Annex("1"))],
    example: r#"<Ordr type="I" qty="20000" displayQty="4900"/>"#,
    stages: &[Stage::Terms],
};

pub const INVALID_PEAK_DELTA: Definition = Definition {
    rule: Rule::InvalidPeakDelta,
    severities: &[Severity::Error],
    applies: in_continuous_trading,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[(Continuous, Annex("1"))],
    example: r#"<Ordr type="I" side="SELL" ppd="-50"/>"#,
    stages: &[Stage::Terms],
};

pub const RESTRICTION_NOT_ALLOWED: Definition = Definition {
    rule: Rule::RestrictionNotAllowed,
    severities: &[Severity::Error],
    applies: in_continuous_trading,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[(Continuous, Section("7.4.8, 7.4.9"))],
    example: r#"<Ordr ordrExeRestriction="IOC" validityRes="GTD"/>"#,
    stages: &[Stage::Terms],
};

pub const INVALID_VALIDITY: Definition = Definition {
    rule: Rule::InvalidValidity,
    severities: &[Severity::Error, Severity::Warning],
    applies: in_continuous_trading,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[(Continuous, Section("7.4.9"))],
    example: r#"<Ordr validityRes="GTD" validityDate="2020-01-01T00:00:00Z"/>"#,
    stages: &[Stage::Terms],
};

pub const INVALID_BASKET: Definition = Definition {
    rule: Rule::InvalidBasket,
    severities: &[Severity::Error],
    applies: in_continuous_trading,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[(Continuous, Section("7.4.8"))],
    example: r#"<OrdrEntry listExecInst="LNKD"> … <Ordr ordrExeRestriction="NON"/>"#,
    stages: &[Stage::Terms],
};
