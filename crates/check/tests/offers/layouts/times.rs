//! The columns that say which interval a row is for. The clocks are worked out here, apart from the engine's.

use jiff::tz::TimeZone;
use jiff::{SignedDuration, Timestamp};

use super::cells::{Cell, Value, number, text};
use super::habits::{Habit, Habits, Shape, Times};
use super::offers::Offers;

/// A time column: its heading, and each row's cell with the interval or hour that the cell stands for.
pub struct TimeColumn {
    pub heading: &'static str,
    pub cells: Vec<Cell>,
    pub keys: Vec<u32>,
}

pub fn columns(offers: &Offers, habits: &Habits, intervals: &[u32]) -> Vec<TimeColumn> {
    let cet = TimeZone::posix("CET-1CEST,M3.5.0,M10.5.0/3").unwrap();
    let bucharest = TimeZone::posix("EET-2EEST,M3.5.0/3,M10.5.0/4").unwrap();
    let midnight = cet.to_timestamp(offers.day.at(0, 0, 0, 0)).unwrap();
    let start =
        |interval: u32| midnight + SignedDuration::from_mins(((interval - 1) * offers.minutes).into());
    // October's two hours are told by their order only where every interval has exactly one row.
    let is_in_order = habits.has(Habit::WholeDay)
        && habits.shape != Shape::Long
        && !habits.has(Habit::Gaps)
        && !habits.has_side_in_rows();
    let clock = |zone: &TimeZone, interval| clock_time(zone, start(interval), !is_in_order);
    let end = |zone: &TimeZone, interval| match clock(zone, interval + 1) {
        time if time == "00:00" && *zone == cet => "24:00".to_owned(),
        time => time,
    };
    let range = |zone, interval| text(format!("{}-{}", clock(zone, interval), end(zone, interval)));
    let column = |english, romanian, cell: &dyn Fn(u32) -> Cell| TimeColumn {
        heading: habits.say(english, romanian),
        cells: intervals.iter().map(|&interval| cell(interval)).collect(),
        keys: intervals.to_vec(),
    };
    let hour = |interval: u32| interval.div_ceil(4);
    let hours = || TimeColumn {
        keys: intervals.iter().copied().map(hour).collect(),
        ..column("Hour", "Ora", &|interval| number(hour(interval)))
    };
    let numbers = || column("Interval", "Interval", &number);
    let starts = || column("Time (CET)", "Ora CET", &|interval| time_cell(clock(&cet, interval)));
    let local_starts = || column("Bucharest time", "Ora României", &|at| time_cell(clock(&bucharest, at)));
    let ends = |interval| time_cell(end(&cet, interval));
    match habits.times {
        Times::Numbers if habits.has(Habit::Hourly) && habits.has(Habit::Synonyms) => {
            vec![column("Hour", "Ora", &number)]
        }
        Times::Numbers => vec![numbers()],
        Times::Starts => vec![starts()],
        Times::Ranges => vec![column("Period (CET)", "Interval orar CET", &|at| range(&cet, at))],
        Times::FromAndTo => vec![
            column("From (CET)", "De la (CET)", &|interval| time_cell(clock(&cet, interval))),
            column("To (CET)", "Până la (CET)", &ends),
        ],
        Times::Ends if habits.has(Habit::Hourly) => {
            vec![column("Hour ending (CET)", "Ora de sfârșit (CET)", &ends)]
        }
        Times::Ends => vec![column("Period ending (CET)", "Sfârșit interval (CET)", &ends)],
        Times::BucharestStarts => vec![local_starts()],
        Times::BucharestRanges => {
            vec![column("Period (EET)", "Interval (ora RO)", &|at| range(&bucharest, at))]
        }
        Times::BothClocks => vec![local_starts(), starts()],
        Times::Utc => {
            vec![column("Time (UTC)", "Ora UTC", &|at| {
                Value::Moment(TimeZone::UTC.to_datetime(start(at))).into()
            })]
        }
        Times::WithOffset => vec![column("Delivery start", "Început livrare", &|interval| {
            let shown = cet.to_datetime(start(interval));
            let ahead = shown.duration_since(TimeZone::UTC.to_datetime(start(interval))).as_hours();
            text(format!("{}+{ahead:02}:00", shown.strftime("%Y-%m-%dT%H:%M")))
        })],
        Times::HourAndQuarter => vec![hours(), column("Quarter", "Sfert", &|at| number((at - 1) % 4 + 1))],
        Times::HourAndNumber => vec![hours(), numbers()],
    }
}

/// `08:15`. With `marks_repeat`, a time that the clock shows twice ends in `A` or `B`.
fn clock_time(zone: &TimeZone, instant: Timestamp, marks_repeat: bool) -> String {
    let (shown, hour) = (zone.to_datetime(instant), SignedDuration::from_hours(1));
    let mark = if marks_repeat && zone.to_datetime(instant + hour) == shown {
        "A"
    } else if marks_repeat && zone.to_datetime(instant - hour) == shown {
        "B"
    } else {
        ""
    };
    format!("{}{mark}", shown.strftime("%H:%M"))
}

/// A time of day where a spreadsheet takes the text for one.
fn time_cell(time: String) -> Cell {
    time.parse().map_or_else(|_| text(time), |time| Value::Time(time).into())
}
