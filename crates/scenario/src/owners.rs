//! The participants to whom a scenario's orders belong.

use std::collections::{BTreeMap, BTreeSet};

use crate::scenario::{Order, Scenario};

impl Scenario {
    /// The owner of the user's own offers, where the settings give no participant code.
    pub const DEFAULT_OWNER: &str = "own offers";

    /// Returns the owner of each order in the home zone, by id. Orders that stand for neighbours have none.
    ///
    /// If the annotations do not assign an order, its owner is its id without any closing number: `hydro-7`
    /// belongs to `hydro`. A copy goes by its series, and a block by its spread, its group or its first
    /// ancestor. The user's own orders belong to `code`.
    pub fn owners<'a>(&'a self, code: Option<&'a str>) -> BTreeMap<&'a str, &'a str> {
        let annotations = &self.annotations;
        let own =
            annotations.own.values().flatten().map(|id| (id.as_str(), code.unwrap_or(Self::DEFAULT_OWNER)));
        let assigned: BTreeMap<&str, &str> = own.chain(by_id(&annotations.participants)).collect();
        let series: BTreeMap<&str, &str> = by_id(&annotations.copies).collect();
        let blocks: BTreeMap<&str, &Order> = self.blocks.iter().map(|block| (block.id(), block)).collect();
        let of_block = |block: &'a Order| {
            let ancestry = || {
                std::iter::successors(Some(block), |block| blocks.get(block.offer.parent()?).copied())
                    .take(blocks.len())
            };
            let root = ancestry().last().unwrap_or(block);
            let shared = root.offer.spread().or(root.offer.group());
            ancestry()
                .find_map(|block| assigned.get(block.id()).copied())
                .or(shared)
                .unwrap_or(stem(root.id()))
        };
        let home = self.home_zone();
        let curves = self.curves.iter().filter(|curve| curve.zone == home && !self.is_net_export(curve.id()));
        let curves = curves
            .map(Order::id)
            .map(|id| (id, assigned.get(id).copied().unwrap_or_else(|| stem(series.get(id).unwrap_or(&id)))));
        curves
            .chain(
                self.blocks
                    .iter()
                    .filter(|block| block.zone == home)
                    .map(|block| (block.id(), of_block(block))),
            )
            .collect()
    }
}

/// Pairs each listed id with the name of its list.
fn by_id(lists: &BTreeMap<String, BTreeSet<String>>) -> impl Iterator<Item = (&str, &str)> {
    lists.iter().flat_map(|(name, ids)| ids.iter().map(move |id| (id.as_str(), name.as_str())))
}

/// Strips a separator and a closing number from an id. A number with no separator, as in `B2`, stays.
fn stem(id: &str) -> &str {
    let unnumbered = id.trim_end_matches(|letter: char| letter.is_ascii_digit());
    unnumbered.strip_suffix(['-', '_', ' ', '#', '/']).filter(|stem| !stem.is_empty()).unwrap_or(id)
}
