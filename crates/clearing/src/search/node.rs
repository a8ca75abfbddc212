//! A node of the search tree: a set of choices, and the relaxation that bounds their welfare.

use std::rc::Rc;

use super::extremes::Extremes;
use super::volume_limits::VolumeLimit;
use crate::dispatch::Dispatch;
use crate::model::Model;
use crate::solver::{Program, Row, Solver, Workspace};

/// A unit's value closer than this to 0 or 1 is whole.
const INTEGRALITY_TOLERANCE: f64 = 1e-9;

#[derive(Clone)]
pub(super) struct Node<'a> {
    pub relaxation: Solver<'a>,
    pub extremes: Option<Extremes<'a>>,
    /// Whether each unit is accepted, or `None` while it is open.
    pub decisions: Vec<Option<bool>>,
    pub limits: Vec<VolumeLimit>,
    /// The lowest bound that any relaxation on the way here has proved.
    pub bound: f64,
    /// The Lagrangian at the current prices, against which the units' gains are measured.
    pub own_bound: f64,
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
            limits: Vec::new(),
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

    pub fn limit(&mut self, model: &Model, limit: VolumeLimit) {
        self.limits.push(limit);
        self.relaxation.add_row(limit.row(model));
        if let Some(extremes) = &mut self.extremes {
            extremes.limits.push((limit.port, limit.price(model), limit.is_upper));
        }
    }

    pub fn open_units(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.decisions.len()).filter(|&unit| self.decisions[unit].is_none())
    }

    /// Returns whether the relaxation accepts a unit, or `None` if it takes a part of it.
    #[inline]
    pub fn whole_value(&self, unit: usize) -> Option<bool> {
        let value = self.relaxation.value(unit);
        ((value - 0.5).abs() >= 0.5 - INTEGRALITY_TOLERANCE).then_some(value > 0.5)
    }

    /// Decides the units whose other value would by itself cost more than the gap. Returns whether there were any.
    pub fn fix_by_gain(&mut self, gap: f64) -> bool {
        let mut has_decided = false;
        for unit in 0..self.decisions.len() {
            if self.decisions[unit].is_none() && self.relaxation.gain(unit).abs() >= gap {
                has_decided = self.decide(unit, self.relaxation.gain(unit) > 0.0);
            }
        }
        has_decided
    }

    /// Returns an open unit that the relaxation takes before a like one that should come first.
    pub fn unit_out_of_order(&self, model: &Model) -> Option<usize> {
        let broken = model.units.orderings.iter().find(|row| self.relaxation.slack(row) < -0.5)?;
        broken.terms.iter().map(|&(unit, _)| unit).find(|&unit| self.decisions[unit].is_none())
    }

    /// Returns the whole choice nearest to the relaxation.
    pub fn rounded(&self) -> Vec<bool> {
        (0..self.decisions.len())
            .map(|unit| self.relaxation.value(unit) > 0.5 + INTEGRALITY_TOLERANCE)
            .collect()
    }

    /// Decides the units that a row forces. Returns whether there were any, or `None` if the row is broken.
    pub fn propagate_row(&mut self, row: &Row) -> Option<bool> {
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
