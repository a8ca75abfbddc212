//! Clearing an auction, verifying a result and explaining it.

use std::ops::ControlFlow;

use licita_findings::Message;
use licita_market::DeliveryDay;
use licita_market::book::{CurveChart, OrderBook};
use licita_protocol::auction::{AuctionResult, BlockExplanation, PriceExplanation};
pub use licita_simulate::auction::{Running, gap_percent, write_result};

#[doc(hidden)]
#[allow(deprecated)]
pub use crate::compat::json::{Json, block_explanation_json, price_explanation_json};
#[doc(hidden)]
#[allow(deprecated)]
pub use crate::compat::scenario::{read_scenario, write_scenario};

/// A valid scenario, ready to be cleared. Keep it to ask about its result.
pub struct Auction(pub(crate) licita_simulate::auction::Auction);

impl Auction {
    /// Reads a scenario file. An invalid one is refused, with the path of each faulty field.
    pub fn read(bytes: &[u8]) -> Result<Self, Vec<Message>> {
        licita_simulate::auction::Auction::read(bytes).map(Self)
    }

    pub fn book(&self) -> &OrderBook {
        self.0.book()
    }

    pub fn title(&self) -> Option<&str> {
        self.0.title()
    }

    pub fn day(&self) -> Option<DeliveryDay> {
        self.0.day()
    }

    /// Returns the verified outcome with the greatest welfare, or the best so far once `watch` breaks.
    pub fn clear(
        &self,
        watch: impl FnMut(&Running) -> ControlFlow<()>,
    ) -> Result<AuctionResult, Vec<Message>> {
        self.0.clear(watch)
    }

    /// Returns a result file's faults, or none if it is valid. Fails if it is not a result of this scenario.
    pub fn verify(&self, bytes: &[u8]) -> Result<Vec<Message>, Message> {
        self.0.verify(bytes)
    }

    /// Returns the supply and demand curves of a zone in one interval. Intervals are counted from 1.
    pub fn chart(&self, result: &AuctionResult, zone: &str, interval: u32) -> Result<CurveChart, Message> {
        self.0.chart(result, zone, interval)
    }

    pub fn explain_price(
        &self,
        result: &AuctionResult,
        zone: &str,
        interval: u32,
    ) -> Result<PriceExplanation, Message> {
        self.0.explain_price(result, zone, interval)
    }

    pub fn explain_block(&self, result: &AuctionResult, id: &str) -> Result<BlockExplanation, Message> {
        self.0.explain_block(result, id)
    }
}
