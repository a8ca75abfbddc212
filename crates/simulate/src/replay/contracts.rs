//! Names a contract as a trader in one zone sees it.

use jiff::Timestamp;
use licita_continuous::Exchange;
use licita_market::continuous::{Contract, Listing};

/// Returns a contract's short name in a zone.
pub fn name(exchange: &Exchange, contract: Contract, zone: &str, now: Timestamp) -> String {
    let is_isolated = exchange.zone(zone).is_some_and(|zone| exchange.is_isolated(zone));
    contract.short_name(now, if is_isolated { Listing::Linked } else { Listing::Global })
}
