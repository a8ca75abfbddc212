//! Published files into a scenario.

use licita_findings::{Message, msg};
use licita_formats::published::{capacities, order_book, prices};
use licita_formats::sniff::Kind;
use licita_formats::{scenario, text};
use licita_market::{DeliveryDay, Power, Price, Side};
use licita_protocol::sandbox::Changed;
use licita_protocol::scenario::{Capacity, CurveOrder, OrderCurrency, Scenario};

use super::compare::named;

/// A scenario or an order book opens by itself. Prices and capacities are added to `base`. What comes back has
/// the right form, and [`Book::new`](super::Book::new) judges its values.
pub fn open_book(bytes: &[u8], base: Option<Scenario>) -> Result<Changed, Vec<Message>> {
    let as_scenario = scenario::read(bytes);
    let (Err(_), Ok(text)) = (&as_scenario, text::decode(bytes)) else {
        return Ok(Changed { scenario: as_scenario?, notes: Vec::new(), is_new: true });
    };
    Ok(match (Kind::of(&text.content), base) {
        (Kind::Scenario | Kind::AuctionResult | Kind::Json, _) => {
            Changed { scenario: as_scenario?, notes: Vec::new(), is_new: true }
        }
        (Kind::OrderBook, _) => published_book(bytes)?,
        (Kind::Prices, Some(base)) if text.content.contains("Publication_MarketDocument") => {
            add_capacities(base, bytes)?
        }
        (Kind::Prices, Some(_)) if text.content.trim_start().starts_with('<') => {
            Err(msg!("prices-need-table"))?
        }
        (Kind::Prices, Some(base)) => add_prices(base, bytes)?,
        (kind, _) => Err(msg!("wrong-kind", found = kind.describe(), expected = Kind::Scenario.describe()))?,
    })
}

/// Whether a file is one that OPCOM or ENTSO-E publishes.
pub fn is_published(bytes: &[u8]) -> bool {
    text::decode(bytes).is_ok_and(|text| matches!(Kind::of(&text.content), Kind::OrderBook | Kind::Prices))
}

fn published_book(bytes: &[u8]) -> Result<Changed, Message> {
    let scenario = order_book::read(bytes)?;
    let notes = vec![msg!("book-imported", curves = scenario.curves.len(), blocks = scenario.blocks.len())];
    Ok(Changed { scenario, notes, is_new: true })
}

fn add_prices(mut scenario: Scenario, bytes: &[u8]) -> Result<Changed, Message> {
    let published = prices::read(bytes, None)?;
    if let Some(day) = scenario.day.filter(|&day| day != published.day) {
        return Err(msg!("prices-other-day", prices = published.day, book = day));
    }
    published.require(|_| true)?;
    let currency = published.currency.ok_or_else(|| msg!("prices-no-currency"))?;
    let exports = published.net_exports.ok_or_else(|| msg!("prices-need-table"))?;
    scenario.refine(published.minutes);
    let quarters: Vec<_> = published.prices.into_iter().flatten().zip(exports).collect();
    let (prices, exports): (Vec<_>, Vec<_>) =
        resample(&scenario, published.day, &quarters)?.map(|own| own[0]).unzip();
    let in_eur = |price| match currency {
        OrderCurrency::Eur => Some(Price::new(price)),
        OrderCurrency::Ron => Some(scenario.rate?.price_in_eur(Price::new(price)).rounded()),
    };
    let prices: Option<Vec<_>> = prices.into_iter().map(in_eur).collect();
    let mut changed = add_net_export(scenario, &exports)?;
    changed.notes.extend(prices.is_none().then(|| msg!("prices-need-rate")));
    changed.scenario.annotations.published_prices = prices.unwrap_or_default();
    Ok(changed)
}

/// Stands for the neighbours of the home zone: they take its export, or bring its import, at any price.
pub fn add_net_export(mut scenario: Scenario, exports: &[Power]) -> Result<Changed, Message> {
    let intervals = scenario.intervals as usize;
    if ![1, intervals].contains(&exports.len()) {
        return Err(msg!("figures-count", count = exports.len(), intervals = intervals));
    }
    scenario.remove_orders(|id| id.starts_with(Scenario::NET_EXPORT));
    let zone = scenario.home_zone().to_owned();
    for (interval, &export) in
        (1..=scenario.intervals).zip(exports.iter().cycle()).filter(|(_, export)| !export.is_zero())
    {
        let order =
            price_taker(&scenario, format!("{}{interval}", Scenario::NET_EXPORT), &zone, interval, export);
        scenario.curves.push(order);
    }
    Ok(Changed { notes: vec![msg!("net-export-added", zone = zone)], scenario, is_new: false })
}

/// An order that takes `export` out of a zone at any price, or brings it in if it is negative.
pub(crate) fn price_taker(
    scenario: &Scenario,
    id: String,
    zone: &str,
    interval: u32,
    export: Power,
) -> CurveOrder {
    let range = scenario.price_range;
    let (side, price) = if export.is_positive() { (Side::Buy, range.high) } else { (Side::Sell, range.low) };
    CurveOrder::steps(id, zone, side, interval, vec![(price.value(), export.abs())])
}

fn add_capacities(mut scenario: Scenario, bytes: &[u8]) -> Result<Changed, Message> {
    let published = capacities::read(bytes, scenario.day)?;
    let (mut borders, mut new_zones) = (Vec::new(), Vec::new());
    for ((from, to), quarters) in &published.borders {
        let lowest =
            resample(&scenario, published.day, quarters)?.filter_map(|own| own.iter().min().copied());
        scenario.set_capacity(from, to, Capacity::ByInterval(lowest.collect()));
        borders.push(format!("{from} → {to}"));
        for zone in [from, to] {
            if !scenario.zones.contains(zone) {
                new_zones.push(scenario.zones.push_mut(zone.clone()).clone());
            }
        }
    }
    let mut notes = vec![msg!("capacities-added", borders = named(borders), day = published.day)];
    notes.extend((!new_zones.is_empty()).then(|| msg!("capacities-new-zones", zones = new_zones)));
    Ok(Changed { scenario, notes, is_new: false })
}

/// For each of the scenario's intervals, those of a day's figures by quarter-hour that fall in it.
fn resample<'a, T>(
    scenario: &Scenario,
    day: DeliveryDay,
    figures: &'a [T],
) -> Result<impl Iterator<Item = &'a [T]> + use<'a, T>, Message> {
    let (own, intervals) = (scenario.minutes, scenario.intervals);
    if intervals > day.intervals(own) {
        return Err(msg!("figures-count", count = day.intervals(own), intervals = intervals));
    }
    Ok((1..=intervals).filter_map(move |interval| figures.get(own.span(interval, interval).indices())))
}
