//! An offer as an order of a scenario, and the edits to its time and size.

use licita_market::offer::{Offer, Shape};
use licita_market::{AsStated, Eur, OrderCurrency, Power, Price, Resolution};
use serde::{Deserialize, Serialize};

/// An offer in one zone. Its id is unique among all the orders of its scenario.
///
/// A block has the scenario's resolution, and one slice for each interval from its first to its last, so that
/// equal blocks compare equal. A volume of 0 leaves a gap.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Order {
    pub zone: String,
    /// The participant that the order is settled under. `Scenario::owners` says who it is without one.
    pub owner: Option<String>,
    /// The currency of the offer's prices.
    pub currency: OrderCurrency,
    pub offer: Offer<AsStated>,
    /// Whether a curve's file gives its `minutes` although they are the scenario's. It is saved that way too.
    pub repeats_minutes: bool,
}

impl Order {
    pub fn from_eur(zone: &str, offer: &Offer<Eur>) -> Self {
        Self::new(zone.to_owned(), OrderCurrency::Eur, offer.converted(Price::stated))
    }

    pub fn from_ron(zone: &str, offer: &Offer) -> Self {
        Self::new(zone.to_owned(), OrderCurrency::Ron, offer.converted(Price::stated))
    }

    pub const fn new(zone: String, currency: OrderCurrency, offer: Offer<AsStated>) -> Self {
        Self { zone, owner: None, currency, offer, repeats_minutes: false }
    }

    pub fn id(&self) -> &str {
        &self.offer.id
    }

    /// Returns the order's first interval, at its own resolution.
    pub fn start(&self) -> u32 {
        let first = self.offer.slices().first().map_or(self.offer.time(), |slice| slice.0);
        // Only the end of its time tells an invalid interval 0 from interval 1.
        first.intervals(self.offer.resolution).1
    }

    /// Returns the order's last interval, at its own resolution.
    pub fn end(&self) -> u32 {
        self.offer.time().intervals(self.offer.resolution).1
    }

    /// Returns a block's volume in each interval from its first on.
    pub fn volumes(&self) -> impl ExactSizeIterator<Item = Power> {
        self.offer.slices().iter().map(|slice| slice.1)
    }

    /// Returns a block's largest volume.
    pub fn largest(&self) -> Power {
        self.volumes().max().unwrap_or_default()
    }

    /// Gives a block a volume for each interval from `start` on.
    pub fn set_volumes(&mut self, start: u32, volumes: Vec<Power>) {
        if let Shape::Block(block) = &mut self.offer.shape {
            block.slices = self.offer.resolution.with_times(start, volumes);
        }
    }

    /// Moves the order, so that it starts in this interval of its resolution.
    pub fn move_to(&mut self, start: u32) {
        match &mut self.offer.shape {
            Shape::Steps { time, .. } | Shape::Points { time, .. } => {
                *time = self.offer.resolution.span(start, start);
            }
            Shape::Block(_) => self.set_volumes(start, self.volumes().collect()),
        }
    }

    /// Makes a block run from `first` to `last`. New intervals get the volume of the end that they extend.
    pub fn set_span(&mut self, first: u32, last: u32) {
        let (start, end) = (self.start(), self.end());
        let volume_at = |interval: u32| self.volumes().nth(interval.min(end).saturating_sub(start) as usize);
        self.set_volumes(first, (first..=last).map(|at| volume_at(at).unwrap_or_default()).collect());
    }

    /// Scales a block's volumes so that the largest is `size`.
    pub fn set_size(&mut self, size: Power) {
        let largest = self.largest();
        let scaled = |volume: Power| {
            let exact = size.times(volume.value()).divided_by(largest.value());
            exact.map_or(size, |exact| Power::new(exact.rounded().value().normalize()))
        };
        self.set_volumes(self.start(), self.volumes().map(scaled).collect());
    }

    /// Cuts a block into one slice for each interval of a resolution that is no coarser than its own.
    pub(crate) fn cut_by_interval(&mut self, minutes: Resolution) {
        let (first, last) = self.offer.time().intervals(minutes);
        let mut volumes = vec![Power::ZERO; (first..=last).count()];
        for (time, volume) in self.offer.slices() {
            let (from, to) = time.intervals(minutes);
            (from..=to).for_each(|interval| volumes[(interval - first) as usize] = *volume);
        }
        self.offer.resolution = minutes;
        self.set_volumes(first, volumes);
    }
}
