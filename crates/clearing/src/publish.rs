//! The published outcome: the certificate rounded and marked by the exchange's rules, in exact arithmetic.

use std::collections::{BTreeMap, BTreeSet};

use licita_market::book::{
    AuctionKind, BlockStatus, Certificate, ClearingStatus, OrderBook, Outcome, PriceMark,
};
use licita_market::{Decimal, Eur, Money, Power, Price, Side};

use crate::accounts;

/// Less than this in a certificate is the solver's rounding, not a trade.
pub const NO_TRADE: Power = Power::scaled(1, 6);
/// A certificate's price is clipped if it is further than this outside the range.
const NO_EXCESS: Price<Eur> = Price::scaled(1, 7);

/// Builds the published outcome from a certificate, which must fit the book.
///
/// Without a `bound`, the outcome is marked as optimal.
pub fn publish(book: &OrderBook, certificate: Certificate, bound: Option<Money<Eur>>) -> Outcome {
    let traded = accounts::traded(book, &certificate.curves, &certificate.accepted);
    let (prices, marks) = publish_prices(book, &certificate, &traded);
    let welfare = accounts::welfare(book, &certificate).rounded();
    let net_position = |traded: &accounts::Traded| traded.net().rounded();
    Outcome {
        status: if bound.is_some() { ClearingStatus::BestFound } else { ClearingStatus::Optimal },
        welfare,
        bound: bound.map_or(welfare, |bound| bound.rounded().max(welfare)),
        blocks: statuses(book, &certificate.accepted, &prices),
        prices,
        marks,
        net_positions: traded.iter().map(|row| row.iter().map(net_position).collect()).collect(),
        flows: certificate.flows.iter().map(|row| row.iter().map(|flow| flow.rounded()).collect()).collect(),
        curves: round_by_largest_remainder(book, &certificate.curves),
        certificate,
    }
}

type Grid<T> = Vec<Vec<Option<T>>>;

fn publish_prices(
    book: &OrderBook,
    certificate: &Certificate,
    traded: &[Vec<accounts::Traded>],
) -> (Grid<Price<Eur>>, Grid<PriceMark>) {
    let publish = |zone: usize, interval: usize| {
        let (price, traded) = (certificate.prices[zone][interval], traded[zone][interval]);
        let is_idle = traded.sold < NO_TRADE && traded.bought < NO_TRADE;
        if is_idle && book.kind == AuctionKind::Intraday {
            return (None, Some(PriceMark::None));
        }
        let declared = if is_idle { Declaration::new(book, zone, interval) } else { None };
        let mark = match declared {
            Some(_) => Some(PriceMark::Declared),
            None => ((book.price_range.clip(price) - price).abs() > NO_EXCESS).then_some(PriceMark::Clipped),
        };
        let price = declared.map_or(price, |declared| declared.price());
        (Some(book.price_range.clip(price).rounded()), mark)
    };
    let row = |zone| (0..book.intervals).map(|interval| publish(zone, interval)).unzip();
    (0..book.zones.len()).map(row).unzip()
}

/// The two figures whose mean is the declared price (OPCOM's day-ahead procedure, 6.11.5 and Annex 3).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Declaration {
    /// The highest buy offer, or else the low threshold.
    pub buy: Price<Eur>,
    /// The lowest sell offer, or else the high threshold.
    pub sell: Price<Eur>,
    pub has_buyers: bool,
    pub has_sellers: bool,
}

impl Declaration {
    /// Finds the two figures for a zone without trades.
    ///
    /// Returns `None` if the book has no thresholds, or if the zone has capacity to or from another.
    pub fn new(book: &OrderBook, zone: usize, interval: usize) -> Option<Self> {
        let thresholds = book.thresholds?;
        let mut lines = book.lines.iter().filter(|line| line.from == zone || line.to == zone);
        let is_meshed = book.flow_based_zones.len() > 1 && book.flow_based_zones.contains(&zone);
        if is_meshed || lines.any(|line| line.capacity[interval].is_positive()) {
            return None;
        }
        let best_prices = |side| {
            let curves =
                book.curves.iter().filter(move |curve| curve.covers(zone, interval) && curve.side == side);
            curves.filter_map(|curve| Some(curve.segments.first()?.first))
        };
        let (buy, sell) = (best_prices(Side::Buy).max(), best_prices(Side::Sell).min());
        Some(Self {
            buy: buy.unwrap_or(thresholds.low),
            sell: sell.unwrap_or(thresholds.high),
            has_buyers: buy.is_some(),
            has_sellers: sell.is_some(),
        })
    }

    pub fn price(self) -> Price<Eur> {
        (self.buy + self.sell).times(Decimal::new(5, 1))
    }
}

/// Rounds so that the curves of each zone, span and side sum to their rounded total. Ties go by id.
fn round_by_largest_remainder(book: &OrderBook, volumes: &[Power]) -> Vec<Power> {
    const TICK: Power = Power::scaled(1, 1);
    let mut pools = BTreeMap::<_, Vec<usize>>::new();
    for (index, curve) in book.curves.iter().enumerate() {
        pools
            .entry((curve.zone, curve.intervals.start, curve.intervals.end, curve.side))
            .or_default()
            .push(index);
    }
    let mut rounded: Vec<_> =
        volumes.iter().map(|volume| Power::new(volume.value().trunc_with_scale(1))).collect();
    for mut pool in pools.into_values() {
        let remainder = |index: usize| volumes[index] - rounded[index];
        let mut missing = pool.iter().map(|&index| remainder(index)).sum::<Power>().rounded();
        pool.sort_by_key(|&index| (-remainder(index), &book.curves[index].id));
        for index in pool {
            if missing.is_positive() {
                rounded[index] += TICK;
                missing = missing - TICK;
            }
        }
    }
    rounded
}

fn statuses(book: &OrderBook, accepted: &[bool], prices: &Grid<Price<Eur>>) -> Vec<BlockStatus> {
    let taken = book.blocks.iter().zip(accepted).filter(|&(_, &is_accepted)| is_accepted);
    let decided_groups: BTreeSet<_> = taken.filter_map(|(block, _)| block.group.as_ref()).collect();
    let status = |index: usize| {
        let block = &book.blocks[index];
        let is_open = block.parent.is_none_or(|parent| accepted[parent])
            && block.group.as_ref().is_none_or(|group| !decided_groups.contains(group));
        let is_in_the_money = || {
            let legs = [Some(index), block.partner].into_iter().flatten();
            let surplus: Option<Money<Eur>> =
                legs.map(|leg| accounts::block_surplus(book, leg, prices)).sum();
            surplus.is_some_and(Money::is_positive)
        };
        match accepted[index] {
            true => BlockStatus::Accepted,
            false if is_open && is_in_the_money() => BlockStatus::ParadoxicallyRejected,
            false => BlockStatus::Rejected,
        }
    };
    (0..book.blocks.len()).map(status).collect()
}
