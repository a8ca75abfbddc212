//! A classroom game as its file has it. `docs/reference/game.md` describes the play and the files.
//!
//! Seats and rounds count from 0 and hours from 1. Every price is in EUR.

mod outcome;
mod preset;

use licita_market::{Eur, Power, Price, Side};
pub use outcome::{Accounts, Bidder, ClearedOrder, Outcome, PriceSetter, SeatOutcome};
pub use preset::{Plant, Preset, RoundPlan, Storage};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Game {
    pub version: u32,
    pub title: Option<String>,
    /// The random text from which the game's id and each seat's key are made.
    pub secret: String,
    pub preset: Preset,
    /// The name of each seat's player. A built-in bidder has none.
    pub seats: Vec<Option<String>>,
    /// Whether the player bids on the page that runs the game, and not through a seat's link.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_solo: bool,
    /// One for each of the preset's rounds.
    pub rounds: Vec<Round>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Round {
    pub bids: Vec<Bid>,
    /// It is kept, so that no later release can change a score.
    pub outcome: Option<Outcome>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Bid {
    pub seat: usize,
    /// When it was made, in seconds since 1970. Of two bids of a seat, the later counts.
    pub made: u32,
    pub orders: Vec<Order>,
}

/// An offer of the same power at the same price in each hour from `first` to `last`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Order {
    pub side: Side,
    /// Whether it trades in all of its hours or in none. Otherwise it is a step in each of them.
    pub is_block: bool,
    pub first: u32,
    pub last: u32,
    pub mw: Power,
    pub price: Price<Eur>,
}

impl Game {
    /// Returns the round that takes bids, unless all are played.
    pub fn open_round(&self) -> Option<usize> {
        self.rounds.iter().position(|round| round.outcome.is_none())
    }

    pub fn rounds_played(&self) -> usize {
        self.open_round().unwrap_or(self.rounds.len())
    }

    /// Takes back the last clearing, and keeps its bids.
    pub fn reopen(&mut self) {
        if let Some(round) = self.rounds.iter_mut().rfind(|round| round.outcome.is_some()) {
            round.outcome = None;
        }
    }
}

impl Round {
    pub fn bid_of(&self, seat: usize) -> Option<&Bid> {
        self.bids.iter().find(|bid| bid.seat == seat)
    }

    /// Enters a bid in place of its seat's earlier one.
    pub fn enter(&mut self, bid: Bid) {
        self.bids.retain(|other| other.seat != bid.seat);
        self.bids.push(bid);
        self.bids.sort_by_key(|bid| bid.seat);
    }
}

impl Order {
    /// The most orders in a bid, which keeps its code short.
    pub const MOST: usize = 12;

    pub const fn covers(&self, hour: u32) -> bool {
        self.first <= hour && hour <= self.last
    }
}
