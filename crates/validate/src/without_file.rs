//! Checks offers that came from no file, such as a scenario's, by drafting the file that would hold them.

use std::collections::BTreeMap;

use licita_findings::Finding;
use licita_market::draft::{
    BlockDraft, DayDraft, Draft, Field, OfferDraft, PairDraft, PeriodDraft, ShapeDraft, SliceDraft,
};
use licita_market::offer::{Block, Offer};
use licita_market::{AsStated, Context, DeliveryDay, Market, OrderCurrency, Place, Quarters, Rate};

use crate::{Guarantees, Named, Set};

/// Offers in one currency for one auction.
pub struct WithoutFile<'a> {
    pub market: Market,
    pub day: Option<DeliveryDay>,
    pub rate: Option<Rate>,
    pub currency: OrderCurrency,
    pub offers: Vec<&'a Offer<AsStated>>,
}

impl<'a> WithoutFile<'a> {
    /// Runs the rules of an upload, and returns the findings that concern an offer, each with that offer.
    pub fn findings(&self) -> Vec<(&'a Offer<AsStated>, Finding)> {
        let offers = (0..).zip(&self.offers).map(|(row, offer)| self.draft(Row::new(row), offer)).collect();
        let day = Field { value: self.day.map(DayDraft::Day), place: Place::File };
        let draft = Draft { market: self.market, day, offers, ..Draft::default() };
        let context = Context { rate: self.rate, ..Context::default() };
        let guarantees = Guarantees { context: &context, is_dealer: false, letters: &BTreeMap::new() };
        let (findings, _) = Set::new(&[], guarantees).upload(Named::new("", &draft), Vec::new());
        let with_offer = |finding: Finding| match finding.place {
            Place::Cell { row, .. } => Some((*self.offers.get(row as usize)?, finding)),
            _ => None,
        };
        findings.into_iter().filter_map(with_offer).collect()
    }

    fn draft(&self, row: Row, offer: &Offer<AsStated>) -> OfferDraft {
        OfferDraft {
            place: row.0,
            id: row.field(offer.id.clone()),
            version: None,
            side: row.field(offer.side),
            resolution: row.field(offer.resolution),
            zone: Field::default(),
            currency: Field { value: Some(self.currency.into()), ..Field::default() },
            shape: match offer.block() {
                Some(block) => {
                    row.block(offer, block, offer.link_among(self.offers.iter().rev().copied()).cloned())
                }
                None => row.curve(offer),
            },
        }
    }
}

/// The place that all the fields of one offer share, so that a finding can be traced to it.
#[derive(Clone, Copy)]
struct Row(Place);

impl Row {
    const fn new(row: u32) -> Self {
        Self(Place::Cell { sheet: 0, row, column: 0 })
    }

    const fn field<T>(self, value: T) -> Field<T> {
        Field::new(value, self.0)
    }

    fn curve(self, offer: &Offer<AsStated>) -> ShapeDraft {
        let mut pairs = offer.pairs().to_vec();
        if !offer.is_sloped() {
            // Only a file must have its steps in order.
            pairs.sort_by_key(|(price, _)| offer.side.as_sale(*price));
        }
        let pair = |(price, quantity)| PairDraft { price: self.field(price), quantity: self.field(quantity) };
        let interval = self.field(offer.time().intervals(offer.resolution).1.into());
        let pairs = pairs.into_iter().map(pair).collect();
        if offer.is_sloped() {
            ShapeDraft::Points { interval, pairs }
        } else {
            ShapeDraft::Steps { interval, pairs }
        }
    }

    fn block(self, offer: &Offer<AsStated>, block: &Block<AsStated>, link: Option<String>) -> ShapeDraft {
        let period = |time: Quarters| {
            let (first, last) = time.intervals(offer.resolution);
            PeriodDraft::Intervals(first.into(), last.into())
        };
        let delivered = block.slices.iter().filter(|(_, volume)| volume.is_positive());
        let slices = delivered.map(|&(time, volume)| SliceDraft {
            period: self.field(period(time)),
            quantity: self.field(volume),
        });
        ShapeDraft::Block(BlockDraft {
            price: self.field(block.price),
            slices: slices.collect(),
            parent: Field { value: link, place: self.0 },
            group: Field { value: block.group.clone(), place: self.0 },
            is_spread: block.spread.is_some(),
            ..BlockDraft::default()
        })
    }
}
