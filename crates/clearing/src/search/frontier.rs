//! The nodes that wait to be examined.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use super::volume_limits::VolumeLimit;

/// A node that waits, stored as its decisions and limits beyond the root's.
pub(super) struct Waiting {
    pub bound: f64,
    pub decisions: Vec<(u32, bool)>,
    pub limits: Vec<VolumeLimit>,
}

/// The waiting nodes, best bound first. Those with an exact volume take turns with the others: their bounds are
/// truer, so they would wait longest, and yet a price spike's best outcome is often among them.
#[derive(Default)]
pub(super) struct Frontier {
    queues: [BinaryHeap<Waiting>; 2],
    turn: usize,
}

impl Frontier {
    pub fn push(&mut self, node: Waiting) {
        let is_exact = VolumeLimit::exact(&node.limits).next().is_some();
        self.queues[usize::from(is_exact)].push(node);
    }

    /// Takes the next node whose bound is above the cutoff.
    pub fn pop(&mut self, cutoff: f64) -> Option<Waiting> {
        self.turn = 1 - self.turn;
        let is_worthwhile =
            |&queue: &usize| self.queues[queue].peek().is_some_and(|node| node.bound > cutoff);
        let queue = [self.turn, 1 - self.turn].into_iter().find(is_worthwhile)?;
        self.queues[queue].pop()
    }

    pub fn bound(&self) -> f64 {
        self.queues
            .iter()
            .filter_map(BinaryHeap::peek)
            .fold(f64::NEG_INFINITY, |most, node| most.max(node.bound))
    }

    pub fn count(&self) -> usize {
        self.queues.iter().map(BinaryHeap::len).sum()
    }
}

impl Ord for Waiting {
    fn cmp(&self, other: &Self) -> Ordering {
        self.bound.total_cmp(&other.bound).then_with(|| self.decisions.cmp(&other.decisions))
    }
}

impl PartialOrd for Waiting {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Waiting {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Waiting {}
