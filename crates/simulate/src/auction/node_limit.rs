//! Clears an auction within a limit in nodes, which gives the same outcome on every computer.

use std::ops::ControlFlow;

use licita_findings::Message;
use licita_protocol::auction::AuctionResult;

use super::Auction;

/// Stops the search once it has an outcome and has passed `most_nodes`.
pub fn clear_within(auction: &Auction, most_nodes: u32) -> Result<AuctionResult, Vec<Message>> {
    auction.clear(|running| match running.progress() {
        progress if progress.welfare.is_some() && progress.nodes > most_nodes => ControlFlow::Break(()),
        _ => ControlFlow::Continue(()),
    })
}
