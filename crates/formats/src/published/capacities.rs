//! ENTSO-E's documents of border capacities (A61, A31).

use std::collections::BTreeMap;

use licita_findings::{Message, msg};
use licita_market::{DeliveryDay, Power};

use super::series::{first_day, periods};
use super::{Content, Node, with_root};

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
    /// The capacity in each quarter-hour of the day, keyed by the zones from and to which it runs.
    pub borders: BTreeMap<(String, String), Vec<Power>>,
}

/// Reads the capacities of `day`, or else of the document's first day.
pub fn read(bytes: &[u8], day: Option<DeliveryDay>) -> Result<Capacities, Message> {
    with_root(bytes, |root| {
        if Content::of(root)? != Content::Capacities {
            return Err(msg!("capacities-are-prices"));
        }
        root.one("TimeSeries")?;
        let day = day.map_or_else(|| first_day(root), Ok)?;
        let mut known: BTreeMap<_, Vec<Option<Power>>> = BTreeMap::new();
        for series in root.all("TimeSeries") {
            if let Some(unit) = series.optional("quantity_Measure_Unit.name") {
                unit.parsed(|text| (text == "MAW").then_some(()))?;
            }
            let border = (zone(series.one("out_Domain.mRID")?), zone(series.one("in_Domain.mRID")?));
            let quarters = known.entry(border).or_insert_with(|| vec![None; day.whole().end as usize]);
            for period in periods(series, day, "quantity")? {
                // Where two series overlap, the lower capacity counts.
                for (known, value) in quarters.iter_mut().zip(period.values) {
                    *known = known.iter().copied().chain(value.map(Power::new)).min();
                }
            }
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
