use std::ops::Deref;

use licita_market::limits::Limit;
use licita_market::offer::Offer;
use licita_market::participant::Participant;
use licita_market::profile::total_power;
use licita_market::{Context, Place, Power, Side};

use crate::{Holdings, Item, Upload};

/// The upload that a rule checks, with the other files of its set.
pub struct Subject<'a> {
    upload: &'a Upload<'a>,
    pub index: usize,
    set: &'a [Upload<'a>],
    pub previous: &'a [Upload<'a>],
    pub context: &'a Context,
    pub holdings: &'a Holdings<'a>,
}

pub struct Excess {
    pub count: usize,
    pub most: usize,
    pub in_other_files: usize,
    /// The place of the first offer over the limit.
    pub place: Place,
}

impl<'a> Subject<'a> {
    pub fn new(
        set: &'a [Upload<'a>],
        index: usize,
        previous: &'a [Upload<'a>],
        context: &'a Context,
        holdings: &'a Holdings<'a>,
    ) -> Option<Self> {
        Some(Self { upload: set.get(index)?, index, set, previous, context, holdings })
    }

    pub const fn participant(&self) -> Option<&'a Participant> {
        self.context.participant.as_ref()
    }

    /// Returns all the files that were not refused, this one among them.
    pub fn accepted(&self) -> impl Iterator<Item = &'a Upload<'a>> + use<'a> {
        self.set.iter().filter(|other| !other.is_refused)
    }

    /// Returns the files before this one that were not refused.
    pub fn earlier(&self) -> impl DoubleEndedIterator<Item = &'a Upload<'a>> + Clone + use<'a> {
        self.set.iter().take(self.index).filter(|other| !other.is_refused)
    }

    /// Returns the later files that were not refused. There are none until the set is checked at the gate.
    pub fn later(&self) -> impl Iterator<Item = &'a Upload<'a>> + use<'a> {
        self.set.iter().skip(self.index + 1).filter(|other| !other.is_refused)
    }

    /// Returns the offers of an earlier file that stay live if this one is accepted. Assuming acceptance lets
    /// a refused file show all its mistakes at once.
    pub fn left_of(&self, earlier: &'a Upload<'a>) -> impl Iterator<Item = &'a Item<'a>> + use<'a> {
        let (upload, is_same_auction) = (self.upload, self.shares_auction_with(earlier));
        earlier.live_items().filter(move |item| !(is_same_auction && upload.replaces(item)))
    }

    /// Returns the offers that earlier files leave live in the same auction.
    pub fn standing(&self) -> impl Iterator<Item = &'a Item<'a>> {
        self.earlier().filter(|other| self.shares_auction_with(other)).flat_map(|other| self.left_of(other))
    }

    /// Returns the live offers of each other file, earlier or later, for which `counts` is true.
    pub fn other_offers(&self, counts: impl Fn(&Upload) -> bool) -> Vec<Vec<&'a Offer>> {
        let earlier = self.earlier().filter(|other| counts(other));
        let earlier = earlier.map(|other| self.left_of(other).flat_map(|item| &item.sound).collect());
        let later = self.later().filter(|other| counts(other)).map(|other| other.live_offers().collect());
        earlier.chain(later).collect()
    }

    /// Returns, for each quarter-hour, the most that this file can trade on one side: alone, and together
    /// with the other files for which `counts` is true. An exclusive group applies only within its own file.
    pub fn power_with(&self, side: Side, counts: impl Fn(&Upload) -> bool) -> Vec<(Power, Power)> {
        let own = total_power(self.unreplaced_offers(), side, self.session.end);
        let mut totals = own.clone();
        for offers in self.other_offers(counts) {
            for (total, power) in totals.iter_mut().zip(total_power(offers, side, self.session.end)) {
                *total += power;
            }
        }
        own.into_iter().zip(totals).collect()
    }

    /// Counts matching offers over the whole auction, and returns the excess if this file passes the limit.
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
