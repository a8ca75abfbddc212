//! The units in which desks keep prices and quantities, and their conversion to MW or to a price for one MWh.

use licita_market::{Decimal, Resolution};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Unit {
    #[serde(rename = "MW")]
    Megawatt,
    #[serde(rename = "kW")]
    Kilowatt,
    #[serde(rename = "GW")]
    Gigawatt,
    #[serde(rename = "W")]
    Watt,
    #[serde(rename = "MWh")]
    MegawattHour,
    #[serde(rename = "kWh")]
    KilowattHour,
    #[serde(rename = "GWh")]
    GigawattHour,
    #[serde(rename = "Wh")]
    WattHour,
    #[serde(rename = "/MWh")]
    PerMegawattHour,
    #[serde(rename = "/kWh")]
    PerKilowattHour,
    /// Bani or cents for one MWh.
    #[serde(rename = "0.01/MWh")]
    HundredthsPerMegawattHour,
    #[serde(rename = "0.01/kWh")]
    HundredthsPerKilowattHour,
}

impl Unit {
    pub const fn symbol(self) -> &'static str {
        match self {
            Self::Megawatt => "MW",
            Self::Kilowatt => "kW",
            Self::Gigawatt => "GW",
            Self::Watt => "W",
            Self::MegawattHour => "MWh",
            Self::KilowattHour => "kWh",
            Self::GigawattHour => "GWh",
            Self::WattHour => "Wh",
            Self::PerMegawattHour => "…/MWh",
            Self::PerKilowattHour => "…/kWh",
            Self::HundredthsPerMegawattHour => "bani/MWh",
            Self::HundredthsPerKilowattHour => "bani/kWh",
        }
    }

    pub fn is_of_price(self) -> bool {
        self.symbol().contains('/')
    }

    pub fn is_energy(self) -> bool {
        self.symbol().ends_with('h') && !self.is_of_price()
    }

    /// Returns the factor that turns a figure into mean MW over an interval of this length, or into a price
    /// for one MWh.
    pub fn factor(self, resolution: Resolution) -> Decimal {
        let scale = match self {
            Self::Megawatt | Self::MegawattHour | Self::PerMegawattHour => Decimal::ONE,
            Self::Kilowatt | Self::KilowattHour => Decimal::new(1, 3),
            Self::Watt | Self::WattHour => Decimal::new(1, 6),
            Self::Gigawatt | Self::GigawattHour | Self::PerKilowattHour => Decimal::ONE_THOUSAND,
            Self::HundredthsPerMegawattHour => Decimal::new(1, 2),
            Self::HundredthsPerKilowattHour => Decimal::TEN,
        };
        if self.is_energy() { scale * Decimal::from(4 / resolution.quarters()) } else { scale }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn energy_depends_on_the_interval() {
        let factors = Resolution::ALL.map(|resolution| Unit::KilowattHour.factor(resolution).to_string());
        assert_eq!(factors, ["0.004", "0.002", "0.001"]);
    }
}
