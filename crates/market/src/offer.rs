//! The one model of an auction order, and the collateral that it needs.

use serde::{Deserialize, Serialize};

use crate::curve::{self, Pair};
use crate::{Currency, Decimal, Energy, Money, Power, Price, Quarters, Resolution, Ron, Side};

/// An order for an auction, with one side and its prices in `C`. Offers to an exchange are in RON, and the
/// auction is cleared in EUR.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(bound = "")]
pub struct Offer<C: Currency = Ron> {
    pub id: String,
    pub side: Side,
    pub resolution: Resolution,
    pub shape: Shape<C>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", bound = "")]
pub enum Shape<C: Currency = Ron> {
    /// A step curve, in which each quantity adds to the others.
    Steps {
        time: Quarters,
        pairs: Vec<Pair<C>>,
    },
    /// Totals by rising price, with straight lines between them.
    Points {
        time: Quarters,
        pairs: Vec<Pair<C>>,
    },
    Block(Block<C>),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(bound = "")]
pub struct Block<C: Currency = Ron> {
    pub price: Price<C>,
    pub slices: Vec<(Quarters, Power)>,
    pub parent: Option<String>,
    pub group: Option<String>,
    /// The name that the two blocks of a spread share.
    pub spread: Option<String>,
}

impl<C: Currency> Shape<C> {
    /// Creates a curve of points if it is sloped, and otherwise one of steps.
    pub const fn curve(is_sloped: bool, time: Quarters, pairs: Vec<Pair<C>>) -> Self {
        if is_sloped { Self::Points { time, pairs } } else { Self::Steps { time, pairs } }
    }
}

impl<C: Currency> Offer<C> {
    /// Creates a curve for one interval, counted from 1.
    pub const fn curve(
        id: String,
        side: Side,
        resolution: Resolution,
        interval: u32,
        is_sloped: bool,
        pairs: Vec<Pair<C>>,
    ) -> Self {
        Self {
            id,
            side,
            resolution,
            shape: Shape::curve(is_sloped, resolution.span(interval, interval), pairs),
        }
    }

    /// Creates a block with a volume for each interval from `start` on, and no parent, group or spread.
    pub fn plain_block(
        id: String,
        side: Side,
        resolution: Resolution,
        price: Price<C>,
        start: u32,
        volumes: impl IntoIterator<Item = Power>,
    ) -> Self {
        let slices = resolution.with_times(start, volumes);
        let block = Block { price, slices, parent: None, group: None, spread: None };
        Self { id, side, resolution, shape: Shape::Block(block) }
    }

    pub const fn block(&self) -> Option<&Block<C>> {
        match &self.shape {
            Shape::Block(block) => Some(block),
            Shape::Steps { .. } | Shape::Points { .. } => None,
        }
    }

    pub const fn block_mut(&mut self) -> Option<&mut Block<C>> {
        match &mut self.shape {
            Shape::Block(block) => Some(block),
            Shape::Steps { .. } | Shape::Points { .. } => None,
        }
    }

    /// Returns the pairs of a curve. A block has none.
    pub fn pairs(&self) -> &[Pair<C>] {
        match &self.shape {
            Shape::Steps { pairs, .. } | Shape::Points { pairs, .. } => pairs,
            Shape::Block(_) => &[],
        }
    }

    pub const fn pairs_mut(&mut self) -> Option<&mut Vec<Pair<C>>> {
        match &mut self.shape {
            Shape::Steps { pairs, .. } | Shape::Points { pairs, .. } => Some(pairs),
            Shape::Block(_) => None,
        }
    }

    /// Returns the periods of a block, each with its volume. A curve has none.
    pub fn slices(&self) -> &[(Quarters, Power)] {
        self.block().map_or(&[], |block| &block.slices)
    }

    /// Returns the prices of a curve, or the one of a block.
    pub fn prices(&self) -> impl Iterator<Item = Price<C>> {
        self.pairs().iter().map(|pair| pair.0).chain(self.block().map(|block| block.price))
    }

    /// Returns the same offer with each price converted.
    pub fn converted<D: Currency>(&self, mut convert: impl FnMut(Price<C>) -> Price<D>) -> Offer<D> {
        let shape = match &self.shape {
            Shape::Steps { time, pairs } | Shape::Points { time, pairs } => {
                let pairs = pairs.iter().map(|&(price, power)| (convert(price), power)).collect();
                Shape::curve(self.is_sloped(), *time, pairs)
            }
            Shape::Block(block) => {
                let Block { price, slices, parent, group, spread } = block.clone();
                Shape::Block(Block { price: convert(price), slices, parent, group, spread })
            }
        };
        Offer { id: self.id.clone(), side: self.side, resolution: self.resolution, shape }
    }

    pub const fn is_sloped(&self) -> bool {
        matches!(self.shape, Shape::Points { .. })
    }

    /// Returns the period from the offer's first interval to its last.
    pub fn time(&self) -> Quarters {
        match &self.shape {
            Shape::Steps { time, .. } | Shape::Points { time, .. } => *time,
            Shape::Block(block) => Quarters::around(block.slices.iter().map(|slice| slice.0)),
        }
    }

    pub fn parent(&self) -> Option<&str> {
        self.block()?.parent.as_deref()
    }

    pub fn spread(&self) -> Option<&str> {
        self.block()?.spread.as_deref()
    }

    /// Returns the id that a block links to in a file: the other leg of its spread, or else its parent.
    pub fn link_among<'a>(&'a self, offers: impl IntoIterator<Item = &'a Self>) -> Option<&'a String> {
        let block = self.block()?;
        let Some(spread) = block.spread.as_deref() else { return block.parent.as_ref() };
        let partner = offers.into_iter().find(|other| other.spread() == Some(spread) && other.id != self.id);
        partner.map(|partner| &partner.id).or(block.parent.as_ref())
    }

    pub fn group(&self) -> Option<&str> {
        self.block()?.group.as_deref()
    }

    /// Returns each period of the offer, with the most power that can trade in it.
    pub fn power(&self) -> Vec<(Quarters, Power)> {
        match &self.shape {
            Shape::Steps { time, pairs } => vec![(*time, pairs.iter().map(|pair| pair.1).sum())],
            Shape::Points { time, pairs } => {
                vec![(*time, pairs.iter().map(|pair| pair.1).max().unwrap_or_default())]
            }
            Shape::Block(block) => block.slices.clone(),
        }
    }

    /// Returns the most energy that can trade.
    pub fn energy(&self) -> Energy {
        self.power().into_iter().map(|(time, power)| power.over_quarters(time.count())).sum()
    }

    /// Returns the total that trades at each of the offer's prices, from the first MW to the last: by rising
    /// price for a sell, by falling price for a buy. A block's ladder is empty.
    pub fn ladder(&self) -> Vec<Pair<C>> {
        let mut ladder = self.pairs().to_vec();
        if self.is_sloped() {
            // Two points at one price are a jump, which starts at the smaller total.
            ladder.sort_by_key(|&(price, total)| (self.side.as_sale(price), total));
        } else {
            ladder.sort_by_key(|&(price, _)| self.side.as_sale(price));
            curve::running_totals(&mut ladder);
        }
        ladder
    }

    /// Returns the unrounded volume that a curve trades at a price. A pair at that price trades in full.
    pub fn traded_at(&self, price: Price<C>) -> Power {
        curve::traded(&self.ladder(), self.side, self.is_sloped(), price)
    }

    /// Returns the price beyond which nothing of the offer trades: a sell's lowest, or a buy's highest.
    pub fn first_price(&self) -> Option<Price<C>> {
        if let Some(block) = self.block() {
            return Some(block.price);
        }
        let ladder = self.ladder();
        let first = ladder.iter().position(|(_, total)| total.is_positive())?;
        ladder.get(first.saturating_sub(usize::from(self.is_sloped()))).map(|pair| pair.0)
    }
}

impl Offer {
    /// Returns the collateral needed: |price| × MW × hours over buys at positive prices and sells at negative
    /// ones. A sloped curve has no pairs to add, and counts with [`Self::most_due`].
    pub fn value_at_risk(&self) -> Money {
        match &self.shape {
            Shape::Steps { time, pairs } => pairs
                .iter()
                .map(|&(price, power)| self.payable(price) * power.over_quarters(time.count()))
                .sum(),
            Shape::Points { .. } | Shape::Block(_) => self.most_due(),
        }
    }

    /// Returns the most that the participant could have to pay for the offer, at any one clearing price.
    pub fn most_due(&self) -> Money {
        let time = match &self.shape {
            Shape::Block(block) => return self.payable(block.price) * self.energy(),
            Shape::Steps { time, .. } | Shape::Points { time, .. } => time,
        };
        let mut candidates = self.ladder();
        if self.is_sloped() {
            let peaks: Vec<_> =
                candidates.array_windows().filter_map(|[from, to]| peak_between(*from, *to)).collect();
            candidates.extend(peaks);
        }
        let due = |(price, total): (Price, Power)| self.payable(price) * total.over_quarters(time.count());
        candidates.into_iter().map(due).max().unwrap_or_default()
    }

    fn payable(&self, price: Price) -> Price {
        (if self.side == Side::Buy { price } else { -price }).max(Price::ZERO)
    }
}

/// Returns the point between two others at which price × total peaks, if there is one. Along a slope, that
/// product is a parabola.
fn peak_between(from: Pair, to: Pair) -> Option<Pair> {
    let (rise, growth) = (to.0 - from.0, to.1 - from.1);
    let to_zero_price = (-from.0).divided_by(rise.value())?.value();
    let to_zero_total = (-from.1).divided_by(growth.value())?.value();
    let share = to_zero_price.checked_add(to_zero_total)?.checked_div(Decimal::TWO)?;
    (Decimal::ZERO < share && share < Decimal::ONE)
        .then(|| (from.0 + rise.times(share), from.1 + growth.times(share)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn offer(side: Side, sloped: bool, pairs: &[(i32, i32)]) -> Offer {
        let time = Quarters { start: 0, end: 4 };
        let pairs = pairs.iter().map(|&(price, power)| (Price::whole(price), Power::whole(power))).collect();
        Offer {
            id: String::new(),
            side,
            resolution: Resolution::Hour,
            shape: Shape::curve(sloped, time, pairs),
        }
    }

    #[test]
    fn only_buys_above_zero_and_sells_below_it_are_at_risk() {
        let buy = offer(Side::Buy, false, &[(600, 10), (400, 10), (-50, 99)]);
        assert_eq!((buy.value_at_risk(), buy.most_due()), (Money::whole(10_000), Money::whole(8_000)));
        let sell = offer(Side::Sell, false, &[(-100, 10), (-20, 10), (300, 99)]);
        assert_eq!((sell.value_at_risk(), sell.most_due()), (Money::whole(1_200), Money::whole(1_000)));
    }

    #[test]
    fn a_purchase_of_points_is_flat_on_both_sides_of_a_jump() {
        let buy = offer(Side::Buy, true, &[(0, 30), (100, 30), (100, 10), (200, 10)]);
        assert_eq!(
            [50, 100, 150].map(|price| buy.traded_at(Price::whole(price))),
            [30, 30, 10].map(Power::whole)
        );
    }

    #[test]
    fn a_slope_can_cost_most_between_its_points() {
        let buy = offer(Side::Buy, true, &[(-2700, 10), (0, 10), (1000, 0), (21_000, 0)]);
        assert_eq!(buy.most_due(), Money::whole(2_500));
        assert_eq!(buy.first_price(), Some(Price::whole(1000)));
    }
}
