//! Whose orders a scenario's are.

use std::collections::BTreeMap;

use crate::scenario::{BlockOrder, Scenario};

/// For the user's own offers, where the settings give no code.
const USER: &str = "own offers";

impl Scenario {
    /// The participant of each of the home zone's orders, by its id. Those that stand for neighbours have none.
    ///
    /// One that the annotations do not assign goes by its id less any closing number, as `hydro-7` is `hydro`'s,
    /// and a block by its spread, its group or its first ancestor. The user's own go by `code`.
    pub fn owners<'a>(&'a self, code: Option<&'a str>) -> BTreeMap<&'a str, &'a str> {
        let notes = &self.annotations;
        let own = notes.own.values().flatten().map(|id| (id.as_str(), code.unwrap_or(USER)));
        let listed = notes
            .participants
            .iter()
            .flat_map(|(name, ids)| ids.iter().map(move |id| (id.as_str(), name.as_str())));
        let assigned: BTreeMap<&str, &str> = own.chain(listed).collect();
        let by_id: BTreeMap<&str, &BlockOrder> =
            self.blocks.iter().map(|block| (block.id.as_str(), block)).collect();
        let of_block = |block: &'a BlockOrder| {
            let line = || {
                std::iter::successors(Some(block), |block| by_id.get(block.parent.as_deref()?).copied())
                    .take(by_id.len())
            };
            let root = line().last().unwrap_or(block);
            let shared = root.spread.as_deref().or(root.group.as_deref());
            line()
                .find_map(|block| assigned.get(block.id.as_str()).copied())
                .or(shared)
                .unwrap_or(stem(&root.id))
        };
        let home = self.home_zone();
        let curves = self.curves.iter().filter(|curve| curve.zone == home && !self.is_net_export(&curve.id));
        let curves = curves.map(|curve| {
            (curve.id.as_str(), assigned.get(curve.id.as_str()).copied().unwrap_or(stem(&curve.id)))
        });
        curves
            .chain(
                self.blocks
                    .iter()
                    .filter(|block| block.zone == home)
                    .map(|block| (block.id.as_str(), of_block(block))),
            )
            .collect()
    }
}

/// A number that is joined to its name, as in `B2`, is part of it.
fn stem(id: &str) -> &str {
    let unnumbered = id.trim_end_matches(|letter: char| letter.is_ascii_digit());
    unnumbered.strip_suffix(['-', '_', ' ', '#', '/']).filter(|stem| !stem.is_empty()).unwrap_or(id)
}
