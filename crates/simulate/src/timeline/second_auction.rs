//! The second auction: a price reaches a threshold, the gate reopens for those intervals, and the whole book
//! is cleared again.

use std::collections::{BTreeMap, BTreeSet};

use licita_findings::{Message, msg};
use licita_market::description::Procedure::DayAhead6;
use licita_market::limits::{Limit, Limits};
use licita_market::offer::{Block, Offer, Shape};
use licita_market::reopening::{Threshold, judge, missed_threshold};
use licita_market::{Market, Quarters, Rate};
use licita_protocol::auction::AuctionResult;
use licita_scenario::scenario::{self, PriceRange, Scenario};

use super::builder::TimelineBuilder;
use super::coupled::close_gate;
use crate::auction::Clear;
use crate::named;

/// The rate that turns a book's prices into RON, as offers need. A book may have no rate of its own, and any
/// one rate serves, since only the order of prices matters here.
const RATE: Rate = Rate::LOWEST_PLAUSIBLE;

pub fn add_steps(builder: &mut TimelineBuilder, clear: Clear) -> Result<(), Vec<Message>> {
    let (original, reopened) = (&builder.request.original, &builder.request.reopened);
    let limits = Limits::on(Market::OpcomDayAhead, original.day, &[]);
    let threshold = |limit| limits.quantity(limit).unwrap_or_default();
    let range = original.thresholds.unwrap_or(PriceRange {
        low: threshold(Limit::ThresholdLowEur),
        high: threshold(Limit::ThresholdHighEur),
    });
    let reached = reached(&builder.coupled, range);

    close_gate(builder);
    builder.say(msg!("second-abolished"));
    builder.step(
        "",
        "",
        DayAhead6.section("6.7.1–2"),
        msg!("second-first-run", low = range.low, high = range.high),
    );
    builder.publish(original, builder.coupled.clone());
    if reached.is_empty() {
        builder.say(msg!("second-not-reached"));
        if original != reopened {
            builder.say(msg!("second-too-late"));
        }
        return Ok(());
    }
    builder.step("", "ExC_01", DayAhead6.section("6.7.5–8"), msg!("second-reopened"));
    for (threshold, name) in [(Threshold::High, "high"), (Threshold::Low, "low")] {
        let intervals: Vec<u32> =
            reached.iter().filter(|(_, own)| *own == threshold).map(|(interval, _)| *interval).collect();
        if !intervals.is_empty() {
            builder.say(msg!(
                "second-allowed",
                threshold = name,
                count = intervals.len(),
                intervals = named(intervals)
            ));
        }
    }

    let times: Vec<_> = reached
        .iter()
        .map(|&(interval, threshold)| (original.minutes.span(interval, interval), threshold))
        .collect();
    let (kept, verdicts) = apply_allowed_changes(original, reopened, &times, range);
    let summary = if verdicts.is_empty() { msg!("second-no-changes") } else { msg!("second-changes") };
    builder.step("", "", DayAhead6.section("6.7.7–9"), summary);
    verdicts.into_iter().for_each(|verdict| builder.say(verdict));
    let result = clear(&kept)?;
    let change = msg!("second-welfare", change = result.welfare - builder.coupled.welfare);
    let still = self::reached(&result, range).len();
    builder.step("", "", DayAhead6.section("6.7.10"), msg!("second-final", count = still));
    builder.say(change);
    builder.publish(&kept, result);
    Ok(())
}

/// Returns the intervals in which some zone's price is at or past a threshold.
fn reached(result: &AuctionResult, range: PriceRange) -> BTreeSet<(u32, Threshold)> {
    let prices = result.zones.iter().flat_map(|zone| (1..).zip(&zone.intervals));
    let threshold = |price| {
        if price >= range.high {
            Some(Threshold::High)
        } else if price <= range.low {
            Some(Threshold::Low)
        } else {
            None
        }
    };
    prices.filter_map(|(interval, at)| Some((interval, threshold(at.price?.eur)?))).collect()
}

/// Returns the original book with the allowed changes made, and sentences on which were allowed or refused.
fn apply_allowed_changes(
    original: &Scenario,
    reopened: &Scenario,
    times: &[(Quarters, Threshold)],
    range: PriceRange,
) -> (Scenario, Vec<Message>) {
    let (before, after) = (offers(original), offers(reopened));
    let changed = before.keys().chain(after.keys()).filter(|key| before.get(*key) != after.get(*key));
    let (mut admitted, mut refused, mut verdicts) = (BTreeSet::new(), BTreeSet::new(), Vec::new());
    for key @ (id, _) in changed.collect::<BTreeSet<_>>() {
        match refusal(before.get(key), after.get(key), times, range) {
            None => admitted.insert(*id),
            Some(reason) => {
                verdicts.push(msg!("second-refused", order = *id, reason = reason));
                refused.insert(*id)
            }
        };
    }
    admitted.retain(|id| !refused.contains(id));
    if !admitted.is_empty() {
        verdicts.insert(0, msg!("second-admitted", orders = named(admitted.iter().copied().collect())));
    }
    let mut kept = original.clone();
    kept.refine(reopened.minutes);
    kept.rate = reopened.rate.or(original.rate);
    kept.remove_orders(|id| admitted.contains(id) && !reopened.order_ids().any(|remaining| remaining == id));
    kept.curves.retain(|curve| !admitted.contains(curve.id.as_str()));
    kept.blocks.retain(|block| !admitted.contains(block.id.as_str()));
    kept.curves.extend(reopened.curves.iter().filter(|curve| admitted.contains(curve.id.as_str())).cloned());
    kept.blocks.extend(reopened.blocks.iter().filter(|block| admitted.contains(block.id.as_str())).cloned());
    (kept, verdicts)
}

/// Returns why a change is not allowed, or `None` if it is.
fn refusal(
    before: Option<&Offer>,
    after: Option<&Offer>,
    times: &[(Quarters, Threshold)],
    range: PriceRange,
) -> Option<Message> {
    if let Err(forbidden) = judge(before, after, times) {
        return Some(forbidden.into());
    }
    let in_euro = |threshold| if threshold == Threshold::High { range.high } else { range.low };
    let missed = missed_threshold(before, after, times, |threshold| RATE.price_in_ron(in_euro(threshold)))?;
    Some(msg!("second-misses-threshold", side = after.or(before)?.side, threshold = in_euro(missed)))
}

/// Returns the orders as offers by id and zone, since one that changes zone is withdrawn from the first.
fn offers(book: &Scenario) -> BTreeMap<(&str, &str), Offer> {
    let price = |price, currency| RATE.price_in_ron(book.in_eur(price, currency));
    let curves = book.curves.iter().map(|curve| {
        let resolution = curve.minutes.unwrap_or(book.minutes);
        let time = resolution.span(curve.interval, curve.interval);
        let pairs =
            curve.pairs.iter().map(|&(limit, volume)| (price(limit, curve.currency), volume)).collect();
        let shape = if curve.shape == scenario::Shape::Steps {
            Shape::Steps { time, pairs }
        } else {
            Shape::Points { time, pairs }
        };
        (
            (curve.id.as_str(), curve.zone.as_str()),
            Offer { id: curve.id.clone(), side: curve.side, resolution, shape },
        )
    });
    let blocks = book.blocks.iter().map(|block| {
        let slices = (block.start..)
            .zip(&block.volumes)
            .map(|(at, &volume)| (book.minutes.span(at, at), volume))
            .collect();
        let (parent, group, spread) = (block.parent.clone(), block.group.clone(), block.spread.clone());
        let shape =
            Shape::Block(Block { price: price(block.price, block.currency), slices, parent, group, spread });
        (
            (block.id.as_str(), block.zone.as_str()),
            Offer { id: block.id.clone(), side: block.side, resolution: book.minutes, shape },
        )
    });
    curves.chain(blocks).collect()
}
