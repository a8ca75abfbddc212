//! Which offers a later file wipes out.

use std::collections::BTreeSet;

use super::{Item, Upload};

/// At OPCOM a file replaces all of its side and resolution. At BRM a curve replaces the one for its interval.
pub fn mark_replaced(uploads: &mut [Upload]) {
    for index in 1..uploads.len() {
        let (earlier, [later, ..]) = uploads.split_at_mut(index) else { continue };
        let is_brm = later.market().is_brm();
        let key = |item: &Item| match (is_brm, item.is_block()) {
            (false, _) => Some((Some(item.draft.side.value?), item.resolution?, None)),
            (true, false) => Some((item.draft.side.value, item.resolution?, Some(item.time?))),
            (true, true) => None,
        };
        let of_header = later.draft.side.value.zip(later.draft.resolution.value).filter(|_| !is_brm);
        let of_header = of_header.map(|(side, resolution)| (Some(side), resolution, None));
        let wiped: BTreeSet<_> = later.items.iter().filter_map(key).chain(of_header).collect();
        let items = earlier
            .iter_mut()
            .filter(|other| other.shares_auction_with(later))
            .flat_map(|other| &mut other.items);
        for item in items.filter(|item| key(item).is_some_and(|key| wiped.contains(&key))) {
            item.replaced_by.get_or_insert(index);
        }
    }
}
