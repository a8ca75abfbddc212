use jiff::{SignedDuration, Timestamp};

use super::Contract;
use crate::limits::{Limit, Limits};
use crate::time::{CET, add_days, cet_instant};
use crate::{Eur, Gate, Power, Price};

/// The continuous market's limits, looked up once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rulebook {
    pub floor: Price<Eur>,
    pub cap: Price<Eur>,
    pub most_volume: Power,
    pub least_peak: Power,
    pub most_block_hours: u32,
    /// The gate opening, in minutes after midnight CET on the day before delivery.
    pub opening_minutes: u32,
    /// The gate closure, in minutes before delivery.
    pub lead_minutes: u32,
}

impl Rulebook {
    pub fn new(limits: &Limits) -> Self {
        let count = |limit| limits.count(limit).and_then(|count| u32::try_from(count).ok()).unwrap_or(0);
        Self {
            floor: limits.quantity(Limit::PriceFloorEur).unwrap_or_default(),
            cap: limits.quantity(Limit::PriceCapEur).unwrap_or_default(),
            most_volume: limits.quantity(Limit::OrderMostMw).unwrap_or_default(),
            least_peak: limits.quantity(Limit::PeakLeastMw).unwrap_or_default(),
            most_block_hours: count(Limit::BlockMostHours),
            opening_minutes: count(Limit::GateOpens),
            lead_minutes: count(Limit::GateLeadMinutes),
        }
    }

    /// Returns a contract's gate. A block trades only while all its hours do (7.4.8), so it opens with its
    /// last hour and closes with its first.
    pub fn gate(&self, contract: Contract) -> Gate {
        Gate { opens: self.opening(contract), closes: self.closure(contract) }
    }

    pub fn closure(&self, contract: Contract) -> Timestamp {
        before(contract.delivery().start, self.lead_minutes)
    }

    fn opening(&self, contract: Contract) -> Timestamp {
        let last_day = CET.to_datetime(before(contract.delivery().end, 1)).date();
        let (hour, minute) = (self.opening_minutes / 60 % 24, self.opening_minutes % 60);
        cet_instant(add_days(last_day, -1), hour as i8, minute as i8)
    }
}

fn before(instant: Timestamp, minutes: u32) -> Timestamp {
    instant.checked_sub(SignedDuration::from_mins(minutes.into())).unwrap_or(Timestamp::MIN)
}
