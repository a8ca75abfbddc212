//! The first release's clearing for comparisons, which could end on another outcome than `Auction::clear`.

use std::ops::ControlFlow;

use licita_findings::Message;
use licita_protocol::auction::AuctionResult;
use licita_protocol::scenario::Scenario;

use crate::auction::Auction;

/// Clears a scenario, but stops after 20,000 nodes.
pub fn clear_briefly(scenario: &Scenario) -> Result<AuctionResult, Vec<Message>> {
    Auction::new(scenario)?.clear(|running| match running.progress() {
        progress if progress.welfare.is_some() && progress.nodes > 20_000 => ControlFlow::Break(()),
        _ => ControlFlow::Continue(()),
    })
}
