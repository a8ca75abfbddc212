//! Good valid choices early, and the choice among equally good ones at the end.

use std::ops::ControlFlow::{self, Continue};

use super::{Best, Search, Trial};
use crate::model::Units;

/// Repairs get one iteration in this many.
const WORK_FOR_EACH_GUESS: u64 = 8;
/// Choices whose welfare differs by less than this many EUR are tied.
const TIE_TOLERANCE: f64 = 1e-4;
/// Each tied neighbour costs a clearing, so a book made of ties is not polished for ever.
const MOST_TIE_TRIALS: usize = 5_000;

impl Search<'_, '_> {
    pub(super) fn repair_if_due(&mut self, choice: impl FnOnce() -> Vec<bool>) -> ControlFlow<()> {
        if self.guessing * WORK_FOR_EACH_GUESS > self.work.iterations {
            return Continue(());
        }
        self.repair(choice())
    }

    pub(super) fn repair(&mut self, choice: Vec<bool>) -> ControlFlow<()> {
        let start = self.work.iterations;
        let flow = self.drop_and_reinsert(choice);
        self.guessing += self.work.iterations - start + 1;
        flow
    }

    /// Drops losers from a choice until it is valid, then lets in the blocks that gain.
    fn drop_and_reinsert(&mut self, mut choice: Vec<bool>) -> ControlFlow<()> {
        let units = &self.model.units;
        let mut value = loop {
            self.report()?;
            match self.try_if_allowed(&choice) {
                Trial::Valid(value) => break value,
                Trial::Losers(losers) => {
                    losers.first().into_iter().for_each(|&loser| reject(units, &mut choice, loser))
                }
                Trial::Undeliverable | Trial::Unknown => return Continue(()),
            }
        };
        let rejected = (0..choice.len()).filter(|&unit| !choice[unit] && self.settled[unit].is_none());
        let mut gains: Vec<_> =
            rejected.map(|unit| (self.dispatch.gain(unit), unit)).filter(|&(gain, _)| gain > 0.0).collect();
        gains.sort_by(|one, other| other.0.total_cmp(&one.0));
        for (_, unit) in gains {
            self.report()?;
            let mut neighbour = choice.clone();
            accept(units, &mut neighbour, unit);
            if let Trial::Valid(better) = self.try_if_allowed(&neighbour)
                && better > value
            {
                (choice, value) = (neighbour, better);
            }
        }
        Continue(())
    }

    fn try_if_allowed(&mut self, choice: &[bool]) -> Trial {
        if obeys_links_and_groups(&self.model.units, choice) {
            self.try_choice(choice)
        } else {
            Trial::Undeliverable
        }
    }

    /// Among choices of equal welfare one step from the best, moves to more volume, then to earlier ids.
    pub(super) fn break_ties(&mut self) {
        let Some(Best { mut choice, value }) = self.standing.best.clone() else { return };
        let mut trials = 0;
        'improved: while trials < MOST_TIE_TRIALS {
            self.judge(&choice);
            let neighbours = self.tied_neighbours(&choice);
            let mut volume = None;
            for (accepted, rejected) in neighbours.into_iter().take(MOST_TIE_TRIALS - trials) {
                trials += 1;
                if self.report().is_break() {
                    break 'improved;
                }
                let mut neighbour = choice.clone();
                rejected.into_iter().for_each(|unit| neighbour[unit] = false);
                accepted.into_iter().for_each(|unit| neighbour[unit] = true);
                let is_tied = obeys_links_and_groups(&self.model.units, &neighbour)
                    && matches!(self.judge(&neighbour), Trial::Valid(other) if (value - other) * self.model.hours < TIE_TOLERANCE);
                if is_tied {
                    let theirs = self.sold(&neighbour);
                    let gain = theirs - *volume.get_or_insert_with(|| self.sold(&choice));
                    if gain > 1e-5 || (gain > -1e-5 && neighbour > choice) {
                        choice = neighbour;
                        continue 'improved;
                    }
                }
            }
            break;
        }
        self.standing.best = Some(Best { choice, value });
    }

    /// Each a unit to accept, one to reject, or both, which at the current prices changes nothing.
    fn tied_neighbours(&self, choice: &[bool]) -> Vec<(Option<usize>, Option<usize>)> {
        let gains: Vec<_> =
            (0..choice.len()).map(|unit| self.dispatch.gain(unit) * self.model.hours).collect();
        let (units, columns) = (&self.model.units.list, &self.model.program.columns);
        let mut neighbours = Vec::new();
        for unit in 0..choice.len() {
            if gains[unit].abs() < TIE_TOLERANCE || (!choice[unit] && gains[unit] > 0.0) {
                neighbours.push(if choice[unit] { (None, Some(unit)) } else { (Some(unit), None) });
            }
            let is_alike = |&other: &usize| {
                let is_twin = columns[other].cost == columns[unit].cost;
                let is_sibling = units[unit].groups.iter().any(|group| units[other].groups.contains(group));
                choice[other] && (is_twin || is_sibling) && gains[unit] > gains[other] - TIE_TOLERANCE
            };
            if !choice[unit] {
                neighbours.extend((0..choice.len()).filter(is_alike).map(|other| (Some(unit), Some(other))));
            }
        }
        neighbours
    }

    /// The MW sold over all intervals.
    fn sold(&self, choice: &[bool]) -> f64 {
        let Ok(certificate) = crate::certificate::certify(self.model, choice) else {
            return f64::NEG_INFINITY;
        };
        let traded = crate::accounts::traded(self.model.book, &certificate.curves, &certificate.accepted);
        crate::float::float(traded.iter().flatten().map(|traded| traded.sold).sum())
    }
}

pub fn obeys_links_and_groups(units: &Units, choice: &[bool]) -> bool {
    let members = |&group: &usize| {
        units.rows[group]
            .terms
            .iter()
            .filter(|&&(unit, _)| choice[unit])
            .map(|&(_, count)| count)
            .sum::<f64>()
    };
    let mut accepted = units.list.iter().zip(choice).filter(|&(_, &is_accepted)| is_accepted);
    accepted.all(|(unit, _)| {
        unit.parents.iter().all(|&parent| choice[parent])
            && unit.groups.iter().all(|group| members(group) <= 1.0)
    })
}

/// Rejects a unit and all that depend on it.
fn reject(units: &Units, choice: &mut [bool], unit: usize) {
    let mut pending = vec![unit];
    while let Some(unit) = pending.pop() {
        if std::mem::take(&mut choice[unit]) {
            pending.extend(&units.list[unit].children);
        }
    }
}

/// Accepts a unit and all that it depends on, in place of their rivals in any group.
pub fn accept(units: &Units, choice: &mut [bool], unit: usize) {
    let (mut needed, mut is_needed, mut pending) = (Vec::new(), vec![false; choice.len()], vec![unit]);
    while let Some(unit) = pending.pop() {
        if !std::mem::replace(&mut is_needed[unit], true) {
            needed.push(unit);
            pending.extend(&units.list[unit].parents);
        }
    }
    let groups = needed.iter().flat_map(|&unit| &units.list[unit].groups);
    for &(rival, _) in
        groups.flat_map(|&group| &units.rows[group].terms).filter(|&&(rival, _)| !is_needed[rival])
    {
        reject(units, choice, rival);
    }
    needed.into_iter().for_each(|unit| choice[unit] = true);
}
