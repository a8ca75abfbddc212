//! The auction that matches resting orders when capacity rises (7.8.12–7.8.13).
//!
//! Capacity also rises when a trade frees it in the other direction, and when a zone is coupled again.

use licita_market::Side;
use licita_market::continuous::{Contract, Delivery};

use crate::exchange::ORDERS_IN_A_STEP;
use crate::matching::Match;
use crate::ticks::Cents;
use crate::{Cause, Exchange, Notice};

impl Exchange {
    /// Queues an auction for every contract that overlaps a delivery.
    pub(crate) fn queue_auctions(&mut self, delivery: Delivery) {
        let touched = self.book.contracts().filter(|contract| contract.delivery().overlaps(delivery));
        self.pending_auctions.extend(touched);
        self.steps = self.steps.saturating_add(self.book.contracts().count() / ORDERS_IN_A_STEP);
    }

    /// Holds auctions until no pair can trade. Where contracts compete for capacity, the earlier delivery goes
    /// first, and then the shorter.
    pub(crate) fn run_auctions(&mut self) {
        while let Some(contract) = self.pending_auctions.pop_first() {
            // An auction's own trades cross a border, which puts the contract back for the next round.
            self.auction(contract);
        }
    }

    /// Holds one round, which takes pairs while each one's price range lies within that of the one before.
    fn auction(&mut self, contract: Contract) {
        self.steps = self.steps.saturating_add(1);
        let first_notice = self.notices.len();
        let mut last: Option<(Cents, Cents)> = None;
        while let Some(pair) = self.best_pair(contract) {
            let (buy, sell) = (self.book.order(pair.buy).price, self.book.order(pair.sell).price);
            if last.is_some_and(|(last_buy, last_sell)| buy > last_buy || sell < last_sell) {
                break;
            }
            last = Some((buy, sell));
            // The price is not known until the last pair is. At zero, nobody is charged yet.
            self.trade(pair, Cents(0), Cause::Auction { last_buy: buy.price(), last_sell: sell.price() });
        }
        let Some((buy, sell)) = last else { return };
        for mut notice in self.notices.split_off(first_notice) {
            if let Notice::Traded(trade) = &mut notice {
                trade.price = buy.midpoint(sell).price();
                trade.cause = Cause::Auction { last_buy: buy.price(), last_sell: sell.price() };
                self.charge(trade, 1);
            }
            self.notices.push(notice);
        }
    }

    /// Returns the best buy that can trade at all, with the best sell that it can reach.
    fn best_pair(&mut self, contract: Contract) -> Option<Match> {
        let buys: Vec<_> = self.book.pools(contract).flat_map(|pool| pool.heads(Side::Buy)).collect();
        let pairs = buys
            .into_iter()
            .filter_map(|buy| Some((buy, self.best_match(buy.key, self.book.order(buy.key).shown)?)));
        pairs.min_by_key(|(buy, _)| *buy).map(|(_, pair)| pair)
    }
}
