//! Where a whole market's money goes.

use licita_market::Money;

use crate::shipping::net_value;
use crate::{BorderAccount, Holder, Ledger, Shipping};

/// Each party's result in RON, before tariffs and VAT. An amount is positive where the party collects.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Balance {
    pub participants: Money,
    pub residual: Money,
    pub shipping_agent: Money,
    pub neighbours: Money,
    pub congestion_rent: Money,
}

impl Balance {
    pub fn of(ledger: &Ledger, shipping: &Shipping) -> Self {
        Self {
            participants: net_value(ledger, |holder| holder.name().is_some()),
            residual: net_value(ledger, |holder| *holder == Holder::Residual),
            shipping_agent: shipping.result(),
            neighbours: shipping.in_ron(shipping.borders.iter().map(BorderAccount::abroad).sum()),
            congestion_rent: shipping.in_ron(shipping.rent()),
        }
    }

    pub const fn named(self) -> [(&'static str, Money); 5] {
        [
            ("participants", self.participants),
            ("residual", self.residual),
            ("shipping_agent", self.shipping_agent),
            ("neighbours", self.neighbours),
            ("congestion_rent", self.congestion_rent),
        ]
    }

    /// Returns the sum of all parts, which is zero to within half a ban for each amount that was rounded.
    pub fn sum(self) -> Money {
        self.named().into_iter().map(|(_, amount)| amount).sum()
    }
}
