use std::ops::RangeInclusive;

use licita_market::limits::{Limit, Limits, Source};
use licita_market::{Decimal, Price, Rate};

/// The range of prices in RON that an auction accepts. Without the day's rate, both ends are uncertain.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scale {
    pub surely_inside: RangeInclusive<Price>,
    pub perhaps_inside: RangeInclusive<Price>,
    /// Whether the scale is set in RON, or the rate is known.
    pub is_exact: bool,
}

impl Scale {
    pub fn new(limits: &Limits, rate: Option<Rate>) -> Option<Self> {
        if let Some(floor) = limits.entry(Limit::PriceFloorRon) {
            let (stated, cap) = (Price::new(floor.value), limits.quantity(Limit::PriceCapRon)?);
            let lowest = if floor.source == Source::Unconfirmed { Price::new(Decimal::MIN) } else { stated };
            return Some(Self { surely_inside: stated..=cap, perhaps_inside: lowest..=cap, is_exact: true });
        }
        let (floor, cap) = (limits.quantity(Limit::PriceFloorEur)?, limits.quantity(Limit::PriceCapEur)?);
        let at = |rate: Rate| rate.price_in_ron(floor).rounded()..=rate.price_in_ron(cap).rounded();
        Some(Self {
            surely_inside: at(rate.unwrap_or(Rate::LOWEST_PLAUSIBLE)),
            perhaps_inside: at(rate.unwrap_or(Rate::HIGHEST_PLAUSIBLE)),
            is_exact: rate.is_some(),
        })
    }

    pub fn floor(&self) -> Price {
        *self.surely_inside.start()
    }

    pub fn cap(&self) -> Price {
        *self.surely_inside.end()
    }

    /// Whether a price is surely out of range. One that is out only by its surplus decimals is not, since it
    /// is reported for those decimals alone.
    pub fn refuses(&self, price: Price) -> bool {
        !self.perhaps_inside.contains(&price) && !self.perhaps_inside.contains(&price.rounded())
    }
}
