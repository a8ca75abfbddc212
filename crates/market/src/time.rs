//! Delivery days and their intervals. Both count in Central European time, an hour behind Bucharest.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use jiff::civil::{Date, DateTime};
use jiff::tz::{self, TimeZone};
use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};

pub static CET: TimeZone = tz::get!("Europe/Brussels");
pub static BUCHAREST: TimeZone = tz::get!("Europe/Bucharest");

const QUARTER_SECONDS: i64 = 15 * 60;

/// The length of an interval.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "u32", into = "u32")]
pub enum Resolution {
    Quarter,
    Half,
    Hour,
}

impl Resolution {
    pub const ALL: [Self; 3] = [Self::Quarter, Self::Half, Self::Hour];

    pub fn from_minutes(minutes: u32) -> Option<Self> {
        Self::ALL.into_iter().find(|resolution| resolution.minutes() == minutes)
    }

    pub const fn minutes(self) -> u32 {
        self.quarters() * 15
    }

    pub const fn quarters(self) -> u32 {
        match self {
            Self::Quarter => 1,
            Self::Half => 2,
            Self::Hour => 4,
        }
    }

    /// Returns the time that intervals `first` to `last` cover, counted from 1.
    pub const fn span(self, first: u32, last: u32) -> Quarters {
        Quarters {
            start: first.saturating_sub(1).saturating_mul(self.quarters()),
            end: last.saturating_mul(self.quarters()),
        }
    }

    /// Pairs each figure with the time of its interval, from interval `start` on.
    #[doc(hidden)]
    pub fn with_times<T>(self, start: u32, figures: impl IntoIterator<Item = T>) -> Vec<(Quarters, T)> {
        (start..=u32::MAX).map(|interval| self.span(interval, interval)).zip(figures).collect()
    }
}

impl TryFrom<u32> for Resolution {
    type Error = &'static str;

    fn try_from(minutes: u32) -> Result<Self, Self::Error> {
        Self::from_minutes(minutes).ok_or("a resolution is 15, 30 or 60 minutes")
    }
}

impl From<Resolution> for u32 {
    fn from(resolution: Resolution) -> Self {
        resolution.minutes()
    }
}

/// A period of a delivery day, in quarter-hours from midnight. It includes `start` and excludes `end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Quarters {
    pub start: u32,
    pub end: u32,
}

impl Quarters {
    /// Returns the shortest period that covers all of these.
    pub fn around(stretches: impl IntoIterator<Item = Self>) -> Self {
        let join =
            |one: Self, other: Self| Self { start: one.start.min(other.start), end: one.end.max(other.end) };
        stretches.into_iter().reduce(join).unwrap_or(Self { start: 0, end: 0 })
    }

    pub const fn count(self) -> u32 {
        self.end.saturating_sub(self.start)
    }

    pub const fn indices(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub const fn overlaps(self, other: Self) -> bool {
        self.start < other.end && other.start < self.end
    }

    pub const fn contains(self, other: Self) -> bool {
        self.start <= other.start && other.end <= self.end
    }

    /// Returns the first and last interval that the period overlaps, counted from 1.
    pub const fn intervals(self, resolution: Resolution) -> (u32, u32) {
        ((self.start / resolution.quarters()).saturating_add(1), self.end.div_ceil(resolution.quarters()))
    }
}

/// A day from midnight to midnight in Central European time: 23, 24 or 25 hours.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "Date", into = "Date")]
pub struct DeliveryDay(Date);

impl DeliveryDay {
    /// Returns `None` outside the years 2000 to 2099, so that no arithmetic on a day can leave the calendar.
    pub fn new(date: Date) -> Option<Self> {
        (2000..=2099).contains(&date.year()).then_some(Self(date))
    }

    pub fn containing(instant: Timestamp) -> Option<Self> {
        Self::new(CET.to_datetime(instant).date())
    }

    pub const fn date(self) -> Date {
        self.0
    }

    pub fn next(self) -> Option<Self> {
        Self::new(add_days(self.0, 1))
    }

    pub fn start(self) -> Timestamp {
        cet_instant(self.0, 0, 0)
    }

    pub fn end(self) -> Timestamp {
        cet_instant(add_days(self.0, 1), 0, 0)
    }

    /// Returns the whole day: 92, 96 or 100 quarter-hours.
    pub fn whole(self) -> Quarters {
        Quarters { start: 0, end: self.quarter_at(self.end()) }
    }

    pub fn intervals(self, resolution: Resolution) -> u32 {
        self.whole().end / resolution.quarters()
    }

    /// Returns the quarter-hour in which the clock shows `hour`:00 CET.
    pub fn quarter_of_hour(self, hour: i8) -> u32 {
        self.quarter_at(cet_instant(self.0, hour, 0))
    }

    /// Returns the peak hours, 08:00 to 20:00 CET.
    pub fn peak(self) -> Quarters {
        Quarters { start: self.quarter_of_hour(8), end: self.quarter_of_hour(20) }
    }

    /// Returns the instant at which a quarter-hour begins. Quarter-hours count from 0.
    pub fn instant(self, quarter: u32) -> Timestamp {
        let elapsed = SignedDuration::from_secs(i64::from(quarter) * QUARTER_SECONDS);
        self.start().checked_add(elapsed).unwrap_or(Timestamp::MAX)
    }

    /// Returns a period of this day in CET and in Bucharest time.
    pub fn clock(self, quarters: Quarters) -> ClockSpan {
        ClockSpan::between(self.instant(quarters.start), self.instant(quarters.end))
    }

    /// Returns the quarter-hour that contains an instant, counted from 0. An instant before the day gives 0.
    pub fn quarter_at(self, instant: Timestamp) -> u32 {
        u32::try_from((instant.as_second() - self.start().as_second()) / QUARTER_SECONDS).unwrap_or(0)
    }
}

impl TryFrom<Date> for DeliveryDay {
    type Error = &'static str;

    fn try_from(date: Date) -> Result<Self, Self::Error> {
        Self::new(date).ok_or("a delivery day lies in the years 2000 to 2099")
    }
}

impl From<DeliveryDay> for Date {
    fn from(day: DeliveryDay) -> Self {
        day.0
    }
}

impl FromStr for DeliveryDay {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.parse::<Date>().map_err(|_| "a day is written as 2026-03-10")?.try_into()
    }
}

impl fmt::Display for DeliveryDay {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:04}-{:02}-{:02}", self.0.year(), self.0.month(), self.0.day())
    }
}

/// A period in CET and in Bucharest time, such as `08:00–08:15` and `09:00–09:15`.
///
/// The hour that the clocks repeat in October is marked `A` the first time and `B` the second.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ClockSpan {
    pub cet: String,
    pub bucharest: String,
}

impl ClockSpan {
    pub fn between(start: Timestamp, end: Timestamp) -> Self {
        Self { cet: clock_range(&CET, start, end), bucharest: clock_range(&BUCHAREST, start, end) }
    }
}

/// Returns the instant at which the Central European clock shows this time.
pub fn cet_instant(date: Date, hour: i8, minute: i8) -> Timestamp {
    DateTime::new(date.year(), date.month(), date.day(), hour, minute, 0, 0)
        .and_then(|time| CET.to_timestamp(time))
        .unwrap_or(Timestamp::MAX)
}

pub fn add_days(date: Date, days: i32) -> Date {
    date.checked_add(SignedDuration::from_hours(24 * i64::from(days))).unwrap_or(date)
}

/// Formats an instant as `HH:MM` in a time zone.
pub fn clock_time(zone: &TimeZone, instant: Timestamp) -> String {
    let time = zone.to_datetime(instant);
    format!("{:02}:{:02}", time.hour(), time.minute())
}

fn clock_range(zone: &TimeZone, start: Timestamp, end: Timestamp) -> String {
    // An end is read on the clock that ran up to it, so that 02:45A is followed by 03:00, not by 02:00.
    let last_second = end.checked_sub(SignedDuration::from_secs(1)).unwrap_or(end);
    let end_time = clock_time(&TimeZone::fixed(zone.to_offset(last_second)), end);
    let end_time = if end_time == "00:00" { "24:00" } else { &end_time };
    let end_mark = if end_time.ends_with(":00") { "" } else { repeat_mark(zone, last_second) };
    format!("{}{}–{end_time}{end_mark}", clock_time(zone, start), repeat_mark(zone, start))
}

pub(crate) fn repeat_mark(zone: &TimeZone, instant: Timestamp) -> &'static str {
    let reading = zone.to_ambiguous_timestamp(zone.to_datetime(instant));
    match reading.earlier() {
        Ok(first) if reading.is_ambiguous() && first == instant => "A",
        Ok(_) if reading.is_ambiguous() => "B",
        _ => "",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn clock(day: &str, interval: u32) -> (String, String) {
        let span = day.parse::<DeliveryDay>().unwrap().clock(Resolution::Quarter.span(interval, interval));
        (span.cet, span.bucharest)
    }

    #[test]
    fn days_are_as_long_as_the_clocks_make_them() {
        for (day, quarters, noon) in [("2026-03-10", 96, 48), ("2026-03-29", 92, 44), ("2026-10-25", 100, 52)]
        {
            let day: DeliveryDay = day.parse().unwrap();
            assert_eq!((day.whole().end, day.quarter_of_hour(12)), (quarters, noon));
        }
    }

    #[test]
    fn intervals_read_on_both_clocks() {
        assert_eq!(clock("2026-03-10", 1), ("00:00–00:15".into(), "01:00–01:15".into()));
        assert_eq!(clock("2026-03-10", 96), ("23:45–24:00".into(), "00:45–01:00".into()));
        assert_eq!(clock("2026-03-29", 8).0, "01:45–02:00");
        assert_eq!(clock("2026-03-29", 9), ("03:00–03:15".into(), "04:00–04:15".into()));
        assert_eq!(clock("2026-10-25", 12), ("02:45A–03:00".into(), "03:45A–04:00".into()));
        assert_eq!(clock("2026-10-25", 13).0, "02:00B–02:15B");
    }
}
