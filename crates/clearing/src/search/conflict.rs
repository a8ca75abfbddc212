//! Learns a *conflict* from a choice in which a block loses: a row that rules out that choice, and as many
//! like it as can be shown to lose.

use super::Search;
use super::extremes::Extremes;
use super::income::Income;
use super::node::Node;
use crate::prices::family_periods;

impl Search<'_, '_> {
    /// Learns from the choice just judged, and adds the conflict to the node's relaxation.
    pub(super) fn learn(&mut self, node: &mut Node, losers: &[usize]) {
        let (in_family, mut reasons) = self.reasons(losers);
        // Small units are dropped first: many of them can go for one large one.
        let columns = &self.model.program.columns;
        reasons.sort_by(|&one, &other| columns[one].weight.total_cmp(&columns[other].weight));
        match (losers, node.extremes.clone()) {
            (&[loser], Some(extremes)) => self.shrink_by_extremes(extremes, node, loser, &mut reasons),
            (&[loser], None) => self.shrink_by_income(loser, &in_family, &mut reasons),
            _ => {}
        }
        let choice = self.dispatch.accepted();
        let decisions: Vec<_> = reasons.iter().map(|&unit| (unit, choice[unit])).collect();
        node.relaxation.add_cut(self.conflicts.add(choice.len(), &decisions));
    }

    /// Returns for each unit whether it decides the losers' families, and the *reasons* for the loss.
    ///
    /// The reasons are the unsettled units that decide those families or the prices of their periods. While
    /// they stay as they are, so does the loss, in any network.
    fn reasons(&self, losers: &[usize]) -> (Vec<bool>, Vec<usize>) {
        let (units, choice) = (&self.model.units, self.dispatch.accepted());
        let mut is_affected = vec![false; self.model.program.layout.periods.len()];
        let (mut in_family, mut family) = (vec![false; choice.len()], Vec::new());
        for &loser in losers {
            family_periods(&self.dispatch, loser).into_iter().for_each(|period| is_affected[period] = true);
            units.family(loser, |unit| choice[unit], &mut family);
            for &member in
                family.iter().flat_map(|block| std::iter::once(block).chain(&units.legs[*block].children))
            {
                in_family[units.legs[member].unit] = true;
            }
        }
        let overlaps = |unit: usize| units.list[unit].periods.iter().any(|&period| is_affected[period]);
        let reasons = (0..choice.len())
            .filter(|&unit| self.settled[unit].is_none() && (in_family[unit] || overlaps(unit)))
            .collect();
        (in_family, reasons)
    }

    /// Drops each reason without which the loser's income still falls short.
    fn shrink_by_income(&mut self, loser: usize, in_family: &[bool], reasons: &mut Vec<usize>) {
        let Some(mut income) = Income::of_loser(&self.dispatch, loser, &self.may_be_clipped, &mut self.work)
        else {
            return;
        };
        let choice = self.dispatch.accepted();
        reasons.sort_by_cached_key(|&unit| !income.is_in_proportion(unit));
        reasons.retain(|&unit| in_family[unit] || !income.open(unit, choice[unit], &mut self.work));
    }

    /// Drops each reason without which the loser still loses at the extreme prices.
    fn shrink_by_extremes(
        &mut self,
        mut extremes: Extremes,
        node: &Node,
        loser: usize,
        reasons: &mut Vec<usize>,
    ) {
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
