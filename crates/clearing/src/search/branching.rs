//! Chooses the unit on which to split a node.

use std::ops::ControlFlow;

use super::Search;
use super::node::Node;
use crate::solver::Ending;

/// The iterations that a trial branch may take.
const TRIAL_ITERATIONS: u64 = 100;

/// For each unit and each of its two values, how far branching has lowered the bound per unit of change.
#[derive(Clone)]
pub(super) struct PseudoCosts(Vec<[(f64, u32); 2]>);

impl PseudoCosts {
    pub fn new(units: usize) -> Self {
        Self(vec![[(0.0, 0); 2]; units])
    }

    pub fn record(&mut self, unit: usize, is_accepted: bool, from_value: f64, fall: f64) {
        let distance = (f64::from(is_accepted) - from_value).abs();
        if distance > 1e-3 && fall.is_finite() {
            let (sum, count) = &mut self.0[unit][usize::from(is_accepted)];
            (*sum, *count) = (*sum + fall.max(0.0) / distance, count.saturating_add(1));
        }
    }

    fn expected_fall(&self, unit: usize, is_accepted: bool, from_value: f64) -> Option<f64> {
        let (sum, count) = self.0[unit][usize::from(is_accepted)];
        (count > 0).then(|| sum / f64::from(count) * (f64::from(is_accepted) - from_value).abs())
    }
}

impl Search<'_, '_> {
    /// Returns the unit whose two branches promise to lower the bound most.
    pub(super) fn choose_branch(
        &mut self,
        node: &Node,
        mut candidates: Vec<usize>,
    ) -> ControlFlow<(), usize> {
        // An exact volume is seldom met, so the other units can wait until it is.
        if candidates.iter().any(|&unit| node.has_exact_volume(self.model, unit)) {
            candidates.retain(|&unit| node.has_exact_volume(self.model, unit));
        }
        let (mut best, mut best_score) = (0, f64::NEG_INFINITY);
        for &unit in &candidates {
            self.report()?;
            let value = node.relaxation.value(unit);
            let [down, up] = [false, true].map(|is_accepted| {
                let known = self.pseudo_costs.expected_fall(unit, is_accepted, value);
                let known = known.or((candidates.len() == 1).then(|| (f64::from(is_accepted) - value).abs()));
                known.unwrap_or_else(|| self.try_branch(node, unit, is_accepted))
            });
            let score = down.max(1e-6) * up.max(1e-6);
            if score > best_score {
                (best, best_score) = (unit, score);
            }
        }
        ControlFlow::Continue(best)
    }

    fn try_branch(&mut self, node: &Node, unit: usize, is_accepted: bool) -> f64 {
        let (mut trial, cutoff) = (node.relaxation.clone(), self.cutoff());
        trial.fix(unit, f64::from(is_accepted));
        let fall = match trial.solve(&mut self.work, cutoff, TRIAL_ITERATIONS) {
            Ending::Infeasible => node.own_bound - cutoff,
            _ => node.own_bound - trial.estimate(),
        };
        self.pseudo_costs.record(unit, is_accepted, node.relaxation.value(unit), fall);
        fall
    }
}
