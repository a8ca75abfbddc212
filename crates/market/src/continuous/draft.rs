//! Continuous orders as a file has them: with gaps, and with the place of each value.

use jiff::Timestamp;

use super::{BasketRestriction, Delivery, Execution, Product, Terms};
use crate::draft::Field;
use crate::{Eur, Place, Power, Price, Side};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct OrderList {
    pub orders: Vec<OrderDraft>,
    /// Whether the file writes cents and kW, as M7 does. A fix must then do so too.
    pub is_in_m7_units: bool,
    /// Whether a part of the file that may bear on an order was not understood.
    pub has_unknown_parts: bool,
}

/// A reader reports what is missing or unreadable, and leaves that field empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct OrderDraft {
    pub place: Place,
    pub id: Field<String>,
    pub zone: Field<String>,
    pub side: Field<Side>,
    pub delivery: Field<Delivery>,
    /// The trading system's own number for a contract, given in place of a delivery.
    pub has_contract_number: bool,
    /// A quarter-hour or an hour, by the product's name. Blocks are of the hourly product.
    pub product: Field<Product>,
    pub kind: Field<OrderKind>,
    pub price: Field<Price<Eur>>,
    pub volume: Field<Power>,
    /// `Some(None)` where the file says in so many words that there is none.
    pub execution: Field<Option<Execution>>,
    pub validity: Field<Validity>,
    pub until: Field<Timestamp>,
    pub peak: Field<Power>,
    pub peak_delta: Field<Price<Eur>>,
    pub is_hibernated: bool,
    pub basket: BasketRestriction,
    /// Whether a value could not be read. What the order seems to lack may then only be unread.
    pub has_unread_values: bool,
}

/// What an order says that it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OrderKind {
    Regular,
    Block,
    Iceberg,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Validity {
    ForSession,
    TillDate,
    /// For an order that never rests.
    None,
}

impl OrderDraft {
    pub fn terms(&self) -> Terms {
        let is_dated = self.validity.value.is_none_or(|validity| validity == Validity::TillDate);
        Terms {
            side: self.side.value,
            delivery: self.delivery.value,
            price: self.price.value,
            volume: self.volume.value,
            execution: self.execution.value.flatten(),
            until: self.until.value.filter(|_| is_dated),
            peak: self.peak.value,
            peak_delta: self.peak_delta.value,
        }
    }
}
