//! Supply and demand in one zone and interval, ready to draw.

use serde::{Deserialize, Serialize};

use crate::{Eur, Power, Price};

/// The curves cross at `volume` and, unless the price is marked, at `price`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CurveChart {
    /// By rising price, from the floor to the cap.
    pub supply: SummedCurve,
    /// By falling price, from the cap to the floor.
    pub demand: SummedCurve,
    /// The published price.
    pub price: Option<Price<Eur>>,
    /// What is sold plus the net import, which equals what is bought plus the net export.
    pub volume: Power,
}

/// One side's finest curves, shifted by the volume that is there at any price.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SummedCurve {
    /// Joined by straight lines. The first is at volume zero.
    pub points: Vec<CurvePoint>,
    /// The shift's share from accepted blocks.
    pub blocks: Power,
    /// Its share from what coarser orders trade.
    pub coarser_orders: Power,
    /// Its share from the net import (supply) or net export (demand).
    pub exchange: Power,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct CurvePoint {
    pub volume: Power,
    pub price: Price<Eur>,
}
