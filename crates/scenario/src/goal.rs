//! What a lesson's step asks the learner to bring about.

use std::collections::BTreeMap;

use licita_market::book::BlockStatus;
use licita_market::{Energy, Eur, Money, Power, Price};
use serde::{Deserialize, Serialize};

use crate::lesson::Translated;

/// Conditions on a clearing, all of which must hold. Each pair is the least and the most that will do.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Goal {
    /// What the learner is told once the goal is reached.
    pub reached: Translated,
    pub blocks: BTreeMap<String, BlockStatus>,
    /// Each block's size.
    pub energies: BTreeMap<String, (Energy, Energy)>,
    /// What each curve trades.
    pub curves: BTreeMap<String, (Power, Power)>,
    /// Each zone's price, in every interval.
    pub prices: BTreeMap<String, (Price<Eur>, Price<Eur>)>,
    pub congestion_rent: Option<(Money<Eur>, Money<Eur>)>,
}
