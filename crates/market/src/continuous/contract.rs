use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::DeliveryDay;
use crate::time::ClockSpan;

const QUARTER: i64 = 15 * 60;
const HOUR: i64 = 60 * 60;
/// The years 2000 to 2099 of [`DeliveryDay`], in seconds since 1970.
const CALENDAR: std::ops::RangeInclusive<i64> = 946_681_200..=4_102_441_200;

/// The delivery period that an order names, whether or not there is a contract for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Delivery {
    pub start: Timestamp,
    pub end: Timestamp,
}

/// A quarter-hour, an hour, or a block of whole hours. Contracts sort by start, then by end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "Delivery", into = "Delivery")]
pub struct Contract {
    /// The start in quarter-hours since 1970. The unit keeps the type small, since every order holds one.
    start: u32,
    end: u32,
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, strum::IntoStaticStr,
)]
#[strum(serialize_all = "kebab-case", const_into_str)]
#[serde(rename_all = "lowercase")]
pub enum Product {
    Quarter,
    Hour,
    Block,
}

impl Delivery {
    /// The period that covers every possible delivery.
    pub const ALWAYS: Self = Self { start: Timestamp::MIN, end: Timestamp::MAX };

    pub fn overlaps(self, other: Self) -> bool {
        self.start < other.end && other.start < self.end
    }

    /// Whether the period runs forward and starts and ends on quarter-hours. An open end counts as on one.
    pub fn is_whole_quarters(self) -> bool {
        self.start < self.end
            && (self.start == Self::ALWAYS.start || falls_on(self.start, QUARTER))
            && (self.end == Self::ALWAYS.end || falls_on(self.end, QUARTER))
    }

    fn seconds(self) -> i64 {
        self.end.as_second() - self.start.as_second()
    }
}

impl Contract {
    pub fn new(delivery: Delivery) -> Option<Self> {
        let grid = if delivery.seconds() == QUARTER { QUARTER } else { HOUR };
        let fits = |instant: Timestamp| falls_on(instant, grid) && CALENDAR.contains(&instant.as_second());
        let [start, end] =
            [delivery.start, delivery.end].map(|instant| (instant.as_second() / QUARTER) as u32);
        (fits(delivery.start) && fits(delivery.end) && start < end).then_some(Self { start, end })
    }

    /// Returns the quarter-hour or hourly contracts of a day, in order. Blocks are not predefined.
    pub fn predefined(day: DeliveryDay, product: Product) -> impl Iterator<Item = Self> {
        let length = if product == Product::Quarter { 1 } else { 4 };
        let count = if product == Product::Block { 0 } else { day.whole().end / length };
        (0..count).filter_map(move |index| {
            Self::new(Delivery { start: day.instant(index * length), end: day.instant((index + 1) * length) })
        })
    }

    pub fn delivery(self) -> Delivery {
        let instant = |quarters| Timestamp::from_second(i64::from(quarters) * QUARTER).unwrap_or_default();
        Delivery { start: instant(self.start), end: instant(self.end) }
    }

    pub const fn quarters(self) -> u32 {
        self.end - self.start
    }

    pub const fn product(self) -> Product {
        match self.quarters() {
            1 => Product::Quarter,
            4 => Product::Hour,
            _ => Product::Block,
        }
    }

    pub fn clock(self) -> ClockSpan {
        ClockSpan::between(self.delivery().start, self.delivery().end)
    }
}

impl Product {
    pub const ALL: [Self; 3] = [Self::Quarter, Self::Hour, Self::Block];

    pub const fn name(self) -> &'static str {
        self.into_str()
    }
}

impl TryFrom<Delivery> for Contract {
    type Error = &'static str;

    fn try_from(delivery: Delivery) -> Result<Self, Self::Error> {
        Self::new(delivery).ok_or("a contract is a quarter-hour, an hour or whole hours")
    }
}

impl From<Contract> for Delivery {
    fn from(contract: Contract) -> Self {
        contract.delivery()
    }
}

/// Whether an instant is on the grid. CET differs from UTC by whole hours, so both have the same grid.
fn falls_on(instant: Timestamp, grid: i64) -> bool {
    instant.subsec_nanosecond() == 0 && instant.as_second() % grid == 0
}

#[cfg(test)]
mod tests {
    use super::*;

    fn product(start: &str, end: &str) -> Option<Product> {
        let at = |time| format!("2026-03-10T{time}+01:00").parse().unwrap();
        Contract::new(Delivery { start: at(start), end: at(end) }).map(Contract::product)
    }

    #[test]
    fn a_contract_lies_on_the_grid_of_its_product() {
        assert_eq!(product("14:45", "15:00"), Some(Product::Quarter));
        assert_eq!(product("14:00", "15:00"), Some(Product::Hour));
        assert_eq!(product("14:00", "16:00"), Some(Product::Block));
        for (start, end) in [
            ("14:05", "14:20"),
            ("14:00", "14:30"),
            ("14:15", "15:15"),
            ("14:00", "15:30"),
            ("14:00", "14:00"),
            ("15:00", "14:00"),
            ("14:00:00.5", "15:00:00.5"),
        ] {
            assert_eq!(product(start, end), None, "{start}–{end}");
        }
    }

    #[test]
    fn the_calendar_is_that_of_delivery_days() {
        let day = |text: &str| text.parse::<DeliveryDay>().unwrap();
        assert_eq!(day("2000-01-01").start().as_second()..=day("2099-12-31").end().as_second(), CALENDAR);
    }
}
