//! Puts a table's times on the CET clock of their delivery day.

use jiff::tz::TimeZone;
use licita_findings::{Question, Rule, Severity, msg};
use licita_market::draft::{self, PeriodDraft, Topic};
use licita_market::time::add_days;
use licita_market::{DeliveryDay, Place};

use super::Part;
use super::facts::{self, Stated, firmest, stated};
use super::lines::Line;
use super::section::Section;
use crate::table::log::Log;
use crate::table::plan::{Clock, Content, Edge, Numbering, Role};
use crate::table::times::{ClockTime, DAY, Span, Time};
use crate::table::vocabulary;

/// Whether times on no stated clock are taken for CET. A confirmation's are (day-ahead procedure, 6.12.2), and so are
/// those of a whole day that run from midnight to midnight. Hours that end from 01:00 to 24:00 in CET are the same
/// as those that start then in Bucharest.
pub fn may_assume_cet(parts: &[Part], content: Content) -> bool {
    let start = |line: &Line| match line.time.as_ref()? {
        Time { span: Span::Clock(start, _), clock: None, .. } => Some(start.minutes),
        _ => None,
    };
    let lines = parts.iter().flat_map(|part| &part.lines);
    let unstated = lines.filter(|line| line.time_column.is_none_or(|column| column.clock.is_none()));
    let starts: Vec<i64> = unstated.filter_map(start).collect();
    let runs_backwards = starts.last() == Some(&0) && starts.is_sorted_by(|one, next| one >= next);
    match content {
        Content::Offers => false,
        Content::Executed => true,
        Content::Forecast | Content::Prices => {
            matches!(starts[..], [0, ..] | [15, 30, ..] | [30, 60, ..] | [60, 120, ..]) || runs_backwards
        }
    }
}

/// Converts the lines' times to CET, as far as that needs no delivery day. Times in UTC without a date of
/// their own stay in UTC for [`from_utc`].
pub fn to_cet<'a>(section: &Section<'a>, lines: &mut [Line<'a>], may_be_cet: bool, log: &mut Log) {
    let (of_table, marks) = (stated!(section, Clock), firmest(stated!(section, Marks)).value);
    let starts: Vec<i64> = lines.iter().filter_map(Line::lone_time).collect();
    let mut latest = 0;
    for line in lines {
        let of_row =
            section.cell(line.row, Role::Clock).map(|cell| (cell, vocabulary::clock_of_times(&cell.text)));
        let Some(Time { span: Span::Clock(start, end), clock, .. }) = &mut line.time else { continue };
        if let Some((cell, None)) = of_row {
            log.unreadable(cell, "clock", msg!("value-one-of", values = "CET, EET, UTC"));
        }
        // A heading's clock is that column's, whatever a title says of the others.
        let own = of_row.and_then(|(_, clock)| clock).or(line.time_column.and_then(|column| column.clock));
        let stated = own.map(|clock| {
            [Stated::firm(clock, line.time_column.map_or(Place::File, |column| section.place_of(column)))]
        });
        let stated = stated.as_ref().map_or(&of_table[..], |own| own);
        if may_be_cet && clock.is_none() && log.given.clock.is_none() && !stated.iter().any(Stated::is_firm) {
            *clock = Some(Clock::Cet);
            if log.content != Content::Executed {
                log.note(Place::File, msg!("table-clock-assumed"), msg!("table-time-hint"));
            }
        }
        *clock = clock.or_else(|| {
            facts::settle(Topic::Clock, stated, log.given.clock.map(Clock::from), line.place, log).value
        });
        let Some(own) = *clock else {
            line.time = None;
            continue;
        };
        let offset = if own == Clock::Bucharest { 60 } else { 0 };
        let edge = line.time_column.and_then(|column| column.marks).or(marks);
        line.is_end = end.is_none()
            && edge.map_or_else(|| own != Clock::Utc && are_ends(&starts, offset), |edge| edge == Edge::End);
        if line.is_end && edge.is_none() {
            let first = section
                .rows
                .first()
                .map_or(line.place, |row| row.place(section.time.map_or(0, |column| column.number())));
            log.report(
                Rule::InvalidValue,
                Severity::Note,
                first,
                msg!("table-ends"),
                msg!("table-ends-hint"),
            );
        }
        let length = end.map(|end| (end.minutes - start.minutes - 1).rem_euclid(DAY) + 1);
        start.minutes -= offset + i64::from(line.is_end);
        match (own, &line.dates[..]) {
            (Clock::Utc, &[date]) if line.is_dated_by_clock => {
                let midnight = TimeZone::UTC.to_timestamp(date.at(0, 0, 0, 0)).ok();
                let Some(instant) = midnight.and_then(|midnight| {
                    midnight.checked_add(jiff::SignedDuration::from_mins(start.minutes)).ok()
                }) else {
                    continue;
                };
                let (date, time) = ClockTime::in_cet(instant);
                (*start, line.dates, *clock) = (time, vec![date], Some(Clock::Cet));
            }
            (Clock::Utc, _) => {}
            (_, [_, ..]) if start.minutes < 0 && line.is_dated_by_clock => {
                line.dates.iter_mut().for_each(|date| *date = add_days(*date, -1));
                start.minutes += DAY;
            }
            _ if start.minutes < 0 && latest > 0 => start.minutes += DAY,
            _ => {}
        }
        latest = latest.max(start.minutes);
        if let Some((end, length)) = end.as_mut().zip(length) {
            end.minutes = start.minutes + length;
        }
    }
}

/// Whether a list's times are the ends of its intervals: it runs from 00:15 up to midnight, or has 24:00 CET.
fn are_ends(times: &[i64], midnight: i64) -> bool {
    let (Some(&first), Some(&last)) = (times.first(), times.last()) else { return false };
    let step = first - midnight;
    let runs_through = [15, 30, 60].contains(&step)
        && times
            .iter()
            .rev()
            .take(400)
            .find(|&&time| time != last)
            .is_some_and(|before| (before + step) % DAY == midnight);
    last % DAY == midnight && (runs_through || last == DAY && first != 0)
}

/// Converts the times that are still in UTC to CET. In UTC a delivery day starts on the evening before, and
/// the order of the rows tells which evening a time is on.
pub fn from_utc(lines: &mut [Line], day: DeliveryDay) {
    let day_start = Clock::Utc.at_start_of(day);
    let utc = |line: &Line| match line.time.as_ref()? {
        Time { span: Span::Clock(start, _), clock: Some(Clock::Utc), .. } => {
            Some(start.minutes.rem_euclid(DAY))
        }
        _ => None,
    };
    let last_before_evening =
        lines.iter().rposition(|line| utc(line).is_some_and(|minutes| minutes < DAY + day_start));
    for (index, line) in lines.iter_mut().enumerate() {
        let (Some(minutes), Some(Time { span: Span::Clock(start, end), .. })) = (utc(line), &mut line.time)
        else {
            continue;
        };
        let is_eve = minutes >= DAY + day_start && last_before_evening.is_none_or(|last| index < last);
        let elapsed = minutes - day_start - if is_eve { DAY } else { 0 };
        let (quarter, length) = (elapsed.div_euclid(15), end.map(|end| end.minutes - start.minutes));
        let is_repeat = Some(day.whole().end > 96 && quarter >= 12);
        *start = ClockTime { minutes: Clock::Cet.showing(day, quarter) + elapsed.rem_euclid(15), is_repeat };
        *end = length.map(|length| {
            let last = (elapsed + length - 1).div_euclid(15);
            let minutes = if length <= 60 {
                start.minutes + length
            } else {
                Clock::Cet.showing(day, last) + (elapsed + length - 1).rem_euclid(15) + 1
            };
            ClockTime { minutes, is_repeat: Some(day.whole().end > 96 && last >= 12) }
        });
    }
}

/// Settles what interval numbers mean on a clock other than CET. Hour 9 may be the market's ninth, or the
/// ninth since that clock's midnight.
pub fn apply_clock_to_numbers(section: &Section, lines: &mut [Line], log: &mut Log) {
    let of_table = firmest(stated!(section, Clock)).value;
    for line in lines.iter_mut().filter(|line| line.last_number().is_some()) {
        let Some(column) = line.time_column else { continue };
        let counts_hours = column.numbers == Some(Numbering::Hours);
        let place = section.place_of(column);
        match (column.clock.or(of_table.filter(|_| counts_hours)), log.given.clock) {
            (None | Some(Clock::Cet), _) => continue,
            (_, Some(draft::Clock::Cet)) => {}
            (Some(Clock::Utc), _) => {
                log.invalid(place, msg!("table-utc-numbers"), msg!("table-utc-numbers-hint"))
            }
            (_, None) => {
                log.ask(Question { text: msg!("ask-clock-of-numbers"), ..Question::on(Topic::Clock) }, place)
            }
            (_, Some(draft::Clock::Bucharest)) => {
                let shift = line.resolution.map_or(0, |resolution| i64::from(4 / resolution.quarters()));
                if let Some(PeriodDraft::Intervals(first, last)) = &mut line.period {
                    (*first, *last) = (first.saturating_sub(shift), last.saturating_sub(shift));
                }
                log.doubt(place, msg!("table-bucharest-numbers"), msg!("table-bucharest-numbers-hint"));
            }
        }
        if log.given.clock.is_some() {
            log.answered.insert(Topic::Clock);
        }
    }
}
