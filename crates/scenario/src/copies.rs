//! Copies a curve to the other intervals.

use std::collections::BTreeSet;

use crate::scenario::{Order, Scenario};

impl Scenario {
    /// Copies a curve to every other interval of its resolution, in place of the other curves of its series.
    ///
    /// Each copy has the model's owner and exchange, so a copy of the user's own offer stays as secret.
    pub fn copy_to_all_intervals(&mut self, id: &str) {
        let Some(model) = self.curves.iter().find(|curve| curve.id() == id).cloned() else { return };
        let name = self.annotations.series_for(id);
        let series = self.annotations.copies.get(&name);
        // A curve that has since gone to another zone or owner stays.
        let is_replaced = |curve: &&Order| {
            series.is_some_and(|series| series.contains(curve.id()))
                && curve.id() != id
                && (&curve.zone, &curve.owner) == (&model.zone, &model.owner)
                && self.annotations.have_one_owner(curve.id(), id)
        };
        let replaced: BTreeSet<_> =
            self.curves.iter().filter(is_replaced).map(|curve| curve.id().to_owned()).collect();
        self.remove_orders(|id| replaced.contains(id));
        self.annotations.copies.entry(name.clone()).or_default().insert(id.to_owned());

        let taken: BTreeSet<_> = self.order_ids().map(str::to_owned).collect();
        let count = self.intervals * self.minutes.quarters() / model.offer.resolution.quarters();
        for interval in (1..=count).filter(|&interval| interval != model.start()) {
            let mut ids = (interval..).step_by(count as usize).map(|number| format!("{name}@{number}"));
            let copy = ids.find(|copy| !taken.contains(copy)).unwrap_or_default();
            self.annotations.treat_like(&copy, id);
            let added = self.add(model.clone());
            added.offer.id = copy;
            added.move_to(interval);
        }
    }
}
