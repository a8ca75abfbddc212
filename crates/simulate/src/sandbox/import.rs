//! Imports published order books, prices and capacities into a scenario.

use licita_findings::{Message, msg};
use licita_formats::published::{capacities, holds_capacities, order_book, prices};
use licita_formats::sniff::Kind;
use licita_formats::table::Guidance;
use licita_formats::{scenario, text};
use licita_market::draft::Given;
use licita_market::offer::Offer;
use licita_market::{DeliveryDay, Market, Power, Price, Side};
use licita_protocol::sandbox::Changed;
use licita_scenario::scenario::{Capacity, Order, OrderCurrency, Scenario};

use super::compare::named;
use super::net_export;

/// Opens a scenario or an order book, or adds published prices or capacities to `base`. The returned scenario
/// is well formed, and [`Book::new`](super::Book::new) checks its values.
pub fn open_book(bytes: &[u8], base: Option<Scenario>) -> Result<Changed, Vec<Message>> {
    let as_scenario =
        scenario::read(bytes).map(|scenario| Changed { scenario, notes: Vec::new(), is_new: true });
    if as_scenario.is_ok() {
        return as_scenario;
    }
    let Ok(text) = text::decode(bytes) else { return as_scenario };
    Ok(match (Kind::of(&text.content), base) {
        (Kind::Scenario | Kind::AuctionResult | Kind::Json, _) => as_scenario?,
        (Kind::OrderBook, _) => published_book(bytes)?,
        (Kind::Prices, Some(base))
            if text.content.trim_start().starts_with('<') && holds_capacities(bytes)? =>
        {
            add_capacities(base, bytes)?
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
    let wanted = scenario.day.map(|day| prices::Wanted { day, market: Market::OpcomDayAhead });
    let published = prices::read(bytes, wanted, &Given::default(), &Guidance::default())?;
    if let Some(day) = scenario.day.filter(|&day| day != published.day) {
        return Err(msg!("prices-other-day", prices = published.day, book = day));
    }
    let is_whole_zone = net_export::is_whole_zone(&scenario);
    if let Some(market) = published.market.filter(|market| is_whole_zone && market.is_intraday()) {
        return Err(msg!("prices-not-of-market", prices = market, market = Market::OpcomDayAhead));
    }
    published.require_all()?;
    let currency = published.currency.ok_or_else(|| msg!("prices-no-currency"))?;
    scenario.refine(published.minutes);
    let in_eur = |own: &[Option<_>]| match currency {
        OrderCurrency::Eur => Some(Price::new(own[0]?)),
        OrderCurrency::Ron => Some(scenario.rate?.price_in_eur(Price::new(own[0]?)).rounded()),
    };
    let prices: Option<Vec<_>> = resample(&scenario, published.day, &published.prices)?.map(in_eur).collect();

    let mut notes = published.notes;
    let exports = if is_whole_zone {
        let rate_day = Market::OpcomDayAhead.rate_day(published.day);
        let prices = prices.as_ref().ok_or_else(|| msg!("net-export-needs-rate", day = rate_day))?;
        notes.push(msg!("net-export-from-book"));
        if published.minutes > scenario.minutes {
            notes.push(msg!("net-export-coarse", prices = published.minutes, book = scenario.minutes));
        }
        net_export::implied(&scenario, prices)
    } else {
        let exports = published.net_exports.ok_or_else(|| msg!("prices-need-table"))?;
        resample(&scenario, published.day, &exports)?.map(|own| own[0]).collect()
    };
    if prices.is_none() {
        notes.push(msg!("prices-need-rate"));
    }
    let mut changed = add_net_export(scenario, &exports)?;
    changed.notes.extend(notes);
    changed.scenario.annotations.published_prices = prices.unwrap_or_default();
    Ok(changed)
}

/// Adds orders in place of the home zone's neighbours, which buy its export or sell its import at any price.
pub fn add_net_export(mut scenario: Scenario, exports: &[Power]) -> Result<Changed, Message> {
    let intervals = scenario.intervals as usize;
    if ![1, intervals].contains(&exports.len()) {
        return Err(msg!("figures-count", count = exports.len(), intervals = intervals));
    }
    let earlier = scenario.annotations.neighbours.clone();
    scenario.remove_orders(|id| earlier.contains(id));
    let zone = scenario.home_zone().to_owned();
    for (interval, &export) in
        (1..=scenario.intervals).zip(exports.iter().cycle()).filter(|(_, export)| !export.is_zero())
    {
        // With this id, the book can still be saved as version 1.
        let mut id = format!("{}{interval}", scenario::version_1::NET_EXPORT);
        if scenario.order_ids().any(|taken| taken == id) {
            id = scenario.fresh_id(&id);
        }
        scenario.annotations.neighbours.insert(id.clone());
        scenario.add(price_taker(&scenario, id, &zone, interval, export));
    }
    Ok(Changed { notes: vec![msg!("net-export-added", zone = zone)], scenario, is_new: false })
}

/// Returns an order that takes `export` out of a zone at any price, or brings it in if it is negative.
pub(crate) fn price_taker(
    scenario: &Scenario,
    id: String,
    zone: &str,
    interval: u32,
    export: Power,
) -> Order {
    let range = scenario.price_range;
    let (side, price) = if export.is_positive() { (Side::Buy, range.high) } else { (Side::Sell, range.low) };
    Order::from_eur(
        zone,
        &Offer::curve(id, side, scenario.minutes, interval, false, vec![(price, export.abs())]),
    )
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
                scenario.zones.push(zone.clone());
                new_zones.push(zone.clone());
            }
        }
    }
    let mut notes = vec![msg!("capacities-added", borders = named(borders), day = published.day)];
    if !new_zones.is_empty() {
        notes.push(msg!("capacities-new-zones", zones = new_zones));
    }
    Ok(Changed { scenario, notes, is_new: false })
}

/// Groups a day's quarter-hourly figures by the scenario's intervals.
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
