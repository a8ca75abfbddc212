//! A preset: the plants, the buyers and the rounds of a game, for a class of any size.

use std::collections::BTreeMap;

use licita_market::{Decimal, Energy, Eur, Money, Power, Price};
use serde::{Deserialize, Serialize};

use crate::lesson::Translated;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Preset {
    pub version: u32,
    pub title: Translated,
    #[serde(default)]
    pub summary: Translated,
    /// The name of each hour of a round.
    pub hours: Vec<Translated>,
    /// One zone, or two with a line between them.
    pub zones: Vec<String>,
    /// The buyers' steps, each a price and a percentage of the demand.
    pub buyers: Vec<(Price<Eur>, Decimal)>,
    /// The seats get these in turn, and their number is a multiple of these.
    pub plants: Vec<Plant>,
    /// What each further plant of a kind costs more than the one before, so that few bids tie.
    #[serde(default)]
    pub cost_step: Price<Eur>,
    pub rounds: Vec<RoundPlan>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Plant {
    pub id: String,
    pub name: Translated,
    /// Its zone. The default is the first zone.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub zone: Option<String>,
    pub mw: Power,
    /// What each MWh sold costs.
    pub cost: Price<Eur>,
    #[serde(default)]
    pub start_cost: Money<Eur>,
    #[serde(default)]
    pub is_solar: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub storage: Option<Storage>,
    /// For a bid at cost: the first and the last hour of its block, or the hours in which a store buys and sells.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub hours: Option<(u32, u32)>,
}

/// A store, which is empty at the start of each round.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Storage {
    pub mwh: Energy,
    /// The percentage of what it buys that it can sell again.
    pub efficiency: Decimal,
    /// What it pays for each MWh that it has sold and does not have.
    pub shortfall_price: Price<Eur>,
}

/// A round. Its figures are percentages, so that they suit any number of seats.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RoundPlan {
    pub title: Translated,
    /// Each zone's demand in each hour, of the MW of its plants other than stores.
    pub demand: BTreeMap<String, Vec<Decimal>>,
    /// What a solar plant can deliver in each hour, of its MW.
    #[serde(default)]
    pub sun: Vec<Decimal>,
    /// What is left of the plants that have an outage, by their id.
    #[serde(default)]
    pub available: BTreeMap<String, Decimal>,
    /// The line's capacity either way, of the MW of all plants other than stores.
    #[serde(default)]
    pub line: Decimal,
}
