//! Offers as drafted: whatever a reader could make out, with gaps, and where each value stands.
//!
//! A reader reports what is missing or unreadable, and leaves that field empty. Rules pass over empty
//! fields, so one mistake gives one finding.

use jiff::Timestamp;

use crate::eic::{self, EicError};
pub use crate::given::{Clock, ClockChange, DecimalMark, Given, Quantities, Topic};
use crate::{Decimal, DeliveryDay, Market, OrderCurrency, Place, Power, Price, Resolution, Side};

/// One value of a draft. An empty field's place is that of what should have held it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field<T> {
    pub value: Option<T>,
    pub place: Place,
}

impl<T> Field<T> {
    pub const fn new(value: T, place: Place) -> Self {
        Self { value: Some(value), place }
    }

    pub const fn empty(place: Place) -> Self {
        Self { value: None, place }
    }
}

impl<T> Default for Field<T> {
    fn default() -> Self {
        Self::empty(Place::File)
    }
}

/// One file's offers.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Draft {
    pub market: Market,
    /// The file's own name for itself.
    pub title: Field<String>,
    /// The participant's code at OPCOM, the portfolio at BRM.
    pub sender: Field<Code>,
    pub receiver: Field<Code>,
    /// Of a file that states one for all its offers.
    pub side: Field<Side>,
    /// Of a file that states one for all its offers.
    pub resolution: Field<Resolution>,
    pub day: Field<DayDraft>,
    pub offers: Vec<OfferDraft>,
    /// Whether the reader met something that it did not understand, and which may matter.
    pub has_unknown_parts: bool,
    /// Whether it is XML that no schema has been held against.
    pub awaits_schema: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Code {
    pub text: String,
    /// Whether the file says that this is an EIC.
    pub is_eic: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DayDraft {
    Day(DeliveryDay),
    /// Two instants, which should be the ends of a day.
    Span(Timestamp, Timestamp),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OfferDraft {
    /// All of it in a text; its first cell in a sheet.
    pub place: Place,
    pub id: Field<String>,
    pub version: Option<i64>,
    /// Empty for a curve with signed volumes.
    pub side: Field<Side>,
    /// What the offer itself states, or else its file.
    pub resolution: Field<Resolution>,
    pub zone: Field<Code>,
    /// The currency as it is written. The prices are figures in it, and count as RON only if [`Self::is_in_ron`].
    pub currency: Field<String>,
    pub shape: ShapeDraft,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ShapeDraft {
    /// Pairs in the order of their positions. Each quantity comes on top of those before.
    Steps {
        interval: Field<i64>,
        pairs: Vec<PairDraft>,
    },
    /// Each quantity is the total at its price. Without a side, a positive one buys and a negative one sells.
    Points {
        interval: Field<i64>,
        pairs: Vec<PairDraft>,
    },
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
    /// For a spread, the other block of the pair.
    pub parent: Field<String>,
    pub group: Field<String>,
    pub is_spread: bool,
    pub acceptance_ratio: Field<Decimal>,
}

/// A stretch of a block at one power. At BRM the quantity may carry the sign of its side.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SliceDraft {
    pub period: Field<PeriodDraft>,
    pub quantity: Field<Power>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PeriodDraft {
    /// A name held in OPCOM's system.
    Named(String),
    /// First and last, in the offer's resolution.
    Intervals(i64, i64),
}

impl Code {
    /// What is wrong with a code that claims to be an EIC.
    pub fn fault(&self) -> Option<EicError> {
        self.is_eic.then(|| eic::verify(&self.text).err())?
    }
}

impl DayDraft {
    /// A span as offer files write it: `2026-03-09T23:00Z/2026-03-10T23:00Z`.
    pub fn spell(start: Timestamp, end: Timestamp) -> String {
        format!("{start:.0}/{end:.0}").replace(":00Z", "Z")
    }
}

impl OfferDraft {
    /// The minimum acceptance ratio of a block that may be executed in part.
    pub fn partial_ratio(&self) -> Option<Decimal> {
        self.block()?.acceptance_ratio.value.filter(|&ratio| ratio < Decimal::ONE)
    }

    pub const fn block(&self) -> Option<&BlockDraft> {
        match &self.shape {
            ShapeDraft::Block(block) => Some(block),
            ShapeDraft::Steps { .. } | ShapeDraft::Points { .. } => None,
        }
    }

    /// The interval and pairs of anything but a block.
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

    /// Every price that could be read.
    pub fn prices(&self) -> impl Iterator<Item = (Price, Place)> {
        let fields = self.pairs().iter().map(|pair| pair.price).chain(self.block().map(|block| block.price));
        fields.filter_map(|field| Some((field.value?, field.place)))
    }

    /// Every quantity that could be read.
    pub fn quantities(&self) -> impl Iterator<Item = (Power, Place)> {
        let of_slices = self.slices().iter().map(|slice| slice.quantity);
        let fields = self.pairs().iter().map(|pair| pair.quantity).chain(of_slices);
        fields.filter_map(|field| Some((field.value?, field.place)))
    }

    /// Where to point when speaking of the whole offer.
    pub fn anchor(&self) -> Place {
        if self.id.value.is_some() && self.id.place != Place::File { self.id.place } else { self.place }
    }

    /// The currency that it states, if that is one of the two.
    pub fn stated_currency(&self) -> Option<OrderCurrency> {
        OrderCurrency::named(self.currency.value.as_deref()?)
    }

    /// Whether its prices are in RON, or may be taken to be.
    pub fn is_in_ron(&self) -> bool {
        self.currency.value.is_none() || self.stated_currency() == Some(OrderCurrency::Ron)
    }
}
