//! What can be concluded about a node without splitting it.

use std::ops::ControlFlow::{self, Continue};
use std::rc::Rc;

use super::conflict_pool::{Decisions, forbid};
use super::joint_losses::JointLosses;
use super::node::Node;
use super::volume_splits::Split;
use super::{Search, Trial};
use crate::solver::Ending;

/// The search reports to its caller at least once in this many iterations.
const ITERATIONS_BETWEEN_REPORTS: u64 = 100;
/// A relaxation that takes this many reports is given up. Its bound holds all the same.
const MOST_REPORTS_IN_A_SOLVE: u32 = 10_000;
/// A conflict joins the relaxation if it is broken by this much.
const WORTHWHILE_VIOLATION: f64 = 0.05;
/// Losses decide how a node is split if their regret is at least this share of its gap.
const WORTHWHILE_REGRET: f64 = 0.003;
/// A price that losers need moved by less than this, in EUR/MWh, is not split.
const WORTHWHILE_MOVE: f64 = 20.0;

/// The state of a node after it has been examined.
pub(super) enum NodeStatus {
    Closed,
    /// One of these units should be decided next.
    Undecided(Vec<usize>),
    Split(Split),
}

/// What a look at the relaxation's solution has led to.
enum Step {
    Nothing,
    /// The node is tighter, and must be solved again.
    Tightened,
    Done(NodeStatus),
}

impl Search<'_, '_> {
    /// Tightens a node until it is closed or has to be split.
    pub(super) fn examine(&mut self, node: &mut Node) -> ControlFlow<(), NodeStatus> {
        self.state.nodes += 1;
        node.relaxation.drop_idle_cuts();
        loop {
            if !self.propagate(node) {
                return Continue(NodeStatus::Closed);
            }
            let ending = self.relax(node)?;
            if ending == Ending::Infeasible || node.bound <= self.cutoff() {
                return Continue(NodeStatus::Closed);
            }
            match if ending == Ending::Optimal { self.tighten(node) } else { Step::Nothing } {
                Step::Nothing => {}
                Step::Tightened => continue,
                Step::Done(status) => return Continue(status),
            }
            let pinned = node.relaxation.pinned_columns().iter().copied();
            let mut undecided: Vec<_> = pinned.filter(|&unit| node.whole_value(unit).is_none()).collect();
            if undecided.is_empty() {
                undecided.extend(node.unit_out_of_order(self.model));
            }
            let first_open = node.open_units().next();
            if undecided.is_empty() && (ending == Ending::Optimal || first_open.is_none()) {
                let choice = node.rounded();
                match self.try_choice(&choice) {
                    Trial::Losers(losers) => {
                        self.learn(node, &losers);
                        self.repair_if_due(|| choice)?;
                        continue;
                    }
                    Trial::Unknown if first_open.is_none() => self.unjudged = self.unjudged.max(node.bound),
                    _ => {}
                }
            }
            // A whole choice closes its node only by reaching the bound, so a solver error cannot close one.
            if undecided.is_empty() {
                undecided.extend(first_open);
            }
            if undecided.is_empty() || node.bound <= self.cutoff() {
                return Continue(NodeStatus::Closed);
            }
            let split = node.split_at_jump(self.model);
            return Continue(split.map_or(NodeStatus::Undecided(undecided), NodeStatus::Split));
        }
    }

    /// Draws the consequences of a solved relaxation.
    fn tighten(&mut self, node: &mut Node) -> Step {
        let gap = node.own_bound - self.cutoff();
        if node.fix_by_gain(gap) || self.add_broken_conflict(node) {
            return Step::Tightened;
        }
        // The rest pays only where a model is as small as a condensed one.
        if self.original.is_none() || !gap.is_finite() {
            return Step::Nothing;
        }
        let given_up = node.cost_of_exact_volumes(self.model, gap);
        node.bound = node.bound.min(node.own_bound - given_up);
        if node.bound <= self.cutoff() {
            return Step::Done(NodeStatus::Closed);
        }
        match JointLosses::new(self.model, node, gap, &mut self.work) {
            Some(losses) => self.answer_losses(node, &losses, gap - given_up),
            None => Step::Nothing,
        }
    }

    /// Rules out the relaxation's losers if they cost the whole gap, and else splits the node where they lose.
    fn answer_losses(&self, node: &mut Node, losses: &JointLosses, gap: f64) -> Step {
        let JointLosses { regret, ref reasons, main_move } = *losses;
        if regret >= gap {
            match reasons[..] {
                [] => return Step::Done(NodeStatus::Closed),
                [(unit, is_accepted)] => _ = node.decide(unit, !is_accepted),
                _ => node.relaxation.add_row(forbid(reasons)),
            }
            return Step::Tightened;
        }
        if reasons.is_empty() {
            node.bound = node.bound.min(self.cutoff() + gap - regret);
        }
        if regret < WORTHWHILE_REGRET * gap {
            return Step::Nothing;
        }
        let stake = |unit: usize| node.relaxation.gain(unit).abs();
        let units = reasons.iter().map(|&(unit, _)| unit);
        if let Some(unit) = units.max_by(|&one, &other| stake(one).total_cmp(&stake(other))) {
            return Step::Done(NodeStatus::Undecided(vec![unit]));
        }
        let is_far =
            |&(port, price): &(usize, f64)| (price - node.relaxation.price(port)).abs() > WORTHWHILE_MOVE;
        let split =
            main_move.filter(is_far).and_then(|(port, price)| node.split_towards(self.model, port, price));
        split.map_or(Step::Nothing, |split| Step::Done(NodeStatus::Split(split)))
    }

    /// Solves the relaxation, or as much of it as shows that the node is not worth searching.
    pub(super) fn relax(&mut self, node: &mut Node) -> ControlFlow<(), Ending> {
        self.relax_within(node, MOST_REPORTS_IN_A_SOLVE)
    }

    pub(super) fn relax_within(&mut self, node: &mut Node, reports: u32) -> ControlFlow<(), Ending> {
        let mut cutoff = self.cutoff();
        for _ in 0..reports {
            self.report()?;
            let ending = node.relaxation.solve(&mut self.work, cutoff, ITERATIONS_BETWEEN_REPORTS);
            if ending == Ending::Infeasible {
                return Continue(ending);
            }
            node.own_bound = node.relaxation.bound(&mut self.work);
            node.bound = node.bound.min(node.own_bound);
            if matches!(ending, Ending::Optimal | Ending::Numerical) || node.bound <= self.cutoff() {
                return Continue(ending);
            }
            if ending == Ending::Cutoff {
                cutoff = f64::NEG_INFINITY;
            }
        }
        Continue(Ending::Unfinished)
    }

    /// Draws the consequences of the decisions so far. Returns false if they leave no valid choice.
    pub(super) fn propagate(&mut self, node: &mut Node) -> bool {
        loop {
            let mut has_decided = false;
            let taken = Decisions::new(node.decisions.iter().copied());
            let units = &self.model.units;
            for row in units.rows.iter().chain(&units.orderings).chain(self.conflicts.nearly_met(&taken)) {
                let Some(decided) = node.propagate_row(row) else { return false };
                has_decided |= decided;
            }
            if has_decided {
                continue;
            }
            let Some(extremes) = &mut node.extremes else { return true };
            let hopeless = extremes.hopeless_units(&node.decisions, &mut self.work);
            if hopeless.is_empty() {
                return true;
            }
            if !hopeless.into_iter().all(|unit| node.decide(unit, false)) {
                return false;
            }
        }
    }

    fn add_broken_conflict(&self, node: &mut Node) -> bool {
        let avoided =
            Decisions::new((0..node.decisions.len()).map(|unit| node.whole_value(unit).map(|on| !on)));
        let slacks =
            self.conflicts.without(&avoided).map(|conflict| (node.relaxation.slack(conflict), conflict));
        let worst = slacks.min_by(|one, other| one.0.total_cmp(&other.0));
        let Some((_, conflict)) = worst.filter(|&(slack, _)| slack < -WORTHWHILE_VIOLATION) else {
            return false;
        };
        node.relaxation.add_cut(Rc::clone(conflict));
        true
    }
}
