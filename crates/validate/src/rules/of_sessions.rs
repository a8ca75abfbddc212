//! The rules that only an event of a session can break. The matcher reports them.

use licita_findings::{Rule, Severity};

use super::prelude::*;

pub const UNKNOWN_ORDER: Definition = Definition {
    rule: Rule::UnknownOrder,
    severities: &[Severity::Error],
    applies: in_continuous_trading,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[Continuous.section("7.8.3")],
    example: r#""cancel": "never-entered""#,
    stages: &[Stage::Session],
};

pub const ORDER_STATE: Definition = Definition {
    rule: Rule::OrderState,
    severities: &[Severity::Error],
    applies: in_continuous_trading,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[Continuous.section("7.8.3")],
    example: "",
    stages: &[Stage::Session],
};

pub const MARKET_HALTED: Definition = Definition {
    rule: Rule::MarketHalted,
    severities: &[Severity::Error],
    applies: in_continuous_trading,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[Continuous.section("7.9.1")],
    example: "",
    stages: &[Stage::Session],
};

pub const EVENT_OUT_OF_ORDER: Definition = Definition {
    rule: Rule::EventOutOfOrder,
    severities: &[Severity::Error],
    applies: in_continuous_trading,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[],
    example: "",
    stages: &[Stage::Session],
};
