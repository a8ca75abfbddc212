//! Totals over a set of offers. Only one block of an exclusive group can trade, so only the largest counts.

use std::collections::BTreeMap;

use crate::offer::Offer;
use crate::{Money, Power, Quarters, Side};

/// Returns the most that these offers can trade on one side, in each quarter-hour up to `end`.
pub fn total_power<'a>(offers: impl IntoIterator<Item = &'a Offer>, side: Side, end: u32) -> Vec<Power> {
    let mut by_group: BTreeMap<Option<&str>, Vec<Power>> = BTreeMap::new();
    for offer in offers.into_iter().filter(|offer| offer.side == side) {
        let totals = by_group.entry(offer.group()).or_insert_with(|| vec![Power::ZERO; end as usize]);
        for (time, power) in offer.power() {
            for total in totals.get_mut(time.indices()).unwrap_or_default() {
                *total = if offer.group().is_some() { power.max(*total) } else { power + *total };
            }
        }
    }
    (0..end as usize).map(|quarter| by_group.values().map(|totals| totals[quarter]).sum()).collect()
}

/// Returns the largest total of these offers by one measure, such as [`Offer::value_at_risk`].
pub fn total_value<'a>(
    offers: impl IntoIterator<Item = &'a Offer>,
    measure: impl Fn(&Offer) -> Money,
) -> Money {
    let mut by_group: BTreeMap<Option<&str>, Money> = BTreeMap::new();
    for offer in offers {
        let total = by_group.entry(offer.group()).or_default();
        *total = if offer.group().is_some() { measure(offer).max(*total) } else { measure(offer) + *total };
    }
    by_group.into_values().sum()
}

/// Joins neighbouring quarter-hours that have the same value, and leaves out those without one.
pub fn runs<T: PartialEq>(values: impl IntoIterator<Item = Option<T>>) -> Vec<(Quarters, T)> {
    let mut runs: Vec<(Quarters, T)> = Vec::new();
    for (quarter, value) in (0..).zip(values) {
        match (runs.last_mut(), value) {
            (Some((time, last)), Some(value)) if time.end == quarter && *last == value => time.end += 1,
            (_, Some(value)) => runs.push((Quarters { start: quarter, end: quarter + 1 }, value)),
            (_, None) => {}
        }
    }
    runs
}
