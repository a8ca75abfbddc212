//! The day-ahead prices that a month shows: their base price, and their heat map.

use licita_market::{Decimal, DeliveryDay, OrderCurrency, Price};
use licita_protocol::month::HeatMap;

use super::Month;

/// The most empty rows that the heat map has for one stretch without prices.
const LONGEST_GAP: usize = 7;

/// A day with the price of each of its quarter-hours.
pub type DayPrices<'a> = (DeliveryDay, &'a [Option<Decimal>]);

impl Month {
    pub(super) fn base(&self) -> Option<Price> {
        self.prices.base(self.own.settled.iter().copied())
    }

    /// Returns the day-ahead prices in the currency that most days can be shown in.
    pub(super) fn day_ahead(&self) -> (OrderCurrency, Vec<DayPrices<'_>>) {
        let is_shown =
            |day: &DeliveryDay| self.own.days.is_empty() || self.own.days.binary_search(day).is_ok();
        let of_currency = |currency| {
            let days = self
                .prices
                .day_ahead
                .iter()
                .filter(|(day, (own, _))| *own == Some(currency) && is_shown(day));
            (currency, Vec::from_iter(days.map(|(day, (_, prices))| (*day, &prices[..]))))
        };
        let (in_ron, in_eur) = (of_currency(OrderCurrency::Ron), of_currency(OrderCurrency::Eur));
        if in_eur.1.len() > in_ron.1.len() { in_eur } else { in_ron }
    }

    pub(super) fn heat_map(&self) -> HeatMap {
        let (currency, days) = self.day_ahead();
        let approximate =
            |prices: &[Option<Decimal>]| prices.iter().map(|price| price.map(|own| own.as_f64())).collect();
        let mut rows: Vec<(DeliveryDay, Vec<Option<f64>>)> = Vec::new();
        for (day, prices) in days {
            let following =
                std::iter::successors(rows.last().and_then(|(last, _)| last.next()), |gap| gap.next());
            rows.extend(
                following.take_while(|&gap| gap < day).take(LONGEST_GAP).map(|gap| (gap, Vec::new())),
            );
            rows.push((day, approximate(prices)));
        }
        HeatMap { currency, days: rows }
    }
}
