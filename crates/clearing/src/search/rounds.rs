//! The search of a condensed model, in rounds that each ask for less.
//!
//! Nearly every way of closing a node is stronger the smaller its gap is. So a round supposes that an outcome just
//! below the bound is already known. It either finds a better one, or lowers the bound to what it supposed.

use std::ops::ControlFlow::{self, Continue};

use super::{Condensing, Search};
use crate::model::Model;

/// The share of the gap that the first round covers.
const FIRST_SHARE: f64 = 0.2;
/// A round that would cover this share of the gap covers all of it.
const LAST_SHARE: f64 = 0.8;
/// The least and the most by which a round reaches further than the one before.
const WIDENING: (f64, f64) = (1.15, 2.0);
/// Each round should take between this few and this many times the nodes of the one before.
const GROWTH: (u64, u64) = (2, 5);
/// Rounds of fewer nodes than this say nothing about how the tree grows.
const FEW_NODES: u64 = 300;

impl Search<'_, '_> {
    /// Searches all over again on a condensed model, with what has been learnt so far.
    pub(super) fn restart_on(&mut self, model: &Model) -> ControlFlow<()> {
        let top = self.state.bound;
        let (mut reach, mut widening, mut nodes_before) =
            (FIRST_SHARE * (top - self.cutoff()), WIDENING.1, FEW_NODES);
        while reach > 0.0 && reach < LAST_SHARE * (top - self.cutoff()) {
            let (aim, start) = (top - reach, self.state.nodes);
            self.search_above(model, aim)?;
            if self.cutoff() >= aim {
                return Continue(());
            }
            self.state.bound = aim.max(self.unjudged);
            let nodes = (self.state.nodes - start).max(FEW_NODES);
            if nodes > GROWTH.1 * nodes_before {
                widening = widening.sqrt().max(WIDENING.0);
            } else if nodes < GROWTH.0 * nodes_before {
                widening = (widening * widening).min(WIDENING.1);
            }
            (reach, nodes_before) = (reach * widening, nodes);
        }
        self.search_above(model, self.aim)
    }

    /// Searches the choices that are worth more than `aim`. What it fixes and learns holds only for those.
    fn search_above(&mut self, model: &Model, aim: f64) -> ControlFlow<()> {
        let mut search = Search {
            aim,
            original: Some(self.original.as_ref().unwrap_or(&self.dispatch).clone()),
            settled: self.settled.clone(),
            conflicts: self.conflicts.clone(),
            pseudo_costs: self.pseudo_costs.clone(),
            ..Search::new(model, self.watch, self.state.clone())
        };
        let flow = search.explore(Condensing::WhenDue);
        (self.state, self.unjudged, self.pseudo_costs) = (search.state, search.unjudged, search.pseudo_costs);
        flow
    }
}
