//! A market's timetable: the part of the day that it trades, its gate, and the day of its exchange rate.

use jiff::Timestamp;
use jiff::civil::Date;

use crate::calendar::last_banking_day_before;
use crate::description::{Description, TradingDay};
use crate::limits::{Limit, Limits};
use crate::time::{add_days, cet_instant};
use crate::{DeliveryDay, Quarters};

/// The National Bank publishes the day's rate at 13:00 in Bucharest.
const RATE_HOUR_CET: i8 = 12;

/// The period in which offers for one delivery day are accepted: from `opens` until just before `closes`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Gate {
    pub opens: Timestamp,
    pub closes: Timestamp,
}

impl TradingDay {
    fn of(self, day: DeliveryDay) -> Date {
        match self {
            Self::Eve => add_days(day.date(), -1),
            Self::DeliveryDay => day.date(),
        }
    }
}

impl Description {
    /// Returns the part of the delivery day that the market trades.
    pub fn session(&self, day: DeliveryDay) -> Quarters {
        Quarters { start: day.quarter_of_hour(self.first_hour), ..day.whole() }
    }

    /// Returns the date on which the auction is held.
    pub fn trading_date(&self, day: DeliveryDay) -> Date {
        self.trading_day.of(day)
    }

    /// Returns the day whose exchange rate applies.
    pub fn rate_day(&self, day: DeliveryDay) -> Date {
        last_banking_day_before(self.rate_before.of(day))
    }

    /// Returns the instant that is `minutes` after midnight on the CET clock, on the trading day.
    pub fn on_trading_day(&self, day: DeliveryDay, minutes: usize) -> Timestamp {
        cet_instant(self.trading_date(day), (minutes / 60 % 24) as i8, (minutes % 60) as i8)
    }

    pub fn gate(&self, day: DeliveryDay, limits: &Limits) -> Gate {
        let closing = limits.count(Limit::GateCloses).unwrap_or(0);
        let days_ahead = limits.count(Limit::DaysAhead).unwrap_or(0).min(366) as i32;
        let horizon = cet_instant(add_days(day.date(), -days_ahead), 0, 0);
        let opens = match limits.count(Limit::GateOpenMinutes) {
            Some(minutes) => self.on_trading_day(day, closing.saturating_sub(minutes)),
            None if self.waits_for_rate => horizon.max(cet_instant(self.rate_day(day), RATE_HOUR_CET, 0)),
            None => horizon,
        };
        Gate { opens, closes: self.on_trading_day(day, closing) }
    }

    /// Returns the first delivery day whose gate has not closed at `now`.
    pub fn next_day(&self, now: Timestamp) -> Option<DeliveryDay> {
        let days = std::iter::successors(DeliveryDay::containing(now), |day| day.next());
        days.take(3).find(|&day| now < self.gate(day, &self.limits(Some(day), &[])).closes)
    }
}
