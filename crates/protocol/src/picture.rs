//! An offer as figures to draw. They are floats, since only charts use them.

use licita_market::Side;
use serde::{Deserialize, Serialize};

use crate::when::When;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Picture {
    /// One column for each interval of the auction, at the file's finest resolution.
    pub columns: Vec<Column>,
    pub traces: Vec<Trace>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Column {
    pub when: When,
    pub buy: Stack,
    pub sell: Stack,
}

/// The MW on offer in one interval.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stack {
    pub curves: f64,
    pub blocks: f64,
}

/// One offer, or one slice of a block.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trace {
    pub id: String,
    pub side: Side,
    pub kind: TraceKind,
    /// The first column that the trace covers. `end` is just past the last.
    pub start: u32,
    pub end: u32,
    /// The prices in RON/MWh, from the first MW to the last.
    pub prices: Vec<f64>,
    /// The total MW that trade at each of those prices.
    pub totals: Vec<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum TraceKind {
    Steps,
    Points,
    Block,
}

impl Column {
    pub const fn stack(&self, side: Side) -> Stack {
        match side {
            Side::Buy => self.buy,
            Side::Sell => self.sell,
        }
    }
}
