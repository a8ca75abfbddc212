use jiff::{SignedDuration, Timestamp};
use licita_market::DeliveryDay;
use licita_market::draft::DayDraft;

/// The tolerance at a span's ends. It covers Bucharest midnight, UTC midnight and the wrong season's offset.
const TOLERANCE: SignedDuration = SignedDuration::from_hours(2);

/// Returns the day that a file is for, even if its span is slightly off or covers only the afternoon.
pub fn intended(day: DayDraft) -> Option<DeliveryDay> {
    let (start, end) = match day {
        DayDraft::Day(day) => return Some(day),
        DayDraft::Span(start, end) => (start, end),
    };
    let day = DeliveryDay::containing(end.checked_sub(SignedDuration::from_hours(6)).ok()?)?;
    let is_near = |one: Timestamp, other: Timestamp| one.duration_until(other).abs() <= TOLERANCE;
    let noon = day.instant(day.quarter_of_hour(12));
    (is_near(end, day.end()) && (is_near(start, day.start()) || is_near(start, noon))).then_some(day)
}
