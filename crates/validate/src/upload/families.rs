//! The links between a file's blocks: parents, spread partners and generations.

use std::collections::BTreeMap;

use licita_market::draft::BlockDraft;

use super::Item;

/// A block's place in its family. Indices are into the file's items.
#[derive(Clone, Copy, Debug, Default)]
pub struct BlockLinks {
    pub parent: Option<usize>,
    /// The other leg that a spread block names, which is not its parent.
    pub partner: Option<usize>,
    pub has_children: bool,
    pub is_in_cycle: bool,
    /// The family's first block, and this block's generation from 1. It is `None` in or below a cycle.
    pub descent: Option<(usize, usize)>,
}

impl BlockLinks {
    pub const fn is_linked(self) -> bool {
        self.parent.is_some() || self.has_children
    }
}

pub fn link_blocks(items: &mut [Item]) {
    let mut by_id = BTreeMap::new();
    for (index, item) in items.iter().enumerate().filter(|(_, item)| item.is_block()) {
        if let Some(id) = &item.draft.id.value {
            by_id.entry(id.as_str()).or_insert(index);
        }
    }
    for index in 0..items.len() {
        let Some(block) = items[index].draft.block() else { continue };
        let Some(&target) = block.parent.value.as_ref().and_then(|id| by_id.get(id.as_str())) else {
            continue;
        };
        let points_back =
            |other: &BlockDraft| other.is_spread && other.parent.value == items[index].draft.id.value;
        if block.is_spread || items[target].draft.block().is_some_and(points_back) {
            items[index].links.partner = Some(target);
        } else {
            items[index].links.parent = Some(target);
            items[target].links.has_children = true;
        }
    }
    number_generations(items);
}

/// Finds each block's generation, and marks cycles. It walks up from each block until it meets one already
/// seen, so that every link is followed once.
fn number_generations(items: &mut [Item]) {
    let mut is_seen = vec![false; items.len()];
    for start in 0..items.len() {
        let mut path = Vec::new();
        let mut above = Some(start);
        while let Some(index) = above.filter(|&index| !is_seen[index]) {
            is_seen[index] = true;
            path.push(index);
            above = items[index].links.parent;
        }
        if let Some(entry) = path.iter().position(|&index| Some(index) == above) {
            path[entry..].iter().for_each(|&index| items[index].links.is_in_cycle = true);
            continue;
        }
        let mut descent =
            above.map_or(path.last().map(|&root| (root, 0)), |index| items[index].links.descent);
        for &index in path.iter().rev() {
            descent = descent.map(|(root, generation)| (root, generation + 1));
            items[index].links.descent = descent;
        }
    }
}
