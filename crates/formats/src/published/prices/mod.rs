//! A day's published prices: OPCOM's table in either language, its XML, or an ENTSO-E document.

mod entsoe;
mod result_set;
mod table;

use licita_findings::{Message, msg};
use licita_market::draft::Given;
use licita_market::profile::runs;
use licita_market::{Decimal, DeliveryDay, Market, Power, Quarters, Resolution};
use licita_scenario::scenario::OrderCurrency;
use licita_settlement::Indices;

pub use self::table::is_one as is_table;
use super::with_root;
use crate::sheet::workbook;
use crate::sniff::Kind;
use crate::table::Guidance;
use crate::table::plan::Plan;
use crate::text;

/// The largest plausible price. No exchange's scale comes near it, in either currency.
const MOST_PRICE: i32 = 1_000_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PublishedPrices {
    pub day: DeliveryDay,
    /// The longest interval that has one price.
    pub minutes: Resolution,
    pub currency: Option<OrderCurrency>,
    /// The auction, where the file names it. Both exchanges' day-ahead prices are OPCOM's.
    pub market: Option<Market>,
    /// The price in each quarter-hour of the day.
    pub prices: Vec<Option<Decimal>>,
    /// For each quarter-hour, whether the file has a row for it, with or without a price.
    pub listed: Vec<bool>,
    /// What was sold less what was bought in each quarter-hour, where the file has both.
    pub net_exports: Option<Vec<Power>>,
    /// The indices that the head of the file states.
    pub indices: Indices,
    /// What the user should know about how the file was read.
    pub notes: Vec<Message>,
}

/// What to look for in a document that holds several days or auctions.
#[derive(Clone, Copy)]
pub struct Wanted {
    pub day: DeliveryDay,
    pub market: Market,
}

/// Reads a day's prices. Intervals may be missing, and the day may differ from the wanted one. Only the
/// decimal mark is taken from `given`.
pub fn read(
    bytes: &[u8],
    wanted: Option<Wanted>,
    given: &Given,
    guidance: &Guidance,
) -> Result<PublishedPrices, Message> {
    let published = if is_markup(bytes)? {
        with_root(bytes, |root| {
            if root.is_opcom_prices() { result_set::read(root, wanted) } else { entsoe::read(root, wanted) }
        })
    } else {
        table::read(bytes, wanted, given, guidance)
    }?;
    plausible(published)
}

/// A day and an auction, with their prices or the reason why those cannot be read.
pub type PricedDay = (Wanted, Result<PublishedPrices, Message>);

/// Reads the prices of every day and auction in a file. An auction that it does not name is taken to be `unnamed`.
pub fn read_all(
    bytes: &[u8],
    unnamed: Market,
    given: &Given,
    guidance: &Guidance,
) -> Result<Vec<PricedDay>, Message> {
    let days = if is_markup(bytes)? {
        with_root(bytes, |root| {
            if root.is_opcom_prices() { result_set::read_all(root, unnamed) } else { entsoe::read_all(root) }
        })
    } else {
        table::read_all(bytes, unnamed, given, guidance)
    }?;
    if days.is_empty() {
        return Err(msg!("prices-none"));
    }
    Ok(days.into_iter().map(|(wanted, published)| (wanted, published.and_then(plausible))).collect())
}

fn plausible(published: PublishedPrices) -> Result<PublishedPrices, Message> {
    match published.prices.iter().flatten().find(|price| price.abs() > MOST_PRICE.into()) {
        Some(&price) => Err(msg!("prices-implausible", price = price)),
        None => Ok(published),
    }
}

/// Returns the plan by which a file of prices is read, if it is a table.
pub fn plan(name: &str, bytes: &[u8], guidance: &Guidance) -> Result<Option<Plan>, Message> {
    if is_markup(bytes)? { Ok(None) } else { Ok(Some(table::planned(name, bytes, guidance)?.1)) }
}

/// Whether the prices are XML, and not a table. A file of any other kind is refused.
fn is_markup(bytes: &[u8]) -> Result<bool, Message> {
    let content = if workbook::is_one(bytes) { String::new() } else { text::decode(bytes)?.content };
    match Kind::of(&content) {
        Kind::Prices => Ok(content.trim_start().starts_with('<')),
        Kind::Plain => Ok(false),
        Kind::Acknowledgement => Err(msg!("prices-acknowledgement")),
        found => Err(found.instead_of(Kind::Prices)),
    }
}

impl PublishedPrices {
    /// Builds the day from prices by interval, counted from 1. Unless the resolution is `stated`, the number
    /// of intervals decides it. An auction that covers only the afternoon may count from noon.
    fn numbered(
        day: DeliveryDay,
        wanted: Option<Wanted>,
        stated: Option<Resolution>,
        intervals: &[(u32, Option<Decimal>)],
    ) -> Result<Self, Message> {
        let last = intervals.iter().map(|&(interval, _)| interval).max().unwrap_or(0);
        let session = wanted.map_or(day.whole(), |wanted| wanted.market.session(day));
        let counts_from_noon =
            session.start > 0 && last == session.count() && stated <= Some(Resolution::Quarter);
        let (stated, skipped) =
            if counts_from_noon { (Some(Resolution::Quarter), session.start) } else { (stated, 0) };
        let fitting = Resolution::ALL.into_iter().rfind(|&minutes| last <= day.intervals(minutes));
        let minutes = stated.or(fitting).unwrap_or(Resolution::Quarter);
        let mut prices = vec![None; day.whole().end as usize];
        for &(interval, price) in intervals {
            let number = interval.saturating_add(skipped);
            let quarters = prices.get_mut(minutes.span(number, number).indices()).filter(|_| interval > 0);
            let count = day.intervals(minutes);
            match quarters
                .ok_or_else(|| msg!("prices-past-day", interval = interval, day = day, count = count))?
            {
                [Some(_), ..] => return Err(msg!("prices-repeated", interval = interval)),
                quarters => quarters.fill(Some(price)),
            }
        }
        let notes = if counts_from_noon { vec![msg!("prices-from-noon")] } else { Vec::new() };
        let listed = prices.iter().map(Option::is_some).collect();
        Ok(Self {
            notes,
            listed,
            ..Self::new(day, minutes, prices.into_iter().map(Option::flatten).collect())
        })
    }

    fn new(day: DeliveryDay, minutes: Resolution, prices: Vec<Option<Decimal>>) -> Self {
        let (currency, market, net_exports, indices, notes) = Default::default();
        let listed = prices.iter().map(Option::is_some).collect();
        Self { day, minutes, currency, market, prices, listed, net_exports, indices, notes }
    }

    /// Returns an error if any interval lacks a price.
    pub fn require_all(&self) -> Result<(), Message> {
        let (missing, count) = (self.gaps(|_| true), self.day.intervals(self.minutes));
        if missing.is_empty() {
            Ok(())
        } else {
            Err(msg!("prices-missing", day = self.day, count = count, missing = missing))
        }
    }

    /// Lists the intervals without a price, such as `7` and `9–12`, among the quarter-hours that `counts`
    /// accepts.
    pub fn gaps(&self, counts: impl Fn(usize) -> bool) -> Vec<String> {
        let gaps = self
            .prices
            .iter()
            .enumerate()
            .map(|(quarter, price)| (price.is_none() && counts(quarter)).then_some(()));
        let spell = |(gap, ()): (Quarters, ())| match gap.intervals(self.minutes) {
            (first, last) if first == last => first.to_string(),
            (first, last) => format!("{first}–{last}"),
        };
        runs(gaps).into_iter().map(spell).collect()
    }
}
