//! Turns drafts into valid offers: a whole file for conversion, or its faultless parts for totals and charts.

use licita_market::draft::{BlockDraft, PeriodDraft, ShapeDraft};
use licita_market::limits::Limit;
use licita_market::offer::{Block, Offer, Shape};
use licita_market::offer_set::{BlockTerms, OfferSet, slot};
use licita_market::profile::runs;
use licita_market::{Decimal, Power, Side, StatedCurrency, curve};

use super::{ANY_DAY, Item, Upload};

impl Upload<'_> {
    /// Returns the file's offers, or `None` if any part is unreadable. Parts with no quantity are left out.
    pub fn offer_set(&self) -> Option<OfferSet> {
        let (market, day, sender) = (self.draft.market, self.day?, self.sender().map(str::to_owned));
        let mut set = OfferSet { market, day, sender, offers: Vec::new(), terms: Default::default() };
        let mut curves = Vec::new();
        for (index, item) in self.items.iter().enumerate() {
            if item.draft.pairs().iter().any(|pair| pair.price.value.zip(pair.quantity.value).is_none()) {
                return None;
            }
            let mut offer = self.offer(index, |index| format!("BLB_{}", index + 1))?;
            match (&mut offer.shape, item.draft.block()) {
                (Shape::Block(block), Some(drafted)) => {
                    let power_at = |quarter: u32| {
                        let mut slices = block.slices.iter().rev().filter(|(_, size)| !size.is_zero());
                        slices
                            .find(|(time, _)| (time.start..time.end).contains(&quarter))
                            .map(|slice| slice.1)
                    };
                    block.slices = runs((0..ANY_DAY.end).map(power_at));
                    set.terms.insert(offer.id.clone(), self.terms(item, drafted));
                    set.offers.push(offer);
                }
                _ => curves.push((slot(&offer)?, offer.pairs().to_vec())),
            }
        }
        set.add_curves(curves);
        Some(set)
    }

    /// Returns an offer without its faulty parts. A curve that buys and sells gives one for each side.
    pub(super) fn sound_offers(&self, index: usize) -> Vec<Offer> {
        let item = &self.items[index];
        let is_sound = item.time.is_some() && item.twin.is_none();
        let offer = self.offer(index, |index| format!("#{}", index + 1));
        let Some(mut offer) = offer.filter(|_| is_sound) else { return Vec::new() };
        match &mut offer.shape {
            Shape::Steps { pairs, .. } => pairs.retain(|pair| self.allows(pair.0)),
            Shape::Points { time, pairs } => {
                pairs.retain(|pair| self.allows(pair.0));
                let (time, parts) = (*time, curve::by_side(std::mem::take(pairs)));
                let part =
                    |(side, pairs)| Offer { side, shape: Shape::Points { time, pairs }, ..offer.clone() };
                return parts.map(part).collect();
            }
            Shape::Block(block) => {
                let most = self.limits.quantity(Limit::BlockMostMw);
                let fits = |size: Power| !size.is_negative() && most.is_some_and(|most| size <= most);
                if !self.allows(block.price) || !block.slices.iter().all(|slice| fits(slice.1)) {
                    return Vec::new();
                }
            }
        }
        vec![offer]
    }

    /// Builds an offer from the readable parts of an item, if it is in RON. A curve of points becomes a buy
    /// offer with signed totals. `unnamed` makes an id for an item without one.
    fn offer(&self, index: usize, unnamed: fn(usize) -> String) -> Option<Offer> {
        let item = &self.items[index];
        let id = |index: usize| self.items[index].draft.id.value.clone().unwrap_or_else(|| unnamed(index));
        let currency = Some(item.draft.currency()).filter(|&own| *own == StatedCurrency::Ron)?;
        let pairs = item.draft.pairs().iter();
        let pairs = pairs.filter_map(|pair| currency.ron(pair.price.value?).zip(pair.quantity.value));
        let (side, shape) = match (&item.draft.shape, item.draft.side.value) {
            (ShapeDraft::Steps { .. }, side) => {
                let pairs = pairs.filter(|pair| pair.1.is_positive()).collect();
                (side?, Shape::Steps { time: item.time?, pairs })
            }
            (ShapeDraft::Points { .. }, side) => {
                let pairs = pairs.map(|(price, total)| (price, side.unwrap_or(Side::Buy).signed(total)));
                (Side::Buy, Shape::Points { time: item.time?, pairs: pairs.collect() })
            }
            (ShapeDraft::Block(drafted), side) => {
                let mut slices = Vec::new();
                for (stretch, slice) in item.stretches.iter().zip(&drafted.slices) {
                    let size = Item::size(slice.quantity.value?, self.market);
                    if stretch.unknown_name().is_none() {
                        slices.push((stretch.time?, size));
                    }
                }
                let block = Block {
                    price: currency.ron(drafted.price.value?)?,
                    slices,
                    parent: item.links.parent.map(id),
                    group: drafted.group.value.clone(),
                    spread: item.links.partner.map(|partner| id(partner.min(index))),
                };
                (side?, Shape::Block(block))
            }
        };
        Some(Offer { id: id(index), side, resolution: item.resolution?, shape })
    }

    fn terms(&self, item: &Item, drafted: &BlockDraft) -> BlockTerms {
        let period = drafted.slices.iter().zip(&item.stretches).rev().find_map(|(slice, stretch)| {
            let Some(PeriodDraft::Named(name)) = &slice.period.value else { return None };
            // A name that counts from noon means something else in a file for the whole day.
            let keeps_meaning = self.quarters_skipped == 0 || stretch.time.is_none();
            keeps_meaning.then_some((name.clone(), slice.quantity.value?.abs()))
        });
        BlockTerms { period, ratio: drafted.acceptance_ratio.value.filter(|&ratio| ratio != Decimal::ONE) }
    }
}
