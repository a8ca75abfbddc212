//! Turns interval numbers and period names into periods of the delivery day.

use licita_market::draft::{DayDraft, Draft, OfferDraft, PeriodDraft};
use licita_market::participant::{BlockPeriod, Participant};
use licita_market::{Context, DeliveryDay, Place, Quarters, Resolution};

/// The time of a curve, or of one slice of a block.
pub struct Stretch {
    pub place: Place,
    pub timing: Timing,
    /// The quarter-hours covered, if they are known and inside the session.
    pub time: Option<Quarters>,
}

pub enum Timing {
    /// The period is unreadable or has no known resolution, which has already been reported.
    Unreadable,
    UnknownName(String),
    /// The participant has defined the period, but it does not align with the offer's intervals.
    Misaligned(String, BlockPeriod),
    /// The first and last interval as the file counts them, and the name that they were guessed from.
    Intervals {
        first: i64,
        last: i64,
        guessed_from: Option<String>,
    },
}

pub struct PeriodResolver<'a> {
    pub session: Quarters,
    pub quarters_skipped: u32,
    pub participant: Option<&'a Participant>,
}

impl Stretch {
    pub fn unknown_name(&self) -> Option<&str> {
        match &self.timing {
            Timing::UnknownName(name) => Some(name),
            _ => None,
        }
    }
}

impl PeriodResolver<'_> {
    pub fn stretches(&self, offer: &OfferDraft, resolution: Option<Resolution>) -> Vec<Stretch> {
        let of_curve = offer
            .curve()
            .map(|(interval, _)| (interval.value.map(|at| PeriodDraft::Intervals(at, at)), interval.place));
        let of_block = offer.slices().iter().map(|slice| (slice.period.value.clone(), slice.period.place));
        let stretch = |(period, place): (Option<PeriodDraft>, Place)| {
            let Some((period, resolution)) = period.zip(resolution) else {
                return Stretch { place, timing: Timing::Unreadable, time: None };
            };
            let timing = self.timing(period, resolution);
            Stretch { place, time: self.time(&timing, resolution), timing }
        };
        of_curve.into_iter().chain(of_block).map(stretch).collect()
    }

    fn timing(&self, period: PeriodDraft, resolution: Resolution) -> Timing {
        let name = match period {
            PeriodDraft::Intervals(first, last) => {
                return Timing::Intervals { first, last, guessed_from: None };
            }
            PeriodDraft::Named(name) => name,
        };
        let Some(defined) = self.participant.and_then(|participant| participant.block_period(&name)) else {
            return match closing_numbers(&name) {
                Some((first, last)) if first <= last => {
                    Timing::Intervals { first, last, guessed_from: Some(name) }
                }
                _ => Timing::UnknownName(name),
            };
        };
        let time = defined.minutes.span(defined.from, defined.to);
        let (first, last) = time.intervals(resolution);
        if resolution.span(first, last) != time {
            return Timing::Misaligned(name, defined);
        }
        // A defined period counts from midnight, however the file counts.
        let skipped = i64::from(self.quarters_skipped / resolution.quarters());
        Timing::Intervals {
            first: i64::from(first) - skipped,
            last: i64::from(last) - skipped,
            guessed_from: None,
        }
    }

    fn time(&self, timing: &Timing, resolution: Resolution) -> Option<Quarters> {
        let Timing::Intervals { first, last, .. } = *timing else { return None };
        let skipped = self.quarters_skipped / resolution.quarters();
        let absolute =
            |interval: i64| u32::try_from(interval).ok().filter(|&at| at > 0)?.checked_add(skipped);
        let time = resolution.span(absolute(first)?, absolute(last)?);
        (first <= last && self.session.contains(time)).then_some(time)
    }
}

/// Returns the quarter-hours before a file's first interval. A file whose span starts at noon may number its
/// intervals from there, and is taken to do so if more of them fit that way.
pub fn quarters_skipped(draft: &Draft, day: DeliveryDay, context: &Context) -> u32 {
    let noon = day.quarter_of_hour(12);
    let starts_late =
        matches!(draft.day.value, Some(DayDraft::Span(start, _)) if start > day.instant(noon / 2));
    let fitting = |quarters_skipped| {
        let session = Quarters { start: noon, ..day.whole() };
        let resolver =
            PeriodResolver { session, quarters_skipped, participant: context.participant.as_ref() };
        let stretches =
            draft.offers.iter().flat_map(|offer| resolver.stretches(offer, offer.resolution.value));
        stretches.filter(|stretch| stretch.time.is_some()).count()
    };
    if starts_late && fitting(noon) > fitting(0) { noon } else { 0 }
}

/// Returns the two numbers at the end of a name such as `Bloc_33_80` or `Q33-Q80`.
fn closing_numbers(name: &str) -> Option<(i64, i64)> {
    fn last_number(text: &str) -> Option<(&str, i64)> {
        let rest = text.trim_end_matches(|letter: char| letter.is_ascii_digit());
        Some((rest, text.get(rest.len()..)?.parse().ok()?))
    }
    let (rest, last) = last_number(name)?;
    let before = rest.trim_end_matches(|letter: char| !letter.is_ascii_digit());
    // In `08:00` or `Unit2_Evening_3` the numbers are not a range.
    let between = rest.get(before.len()..)?;
    if between.chars().count() > 4 || between.contains(':') {
        return None;
    }
    Some((last_number(before)?.1, last))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_range_at_the_end_of_a_name_is_read() {
        for name in ["Bloc_33_80", "Q33-Q80", "33 - 80", "2026_033_080"] {
            assert_eq!(closing_numbers(name), Some((33, 80)), "{name}");
        }
        for name in ["Evening", "Bloc_33", "Bloc_33_80_b", "From 08:30", "Unit2_Evening_3"] {
            assert_eq!(closing_numbers(name), None, "{name}");
        }
    }
}
