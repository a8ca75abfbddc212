//! From a choice in which a block loses, a row that rules out as many such choices as can be shown.

use std::rc::Rc;

use super::Search;
use super::node::Node;
use crate::prices::family_periods;
use crate::solver::Row;

/// Older conflicts are forgotten beyond this many: each costs time at every node.
const MOST_CONFLICTS: usize = 2_000;

impl Search<'_, '_> {
    /// Learns from the choice just judged, and adds the conflict to the node's relaxation.
    pub(super) fn learn(&mut self, node: &mut Node, losers: &[usize]) {
        let mut reasons = self.reasons(losers);
        if let &[loser] = losers {
            self.shrink(node, loser, &mut reasons);
        }
        let choice = self.dispatch.accepted();
        let terms = reasons.iter().map(|&unit| (unit, if choice[unit] { 1.0 } else { -1.0 })).collect();
        let limit = reasons.iter().filter(|&&unit| choice[unit]).count() as f64 - 1.0;
        let conflict = Rc::new(Row { terms, limit });
        node.relaxation.add_row(Rc::clone(&conflict));
        if self.conflicts.len() == MOST_CONFLICTS {
            self.conflicts.drain(..MOST_CONFLICTS / 2);
        }
        self.conflicts.push(conflict);
    }

    /// The unsettled units that decide the losers' families and the prices of their periods. While those
    /// stay as they are, so does the loss, in any network.
    fn reasons(&self, losers: &[usize]) -> Vec<usize> {
        let (units, choice) = (&self.model.units, self.dispatch.accepted());
        let mut is_affected = vec![false; self.model.program.layout.periods.len()];
        let (mut is_reason, mut family) = (vec![false; choice.len()], Vec::new());
        for &loser in losers {
            family_periods(&self.dispatch, loser).into_iter().for_each(|period| is_affected[period] = true);
            units.family(loser, |unit| choice[unit], &mut family);
            for &member in
                family.iter().flat_map(|block| std::iter::once(block).chain(&units.legs[*block].children))
            {
                is_reason[units.legs[member].unit] = true;
            }
        }
        let overlaps = |unit: usize| units.list[unit].periods.iter().any(|&period| is_affected[period]);
        (0..choice.len())
            .filter(|&unit| self.settled[unit].is_none() && (is_reason[unit] || overlaps(unit)))
            .collect()
    }

    /// Drops each reason without which the loser is still hopeless.
    fn shrink(&mut self, node: &Node, loser: usize, reasons: &mut Vec<usize>) {
        let Some(mut extremes) = node.extremes.clone() else { return };
        let (choice, mut decisions) = (self.dispatch.accepted(), self.settled.clone());
        reasons.iter().for_each(|&unit| decisions[unit] = Some(choice[unit]));
        for (unit, (&from, &to)) in node.decisions.iter().zip(&decisions).enumerate() {
            if from != to {
                extremes.change(unit, from, to);
            }
        }
        if !extremes.is_hopeless(loser, &decisions, &mut self.work) {
            return;
        }
        // Small units go first: many of them can be dropped for one large one.
        let columns = &self.model.program.columns;
        reasons.sort_by(|&one, &other| columns[one].weight.total_cmp(&columns[other].weight));
        reasons.retain(|&unit| {
            if unit == loser {
                return true;
            }
            let decision = decisions[unit].take();
            extremes.change(unit, decision, None);
            let is_needed = !extremes.is_hopeless(loser, &decisions, &mut self.work);
            if is_needed {
                decisions[unit] = decision;
                extremes.change(unit, None, decision);
            }
            is_needed
        });
    }
}
