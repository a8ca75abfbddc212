//! The time series of ENTSO-E's documents, laid over one day.

use std::collections::BTreeMap;

use licita_findings::{Message, msg};
use licita_market::{Decimal, DeliveryDay};

use super::Node;

pub struct Period {
    /// The length of its intervals.
    pub quarters: u32,
    /// For each quarter-hour of the day.
    pub values: Vec<Option<Decimal>>,
}

/// That on which the document's first period begins.
pub fn first_day(root: Node) -> Result<DeliveryDay, Message> {
    let start = root.one("TimeSeries")?.one("Period")?.one("timeInterval")?.one("start")?;
    DeliveryDay::containing(start.instant()?).ok_or_else(|| start.blame(msg!("day-out-of-range")))
}

/// Those that touch the day, with each point's `value`. Under curve type A03 a point holds until the next, or
/// until its period's end.
pub fn periods<'a>(series: Node<'a>, day: DeliveryDay, value: &'a str) -> Result<Vec<Period>, Message> {
    let repeats = series.optional("curveType").is_some_and(|kind| kind.text() == "A03");
    let mut periods = Vec::new();
    for period in series.all("Period") {
        let span = period.one("timeInterval")?;
        let quarter_of = |end: &'static str| {
            Ok::<_, Message>((span.one(end)?.instant()?.as_second() - day.start().as_second()) / 900)
        };
        let (start, end, quarters) =
            (quarter_of("start")?, quarter_of("end")?, period.one("resolution")?.quarters()?);
        if end <= 0 || start >= day.whole().end.into() {
            continue;
        }
        let mut points = BTreeMap::new();
        for point in period.all("Point") {
            let position = point.one("position")?.position()?;
            let from = start + i64::from(position - 1) * i64::from(quarters);
            if points.insert(from, point.one(value)?.number()?).is_some() {
                return Err(point.blame(msg!("published-repeated", position = position)));
            }
        }
        let value_in = |quarter: i64| {
            let (&from, &value) = points.range(..=quarter).next_back()?;
            (quarter < end && (repeats || quarter < from + i64::from(quarters))).then_some(value)
        };
        periods.push(Period { quarters, values: (0..day.whole().end.into()).map(value_in).collect() });
    }
    Ok(periods)
}
