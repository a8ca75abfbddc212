//! The explicit auction of border capacity, and what its winners do with it.
//!
//! The allocation is the real rule: highest bids first, all at the price of the lowest that wins, and for
//! nothing if there is enough for all. The traders are a model. They know the prices that the zones would
//! have alone, and use all they won wherever those prices favour it.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use licita_findings::{Message, msg};
use licita_market::{Decimal, Eur, Money, Power, Price};
use licita_protocol::auction::AuctionResult;
use licita_protocol::sandbox::ShadowBid;
use licita_scenario::scenario::{Line, Scenario};

use crate::auction::Clear;
use crate::mean;
use crate::sandbox::{price_at, price_taker};

/// The made-up bidders' prices, in tenths of the expected spread. Each asks for two fifths of the capacity.
const BIDDERS_TENTHS: [i64; 4] = [9, 6, 3, 1];

pub struct ShadowAuction {
    pub bids: Vec<ShadowBid>,
    pub sentences: Vec<Message>,
    nominations: Vec<Nomination>,
}

struct Nomination {
    from: String,
    to: String,
    interval: u32,
    volume: Power,
}

impl ShadowAuction {
    /// Auctions the capacity of `borders`. `apart` is the book without them.
    pub fn hold(
        apart: &Scenario,
        borders: &[&Line],
        bids: &[ShadowBid],
        clear: Clear,
    ) -> Result<Self, Vec<Message>> {
        let alone = clear(apart)?;
        let mut auction = Self { bids: Vec::new(), sentences: Vec::new(), nominations: Vec::new() };
        for line in borders {
            let spread = |interval| {
                Some(price_at(&alone, &line.to, interval)? - price_at(&alone, &line.from, interval)?)
            };
            let spreads: Vec<Price<Eur>> =
                (1..=apart.intervals).map(|interval| spread(interval).unwrap_or_default()).collect();
            let given = bids.iter().filter(|bid| bid.from == line.from && bid.to == line.to).cloned();
            let mut own: Vec<ShadowBid> =
                if bids.is_empty() { made_up_bids(line, &spreads) } else { given.collect() };
            own.sort_by_key(|bid| Reverse(bid.price));
            let sold: Vec<_> =
                (1..=apart.intervals).map(|interval| allocate(&own, line.capacity.at(interval))).collect();
            let used = (1..)
                .zip(&sold)
                .zip(&spreads)
                .filter(|((_, (volume, _)), spread)| volume.is_positive() && spread.is_positive());
            let before = auction.nominations.len();
            auction.nominations.extend(used.map(|((interval, &(volume, _)), _)| Nomination {
                from: line.from.clone(),
                to: line.to.clone(),
                interval,
                volume,
            }));
            auction.sentences.push(msg!(
                "shadow-border",
                from = &line.from,
                to = &line.to,
                volume = sold.iter().map(|sale| sale.0).max().unwrap_or_default(),
                price = sold.iter().map(|sale| sale.1).max().unwrap_or_default(),
                income = sold
                    .iter()
                    .map(|&(volume, price)| price * volume.over_quarters(apart.minutes.quarters()))
                    .sum::<Money<Eur>>()
                    .rounded(),
                used = auction.nominations.len() - before,
            ));
            auction.bids.extend(own);
        }
        auction.sentences.push(if borders.is_empty() {
            msg!("shadow-no-borders")
        } else {
            msg!("shadow-model")
        });
        Ok(auction)
    }

    /// Clears the book with the winners buying on one side of a border and selling on the other, at any
    /// price. It returns the book with those orders, its result, and the welfare of the book's own orders.
    pub fn clear_with_nominations(
        &self,
        apart: &Scenario,
        clear: Clear,
    ) -> Result<(Scenario, AuctionResult, Money<Eur>), Vec<Message>> {
        let mut nominations: Vec<&Nomination> = self.nominations.iter().collect();
        loop {
            let mut book = apart.clone();
            for (number, nomination) in nominations.iter().enumerate() {
                let legs = [
                    (&nomination.from, nomination.volume, "out"),
                    (&nomination.to, -nomination.volume, "in"),
                ];
                let order = |(zone, export, leg): (&String, Power, &str)| {
                    price_taker(apart, format!("shadow-{leg}-{number}"), zone, nomination.interval, export)
                };
                book.curves.extend(legs.map(order));
            }
            let result = clear(&book)?;
            // A trader who cannot buy or sell it all does not send it.
            let legs = result.curves.iter().skip(apart.curves.len()).enumerate();
            let unfilled: BTreeSet<usize> = legs
                .filter(|(leg, cleared)| cleared.volume + Power::scaled(1, 1) <= nominations[leg / 2].volume)
                .map(|(leg, _)| leg / 2)
                .collect();
            if unfilled.is_empty() {
                let sent: Power = nominations.iter().map(|nomination| nomination.volume).sum();
                let of_traders = (apart.price_range.high - apart.price_range.low)
                    * sent.over_quarters(apart.minutes.quarters());
                let welfare = result.welfare - of_traders;
                return Ok((book, result, welfare));
            }
            nominations = nominations
                .into_iter()
                .enumerate()
                .filter(|(number, _)| !unfilled.contains(number))
                .map(|(_, kept)| kept)
                .collect();
        }
    }
}

/// Returns the MW sold and their price. `bids` must be sorted by falling price.
fn allocate(bids: &[ShadowBid], capacity: Power) -> (Power, Price<Eur>) {
    let asked: Power = bids.iter().map(|bid| bid.volume).sum();
    let mut taken = Power::ZERO;
    let winners = bids.iter().take_while(|bid| {
        taken += bid.volume;
        taken - bid.volume < capacity
    });
    let marginal = winners.last().filter(|_| asked > capacity).map_or(Price::ZERO, |bid| bid.price);
    (asked.min(capacity), marginal)
}

fn made_up_bids(line: &Line, spreads: &[Price<Eur>]) -> Vec<ShadowBid> {
    let expected = mean(spreads.iter().map(|&spread| spread.max(Price::ZERO))).unwrap_or_default();
    let capacity =
        (1..=spreads.len() as u32).map(|interval| line.capacity.at(interval)).max().unwrap_or_default();
    let bid = |tenths| ShadowBid {
        from: line.from.clone(),
        to: line.to.clone(),
        price: expected.times(Decimal::new(tenths, 1)).rounded(),
        volume: capacity.times(Decimal::new(4, 1)).rounded(),
    };
    BIDDERS_TENTHS.map(bid).into()
}
