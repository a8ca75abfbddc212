//! Gives each line its intervals, and checks them against the table's other columns of times.

use licita_findings::{Rule, Severity, msg};
use licita_market::draft::PeriodDraft;
use licita_market::{DeliveryDay, Resolution};

use super::Part;
use super::lines::{self, Line};
use crate::table::log::Log;
use crate::table::plan::{Clock, Column, Edge, Role};
use crate::table::times::{ClockTime, DAY, Span, Time, quarters_showing};

pub fn number(part: &mut Part, day: Option<DeliveryDay>, log: &mut Log) {
    for line in &mut part.lines {
        line.resolution = line.resolution.or(part.resolution.value);
        if line.is_end
            && let Some(resolution) = line.resolution
            && let Some(Time { span: Span::Clock(mark, _), .. }) = &mut line.time
        {
            // In March, the interval that ends at 03:00 starts before 02:00.
            let is_skipped =
                day.is_some_and(|day| mark.minutes == 179 && quarters_showing(day, mark.minutes).is_empty());
            mark.minutes += 1 - i64::from(resolution.minutes()) - if is_skipped { 60 } else { 0 };
        }
    }
    // Where a row holds all of an interval's steps, the same time twice is October's repeated hour.
    let has_one_row_each = part.section.quantities.len() > 1 || has_each_time_once(&part.lines, day);
    let repeats = day.map(|day| repeats(&part.lines, day, has_one_row_each)).unwrap_or_default();
    for (index, line) in part.lines.iter_mut().enumerate() {
        line.period = match (line.time.as_ref().map(|time| time.span), line.resolution, day) {
            (Some(Span::Numbers(first, last)), ..) => Some(PeriodDraft::Intervals(first, last)),
            (Some(Span::Clock(start, end)), Some(resolution), Some(day)) => {
                let start = ClockTime { is_repeat: start.is_repeat.or(repeats[index]), ..start };
                let report = |cause| {
                    let is_outside = cause == "outside" || cause == "skipped";
                    let rule = if is_outside { Rule::IntervalOutOfRange } else { Rule::InvalidValue };
                    let message = msg!("table-time", cause = cause, minutes = resolution);
                    let hint =
                        if cause == "outside" { msg!("table-outside-hint") } else { msg!("table-time-hint") };
                    log.report(rule, Severity::Error, line.place, message, hint);
                };
                intervals(start, end, resolution, day).map_err(report).ok()
            }
            _ => line.period_name.clone().map(PeriodDraft::Named),
        };
    }
}

/// Whether a whole day's list names no time twice in a row, but for the hour that October repeats.
fn has_each_time_once(lines: &[Line], day: Option<DeliveryDay>) -> bool {
    let is_doubled = |minutes: i64| day.is_some_and(|day| quarters_showing(day, minutes).len() == 2);
    lines.len() >= 25
        && lines
            .array_windows()
            .all(|[one, next]| one.start() != next.start() || one.start().is_some_and(is_doubled))
}

/// Checks that the table's other columns of times agree with the one that is read.
pub fn compare_other_columns(part: &Part, day: DeliveryDay, log: &mut Log) {
    let section = part.section;
    let has_parts = section.table.divides_hours();
    for column in section.table.time_columns() {
        for line in part.lines.iter().filter(|line| line.slice.is_none()) {
            let is_read = line.time_column.is_some_and(|own| {
                own.at == column.at
                    || column.role == Role::To && (own.role == Role::From || line.spans_several())
            });
            let Some(cell) = line.row.filled(column.number()).filter(|_| !is_read) else { continue };
            let Some(time) = lines::read(cell, column, log) else { break };
            if agrees(line, &time, column, has_parts, day) {
                continue;
            }
            let text = |column: Option<&Column>| {
                column.and_then(|column| line.row.get(column.number())).map_or("", |cell| &cell.text)
            };
            let message =
                msg!("table-times-disagree", one = text(line.time_column), other = text(Some(column)));
            log.invalid(line.row.place(column.number()), message, msg!("table-times-disagree-hint"));
            break;
        }
    }
}

fn agrees(line: &Line, time: &Time, column: &Column, has_parts: bool, day: DeliveryDay) -> bool {
    let (Some(PeriodDraft::Intervals(first @ 1..=100, last @ 1..=100)), Some(resolution)) =
        (&line.period, line.resolution)
    else {
        return true;
    };
    let quarters = i64::from(resolution.quarters());
    let (start, end) = ((first - 1) * quarters, last * quarters);
    let clocks = time.clock.or(column.clock).map_or(vec![Clock::Cet, Clock::Bucharest], |clock| vec![clock]);
    match time.span {
        Span::Numbers(own, _) if column.role != Role::Hour => {
            own == *first || own == *last && column.role == Role::To || has_parts
        }
        // An hour is counted from 1 or from 0, by its place in the day or by the clock.
        Span::Numbers(own, _) => {
            let by_clock = clocks.iter().map(|clock| clock.showing(day, start).div_euclid(60));
            let is_shown = |hour: i64| (0..=1).contains(&(own - hour).rem_euclid(24));
            // Hour 24 ends a day, and never begins one.
            own == *first || (own < 24 || start >= 8) && by_clock.chain([start / 4]).any(is_shown)
        }
        Span::Clock(mark, until) => clocks.into_iter().any(|clock| {
            let is_at = |minutes: i64| (minutes - mark.minutes).rem_euclid(DAY) == 0;
            let begins = clock.showing(day, start);
            let is_start =
                is_at(begins) || column.role == Role::Hour && is_at(begins - begins.rem_euclid(60));
            let is_end = is_at(clock.showing(day, end)) || is_at(clock.showing(day, end - 1) + 15);
            // Around a change of the clocks, desks label the same hour in several ways.
            let is_near_change = day.whole().end != 96 && (4..20).contains(&start);
            is_near_change
                || match column.marks.filter(|_| until.is_none()) {
                    Some(Edge::End) => is_end,
                    None if until.is_none() => is_start || is_end,
                    _ => is_start,
                }
        }),
    }
}

/// Returns for each line whether it is in the second pass of October's repeated hour, where the order of the
/// rows tells.
fn repeats(lines: &[Line], day: DeliveryDay, has_one_row_each: bool) -> Vec<Option<bool>> {
    let doubled = |line: &Line| line.start().filter(|&minutes| quarters_showing(day, minutes).len() == 2);
    let mut passes = Vec::new();
    for run in lines.chunk_by(|one, next| doubled(one).is_some() == doubled(next).is_some()) {
        let turns_back = |[one, next]: &[Line; 2]| {
            doubled(next) < doubled(one)
                || has_one_row_each && doubled(one).is_some() && doubled(next) == doubled(one)
        };
        let turns: Vec<usize> =
            run.array_windows().enumerate().filter(|(_, pair)| turns_back(pair)).map(|(at, _)| at).collect();
        passes.extend(
            (0..run.len()).map(|index| if let [turn] = turns[..] { Some(index > turn) } else { None }),
        );
    }
    passes
}

fn intervals(
    start: ClockTime,
    end: Option<ClockTime>,
    resolution: Resolution,
    day: DeliveryDay,
) -> Result<PeriodDraft, &'static str> {
    let length = i64::from(resolution.minutes());
    let end = end.unwrap_or(ClockTime { minutes: start.minutes + length, is_repeat: None });
    if start.minutes < 0 || start.minutes >= DAY {
        return Err("outside");
    }
    if start.minutes % length != 0 || end.minutes % length != 0 {
        return Err("misaligned");
    }
    let pick = |minutes, is_repeat: Option<bool>| match (&quarters_showing(day, minutes)[..], is_repeat) {
        (&[only], _) => Ok(only),
        (&[first, second], Some(is_repeat)) => Ok(if is_repeat { second } else { first }),
        ([], _) => Err("skipped"),
        _ => Err("repeated"),
    };
    let first = pick(start.minutes, start.is_repeat)?;
    // 01:45–03:00 in March, and 02:45–02:00 in October, are one interval each.
    let change = (i64::from(day.whole().end) - 96) * 15;
    let spans_change = start.minutes + length == if change < 0 { 120 } else { 180 };
    let is_single = [0, -change * i64::from(spans_change)]
        .contains(&((end.minutes - start.minutes - length + 60) % DAY - 60));
    let quarters = i64::from(resolution.quarters());
    let last = match pick(end.minutes - 15, end.is_repeat.or((end.minutes == 180).then_some(true))) {
        _ if is_single => first,
        Err("skipped") => 7,
        _ if end.minutes > DAY => return Err("outside"),
        last => last?,
    };
    Ok(PeriodDraft::Intervals(first / quarters + 1, last / quarters + 1))
}
