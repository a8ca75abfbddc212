//! What the offers at one gate mean for the whole delivery day.

use licita_market::{Energy, Power};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Outlook {
    /// The CET times of the day's quarter-hours. Each list here has an entry for each.
    pub clocks: Vec<String>,
    /// It is empty unless earlier trades are known.
    pub position: Vec<PositionQuarter>,
    pub charge: Option<Charge>,
}

/// A quarter-hour's net sale. A purchase is negative.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PositionQuarter {
    pub forecast: Option<Power>,
    pub executed: Power,
}

/// A store's charge over all the ways in which its offers can be executed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Charge {
    pub start: Energy,
    pub capacity: Energy,
    /// The least and the most at the end of each quarter-hour.
    pub band: Vec<(Energy, Energy)>,
}

impl PositionQuarter {
    /// Returns what is left to sell, or to buy if it is negative.
    pub fn open(self) -> Option<Power> {
        Some(self.forecast? - self.executed)
    }
}
