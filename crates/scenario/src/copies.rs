//! Copies a curve to the other intervals.

use std::collections::BTreeSet;

use crate::scenario::{CurveOrder, Scenario};

/// A copy's id is its model's, this mark and its interval. Files have no field that says what is a copy.
const MARK: char = '@';

impl Scenario {
    /// Copies a curve to every other interval of its resolution, in place of any earlier copies of it.
    ///
    /// Each copy has the model's owner and exchange, so a copy of the user's own offer stays as secret.
    #[doc(hidden)]
    pub fn copy_to_all_intervals(&mut self, id: &str) {
        let Some(model) = self.curves.iter().find(|curve| curve.id == id).cloned() else { return };
        let stem = stem_of(id);
        let is_copy =
            |curve: &CurveOrder| curve.id != id && curve.zone == model.zone && stem_of(&curve.id) == stem;
        self.remove_where(is_copy, |_| false);
        let count =
            self.intervals * self.minutes.quarters() / model.minutes.unwrap_or(self.minutes).quarters();
        let taken: BTreeSet<_> = self.order_ids().map(str::to_owned).collect();
        for interval in (1..=count).filter(|&interval| interval != model.interval) {
            let numbers = (interval..).step_by(count as usize);
            let mut ids = numbers.map(|number| format!("{stem}{MARK}{number}"));
            let copy = ids.find(|copy| !taken.contains(copy)).unwrap_or_default();
            self.annotations.treat_like(&copy, id);
            self.curves.push(CurveOrder { id: copy, interval, ..model.clone() });
        }
    }
}

fn stem_of(id: &str) -> &str {
    id.rsplit_once(MARK).filter(|(_, number)| number.parse::<u32>().is_ok()).map_or(id, |(stem, _)| stem)
}
