//! ENTSO-E's documents of prices (A44), which may hold several zones, days, auctions and resolutions.

use std::collections::BTreeMap;

use licita_findings::{Message, msg};
use licita_market::description::Exchange;
use licita_market::limits::Limits;
use licita_market::{Decimal, DeliveryDay, Market, Resolution, eic};
use licita_scenario::scenario::OrderCurrency;

use super::{PricedDay, PublishedPrices, Wanted};
use crate::published::series::{Period, days, first_day, periods};
use crate::published::{Content, Node};

/// The `contract_MarketAgreement.type` of an intraday auction.
const INTRADAY: &str = "A07";

/// The most days that one series may span. ENTSO-E gives each day of prices a period of its own.
const MOST_DAYS: usize = 366;

/// A series, with its periods that touch the day.
struct Series<'a> {
    node: Node<'a>,
    zone: &'a str,
    market: Market,
    /// The auction's position among the zone's auctions for one day. The coupled day-ahead auction is the
    /// first.
    sequence: u32,
    periods: Vec<Period>,
}

pub fn read(root: Node, wanted: Option<Wanted>) -> Result<PublishedPrices, Message> {
    if Content::of(root)? != Content::Prices {
        return Err(msg!("prices-are-capacities"));
    }
    let own_day = first_day(root)?;
    let Wanted { mut day, market } = wanted.unwrap_or(Wanted { day: own_day, market: Market::OpcomDayAhead });
    let mut all = series_on(root.all("TimeSeries"), day)?;
    if all.is_empty() {
        (day, all) = (own_day, series_on(root.all("TimeSeries"), own_day)?);
    }
    of_series(all, Wanted { day, market })
}

pub fn read_all(root: Node) -> Result<Vec<PricedDay>, Message> {
    if Content::of(root)? != Content::Prices {
        return Err(msg!("prices-are-capacities"));
    }
    let mut nodes: BTreeMap<(DeliveryDay, Market), Vec<Node>> = BTreeMap::new();
    for node in root.all("TimeSeries") {
        let (market, _) = auction(node)?;
        for day in days(node, MOST_DAYS)? {
            nodes.entry((day, market)).or_default().push(node);
        }
    }
    let priced = |((day, market), nodes): ((DeliveryDay, Market), Vec<Node>)| {
        let wanted = Wanted { day, market };
        (wanted, series_on(nodes, day).and_then(|all| of_series(all, wanted)))
    };
    Ok(nodes.into_iter().map(priced).collect())
}

fn of_series(mut all: Vec<Series>, Wanted { day, market }: Wanted) -> Result<PublishedPrices, Message> {
    prefer(&mut all, |series| series.zone == eic::ROMANIA);
    prefer(&mut all, |series| series.market.shares_gate_with(market));
    let (zone, market, sequence) = all
        .iter()
        .map(|series| (series.zone, series.market, series.sequence))
        .min()
        .ok_or_else(|| msg!("prices-none"))?;
    if all.iter().any(|series| series.zone != zone) {
        return Err(msg!("prices-several-zones"));
    }
    let mut notes = Vec::new();
    if zone != eic::ROMANIA {
        notes.push(msg!("prices-other-zone", zone = zone));
    }
    if all.extract_if(.., |series| (series.market, series.sequence) != (market, sequence)).count() > 0 {
        notes.push(msg!("prices-first-series", sequence = sequence));
    }
    let (minutes, prices) = merge(&all, market, day)?;
    Ok(PublishedPrices {
        currency: currency(&all)?,
        market: Some(market),
        notes,
        ..PublishedPrices::new(day, minutes, prices)
    })
}

/// Returns a series' auction and its sequence.
fn auction(node: Node) -> Result<(Market, u32), Message> {
    let sequence = node.optional("classificationSequence_AttributeInstanceComponent.position");
    let sequence = sequence.map(Node::position).transpose()?.unwrap_or(1);
    let is_intraday =
        node.optional("contract_MarketAgreement.type").is_some_and(|kind| kind.text() == INTRADAY);
    let session = Exchange::Opcom.intraday_auctions().take(sequence as usize).last();
    Ok((session.filter(|_| is_intraday).unwrap_or(Market::OpcomDayAhead), sequence))
}

fn series_on<'a>(
    nodes: impl IntoIterator<Item = Node<'a>>,
    day: DeliveryDay,
) -> Result<Vec<Series<'a>>, Message> {
    let mut all = Vec::new();
    for node in nodes {
        let (market, sequence) = auction(node)?;
        let periods = periods(node, day, "price.amount")?;
        if !periods.is_empty() {
            all.push(Series { node, zone: node.one("in_Domain.mRID")?.text(), market, sequence, periods });
        }
    }
    Ok(all)
}

/// Keeps only the series that fit, or all of them if none does.
fn prefer(all: &mut Vec<Series>, fits: impl Fn(&Series) -> bool) {
    if all.iter().any(&fits) {
        all.retain(fits);
    }
}

/// Merges the series into a price for each quarter-hour. Where resolutions overlap, the finest that the
/// market traded on that day counts.
fn merge(
    all: &[Series],
    market: Market,
    day: DeliveryDay,
) -> Result<(Resolution, Vec<Option<Decimal>>), Message> {
    let traded =
        Limits::on(market, Some(day), &[]).resolutions().first().map_or(1, |finest| finest.quarters());
    let mut periods: Vec<&Period> = all.iter().flat_map(|series| &series.periods).collect();
    periods.sort_by_key(|period| (period.quarters < traded, period.quarters));
    let mut merged: Vec<Option<(u32, Decimal)>> = vec![None; day.whole().end as usize];
    for period in periods {
        for ((known, price), quarter) in merged.iter_mut().zip(&period.values).zip(0..) {
            let Some(price) = *price else { continue };
            let (length, first) = *known.get_or_insert((period.quarters, price));
            if length == period.quarters && first != price {
                return Err(msg!("prices-repeated", interval = quarter / length + 1));
            }
        }
    }
    let longest = merged.iter().flatten().map(|&(length, _)| length).max().unwrap_or(1);
    let minutes = Resolution::from_minutes(longest.saturating_mul(15))
        .ok_or_else(|| msg!("prices-mixed-resolution"))?;
    Ok((minutes, merged.into_iter().map(|known| known.map(|(_, price)| price)).collect()))
}

fn currency(all: &[Series]) -> Result<Option<OrderCurrency>, Message> {
    let mut units = all.iter().filter_map(|series| series.node.optional("price_Measure_Unit.name"));
    if let Some(unit) = units.find(|unit| !unit.text().eq_ignore_ascii_case("MWH")) {
        return Err(msg!("prices-other-unit", unit = unit.text()));
    }
    let mut names: Vec<&str> =
        all.iter().filter_map(|series| Some(series.node.optional("currency_Unit.name")?.text())).collect();
    names.dedup();
    let known = OrderCurrency::ALL.into_iter().find(|currency| names == [currency.name()]);
    if known.is_some() || names.is_empty() {
        Ok(known)
    } else {
        Err(msg!("prices-other-currency", currency = names))
    }
}
