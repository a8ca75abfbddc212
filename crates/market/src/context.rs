use std::collections::BTreeMap;

use jiff::Timestamp;
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use crate::limits::Override;
use crate::participant::{Forecast, Participant};
use crate::reopening::Threshold;
use crate::{DeliveryDay, Market, Power, Rate, Side};

/// Everything that a verdict depends on apart from the files.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Context {
    pub time: UploadTime,
    /// Whether the exchange has reopened the day-ahead gate.
    pub is_reopened: bool,
    /// The hours, counted from 1, for which a second auction has reopened the gate.
    pub reopened_hours: Vec<(u32, Threshold)>,
    /// The exchange rate that the user gave for these files. It applies whatever their delivery day.
    pub rate: Option<Rate>,
    /// The National Bank's rates, by the day each was set. Each applies only to auctions with that rate day.
    pub rates: BTreeMap<Date, Rate>,
    pub participant: Option<Participant>,
    pub overrides: Vec<Override>,
    pub forecasts: Vec<Forecast>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum UploadTime {
    /// The gates are not checked.
    #[default]
    Any,
    /// The current time. The files may be meant for later, so a gate that is not yet open is only a warning.
    Now(Timestamp),
    At(Timestamp),
}

impl Context {
    pub fn rate_for(&self, market: Market, day: DeliveryDay) -> Option<Rate> {
        self.rate.or_else(|| self.rates.get(&market.rate_day(day)).copied())
    }

    /// Returns the most that the participant means to trade in a quarter-hour, and which figure sets it:
    /// `forecast` or `capacity`.
    pub fn most(&self, day: DeliveryDay, side: Side, quarter: usize) -> Option<(Power, &'static str)> {
        let forecast = self.forecasts.iter().find(|forecast| forecast.day == day && forecast.side == side);
        let planned = forecast.and_then(|forecast| Some((*forecast.quarters.get(quarter)?, "forecast")));
        let capacity = self.participant.as_ref().and_then(|participant| participant.capacity.of(side));
        planned.into_iter().chain(capacity.map(|most| (most, "capacity"))).min()
    }
}

impl UploadTime {
    pub const fn instant(self) -> Option<Timestamp> {
        match self {
            Self::Any => None,
            Self::Now(instant) | Self::At(instant) => Some(instant),
        }
    }
}
