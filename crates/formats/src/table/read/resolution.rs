//! Settles how long a table's intervals are.

use std::collections::BTreeSet;

use licita_findings::{Question, msg};
use licita_market::draft::{Field, Topic};
use licita_market::limits::Limits;
use licita_market::{DeliveryDay, Place, Resolution};

use super::Part;
use super::facts::{self, Stated, stated};
use super::lines::{self, Line};
use crate::table::log::Log;
use crate::table::only;
use crate::table::plan::{Numbering, Role};
use crate::table::times::{Span, Time};

/// Settles each part's resolution: by what it says and shows, else by the answer given, else by the one that is
/// `assumed`, else by the only one that fits.
pub fn settle(parts: &mut [Part], day: Option<DeliveryDay>, assumed: Option<Resolution>, log: &mut Log) {
    let statements: Vec<Vec<Stated<Resolution>>> = parts.iter().map(statements).collect();
    let all = || parts.iter().flat_map(|part| &part.lines);
    let mut known: BTreeSet<Resolution> =
        statements.iter().flatten().filter(|own| own.is_firm()).map(|own| own.value).collect();
    known.extend(all().filter_map(|line| line.resolution));
    if all().any(is_beyond_half_hours) {
        known.insert(Resolution::Quarter);
    }
    let of_others = only(known);
    let silent = || {
        parts
            .iter()
            .zip(&statements)
            .filter(|(_, stated)| !stated.iter().any(Stated::is_firm))
            .flat_map(|(part, _)| &part.lines)
    };
    let looks_hourly = of_others.is_none() && looks_hourly(silent().filter(|line| line.resolution.is_none()));
    for (part, stated) in parts.iter_mut().zip(&statements) {
        let Some(first) = part.lines.iter().find(|line| line.resolution.is_none()) else { continue };
        part.resolution = if stated.iter().any(Stated::is_firm) {
            facts::settle(Topic::Minutes, stated, log.given.minutes, first.place, log)
        } else {
            log.lacks_minutes |= !part.lines.iter().any(is_beyond_half_hours) && of_others.is_none();
            let assumed = of_others.or(assumed).filter(|_| assumed.is_some() && log.given.minutes.is_none());
            let value = assumed.or_else(|| unstated(&part.lines, of_others, looks_hourly, day, log));
            if let Some(minutes) = value.filter(|minutes| looks_hourly && *minutes != Resolution::Hour) {
                log.doubt(
                    first.place,
                    msg!("table-looks-hourly", minutes = minutes),
                    msg!("table-looks-hourly-hint"),
                );
            }
            Field { value, place: Place::File }
        };
    }
}

/// Returns the coarsest resolution that has room for the numbered intervals of a table of a whole day.
pub fn coarsest_that_fits(parts: &[Part], day: DeliveryDay) -> Option<Resolution> {
    let last = last_number(parts)?;
    let fitting = Resolution::ALL.into_iter().rfind(|&own| last <= day.intervals(own).into());
    Some(fitting.unwrap_or(Resolution::Quarter))
}

pub fn last_number(parts: &[Part]) -> Option<i64> {
    parts.iter().flat_map(|part| &part.lines).filter_map(Line::last_number).max()
}

fn is_beyond_half_hours(line: &Line) -> bool {
    line.resolution.is_none() && line.last_number().is_some_and(|last| last > 50)
}

/// Whether the lines are numbered up to 24 or so.
fn looks_hourly<'a>(lines: impl Iterator<Item = &'a Line<'a>>) -> bool {
    let numbers: BTreeSet<i64> = lines.filter_map(Line::last_number).collect();
    numbers.len() >= 23 && numbers.last() <= Some(&25)
}

/// The edge of an interval that a lone time names.
fn start(line: &Line) -> Option<i64> {
    Some(line.lone_time()? + i64::from(line.is_end))
}

fn statements(part: &Part) -> Vec<Stated<Resolution>> {
    let mut stated: Vec<Stated<Resolution>> = stated!(part.section, Minutes);
    let place = part.section.time.map_or(Place::File, |column| part.section.place_of(column));
    let single = || part.lines.iter().filter(|line| line.is_one_interval() && line.resolution.is_none());
    let of_length = |minutes: i64| Resolution::from_minutes(minutes.try_into().ok()?);
    let by_length = single().filter_map(|line| line.time.as_ref()?.length()).min().and_then(of_length);
    let counts_hours = |line: &Line| {
        line.last_number().is_some()
            && line.time_column.is_some_and(|column| column.numbers == Some(Numbering::Hours))
    };
    let by_heading = part
        .lines
        .iter()
        .any(|line| line.resolution.is_none() && counts_hours(line))
        .then_some(Resolution::Hour);
    let starts: BTreeSet<i64> = single().filter_map(start).collect();
    let is_whole_day_of = |known: &Resolution| {
        let minutes = i64::from(known.minutes());
        starts.len() as i64 * minutes >= 23 * 60 && starts.iter().all(|start| start % minutes == 0)
    };
    let by_starts = if starts.iter().any(|start| start.rem_euclid(30) == 15) {
        Some(Resolution::Quarter)
    } else {
        [Resolution::Hour, Resolution::Half].into_iter().find(is_whole_day_of)
    };
    let is_stated = stated.iter().any(Stated::is_firm);
    // Nobody offers only the first quarter of each hour.
    let are_hours = starts.len() > 2
        && starts.iter().all(|start| start % 60 == 0)
        && starts.iter().any(|start| starts.contains(&(start + 60)));
    let by_starts = by_starts.or((are_hours && !is_stated).then_some(Resolution::Hour));
    // "8:00–9:00" in a table that is said to be of quarter-hours is a range of them.
    let shown = by_length
        .filter(|shown| !is_stated || stated.iter().all(|own| own.value >= *shown) || single().count() > 2)
        .or(by_heading)
        .or(by_starts)
        .or_else(|| by_other_column(part))
        .or_else(|| by_hours_beside(part));
    stated.extend(shown.map(|shown| Stated::firm(shown, place)));
    stated
}

/// Returns the resolution that the clock times beside the intervals' numbers show.
fn by_other_column(part: &Part) -> Option<Resolution> {
    let section = part.section;
    let single = || {
        part.lines
            .iter()
            .filter(|line| line.is_one_interval() && line.slice.is_none() && line.resolution.is_none())
    };
    section.table.time_columns().find_map(|column| {
        let timed =
            |line: &Line| Some((line.last_number()?, lines::parse(line.row.get(column.number())?, column)?));
        let mut times = single().filter_map(timed).filter(|(_, time)| matches!(time.span, Span::Clock(..)));
        let (number, first) = times.next()?;
        let start = |time: &Time| if let Span::Clock(start, _) = time.span { start.minutes } else { 0 };
        let by_step =
            || times.find(|(next, _)| *next == number + 1).map(|(_, next)| start(&next) - start(&first));
        Resolution::from_minutes(first.length().or_else(by_step)?.try_into().ok()?)
    })
}

/// Recognises quarter-hours by the hours beside them, as with intervals 9 to 12 beside hour 3.
fn by_hours_beside(part: &Part) -> Option<Resolution> {
    let hour = part
        .section
        .column(Role::Hour)
        .filter(|column| part.section.time.is_some_and(|own| own.at != column.at))?;
    let numbers =
        |line: &Line| Some((line.last_number()?, line.row.get(hour.number())?.text.parse::<i64>().ok()?));
    let pairs: Vec<(i64, i64)> = part.lines.iter().filter_map(numbers).collect();
    let are_quarters = pairs.iter().all(|&(number, hour)| number.saturating_add(3) / 4 == hour);
    (are_quarters && pairs.iter().any(|&(number, _)| number > 4)).then_some(Resolution::Quarter)
}

fn unstated(
    lines: &[Line],
    of_others: Option<Resolution>,
    looks_hourly: bool,
    day: Option<DeliveryDay>,
    log: &mut Log,
) -> Option<Resolution> {
    let is_beyond_half_hours = lines.iter().any(is_beyond_half_hours);
    if let Some(given) = log.given.minutes {
        log.answered.insert(Topic::Minutes);
        return Some(given);
    }
    let offered = Limits::on(log.market, day, &[]).resolutions();
    let only_offered = offered.first().copied().filter(|_| offered.len() == 1 && !looks_hourly);
    let value = is_beyond_half_hours.then_some(Resolution::Quarter).or(of_others).or(only_offered);
    let first = lines
        .iter()
        .find(|line| line.resolution.is_none() && (line.time.is_some() || line.period_name.is_some()));
    if let Some(first) = first.filter(|_| value.is_none()) {
        log.ask(Question::on(Topic::Minutes), first.place);
    }
    value
}
