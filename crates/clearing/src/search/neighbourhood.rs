//! Dives that look for a better outcome near the best one. They prove nothing: whatever they pass over is
//! still among the nodes of the main search.

use std::ops::ControlFlow::{self, Continue};

use fastrand::Rng;

use super::frontier::Frontier;
use super::node::Node;
use super::{Best, Search};

/// These dives get one iteration in this many.
const WORK_FOR_EACH_DIVE: u64 = 4;
/// The units that one dive may change.
const FREE_UNITS: usize = 50;
const MOST_NODES: u64 = 200;

impl Search<'_, '_> {
    pub(super) fn dive_near_best_if_due(&mut self, root: &Node) -> ControlFlow<()> {
        let start = self.work.iterations;
        let is_due = self.neighbourhood_work * WORK_FOR_EACH_DIVE < start;
        // Supposing that no price is clipped gives short conflicts, which the main search must not keep.
        let is_supposing = root.extremes.is_none() && self.may_be_clipped.contains(&true);
        let differs_from_main_search = is_supposing || root.open_units().count() > FREE_UNITS;
        let Some(best) = self.state.best.as_ref().filter(|_| is_due && differs_from_main_search) else {
            return Continue(());
        };
        let node = self.neighbourhood(root, best, Rng::with_seed(start));
        let certain = is_supposing.then(|| (self.may_be_clipped.clone(), self.conflicts.clone()));
        if is_supposing {
            self.may_be_clipped.fill(false);
        }
        let flow = self.dive(node, &mut Frontier::default(), MOST_NODES);
        if let Some(certain) = certain {
            (self.may_be_clipped, self.conflicts) = certain;
        }
        self.neighbourhood_work += self.work.iterations - start + 1;
        flow
    }

    /// Returns the best choice as a node, with the units near a random time of day left open. Units on which
    /// the relaxation disagrees with that choice are preferred.
    fn neighbourhood<'a>(&self, root: &Node<'a>, best: &Best, mut random: Rng) -> Node<'a> {
        let periods = self.model.program.layout.periods.len() as u32;
        let (centre, mut node) = (random.u32(..periods) as usize, root.clone());
        let mut choice = best.choice.clone();
        self.model.units.pool(&mut choice);
        let mut open: Vec<_> = root.open_units().collect();
        open.sort_by_cached_key(|&unit| {
            let distance =
                self.model.units.list[unit].periods.iter().map(|period| period.abs_diff(centre)).min();
            let is_disputed = root.relaxation.value(unit) != f64::from(choice[unit]);
            (distance.unwrap_or_default() as u32 + random.u32(..=periods / 4)) / (1 + u32::from(is_disputed))
        });
        for &unit in open.iter().skip(FREE_UNITS) {
            node.decide(unit, choice[unit]);
        }
        node.relaxation.forget_fixed_columns();
        node
    }
}
