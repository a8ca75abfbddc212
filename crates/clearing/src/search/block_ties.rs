//! Breaks ties among choices of equal welfare one swap from the best: more volume wins, then earlier ids.

use std::collections::BTreeSet;

use licita_market::Power;

use super::{Best, Search, Trial, judge};
use crate::model::BookModel;
use crate::{accounts, certificate};

/// Choices whose welfare differs by less than this many EUR are tied.
const TIE_TOLERANCE: f64 = 1e-4;
/// Sums of volumes closer than this are equal.
const SAME_VOLUME: Power = Power::scaled(1, 5);
/// The limit on trials. Each costs a clearing, and a book full of ties must still finish.
const MOST_TRIALS: usize = 5_000;

/// A unit to accept, one to reject, or both.
type Swap = (Option<usize>, Option<usize>);

impl Search<'_, '_> {
    pub(super) fn break_ties(&mut self, source: &BookModel) {
        let mut trials_left = MOST_TRIALS;
        while let Some(best) = self.state.best.clone()
            && let Some(choice) = self.preferred_neighbour(source, &best, &mut trials_left)
        {
            self.state.best = Some(Best { choice, ..best });
        }
    }

    fn preferred_neighbour(
        &mut self,
        source: &BookModel,
        best: &Best,
        trials_left: &mut usize,
    ) -> Option<Vec<bool>> {
        judge(&mut self.dispatch, &best.choice, &mut self.work);
        let (least_value, mut before) = (best.value - TIE_TOLERANCE / self.model.hours, None);
        let mut tried = BTreeSet::from([best.choice.clone()]);
        for (accepted, rejected) in self.swaps(&best.choice) {
            *trials_left = trials_left.checked_sub(1)?;
            self.report().continue_value()?;
            let mut choice = best.choice.clone();
            accepted.into_iter().chain(rejected).for_each(|unit| choice[unit] = !choice[unit]);
            if !self.model.units.allow(&choice) {
                continue;
            }
            self.model.units.prefer_earlier(&mut choice);
            if tried.insert(choice.clone())
                && matches!(judge(&mut self.dispatch, &choice, &mut self.work), Trial::Valid(value) if value > least_value)
            {
                let more =
                    sold(source, &choice)? - (*before.get_or_insert_with(|| sold(source, &best.choice)))?;
                if more > SAME_VOLUME || (more > -SAME_VOLUME && choice > best.choice) {
                    return Some(choice);
                }
            }
        }
        None
    }

    /// Returns the swaps that cost nothing at the current prices. No others can keep the welfare.
    fn swaps(&self, choice: &[bool]) -> Vec<Swap> {
        let gains: Vec<_> =
            (0..choice.len()).map(|unit| self.dispatch.gain(unit) * self.model.hours).collect();
        let (units, columns) = (&self.model.units.list, &self.model.program.columns);
        let mut swaps = Vec::new();
        for unit in 0..choice.len() {
            if choice[unit] {
                if gains[unit] < TIE_TOLERANCE {
                    swaps.push((None, Some(unit)));
                }
                continue;
            }
            if gains[unit] > -TIE_TOLERANCE {
                swaps.push((Some(unit), None));
            }
            let could_give_way = |&other: &usize| {
                let is_twin = columns[other].cost == columns[unit].cost;
                let is_sibling =
                    || units[unit].groups.iter().any(|group| units[other].groups.contains(group));
                choice[other] && gains[unit] > gains[other] - TIE_TOLERANCE && (is_twin || is_sibling())
            };
            swaps.extend(
                (0..choice.len())
                    .filter(could_give_way)
                    .take(MOST_TRIALS.saturating_sub(swaps.len()))
                    .map(|other| (Some(unit), Some(other))),
            );
        }
        swaps
    }
}

/// Returns the MW sold, summed over all intervals.
fn sold(source: &BookModel, choice: &[bool]) -> Option<Power> {
    let certificate = certificate::certify(source, choice).ok()?;
    let traded = accounts::traded(source.book, &certificate.curves, &certificate.accepted);
    Some(traded.iter().flatten().map(|traded| traded.sold).sum())
}
