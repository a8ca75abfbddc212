//! Turns an outcome into a result, with the names of zones and orders and every derived figure.

use std::ops::Range;

use licita_clearing::accounts::{self, Traded};
use licita_market::book::{Curve, OrderBook, Outcome};
use licita_market::{Energy, Eur, Money, Power, Price, Resolution};
use licita_protocol::auction::{
    AuctionResult, BlockResult, ConstraintResult, CurveResult, FlowResult, IntervalResult, Quote,
    WelfareSplit, ZoneResult,
};

use super::Auction;
use crate::mean;

/// Unrounded prices that differ by less than this are equal.
const NO_SPREAD: Price<Eur> = Price::scaled(1, 6);

pub(super) fn report(auction: &Auction, outcome: Outcome) -> AuctionResult {
    let (book, children) = (&auction.book, auction.book.children());
    let traded = accounts::traded(book, &outcome.curves, &outcome.certificate.accepted);
    let unrounded = accounts::traded(book, &outcome.certificate.curves, &outcome.certificate.accepted);
    let accounts::Split { buyers, sellers, congestion_rent } = accounts::split(book, &outcome);
    let curve = |(curve, &volume): (&Curve, _)| CurveResult { id: curve.id.clone(), volume };
    AuctionResult {
        status: outcome.status,
        welfare: outcome.welfare,
        bound: outcome.bound,
        split: WelfareSplit { buyers, sellers, congestion_rent },
        traded: book.energy(unrounded.iter().flatten().map(|traded| traded.sold).sum()).rounded(),
        zones: (0..book.zones.len()).map(|index| zone(auction, &outcome, index, &traded[index])).collect(),
        flows: (0..book.lines.len()).map(|line| flow(book, &outcome, line)).collect(),
        constraints: constraints(book, &outcome),
        curves: book.curves.iter().zip(&outcome.curves).map(curve).collect(),
        blocks: (0..book.blocks.len()).map(|index| block(book, &outcome, &children, index)).collect(),
        certificate: outcome.certificate,
    }
}

fn zone(auction: &Auction, outcome: &Outcome, zone: usize, traded: &[Traded]) -> ZoneResult {
    let book = &auction.book;
    let quote = |eur| Quote { eur, ron: auction.rate.map(|rate| rate.published_in_ron(eur)) };
    let quotes: Vec<_> = outcome.prices[zone].iter().map(|price| price.map(quote)).collect();
    let interval = |interval: usize| {
        let (sold, bought) = (traded[interval].sold.rounded(), traded[interval].bought.rounded());
        let (mark, net_position) = (outcome.marks[zone][interval], outcome.net_positions[zone][interval]);
        IntervalResult {
            price: quotes[interval],
            mark,
            sold,
            bought,
            net_position,
            rounding_residual: sold - bought - net_position,
        }
    };
    let intervals: Vec<_> = (0..book.intervals).map(interval).collect();
    let means = |resolution: Resolution| {
        let width = (resolution.quarters() / book.resolution.quarters()).max(1) as usize;
        let spans = quotes.chunks_exact(width).filter(|_| width > 1);
        spans.map(|span| mean_quote(&span.iter().copied().collect::<Option<Vec<_>>>()?)).collect()
    };
    let peak = peak_intervals(auction);
    let index = |counts: &dyn Fn(usize) -> bool| {
        let counted = (0..book.intervals).filter(|&interval| counts(interval));
        mean_quote(&Vec::from_iter(counted.filter_map(|interval| quotes[interval])))
    };
    let energy = |power: fn(&IntervalResult) -> Power| -> Energy {
        book.energy(intervals.iter().map(power).sum()).rounded()
    };
    ZoneResult {
        zone: book.zones[zone].clone(),
        half_hourly: means(Resolution::Half),
        hourly: means(Resolution::Hour),
        base: index(&|_| true),
        peak: index(&|interval| peak.contains(&interval)),
        off_peak: index(&|interval| !peak.contains(&interval)),
        sold: energy(|interval| interval.sold),
        bought: energy(|interval| interval.bought),
        intervals,
    }
}

/// Returns the intervals from 08:00 to 20:00 CET. Without a date, a day of 23 or 25 hours is taken for one on
/// which the clocks change.
fn peak_intervals(auction: &Auction) -> Range<usize> {
    let quarters = auction.book.resolution.quarters() as usize;
    let start = match (auction.day, auction.book.intervals * quarters) {
        (Some(day), _) => day.peak().start as usize,
        (None, 92) => 28,
        (None, 100) => 36,
        (None, _) => 32,
    };
    start / quarters..(start + 48) / quarters
}

/// Averages the quotes. The mean in each currency is taken from the prices published in that currency.
fn mean_quote(quotes: &[Quote]) -> Option<Quote> {
    let in_ron: Option<Vec<Price>> = quotes.iter().map(|quote| quote.ron).collect();
    let eur = mean(quotes.iter().map(|quote| quote.eur))?.rounded();
    Some(Quote { eur, ron: in_ron.and_then(mean).map(Price::rounded) })
}

fn flow(book: &OrderBook, outcome: &Outcome, index: usize) -> FlowResult {
    let (line, certificate) = (&book.lines[index], &outcome.certificate);
    let is_congested = |interval: usize| {
        certificate.prices[line.to][interval] - certificate.prices[line.from][interval] > NO_SPREAD
    };
    let rent = |interval: usize| {
        let spread = outcome.prices[line.to][interval]? - outcome.prices[line.from][interval]?;
        Some(spread * book.energy(certificate.flows[index][interval]))
    };
    FlowResult {
        from: book.zones[line.from].clone(),
        to: book.zones[line.to].clone(),
        values: outcome.flows[index].clone(),
        capacities: line.capacity.clone(),
        congested: (0..book.intervals).map(is_congested).collect(),
        rent: (0..book.intervals).filter_map(rent).sum::<Money<Eur>>().rounded(),
    }
}

fn constraints(book: &OrderBook, outcome: &Outcome) -> Vec<ConstraintResult> {
    let exports = accounts::flow_based_exports(book, &outcome.certificate);
    let constraints = book.constraints.iter().zip(&outcome.certificate.shadow_prices);
    let results = constraints.map(|(constraint, shadow_price)| {
        let loads =
            constraint.factors.iter().map(|&(zone, factor)| exports[zone][constraint.interval].times(factor));
        ConstraintResult {
            name: constraint.name.clone(),
            interval: constraint.interval as u32 + 1,
            load: loads.sum::<Power>().rounded(),
            ram: constraint.ram,
            shadow_price: shadow_price.rounded(),
        }
    });
    results.collect()
}

pub(super) fn block(
    book: &OrderBook,
    outcome: &Outcome,
    children: &[Vec<usize>],
    index: usize,
) -> BlockResult {
    let block = &book.blocks[index];
    let surplus = |block| accounts::block_surplus(book, block, &outcome.prices);
    let family = accounts::family(book, children, index, &outcome.certificate.accepted);
    let intervals = || block.deliveries().map(|(interval, _)| interval as u32 + 1);
    BlockResult {
        id: block.id.clone(),
        zone: book.zones[block.zone].clone(),
        side: block.side,
        first: intervals().next().unwrap_or_default(),
        last: intervals().last().unwrap_or_default(),
        energy: accounts::block_energy(book, index),
        status: outcome.blocks[index],
        limit: block.price.rounded(),
        mean_price: accounts::block_mean_price(book, index, &outcome.prices).map(Price::rounded),
        surplus: surplus(index).map(Money::rounded),
        family_surplus: family.into_iter().map(surplus).sum::<Option<Money<Eur>>>().map(Money::rounded),
    }
}
