use std::ops::Deref;

use licita_market::limits::Limit;
use licita_market::participant::Participant;
use licita_market::{Context, Place};

use crate::{Item, Upload};

/// The upload that a rule looks at, with those around it.
pub struct Subject<'a> {
    upload: &'a Upload<'a>,
    pub index: usize,
    pub set: &'a [Upload<'a>],
    pub previous: &'a [Upload<'a>],
    pub context: &'a Context,
}

pub struct Excess {
    pub count: usize,
    pub most: usize,
    pub in_other_files: usize,
    /// Of the first offer too many.
    pub place: Place,
}

impl<'a> Subject<'a> {
    pub fn new(
        set: &'a [Upload<'a>],
        index: usize,
        previous: &'a [Upload<'a>],
        context: &'a Context,
    ) -> Option<Self> {
        Some(Self { upload: set.get(index)?, index, set, previous, context })
    }

    pub const fn participant(&self) -> Option<&'a Participant> {
        self.context.participant.as_ref()
    }

    pub fn earlier(&self) -> impl DoubleEndedIterator<Item = &'a Upload<'a>> + Clone + use<'a> {
        self.set.iter().take(self.index)
    }

    /// The same participant's earlier files that meet the same gate, on either exchange. A later session
    /// offers again what an earlier one did not trade, so other gates do not add up.
    pub fn earlier_at_gate(&self) -> impl Iterator<Item = &'a Upload<'a>> {
        self.earlier()
            .filter(|other| self.shares_day_with(other) && self.market().shares_gate_with(other.market()))
    }

    /// The offers that earlier files leave standing in this same auction.
    pub fn standing(&self) -> impl Iterator<Item = &'a Item<'a>> {
        self.earlier().filter(|other| self.shares_auction_with(other)).flat_map(Upload::live_items)
    }

    /// Counts over the whole auction, and tells if this file takes the count past its limit.
    pub fn excess(&self, limit: Limit, mut counts: impl FnMut(&Item) -> bool) -> Option<Excess> {
        let most = self.limits.count(limit)?;
        let in_other_files = self.standing().filter(|item| counts(item)).count();
        let own: Vec<&Item> = self.items.iter().filter(|item| counts(item)).collect();
        let place = own.get(most.saturating_sub(in_other_files))?.draft.anchor();
        Some(Excess { count: in_other_files + own.len(), most, in_other_files, place })
    }
}

impl<'a> Deref for Subject<'a> {
    type Target = Upload<'a>;

    fn deref(&self) -> &Upload<'a> {
        self.upload
    }
}
