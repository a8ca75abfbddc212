//! The second auction: a price reaches a threshold, the gate reopens for those intervals, and the whole book
//! is cleared again.

use std::collections::{BTreeMap, BTreeSet};

use licita_findings::{Message, msg};
use licita_market::description::Procedure::DayAhead6;
use licita_market::limits::{Limit, Limits};
use licita_market::offer::Offer;
use licita_market::reopening::{Threshold, judge, missed_threshold};
use licita_market::{Eur, Market, Quarters};
use licita_protocol::auction::AuctionResult;
use licita_scenario::scenario::{PriceRange, Scenario};

use super::builder::TimelineBuilder;
use super::coupled::close_gate;
use crate::auction::Clear;
use crate::named;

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
    for orders in [&mut kept.curves, &mut kept.blocks] {
        orders.retain(|order| !admitted.contains(order.id()));
    }
    for order in reopened.orders().filter(|order| admitted.contains(order.id())) {
        kept.add(order.clone());
    }
    (kept, verdicts)
}

/// Returns why a change is not allowed, or `None` if it is.
fn refusal(
    before: Option<&Offer<Eur>>,
    after: Option<&Offer<Eur>>,
    times: &[(Quarters, Threshold)],
    range: PriceRange,
) -> Option<Message> {
    if let Err(forbidden) = judge(before, after, times) {
        return Some(forbidden.into());
    }
    let in_euro = |threshold| if threshold == Threshold::High { range.high } else { range.low };
    let missed = missed_threshold(before, after, times, in_euro)?;
    Some(msg!("second-misses-threshold", side = after.or(before)?.side, threshold = in_euro(missed)))
}

/// Returns the orders as offers by id and zone, since one that changes zone is withdrawn from the first.
fn offers(book: &Scenario) -> BTreeMap<(&str, &str), Offer<Eur>> {
    book.orders().map(|order| ((order.id(), order.zone.as_str()), book.offer_in_eur(order))).collect()
}
