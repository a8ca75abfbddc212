//! Offers as read from a file: values may be missing, and each has its place in the file.
//!
//! A reader reports what is missing or unreadable, and leaves that field empty. Rules skip empty fields, so
//! one mistake gives one finding.

use jiff::Timestamp;

use crate::eic::{self, EicError};
pub use crate::given::{Clock, ClockChange, DecimalMark, Given, Quantities, Topic};
use crate::{
    Decimal, DeliveryDay, Market, Place, Power, Price, Resolution, Side, StatedCurrency, StatedPrice,
};

/// One value of a draft. If it is missing, its place is that of the element or cell that should hold it.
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

    #[doc(hidden)]
    pub fn map<U>(self, convert: impl FnOnce(T) -> U) -> Field<U> {
        Field { value: self.value.map(convert), place: self.place }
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
    /// The title that the file gives itself.
    pub title: Field<String>,
    /// The participant's code at OPCOM, the portfolio at BRM.
    pub sender: Field<Code>,
    pub receiver: Field<Code>,
    /// The side, if the file states one for all its offers.
    pub side: Field<Side>,
    /// The resolution, if the file states one for all its offers.
    pub resolution: Field<Resolution>,
    pub day: Field<DayDraft>,
    pub offers: Vec<OfferDraft>,
    /// Whether the reader met something that it did not understand, and which may matter.
    pub has_unknown_parts: bool,
    /// Whether the file is XML that has not been validated against a schema.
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
    /// Two instants, which should be the start and end of a day.
    Span(Timestamp, Timestamp),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OfferDraft {
    /// The offer's place: its whole extent in a text file, or its first cell in a sheet.
    pub place: Place,
    pub id: Field<String>,
    pub version: Option<i64>,
    /// The side. It is empty for a curve with signed volumes.
    pub side: Field<Side>,
    /// The resolution that the offer states, or else the one that its file states.
    pub resolution: Field<Resolution>,
    pub zone: Field<Code>,
    pub currency: Field<StatedCurrency>,
    pub shape: ShapeDraft,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ShapeDraft {
    /// Pairs in the order of their positions. Each quantity adds to those before it.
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
    pub price: Field<StatedPrice>,
    pub quantity: Field<Power>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct BlockDraft {
    pub price: Field<StatedPrice>,
    pub slices: Vec<SliceDraft>,
    /// The id of the parent block or, in a spread, of the other leg.
    pub parent: Field<String>,
    pub group: Field<String>,
    pub is_spread: bool,
    pub acceptance_ratio: Field<Decimal>,
}

/// A period of a block with constant power. At BRM the quantity's sign may give the side.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SliceDraft {
    pub period: Field<PeriodDraft>,
    pub quantity: Field<Power>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PeriodDraft {
    /// The name of a block period that is defined in OPCOM's system.
    Named(String),
    /// The first and last interval, in the offer's resolution.
    Intervals(i64, i64),
}

impl Code {
    /// Returns the error in a code that is stated to be an EIC, if it has one.
    pub fn fault(&self) -> Option<EicError> {
        if self.is_eic { eic::verify(&self.text).err() } else { None }
    }
}

impl DayDraft {
    /// Formats a span as offer files write it: `2026-03-09T23:00Z/2026-03-10T23:00Z`.
    pub fn spell(start: Timestamp, end: Timestamp) -> String {
        format!("{start:.0}/{end:.0}").replace(":00Z", "Z")
    }
}

impl OfferDraft {
    /// Returns the minimum acceptance ratio of a block that may be executed in part.
    pub fn partial_ratio(&self) -> Option<Decimal> {
        self.block()?.acceptance_ratio.value.filter(|&ratio| ratio < Decimal::ONE)
    }

    pub const fn block(&self) -> Option<&BlockDraft> {
        match &self.shape {
            ShapeDraft::Block(block) => Some(block),
            ShapeDraft::Steps { .. } | ShapeDraft::Points { .. } => None,
        }
    }

    /// Returns the interval and pairs of a curve, or `None` for a block.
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

    /// Returns every price that could be read.
    pub fn prices(&self) -> impl Iterator<Item = (StatedPrice, Place)> {
        let fields = self.pairs().iter().map(|pair| pair.price).chain(self.block().map(|block| block.price));
        fields.filter_map(|field| Some((field.value?, field.place)))
    }

    /// Returns every price that could be read, or none if the offer is not in RON.
    pub fn prices_in_ron(&self) -> impl Iterator<Item = (Price, Place)> {
        self.prices().filter_map(|(price, place)| Some((self.currency().ron(price)?, place)))
    }

    /// Returns every quantity that could be read.
    pub fn quantities(&self) -> impl Iterator<Item = (Power, Place)> {
        let of_slices = self.slices().iter().map(|slice| slice.quantity);
        let fields = self.pairs().iter().map(|pair| pair.quantity).chain(of_slices);
        fields.filter_map(|field| Some((field.value?, field.place)))
    }

    /// Returns the place at which to report a finding about the whole offer.
    pub fn anchor(&self) -> Place {
        if self.id.value.is_some() && self.id.place != Place::File { self.id.place } else { self.place }
    }

    /// Returns the currency of its prices, which is RON unless the offer states another.
    pub fn currency(&self) -> &StatedCurrency {
        self.currency.value.as_ref().unwrap_or(&StatedCurrency::Ron)
    }
}
