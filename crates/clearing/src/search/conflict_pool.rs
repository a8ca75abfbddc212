//! The conflicts learnt so far. They are held as bits, since every node looks through all of them.

use std::rc::Rc;

use crate::solver::Row;

/// Older conflicts are forgotten beyond this many: each costs time at every node.
const MOST_CONFLICTS: usize = 2_000;

#[derive(Clone, Default)]
pub(super) struct ConflictPool {
    rows: Vec<Rc<Row>>,
    /// The decisions that each conflict forbids together, one after another.
    forbidden: Vec<u64>,
}

/// A set of decisions, with one bit for accepting each unit and one for rejecting it.
pub(super) struct Decisions(Vec<u64>);

impl Decisions {
    /// Creates the set from the decision on each unit, if it has one.
    pub fn new(decisions: impl ExactSizeIterator<Item = Option<bool>>) -> Self {
        let mut words = vec![0; decisions.len().div_ceil(32)];
        for (unit, decision) in decisions.enumerate() {
            words[unit / 32] |=
                decision.map_or(0, |is_accepted| 1 + u64::from(is_accepted)) << (2 * (unit % 32));
        }
        Self(words)
    }
}

/// Returns the row that forbids these decisions together.
pub(super) fn forbid(decisions: &[(usize, bool)]) -> Rc<Row> {
    let terms = decisions.iter().map(|&(unit, is_accepted)| (unit, if is_accepted { 1.0 } else { -1.0 }));
    let accepted = decisions.iter().filter(|&&(_, is_accepted)| is_accepted).count();
    Rc::new(Row { terms: terms.collect(), limit: accepted as f64 - 1.0 })
}

impl ConflictPool {
    /// Forbids these decisions together, and returns the row that says so.
    pub fn add(&mut self, units: usize, decisions: &[(usize, bool)]) -> Rc<Row> {
        let mut by_unit = vec![None; units];
        decisions.iter().for_each(|&(unit, is_accepted)| by_unit[unit] = Some(is_accepted));
        let bits = Decisions::new(by_unit.into_iter()).0;
        if self.rows.len() == MOST_CONFLICTS {
            self.rows.drain(..MOST_CONFLICTS / 2);
            self.forbidden.drain(..MOST_CONFLICTS / 2 * bits.len());
        }
        let row = forbid(decisions);
        self.rows.push(Rc::clone(&row));
        self.forbidden.extend(bits);
        row
    }

    /// Returns the conflicts that have none of the `excluded` decisions.
    pub fn without<'a>(&'a self, excluded: &'a Decisions) -> impl Iterator<Item = &'a Rc<Row>> {
        let is_free =
            |bits: &[u64]| bits.iter().zip(&excluded.0).fold(0, |all, (one, other)| all | one & other) == 0;
        let conflicts = self.forbidden.chunks_exact(excluded.0.len().max(1)).zip(&self.rows);
        conflicts.filter(move |(bits, _)| is_free(bits)).map(|(_, row)| row)
    }

    /// Returns the conflicts that have at most one decision beyond those `taken`.
    pub fn nearly_met<'a>(&'a self, taken: &'a Decisions) -> impl Iterator<Item = &'a Rc<Row>> {
        let is_near = |bits: &[u64]| {
            let mut missing =
                bits.iter().zip(&taken.0).map(|(bits, taken)| bits & !taken).filter(|&word| word != 0);
            missing.next().is_none_or(|word| word.is_power_of_two() && missing.next().is_none())
        };
        let conflicts = self.forbidden.chunks_exact(taken.0.len().max(1)).zip(&self.rows);
        conflicts.filter(move |(bits, _)| is_near(bits)).map(|(_, row)| row)
    }
}
