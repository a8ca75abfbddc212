//! A scenario's first problems, and how many more there are.

use licita_findings::{Message, msg};

/// The most problems that are listed. In a file with more, most of them have one cause.
const MOST_PROBLEMS: usize = 20;

#[derive(Default)]
pub struct Problems {
    first: Vec<Message>,
    count: usize,
}

impl Problems {
    /// Counts a problem, and calls `problem` for its message only if there is room to keep it.
    pub fn add(&mut self, problem: impl FnOnce() -> Message) {
        self.count += 1;
        if self.first.len() < MOST_PROBLEMS {
            self.first.push(problem());
        }
    }

    /// Puts the problem that ended the reading before the rest.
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
        let more = count - first.len();
        if more > 0 {
            first.push(msg!("auction-more-problems", count = more));
        }
        first
    }
}
