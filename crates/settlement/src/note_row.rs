//! The rows of a daily note, each of which is rounded by itself (payments procedure, annexes 2–4).

use std::collections::BTreeMap;

use licita_market::limits::Limits;
use licita_market::vat::Vat;
use licita_market::{Currency, Energy, Market, Money, Price, Quarters, Resolution, Ron, Side};

use crate::{Item, Ledger, Trade, TradePrice};

/// One interval of an auction, or one continuous trade. Money is positive where the participant collects.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct NoteRow<C: Currency = Ron> {
    pub market: Market,
    pub side: Side,
    /// It is `None` where an exchange's note names the contract in a way that tells no time.
    pub time: Option<Quarters>,
    /// The code of a continuous trade.
    pub code: Option<String>,
    pub energy: Energy,
    pub price: Price<C>,
    pub value: Money<C>,
    pub vat: Money<C>,
}

/// A trade, with the length of its auction's intervals.
#[derive(Clone, Copy)]
pub(crate) struct Booked<'a> {
    pub trade: &'a Trade,
    interval: Resolution,
}

impl<'a> Booked<'a> {
    pub(crate) fn all(ledger: &'a Ledger) -> impl Iterator<Item = Self> {
        let mut lengths: Vec<Resolution> = ledger.trades.iter().map(|trade| trade.order.resolution).collect();
        // A real auction has the day's finest intervals whatever was offered. A simulated one has its own.
        if ledger.borders.is_none() {
            lengths.extend(Limits::on(ledger.market, Some(ledger.day), &[]).resolutions());
        }
        let interval = lengths.into_iter().min().unwrap_or(Resolution::Quarter);
        ledger.trades.iter().map(move |trade| Self { trade, interval })
    }
}

impl<C: Currency> NoteRow<C> {
    /// Makes a row whose value is exact, and which has no VAT.
    pub fn new(market: Market, side: Side, time: Option<Quarters>, energy: Energy, price: Price<C>) -> Self {
        let value = side.as_sale(price) * energy;
        Self { market, side, time, code: None, energy, price, value, vat: Money::ZERO }
    }

    pub fn item(&self) -> Item {
        Item::of_trade(self.side, self.price.is_negative())
    }

    /// Rounds the value, and then works out the VAT on it.
    #[must_use]
    pub fn rounded_with(self, vat: Vat) -> Self {
        let value = self.value.rounded();
        Self { value, vat: vat.due(self.item().supply(), value), ..self }
    }

    /// Returns the rows of these trades by market, with sales first. An interval in which nothing traded has none.
    pub(crate) fn all(trades: &[Booked], vat: Vat, price_of: impl Fn(TradePrice) -> Price<C>) -> Vec<Self> {
        let mut rows: BTreeMap<(Market, bool, usize, bool), Self> = BTreeMap::new();
        for (index, &Booked { trade, interval }) in trades.iter().enumerate() {
            for leg in trade.legs.iter().filter(|leg| !leg.power.is_zero()) {
                let price = price_of(leg.price);
                let part = Self::new(trade.market, trade.side, None, leg.power.over_quarters(1), price);
                for quarter in leg.time.start..leg.time.end {
                    let number = quarter / interval.quarters() + 1;
                    let (position, time, code) = if trade.market.is_continuous() {
                        (index, trade.time(), trade.code.as_ref())
                    } else {
                        (number as usize, interval.span(number, number), None)
                    };
                    let key = (trade.market, trade.side == Side::Buy, position, price.is_negative());
                    let row = rows.entry(key).or_insert_with(|| Self {
                        code: code.cloned(),
                        ..Self::new(trade.market, trade.side, Some(time), Energy::ZERO, price)
                    });
                    row.energy += part.energy;
                    row.value += part.value;
                }
            }
        }
        rows.into_values().map(|row| row.rounded_with(vat)).collect()
    }
}
