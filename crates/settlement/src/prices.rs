//! A day's published prices in one zone.

use licita_market::profile::runs;
use licita_market::{Decimal, DeliveryDay, Energy, Eur, Money, Power, Price, Quarters, Rate};

use crate::Leg;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Prices {
    /// The price of each quarter-hour of the day, if it has one.
    pub quotes: Vec<Option<TradePrice>>,
    pub rate: Option<Rate>,
}

/// A price in RON, and in EUR if it was set in EUR.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TradePrice {
    pub ron: Price,
    pub eur: Option<Price<Eur>>,
}

/// The plain means of a day's prices, to two decimals. Peak is 08:00 to 20:00 CET.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Indices {
    pub base: Option<Decimal>,
    pub peak: Option<Decimal>,
    pub off_peak: Option<Decimal>,
}

impl TradePrice {
    pub fn of_eur(eur: Price<Eur>, rate: Rate) -> Self {
        Self { ron: rate.published_in_ron(eur), eur: Some(eur) }
    }
}

impl Prices {
    /// Returns how far the price that decided the auction can lie from the published one. Offers enter the
    /// auction in EUR unrounded, and its price is rounded to the cent, converted, and rounded to the ban.
    pub fn blur(&self) -> Price {
        let half_a_cent = Price::<Eur>::scaled(5, 3);
        self.rate.unwrap_or(Rate::HIGHEST_PLAUSIBLE).price_in_ron(half_a_cent) + Price::scaled(5, 3)
    }

    /// Cuts the slices into legs wherever the price changes. Time without a price is left out.
    pub fn legs(&self, slices: &[(Quarters, Power)]) -> Vec<Leg> {
        let cut = |&(time, power): &(Quarters, Power)| {
            let quotes = time.indices().map(|quarter| *self.quotes.get(quarter)?);
            runs(quotes).into_iter().map(move |(part, price)| Leg {
                time: Quarters { start: time.start + part.start, end: time.start + part.end },
                power,
                price,
            })
        };
        slices.iter().flat_map(cut).collect()
    }

    /// Returns the value and the energy of the slices.
    pub fn turnover(&self, slices: &[(Quarters, Power)]) -> (Money, Energy) {
        let legs = self.legs(slices);
        (legs.iter().map(Leg::value).sum(), legs.iter().map(Leg::energy).sum())
    }

    /// Returns the unrounded mean price of the slices, weighted by their power.
    pub fn mean(&self, slices: &[(Quarters, Power)]) -> Price {
        let (value, energy) = self.turnover(slices);
        Price::new(value.value()).divided_by(energy.value()).unwrap_or_default()
    }

    pub fn mean_over(&self, time: Quarters) -> Price {
        self.mean(&[(time, Power::whole(1))])
    }
}

impl Indices {
    /// Computes the indices from a price for each quarter-hour, in either currency.
    pub fn of(day: DeliveryDay, prices: &[Option<Decimal>]) -> Self {
        let mean = |counts: &dyn Fn(usize) -> bool| {
            let counted = prices.iter().enumerate().filter(|(quarter, _)| counts(*quarter));
            let counted: Vec<Price> = counted.filter_map(|(_, price)| price.map(Price::new)).collect();
            let mean = counted.iter().copied().sum::<Price>().divided_by(counted.len().into())?;
            Some(mean.rounded().quoted())
        };
        let peak = day.peak().indices();
        Self {
            base: mean(&|_| true),
            peak: mean(&|quarter| peak.contains(&quarter)),
            off_peak: mean(&|quarter| !peak.contains(&quarter)),
        }
    }

    pub const fn named(self) -> [(&'static str, Option<Decimal>); 3] {
        [("base", self.base), ("peak", self.peak), ("off_peak", self.off_peak)]
    }
}
