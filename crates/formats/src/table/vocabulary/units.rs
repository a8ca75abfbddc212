//! Finds the units that a text names.

use super::currency;
use crate::sheet::Words;
use crate::table::units::Unit;

impl Unit {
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
            units.extend(match money.filter(|money| currency(money).is_some()) {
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
}
