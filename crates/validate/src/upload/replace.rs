//! Which offers a later file replaces.

use std::collections::BTreeSet;

use licita_market::description::{Description, Replacement};
use licita_market::{Quarters, Resolution, Side};

use super::{Item, Upload};

/// The key that an offer shares with those that it replaces.
pub type Slot = (Option<Side>, Resolution, Option<Quarters>);

fn slot(item: &Item, market: &Description) -> Option<Slot> {
    match market.replacement {
        Replacement::WholeSide => Some((Some(item.draft.side.value?), item.resolution?, None)),
        Replacement::ByInterval if item.is_block() => None,
        Replacement::ByInterval => Some((item.draft.side.value, item.resolution?, Some(item.time?))),
    }
}

pub fn slots(upload: &Upload) -> BTreeSet<Slot> {
    let (draft, market) = (upload.draft, upload.market);
    let of_header =
        draft.side.value.zip(draft.resolution.value).filter(|_| market.replacement == Replacement::WholeSide);
    let of_header = of_header.map(|(side, resolution)| (Some(side), resolution, None));
    upload.items.iter().filter_map(|item| slot(item, market)).chain(of_header).collect()
}

impl Upload<'_> {
    /// Whether this file, once accepted, takes the place of an earlier offer in the same auction.
    pub(crate) fn replaces(&self, item: &Item) -> bool {
        slot(item, self.market).is_some_and(|slot| self.slots.contains(&slot))
    }
}

/// Marks the offers that `later` replaces. It must be the upload right after the `earlier` ones.
pub fn mark_replaced(earlier: &mut [Upload], later: &Upload) {
    let index = earlier.len();
    let same_auction = earlier.iter_mut().filter(|other| other.shares_auction_with(later));
    for item in same_auction.flat_map(|other| &mut other.items).filter(|item| later.replaces(item)) {
        item.replaced_by.get_or_insert(index);
    }
}
