//! A bank's letter of guarantee, which stops covering purchases some days before it expires.
//!
//! The number of days is set by clause 6.17 of OPCOM's *Procedura privind constituirea, verificarea și
//! utilizarea garanțiilor financiare*.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use crate::Market;
use crate::calendar::{is_banking_day, last_banking_day_before};
use crate::participant::markets_sharing_guarantee;

/// The letter behind one of OPCOM's guarantees. A cash deposit has none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Letter {
    pub expires: Date,
    /// Whether the letter was issued by the bank that keeps OPCOM's central account.
    #[serde(rename = "opcom_bank", default, skip_serializing_if = "Option::is_none")]
    pub is_from_opcom_bank: Option<bool>,
}

impl Letter {
    pub const fn new(expires: Date, is_from_opcom_bank: Option<bool>) -> Self {
        Self { expires, is_from_opcom_bank }
    }

    /// Returns the letter that a market draws on. The intraday auctions share one, like their guarantee.
    pub fn serving(market: Market, letters: &BTreeMap<Market, Self>) -> Option<Self> {
        markets_sharing_guarantee(market).iter().find_map(|other| letters.get(other)).copied()
    }

    /// Returns the last trading day on which the letter covers purchases. If the issuer is not known, the
    /// range runs from the last day for another bank to the last day for OPCOM's own.
    pub fn last_days(self, market: Market) -> RangeInclusive<Date> {
        let last_day = |is_from_opcom_bank: bool| {
            let reasons = [!is_banking_day(self.expires), !is_from_opcom_bank, market.is_continuous()];
            let days = 2 + reasons.into_iter().filter(|&holds| holds).count();
            (0..days).fold(self.expires, |day, _| last_banking_day_before(day))
        };
        last_day(self.is_from_opcom_bank.unwrap_or(false))..=last_day(self.is_from_opcom_bank.unwrap_or(true))
    }
}

#[cfg(test)]
mod tests {
    use jiff::civil::date;

    use super::*;

    #[test]
    fn the_last_day_goes_by_the_expiry_the_issuer_and_the_market() {
        let (friday, sunday, after_easter) = (date(2026, 3, 20), date(2026, 3, 22), date(2026, 4, 14));
        for (expires, market, other_bank, opcom_bank) in [
            (friday, Market::OpcomDayAhead, date(2026, 3, 17), date(2026, 3, 18)),
            (friday, Market::OpcomIda2, date(2026, 3, 17), date(2026, 3, 18)),
            (friday, Market::OpcomContinuous, date(2026, 3, 16), date(2026, 3, 17)),
            (sunday, Market::OpcomDayAhead, date(2026, 3, 17), date(2026, 3, 18)),
            (sunday, Market::OpcomContinuous, date(2026, 3, 16), date(2026, 3, 17)),
            (after_easter, Market::OpcomDayAhead, date(2026, 4, 7), date(2026, 4, 8)),
        ] {
            let last_days = |issuer| Letter::new(expires, issuer).last_days(market);
            assert_eq!(last_days(Some(false)), other_bank..=other_bank);
            assert_eq!(last_days(Some(true)), opcom_bank..=opcom_bank);
            assert_eq!(last_days(None), other_bank..=opcom_bank);
        }
    }
}
