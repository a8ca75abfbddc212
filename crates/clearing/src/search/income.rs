//! A ceiling on one family's income while some units are left open, in any network.
//!
//! Flow-based limits and coarser orders can make more supply raise some price. Two things still hold in
//! each period. Welfare is concave, so volume in proportion to the family's own never raises the family's
//! income. And the few other open units can simply be tried both ways.

use crate::dispatch::Dispatch;
use crate::model::Model;
use crate::prices::LOSS_TOLERANCE;
use crate::solver::{Ending, Solver, Workspace};

/// Taking this many volume tolerances off the family's volume lifts its income to the top of its range.
const PERTURBATION: f64 = 1e4;
/// How many open units of a period may be tried both ways. Each doubles the work.
const MOST_TRIED: usize = 5;

type Injections = Vec<(usize, f64)>;

pub(super) struct Income<'a> {
    model: &'a Model,
    solver: Solver<'a>,
    shares: Vec<Share>,
    /// The income that the family needs to break even, less the tolerated loss.
    needed: f64,
}

/// The family's volumes, and the ceiling on its income, in one period.
#[derive(Clone)]
struct Share {
    period: usize,
    volumes: Injections,
    /// The multiple of `volumes` that can be taken away by the perturbation and by proportional open units.
    withdrawn: f64,
    /// What flipping each other open unit injects.
    flips: Vec<Injections>,
    ceiling: f64,
}

impl<'a> Income<'a> {
    /// Bounds an accepted unit's family income in a solved dispatch. Returns `None` unless a loss is certain.
    pub fn of_loser(
        dispatch: &Dispatch<'a>,
        loser: usize,
        may_be_clipped: &[bool],
        work: &mut Workspace,
    ) -> Option<Self> {
        let (model, mut family) = (dispatch.model, Vec::new());
        model.units.family(loser, |unit| dispatch.accepted()[unit], &mut family);
        let column = model.units.sum(&family);
        let needed = column.cost - 2.0 * LOSS_TOLERANCE * model.units.size(&family);
        let mut income = Self { model, solver: dispatch.solver.clone(), shares: Vec::new(), needed };
        let period_of = &model.program.layout.period_of;
        let injections: Vec<_> = column.injections.into_iter().filter(|&(_, volume)| volume != 0.0).collect();
        for volumes in injections.chunk_by(|one, other| period_of[one.0] == period_of[other.0]) {
            // Clipping keeps one price in order, but not a sum of several.
            if volumes.len() > 1 && volumes.iter().any(|&(port, _)| may_be_clipped[port]) {
                return None;
            }
            let largest = volumes.iter().map(|(_, volume)| volume.abs()).fold(0.0, f64::max);
            let withdrawn = PERTURBATION * model.program.tolerance / largest;
            let period = period_of[volumes[0].0];
            let mut share =
                Share { period, volumes: volumes.to_vec(), withdrawn, flips: Vec::new(), ceiling: 0.0 };
            share.ceiling = income.ceiling(&share, 0, work);
            income.shares.push(share);
        }
        (income.slack() > 0.0).then_some(income)
    }

    /// Whether the unit's volume is in proportion to the family's wherever the two meet.
    pub fn is_in_proportion(&self, unit: usize) -> bool {
        self.shares.iter().all(|share| share.multiple(&self.flip(unit, false, share.period)).is_some())
    }

    /// Leaves a unit open if the family still loses either way. Returns whether it did.
    pub fn open(&mut self, unit: usize, is_accepted: bool, work: &mut Workspace) -> bool {
        let (mut slack, mut changed) = (self.slack(), Vec::new());
        for index in 0..self.shares.len() {
            let flip = self.flip(unit, is_accepted, self.shares[index].period);
            let multiple = self.shares[index].multiple(&flip);
            if multiple.is_some_and(|multiple| multiple >= 0.0) {
                continue;
            }
            let mut share = self.shares[index].clone();
            let first_new_case = match multiple {
                Some(multiple) => {
                    share.withdrawn -= multiple;
                    0
                }
                None if share.flips.len() == MOST_TRIED => return false,
                None => {
                    share.flips.push(flip);
                    1 << (share.flips.len() - 1)
                }
            };
            let ceiling = self.ceiling(&share, first_new_case, work).max(share.ceiling);
            slack -= ceiling - share.ceiling;
            if slack <= 0.0 {
                return false;
            }
            changed.push((index, Share { ceiling, ..share }));
        }
        changed.into_iter().for_each(|(index, share)| self.shares[index] = share);
        true
    }

    fn slack(&self) -> f64 {
        self.needed - self.shares.iter().map(|share| share.ceiling).sum::<f64>()
    }

    fn flip(&self, unit: usize, is_accepted: bool, period: usize) -> Injections {
        let (injections, ports) = (
            &self.model.program.columns[unit].injections,
            &self.model.program.layout.periods[period].variables,
        );
        let inside = injections[injections.partition_point(|&(port, _)| port < ports.start)..].iter();
        let sign = if is_accepted { -1.0 } else { 1.0 };
        inside
            .take_while(|(port, _)| ports.contains(port))
            .map(|&(port, volume)| (port, sign * volume))
            .collect()
    }

    /// Returns the most that a share earns in any case from `first_case` on. A case has a bit for each flip.
    fn ceiling(&mut self, share: &Share, first_case: usize, work: &mut Workspace) -> f64 {
        let (floor, cap) = (self.model.floor, self.model.cap);
        let mut ceiling = f64::NEG_INFINITY;
        for case in first_case..1 << share.flips.len() {
            let inject = |solver: &mut Solver, sign: f64| {
                let flips = share.flips.iter().enumerate().filter(|(bit, _)| case >> bit & 1 == 1);
                flips
                    .flat_map(|(_, flip)| flip)
                    .for_each(|&(port, volume)| solver.inject(port, sign * volume));
                share
                    .volumes
                    .iter()
                    .for_each(|&(port, volume)| solver.inject(port, -sign * share.withdrawn * volume));
            };
            inject(&mut self.solver, 1.0);
            let is_solved = self.solver.solve_period_surely(share.period, work) == Ending::Optimal;
            let income = share.volumes.iter().map(|&(port, volume)| match self.solver.price(port) {
                _ if !is_solved => (volume * floor).max(volume * cap),
                price if share.volumes.len() == 1 => volume * price.clamp(floor, cap),
                price => volume * price,
            });
            ceiling = ceiling.max(income.sum());
            inject(&mut self.solver, -1.0);
        }
        ceiling
    }
}

impl Share {
    /// Returns a flip as a multiple of the family's volumes, if it is in proportion to them.
    fn multiple(&self, flip: &[(usize, f64)]) -> Option<f64> {
        let (Some(&(_, volume)), Some(&(_, own))) = (flip.first(), self.volumes.first()) else {
            return Some(0.0);
        };
        let is_alike = |(one, other): (&(usize, f64), &(usize, f64))| {
            one.0 == other.0 && one.1 * own == other.1 * volume
        };
        (flip.len() == self.volumes.len() && flip.iter().zip(&self.volumes).all(is_alike))
            .then_some(volume / own)
    }
}
