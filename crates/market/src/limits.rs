//! The limits in force on a day. Rules ask for them by name and hold no figure of their own.

use jiff::civil::Date;
use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;
use serde::{Deserialize, Serialize};

use crate::description::Description;
pub use crate::description::change::{AS_OF, Entry};
use crate::description::change::{Change, QUARTER_HOURS_BEGAN};
pub use crate::description::limit::{Limit, Source};
use crate::units::{Quantity, Unit};
use crate::{DeliveryDay, Market, Price, Resolution};

/// A user's own value for a limit, for when an exchange changes one by notice.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Override {
    pub market: Market,
    pub limit: Limit,
    pub value: Decimal,
    /// The first delivery day to which it applies. Without one, it applies to every day.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub from: Option<Date>,
}

/// The limits in force in one market on one delivery day.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Limits {
    /// The entries, sorted by limit.
    entries: Vec<Entry>,
    /// Whether the market existed on that day, as far as the table knows.
    pub is_known: bool,
}

impl Limits {
    /// Returns a market's limits on a day. Without a day, these are the latest limits; for a day before the
    /// table begins, its first.
    pub fn on(market: Market, day: Option<DeliveryDay>, overrides: &[Override]) -> Self {
        Description::of(market).limits(day, overrides)
    }

    fn of<'a>(changes: &[Change], day: Option<DeliveryDay>, own: impl Iterator<Item = &'a Override>) -> Self {
        let date = day.map_or(Date::MAX, DeliveryDay::date);
        let first = changes.first().map_or(date, |change| change.from);
        let published = changes.iter().filter(|change| change.from <= date.max(first));
        let mut entries: Vec<Entry> = published.flat_map(Change::entries).collect();
        let own = own.filter(|own| own.from <= Some(date));
        entries.extend(own.map(|own| Entry {
            limit: own.limit,
            value: own.value,
            since: own.from,
            source: Source::Override,
        }));
        // Only each limit's last entry is kept: an override beats the table, and a later day an earlier one.
        entries.sort_by_key(|entry| (entry.limit, entry.source == Source::Override, entry.since));
        entries.reverse();
        entries.dedup_by_key(|entry| entry.limit);
        entries.reverse();
        Self { entries, is_known: first <= date }
    }

    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// Returns a limit's entry, or `None` if the market has no such limit.
    pub fn entry(&self, limit: Limit) -> Option<&Entry> {
        self.entries.iter().find(|entry| entry.limit == limit)
    }

    pub fn count(&self, limit: Limit) -> Option<usize> {
        self.entry(limit)?.value.to_usize()
    }

    pub fn quantity<U: Unit>(&self, limit: Limit) -> Option<Quantity<U>> {
        self.entry(limit).map(|entry| Quantity::new(entry.value))
    }

    pub fn holds(&self, limit: Limit) -> bool {
        self.count(limit).is_some_and(|flag| flag > 0)
    }

    pub fn resolutions(&self) -> Vec<Resolution> {
        let offered = self.count(Limit::FinestMinutes)..=self.count(Limit::CoarsestMinutes);
        let is_offered = |resolution: &Resolution| offered.contains(&Some(resolution.minutes() as usize));
        Resolution::ALL.into_iter().filter(is_offered).collect()
    }
}

impl Description {
    /// Returns the limits in force on a day. Without a day, these are the latest limits; for a day before the
    /// market began, its first.
    pub fn limits(&self, day: Option<DeliveryDay>, overrides: &[Override]) -> Limits {
        let own = overrides.iter().filter(|own| own.market.name() == self.name);
        Limits::of(self.changes, day, own)
    }

    /// Returns every published value of the market's limits, sorted by limit and then by day.
    pub fn published(&self) -> Vec<Entry> {
        let mut entries: Vec<Entry> = self.changes.iter().flat_map(Change::entries).collect();
        entries.sort_by_key(|entry| (entry.limit, entry.since));
        entries
    }

    /// Returns the latest published value of a limit, if the market has ever had one.
    pub fn latest(&self, limit: Limit) -> Option<Entry> {
        self.changes.iter().flat_map(Change::entries).filter(|entry| entry.limit == limit).last()
    }

    /// Returns the highest price in RON at which the price scale may begin. That is the floor, or the last
    /// confirmed floor if the current one is only inferred.
    pub fn highest_floor(&self, limits: &Limits) -> Option<Price> {
        let floor = *limits.entry(Limit::PriceFloorRon)?;
        let is_sure = |entry: &Entry| entry.limit == floor.limit && entry.source != Source::Unconfirmed;
        self.published().into_iter().chain([floor]).rfind(is_sure).map(|entry| Price::new(entry.value))
    }
}

/// Returns every published value of a market's limits, sorted by limit and then by day.
pub fn published(market: Market) -> Vec<Entry> {
    Description::of(market).published()
}

/// Returns the standard rate of VAT, in percent.
pub fn standard_vat(day: Option<DeliveryDay>) -> Decimal {
    Limits::on(Market::OpcomDayAhead, day, &[])
        .entry(Limit::VatPercent)
        .map_or(Decimal::ZERO, |rate| rate.value)
}

/// Whether revision 7 of OPCOM's day-ahead procedure, with its new clause numbers, governs this day.
pub fn is_under_revision_7(day: Option<DeliveryDay>) -> bool {
    day.is_none_or(|day| day.date() >= QUARTER_HOURS_BEGAN)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn value(day: &str, limit: Limit, overrides: &[Override]) -> String {
        Limits::on(Market::OpcomDayAhead, day.parse().ok(), overrides).entry(limit).unwrap().value.to_string()
    }

    #[test]
    fn a_change_holds_from_its_first_day() {
        for (limit, eve, day, before, after) in [
            (Limit::PriceCapEur, "2022-05-10", "2022-05-11", "3000", "4000"),
            (Limit::PriceFloorEur, "2026-05-28", "2026-05-29", "-500", "-600"),
            (Limit::BlockLeastIntervals, "2021-06-17", "2021-06-18", "4", "2"),
            (Limit::FinestMinutes, "2025-09-30", "2025-10-01", "60", "15"),
            (Limit::SecondAuction, "2025-01-29", "2025-01-30", "1", "0"),
        ] {
            assert_eq!((value(eve, limit, &[]), value(day, limit, &[])), (before.into(), after.into()));
        }
    }

    #[test]
    fn an_override_beats_the_table_from_its_day() {
        let from = "2026-01-01".parse().ok();
        let own = [Override {
            market: Market::OpcomDayAhead,
            limit: Limit::PriceFloorEur,
            value: (-700).into(),
            from,
        }];
        assert_eq!(value("2025-12-31", Limit::PriceFloorEur, &own), "-500");
        assert_eq!(value("2026-06-01", Limit::PriceFloorEur, &own), "-700");
    }
}
