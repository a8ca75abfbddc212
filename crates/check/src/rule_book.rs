//! The rules of a market in groups, for reading.

use licita_findings::{Message, Rule, msg};
use licita_market::Market;
use licita_market::description::{Description, MARKETS};
use licita_validate::{Scope, definition};

/// The title of the group that a rule belongs to, with the group's position.
pub fn group_of(rule: Rule) -> (u32, Message) {
    let (position, name) = match definition(rule).map(|rule| rule.scope) {
        Some(Scope::File) | None => (0, "file"),
        Some(Scope::Order) => (1, "order"),
        Some(Scope::AllOffers) => (2, "all"),
        Some(Scope::Standing) => (3, "standing"),
        Some(Scope::Gate) => (4, "gate"),
    };
    (position, msg!("rules-group", group = name))
}

/// The wanted market if a rule holds there, and otherwise the first in which it does.
pub fn market_with(rule: Rule, wanted: Market) -> Market {
    let holds =
        |market: &Market| definition(rule).is_some_and(|rule| (rule.applies)(Description::of(*market)));
    [wanted].iter().chain(MARKETS).copied().find(holds).unwrap_or(wanted)
}
