//! The first release's offer, which is always in RON, and whatever holds or takes one.

use licita_findings::Message;
use licita_market::reopening::{self, Forbidden, Threshold};
use licita_market::{
    DeliveryDay, Energy, Market, Money, Power, Price, Quarters, Rate, Resolution, Side, offer as current,
    profile,
};
use licita_protocol::check::{self, CheckRequest};
use licita_statement::settlement::Prices;
use licita_statement::settlement::execution::{self, Confirmed, Execution, Mismatch, Review};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Offer {
    pub id: String,
    pub side: Side,
    pub resolution: Resolution,
    pub shape: Shape,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Shape {
    Steps { time: Quarters, pairs: Vec<(Price, Power)> },
    Points { time: Quarters, pairs: Vec<(Price, Power)> },
    Block(Block),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Block {
    pub price: Price,
    pub slices: Vec<(Quarters, Power)>,
    pub parent: Option<String>,
    pub group: Option<String>,
    pub spread: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CheckedOffers {
    pub name: String,
    pub market: Market,
    pub day: DeliveryDay,
    pub rate: Option<Rate>,
    pub offers: Vec<Offer>,
}

#[derive(Clone, Copy)]
pub struct Bid<'a> {
    pub offer: &'a Offer,
    pub market: Market,
    pub prices: &'a Prices,
    pub file: usize,
}

/// Declares the methods that answer as their successors do.
macro_rules! answers {
    ($($name:ident -> $type:ty;)*) => {$(
        pub fn $name(&self) -> $type {
            self.to_current().$name()
        }
    )*};
}

impl Offer {
    answers! {
        power -> Vec<(Quarters, Power)>;
        energy -> Energy;
        ladder -> Vec<(Price, Power)>;
        first_price -> Option<Price>;
        value_at_risk -> Money;
        most_due -> Money;
    }

    pub const fn block(&self) -> Option<&Block> {
        if let Shape::Block(block) = &self.shape { Some(block) } else { None }
    }

    pub fn group(&self) -> Option<&str> {
        self.block()?.group.as_deref()
    }

    fn to_current(&self) -> current::Offer {
        let Self { id, side, resolution, shape } = self.clone();
        let shape = match shape {
            Shape::Steps { time, pairs } => current::Shape::Steps { time, pairs },
            Shape::Points { time, pairs } => current::Shape::Points { time, pairs },
            Shape::Block(Block { price, slices, parent, group, spread }) => {
                current::Shape::Block(current::Block { price, slices, parent, group, spread })
            }
        };
        current::Offer { id, side, resolution, shape }
    }

    fn of(current::Offer { id, side, resolution, shape }: current::Offer) -> Self {
        let shape = match shape {
            current::Shape::Steps { time, pairs } => Shape::Steps { time, pairs },
            current::Shape::Points { time, pairs } => Shape::Points { time, pairs },
            current::Shape::Block(current::Block { price, slices, parent, group, spread }) => {
                Shape::Block(Block { price, slices, parent, group, spread })
            }
        };
        Self { id, side, resolution, shape }
    }
}

impl CheckedOffers {
    pub(super) fn to_current(&self) -> check::CheckedOffers {
        let (name, offers) = (self.name.clone(), self.offers.iter().map(Offer::to_current).collect());
        check::CheckedOffers { name, market: self.market, day: self.day, rate: self.rate, offers }
    }
}

impl Bid<'_> {
    pub fn price(&self) -> Price {
        self.with(&self.offer.to_current()).price()
    }

    pub fn time(&self) -> Quarters {
        self.offer.to_current().time()
    }

    const fn with<'a>(&'a self, offer: &'a current::Offer) -> execution::Bid<'a> {
        execution::Bid { offer, market: self.market, prices: self.prices, file: self.file }
    }
}

fn with_bids<T>(bids: &[Bid], answer: impl FnOnce(&[execution::Bid]) -> T) -> T {
    let offers = Vec::from_iter(bids.iter().map(|bid| bid.offer.to_current()));
    answer(&Vec::from_iter(bids.iter().zip(&offers).map(|(bid, offer)| bid.with(offer))))
}

pub fn assume(bids: &[Bid]) -> Vec<Execution> {
    with_bids(bids, execution::assume)
}

pub fn review(bids: &[Bid], rows: &[Confirmed]) -> Result<Review, Mismatch> {
    with_bids(bids, |bids| execution::review(bids, rows))
}

pub fn take_offers(request: &CheckRequest, file: usize) -> Result<CheckedOffers, Message> {
    let check::CheckedOffers { name, market, day, rate, offers } =
        licita_check::take_offers(request, &check::Extras::default(), file)?.checked;
    Ok(CheckedOffers { name, market, day, rate, offers: offers.into_iter().map(Offer::of).collect() })
}

pub fn total_power<'a>(offers: impl IntoIterator<Item = &'a Offer>, side: Side, end: u32) -> Vec<Power> {
    profile::total_power(&Vec::from_iter(offers.into_iter().map(Offer::to_current)), side, end)
}

pub fn total_value<'a>(offers: impl IntoIterator<Item = &'a Offer>, measure: fn(&Offer) -> Money) -> Money {
    let offers = Vec::from_iter(offers.into_iter().map(Offer::to_current));
    profile::total_value(&offers, |offer| measure(&Offer::of(offer.clone())))
}

pub fn judge(
    before: Option<&Offer>,
    after: Option<&Offer>,
    reopened: &[(Quarters, Threshold)],
) -> Result<(), Forbidden> {
    reopening::judge(before.map(Offer::to_current).as_ref(), after.map(Offer::to_current).as_ref(), reopened)
}
