use std::ops::ControlFlow;

use licita_findings::{Catalogue, Language, Message};
use licita_market::book::{BlockStatus, ClearingStatus};
use licita_market::{Eur, Money, Price, Rate};
use licita_protocol::auction::AuctionResult;
use licita_protocol::replay::ReplayResult;
use licita_protocol::scenario::Scenario;
use licita_protocol::session::Session;
use licita_simulate::auction::{self, Auction};
use licita_simulate::replay;
use licita_simulate::sandbox::open_book;

use super::Error;

/// Clears an auction.
#[derive(Clone, Debug)]
#[must_use]
pub struct Clear(Scenario);

/// The outcome of a [`Clear`], which the verifier has passed.
#[derive(Clone, Debug)]
pub struct Cleared(AuctionResult);

/// Plays a session of continuous trading.
#[derive(Clone, Debug)]
#[must_use]
pub struct Replay(Session);

/// The outcome of a [`Replay`].
#[derive(Clone, Debug)]
pub struct Replayed(ReplayResult);

impl Clear {
    /// Reads a scenario, or OPCOM's published order book.
    pub fn open(bytes: &[u8]) -> Result<Self, Error> {
        Ok(Self(open_book(bytes, None)?.scenario))
    }

    /// Gives the rate for orders in RON, in place of the scenario's own.
    pub const fn rate(mut self, rate: Rate) -> Self {
        self.0.rate = Some(rate);
        self
    }

    /// Finds the outcome with the greatest welfare, however long that takes.
    pub fn run(&self) -> Result<Cleared, Error> {
        self.run_until(|| false)
    }

    /// Searches until `is_time_up` returns true, and returns the best outcome so far. It is called often.
    pub fn run_until(&self, is_time_up: impl FnMut() -> bool) -> Result<Cleared, Error> {
        Ok(Cleared(clear_until(&self.0, is_time_up)?))
    }
}

pub(super) fn clear_until(
    scenario: &Scenario,
    mut is_time_up: impl FnMut() -> bool,
) -> Result<AuctionResult, Vec<Message>> {
    Auction::new(scenario)?
        .clear(|_| if is_time_up() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
}

impl Cleared {
    /// Whether the search ran to its end, so that no valid outcome has more welfare.
    pub fn is_optimal(&self) -> bool {
        self.0.status != ClearingStatus::BestFound
    }

    pub const fn welfare(&self) -> Money<Eur> {
        self.0.welfare
    }

    /// Returns the price in a zone and an interval, counted from 1, if there is one.
    pub fn price(&self, zone: &str, interval: usize) -> Option<Price<Eur>> {
        let zone = self.0.zones.iter().find(|own| own.zone == zone)?;
        Some(zone.intervals.get(interval.checked_sub(1)?)?.price?.eur)
    }

    pub fn block(&self, id: &str) -> Option<BlockStatus> {
        self.0.blocks.iter().find(|block| block.id == id).map(|block| block.status)
    }

    /// Returns the whole result, as `licita clear --format json` prints it.
    pub fn to_json(&self) -> String {
        auction::write_result(&self.0)
    }
}

impl Replay {
    pub fn open(bytes: &[u8]) -> Result<Self, Error> {
        Ok(Self(replay::read_session(bytes)?))
    }

    /// Plays every event. A bad one is refused, and the rest go on.
    pub fn run(&self) -> Result<Replayed, Error> {
        Ok(Replayed(replay::replay(&self.0)?))
    }
}

impl Replayed {
    pub const fn trade_count(&self) -> usize {
        self.0.trades.len()
    }

    /// Returns the whole result, as `licita replay --format json` prints it.
    pub fn to_json(&self, language: Language) -> String {
        replay::write_result(&self.0, &Catalogue::new(language))
    }
}
