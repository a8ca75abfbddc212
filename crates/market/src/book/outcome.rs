//! The outcome of an auction: its prices, volumes, statuses and certificate.

use serde::{Deserialize, Serialize};

use super::OrderBook;
use crate::{Eur, Money, Power, Price};

/// The published figures of a cleared auction, and its certificate.
///
/// Rows are zones or lines, and columns intervals, in the book's order.
#[derive(Clone, Debug, PartialEq)]
pub struct Outcome {
    pub status: ClearingStatus,
    pub welfare: Money<Eur>,
    /// An upper bound on the welfare of any valid outcome.
    pub bound: Money<Eur>,
    pub prices: Vec<Vec<Option<Price<Eur>>>>,
    pub marks: Vec<Vec<Option<PriceMark>>>,
    pub net_positions: Vec<Vec<Power>>,
    pub flows: Vec<Vec<Power>>,
    pub curves: Vec<Power>,
    pub blocks: Vec<BlockStatus>,
    pub certificate: Certificate,
}

/// An outcome's unrounded solution, from which plain arithmetic shows that it is valid.
///
/// Rows are zones or lines, and columns intervals. Everything is in the book's order.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Certificate {
    /// Whether each block is accepted.
    pub accepted: Vec<bool>,
    /// The prices that support the volumes, before any is clipped, declared or left out.
    pub prices: Vec<Vec<Price<Eur>>>,
    pub curves: Vec<Power>,
    pub flows: Vec<Vec<Power>>,
    /// The shadow price of each flow-based constraint.
    pub shadow_prices: Vec<Price<Eur>>,
}

/// What decided a price that the orders and the network alone do not explain.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
#[serde(rename_all = "kebab-case")]
pub enum PriceMark {
    /// Nothing trades, so the price is set by the thresholds formula.
    Declared,
    /// The price that supports the volumes lies outside the range.
    Clipped,
    /// An intraday auction without trades sets no price.
    None,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
#[serde(rename_all = "kebab-case")]
pub enum BlockStatus {
    Accepted,
    Rejected,
    /// Rejected although it is in the money, its parent is accepted and no sibling is.
    ParadoxicallyRejected,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
#[serde(rename_all = "kebab-case")]
pub enum ClearingStatus {
    /// No valid outcome is better by more than 0.01 EUR.
    Optimal,
    /// The outcome is valid, but the search ended before it was proved optimal.
    BestFound,
}

impl Certificate {
    /// Whether the certificate has exactly one figure for everything in the book.
    pub fn fits(&self, book: &OrderBook) -> bool {
        let mut rows = self.prices.iter().map(Vec::len).chain(self.flows.iter().map(Vec::len));
        rows.all(|length| length == book.intervals)
            && self.accepted.len() == book.blocks.len()
            && self.prices.len() == book.zones.len()
            && self.curves.len() == book.curves.len()
            && self.flows.len() == book.lines.len()
            && self.shadow_prices.len() == book.constraints.len()
    }
}

impl PriceMark {
    pub const ALL: [Self; 3] = [Self::Declared, Self::Clipped, Self::None];

    pub const fn name(self) -> &'static str {
        self.into_str()
    }
}

impl BlockStatus {
    pub const ALL: [Self; 3] = [Self::Accepted, Self::Rejected, Self::ParadoxicallyRejected];

    pub const fn name(self) -> &'static str {
        self.into_str()
    }
}

impl ClearingStatus {
    pub const ALL: [Self; 2] = [Self::Optimal, Self::BestFound];

    pub const fn name(self) -> &'static str {
        self.into_str()
    }
}
