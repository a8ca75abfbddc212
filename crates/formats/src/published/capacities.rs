//! ENTSO-E's documents of border capacities (A61, A31).

use std::collections::BTreeMap;

use licita_findings::{Message, msg};
use licita_market::{DeliveryDay, Power};

use super::{Node, with_root};

/// Romania and the zones around it, by the names that scenarios give them.
const ZONES: [(&str, &str); 5] = [
    ("10YRO-TEL------P", "RO"),
    ("10YHU-MAVIR----U", "HU"),
    ("10YCA-BULGARIA-R", "BG"),
    ("10YCZ-CEPS-----N", "CZ"),
    ("10YSK-SEPS-----K", "SK"),
];

pub struct Capacities {
    pub day: DeliveryDay,
    /// For each direction, from and to, a figure for each quarter-hour of the day.
    pub borders: BTreeMap<(String, String), Vec<Power>>,
}

/// Those of `day`, or of the document's first day.
pub fn read(bytes: &[u8], day: Option<DeliveryDay>) -> Result<Capacities, Message> {
    with_root(bytes, |root| {
        let first = root.one("TimeSeries")?.one("Period")?;
        if first.one("Point")?.optional("quantity").is_none() {
            return Err(msg!("capacities-are-prices"));
        }
        let start = first.one("timeInterval")?.one("start")?;
        let day = day
            .or(DeliveryDay::containing(start.instant()?))
            .ok_or_else(|| start.blame(msg!("day-out-of-range")))?;
        let mut known: BTreeMap<_, Vec<Option<Power>>> = BTreeMap::new();
        for series in root.all("TimeSeries") {
            let border = (zone(series.one("out_Domain.mRID")?), zone(series.one("in_Domain.mRID")?));
            let quarters = known.entry(border).or_insert_with(|| vec![None; day.whole().end as usize]);
            let repeats = series.optional("curveType").is_some_and(|kind| kind.text() == "A03");
            series.all("Period").try_for_each(|period| fill(period, day, repeats, quarters))?;
        }
        let whole = |((from, to), quarters): ((String, String), Vec<Option<Power>>)| {
            let missing = quarters.iter().filter(|quarter| quarter.is_none()).count();
            let figures = quarters.into_iter().collect::<Option<_>>();
            let figures = figures.ok_or_else(|| {
                msg!("capacities-missing", from = &from, to = &to, day = day, count = missing)
            })?;
            Ok(((from, to), figures))
        };
        Ok(Capacities { day, borders: known.into_iter().map(whole).collect::<Result<_, Message>>()? })
    })
}

fn zone(code: Node) -> String {
    ZONES.iter().find(|(eic, _)| *eic == code.text()).map_or(code.text(), |(_, name)| name).to_owned()
}

/// Where `repeats`, a point holds until the next, or until the period's end. Of two series, the lower counts.
fn fill(
    period: Node,
    day: DeliveryDay,
    repeats: bool,
    quarters: &mut [Option<Power>],
) -> Result<(), Message> {
    let span = period.one("timeInterval")?;
    let quarter_of = |end: &'static str| {
        Ok::<_, Message>((span.one(end)?.instant()?.as_second() - day.start().as_second()) / 900)
    };
    let (start, end, length) =
        (quarter_of("start")?, quarter_of("end")?, i64::from(period.one("resolution")?.quarters()?));
    let point = |point: Node| {
        Ok((
            start + i64::from(point.one("position")?.position()? - 1) * length,
            Power::new(point.one("quantity")?.number()?),
        ))
    };
    let points: BTreeMap<i64, Power> = period.all("Point").map(point).collect::<Result<_, Message>>()?;
    for (quarter, known) in (0..).zip(quarters).filter(|(quarter, _)| *quarter < end) {
        if let Some((_, &power)) =
            points.range(..=quarter).next_back().filter(|(from, _)| repeats || quarter < *from + length)
        {
            *known = Some(known.map_or(power, |other| other.min(power)));
        }
    }
    Ok(())
}
