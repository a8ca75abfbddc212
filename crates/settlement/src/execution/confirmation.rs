//! The rows of an exchange's confirmation, and the bid that each is about.

use std::collections::BTreeSet;

use licita_market::{Power, Price, Quarters, Resolution, Side};

use super::Bid;

/// What one row says. A table need not have every column.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Confirmed {
    /// From 1.
    pub row: u32,
    pub offer: Option<String>,
    pub side: Option<Side>,
    pub is_block: Option<bool>,
    pub moment: Option<Moment>,
    pub resolution: Option<Resolution>,
    pub power: Power,
    /// Whether its heading says MWh, which is MW only for an hour.
    pub is_in_mwh: bool,
    pub price: Option<Price>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Moment {
    /// First and last, counted in the offer's own resolution.
    Intervals(u32, u32),
    /// The interval that begins in this quarter-hour.
    From(u32),
    During(Quarters),
}

/// Why a table cannot be held against the offers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Mismatch {
    /// The row fits these two bids equally.
    Ambiguous { row: u32, bids: [usize; 2] },
    /// A quantity in MWh for a time that is not one hour.
    InMwh { row: u32 },
    /// It cannot be told whether the intervals' quantities hold those of the blocks.
    BlocksUnlisted,
}

impl Confirmed {
    /// `None` if no bid fits.
    pub(super) fn bid(&self, bids: &[Bid], ids: &BTreeSet<String>) -> Result<Option<usize>, Mismatch> {
        // An exchange may have ids of its own, and then the time must tell.
        let id = self.offer.as_ref().filter(|id| ids.contains(&id.to_lowercase()));
        let fits = |bid: &Bid| {
            let is_block = bid.offer.block().is_some();
            let is_named = id.is_some() || is_block && self.is_block == Some(true);
            id.is_none_or(|id| id.to_lowercase() == bid.offer.id.to_lowercase())
                && self.side.is_none_or(|side| side == bid.offer.side)
                && self.is_block.is_none_or(|stated| stated == is_block)
                && self.resolution.is_none_or(|stated| stated == bid.offer.resolution)
                && match self.moment {
                    None => id.is_some(),
                    Some(_) if is_block && is_named => bid.time().contains(self.time(bid)),
                    Some(_) => bid.time() == self.time(bid),
                }
        };
        let mut fitting: Vec<usize> = (0..bids.len()).filter(|&index| fits(&bids[index])).collect();
        if fitting.iter().any(|&index| bids[index].time() == self.time(&bids[index])) {
            fitting.retain(|&index| bids[index].time() == self.time(&bids[index]));
        }
        match fitting[..] {
            // Nothing is added to either.
            [one, ..] if self.power.is_zero() => Ok(Some(one)),
            [one, other, ..] => Err(Mismatch::Ambiguous { row: self.row, bids: [one, other] }),
            [only] if self.is_in_mwh && self.time(&bids[only]).count() != Resolution::Hour.quarters() => {
                Err(Mismatch::InMwh { row: self.row })
            }
            _ => Ok(fitting.first().copied()),
        }
    }

    /// The time that it would cover if it were about this bid.
    pub(super) fn time(&self, bid: &Bid) -> Quarters {
        let resolution = bid.offer.resolution;
        match self.moment {
            Some(Moment::Intervals(first, last)) => resolution.span(first, last),
            Some(Moment::From(start)) => Quarters { start, end: start + resolution.quarters() },
            Some(Moment::During(time)) => time,
            None => bid.time(),
        }
    }
}
