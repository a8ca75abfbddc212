//! Dates and times, which a workbook counts in days.

use jiff::civil::{Date, DateTime, date};
use jiff::{SignedDuration, Span};

const DAY: i64 = 24 * 60 * 60;
/// Day 0, for every date from March 1900 on.
const EPOCH: Date = date(1899, 12, 30);
/// The days from `EPOCH` to day 0 of a workbook with the 1904 date system.
const DAYS_TO_1904: i64 = 1462;
/// The drift from a whole minute that is rounded away, in seconds. A quarter-hour typed as 0.010417 and
/// filled down a column is 2.8 s off by midnight.
const MOST_DRIFT: f64 = 3.0;

/// Writes a count of days as `2026-03-10`, `08:15` or both, with seconds unless they are drift. Returns
/// `None` if the count is out of range.
pub fn spell(days: f64, is_from_1904: bool) -> Option<String> {
    let exact = days * DAY as f64;
    let whole_minutes = (exact / 60.0).round() * 60.0;
    let seconds = if (exact - whole_minutes).abs() < MOST_DRIFT { whole_minutes } else { exact.round() };
    let seconds = (0.0..100_000.0 * DAY as f64).contains(&seconds).then_some(seconds as i64)?;
    // The end of a day may be 24:00, and later by Bucharest's clock.
    if seconds < 2 * DAY {
        return Some(clock(seconds));
    }
    let days = match seconds / DAY {
        days if is_from_1904 => days + DAYS_TO_1904,
        // Excel counts a 29 February 1900.
        days @ ..60 => days + 1,
        days => days,
    };
    let date = licita_market::time::add_days(EPOCH, days as i32);
    Some(if seconds % DAY == 0 { date.to_string() } else { format!("{date} {}", clock(seconds % DAY)) })
}

fn clock(seconds: i64) -> String {
    let minutes = format!("{:02}:{:02}", seconds / 3600, seconds / 60 % 60);
    if seconds % 60 == 0 { minutes } else { format!("{minutes}:{:02}", seconds % 60) }
}

/// The count of days for an ISO 8601 date, time or duration, such as `2026-03-10T08:15:00` or `PT08H15M00S`.
pub fn days_of(iso: &str) -> Option<f64> {
    let days = |duration: SignedDuration| duration.as_secs_f64() / DAY as f64;
    let iso = iso.trim().trim_end_matches('Z');
    if let Ok(span) = iso.parse::<Span>() {
        return span.to_duration(EPOCH).ok().map(days);
    }
    iso.parse::<DateTime>().ok().map(|moment| days(moment.duration_since(EPOCH.into())))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn drift_is_rounded_and_seconds_are_kept() {
        let spelt = |days| spell(days, false).unwrap_or_default();
        assert_eq!([0.010417 * 96.0, 0.333_333_333, -1e-9].map(spelt), ["24:00", "08:00", "00:00"]);
        assert_eq!(spelt((8.0 * 3600.0 + 30.0) / 86_400.0), "08:00:30");
        assert_eq!([46_090.999_999_9, 46_091.343_75].map(spelt), ["2026-03-10", "2026-03-10 08:15"]);
        assert_eq!([-1.0, 1e9, f64::NAN].map(spelt), ["", "", ""]);
        assert_eq!(spell(44_629.0, true).unwrap(), "2026-03-10");
    }

    #[test]
    fn iso_moments_are_spelt_like_counted_ones() {
        let spelt = |iso| spell(days_of(iso).unwrap(), false).unwrap();
        assert_eq!(["2026-03-10", "2026-03-10T08:15:00Z"].map(spelt), ["2026-03-10", "2026-03-10 08:15"]);
        assert_eq!(["PT08H14M59.99S", "P1D", "08:15:00"].map(spelt), ["08:15", "24:00", "08:15"]);
    }
}
