//! The rules and limits of one market and day, for looking up.

use jiff::civil::Date;
use licita_findings::{Argument, Message, Rule};
use licita_market::limits::Entry;
use licita_market::{DeliveryDay, Market};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reference {
    pub market: Market,
    pub day: Option<DeliveryDay>,
    /// The day on which the limits were last checked against the exchanges' texts.
    pub as_of: Date,
    pub limits: Vec<LimitRow>,
    pub rules: Vec<RuleRow>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct LimitRow {
    pub entry: Entry,
    pub title: Message,
    /// The limit's value with its unit.
    pub figure: Argument,
    pub source: Message,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RuleRow {
    pub rule: Rule,
    pub clause: Message,
    pub example: String,
}
