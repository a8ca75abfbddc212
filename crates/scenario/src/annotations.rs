use std::collections::{BTreeMap, BTreeSet};

use licita_market::{Eur, Price};
use serde::{Deserialize, Serialize};

use licita_market::book::BlockStatus;

/// The information that a scenario holds apart from the auction itself. None of it changes the outcome.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Annotations {
    /// The exchange whose rules the home zone's orders are checked against.
    pub rules: Option<Exchange>,
    /// The orders that came from the user's own offer files, by file. They are trade secrets.
    pub own: BTreeMap<String, BTreeSet<String>>,
    /// Each participant's orders, for settlement.
    pub participants: BTreeMap<String, BTreeSet<String>>,
    /// The home zone's orders that are in BRM's book; the rest are in OPCOM's.
    pub at_brm: BTreeSet<String>,
    /// The curves that stand for the home zone's neighbours, and so make up its net export.
    pub neighbours: BTreeSet<String>,
    /// Each series of a curve and its copies in other intervals, by the name of the curve that began it.
    pub copies: BTreeMap<String, BTreeSet<String>>,
    /// The curves of OPCOM's published order book, which add up all the orders of the home zone.
    pub published_curves: BTreeSet<String>,
    /// The status that the exchange gave each block.
    pub recorded: BTreeMap<String, BlockStatus>,
    /// Blocks that the exchange could accept in part, and that are all-or-nothing here.
    pub divisible: BTreeSet<String>,
    /// The home zone's published price in each interval.
    pub published_prices: Vec<Price<Eur>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
#[serde(rename_all = "lowercase")]
pub enum Exchange {
    Opcom,
    Brm,
}

impl Exchange {
    pub const ALL: [Self; 2] = [Self::Opcom, Self::Brm];

    pub const fn name(self) -> &'static str {
        self.into_str()
    }
}

impl Annotations {
    pub fn is_own(&self, id: &str) -> bool {
        self.own.values().any(|ids| ids.contains(id))
    }

    /// Whether an order is listed as the user's own or as a participant's.
    pub fn lists_owner(&self, id: &str) -> bool {
        self.own.values().chain(self.participants.values()).any(|ids| ids.contains(id))
    }

    pub(super) fn have_one_owner(&self, one: &str, other: &str) -> bool {
        let mut owned = self.own.values().chain(self.participants.values());
        owned.all(|ids| ids.contains(one) == ids.contains(other))
    }

    /// Returns the name of a curve's series, or else a name that a new series can have.
    pub(super) fn series_for(&self, id: &str) -> String {
        let own = self.copies.iter().find(|(_, ids)| ids.contains(id)).map(|(name, _)| name.clone());
        let mut names = std::iter::once(id.to_owned()).chain((2..).map(|number| format!("{id}-{number}")));
        own.or_else(|| names.find(|name| !self.copies.contains_key(name))).unwrap_or_default()
    }

    /// Gives an order the owner, the exchange and the series of another.
    pub(super) fn treat_like(&mut self, id: &str, model: &str) {
        for ids in self.lists().filter(|ids| ids.contains(model)) {
            ids.insert(id.to_owned());
        }
        // The exchange published the model alone.
        self.published_curves.remove(id);
    }

    /// Replaces each order id with `new_id` of it, or drops the order's entries where that is `None`.
    pub(super) fn rekey(&mut self, new_id: impl Fn(String) -> Option<String>) {
        // A series follows the name of the curve that began it.
        let begun =
            self.copies.iter().filter(|(name, ids)| ids.contains(*name)).map(|(name, _)| name.clone());
        for name in Vec::from_iter(begun) {
            if let Some(renamed) = new_id(name.clone()).filter(|renamed| !self.copies.contains_key(renamed)) {
                let ids = self.copies.remove(&name).unwrap_or_default();
                self.copies.insert(renamed, ids);
            }
        }
        for ids in self.lists() {
            *ids = std::mem::take(ids).into_iter().filter_map(&new_id).collect();
        }
        for by_name in [&mut self.own, &mut self.participants, &mut self.copies] {
            by_name.retain(|_, ids| !ids.is_empty());
        }
        self.recorded = std::mem::take(&mut self.recorded)
            .into_iter()
            .filter_map(|(id, status)| Some((new_id(id)?, status)))
            .collect();
    }

    /// Returns every list of order ids.
    fn lists(&mut self) -> impl Iterator<Item = &mut BTreeSet<String>> {
        let named = [&mut self.own, &mut self.participants, &mut self.copies]
            .into_iter()
            .flat_map(BTreeMap::values_mut);
        named.chain([&mut self.at_brm, &mut self.neighbours, &mut self.published_curves, &mut self.divisible])
    }
}

/// Pairs each listed id with the name of its list.
pub fn by_id(lists: &BTreeMap<String, BTreeSet<String>>) -> impl Iterator<Item = (&str, &str)> {
    lists.iter().flat_map(|(name, ids)| ids.iter().map(move |id| (id.as_str(), name.as_str())))
}
