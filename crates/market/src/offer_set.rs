//! One participant's offers for a day, in no particular format. Converters and writers work on this.

use std::collections::BTreeMap;

use crate::offer::{Block, Offer, Shape};
use crate::{Decimal, DeliveryDay, Market, Power, Quarters, Resolution, Side, curve};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OfferSet {
    pub market: Market,
    pub day: DeliveryDay,
    pub sender: Option<String>,
    /// The curves, which need no ids, and the blocks. A curve of points may both buy and sell. It is not
    /// split here, but kept as a buy offer whose negative totals sell.
    pub offers: Vec<Offer>,
    /// The terms that files give for a block and that [`Offer`] has no field for, by block id.
    pub terms: BTreeMap<String, BlockTerms>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct BlockTerms {
    /// The period's name in OPCOM's system, and the one quantity over it. A block whose period is known only
    /// by name has no slices.
    pub period: Option<(String, Power)>,
    /// The minimum acceptance ratio, unless it is 1.
    pub ratio: Option<Decimal>,
}

/// The resolution, side and interval for which a participant can have one curve. Points have no side.
pub type Slot = (Resolution, Option<Side>, Quarters);

impl OfferSet {
    /// Returns each curve's slot and pairs.
    pub fn curves(&self) -> impl Iterator<Item = (Slot, &[curve::Pair])> {
        self.offers.iter().filter_map(|offer| Some((slot(offer)?, offer.pairs())))
    }

    pub fn blocks(&self) -> impl Iterator<Item = (&Offer, &Block)> {
        self.offers.iter().filter_map(|offer| Some((offer, offer.block()?)))
    }

    pub fn terms_of(&self, block: &Offer) -> BlockTerms {
        self.terms.get(&block.id).cloned().unwrap_or_default()
    }

    /// Removes the curves, and returns them.
    pub fn take_curves(&mut self) -> Vec<(Slot, Vec<curve::Pair>)> {
        let curves = self.curves().map(|(slot, pairs)| (slot, pairs.to_vec())).collect();
        self.offers.retain(|offer| offer.block().is_some());
        curves
    }

    /// Adds curves, and sums any that share a slot. Afterwards the curves are sorted by slot and come before
    /// the blocks. A curve without pairs is left out.
    pub fn add_curves(&mut self, curves: impl IntoIterator<Item = (Slot, Vec<curve::Pair>)>) {
        let mut by_slot: BTreeMap<Slot, Vec<curve::Pair>> = BTreeMap::new();
        for (slot, pairs) in self.take_curves().into_iter().chain(curves) {
            let sum = match (by_slot.remove(&slot), slot.1) {
                (None, _) => pairs,
                (Some(other), Some(side)) => curve::sum_of_steps(other.into_iter().chain(pairs), side),
                (Some(other), None) => curve::sum_of_points(&[&other, &pairs]),
            };
            if !sum.is_empty() {
                by_slot.insert(slot, sum);
            }
        }
        let curves = by_slot.into_iter().map(|((resolution, side, time), pairs)| {
            let shape = Shape::curve(side.is_none(), time, pairs);
            Offer { id: String::new(), side: side.unwrap_or(Side::Buy), resolution, shape }
        });
        self.offers.splice(0..0, curves);
    }
}

/// Returns the slot of a curve. A block has none.
pub fn slot(offer: &Offer) -> Option<Slot> {
    match offer.shape {
        Shape::Steps { time, .. } => Some((offer.resolution, Some(offer.side), time)),
        Shape::Points { time, .. } => Some((offer.resolution, None, time)),
        Shape::Block(_) => None,
    }
}
