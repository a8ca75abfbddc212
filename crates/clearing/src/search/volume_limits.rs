//! Limits on the volume, and so on the price, of a condensed port.

use std::rc::Rc;

use crate::model::Model;
use crate::solver::Row;

/// Volumes are counted in this many MW. A port with finer blocks is not split.
pub(super) const TICK: f64 = 1e-3;
/// The MW that one unit of a limit's row stands for.
const ROW_SCALE: f64 = 100.0;

/// A limit on a condensed port's net supply, which is the blocks' net demand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct VolumeLimit {
    pub port: usize,
    pub ticks: i64,
    pub is_upper: bool,
}

impl VolumeLimit {
    pub fn row(self, model: &Model) -> Rc<Row> {
        let scale = if self.is_upper { 1.0 } else { -1.0 } / ROW_SCALE;
        let terms = volumes(model, self.port).map(|(unit, volume)| (unit, -scale * volume)).collect();
        Rc::new(Row { terms, limit: scale * self.volume() })
    }

    /// Returns a ceiling on the prices below an upper limit, or a floor under those above a lower one.
    pub fn price(self, model: &Model) -> f64 {
        let corners = model.program.graphs.get(self.port).corners;
        if self.is_upper {
            let beyond = corners.iter().find(|corner| corner.volume > self.volume() + 0.1 * TICK);
            beyond.map_or(model.cap, |corner| corner.price)
        } else {
            let beyond = corners.iter().rfind(|corner| corner.volume < self.volume() - 0.1 * TICK);
            beyond.map_or(model.floor, |corner| corner.price)
        }
    }

    /// Returns the upper limits that are lower limits too.
    pub fn exact(limits: &[Self]) -> impl Iterator<Item = Self> {
        limits
            .iter()
            .copied()
            .filter(|limit| limit.is_upper && limits.contains(&Self { is_upper: false, ..*limit }))
    }

    fn volume(self) -> f64 {
        self.ticks as f64 * TICK
    }

    pub fn implies(self, other: Self) -> bool {
        let is_tighter = if self.is_upper { self.ticks <= other.ticks } else { self.ticks >= other.ticks };
        (self.port, self.is_upper) == (other.port, other.is_upper) && is_tighter
    }
}

/// Returns the volume of each unit at a port.
pub(super) fn volumes(model: &Model, port: usize) -> impl Iterator<Item = (usize, f64)> {
    let columns = model.program.columns.iter().enumerate();
    columns.filter_map(move |(unit, column)| Some((unit, column.volume_at(port)?)))
}
