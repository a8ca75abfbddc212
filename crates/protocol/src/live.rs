//! The offers that a set of files will leave live at one gate.

use licita_market::profile::runs;
use licita_market::{Decimal, DeliveryDay, Market, Power, Quarters, Resolution, Side};
use serde::{Deserialize, Serialize};

use crate::when::When;

/// The live offers at one gate. Day-ahead offers on both exchanges share one; each intraday auction has its
/// own.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Live {
    pub day: DeliveryDay,
    pub markets: Vec<Market>,
    /// The quarter-hours of the session. Every list of figures here has one for each.
    pub quarters: Vec<When>,
    pub layers: Vec<Layer>,
    /// The lower of the forecast and the capacity, less what is known to be traded, in MW; empty without either.
    pub most_bought: Vec<f64>,
    pub most_sold: Vec<f64>,
}

/// One file's offers of one side and resolution, less those that a later file replaces. A refused file has
/// none.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Layer {
    pub path: String,
    pub market: Market,
    pub side: Side,
    pub minutes: Resolution,
    /// Whether the file has an error that does not keep it out of the set: its gate is closed at the time of
    /// the check, or it is over a limit that only the participant sets.
    pub fails: bool,
    pub mw: Vec<f64>,
}

impl Live {
    pub fn total(&self, side: Side, quarter: usize) -> f64 {
        let layers = self.layers.iter().filter(|layer| layer.side == side);
        let sum = layers.filter_map(|layer| layer.mw.get(quarter)).fold(0.0, |sum, mw| sum + mw);
        (sum * 1e6).round() / 1e6
    }

    /// Returns the periods in which the MW bought and sold stay constant and are not both zero.
    pub fn stretches(&self) -> Vec<(Quarters, [Power; 2])> {
        let skipped = self.quarters.first().map_or(0, |when| when.first.saturating_sub(1));
        let power = |side, quarter| {
            Power::new(Power::new(Decimal::try_from(self.total(side, quarter)).unwrap_or_default()).quoted())
        };
        let totals = |quarter| {
            Some(Side::ALL.map(|side| power(side, quarter))).filter(|totals| *totals != [Power::ZERO; 2])
        };
        runs((0..skipped).map(|_| None).chain((0..self.quarters.len()).map(totals)))
    }

    pub fn most(&self, side: Side) -> &[f64] {
        match side {
            Side::Buy => &self.most_bought,
            Side::Sell => &self.most_sold,
        }
    }
}
