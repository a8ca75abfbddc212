use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::{Contract, Delivery, Terms};
use crate::{Eur, Money, Power, Price, Side};

/// An order as it is sent, valid or not.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Order {
    pub id: String,
    pub participant: Option<String>,
    pub zone: String,
    pub side: Side,
    pub delivery: Delivery,
    pub price: Price<Eur>,
    pub volume: Power,
    /// The execution restriction. A block is all-or-none even without one.
    pub execution: Option<Execution>,
    /// The expiry of a good-till-date order. Without it, the order is good for the session.
    pub until: Option<Timestamp>,
    /// The volume that an iceberg order shows at a time.
    pub peak: Option<Power>,
    /// The amount that each new slice of an iceberg order adds to the price.
    pub peak_delta: Option<Price<Eur>>,
    pub is_hibernated: bool,
}

/// A restriction on how an order trades (7.4.9).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
pub enum Execution {
    #[strum(serialize = "IOC")]
    ImmediateOrCancel,
    #[strum(serialize = "FOK")]
    FillOrKill,
    #[strum(serialize = "AON")]
    AllOrNone,
}

/// The restriction that ties the orders of a basket together (7.4.8).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
#[serde(rename_all = "lowercase")]
pub enum BasketRestriction {
    #[default]
    None,
    /// All are valid, or all are refused.
    Valid,
    /// All trade in full, or none trades.
    Linked,
}

/// The state of an order that the exchange has accepted.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr, strum::VariantNames,
)]
#[strum(serialize_all = "kebab-case", const_into_str)]
#[serde(rename_all = "lowercase")]
pub enum OrderState {
    Active,
    /// The order is kept for its owner, but is out of the market.
    Hibernated,
    Filled,
    Cancelled,
    /// The order was removed by its execution restriction.
    Killed,
    Expired,
}

impl Order {
    pub const fn terms(&self) -> Terms {
        Terms {
            side: Some(self.side),
            delivery: Some(self.delivery),
            price: Some(self.price),
            volume: Some(self.volume),
            execution: self.execution,
            until: self.until,
            peak: self.peak,
            peak_delta: self.peak_delta,
        }
    }
}

impl OrderState {
    pub const fn is_live(self) -> bool {
        matches!(self, Self::Active | Self::Hibernated)
    }

    pub const fn name(self) -> &'static str {
        self.into_str()
    }
}

impl Execution {
    pub const ALL: [Self; 3] = [Self::ImmediateOrCancel, Self::FillOrKill, Self::AllOrNone];

    pub const fn name(self) -> &'static str {
        self.into_str()
    }

    /// Whether the order never rests in the book.
    pub const fn is_immediate(self) -> bool {
        !matches!(self, Self::AllOrNone)
    }
}

impl BasketRestriction {
    pub const ALL: [Self; 3] = [Self::None, Self::Valid, Self::Linked];

    pub const fn name(self) -> &'static str {
        self.into_str()
    }
}

/// Returns the collateral needed for a buy at a positive price or a sell at a negative one (7.6.6).
pub fn value_at_risk(side: Side, contract: Contract, price: Price<Eur>, volume: Power) -> Money<Eur> {
    let paid = if side == Side::Buy { price } else { -price };
    paid.max(Price::ZERO) * volume.over_quarters(contract.quarters())
}
