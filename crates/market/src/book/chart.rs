//! Supply and demand in one zone and interval, ready to draw.

use serde::{Deserialize, Serialize};

use crate::{Eur, Power, Price};

/// The supply and demand curves. They cross at `volume` and, unless the price is marked, at `price`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CurveChart {
    /// The supply curve, by rising price from the floor to the cap.
    pub supply: SummedCurve,
    /// The demand curve, by falling price from the cap to the floor.
    pub demand: SummedCurve,
    /// The published price.
    pub price: Option<Price<Eur>>,
    /// What is sold plus the net import, which equals what is bought plus the net export.
    pub volume: Power,
}

/// The sum of one side's curves at the finest resolution, shifted by the volume that trades at any price.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SummedCurve {
    /// The points, joined by straight lines. The first is at volume zero.
    pub points: Vec<CurvePoint>,
    /// The part of the shift that comes from accepted blocks.
    pub blocks: Power,
    /// The part of the shift that comes from orders of a coarser resolution.
    pub coarser_orders: Power,
    /// The part of the shift that comes from the net import (supply) or net export (demand).
    pub exchange: Power,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct CurvePoint {
    pub volume: Power,
    pub price: Price<Eur>,
}
