//! What a participant has already traded for a delivery day.

use serde::{Deserialize, Serialize};

use crate::{DeliveryDay, Market, Power, Quarters, Resolution, Side};

/// A participant's trades in one market, for one day. There may be none.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Traded {
    /// The position of the portfolio among those of the request.
    pub portfolio: Option<usize>,
    pub day: DeliveryDay,
    pub market: Market,
    /// Whether some execution is only inferred from the prices.
    pub is_uncertain: bool,
    pub executions: Vec<Executed>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Executed {
    pub side: Side,
    pub time: Quarters,
    pub power: Power,
    /// The id and resolution of its offer. An exchange's note does not tell them.
    pub offer: Option<(String, Resolution)>,
}

impl Executed {
    pub const fn new(side: Side, time: Quarters, power: Power) -> Self {
        Self { side, time, power, offer: None }
    }
}

impl Traded {
    pub const fn new(portfolio: Option<usize>, day: DeliveryDay, market: Market) -> Self {
        Self { portfolio, day, market, is_uncertain: false, executions: Vec::new() }
    }

    /// Whether these trades are made by the time of an auction's gate.
    pub fn comes_before(&self, day: DeliveryDay, auction: Market) -> bool {
        self.day == day && comes_before(self.market, auction)
    }
}

/// Whether a market has traded before an auction of the same day. Continuous trading runs beside all the intraday
/// auctions, so its trades count for each.
pub fn comes_before(market: Market, auction: Market) -> bool {
    auction.is_intraday() && (!market.is_intraday() || market < auction)
}

/// Returns the MW traded on one side in each quarter-hour of the day.
pub fn total<'a>(
    executions: impl IntoIterator<Item = &'a Executed>,
    side: Side,
    day: DeliveryDay,
) -> Vec<Power> {
    let mut totals = vec![Power::ZERO; day.whole().end as usize];
    for executed in executions.into_iter().filter(|executed| executed.side == side) {
        for total in totals.get_mut(executed.time.indices()).unwrap_or_default() {
            *total += executed.power;
        }
    }
    totals
}
