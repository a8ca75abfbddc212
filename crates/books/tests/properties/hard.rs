//! Nearly parallel limits, identical orders, condensed searches, and the price at which a block turns.

use std::ops::ControlFlow;

use fastrand::Rng;
use licita_books::{HARD_DAYS, awkward, edit_block};
use licita_clearing::{Condensing, clear_with};
use licita_market::{Decimal, Power, Price, Side};
use licita_protocol::auction::{BlockStatus, ClearingStatus};
use licita_scenario::scenario::{Constraint, FlowBased, Scenario};
use licita_simulate::auction::{Auction, find_acceptance};

use crate::oracle::{Oracle, float};
use crate::{assert_optimal, clear, for_seeds};

/// Gives a book limits in bundles, whose factors differ by 10^−`digits`. With `has_wedges`, a bundle limits both
/// directions, and may leave its load only a sliver.
fn with_parallel_limits(seed: u64, digits: u32, has_wedges: bool) -> Scenario {
    let mut books = (0..).map(|more| awkward(seed + 1_000_000 * more, 3));
    let (mut scenario, mut random) = (books.find(|book| book.zones.len() > 2).unwrap(), Rng::with_seed(seed));
    let (zones, mut constraints) = (scenario.zones.clone(), Vec::new());
    for element in 0..random.u32(1..=4) {
        let factors: Vec<_> = zones.iter().map(|_| Decimal::new(random.i64(-3_000..=3_000), 4)).collect();
        let margin = Power::whole(random.i32(0..12));
        for outage in 0..random.u32(2..=4) {
            let sign = Decimal::from(if has_wedges && random.bool() { -1 } else { 1 });
            let nudged =
                factors.iter().map(|factor| sign * factor + Decimal::new(random.i64(-1..=1), digits));
            constraints.push(Constraint {
                name: format!("element {element}, outage {outage}"),
                ptdf: zones.iter().cloned().zip(nudged).collect(),
                ram: if random.u32(..3) == 0 { Power::ZERO } else { margin },
                interval: None,
            });
        }
    }
    scenario.flow_based = Some(FlowBased { zones, constraints });
    scenario
}

#[test]
fn nearly_parallel_limits_always_have_an_outcome() {
    for_seeds(100_000..102_800, |seed| {
        drop(clear(&with_parallel_limits(seed, 3 + (seed % 7) as u32, false)))
    });
    for_seeds(103_000..103_900, |seed| drop(clear(&with_parallel_limits(seed, 3 + (seed % 3) as u32, true))));
}

#[test]
fn a_whole_day_of_nearly_parallel_limits_has_an_outcome() {
    for_seeds(0..21, |seed| {
        let mut day = HARD_DAYS[4];
        day.plants = 0;
        let (mut scenario, mut random) = (day.scenario(seed), Rng::with_seed(seed));
        let limits = &mut scenario.flow_based.as_mut().unwrap().constraints;
        limits.retain(|limit| limit.name.ends_with("outage 1"));
        for mut twin in limits.clone().into_iter().step_by(2) {
            twin.name.push_str(" again");
            twin.ram = if random.bool() { Power::ZERO } else { twin.ram };
            for (_, factor) in &mut twin.ptdf {
                *factor += Decimal::new(random.i64(-1..=1), 3 + (seed % 7) as u32);
            }
            limits.push(twin);
        }
        clear(&scenario);
    });
}

#[test]
fn copies_of_groups_spreads_and_families_lose_no_choice() {
    for_seeds(110_000..110_900, |seed| {
        let mut scenario = awkward(seed, 4);
        let (originals, copies) = (scenario.blocks.clone(), if scenario.blocks.len() > 3 { 1 } else { 2 });
        for copy in 0..copies {
            let rename = |name: &Option<String>| name.as_ref().map(|name| format!("{name} copy {copy}"));
            for mut order in originals.clone() {
                order.offer.id = format!("{} copy {copy}", order.id());
                edit_block(scenario.add(order), |block| {
                    for name in [&mut block.parent, &mut block.group, &mut block.spread] {
                        *name = rename(name);
                    }
                });
            }
        }
        let (auction, result) = clear(&scenario);
        let oracle = Oracle::new(auction.book());
        assert_optimal(&oracle, &result, crate::could_gain(&oracle, &result));
    });
}

#[test]
fn of_two_identical_parents_each_may_be_saved_by_another_child() {
    // Each child fills its hour, and no parent survives without one. Both children under one parent is a worse outcome.
    let text = r#"{"version": 1, "minutes": 60, "intervals": 3, "price_range": [-500, 4000], "zones": ["RO"], "curves": [
        {"id": "d1", "zone": "RO", "side": "buy", "interval": 1, "steps": [[100, 18], [40, 10]]},
        {"id": "d2", "zone": "RO", "side": "buy", "interval": 2, "steps": [[50, 15]]},
        {"id": "d3", "zone": "RO", "side": "buy", "interval": 3, "steps": [[50, 15]]}], "blocks": [
        {"id": "p", "zone": "RO", "side": "sell", "price": 60, "start": 1, "volumes": [10]},
        {"id": "p2", "zone": "RO", "side": "sell", "price": 10, "start": 2, "volumes": [10], "parent": "p"},
        {"id": "p3", "zone": "RO", "side": "sell", "price": 10, "start": 3, "volumes": [10], "parent": "p"},
        {"id": "q", "zone": "RO", "side": "sell", "price": 60, "start": 1, "volumes": [10]},
        {"id": "q2", "zone": "RO", "side": "sell", "price": 10, "start": 2, "volumes": [10], "parent": "q"},
        {"id": "q3", "zone": "RO", "side": "sell", "price": 10, "start": 3, "volumes": [10], "parent": "q"}]}"#;
    let (_, result) = clear(&licita_simulate::auction::read_scenario(text.as_bytes()).unwrap());
    let accepted = result.blocks.iter().filter(|block| block.status == BlockStatus::Accepted);
    assert_eq!(accepted.map(|block| block.id.as_str()).collect::<Vec<_>>(), ["p", "p2", "q", "q3"]);
}

#[test]
fn many_identical_orders_take_few_nodes() {
    for day in &HARD_DAYS[6..] {
        let mut nodes = 0;
        let result = Auction::new(&day.scenario(1)).unwrap().clear(|running| {
            nodes = running.progress().nodes;
            if nodes < 500 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        assert_eq!(result.unwrap().status, ClearingStatus::Optimal, "{}", day.name);
    }
}

/// Returns whether the two searches took different ways.
fn assert_condensing_changes_no_welfare(scenario: &Scenario) -> bool {
    let auction = Auction::new(scenario).unwrap();
    let [plain, condensed] = [Condensing::Never, Condensing::AtOnce].map(|condensing| {
        let mut nodes = 0;
        let outcome = clear_with(auction.book(), condensing, &mut |progress| {
            nodes = progress.nodes();
            ControlFlow::Continue(())
        });
        let outcome = outcome.unwrap();
        assert_eq!(outcome.status, ClearingStatus::Optimal);
        (float(outcome.welfare), nodes)
    });
    assert!((plain.0 - condensed.0).abs() < 0.011, "{plain:?} {condensed:?}");
    plain.1 != condensed.1
}

#[test]
fn a_condensed_search_finds_the_same_welfare() {
    let different_ways = std::sync::atomic::AtomicU32::new(0);
    for_seeds(120_000..120_480, |seed| {
        let mut day = HARD_DAYS[[0, 1, 2, 3, 3, 3, 4, 5][(seed % 8) as usize]];
        (day.hours, day.plants) =
            (4 + (seed / 8 % 5) as u32, day.plants.min(if seed % 8 == 7 { 8 } else { 24 }));
        let mut scenario = day.scenario(seed);
        if seed % 3 == 0 {
            // Round volumes often meet a jump exactly.
            let round = |volume: &mut Power| {
                *volume = Power::new((volume.value() / Decimal::TEN).ceil() * Decimal::TEN)
            };
            for order in scenario.orders_mut() {
                edit_block(order, |block| block.slices.iter_mut().for_each(|slice| round(&mut slice.1)));
                order.offer.pairs_mut().into_iter().flatten().for_each(|pair| round(&mut pair.1));
            }
        }
        let is_different = assert_condensing_changes_no_welfare(&scenario);
        different_ways.fetch_add(is_different.into(), std::sync::atomic::Ordering::Relaxed);
    });
    assert!(different_ways.into_inner() > 120);
    for_seeds(130_000..132_000, |seed| _ = assert_condensing_changes_no_welfare(&awkward(seed, 12)));
}

#[test]
fn a_block_turns_at_the_price_that_is_found() {
    for_seeds(140_000..140_250, |seed| {
        let scenario = awkward(seed, 6);
        let Some(block) = scenario.blocks.first() else { return };
        let result = clear(&scenario).1;
        let found = find_acceptance(&scenario, &result, block.id(), |_| ControlFlow::Continue(())).unwrap();
        let is_accepted_at = |price: Decimal| {
            let mut changed = scenario.clone();
            edit_block(&mut changed.blocks[0], |block| block.price = Price::new(price));
            clear(&changed).1.blocks[0].status == BlockStatus::Accepted
        };
        let (mut ends, mut cent) =
            (scenario.price_ends(block.currency).map(Price::value), Decimal::new(1, 2));
        if block.offer.side == Side::Buy {
            ends.reverse();
            cent = -cent;
        }
        assert!(found.is_proved());
        assert!(
            found.accepted_at.is_none_or(is_accepted_at) && !found.rejected_at.is_some_and(is_accepted_at)
        );
        match (found.accepted_at, found.rejected_at) {
            (Some(accepted), Some(rejected)) => assert_eq!(rejected - accepted, cent),
            (accepted, rejected) => assert!(accepted == Some(ends[1]) || rejected == Some(ends[0])),
        }
    });
}

#[test]
fn a_stopped_search_for_the_price_says_how_far_it_came() {
    let scenario = HARD_DAYS[6].scenario(1);
    let result = clear(&scenario).1;
    let watch = |known: &licita_protocol::acceptance::Acceptance| match known.rejected_at {
        Some(_) => ControlFlow::Break(()),
        None => ControlFlow::Continue(()),
    };
    let found = find_acceptance(&scenario, &result, "block 2", watch).unwrap();
    assert!(found.is_accepted && !found.is_proved() && found.accepted_at < found.rejected_at);
    assert_eq!(found.sentences()[0].key, "acceptance-between");
}
