//! Seeded auctions against enumeration with another solver, and against themselves.
//!
//! `LICITA_SEEDS=first..end` runs other seeds than the usual ones.
#![cfg(test)]

mod convex;
mod hard;
mod oracle;
mod settlement;

use std::ops::{ControlFlow, Range};
use std::panic::{self, AssertUnwindSafe};

use fastrand::Rng;
use licita_books::{SIZES, awkward};
use licita_findings::{Catalogue, Language};
use licita_market::{Power, Side};
use licita_protocol::auction::{
    AuctionResult, BlockStatus, ClearingStatus, CurvePoint, Forced, PriceCause, PriceMark,
};
use licita_scenario::scenario::Scenario;
use licita_simulate::auction::{Auction, read_scenario, write_result, write_scenario};

use crate::oracle::{Oracle, flat, float};

fn for_seeds(usual: Range<u64>, test: impl Fn(u64)) {
    let asked = std::env::var("LICITA_SEEDS").ok();
    let asked = asked.as_ref().and_then(|text| text.split_once(".."));
    let seeds = asked.map_or(usual, |(first, end)| first.parse().unwrap()..end.parse().unwrap());
    let failed: Vec<_> = seeds
        .filter(|&seed| panic::catch_unwind(AssertUnwindSafe(|| test(seed))).is_err())
        .take(10)
        .collect();
    assert!(failed.is_empty(), "these seeds fail: {failed:?}");
}

/// Every result has passed the verifier, so it is valid.
fn clear(scenario: &Scenario) -> (Auction, AuctionResult) {
    let auction = Auction::new(scenario).unwrap();
    let result = auction.clear(|_| ControlFlow::Continue(())).unwrap_or_else(|problems| {
        let said: Vec<_> =
            problems.iter().map(|problem| Catalogue::new(Language::English).say(problem)).collect();
        panic!("{said:?}\n{}", write_scenario(scenario))
    });
    assert_eq!(result.status, ClearingStatus::Optimal);
    (auction, result)
}

fn is_clipped(result: &AuctionResult, scenario: &Scenario) -> bool {
    let range = float(scenario.price_range.low) - 1e-6..=float(scenario.price_range.high) + 1e-6;
    flat(&result.certificate.prices).iter().any(|price| !range.contains(price))
}

/// No choice with more welfare has prices. `is_candidate` may skip those that cannot have more.
fn assert_optimal(oracle: &Oracle, result: &AuctionResult, is_candidate: impl Fn(&[bool]) -> bool) {
    let ours = float(result.welfare);
    let theirs = oracle.welfare(&result.certificate.accepted).unwrap();
    assert!((ours - theirs).abs() < 0.006, "the welfare is {theirs}, not {ours}");
    for choice in oracle.choices().filter(|choice| is_candidate(choice)) {
        let Some(welfare) = oracle.welfare(&choice).filter(|&welfare| welfare > theirs + 0.01) else {
            continue;
        };
        let excess = oracle.least_total_surplus(&choice).map_or(f64::INFINITY, |surplus| surplus - welfare);
        assert!(excess > 1e-5, "{choice:?} is valid within {excess} and yields {welfare}, not {ours}");
    }
}

#[test]
fn no_choice_of_blocks_is_better() {
    for_seeds(0..3_000, |seed| {
        let (auction, result) = clear(&awkward(seed, 6));
        assert_optimal(&Oracle::new(auction.book()), &result, |_| true);
    });
}

#[test]
fn no_choice_of_many_blocks_is_better() {
    for_seeds(10_000..10_600, |seed| {
        let (auction, result) = clear(&awkward(seed, 13));
        let oracle = Oracle::new(auction.book());
        assert_optimal(&oracle, &result, could_gain(&oracle, &result));
    });
}

/// Welfare is concave, so a choice gains at most what its blocks would at the supporting prices.
fn could_gain(oracle: &Oracle, result: &AuctionResult) -> impl Fn(&[bool]) -> bool + use<> {
    let prices = flat(&result.certificate.prices);
    let gains: Vec<_> = (0..result.blocks.len()).map(|block| oracle.block_surplus(block, &prices)).collect();
    let gain = move |choice: &[bool]| {
        gains.iter().zip(choice).map(|(gain, &is_in)| gain * f64::from(is_in)).sum::<f64>()
    };
    let ours = gain(&result.certificate.accepted);
    move |choice| gain(choice) > ours
}

#[test]
fn prices_are_nearest_to_the_middles() {
    for_seeds(20_000..24_000, |seed| {
        let scenario = awkward(seed, 5);
        let (auction, result) = clear(&scenario);
        if !is_clipped(&result, &scenario) {
            let exports = flow_based_exports(&auction, &result);
            let load = |constraint: &licita_market::book::Constraint| {
                constraint
                    .factors
                    .iter()
                    .map(|&(zone, factor)| float(exports[zone][constraint.interval].times(factor)))
                    .sum()
            };
            let loads: Vec<_> = auction.book().constraints.iter().map(load).collect();
            let expected = Oracle::new(auction.book()).central_prices(&result.certificate, &loads);
            let found = flat(&result.certificate.prices);
            assert!(
                found.iter().zip(&expected).all(|(found, expected)| (found - expected).abs() < 0.004),
                "{found:?} {expected:?}"
            );
        }
    });
}

fn flow_based_exports(auction: &Auction, result: &AuctionResult) -> Vec<Vec<Power>> {
    let (book, certificate) = (auction.book(), &result.certificate);
    let mut exports = vec![vec![Power::ZERO; book.intervals]; book.zones.len()];
    let mut add = |zone: usize, interval: usize, side, volume: Power| {
        exports[zone][interval] += if side == Side::Sell { volume } else { -volume }
    };
    for interval in 0..book.intervals {
        for (curve, &volume) in book
            .curves
            .iter()
            .zip(&certificate.curves)
            .filter(|(curve, _)| curve.intervals.contains(&interval))
        {
            add(curve.zone, interval, curve.side, volume);
        }
        for (block, _) in
            book.blocks.iter().zip(&certificate.accepted).filter(|&(_, &is_accepted)| is_accepted)
        {
            add(block.zone, interval, block.side, block.volume_in(interval));
        }
        for (line, flows) in book.lines.iter().zip(&certificate.flows) {
            add(line.from, interval, Side::Buy, flows[interval]);
            add(line.to, interval, Side::Sell, flows[interval]);
        }
    }
    exports
}

#[test]
fn the_most_volume_is_sold() {
    for_seeds(30_000..34_000, |seed| {
        let (auction, result) = clear(&awkward(seed, 3));
        let (book, oracle) = (auction.book(), Oracle::new(auction.book()));
        // On a slope that flat, the certificate's prices do not tell the volume.
        if !oracle.has_tiny_price_gaps() {
            let sells = book
                .curves
                .iter()
                .zip(&result.certificate.curves)
                .filter(|(curve, _)| curve.side == Side::Sell);
            let sold: f64 =
                sells.map(|(curve, &volume)| float(book.energy(volume)) * curve.intervals.len() as f64).sum();
            let most = oracle.most_sold(&result.certificate);
            assert!((sold - most).abs() < 1e-3, "{sold} MWh is sold, not {most}");
        }
    });
}

fn shuffle(scenario: &mut Scenario, random: &mut Rng) {
    random.shuffle(&mut scenario.zones);
    random.shuffle(&mut scenario.lines);
    random.shuffle(&mut scenario.curves);
    random.shuffle(&mut scenario.blocks);
    for curve in scenario.curves.iter_mut().filter(|curve| !curve.offer.is_sloped()) {
        random.shuffle(curve.offer.pairs_mut().unwrap());
    }
    if let Some(region) = &mut scenario.flow_based {
        random.shuffle(&mut region.zones);
        random.shuffle(&mut region.constraints);
        region.constraints.iter_mut().for_each(|constraint| random.shuffle(&mut constraint.ptdf));
    }
}

#[test]
fn shuffling_the_input_changes_no_byte_of_the_result() {
    for_seeds(40_000..43_000, |seed| {
        let mut scenario = if seed % 100 == 0 { SIZES[0].scenario(seed) } else { awkward(seed, 10) };
        let expected = write_result(&clear(&scenario).1);
        shuffle(&mut scenario, &mut Rng::with_seed(seed));
        assert_eq!(write_result(&clear(&scenario).1), expected);
    });
}

/// Other names send the search another way, through trees too large to enumerate.
#[test]
fn renaming_the_blocks_changes_no_welfare() {
    for_seeds(50_000..50_400, |seed| {
        let mut scenario = match seed % 100 {
            size @ 0..4 if seed < 50_100 => SIZES[size as usize].scenario(seed),
            _ => awkward(seed, 22),
        };
        let expected = clear(&scenario).1.welfare;
        let backwards = |id: &mut String| *id = id.chars().rev().collect();
        for block in &mut scenario.blocks {
            backwards(&mut block.offer.id);
            block.offer.block_mut().unwrap().parent.iter_mut().for_each(backwards);
        }
        assert!(float((clear(&scenario).1.welfare - expected).abs()) < 0.011);
    });
}

#[test]
fn files_read_back_and_verify() {
    for_seeds(60_000..61_000, |seed| {
        let mut scenario = awkward(seed, 6);
        scenario
            .flow_based
            .iter_mut()
            .flat_map(|region| &mut region.constraints)
            .for_each(|constraint| constraint.ptdf.sort());
        assert_eq!(read_scenario(write_scenario(&scenario).as_bytes()).unwrap(), scenario);
        let (auction, result) = clear(&scenario);
        assert_eq!(auction.verify(write_result(&result).as_bytes()), Ok(Vec::new()));
    });
}

#[test]
fn a_search_stopped_at_any_point_is_valid_and_bounds_the_optimum() {
    for_seeds(70_000..70_300, |seed| {
        let (auction, optimum) =
            clear(&if seed % 30 == 0 { SIZES[0].scenario(seed) } else { awkward(seed, 20) });
        let mut last_welfare = None;
        for patience in [0, 1, 2, 5, 12, 40] {
            let mut calls = 0..patience;
            let result = auction
                .clear(|_| calls.next().map_or(ControlFlow::Break(()), |_| ControlFlow::Continue(())))
                .unwrap();
            assert!(
                float(result.welfare - optimum.welfare) < 0.011
                    && float(optimum.welfare - result.bound) < 0.011
            );
            assert!(
                last_welfare.replace(result.welfare).is_none_or(|last| float(last - result.welfare) < 0.011)
            );
        }
    });
}

#[test]
fn every_price_is_explained_and_charted() {
    for_seeds(80_000..81_000, |seed| {
        let scenario = awkward(seed, 5);
        let (auction, result) = clear(&scenario);
        for zone in &result.zones {
            for (interval, figures) in (1..).zip(&zone.intervals) {
                let explanation = auction.explain_price(&result, &zone.zone, interval).unwrap();
                let price = figures.price.map(|quote| quote.eur);
                match explanation.causes[0] {
                    PriceCause::MarginalOrder { limit, intervals: 1, .. } => {
                        assert!(float((limit - price.unwrap()).abs()) < 0.011)
                    }
                    PriceCause::OpenRange { middle, is_at_middle: true, .. } => {
                        assert_eq!(Some(middle), price)
                    }
                    PriceCause::OpenRange { low, high, .. } => {
                        assert!((Some(low)..=Some(high)).contains(&price))
                    }
                    PriceCause::NoTrades => assert_eq!(figures.mark, Some(PriceMark::None)),
                    PriceCause::Declared { .. } => assert_eq!(figures.mark, Some(PriceMark::Declared)),
                    PriceCause::Clipped { .. } => assert_eq!(figures.mark, Some(PriceMark::Clipped)),
                    PriceCause::MarginalOrder { .. } | PriceCause::SystemPrice { .. } => {}
                    ref cause => assert!(
                        explanation
                            .causes
                            .iter()
                            .any(|cause| matches!(cause, PriceCause::SystemPrice { .. })),
                        "{cause:?}"
                    ),
                }
                let chart = auction.chart(&result, &zone.zone, interval).unwrap();
                if let (Some(price), None) = (chart.price, figures.mark) {
                    let crossing = CurvePoint { volume: chart.volume, price };
                    assert!(
                        passes_through(&chart.supply.points, crossing)
                            && passes_through(&chart.demand.points, crossing),
                        "{chart:?}"
                    );
                }
            }
        }
    });
}

/// Within the rounding of the price.
fn passes_through(points: &[CurvePoint], target: CurvePoint) -> bool {
    let offset = |point: CurvePoint| {
        [float(point.volume - target.volume) / 1e-5, float(point.price - target.price) / 0.00501]
    };
    points.windows(2).any(|pair| {
        let (from, to) = (offset(pair[0]), offset(pair[1]));
        // The shares of the piece that lie within one unit of the target, along each axis.
        let near = |axis: usize| match to[axis] - from[axis] {
            0.0 if from[axis].abs() <= 1.0 => (0.0, 1.0),
            0.0 => (1.0, 0.0),
            length => {
                ((-from[axis] / length) - 1.0 / length.abs(), (-from[axis] / length) + 1.0 / length.abs())
            }
        };
        near(0).0.max(near(1).0).max(0.0) <= near(0).1.min(near(1).1).min(1.0)
    })
}

#[test]
fn forcing_a_block_in_never_beats_the_optimum_without_a_loser() {
    for_seeds(90_000..91_500, |seed| {
        let (auction, result) = clear(&awkward(seed, 6));
        for block in &result.blocks {
            let explanation = auction.explain_block(&result, &block.id).unwrap();
            assert_eq!(explanation.forced.is_some(), block.status != BlockStatus::Accepted);
            if let Some(Forced::Cleared(forced)) = explanation.forced {
                let is_moved = |id: &String| {
                    forced.brought_in.contains(id) || forced.pushed_out.contains(id) || *id == block.id
                };
                let choice: Vec<_> = result
                    .blocks
                    .iter()
                    .map(|other| (other.status == BlockStatus::Accepted) != is_moved(&other.id))
                    .collect();
                let welfare = Oracle::new(auction.book()).welfare(&choice).unwrap();
                assert!(
                    (welfare - float(forced.welfare)).abs() < 0.006,
                    "{} yields {welfare}: {forced:?}",
                    block.id
                );
                assert!(!forced.losers.is_empty() || float(forced.welfare_change) < 0.011);
            }
        }
    });
}

/// Each of these once broke the solver.
#[test]
fn the_worst_slopes_found_so_far_clear() {
    for (seed, most_blocks) in [(236, 6), (60_412, 6), (80_971, 5), (91_458, 6), (1_053_344, 10)] {
        let (auction, result) = clear(&awkward(seed, most_blocks));
        assert_optimal(&Oracle::new(auction.book()), &result, |_| true);
    }
}
