//! The prices of all the days, each file read once.

use std::collections::BTreeMap;

use licita_findings::Message;
use licita_formats::published::prices;
use licita_market::{Decimal, DeliveryDay, Market, OrderCurrency, Price};
use licita_protocol::check::Extras;
use licita_protocol::month::MonthRequest;

use super::runner::{Runner, Stage};
use super::sort::day_in_name;
use crate::PriceFile;

#[derive(Default)]
pub struct PriceBook {
    files: BTreeMap<DeliveryDay, Vec<PriceFile>>,
    /// Why a file, or a day of it, cannot be read.
    pub faults: Vec<(Option<DeliveryDay>, Message)>,
    /// Each day's day-ahead prices by quarter-hour: in RON wherever they can be converted.
    pub day_ahead: BTreeMap<DeliveryDay, (Option<OrderCurrency>, Vec<Option<Decimal>>)>,
}

impl PriceBook {
    pub fn read(request: &MonthRequest, extras: &Extras, runner: &impl Runner) -> Result<Self, Message> {
        let guidance = licita_check::guidance(extras)?;
        let read = runner.map(Stage::Reading, &request.prices, |file| {
            let unnamed = PriceFile::named_market(&file.name).unwrap_or_default();
            prices::read_all(&file.bytes, unnamed, &file.given, &guidance)
        });
        let mut book = Self::default();
        for (file, days) in request.prices.iter().zip(read) {
            let unread = |cause: Message| book.faults.push((day_in_name(file), cause.in_file(&file.name)));
            for (wanted, published) in days.map_err(unread).unwrap_or_default() {
                match published {
                    Ok(mut published) => {
                        published.market = Some(wanted.market);
                        book.add(PriceFile::new(&file.name, published));
                    }
                    Err(cause) => book.faults.push((Some(wanted.day), cause.in_file(&file.name))),
                }
            }
        }
        book.day_ahead = book.days().filter_map(|day| Some((day, book.in_ron(day, request)?))).collect();
        Ok(book)
    }

    /// Adds a day's prices. Of two files for one auction it keeps one if they agree, and the one in RON if the other
    /// is in EUR, since only that is exact. Any other two stay, and keep their day from being settled.
    fn add(&mut self, new: PriceFile) {
        let files = self.files.entry(new.published.day).or_default();
        let Some(known) = files.iter_mut().find(|known| known.published.market == new.published.market)
        else {
            return files.push(new);
        };
        match (known.published.currency, new.published.currency) {
            (Some(OrderCurrency::Eur), Some(OrderCurrency::Ron)) => *known = new,
            (Some(OrderCurrency::Ron), Some(OrderCurrency::Eur)) => {}
            (own, theirs) if known.published.prices == new.published.prices => {
                known.published.currency = own.or(theirs)
            }
            _ => files.push(new),
        }
    }

    pub fn days(&self) -> impl Iterator<Item = DeliveryDay> {
        self.files.keys().copied()
    }

    /// Returns a day's prices for the auctions at which these markets trade.
    pub fn of(&self, day: DeliveryDay, markets: &[Market]) -> Vec<PriceFile> {
        let is_wanted = |file: &&PriceFile| {
            markets
                .iter()
                .any(|&market| file.published.market.is_some_and(|own| own.shares_gate_with(market)))
        };
        self.files.get(&day).into_iter().flatten().filter(is_wanted).cloned().collect()
    }

    fn in_ron(
        &self,
        day: DeliveryDay,
        request: &MonthRequest,
    ) -> Option<(Option<OrderCurrency>, Vec<Option<Decimal>>)> {
        let [PriceFile { published, .. }] =
            <[PriceFile; 1]>::try_from(self.of(day, &[Market::OpcomDayAhead])).ok()?;
        let currency = published.currency.or(request.terms.prices_currency);
        let rate = request.check.context.rate_for(Market::OpcomDayAhead, day);
        let Some(rate) = rate.filter(|_| currency == Some(OrderCurrency::Eur)) else {
            return Some((currency, published.prices));
        };
        let converted = |price: Option<Decimal>| Some(rate.published_in_ron(Price::new(price?)).value());
        Some((Some(OrderCurrency::Ron), published.prices.into_iter().map(converted).collect()))
    }

    /// Returns the plain mean of the day-ahead prices in RON over these days.
    pub fn base(&self, days: impl IntoIterator<Item = DeliveryDay>) -> Option<Price> {
        let known = days.into_iter().filter_map(|day| self.day_ahead.get(&day));
        let in_ron = known.filter(|(currency, _)| *currency == Some(OrderCurrency::Ron));
        mean(in_ron.flat_map(|(_, prices)| prices).flatten().copied()).map(Price::new)
    }
}

/// Returns the mean to two decimals.
pub fn mean(prices: impl Iterator<Item = Decimal>) -> Option<Decimal> {
    Some(licita_simulate::mean(prices.map(<Price>::new))?.rounded().quoted())
}
