//! The order in which nodes are examined: short depth-first dives, each from the best bound left.

use std::ops::ControlFlow::{self, Continue};

use super::examine::NodeStatus;
use super::frontier::{Frontier, Waiting};
use super::node::Node;
use super::{Condensing, Search, extremes};
use crate::solver::Ending;

/// How many nodes one dive examines. Each starts warm from its parent; the first starts from the root.
const DIVE_NODES: u64 = 60;
/// If the root's relaxation takes more than this many reports, a greedy outcome is looked for first.
const QUICK_ROOT_REPORTS: u32 = 15;
/// Once the waiting nodes could hold this many decisions, dives run to their end, which bounds the memory.
const MOST_WAITING_DECISIONS: usize = 20_000_000;
/// Deeper than this in a dive, a branch not taken waits without its warm start.
const MOST_WARM_STARTS: usize = 100;

/// Condensing is first tried after this many iterations for each variable. Most books need fewer in all.
const ITERATIONS_BEFORE_CONDENSING: u64 = 20;

/// A node, and the decision that is about to split it.
struct Branch<'a> {
    node: Node<'a>,
    decision: Option<(usize, bool)>,
}

impl Search<'_, '_> {
    /// Searches until no choice is left that could beat the best.
    pub(super) fn explore(&mut self, condensing: Condensing) -> ControlFlow<()> {
        let model = self.model;
        let extremes = (!self.settled.is_empty() && model.is_monotone()).then(|| extremes::program(model));
        let mut root = Node::root(&self.dispatch, extremes.as_ref(), &mut self.work);
        for (unit, &decision) in self.settled.iter().enumerate() {
            if let Some(is_accepted) = decision {
                root.decide(unit, is_accepted);
            }
        }
        root.bound = root.bound.min(self.state.bound);
        self.state.bound = root.bound;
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
        let mut waiting = Frontier::default();
        waiting.push(Waiting { bound: root.bound, decisions: Vec::new(), limits: Vec::new() });
        let mut root_cutoff = None;
        let mut condense_at = match condensing {
            Condensing::WhenDue => {
                self.work.iterations + ITERATIONS_BEFORE_CONDENSING * model.kinds.len() as u64
            }
            Condensing::AtOnce => 0,
            Condensing::Never => u64::MAX,
        };
        while let Some(next) = waiting.pop(self.cutoff()) {
            while root_cutoff.replace(self.cutoff()) != Some(self.cutoff()) {
                if !self.tighten_root(&mut root)? {
                    return Continue(());
                }
            }
            self.state.bound =
                next.bound.max(waiting.bound()).min(root.bound).max(self.unjudged).max(self.aim);
            if self.work.iterations > condense_at {
                condense_at = 4 * self.work.iterations;
                let gap = root.own_bound - self.cutoff();
                if let Some(smaller) = model.condense(&self.settled, &root.relaxation, gap, &mut self.work) {
                    return self.restart_on(&smaller);
                }
            }
            let mut node = root.clone();
            node.bound = node.bound.min(next.bound);
            next.limits.iter().for_each(|&limit| node.limit(model, limit));
            if next.decisions.iter().all(|&(unit, is_accepted)| node.decide(unit as usize, is_accepted)) {
                self.dive(node, &mut waiting, DIVE_NODES)?;
            }
            if waiting.bound() > self.cutoff() {
                self.dive_near_best_if_due(&root)?;
            }
        }
        Continue(())
    }

    /// Fixes the units that the best outcome so far decides. Returns false if nothing is left to search.
    fn tighten_root(&mut self, root: &mut Node) -> ControlFlow<(), bool> {
        loop {
            if !self.propagate(root) || self.relax(root)? == Ending::Infeasible || root.bound <= self.cutoff()
            {
                return Continue(false);
            }
            if !root.fix_by_gain(root.own_bound - self.cutoff()) {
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

    pub(super) fn dive(&mut self, node: Node, waiting: &mut Frontier, nodes: u64) -> ControlFlow<()> {
        let last_node = self.state.nodes + nodes;
        let mut stack = vec![Branch { node, decision: None }];
        while let Some(branch) = stack.pop() {
            if branch.node.bound <= self.cutoff() {
                continue;
            }
            if self.state.nodes >= last_node && waiting.count() * self.settled.len() < MOST_WAITING_DECISIONS
            {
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
            let [first, second] = match status {
                NodeStatus::Closed => continue,
                NodeStatus::Undecided(candidates) => {
                    self.repair_if_due(|| node.rounded())?;
                    // Rejecting comes first: a rejected block cannot lose, so valid outcomes come sooner.
                    let unit = self.choose_branch(&node, candidates)?;
                    let second = Branch { node: node.clone(), decision: Some((unit, true)) };
                    [Branch { node, decision: Some((unit, false)) }, second]
                }
                NodeStatus::Split(limits) => limits.map(|limit| {
                    let mut node = node.clone();
                    node.limit(self.model, limit);
                    Branch { node, decision: None }
                }),
            };
            if stack.len() < MOST_WARM_STARTS {
                stack.push(second);
            } else {
                waiting.push(self.waiting_node(&second));
            }
            stack.push(first);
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
            limits: branch.node.limits.clone(),
            decisions: decisions.map(|(unit, value)| (unit as u32, value)).collect(),
        }
    }
}
