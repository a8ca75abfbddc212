//! Holds our note against the exchange's, interval by interval, and names the likely cause of each difference.

use std::collections::BTreeMap;

use licita_market::{Decimal, DeliveryDay, Energy, Market, Money, Price, Quarters, Side};
use licita_settlement::NoteRow;

use super::owner::Owner;
use crate::price_of;

/// OPCOM's price in RON can lie three bani from its price in EUR times the rate, and each is rounded.
const CONVERSION_ERROR: Price = Price::scaled(6, 2);
/// The most by which the rates of two nearby days are taken to differ.
const MOST_RATE_CHANGE: Decimal = Decimal::from_parts(3, 0, 0, false, 2);

pub struct Difference {
    pub day: DeliveryDay,
    pub owner: Owner,
    pub market: Market,
    pub side: Side,
    pub time: Quarters,
    pub cause: Cause,
    pub ours: Figures,
    pub theirs: Figures,
}

#[derive(Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Cause {
    Volume,
    Price,
    Rate,
    Vat,
}

/// What one note has for an interval.
#[derive(Clone, Copy, Default)]
pub struct Figures {
    pub energy: Energy,
    pub price: Option<Price>,
    pub value: Money,
    pub vat: Option<Money>,
}

pub struct Notes<'a> {
    pub ours: &'a [NoteRow],
    pub theirs: &'a [NoteRow],
    /// Whether their rows are rounded as ours are, and state VAT.
    pub has_vat: bool,
    /// Whether our prices were converted from EUR.
    pub is_converted: bool,
}

impl Notes<'_> {
    pub fn compare(&self, day: DeliveryDay, owner: &Owner, market: Market) -> Vec<Difference> {
        let rows = [self.ours, self.theirs].map(|rows| rows.iter().filter(|row| row.market == market));
        // BRM lists an hourly order's trade by the hour, so all are added up to the longest interval.
        let length =
            rows.clone().into_iter().flatten().filter_map(|row| Some(row.time?.count())).max().unwrap_or(1);
        let mut intervals: BTreeMap<(u32, Side), [Vec<&NoteRow>; 2]> = BTreeMap::new();
        for (whose, rows) in rows.into_iter().enumerate() {
            for (time, row) in rows.filter_map(|row| Some((row.time?, row))) {
                intervals.entry((time.start / length, row.side)).or_default()[whose].push(row);
            }
        }
        let figures = |((number, side), rows): ((u32, Side), [Vec<&NoteRow>; 2])| {
            (
                Quarters { start: number * length, end: (number + 1) * length },
                side,
                rows.map(|rows| self.figures(&rows, side)),
            )
        };
        let intervals = Vec::from_iter(intervals.into_iter().map(figures));
        let ratio =
            self.ratio(intervals.iter().filter_map(|(.., [ours, theirs])| ours.price.zip(theirs.price)));
        let difference = |(time, side, [ours, theirs]): (Quarters, Side, [Figures; 2])| {
            let cause = self.cause(ours, theirs, length, ratio)?;
            Some(Difference { day, owner: owner.clone(), market, side, time, cause, ours, theirs })
        };
        intervals.into_iter().filter_map(difference).collect()
    }

    fn figures(&self, rows: &[&NoteRow], side: Side) -> Figures {
        let (energy, value) =
            (rows.iter().map(|row| row.energy).sum(), rows.iter().map(|row| row.value).sum::<Money>());
        let price = match rows {
            [first, rest @ ..] if rest.iter().all(|row| row.price == first.price) => Some(first.price),
            _ => price_of(side.as_sale(value), energy),
        };
        Figures {
            energy,
            price,
            value: value.rounded(),
            vat: self.has_vat.then(|| rows.iter().map(|row| row.vat).sum()),
        }
    }

    /// Returns the factor between their prices and ours, if another exchange rate could give it.
    fn ratio(&self, prices: impl Iterator<Item = (Price, Price)>) -> Option<Decimal> {
        let mut prices = Vec::from_iter(prices.filter(|(ours, _)| !ours.is_zero()));
        // The dearer half shows the factor best, and its median is safe from a few wrong prices.
        prices.sort_by_key(|(ours, _)| ours.abs());
        let dearer = prices.split_off(prices.len() / 2);
        let mut ratios = Vec::from_iter(
            dearer.iter().filter_map(|(ours, theirs)| theirs.value().checked_div(ours.value())),
        );
        ratios.sort();
        let is_plausible = |ratio: &Decimal| ratio.saturating_sub(Decimal::ONE).abs() <= MOST_RATE_CHANGE;
        ratios.get(ratios.len() / 2).copied().filter(|ratio| self.is_converted && is_plausible(ratio))
    }

    fn cause(&self, ours: Figures, theirs: Figures, quarters: u32, ratio: Option<Decimal>) -> Option<Cause> {
        // Unrounded rows, and a mean price for a longer interval, leave room for rounding.
        let slack = match quarters {
            1 if self.has_vat => Money::ZERO,
            1 => Money::scaled(1, 2),
            _ => Price::scaled(1, 2) * ours.energy + Money::scaled(4, 2),
        };
        let (own_price, their_price) = (ours.price.unwrap_or_default(), theirs.price.unwrap_or_default());
        if ours.energy != theirs.energy {
            Some(Cause::Volume)
        } else if quarters == 1 && own_price != their_price || (ours.value - theirs.value).abs() > slack {
            let fits = |ratio| (own_price.times(ratio) - their_price).abs() <= CONVERSION_ERROR;
            Some(if own_price != their_price && ratio.is_some_and(fits) { Cause::Rate } else { Cause::Price })
        } else {
            (ours.vat != theirs.vat).then_some(Cause::Vat)
        }
    }
}

impl Difference {
    /// Returns by how much the exchange's figure, with VAT, is above ours.
    pub fn amount(&self) -> Money {
        let total = |figures: Figures| figures.value + figures.vat.unwrap_or_default();
        total(self.theirs) - total(self.ours)
    }
}
