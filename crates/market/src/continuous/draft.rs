//! Continuous orders as read from a file: values may be missing, and each has its place in the file.

use jiff::Timestamp;

use super::{BasketRestriction, Delivery, Execution, Product, Terms};
use crate::draft::Field;
use crate::{Eur, Place, Power, Price, Side};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct OrderList {
    pub orders: Vec<OrderDraft>,
    /// Whether the file gives prices in cents and volumes in kW, as M7 does. A fix must use the same units.
    pub is_in_m7_units: bool,
    /// Whether a part of the file that may bear on an order was not understood.
    pub has_unknown_parts: bool,
}

/// One order as read. The reader reports a missing or unreadable value, and leaves its field empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct OrderDraft {
    pub place: Place,
    pub id: Field<String>,
    pub zone: Field<String>,
    pub side: Field<Side>,
    pub delivery: Field<Delivery>,
    /// Whether the order gives the trading system's number for a contract instead of a delivery period.
    pub has_contract_number: bool,
    /// The product that the file names: quarter-hour or hour. Blocks belong to the hourly product.
    pub product: Field<Product>,
    pub kind: Field<OrderKind>,
    pub price: Field<Price<Eur>>,
    pub volume: Field<Power>,
    /// The execution restriction. It is `Some(None)` where the file states that there is none.
    pub execution: Field<Option<Execution>>,
    pub validity: Field<Validity>,
    pub until: Field<Timestamp>,
    pub peak: Field<Power>,
    pub peak_delta: Field<Price<Eur>>,
    pub is_hibernated: bool,
    pub basket: BasketRestriction,
    /// Whether a value could not be read. If so, a field that seems to be missing may only be unreadable.
    pub has_unread_values: bool,
}

/// The order type that the file states.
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
    /// The order never rests in the book, so it has no validity.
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
