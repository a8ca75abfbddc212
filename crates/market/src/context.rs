use std::collections::BTreeMap;

use jiff::Timestamp;
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use crate::limits::Override;
use crate::participant::{Forecast, Participant};
use crate::reopening::Threshold;
use crate::{DeliveryDay, Market, Power, Rate, Side};

/// All that a verdict depends on beside the files.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Context {
    pub time: UploadTime,
    /// Whether the exchange has reopened the day-ahead gate.
    pub is_reopened: bool,
    /// The hours, counted from 1, for which a second auction has reopened it.
    pub reopened_hours: Vec<(u32, Threshold)>,
    /// Given for these very files, so it serves whatever their day.
    pub rate: Option<Rate>,
    /// By the day on which the National Bank set each. One serves only the auctions that use that day's.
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
    /// The files may be meant for later, so too early is only a warning.
    Now(Timestamp),
    At(Timestamp),
}

impl Context {
    pub fn rate_for(&self, market: Market, day: DeliveryDay) -> Option<Rate> {
        self.rate.or_else(|| self.rates.get(&market.rate_day(day)).copied())
    }

    /// The most that the participant means to trade in a quarter-hour, and whether by `forecast` or `capacity`.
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
