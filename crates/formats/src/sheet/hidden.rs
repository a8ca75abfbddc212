//! The rows or the columns that a sheet hides.

use std::ops::RangeInclusive;

/// The hidden rows or columns, as sorted ranges that do not overlap.
#[derive(Clone, Debug, Default)]
pub(crate) struct Hidden(Vec<RangeInclusive<u32>>);

impl Hidden {
    pub fn new(mut stretches: Vec<RangeInclusive<u32>>) -> Self {
        stretches.retain(|stretch| !stretch.is_empty());
        stretches.sort_by_key(|stretch| *stretch.start());
        stretches.dedup_by(|next, kept| {
            let overlaps = next.start() <= kept.end();
            if overlaps {
                *kept = *kept.start()..=*kept.end().max(next.end());
            }
            overlaps
        });
        Self(stretches)
    }

    pub fn contains(&self, index: u32) -> bool {
        let first_reaching = self.0.partition_point(|stretch| *stretch.end() < index);
        self.0.get(first_reaching).is_some_and(|stretch| stretch.contains(&index))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stretches_may_overlap_and_come_in_any_order() {
        let hidden = Hidden::new(vec![8..=8, 1..=5, 2..=3, 5..=6]);
        assert_eq!(Vec::from_iter((0..10).filter(|index| hidden.contains(*index))), [1, 2, 3, 4, 5, 6, 8]);
    }
}
