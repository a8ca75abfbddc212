//! The units in which desks keep prices and quantities, and their conversion to MW or to a price for one MWh.

use licita_market::{Decimal, Resolution};
use serde::{Deserialize, Serialize};

use super::vocabulary;
use crate::sheet::Words;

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

    /// Returns every unit that a text names. One that follows a currency is a price unit.
    pub fn all_in(words: &Words) -> Vec<Self> {
        let words: Vec<&str> = words.iter().filter(|word| !matches!(*word, "per" | "pe")).collect();
        let mut units = Vec::new();
        for (at, word) in words.iter().enumerate() {
            // "MWh/h" is MW. A lone W counts as watts only at the end of its heading.
            let is_hourly = words.get(at + 1).is_some_and(|next| matches!(*next, "h" | "ora" | "hour"));
            let (power, energy) = match *word {
                "mw" | "mwh" => (Self::Megawatt, Self::MegawattHour),
                "kw" | "kwh" => (Self::Kilowatt, Self::KilowattHour),
                "gw" | "gwh" => (Self::Gigawatt, Self::GigawattHour),
                "w" | "wh" if at + 1 == words.len() => (Self::Watt, Self::WattHour),
                _ => continue,
            };
            let unit = if word.ends_with('h') && !is_hourly { energy } else { power };
            let money = at.checked_sub(1).and_then(|before| words.get(before)).map(|word| Words::of(word));
            units.extend(match money.filter(|money| vocabulary::currency(money).is_some()) {
                Some(money) => unit.as_of_price(money.has("bani ct cent cents")),
                None => Some(unit),
            });
        }
        units.dedup();
        units
    }

    /// The units that the heading of a price names, where "per kWh" needs no currency.
    pub fn of_price(words: &Words) -> Vec<Self> {
        let (of_price, of_energy): (Vec<Self>, Vec<Self>) =
            Self::all_in(words).into_iter().partition(|unit| unit.is_of_price());
        let is_hundredths = words.has("bani ct cent cents");
        match (&of_price[..], &of_energy[..]) {
            ([], []) if is_hundredths => {
                vec![Self::HundredthsPerMegawattHour, Self::HundredthsPerKilowattHour]
            }
            ([], _) => of_energy.into_iter().filter_map(|unit| unit.as_of_price(is_hundredths)).collect(),
            _ => of_price,
        }
    }

    pub fn of_quantity(words: &Words) -> Vec<Self> {
        Self::all_in(words).into_iter().filter(|unit| !unit.is_of_price()).collect()
    }

    const fn as_of_price(self, is_hundredths: bool) -> Option<Self> {
        match (self, is_hundredths) {
            (Self::Megawatt | Self::MegawattHour, false) => Some(Self::PerMegawattHour),
            (Self::Kilowatt | Self::KilowattHour, false) => Some(Self::PerKilowattHour),
            (Self::Megawatt | Self::MegawattHour, true) => Some(Self::HundredthsPerMegawattHour),
            (Self::Kilowatt | Self::KilowattHour, true) => Some(Self::HundredthsPerKilowattHour),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tells_a_price_from_a_quantity_and_energy_from_power() {
        let found =
            |text| Vec::from_iter(Unit::all_in(&Words::of(text)).into_iter().map(Unit::symbol)).join(" ");
        assert_eq!(found("Prețuri în lei/kWh, cantități în MWh"), "…/kWh MWh");
        assert_eq!(found("Quantity [MWh/h]"), "MW");
        assert_eq!(found("bani pe kWh"), "bani/kWh");
        assert_eq!(found("W 12, Putere [W]"), "W");
        assert_eq!(Unit::of_price(&Words::of("Preț/kWh")), [Unit::PerKilowattHour]);
    }

    #[test]
    fn energy_depends_on_the_interval() {
        let factors = Resolution::ALL.map(|resolution| Unit::KilowattHour.factor(resolution).to_string());
        assert_eq!(factors, ["0.004", "0.002", "0.001"]);
    }
}
