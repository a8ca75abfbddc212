//! The order in which nodes are examined: short depth-first dives, each from the best bound left.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::ops::ControlFlow::{self, Continue};

use super::Search;
use super::node::{Node, NodeStatus};
use crate::solver::Ending;

/// How many nodes one dive examines. Each starts warm from its parent; the first starts from the root.
const DIVE_NODES: u64 = 200;
/// If the root's relaxation takes more than this many reports, a greedy outcome is looked for first.
const QUICK_ROOT_REPORTS: u32 = 15;
/// Once the waiting nodes could hold this many decisions, dives run to their end, which bounds the memory.
const MOST_WAITING_DECISIONS: usize = 20_000_000;
/// Deeper than this in a dive, a branch not taken waits without its warm start.
const MOST_WARM_STARTS: usize = 100;

/// A node that waits to be examined, stored as its decisions beyond the root's.
pub(super) struct Waiting {
    bound: f64,
    decisions: Vec<(u32, bool)>,
}

/// A node, and the decision that is about to split it.
struct Branch<'a> {
    node: Node<'a>,
    decision: Option<(usize, bool)>,
}

impl<'a> Search<'a, '_> {
    pub(super) fn explore(&mut self, mut root: Node<'a>) -> ControlFlow<()> {
        // The relaxation of a large book takes a while, so a greedy outcome comes first.
        if self.relax_within(&mut root, QUICK_ROOT_REPORTS)? == Ending::Unfinished {
            self.state.bound = root.bound;
            self.repair(vec![false; root.decisions.len()])?;
        }
        if !self.propagate(&mut root) || self.relax(&mut root)? == Ending::Infeasible {
            return Continue(());
        }
        self.state.bound = root.bound;
        self.repair(root.rounded())?;
        let mut waiting = BinaryHeap::from([Waiting { bound: root.bound, decisions: Vec::new() }]);
        let mut root_cutoff = None;
        while let Some(next) = waiting.pop().filter(|next| next.bound > self.cutoff()) {
            while root_cutoff.replace(self.cutoff()) != Some(self.cutoff()) {
                if !self.tighten_root(&mut root)? {
                    return Continue(());
                }
            }
            self.state.bound = next.bound.min(root.bound).max(self.unjudged);
            let mut node = root.clone();
            node.bound = node.bound.min(next.bound);
            if next.decisions.iter().all(|&(unit, is_accepted)| node.decide(unit as usize, is_accepted)) {
                self.dive(node, &mut waiting)?;
            }
            if waiting.peek().is_some_and(|next| next.bound > self.cutoff()) {
                self.dive_near_best_if_due(&root)?;
            }
        }
        Continue(())
    }

    /// Fixes the units that the best outcome so far decides. Returns false if nothing is left to search.
    fn tighten_root(&mut self, root: &mut Node<'a>) -> ControlFlow<(), bool> {
        loop {
            if !self.propagate(root) || self.relax(root)? == Ending::Infeasible || root.bound <= self.cutoff()
            {
                return Continue(false);
            }
            if !self.fix_by_gain(root) {
                break;
            }
        }
        self.settled.clone_from(&root.decisions);
        root.relaxation.forget_fixed_columns();
        // A price outside the range needs one side of its curves used up, which costs welfare by itself.
        let gap = root.own_bound - self.cutoff();
        for (variable, may_be_clipped) in self.may_be_clipped.iter_mut().enumerate() {
            let (graph, price) = (self.model.program.graphs.get(variable), root.relaxation.price(variable));
            *may_be_clipped &= graph.least_regret_at_an_end(price) <= 1.01 * gap + 1.0;
        }
        Continue(true)
    }

    pub(super) fn dive(&mut self, node: Node<'a>, waiting: &mut BinaryHeap<Waiting>) -> ControlFlow<()> {
        let last_node = self.state.nodes + DIVE_NODES;
        let mut stack = vec![Branch { node, decision: None }];
        while let Some(branch) = stack.pop() {
            if branch.node.bound <= self.cutoff() {
                continue;
            }
            if self.state.nodes >= last_node && waiting.len() * self.settled.len() < MOST_WAITING_DECISIONS {
                waiting.push(self.waiting_node(&branch));
                continue;
            }
            let Branch { mut node, decision } = branch;
            let parent = decision
                .map(|(unit, is_accepted)| (unit, is_accepted, node.relaxation.value(unit), node.own_bound));
            if let Some((unit, is_accepted)) = decision {
                node.decide(unit, is_accepted);
            }
            let status = self.examine(&mut node)?;
            if let Some((unit, is_accepted, value, bound)) = parent {
                let reached = if let NodeStatus::Closed = status { self.cutoff() } else { node.own_bound };
                self.pseudo_costs.record(unit, is_accepted, value, bound - reached);
            }
            let NodeStatus::Undecided(candidates) = status else { continue };
            self.repair_if_due(|| node.rounded())?;
            let (unit, first) = self.choose_branch(&node, &candidates)?;
            let second = Branch { node: node.clone(), decision: Some((unit, !first)) };
            if stack.len() < MOST_WARM_STARTS {
                stack.push(second);
            } else {
                waiting.push(self.waiting_node(&second));
            }
            stack.push(Branch { node, decision: Some((unit, first)) });
        }
        Continue(())
    }

    fn waiting_node(&self, branch: &Branch) -> Waiting {
        let decided =
            branch.node.decisions.iter().enumerate().filter(|&(unit, _)| self.settled[unit].is_none());
        let decisions =
            decided.filter_map(|(unit, &decision)| Some((unit, decision?))).chain(branch.decision);
        Waiting {
            bound: branch.node.bound,
            decisions: decisions.map(|(unit, value)| (unit as u32, value)).collect(),
        }
    }
}

impl Ord for Waiting {
    fn cmp(&self, other: &Self) -> Ordering {
        self.bound.total_cmp(&other.bound).then_with(|| self.decisions.cmp(&other.decisions))
    }
}

impl PartialOrd for Waiting {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Waiting {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Waiting {}
