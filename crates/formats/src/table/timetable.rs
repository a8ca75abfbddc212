//! From what each row says of its time to a delivery day, a resolution and intervals.

use std::collections::BTreeSet;

use jiff::civil::Date;
use licita_findings::{Question, Rule, Severity, msg};
use licita_market::draft::{Clock, Field, PeriodDraft, Topic};
use licita_market::limits::Limits;
use licita_market::time::add_days;
use licita_market::{DeliveryDay, Place, Resolution};

use super::asking::Desk;
use super::lines::Line;
use super::sections::Section;
use super::times::{DAY, Mark, Span, Time, quarters_showing};
use super::vocabulary::{self, Heading};

/// Puts a section's clock times on the CET clock of their delivery day.
pub fn to_cet(section: &Section, lines: &mut [Line], desk: &mut Desk) {
    let of_heading = section.columns.time().and_then(|column| vocabulary::clock(&column.words));
    let stated = Field { value: of_heading.or(section.facts.clock), place: Place::File };
    let starts: Vec<i64> = lines.iter().filter_map(Line::lone_mark).collect();
    let step =
        starts.array_windows().map(|[one, next]| (next - one).rem_euclid(DAY)).filter(|&step| step > 0).min();
    let mut latest = 0;
    for line in lines {
        let Some(Time { span: Span::Clock(start, end), clock, .. }) = &mut line.time else { continue };
        let Some(clock) =
            clock.or_else(|| desk.settle(Topic::Clock, stated, desk.given.clock, line.place).value)
        else {
            line.time = None;
            continue;
        };
        let offset = if clock == Clock::Bucharest { 60 } else { 0 };
        let lead = step.filter(|&step| end.is_none() && are_ends(&starts, step, offset)).unwrap_or(0);
        if lead > 0 {
            desk.report(
                Rule::InvalidValue,
                Severity::Note,
                section.rows[0].place(0),
                msg!("table-ends"),
                msg!("table-ends-hint"),
            );
        }
        start.minutes -= offset + lead;
        if start.minutes < 0 && line.dates.len() == 1 && line.is_dated_by_clock {
            line.dates[0] = add_days(line.dates[0], -1);
            start.minutes += DAY;
        } else if start.minutes < 0 && latest > 0 {
            start.minutes += DAY;
        }
        latest = latest.max(start.minutes);
        if let Some(end) = end {
            end.minutes = start.minutes + (end.minutes - offset - start.minutes - 1).rem_euclid(DAY) + 1;
        }
    }
}

/// A list that runs from 00:15 up to midnight, or has 24:00 CET, names the ends of its intervals.
fn are_ends(times: &[i64], step: i64, midnight: i64) -> bool {
    let (Some(&first), Some(&last)) = (times.first(), times.last()) else { return false };
    let before_last = times.iter().rfind(|&&time| time != last);
    let runs_through =
        first == midnight + step && before_last.is_some_and(|before| (before + step) % DAY == midnight);
    last % DAY == midnight && (runs_through || last == DAY && !times.contains(&0))
}

/// The one day to read. Lines of other days are taken out.
pub fn day(sections: &mut [(&Section, Vec<Line>)], desk: &mut Desk) -> Field<DeliveryDay> {
    let dated = || sections.iter().flat_map(|(_, lines)| lines).filter(|line| !line.dates.is_empty());
    let all: BTreeSet<Date> = dated().flat_map(|line| &line.dates).copied().collect();
    let shared: Vec<Date> =
        all.iter().copied().filter(|day| dated().all(|line| line.dates.contains(day))).collect();
    let near = sections.iter().find_map(|(_, lines)| lines.first()).map_or(Place::File, |line| line.place);
    let place = dated().next().map_or(near, |line| line.date_place);
    let given = desk.given.day.map(DeliveryDay::date);
    let date = match (&shared[..], given) {
        (&[only], _) => desk.settle(Topic::Day, Field::new(only, place), given, near).value,
        (_, Some(given)) if all.is_empty() || all.contains(&given) => {
            desk.answered.insert(Topic::Day);
            Some(given)
        }
        _ => {
            desk.ask_day(&all, place);
            None
        }
    };
    let mut is_any_dropped = false;
    for (_, lines) in sections {
        let count = lines.len();
        lines.retain(|line| line.dates.is_empty() || date.is_some_and(|date| line.dates.contains(&date)));
        is_any_dropped |= lines.len() < count;
    }
    if let Some(day) = date.filter(|_| is_any_dropped) {
        desk.report(
            Rule::UnknownElement,
            Severity::Note,
            place,
            msg!("table-other-days", day = day),
            msg!("table-other-days-hint"),
        );
    }
    let day = date.and_then(DeliveryDay::new);
    if date.is_some() && day.is_none() {
        desk.ask_day(&BTreeSet::new(), place);
    }
    Field { value: day, place: if all.is_empty() { Place::File } else { place } }
}

/// What a section says or shows of the length of its intervals.
pub fn shown_resolution(section: &Section, lines: &[Line]) -> Field<Resolution> {
    let times = || lines.iter().filter_map(|line| Some((line, line.time.as_ref()?)));
    let of_single = times().filter(|(line, _)| line.is_one_interval());
    let shortest = of_single.filter_map(|(_, time)| time.length()).min();
    let column = section.columns.time();
    let last = times()
        .filter_map(|(_, time)| if let Span::Numbers(_, last) = time.span { Some(last) } else { None })
        .max();
    let starts: BTreeSet<i64> = lines.iter().filter_map(Line::lone_mark).collect();
    let is_whole_day_of = |minutes: i64| {
        starts.len() as i64 * minutes >= 23 * 60 && starts.iter().all(|start| start % minutes == 0)
    };
    let by_heading = column.and_then(|column| match column.heading {
        Heading::Quarter => Some(Resolution::Quarter),
        Heading::Hour if last.is_some_and(|last| last <= 25) => Some(Resolution::Hour),
        _ => vocabulary::resolution(&column.words),
    });
    let by_length = shortest.and_then(|minutes| Resolution::from_minutes(minutes.try_into().ok()?));
    if by_length.is_none() && section.facts.minutes.value.is_some() {
        return section.facts.minutes;
    }
    let by_starts = match () {
        () if starts.iter().any(|start| start % 30 == 15) => Some(Resolution::Quarter),
        () => [Resolution::Hour, Resolution::Half]
            .into_iter()
            .find(|known| is_whole_day_of(known.minutes().into())),
    };
    Field {
        value: by_length.or(by_heading).or(by_starts),
        place: column.map_or(Place::File, |column| column.cell.place),
    }
}

/// For a section that shows none: what was given, else the only one that fits.
pub fn other_resolution(
    lines: &[Line],
    of_others: Option<Resolution>,
    day: Option<DeliveryDay>,
    desk: &mut Desk,
) -> Field<Resolution> {
    let Some(first) = lines.iter().find(|line| line.resolution.is_none()) else { return Field::default() };
    let is_past_halves = |line: &Line| matches!(line.time, Some(Time { span: Span::Numbers(_, 51..), .. }));
    desk.lacks_minutes |= !lines.iter().any(is_past_halves) && of_others.is_none();
    if let Some(given) = desk.given.minutes {
        desk.answered.insert(Topic::Minutes);
        return Field::new(given, Place::File);
    }
    let offered = Limits::on(desk.market, day, &[]).resolutions();
    let only = offered.first().copied().filter(|_| offered.len() == 1);
    let value = lines.iter().any(is_past_halves).then_some(Resolution::Quarter).or(only).or(of_others);
    if value.is_none() && lines.iter().any(|line| line.time.is_some() || line.period_name.is_some()) {
        desk.ask(Question::on(Topic::Minutes), first.place);
    }
    Field { value, place: Place::File }
}

/// Gives each line its intervals.
pub fn number(
    lines: &mut [Line],
    of_section: Field<Resolution>,
    day: Option<DeliveryDay>,
    has_one_row_each: bool,
    desk: &mut Desk,
) {
    let repeats = day.map(|day| repeats(lines, day, has_one_row_each)).unwrap_or_default();
    for (index, line) in lines.iter_mut().enumerate() {
        line.resolution = line.resolution.or(of_section.value);
        line.period = match (line.time.as_ref().map(|time| time.span), line.resolution, day) {
            (Some(Span::Numbers(first, last)), ..) => Some(PeriodDraft::Intervals(first, last)),
            (Some(Span::Clock(start, end)), Some(resolution), Some(day)) => {
                let start = Mark { is_repeat: start.is_repeat.or(repeats[index]), ..start };
                intervals(start, end, resolution, day)
                    .map_err(|cause| {
                        let message = msg!("table-time", cause = cause, minutes = resolution);
                        let rule = if cause == "outside" || cause == "skipped" {
                            Rule::IntervalOutOfRange
                        } else {
                            Rule::InvalidValue
                        };
                        desk.report(rule, Severity::Error, line.place, message, msg!("table-time-hint"));
                    })
                    .ok()
            }
            _ => line.period_name.clone().map(PeriodDraft::Named),
        };
    }
}

/// Where a table runs through October's repeated hour twice, the order of its rows tells which pass is which.
fn repeats(lines: &[Line], day: DeliveryDay, has_one_row_each: bool) -> Vec<Option<bool>> {
    let doubled = |line: &Line| match line.time.as_ref()?.span {
        Span::Clock(start, _) if quarters_showing(day, start.minutes).len() == 2 => Some(start.minutes),
        _ => None,
    };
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
    start: Mark,
    end: Option<Mark>,
    resolution: Resolution,
    day: DeliveryDay,
) -> Result<PeriodDraft, &'static str> {
    let length = i64::from(resolution.minutes());
    let end = end.unwrap_or(Mark { minutes: start.minutes + length, is_repeat: None });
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
