//! The first release's drafts, whose prices were typed as RON in any currency.

use licita_market::draft::{Code, DayDraft, Field, SliceDraft};
use licita_market::{Decimal, Market, OrderCurrency, Place, Power, Price, Resolution, Side};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Draft {
    pub market: Market,
    pub title: Field<String>,
    pub sender: Field<Code>,
    pub receiver: Field<Code>,
    pub side: Field<Side>,
    pub resolution: Field<Resolution>,
    pub day: Field<DayDraft>,
    pub offers: Vec<OfferDraft>,
    pub has_unknown_parts: bool,
    pub awaits_schema: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OfferDraft {
    pub place: Place,
    pub id: Field<String>,
    pub version: Option<i64>,
    pub side: Field<Side>,
    pub resolution: Field<Resolution>,
    pub zone: Field<Code>,
    pub currency: Field<String>,
    pub shape: ShapeDraft,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ShapeDraft {
    Steps { interval: Field<i64>, pairs: Vec<PairDraft> },
    Points { interval: Field<i64>, pairs: Vec<PairDraft> },
    Block(BlockDraft),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PairDraft {
    pub price: Field<Price>,
    pub quantity: Field<Power>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct BlockDraft {
    pub price: Field<Price>,
    pub slices: Vec<SliceDraft>,
    pub parent: Field<String>,
    pub group: Field<String>,
    pub is_spread: bool,
    pub acceptance_ratio: Field<Decimal>,
}

impl OfferDraft {
    pub const fn block(&self) -> Option<&BlockDraft> {
        match &self.shape {
            ShapeDraft::Block(block) => Some(block),
            ShapeDraft::Steps { .. } | ShapeDraft::Points { .. } => None,
        }
    }

    pub fn curve(&self) -> Option<(Field<i64>, &[PairDraft])> {
        match &self.shape {
            ShapeDraft::Steps { interval, pairs } | ShapeDraft::Points { interval, pairs } => {
                Some((*interval, pairs))
            }
            ShapeDraft::Block(_) => None,
        }
    }

    pub fn pairs(&self) -> &[PairDraft] {
        self.curve().map_or(&[], |(_, pairs)| pairs)
    }

    pub fn slices(&self) -> &[SliceDraft] {
        self.block().map_or(&[], |block| &block.slices)
    }

    pub fn prices(&self) -> impl Iterator<Item = (Price, Place)> {
        let fields = self.pairs().iter().map(|pair| pair.price).chain(self.block().map(|block| block.price));
        fields.filter_map(|field| Some((field.value?, field.place)))
    }

    pub fn quantities(&self) -> impl Iterator<Item = (Power, Place)> {
        let of_slices = self.slices().iter().map(|slice| slice.quantity);
        let fields = self.pairs().iter().map(|pair| pair.quantity).chain(of_slices);
        fields.filter_map(|field| Some((field.value?, field.place)))
    }

    pub fn anchor(&self) -> Place {
        if self.id.value.is_some() && self.id.place != Place::File { self.id.place } else { self.place }
    }

    pub fn is_in_ron(&self) -> bool {
        self.currency.value.as_ref().is_none_or(|name| OrderCurrency::named(name) == Some(OrderCurrency::Ron))
    }
}
