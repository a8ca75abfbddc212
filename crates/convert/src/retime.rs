//! Moves offers to another day or resolution.

use std::collections::{BTreeMap, BTreeSet};

use licita_findings::{Message, msg};
use licita_market::curve::{self, Pair};
use licita_market::draft::ClockChange;
use licita_market::offer::{Block, Shape};
use licita_market::offer_set::{OfferSet, Slot};
use licita_market::profile::runs;
use licita_market::{DeliveryDay, Power, Quarters, Resolution, Side};

/// The number of quarter-hours in the longest day.
const QUARTERS: u32 = 100;

/// Returns, for each quarter-hour of the new day, the one of the old day that it takes its offers from.
fn origins(from: DeliveryDay, to: DeliveryDay, way: ClockChange) -> Vec<Option<u32>> {
    let (old, new) = (from.whole().end, to.whole().end);
    let origin = |quarter: u32| {
        // The clocks change after the eighth quarter-hour in March, and after the twelfth in October.
        let on_clock = match (new, quarter) {
            _ if old == new || way == ClockChange::Number => {
                return Some(quarter).filter(|&quarter| quarter < old);
            }
            (100, 12..16) if way == ClockChange::Skip => return None,
            (100, 12..) => quarter - 4,
            (92, 8..) => quarter + 4,
            _ => quarter,
        };
        match (old, on_clock) {
            (100, 12..) => Some(on_clock + 4),
            (92, 8..12) => None,
            (92, 12..) => Some(on_clock - 4),
            _ => Some(on_clock),
        }
    };
    (0..new).map(origin).collect()
}

pub fn to_day(set: &mut OfferSet, day: DeliveryDay, way: ClockChange, notes: &mut Vec<Message>) {
    let origins = origins(set.day, day, way);
    notes.push(msg!("convert-moved", from = set.day, to = day));
    let lost = times(set.day, |quarter| !origins.contains(&Some(quarter)));
    if !lost.is_empty() {
        notes.push(msg!("convert-hour-lost", times = lost, day = set.day));
    }
    let empty = times(day, |quarter| origins.get(quarter as usize) == Some(&None));
    if !empty.is_empty() {
        notes.push(msg!("convert-hour-empty", times = empty, day = day));
    }
    let mut moved = Vec::new();
    for ((resolution, side, time), pairs) in set.take_curves() {
        for (start, _) in (0..).zip(&origins).filter(|(_, origin)| **origin == Some(time.start)) {
            moved.push(((resolution, side, Quarters { start, end: start + time.count() }), pairs.clone()));
        }
    }
    set.add_curves(moved);
    for offer in &mut set.offers {
        let Shape::Block(block) = &mut offer.shape else { continue };
        let slices = moved_slices(block, &origins);
        if slices != block.slices {
            block.slices = slices;
            set.terms.entry(offer.id.clone()).or_default().period = None;
        }
    }
    set.day = day;
}

/// Returns the CET time spans of the day's quarter-hours for which `is_chosen` holds.
fn times(day: DeliveryDay, is_chosen: impl Fn(u32) -> bool) -> Vec<String> {
    let chosen = runs((0..day.whole().end).map(|quarter| is_chosen(quarter).then_some(())));
    chosen.into_iter().map(|(time, ())| day.clock(time).cet).collect()
}

fn moved_slices(block: &Block, origins: &[Option<u32>]) -> Vec<(Quarters, Power)> {
    let power = |origin: Option<&u32>| power_at(block, *origin?);
    runs(origins.iter().enumerate().map(|(quarter, origin)| {
        if origin.is_some() {
            return power(origin.as_ref());
        }
        // A block that runs on both sides of the extra hour runs through it.
        let (before, after) = origins.split_at(quarter);
        power(before.iter().flatten().next_back()).and(power(after.iter().flatten().next()))
    }))
}

fn power_at(block: &Block, quarter: u32) -> Option<Power> {
    block.slices.iter().find(|(time, _)| (time.start..time.end).contains(&quarter)).map(|slice| slice.1)
}

pub fn to_resolution(set: &mut OfferSet, resolution: Resolution, notes: &mut Vec<Message>) {
    let others: BTreeSet<_> = set.offers.iter().map(|offer| offer.resolution).collect();
    let others = Vec::from_iter(others.into_iter().filter(|own| *own != resolution));
    let length = resolution.quarters();
    let interval_at = |quarter: u32| resolution.span(quarter / length + 1, quarter / length + 1);
    let (curves, mut is_averaged) = (set.take_curves(), false);
    // Offers at different resolutions are averaged separately, and then added up.
    let mut quarters: BTreeMap<(Slot, Resolution), Vec<&[Pair]>> = BTreeMap::new();
    for ((own, side, time), pairs) in &curves {
        for quarter in time.start..time.end {
            quarters.entry(((resolution, *side, interval_at(quarter)), *own)).or_default().push(pairs);
        }
    }
    set.add_curves(quarters.into_iter().map(|((slot, _), parts)| {
        let is_even = parts.len() == length as usize && parts.iter().all(|part| *part == parts[0]);
        is_averaged |= !is_even;
        (slot, if is_even { parts[0].to_vec() } else { mean(&parts, length, slot.1) })
    }));
    round_points(set);
    for offer in set.offers.iter_mut().filter(|offer| offer.resolution != resolution) {
        let Shape::Block(block) = &mut offer.shape else { continue };
        let mean_at = |quarter| {
            let time = interval_at(quarter);
            let sizes: Vec<_> = (time.start..time.end).map(|quarter| power_at(block, quarter)).collect();
            is_averaged |= sizes.iter().any(|size| *size != sizes[0]);
            Some(share(sizes.into_iter().flatten().sum(), length)).filter(|size| !size.is_zero())
        };
        block.slices = runs((0..QUARTERS).map(mean_at));
        offer.resolution = resolution;
        set.terms.entry(offer.id.clone()).or_default().period = None;
    }
    if !others.is_empty() {
        notes.push(msg!("convert-resolution", from = others, to = resolution));
    }
    if is_averaged {
        notes.push(msg!("convert-averaged"));
    }
}

/// Rounds the totals of points, since a sum of two curves can lie between the exchanges' steps.
pub fn round_points(set: &mut OfferSet) {
    for offer in &mut set.offers {
        if let Shape::Points { pairs, .. } = &mut offer.shape {
            pairs.iter_mut().for_each(|(_, total)| *total = total.rounded());
        }
    }
}

/// Returns the mean curve over `count` quarter-hours, some of which may have none. Only steps have a `side`.
fn mean(curves: &[&[Pair]], count: u32, side: Option<Side>) -> Vec<Pair> {
    let divided = |totals: Vec<Pair>| totals.into_iter().map(|(price, total)| (price, share(total, count)));
    let Some(side) = side else { return divided(curve::sum_of_points(curves)).collect() };
    let mut totals = curve::sum_of_steps(curves.concat(), side);
    // Rounding the running total keeps the errors from adding up.
    curve::running_totals(&mut totals);
    curve::steps_of(divided(totals))
}

fn share(total: Power, count: u32) -> Power {
    total.divided_by(count.into()).unwrap_or_default().rounded()
}
