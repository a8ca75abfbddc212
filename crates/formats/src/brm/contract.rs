//! BRM's auction and contract ids. An auction's id holds the trading day, and a contract's holds the delivery
//! day (Operational Rules, Annex 1).

use std::fmt;

use jiff::civil::Date;
use licita_market::time::add_days;
use licita_market::{DeliveryDay, Market, Resolution};

const PREFIX: &str = "BRM_QH_DA_1-";

/// One delivery interval, whose id looks like `BRM_QH_DA_1-20260310-35_QH`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Contract {
    pub day: DeliveryDay,
    pub interval: u32,
    pub resolution: Resolution,
}

pub fn auction_id(day: DeliveryDay) -> String {
    format!("{PREFIX}{}", compact(Market::BrmDayAhead.trading_day(day)))
}

/// Returns the delivery day of the auction with this id.
pub fn day_of_auction(id: &str) -> Option<DeliveryDay> {
    DeliveryDay::new(add_days(parse_compact(id.strip_prefix(PREFIX)?)?, 1))
}

impl Contract {
    /// Parses a contract id, without checking that the day has its interval.
    pub fn parse(id: &str) -> Option<Self> {
        let (date, rest) = id.strip_prefix(PREFIX)?.split_once('-')?;
        let (interval, ending) = rest.split_once('_')?;
        let resolution = Resolution::ALL.into_iter().find(|&known| suffix(known) == ending)?;
        Some(Self {
            day: DeliveryDay::new(parse_compact(date)?)?,
            interval: interval.parse().ok()?,
            resolution,
        })
    }
}

impl fmt::Display for Contract {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{PREFIX}{}-{:02}_{}", compact(self.day.date()), self.interval, suffix(self.resolution))
    }
}

const fn suffix(resolution: Resolution) -> &'static str {
    match resolution {
        Resolution::Quarter => "QH",
        Resolution::Half => "HH",
        Resolution::Hour => "H",
    }
}

fn compact(date: Date) -> String {
    date.to_string().replace('-', "")
}

fn parse_compact(digits: &str) -> Option<Date> {
    digits.parse().ok().filter(|_| digits.len() == 8)
}
