//! A scenario's first problems, and how many more there are.

use licita_findings::{Message, msg};

/// A file with more faults than this has one cause for most of them.
const MOST_PROBLEMS: usize = 20;

#[derive(Default)]
pub struct Problems {
    first: Vec<Message>,
    count: usize,
}

impl Problems {
    /// `problem` is called only for one that is kept.
    pub fn add(&mut self, problem: impl FnOnce() -> Message) {
        self.count += 1;
        if self.first.len() < MOST_PROBLEMS {
            self.first.push(problem());
        }
    }

    /// Puts the one that ended the reading before the rest.
    pub fn lead_with(&mut self, problem: Message) {
        self.count += 1;
        self.first.insert(0, problem);
        self.first.truncate(MOST_PROBLEMS);
    }

    pub const fn is_empty(&self) -> bool {
        self.count == 0
    }
}

impl From<Problems> for Vec<Message> {
    fn from(Problems { mut first, count }: Problems) -> Self {
        if let more @ 1.. = count - first.len() {
            first.push(msg!("auction-more-problems", count = more));
        }
        first
    }
}
