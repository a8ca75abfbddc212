//! An offer may skip intervals, but a row lost in copying looks just the same.

use std::ops::RangeInclusive;

use licita_findings::{Rule, Severity, msg};
use licita_market::Side;
use licita_market::profile::runs;

use super::prelude::*;
use crate::Item;

pub const RULE: Definition = Definition {
    rule: Rule::MissingIntervals,
    severities: &[Severity::Note],
    applies: Description::is_auction,
    scope: Scope::AllOffers,
    depends_on: DependsOn::Offer,
    clauses: &[
        DayAhead6.section("6.3.17"),
        DayAhead7.section("6.3.20–22"),
        IntradayAuctions.section("8.2.20"),
    ],
    example: "offers for intervals 1 to 47 and 49 to 96",
    stages: &[Stage::AtGate(check)],
};

/// The quarter-hours, in CET, between which a solar park in Romania starts and stops over the year.
const SUNRISE: RangeInclusive<u32> = 12..=40;
const SUNSET: RangeInclusive<u32> = 56..=84;

fn check(file: &Subject, log: &mut Log) {
    let is_last = !file.later().any(|later| file.shares_auction_with(later));
    let items: Vec<&Item> = file.standing().chain(&file.items).collect();
    let Some(day) =
        file.day.filter(|_| is_last && !items.is_empty() && items.iter().all(|item| item.time.is_some()))
    else {
        return;
    };
    let mut is_missing: Vec<bool> =
        (0..file.session.end).map(|quarter| quarter >= file.session.start).collect();
    for time in items.iter().flat_map(|item| &item.stretches).filter_map(|stretch| stretch.time) {
        is_missing.get_mut(time.indices()).unwrap_or_default().fill(false);
    }
    let mut gaps = runs(is_missing.into_iter().map(|is_missing| is_missing.then_some(())));
    // A sale that starts in the morning and ends in the afternoon or the evening follows the sun.
    if let [(night, ()), .., (evening, ())] = gaps[..]
        && (night.start, evening.end) == (file.session.start, file.session.end)
        && SUNRISE.contains(&night.end)
        && SUNSET.contains(&evening.start)
        && file.offers().all(|offer| offer.side == Side::Sell)
    {
        gaps.retain(|&(gap, ())| gap != night && gap != evening);
    }
    if let Some(&(first, ())) = gaps.first() {
        let times: Vec<String> = gaps.iter().map(|(time, ())| day.clock(*time).cet).collect();
        log.note(
            file.draft.day.place,
            msg!("missing-intervals", times = times),
            msg!("missing-intervals-hint"),
        )
        .during((gaps.len() == 1).then_some(first));
    }
}
