//! A lost decimal point, kW for MW, or EUR for RON gives a file that the exchange accepts. Comparing it with
//! the previous file reveals the mistake.

use std::collections::BTreeMap;

use licita_findings::{Argument, Rule, Severity, msg};
use licita_market::time::add_days;
use licita_market::units::{Quantity, Unit};
use licita_market::{Decimal, DeliveryDay, Place, Rate};

use super::prelude::*;
use crate::{Item, Upload};

pub const RULE: Definition = Definition {
    rule: Rule::UnusualChange,
    severities: &[Severity::Warning],
    applies: Description::is_auction,
    scope: Scope::AllOffers,
    depends_on: DependsOn::Offer,
    clauses: &[],
    example: r#"<Price v="4100.00"/>, where the previous file had 410.00"#,
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    let Some((other, counterparts)) =
        predecessor(file).and_then(|other| Some((other, counterparts(file, other)?)))
    else {
        return log.lacks(msg!("needs-previous"));
    };
    let price_ratios: Vec<Decimal> = counterparts
        .iter()
        .flat_map(|(now, before)| ratios(now.draft.prices(), before.draft.prices()))
        .map(|change| change.ratio)
        .collect();
    let rates = Rate::LOWEST_PLAUSIBLE.value()..=Rate::HIGHEST_PLAUSIBLE.value();
    for (currency, is_fallen) in [("eur", true), ("twice", false)] {
        let is_a_rate = |ratio: &&Decimal| {
            rates.contains(&if is_fallen {
                Decimal::ONE.checked_div(**ratio).unwrap_or_default()
            } else {
                **ratio
            })
        };
        if price_ratios.iter().filter(is_a_rate).count() * 5 > price_ratios.len() * 4 {
            let place = file
                .items
                .iter()
                .find_map(|item| item.draft.prices().next())
                .map_or(Place::File, |(_, place)| place);
            log.warning(
                place,
                msg!("change-currency", name = other.name, currency = currency),
                msg!("change-currency-hint"),
            );
        }
    }
    for (now, before) in counterparts {
        let (own, earlier) = (&now.draft, &before.draft);
        if own.currency() == earlier.currency() {
            let changes = ratios(own.prices(), earlier.prices());
            report_tenfold_changes(changes, |price| now.quote(price), now, other, log);
        }
        report_tenfold_changes(
            ratios(own.quantities(), earlier.quantities()),
            Argument::from,
            now,
            other,
            log,
        );
    }
}

/// Returns the latest file to compare with: one given as previous, or else one in the set for the same
/// delivery day or the day before.
pub fn predecessor<'a>(file: &Subject<'a>) -> Option<&'a Upload<'a>> {
    let yesterday = file.day.map(|day| add_days(day.date(), -1));
    let is_recent = |other: &&Upload| other.day == file.day || other.day.map(DeliveryDay::date) == yesterday;
    let candidates = file.previous.iter().rev().chain(file.earlier().rev().filter(is_recent));
    let comparable = candidates.filter(|other| other.market == file.market && file.shares_sender_with(other));
    let is_same_side = |other: &&Upload| {
        file.draft.side.value.is_some()
            && other.draft.side.value == file.draft.side.value
            && other.draft.resolution.value == file.draft.resolution.value
    };
    comparable
        .clone()
        .find(|other| counterparts(file, other).is_some())
        .or_else(|| comparable.clone().find(is_same_side))
}

struct Change<U> {
    now: Quantity<U>,
    before: Quantity<U>,
    ratio: Decimal,
    place: Place,
}

/// Pairs each offer with the other file's offer for the same side and time. Blocks must also share a name.
fn counterparts<'a>(file: &'a Upload, other: &'a Upload) -> Option<Vec<(&'a Item<'a>, &'a Item<'a>)>> {
    let key = |item: &'a Item| Some((item.draft.side.value, item.time?, item.is_block().then(|| item.id())));
    let before: BTreeMap<_, _> = other.items.iter().filter_map(|item| Some((key(item)?, item))).collect();
    let pairs: Vec<_> =
        file.items.iter().filter_map(|item| Some((item, *before.get(&key(item)?)?))).collect();
    (!pairs.is_empty()).then_some(pairs)
}

/// Compares an offer's figures position by position. Returns nothing if the number of pairs has changed.
fn ratios<U: Unit>(
    now: impl Iterator<Item = (Quantity<U>, Place)>,
    before: impl Iterator<Item = (Quantity<U>, Place)>,
) -> Vec<Change<U>> {
    let (now, before): (Vec<_>, Vec<_>) = (now.collect(), before.collect());
    if now.len() != before.len() {
        return Vec::new();
    }
    now.iter()
        .zip(&before)
        .filter_map(|(&(now, place), &(before, _))| {
            Some(Change { now, before, ratio: now.divided_by(before.value())?.value(), place })
        })
        .collect()
}

fn report_tenfold_changes<U: Unit>(
    changes: Vec<Change<U>>,
    quote: impl Fn(Quantity<U>) -> Argument,
    item: &Item,
    other: &Upload,
    log: &mut Log,
) {
    // A ratio within 10% of a power of ten counts, since the true figure also moves a little from day to day.
    let near_one = Decimal::new(9, 1)..=Decimal::new(11, 1);
    for Change { now, before, ratio, place } in changes {
        let is_near_power = |&power: &i32| {
            let inverse = if power < 0 {
                Decimal::from(10_i64.pow(power.unsigned_abs()))
            } else {
                Decimal::new(1, power.unsigned_abs())
            };
            near_one.contains(&ratio.saturating_mul(inverse))
        };
        let Some(power) = [-3, -2, -1, 1, 2, 3].into_iter().find(is_near_power) else { continue };
        let direction = if power > 0 { "up" } else { "down" };
        let factor = 10_i32.pow(power.unsigned_abs());
        let message = msg!(
            "change-tenfold",
            now = quote(now),
            before = quote(before),
            name = other.name,
            factor = factor,
            direction = direction
        );
        log.warning(place, message, msg!("change-tenfold-hint")).during(item.time);
    }
}
