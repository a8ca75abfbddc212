//! The first release's clearing for comparisons, which could end on another outcome than `Auction::clear`.

use licita_findings::Message;
use licita_protocol::auction::AuctionResult;
use licita_protocol::scenario::Scenario;
use licita_simulate::clear_within;

use crate::auction::Auction;

/// Clears a scenario, but stops after 20,000 nodes.
pub fn clear_briefly(scenario: &Scenario) -> Result<AuctionResult, Vec<Message>> {
    clear_within(&Auction::new(scenario)?, 20_000)
}
