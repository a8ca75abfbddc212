//! Splits a node by the volume, and so the price, of a condensed port.
//!
//! At a price spike the relaxation rests inside the jump from the last seller to the cap, at a price that suits
//! every block. A whole choice falls to one side of the jump and ruins some, unless its volume is exactly that of
//! the jump. Each of the three cases is far easier alone.

use super::node::Node;
use super::subset_sum;
use super::volume_limits::{TICK, VolumeLimit, volumes};
use crate::model::{Kind, Model};

/// A lower jump, in EUR/MWh, is left to the branching on units.
const LEAST_JUMP: f64 = 50.0;

/// Two limits, of which every choice obeys one. The first is tried first.
pub(super) type Split = [VolumeLimit; 2];

impl Node<'_> {
    /// Splits at the highest jump in which the relaxation rests, first below it and then above.
    pub(super) fn split_at_jump(&self, model: &Model) -> Option<Split> {
        let (mut highest, mut split) = (LEAST_JUMP, None);
        for port in (0..model.kinds.len()).filter(|&port| model.kinds[port] == Kind::Condensed) {
            let (piece, at) = self.relaxation.position(port);
            let (low, high) = model.program.graphs.get(port).supporting_prices(piece, at, 0.01 * TICK);
            if (highest..f64::INFINITY).contains(&(high - low))
                && let Some(new) =
                    [true, false].into_iter().find_map(|below| self.split(model, port, at.volume, below))
            {
                (highest, split) = (high - low, Some(new));
            }
        }
        split
    }

    /// Splits halfway between a port's price and the one that it is asked for.
    pub(super) fn split_towards(&self, model: &Model, port: usize, price: f64) -> Option<Split> {
        let (graph, now) = (model.program.graphs.get(port), self.relaxation.price(port));
        let [lower, upper] = self.split(model, port, graph.locate(0.5 * (now + price)).1, price > now)?;
        Some(if price > now { [lower, upper] } else { [upper, lower] })
    }

    /// Whether a unit has volume at a port whose volume the node fixes exactly.
    pub(super) fn has_exact_volume(&self, model: &Model, unit: usize) -> bool {
        VolumeLimit::exact(&self.limits)
            .any(|limit| model.program.columns[unit].volume_at(limit.port).is_some())
    }

    /// Returns a floor under the gains that whole units must give up to meet the exact volumes.
    pub(super) fn cost_of_exact_volumes(&self, model: &Model, gap: f64) -> f64 {
        let cost = |limit: VolumeLimit| {
            let (mut missing, mut flips) = (-limit.ticks, Vec::new());
            for (unit, volume) in volumes(model, limit.port) {
                let (ticks, gain) = ((volume / TICK).round() as i64, self.relaxation.gain(unit));
                let is_accepted = self.decisions[unit].unwrap_or(gain > 0.0);
                missing -= if is_accepted { ticks } else { 0 };
                if self.decisions[unit].is_none() {
                    flips.push((if is_accepted { -ticks } else { ticks }, gain.abs()));
                }
            }
            subset_sum::least_cost(flips, missing, gap)
        };
        VolumeLimit::exact(&self.limits).map(cost).fold(0.0, f64::max)
    }

    /// Splits just below or above a volume, unless the node's limits already leave only one side.
    fn split(&self, model: &Model, port: usize, volume: f64, is_below: bool) -> Option<Split> {
        let grain = grain(model, port).filter(|_| model.kinds[port] == Kind::Condensed)?;
        let grains = (volume / TICK + if is_below { -0.1 } else { 0.1 }) / grain as f64;
        let ticks = grains.floor() as i64 * grain;
        let split = [
            VolumeLimit { port, ticks: ticks + grain, is_upper: false },
            VolumeLimit { port, ticks, is_upper: true },
        ];
        split.iter().all(|&new| !self.limits.iter().any(|old| old.implies(new))).then_some(split)
    }
}

/// Returns the most ticks of which every unit's volume at a port is a whole multiple.
fn grain(model: &Model, port: usize) -> Option<i64> {
    let mut divisor = 0;
    for (_, volume) in volumes(model, port) {
        let ticks = (volume / TICK).abs();
        if (ticks - ticks.round()).abs() > 1e-5 || ticks > 1e10 {
            return None;
        }
        let mut other = ticks.round() as i64;
        while other != 0 {
            (divisor, other) = (other, divisor % other);
        }
    }
    (divisor > 0).then_some(divisor)
}
