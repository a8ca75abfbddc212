//! Settles the one delivery day for which a book is read.

use std::collections::BTreeSet;

use jiff::civil::Date;
use licita_findings::{Rule, Severity, msg};
use licita_market::draft::{Field, Topic};
use licita_market::{DeliveryDay, Place};

use super::Part;
use super::facts::{Stated, stated};
use super::lines::Line;
use super::section::Section;
use crate::table::log::Log;
use crate::table::plan::{Content, Source};

/// Gives the lines the day of their titles and labels. A label beats a title or a bare date.
pub fn date(section: &Section, lines: &mut [Line], log: &mut Log) {
    let mut stated: Vec<Stated<Date>> = stated!(section, Day);
    let Some(rank) = stated.iter().filter(|own| own.is_firm()).map(|own| own.from.rank()).max() else {
        return;
    };
    let titled: Vec<Stated<Date>> =
        stated.iter().filter(|own| own.from == Source::Title && rank == Source::Label).copied().collect();
    stated.retain(|own| own.from.rank() == rank);
    let all: BTreeSet<Date> = stated.iter().map(|own| own.value).collect();
    // One cell can have two readings, of which another cell may allow only one.
    let is_in_each_cell = |day: &Date| {
        stated.iter().all(|own| stated.iter().any(|other| other.place == own.place && other.value == *day))
    };
    let shared: Vec<Date> = all.iter().copied().filter(is_in_each_cell).collect();
    let days = if shared.is_empty() { Vec::from_iter(all.into_iter().take(8)) } else { shared };
    let Some(firmest) = stated.iter().max_by_key(|own| own.from) else { return };
    let is_of_day = |title: &Stated<Date>| days.contains(&title.value);
    if let Some(title) = titled.first().filter(|_| !titled.iter().any(is_of_day)) {
        let message = msg!("table-day-labelled", other = title.value, day = firmest.value);
        log.doubt(title.place.max(firmest.place), message, msg!("table-overrules-hint"));
    }
    let is_among_rows = lines.iter().any(|line| line.dates.iter().any(|date| days.contains(date)));
    for line in lines {
        if line.dates.is_empty() {
            (line.dates, line.date_place, line.date_source) = (days.clone(), firmest.place, firmest.from);
        } else if !is_among_rows && firmest.from > Source::Bare {
            // For offers with no given day, this is not reported, because the user is then asked for the day.
            if log.content != Content::Offers || log.given.day.is_some() {
                let message = msg!("table-days-disagree", title = firmest.value, row = line.dates[0]);
                let severity = Severity::error_if(log.content != Content::Offers);
                log.report(
                    Rule::InvalidValue,
                    severity,
                    firmest.place,
                    message,
                    msg!("table-overrules-hint"),
                );
            }
            line.dates.extend(&days);
        } else if line.dates.len() > 1 && line.dates.iter().any(|date| days.contains(date)) {
            line.dates.retain(|date| days.contains(date));
        }
    }
}

/// Settles the day, and takes the lines of other days out.
pub fn settle(parts: &mut [Part], log: &mut Log) -> Field<DeliveryDay> {
    let dated = || parts.iter().flat_map(|part| &part.lines).filter(|line| !line.dates.is_empty());
    let all = all(parts);
    let shared: Vec<Date> = dated()
        .next()
        .into_iter()
        .flat_map(|first| &first.dates)
        .copied()
        .filter(|day| dated().all(|line| line.dates.contains(day)))
        .collect();
    let near = parts.iter().find_map(|part| part.lines.first()).map_or(Place::File, |line| line.place);
    let mut place = dated().next().map_or(near, |line| line.date_place);
    let source = dated().map(|line| line.date_source).max();
    let given = log.given.day.map(DeliveryDay::date);
    let mut keeps_all = false;
    let date = match (&shared[..], given) {
        (&[own], Some(given)) if own != given && source < Some(Source::Label) => {
            log.answered.insert(Topic::Day);
            log.doubt(
                place,
                msg!("table-day-overruled", own = own, day = given),
                msg!("table-overrules-hint"),
            );
            (keeps_all, place) = (true, Place::File);
            Some(given)
        }
        (&[own], _) => {
            if source == Some(Source::Bare) && given.is_none() {
                log.doubt(place, msg!("table-day-bare", day = own), msg!("table-day-bare-hint"));
            }
            log.settle(Topic::Day, Field::new(own, place), given, near).value
        }
        (_, Some(given)) if all.is_empty() || all.contains(&given) => {
            log.answered.insert(Topic::Day);
            Some(given)
        }
        _ => {
            log.ask_day(&all, place);
            None
        }
    };
    if !keeps_all {
        keep(parts, date, place, log);
    }
    let day = date.and_then(DeliveryDay::new);
    if date.is_some() && day.is_none() {
        log.ask_day(&BTreeSet::new(), place);
    }
    Field { value: day, place: if all.is_empty() { Place::File } else { place } }
}

/// Returns every day that some line may belong to.
pub fn all(parts: &[Part]) -> BTreeSet<Date> {
    parts.iter().flat_map(|part| &part.lines).flat_map(|line| &line.dates).copied().collect()
}

/// Takes out the lines of other days.
pub fn keep(parts: &mut [Part], date: Option<Date>, place: Place, log: &mut Log) {
    let mut is_any_dropped = false;
    for Part { lines, .. } in parts {
        let count = lines.len();
        lines.retain(|line| line.dates.is_empty() || date.is_some_and(|date| line.dates.contains(&date)));
        is_any_dropped |= lines.len() < count;
    }
    if let Some(day) = date.filter(|_| is_any_dropped) {
        log.note(place, msg!("table-other-days", day = day), msg!("table-other-days-hint"));
    }
}
