//! Clears a round, and once more for each player who did not bid at cost.

use std::collections::BTreeMap;

use licita_findings::{Catalogue, Language, Message, msg};
use licita_market::{Eur, Power, Price};
use licita_protocol::auction::{AuctionResult, BlockStatus, ClearingStatus, PriceCause};
use licita_protocol::game::{Accounts, Bidder, ClearedOrder, Game, Order, Outcome, PriceSetter, SeatOutcome};
use licita_protocol::scenario::Scenario;
use licita_simulate::auction::Auction;
use licita_simulate::clear_within;

use crate::accounts::accounts;
use crate::bids::bid_at_cost;
use crate::book::{add_order, empty_book};
use crate::seats::{Market, Seat, seat_names, title, top_price};

/// The nodes of the search for the round itself, and for each "what if". A limit in nodes gives the same outcome
/// on every computer, and keeps a class from waiting on hundreds of blocks.
const MOST_NODES: u32 = 50_000;
const MOST_NODES_IF: u32 = 2_000;

pub fn clear_round(mut game: Game) -> Result<Game, Vec<Message>> {
    let market = Market::open(&game)?;
    let (round, outcome) = (market.round, outcome(&market)?);
    if let Some(round) = game.rounds.get_mut(round) {
        round.outcome = Some(outcome);
    }
    Ok(game)
}

/// Returns a round's order book, with each order under its seat's name.
pub fn round_book(game: &Game, round: usize, language: Language) -> Option<Scenario> {
    let (market, catalogue) = (Market::of(game, round)?, Catalogue::new(language));
    let mut book = empty_book(&market, &catalogue.say(&msg!("game-buyers")));
    book.title = Some(format!(
        "{} · {}",
        title(game, language),
        catalogue.say(&msg!("game-round", round = round + 1))
    ));
    for ((seat, (_, orders)), name) in market.seats.iter().zip(bids(&market)).zip(seat_names(game, language))
    {
        for (number, order) in (1..).zip(&orders) {
            let ids = add_order(&mut book, &format!("{name} {number}"), &seat.plant.zone, order);
            book.annotations.participants.entry(name.clone()).or_default().extend(ids);
        }
    }
    Some(book)
}

fn at_cost(market: &Market, seat: &Seat) -> Vec<Order> {
    bid_at_cost(seat, top_price(market.game).unwrap_or_default())
}

fn bids(market: &Market) -> Vec<(Bidder, Vec<Order>)> {
    let sent = |seat| market.game.rounds.get(market.round)?.bid_of(seat);
    let bid = |(index, (seat, name)): (usize, (&Seat, &Option<String>))| match (sent(index), name) {
        (Some(bid), Some(_)) => (Bidder::Player, bid.orders.clone()),
        (None, Some(_)) => (Bidder::Missing, at_cost(market, seat)),
        (_, None) => (Bidder::BuiltIn, at_cost(market, seat)),
    };
    market.seats.iter().zip(&market.game.seats).enumerate().map(bid).collect()
}

fn outcome(market: &Market) -> Result<Outcome, Vec<Message>> {
    let (bidders, orders): (Vec<_>, Vec<_>) = bids(market).into_iter().unzip();
    let cleared = Clearing::of(market, &orders, MOST_NODES)?;
    let (mut is_proved, mut seats) = (cleared.is_proved(), Vec::new());
    for (index, ((seat, bidder), own)) in market.seats.iter().zip(bidders).zip(&orders).enumerate() {
        let (own_orders, accounts) = cleared.settle(index, seat, own);
        let (plain, mut at_cost) = (at_cost(market, seat), accounts.profit());
        if plain != *own {
            let mut others = orders.clone();
            others.splice(index..=index, [plain.clone()]);
            let instead = Clearing::of(market, &others, MOST_NODES_IF)?;
            is_proved &= instead.is_proved();
            at_cost = instead.settle(index, seat, &plain).1.profit();
        }
        seats.push(SeatOutcome { bidder, orders: own_orders, accounts, at_cost });
    }
    let of_zone = |zone: &String| {
        let each = (1..).zip(cleared.prices(zone));
        each.map(|(hour, price)| Ok((price, cleared.setter(zone, hour)?))).collect::<Result<_, Message>>()
    };
    let prices = market.game.preset.zones.iter().map(of_zone).collect::<Result<_, _>>()?;
    let flows = match &cleared.result.zones[..] {
        [first, _] => first.intervals.iter().map(|hour| hour.net_position).collect(),
        _ => Vec::new(),
    };
    Ok(Outcome { is_proved, prices, flows, seats })
}

struct Clearing {
    auction: Auction,
    result: AuctionResult,
    /// The seat of each curve and block, and the position of its order in the seat's bid.
    owners: BTreeMap<String, (usize, usize)>,
}

impl Clearing {
    fn of(market: &Market, bids: &[Vec<Order>], most_nodes: u32) -> Result<Self, Vec<Message>> {
        let (mut book, mut owners) = (empty_book(market, "buyers"), BTreeMap::new());
        for (index, (seat, orders)) in market.seats.iter().zip(bids).enumerate() {
            for (position, order) in orders.iter().enumerate() {
                let ids = add_order(&mut book, &format!("{index}-{position}"), &seat.plant.zone, order);
                owners.extend(ids.into_iter().map(|id| (id, (index, position))));
            }
        }
        let auction = Auction::new(&book)?;
        let result = clear_within(&auction, most_nodes)?;
        Ok(Self { auction, result, owners })
    }

    fn is_proved(&self) -> bool {
        self.result.status == ClearingStatus::Optimal
    }

    fn prices(&self, zone: &str) -> Vec<Price<Eur>> {
        let hours = self.result.zones.iter().filter(|own| own.zone == zone).flat_map(|own| &own.intervals);
        hours.map(|hour| hour.price.map(|quote| quote.eur).unwrap_or_default()).collect()
    }

    fn settle(&self, index: usize, seat: &Seat, orders: &[Order]) -> (Vec<ClearedOrder>, Accounts) {
        let cleared = |(position, &order): (usize, &Order)| {
            let is_own = |id: &str| self.owners.get(id) == Some(&(index, position));
            let status = self.result.blocks.iter().find(|block| is_own(&block.id)).map(|block| block.status);
            let traded = match status {
                Some(status) => {
                    let mw = if status == BlockStatus::Accepted { order.mw } else { Power::ZERO };
                    (order.first..=order.last).map(|_| mw).collect()
                }
                None => self
                    .result
                    .curves
                    .iter()
                    .filter(|curve| is_own(&curve.id))
                    .map(|curve| curve.volume)
                    .collect(),
            };
            ClearedOrder { order, traded, is_paradoxical: status == Some(BlockStatus::ParadoxicallyRejected) }
        };
        let orders = Vec::from_iter(orders.iter().enumerate().map(cleared));
        let accounts = accounts(&seat.plant, &orders, &self.prices(&seat.plant.zone));
        (orders, accounts)
    }

    fn setter(&self, zone: &str, hour: u32) -> Result<PriceSetter, Message> {
        let causes = self.auction.explain_price(&self.result, zone, hour)?.causes;
        let marginal = Vec::from_iter(causes.iter().filter_map(|cause| match cause {
            PriceCause::MarginalOrder { curve, .. } => Some(self.owners.get(curve).map(|(seat, _)| *seat)),
            _ => None,
        }));
        let mut seats = Vec::from_iter(marginal.iter().flatten().copied());
        seats.sort_unstable();
        seats.dedup();
        Ok(match (seats.is_empty(), marginal.is_empty()) {
            (false, _) => PriceSetter::Seats(seats),
            (true, false) => PriceSetter::Buyers,
            (true, true) => PriceSetter::Nobody,
        })
    }
}
