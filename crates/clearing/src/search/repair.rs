//! A heuristic that makes a valid choice out of any other, long before the search would reach one.

use std::ops::ControlFlow::{self, Continue};

use super::{Search, Trial};

/// Repairs get one iteration in this many.
const WORK_FOR_EACH_REPAIR: u64 = 8;

impl Search<'_, '_> {
    pub(super) fn repair_if_due(&mut self, choice: impl FnOnce() -> Vec<bool>) -> ControlFlow<()> {
        if self.repair_work * WORK_FOR_EACH_REPAIR > self.work.iterations {
            return Continue(());
        }
        self.repair(choice())
    }

    pub(super) fn repair(&mut self, choice: Vec<bool>) -> ControlFlow<()> {
        let start = self.work.iterations;
        let flow = self.drop_and_reinsert(choice);
        self.repair_work += self.work.iterations - start + 1;
        flow
    }

    /// Drops losers from a choice until it is valid, then lets in the blocks that gain.
    fn drop_and_reinsert(&mut self, mut choice: Vec<bool>) -> ControlFlow<()> {
        let units = &self.model.units;
        units.prefer_earlier(&mut choice);
        let mut value = loop {
            self.report()?;
            match self.try_if_allowed(&mut choice) {
                Trial::Valid(value) => break value,
                Trial::Losers(losers) => {
                    if let Some(&loser) = losers.first() {
                        units.reject(&mut choice, loser);
                    }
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
            units.accept(&mut neighbour, unit);
            if let Trial::Valid(better) = self.try_if_allowed(&mut neighbour)
                && better > value
            {
                (choice, value) = (neighbour, better);
            }
        }
        Continue(())
    }

    fn try_if_allowed(&mut self, choice: &mut [bool]) -> Trial {
        if !self.model.units.allow(choice) {
            return Trial::Undeliverable;
        }
        self.model.units.prefer_earlier(choice);
        self.try_choice(choice)
    }
}
