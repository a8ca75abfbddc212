//! Lets the caller share the work among threads, and show its progress.

use licita_protocol::month::Progress;

#[derive(Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stage {
    Reading,
    Settling,
}

/// Does a piece of work for each item, in any order, and returns the results in theirs.
pub trait Runner {
    fn map<T: Sync, R: Send>(&self, stage: Stage, items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R>;
}

/// Works on one item after the other, and tells of its progress.
pub struct Sequential<F>(pub F);

impl<F: Fn(Progress)> Runner for Sequential<F> {
    fn map<T: Sync, R: Send>(&self, stage: Stage, items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
        let next = |(done, item)| {
            self.0(Progress { is_settling: stage == Stage::Settling, done, total: items.len() });
            work(item)
        };
        items.iter().enumerate().map(next).collect()
    }
}
