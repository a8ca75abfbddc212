//! How many layouts were read, asked about and misread, by cause and by habit.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use super::habits::Habits;

pub enum Outcome {
    Right,
    /// Nothing was written, for these causes.
    Asked(BTreeSet<String>),
    /// Other offers were written, or the engine panicked. The text says how they differ.
    Misread(String),
}

#[derive(Clone, Copy, Default)]
pub struct Counts {
    pub all: u32,
    pub asked: u32,
    pub misread: u32,
}

impl Counts {
    fn add(&mut self, outcome: &Outcome) {
        self.all += 1;
        self.asked += u32::from(matches!(outcome, Outcome::Asked(_)));
        self.misread += u32::from(matches!(outcome, Outcome::Misread(_)));
    }

    pub fn percent_asked(self) -> f64 {
        100.0 * f64::from(self.asked) / f64::from(self.all)
    }
}

impl fmt::Display for Counts {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { all, asked, misread } = self;
        write!(f, "{all:6} layouts, {asked:6} asked ({:5.1}%), {misread:5} misread", self.percent_asked())
    }
}

#[derive(Default)]
pub struct Tally {
    pub total: Counts,
    pub misread_seeds: BTreeSet<u64>,
    seeds_by_cause: BTreeMap<String, BTreeSet<u64>>,
    by_habit: BTreeMap<String, Counts>,
}

impl Tally {
    pub fn add(&mut self, seed: u64, habits: &Habits, outcome: &Outcome) {
        self.total.add(outcome);
        for habit in habits.names() {
            self.by_habit.entry(habit).or_default().add(outcome);
        }
        match outcome {
            Outcome::Right => {}
            Outcome::Asked(causes) => {
                for cause in causes {
                    self.seeds_by_cause.entry(cause.clone()).or_default().insert(seed);
                }
            }
            Outcome::Misread(_) => {
                self.misread_seeds.insert(seed);
            }
        }
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        writeln!(f, "By habit:")?;
        for (habit, counts) in &self.by_habit {
            writeln!(f, "  {habit:28} {counts}")?;
        }
        writeln!(f, "By rule and message, with the first seeds:")?;
        for (cause, seeds) in &self.seeds_by_cause {
            writeln!(f, "  {cause:56} {:6} {:?}", seeds.len(), Vec::from_iter(seeds.iter().take(5)))?;
        }
        write!(f, "Total: {}", self.total)
    }
}
