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
        let (stem, _) = split(id);
        let count =
            self.intervals * self.minutes.quarters() / model.minutes.unwrap_or(self.minutes).quarters();
        // Another's order, or a numbered one in another interval, is no copy, whatever its id.
        let is_copy = |curve: &CurveOrder| {
            let (own_stem, number) = split(&curve.id);
            curve.id != id
                && (own_stem, &curve.zone) == (stem, &model.zone)
                && number.is_none_or(|number| number.checked_rem(count) == curve.interval.checked_rem(count))
                && self.annotations.have_one_owner(&curve.id, id)
        };
        let earlier: BTreeSet<String> =
            self.curves.iter().filter(|curve| is_copy(curve)).map(|curve| curve.id.clone()).collect();
        self.remove_orders(|id| earlier.contains(id));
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

/// Splits an id into its model's id and, if it has one, the number after the mark.
fn split(id: &str) -> (&str, Option<u32>) {
    let numbered = id.rsplit_once(MARK).and_then(|(stem, number)| Some((stem, Some(number.parse().ok()?))));
    numbered.unwrap_or((id, None))
}
