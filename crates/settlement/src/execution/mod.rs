//! What published prices say of a participant's own offers (day-ahead procedure, 6.4.2 and 6.11.7–12).

mod confirmation;
mod curve;
mod families;
mod objection;

pub use confirmation::{Confirmed, Mismatch, Moment};
use licita_market::offer::{Offer, Shape};
use licita_market::{Market, Power, Price, Quarters};
pub use objection::{Ground, Objection, Review, review};

use self::families::Families;
use crate::{Doubt, Prices};

/// An offer with the prices of its auction.
#[derive(Clone, Copy)]
pub struct Bid<'a> {
    pub offer: &'a Offer,
    pub market: Market,
    pub prices: &'a Prices,
    /// The index of its file. Links, groups and spreads reach no further than their own file.
    pub file: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Execution {
    pub slices: Vec<(Quarters, Power)>,
    pub doubt: Option<Doubt>,
}

/// Infers each bid's execution from the prices. Where they leave it open, it takes the choice that earns
/// most, and then the one that trades most.
pub fn assume(bids: &[Bid]) -> Vec<Execution> {
    let families = Families::new(bids);
    let (chosen, possible) = (families.best_choice(), families.possible());
    let execution = |(index, bid): (usize, &Bid)| match &bid.offer.shape {
        Shape::Steps { time, .. } | Shape::Points { time, .. } => {
            let curve::Fill { least, assumed, most } = curve::fill(bid);
            let doubt = (least != most).then_some(Doubt::AtThePrice { least, most });
            Execution { slices: vec![(*time, assumed)], doubt }
        }
        Shape::Block(block) if chosen[index] => {
            Execution { slices: block.slices.clone(), doubt: Some(Doubt::MayBeRejected) }
        }
        Shape::Block(block) => Execution {
            slices: block.slices.iter().map(|&(time, _)| (time, Power::ZERO)).collect(),
            doubt: possible[index].then_some(Doubt::MayBeExecuted),
        },
    };
    bids.iter().enumerate().map(execution).collect()
}

impl Bid<'_> {
    /// Returns the published price of the bid's interval, or the mean over its intervals.
    pub fn price(&self) -> Price {
        match &self.offer.shape {
            Shape::Steps { time, .. } | Shape::Points { time, .. } => self.prices.mean_over(*time),
            Shape::Block(block) => self.prices.mean(&block.slices),
        }
    }

    /// Whether each of its intervals has a price. An intraday auction sets none where nothing trades.
    pub fn is_priced(&self) -> bool {
        let mut quarters = self.offer.power().into_iter().flat_map(|(time, _)| time.indices());
        quarters.all(|quarter| matches!(self.prices.quotes.get(quarter), Some(Some(_))))
    }

    /// Returns the span from the bid's first interval to its last.
    pub fn time(&self) -> Quarters {
        self.offer.time()
    }
}
