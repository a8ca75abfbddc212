//! The rows of an exchange's confirmation, and the bid that each is about.

use std::collections::BTreeSet;

use licita_market::{Eur, Market, Power, Price, Quarters, Resolution, Side};

use super::Bid;

/// One row of a confirmation. A table need not have every column.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Confirmed {
    /// The row's number, from 1.
    pub row: u32,
    pub offer: Option<String>,
    pub market: Option<Market>,
    pub side: Option<Side>,
    pub is_block: Option<bool>,
    pub moment: Option<Moment>,
    pub resolution: Option<Resolution>,
    pub power: Power,
    /// Whether the quantity's heading says MWh, which equals MW only over one hour.
    pub is_in_mwh: bool,
    pub price: Option<Price>,
    pub price_eur: Option<Price<Eur>>,
}

/// The delivery time that a row states.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Moment {
    /// The first and the last interval, counted in the row's resolution, or else in the offer's.
    Intervals(u32, u32),
    /// The interval that begins in this quarter-hour.
    From(u32),
    During(Quarters),
}

/// Why a table cannot be compared with the offers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Mismatch {
    /// The row fits these two bids equally.
    Ambiguous { row: u32, bids: [usize; 2] },
    /// The row gives MWh for a time that is not one hour.
    InMwh { row: u32 },
    /// The table does not show whether the intervals' quantities include those of the blocks.
    BlocksUnlisted,
}

impl Confirmed {
    /// Returns the bid that the row fits, or else the curves that its time covers.
    pub(super) fn bids(&self, bids: &[Bid], ids: &BTreeSet<String>) -> Result<Vec<usize>, Mismatch> {
        // An exchange may use ids of its own. The row is then matched by its time.
        let id = self.offer.as_ref().map(|id| id.to_lowercase()).filter(|id| ids.contains(id));
        let could_be = |bid: &Bid| {
            id.as_ref().is_none_or(|id| *id == bid.offer.id.to_lowercase())
                && self.market.is_none_or(|market| market == bid.market)
                && self.side.is_none_or(|side| side == bid.offer.side)
                && self.is_block.is_none_or(|stated| stated == bid.offer.block().is_some())
                && (id.is_some() || self.moment.is_some())
        };
        let candidates: Vec<usize> = (0..bids.len()).filter(|&index| could_be(&bids[index])).collect();
        let matching = |fits: &dyn Fn(&Bid) -> bool| {
            Some(Vec::from_iter(candidates.iter().copied().filter(|&index| fits(&bids[index]))))
                .filter(|found| !found.is_empty())
        };
        let is_named = id.is_some() || self.is_block == Some(true);
        let is_of_resolution =
            |bid: &Bid| self.resolution.is_none_or(|stated| stated == bid.offer.resolution);
        let fitting = matching(&|bid| bid.time() == self.time(bid) && is_of_resolution(bid))
            .or_else(|| {
                matching(&|bid| {
                    is_named && bid.offer.block().is_some() && bid.time().contains(self.time(bid))
                })
            })
            .or_else(|| matching(&|bid| bid.offer.block().is_none() && self.time(bid).contains(bid.time())))
            .unwrap_or_default();
        // A row of zero adds nothing to any bid, so it cannot be ambiguous.
        if self.power.is_zero() {
            return Ok(fitting);
        }
        let mut by_time = fitting.clone();
        by_time.sort_by_key(|&index| bids[index].time().start);
        if let Some(&pair) =
            by_time.array_windows().find(|&&[one, other]| bids[one].time().overlaps(bids[other].time()))
        {
            return Err(Mismatch::Ambiguous { row: self.row, bids: pair });
        }
        let is_one_hour = |&index: &usize| self.time(&bids[index]).count() == Resolution::Hour.quarters();
        if self.is_in_mwh && !fitting.iter().all(is_one_hour) {
            Err(Mismatch::InMwh { row: self.row })
        } else {
            Ok(fitting)
        }
    }

    /// Returns the time that the row would cover if it were about this bid.
    pub(super) fn time(&self, bid: &Bid) -> Quarters {
        let resolution = self.resolution.unwrap_or(bid.offer.resolution);
        match self.moment {
            Some(Moment::Intervals(first, last)) => resolution.span(first, last),
            Some(Moment::From(start)) => Quarters { start, end: start + resolution.quarters() },
            Some(Moment::During(time)) => time,
            None => bid.time(),
        }
    }
}
