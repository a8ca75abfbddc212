//! A gate reopened for a second auction takes only changes that move the price back from the threshold.

use std::collections::{BTreeMap, BTreeSet};

use licita_findings::{Message, Rule, Severity, msg};
use licita_market::limits::Limit;
use licita_market::reopening::{Threshold, judge, missed_threshold};
use licita_market::{Eur, Place, Price, Quarters, Rate, Resolution, Side};

use super::prelude::*;
use crate::{Item, Upload};

pub const RULE: Definition = Definition {
    rule: Rule::SecondAuctionChange,
    severities: &[Severity::Error, Severity::Warning],
    applies: |market| market.latest(Limit::SecondAuction).is_some(),
    scope: Scope::AllOffers,
    depends_on: DependsOn::Offer,
    clauses: &[DayAhead6.section("6.7.7–8")],
    example: "a higher sell price in an hour that reached the upper threshold",
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    let hours = &file.context.reopened_hours;
    if !file.limits.holds(Limit::SecondAuction) {
        if !hours.is_empty() {
            log.warning(file.draft.day.place, msg!("second-abolished"), msg!("gate-reopened-hint"));
        }
        return;
    }
    if hours.is_empty() {
        // The gate may have been reopened for a decoupling, which allows any change.
        if file.context.is_reopened {
            log.lacks(msg!("needs-reopened-hours"));
        }
        return;
    }
    let is_replaced =
        |other: &&Upload| file.shares_auction_with(other) && other.draft.side.value == file.draft.side.value;
    let Some(standing) = file.previous.iter().chain(file.earlier()).rfind(is_replaced) else {
        return log.undecided(msg!("needs-standing-offer"));
    };
    let reopened: Vec<_> =
        hours.iter().map(|&(hour, threshold)| (Resolution::Hour.span(hour, hour), threshold)).collect();
    let (before, after) = (by_key(standing), by_key(file));
    let in_euro = |threshold| -> Price<Eur> {
        let limit =
            if threshold == Threshold::High { Limit::ThresholdHighEur } else { Limit::ThresholdLowEur };
        file.limits.quantity(limit).unwrap_or_default()
    };
    let rates =
        [Rate::LOWEST_PLAUSIBLE, Rate::HIGHEST_PLAUSIBLE].map(|plausible| file.rate.unwrap_or(plausible));
    let mut needs_rate = false;
    for key in before.keys().chain(after.keys()).collect::<BTreeSet<_>>() {
        let (old, new) = (before.get(key).copied(), after.get(key).copied());
        // A faulty offer has its own finding, and is not taken for a withdrawn one.
        if new.is_some_and(|item| item.sound.is_empty()) {
            continue;
        }
        let [old_offer, new_offer] = [old, new].map(|item| item?.sound.first());
        let Some(item) = new.or(old) else { continue };
        let missed_at = |rate: Rate| {
            missed_threshold(old_offer, new_offer, &reopened, |threshold| {
                rate.price_in_ron(in_euro(threshold))
            })
        };
        let reason = match (judge(old_offer, new_offer, &reopened), rates.map(missed_at)) {
            (Err(forbidden), _) => Message::from(forbidden),
            (Ok(()), [Some(threshold), Some(_)]) => {
                let side = item.draft.side.value.unwrap_or(Side::Sell);
                msg!("second-misses-threshold", side = side, threshold = in_euro(threshold))
            }
            (Ok(()), [None, None]) => continue,
            (Ok(()), _) => {
                needs_rate = true;
                continue;
            }
        };
        let message = msg!("second-refused", order = item.id(), reason = reason);
        log.error(
            new.map_or(Place::File, |item| item.draft.anchor()),
            message,
            msg!("second-refused-hint", name = standing.name),
        )
        .during(item.time);
    }
    if needs_rate && let Some(day) = file.day {
        log.undecided(msg!("needs-rate", day = file.market.rate_day(day)));
    }
}

/// Indexes a file's offers: a block by its name, and any other offer by its interval.
fn by_key<'a>(upload: &'a Upload) -> BTreeMap<(Option<&'a str>, Option<Quarters>), &'a Item<'a>> {
    let key = |item: &Item<'a>| if item.is_block() { (Some(item.id()), None) } else { (None, item.time) };
    upload.items.iter().filter(|item| item.twin.is_none()).map(|item| (key(item), item)).collect()
}
