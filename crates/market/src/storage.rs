//! A store of energy, such as a battery.

use serde::{Deserialize, Serialize};

use crate::{Decimal, Energy, Power, Side, base_name};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Storage {
    /// The most that it can take or give.
    pub mw: Power,
    /// The most that it can give when full.
    pub mwh: Energy,
    /// The share of what it takes that it gives back.
    pub efficiency: Decimal,
    /// Its charge at the start of the delivery day.
    pub start_mwh: Energy,
    /// The ids of its own offers, or the names of its files. A final `*` stands for any ending. An empty list means
    /// all offers.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub offers: Vec<String>,
}

/// A figure that no store can have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StorageError {
    Size,
    Efficiency(Decimal),
    Start(Energy),
}

impl Storage {
    /// Makes a store that starts empty and loses nothing.
    pub const fn new(mw: Power, mwh: Energy) -> Self {
        Self { mw, mwh, efficiency: Decimal::ONE, start_mwh: Energy::ZERO, offers: Vec::new() }
    }

    pub fn verify(&self) -> Result<(), StorageError> {
        if !self.mw.is_positive() || !self.mwh.is_positive() {
            Err(StorageError::Size)
        } else if self.efficiency <= Decimal::ZERO || self.efficiency > Decimal::ONE {
            Err(StorageError::Efficiency(self.efficiency))
        } else if self.start_mwh.is_negative() || self.start_mwh > self.mwh {
            Err(StorageError::Start(self.mwh))
        } else {
            Ok(())
        }
    }

    /// Whether an offer of a file is the store's own.
    pub fn owns(&self, offer: &str, path: &str) -> bool {
        let names = [offer, base_name(path)].map(str::to_lowercase);
        let is_named = |listed: &String| {
            let listed = listed.trim().to_lowercase();
            let start = listed.strip_suffix('*');
            names.iter().any(|name| start.map_or(*name == listed, |start| name.starts_with(start)))
        };
        self.offers.is_empty() || self.offers.iter().any(is_named)
    }

    /// Returns what a trade adds to the charge. All of the loss is taken on the way in.
    pub fn gain(&self, side: Side, energy: Energy) -> Energy {
        if side == Side::Buy { energy.times(self.efficiency) } else { -energy }
    }
}
