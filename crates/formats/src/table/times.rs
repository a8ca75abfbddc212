//! Parses a cell that gives a time: an interval's number, a clock time, a range of either, or a BRM contract.

use jiff::Timestamp;
use jiff::civil::Date;
use licita_market::time::{CET, add_days};
use licita_market::{Decimal, DeliveryDay, Resolution};

use super::plan::{Clock, Numbering};
use super::vocabulary;
use crate::brm::Contract;
use crate::sheet::{Words, dates};
use licita_market::spelling::{Spelling, read_number};

pub const DAY: i64 = 24 * 60;
const TIME_WORDS: &str = "interval intervalul int i q qh h he ora orele hour mtu a b am pm t z de la pana from to \
    until st nd rd th of";

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Time {
    pub span: Span,
    /// The possible readings of a date in the same cell.
    pub dates: Vec<Date>,
    pub clock: Option<Clock>,
    pub resolution: Option<Resolution>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Span {
    /// The numbers of the first and the last interval.
    Numbers(i64, i64),
    /// The start, and perhaps the end.
    Clock(ClockTime, Option<ClockTime>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ClockTime {
    /// The minutes after midnight, as the clock shows them.
    pub minutes: i64,
    /// Whether the time is in the second pass of October's repeated hour, if the cell says.
    pub is_repeat: Option<bool>,
}

impl ClockTime {
    pub const fn at(minutes: i64) -> Self {
        Self { minutes, is_repeat: None }
    }

    /// Returns the date and the time that the CET clock shows at an instant.
    pub fn in_cet(instant: Timestamp) -> (Date, Self) {
        let local = CET.to_datetime(instant);
        let is_repeat = Some(CET.to_timestamp(local).is_ok_and(|first| first != instant));
        (local.date(), Self { minutes: i64::from(local.hour()) * 60 + i64::from(local.minute()), is_repeat })
    }
}

impl Time {
    pub const fn of(span: Span) -> Self {
        Self { span, dates: Vec::new(), clock: None, resolution: None }
    }

    /// Reads a cell. `numbers` says what a bare number means in its column.
    pub fn read(text: &str, numbers: Option<Numbering>) -> Option<Self> {
        if numbers == Some(Numbering::Days)
            && let Some(time) = Self::of_days(text)
        {
            return Some(time);
        }
        let time = Self::parse(text)?;
        let Span::Numbers(first, last) = time.span else { return Some(time) };
        Some(match numbers {
            None | Some(Numbering::Intervals | Numbering::Days) => time,
            Some(Numbering::IntervalsFromZero) => Self { span: Span::Numbers(first + 1, last + 1), ..time },
            Some(Numbering::Hours) => Self { resolution: time.resolution.or(Some(Resolution::Hour)), ..time },
            Some(Numbering::ClockHours) => {
                let hour = |hour: i64| (0..=25).contains(&hour).then(|| ClockTime::at(hour * 60));
                let end = if first == last { None } else { Some(hour(last)?) };
                Self { span: Span::Clock(hour(first)?, end), ..time }
            }
        })
    }

    /// Reads a spreadsheet's serial time, which counts days from 30 December 1899.
    fn of_days(text: &str) -> Option<Self> {
        let days: Decimal = text.replace(',', ".").parse().ok()?;
        let exact = days.checked_mul(DAY.into())?;
        let minutes = i64::try_from(exact.round())
            .ok()
            .filter(|_| (exact - exact.round()).abs() < Decimal::new(2, 1))?;
        match minutes / DAY {
            _ if minutes < 0 => None,
            0 | 1 => Some(Self::of(Span::Clock(ClockTime::at(minutes), None))),
            days @ 36_526..73_050 => Some(Self {
                dates: vec![add_days(Date::constant(1899, 12, 30), days as i32)],
                ..Self::of(Span::Clock(ClockTime::at(minutes % DAY), None))
            }),
            _ => None,
        }
    }

    pub fn parse(text: &str) -> Option<Self> {
        let plain = Self::of;
        if !text.contains(|letter: char| letter.is_ascii_digit()) {
            return None;
        }
        if let Some(Contract { day, interval, resolution }) = Contract::parse(text) {
            let span = Span::Numbers(interval.into(), interval.into());
            return Some(Self { dates: vec![day.date()], resolution: Some(resolution), ..plain(span) });
        }
        if let Some(Spelling::Certain(number)) = read_number(text) {
            // `8.00` is a clock time as well as a number.
            let is_clock = text.contains('.') && number.scale() == 2;
            let whole = i32::try_from(number).ok().filter(|_| number.is_integer() && !is_clock)?.into();
            return Some(plain(Span::Numbers(whole, whole)));
        }
        if let Ok(instant) = text.parse::<Timestamp>() {
            let (date, start) = ClockTime::in_cet(instant);
            return Some(Self {
                dates: vec![date],
                clock: Some(Clock::Cet),
                ..plain(Span::Clock(start, None))
            });
        }
        let (words, dates) = (Words::of(text), dates::find(text));
        let span = match marks(&with_colons(text))?[..] {
            [start] => Span::Clock(start, None),
            [start, end] => Span::Clock(start, Some(end)),
            [] if !dates.is_empty() => Span::Clock(ClockTime::at(0), None),
            [] => numbers(text, &words)?,
            _ => return None,
        };
        // A sentence that only mentions a time or a date is not a time.
        let is_sentence =
            words.others(&[TIME_WORDS, vocabulary::CLOCKS]).any(|word| !dates::is_calendar_word(word));
        let clock = vocabulary::clock(&words);
        if is_sentence || clock.is_none() && words.has("utc gmt") {
            return None;
        }
        let is_hours = matches!(span, Span::Numbers(..)) && words.starts_with("h he ora hour");
        Some(Self { span, dates, clock, resolution: is_hours.then_some(Resolution::Hour) })
    }

    /// Returns the range from this time to `end`, which is the time in a `To` cell.
    pub fn until(self, end: &Self) -> Option<Self> {
        let span = match (self.span, end.span) {
            (Span::Numbers(first, _), Span::Numbers(_, last)) => Span::Numbers(first, last),
            (Span::Clock(start, _), Span::Clock(last_start, last_end)) => {
                Span::Clock(start, last_end.or(Some(last_start)))
            }
            _ => return None,
        };
        Some(Self { span, ..self })
    }

    /// Returns the length in minutes, if both ends are clock times.
    pub fn length(&self) -> Option<i64> {
        let Span::Clock(start, Some(end)) = self.span else { return None };
        Some((end.minutes - start.minutes - 1).rem_euclid(DAY) + 1)
    }
}

fn numbers(text: &str, words: &Words) -> Option<Span> {
    let is_label = |word: &str| {
        word.parse::<u32>().is_ok()
            || "interval intervalul int i q qh h he ora hour mtu".split(' ').any(|known| known == word)
    };
    match words.numbers().collect::<Vec<_>>()[..] {
        _ if !words.iter().all(is_label) => None,
        [only] => Some(Span::Numbers(only, only)),
        [first, last] if text.contains(['-', '–', '—', '…']) || text.contains("..") => {
            Some(Span::Numbers(first, last))
        }
        _ => None,
    }
}

/// Rewrites `08.00-08.15` as `08:00-08:15`. A lone `8.15` is left alone, since it may be a figure.
fn with_colons(text: &str) -> String {
    let is_time = |part: &str| {
        let is_digits = |digits: &str| digits.bytes().all(|digit| digit.is_ascii_digit());
        part.trim()
            .split_once('.')
            .is_some_and(|(hour, minute)| is_digits(hour) && ["00", "15", "30", "45"].contains(&minute))
    };
    match text.split_once(['-', '–', '—']) {
        Some((start, end)) if is_time(start) && is_time(end) => text.replace('.', ":"),
        _ => text.to_owned(),
    }
}

/// Finds each `HH:MM` in a text, with any seconds, `A`, `B`, `AM` or `PM` after it. Returns `None` if one is
/// not a valid time.
fn marks(text: &str) -> Option<Vec<ClockTime>> {
    let text = text.to_ascii_lowercase();
    let is_part = |letter: char| letter.is_ascii_digit() || letter == ':';
    let mut marks = Vec::new();
    let mut rest = text.as_str();
    while let Some(start) = rest.find(is_part) {
        let end = rest[start..].find(|letter| !is_part(letter)).map_or(rest.len(), |length| start + length);
        let figures = &rest[start..end];
        rest = &rest[end..];
        let (hour, minute): (i64, i64) = match figures.split(':').collect::<Vec<_>>()[..] {
            [_] => continue,
            [hour, minute] | [hour, minute, "00"] => (hour.parse().ok()?, minute.parse().ok()?),
            _ => return None,
        };
        if hour > 25 || minute >= 60 {
            return None;
        }
        let (hour, is_repeat) = match rest.trim_start().split(|letter: char| !letter.is_alphabetic()).next() {
            Some("am") => (hour % 12, None),
            Some("pm") => (hour % 12 + 12, None),
            Some("a") => (hour, Some(false)),
            Some("b") => (hour, Some(true)),
            _ => (hour, None),
        };
        marks.push(ClockTime { minutes: hour * 60 + minute, is_repeat });
    }
    Some(marks)
}

/// The quarter-hours of a day at which the CET clock shows these minutes: none in the hour that March skips,
/// two in the one that October repeats.
pub fn quarters_showing(day: DeliveryDay, minutes: i64) -> Vec<i64> {
    let (quarter, change) = (minutes.div_euclid(15), i64::from(day.whole().end) - 96);
    // The clocks change at 02:00 or 03:00 CET.
    match quarter {
        _ if change == 0 || quarter < 8 => vec![quarter],
        8..12 if change < 0 => Vec::new(),
        8..12 => vec![quarter, quarter + change],
        _ => vec![quarter + change],
    }
}

impl Clock {
    /// The minutes past the day's midnight that this clock shows as a delivery day starts.
    pub fn at_start_of(self, day: DeliveryDay) -> i64 {
        match self {
            Self::Cet => 0,
            Self::Bucharest => 60,
            Self::Utc => -i64::from(CET.to_offset(day.start()).seconds()) / 60,
        }
    }

    /// The minutes past the day's midnight that this clock shows as a quarter-hour starts, counted from 0.
    pub fn showing(self, day: DeliveryDay, quarter: i64) -> i64 {
        let change = i64::from(day.whole().end) - 96;
        let has_changed = self != Self::Utc && quarter >= 8 + change.max(0);
        self.at_start_of(day) + 15 * (quarter - if has_changed { change } else { 0 })
    }
}
