//! The time series of ENTSO-E's documents, laid over one day.

use std::collections::{BTreeMap, BTreeSet};

use jiff::{SignedDuration, Span, Timestamp};
use licita_findings::{Message, msg};
use licita_market::time::CET;
use licita_market::{Decimal, DeliveryDay};

use super::Node;

pub struct Period {
    /// The length of its intervals in quarter-hours. An interval of a day or longer has the length of the
    /// day.
    pub quarters: u32,
    /// The value in each quarter-hour of the day.
    pub values: Vec<Option<Decimal>>,
}

/// Returns the day on which the document's first period begins.
pub fn first_day(root: Node) -> Result<DeliveryDay, Message> {
    root.one("TimeSeries")?.one("Period")?.one("timeInterval")?.one("start")?.day()
}

/// Returns the days that a series touches, and refuses one that touches more than `most`.
pub fn days(series: Node, most: usize) -> Result<BTreeSet<DeliveryDay>, Message> {
    let mut days = BTreeSet::new();
    for period in series.all("Period") {
        let span = period.one("timeInterval")?;
        let (start, end) = (span.one("start")?.instant()?, span.one("end")?.instant()?);
        let following = std::iter::successors(DeliveryDay::containing(start), |day| day.next());
        days.extend(following.take_while(|day| day.start() < end).take(most + 1));
        if days.len() > most {
            return Err(span.blame(msg!("prices-series-too-long", most = most)));
        }
    }
    Ok(days)
}

/// Reads the periods of a series that overlap the day, taking each point's figure from its `value` element.
/// Under curve type A03 a point holds until the next one, or until its period's end.
pub fn periods<'a>(series: Node<'a>, day: DeliveryDay, value: &'a str) -> Result<Vec<Period>, Message> {
    let repeats = series.optional("curveType").is_some_and(|kind| kind.text() == "A03");
    let mut periods = Vec::new();
    for period in series.all("Period") {
        let span = period.one("timeInterval")?;
        let (start, end) = (span.one("start")?.instant()?, span.one("end")?.instant()?);
        let step = Step::read(period.one("resolution")?)?;
        if end <= day.start() || start >= day.end() {
            continue;
        }
        let mut points = BTreeMap::new();
        for point in period.all("Point") {
            let position = point.one("position")?.position()?;
            let bounds = step.after(start, position - 1).zip(step.after(start, position));
            let (from, to) = bounds.ok_or_else(|| point.blame(msg!("day-out-of-range")))?;
            if points.insert(from, (to, point.one(value)?.number()?)).is_some() {
                return Err(point.blame(msg!("published-repeated", position = position)));
            }
        }
        let value_in = |quarter: u32| {
            let instant = day.instant(quarter);
            let (_, &(to, value)) = points.range(..=instant).next_back()?;
            (instant < end && (repeats || instant < to)).then_some(value)
        };
        let quarters = match step {
            Step::Quarters(count) => count,
            Step::Calendar(_) => day.whole().end,
        };
        periods.push(Period { quarters, values: (0..day.whole().end).map(value_in).collect() });
    }
    Ok(periods)
}

/// A period's resolution.
#[derive(Clone, Copy)]
enum Step {
    Quarters(u32),
    /// Days, weeks, months or years. They have no fixed length, since the clocks change.
    Calendar(Span),
}

impl Step {
    fn read(resolution: Node) -> Result<Self, Message> {
        if resolution.text().contains('T') {
            return resolution.quarters().map(Self::Quarters);
        }
        resolution
            .parsed(|text| text.parse().ok().filter(|span: &Span| span.is_positive()))
            .map(Self::Calendar)
    }

    /// Returns the instant that is `steps` steps after `start`.
    fn after(self, start: Timestamp, steps: u32) -> Option<Timestamp> {
        let span = match self {
            Self::Quarters(count) => {
                let seconds = (900 * i64::from(count)).checked_mul(steps.into())?;
                return start.checked_add(SignedDuration::from_secs(seconds)).ok();
            }
            Self::Calendar(span) => span.checked_mul(steps.into()).ok()?,
        };
        // A calendar whose days start at another midnight, such as Bucharest's, keeps its offset from CET.
        let first = DeliveryDay::containing(start.checked_add(SignedDuration::from_hours(12)).ok()?)?;
        let date = first.date().checked_add(span).ok()?;
        CET.to_timestamp(date.into()).ok()?.checked_add(start.duration_since(first.start())).ok()
    }
}
