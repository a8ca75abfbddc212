//! Physical notifications: each balance responsible party's block exchange with the exchange's own
//! (day-ahead procedure, 6.5.9; intraday procedure, 7.8.19–22 and 8.1.48; BRM's Operational Rules, III.3).

use std::collections::{BTreeMap, BTreeSet};

use jiff::{SignedDuration, Timestamp};
use licita_market::description::Description;
use licita_market::time::ClockSpan;
use licita_market::{DeliveryDay, Market, Power};

use crate::{Holder, Ledger};

/// The quarter-hours by which Romanian time is ahead of CET. Both clocks change at the same instants.
const ROMANIAN_OFFSET: usize = 4;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notification {
    /// The market notified. An intraday auction's notification includes the earlier sessions' trades.
    pub market: Market,
    /// The delivery day: in Romanian time for continuous trading, and otherwise in CET.
    pub day: DeliveryDay,
    pub party: Holder,
    /// The net sale in each of the day's 92, 96 or 100 quarter-hours; a purchase is negative.
    pub sales: Vec<Power>,
    pub is_uncertain: bool,
}

/// Builds the notifications, sorted by day, market and party.
///
/// `party_of` names a participant's balance responsible party.
pub fn notifications(ledgers: &[Ledger], party_of: impl Fn(&str) -> String) -> Vec<Notification> {
    let trades = || ledgers.iter().flat_map(|ledger| ledger.trades.iter().map(|trade| (ledger.day, trade)));
    let held: BTreeSet<(DeliveryDay, Market)> = trades().map(|(day, trade)| (day, trade.market)).collect();
    let mut notified: BTreeMap<(DeliveryDay, Market, Holder), Notification> = BTreeMap::new();
    for (day, trade) in trades() {
        let party =
            trade.holder.name().map_or(trade.holder.clone(), |name| Holder::Participant(party_of(name)));
        let later = Description::of(trade.market).exchange.intraday_auctions().filter(|&session| {
            trade.market.is_intraday() && session > trade.market && held.contains(&(day, session))
        });
        let offset = if trade.market.is_continuous() { ROMANIAN_OFFSET } else { 0 };
        let length = day.whole().end as usize;
        for market in later.chain([trade.market]) {
            for (quarter, sale) in trade.sales() {
                let (day, quarter) = match (quarter + offset).checked_sub(length).zip(day.next()) {
                    Some((past_midnight, next)) => (next, past_midnight),
                    None => (day, quarter + offset),
                };
                let notification = notified.entry((day, market, party.clone())).or_insert_with(|| {
                    let sales = vec![Power::ZERO; day.whole().end as usize];
                    Notification { market, day, party: party.clone(), sales, is_uncertain: false }
                });
                notification.is_uncertain |= trade.doubt.is_some();
                if let Some(total) = notification.sales.get_mut(quarter) {
                    *total += sale;
                }
            }
        }
    }
    notified.into_values().collect()
}

impl Notification {
    pub const fn is_in_romanian_time(&self) -> bool {
        self.market.is_continuous()
    }

    /// Returns the instant at which a quarter-hour, counted from 0, begins.
    pub fn instant(&self, quarter: usize) -> Timestamp {
        let offset = if self.is_in_romanian_time() { ROMANIAN_OFFSET } else { 0 };
        let elapsed = SignedDuration::from_mins(15 * (quarter as i64 - offset as i64));
        self.day.start().checked_add(elapsed).unwrap_or(Timestamp::MAX)
    }

    pub fn clock(&self, quarter: usize) -> ClockSpan {
        ClockSpan::between(self.instant(quarter), self.instant(quarter + 1))
    }

    /// Returns the revision number, from 1. Each intraday auction revises the one before.
    pub fn revision(&self) -> u32 {
        Description::of(self.market).session_number().unwrap_or(1)
    }
}
