//! A node of the search tree: a set of choices, and what can be concluded about it without splitting it.

use std::ops::ControlFlow::{self, Continue};
use std::rc::Rc;

use super::extremes::Extremes;
use super::{Search, Trial};
use crate::dispatch::Dispatch;
use crate::solver::{Ending, Program, Row, Solver, Workspace};

/// A unit's value closer than this to 0 or 1 is whole.
const INTEGRALITY_TOLERANCE: f64 = 1e-9;
/// The search reports to its caller at least once in this many iterations.
const ITERATIONS_BETWEEN_REPORTS: u64 = 100;
/// A relaxation that takes this many reports is given up. Its bound holds all the same.
const MOST_REPORTS_IN_A_SOLVE: u32 = 10_000;
/// A conflict joins the relaxation if it is broken by this much.
const WORTHWHILE_VIOLATION: f64 = 0.05;

#[derive(Clone)]
pub(super) struct Node<'a> {
    pub relaxation: Solver<'a>,
    pub extremes: Option<Extremes<'a>>,
    /// Whether each unit is accepted, or `None` while it is open.
    pub decisions: Vec<Option<bool>>,
    /// The lowest bound that any relaxation on the way here has proved.
    pub bound: f64,
    /// The Lagrangian at the current prices, against which the units' gains are measured.
    pub own_bound: f64,
}

/// The state of a node after it has been examined.
pub(super) enum NodeStatus {
    Closed,
    /// These units' values lie between 0 and 1, or could not be trusted.
    Undecided(Vec<usize>),
}

impl<'a> Node<'a> {
    /// Creates the root node, starting from the prices of a dispatch.
    pub fn root(dispatch: &Dispatch<'a>, extremes: Option<&'a Program>, work: &mut Workspace) -> Self {
        let (model, mut relaxation) = (dispatch.model, dispatch.solver.clone());
        model.units.rows.iter().for_each(|row| relaxation.add_row(Rc::clone(row)));
        relaxation.free_columns(|_| (0.0, 1.0));
        let bound = relaxation.bound(work);
        Self {
            bound,
            own_bound: bound,
            relaxation,
            extremes: extremes.map(|program| Extremes::new(model, program)),
            decisions: vec![None; model.units.list.len()],
        }
    }

    /// Decides an open unit. Returns false if it is already decided the other way.
    pub fn decide(&mut self, unit: usize, is_accepted: bool) -> bool {
        if let Some(decision) = self.decisions[unit] {
            return decision == is_accepted;
        }
        self.decisions[unit] = Some(is_accepted);
        self.relaxation.fix(unit, f64::from(is_accepted));
        if let Some(extremes) = &mut self.extremes {
            extremes.change(unit, None, Some(is_accepted));
        }
        true
    }

    pub fn open_units(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.decisions.len()).filter(|&unit| self.decisions[unit].is_none())
    }

    /// Returns the whole choice nearest to the relaxation.
    pub fn rounded(&self) -> Vec<bool> {
        (0..self.decisions.len())
            .map(|unit| self.relaxation.value(unit) > 0.5 + INTEGRALITY_TOLERANCE)
            .collect()
    }

    /// Decides the units that a row forces. Returns whether there were any, or `None` if the row is broken.
    fn propagate_row(&mut self, row: &Row) -> Option<bool> {
        let least = |&(unit, factor): &(usize, f64)| {
            self.decisions[unit].map_or(factor.min(0.0), |on| factor * f64::from(on))
        };
        let room = row.limit - row.terms.iter().map(least).sum::<f64>();
        if room < 0.0 {
            return None;
        }
        let mut has_decided = false;
        for &(unit, factor) in row.terms.iter().filter(|_| room < 2.0) {
            if factor.abs() > room && self.decisions[unit].is_none() {
                has_decided = self.decide(unit, factor < 0.0);
            }
        }
        Some(has_decided)
    }
}

impl Search<'_, '_> {
    /// Tightens a node until it is closed or has to be split.
    pub(super) fn examine(&mut self, node: &mut Node) -> ControlFlow<(), NodeStatus> {
        self.state.nodes += 1;
        loop {
            if !self.propagate(node) {
                return Continue(NodeStatus::Closed);
            }
            let ending = self.relax(node)?;
            if ending == Ending::Infeasible || node.bound <= self.cutoff() {
                return Continue(NodeStatus::Closed);
            }
            if ending == Ending::Optimal && (self.fix_by_gain(node) || self.add_broken_conflict(node)) {
                continue;
            }
            let is_fractional =
                |&unit: &usize| (node.relaxation.value(unit) - 0.5).abs() < 0.5 - INTEGRALITY_TOLERANCE;
            let mut undecided: Vec<_> =
                node.relaxation.pinned_columns().iter().copied().filter(is_fractional).collect();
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
            let is_closed = undecided.is_empty() || node.bound <= self.cutoff();
            return Continue(if is_closed { NodeStatus::Closed } else { NodeStatus::Undecided(undecided) });
        }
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
            for row in self.model.units.rows.iter().chain(&self.conflicts) {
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

    /// Decides the units whose other value would by itself cost more than the gap.
    pub(super) fn fix_by_gain(&self, node: &mut Node) -> bool {
        let gap = node.own_bound - self.cutoff();
        let mut has_decided = false;
        for unit in 0..node.decisions.len() {
            if node.decisions[unit].is_none() && node.relaxation.gain(unit).abs() >= gap {
                has_decided = node.decide(unit, node.relaxation.gain(unit) > 0.0);
            }
        }
        has_decided
    }

    fn add_broken_conflict(&self, node: &mut Node) -> bool {
        let slacks = self.conflicts.iter().map(|conflict| (node.relaxation.slack(conflict), conflict));
        let worst = slacks.min_by(|one, other| one.0.total_cmp(&other.0));
        let Some((_, conflict)) = worst.filter(|&(slack, _)| slack < -WORTHWHILE_VIOLATION) else {
            return false;
        };
        node.relaxation.add_row(Rc::clone(conflict));
        true
    }
}
