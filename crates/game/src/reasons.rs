//! Says why a seat earned what it did.

use licita_findings::{Message, msg};
use licita_market::{Energy, Eur, Price, Side};
use licita_protocol::game::{Accounts, Bidder, ClearedOrder, PriceSetter, Results, SeatOutcome};
use licita_simulate::{mean, named};

use crate::accounts::traded;

/// Names the seats that have a paradoxically rejected block.
pub fn paradoxes(results: &Results) -> Option<Message> {
    let seats = results.seats.iter().zip(&results.outcome.seats);
    let hit = seats.filter(|(_, outcome)| outcome.orders.iter().any(|own| own.is_paradoxical));
    let names = Vec::from_iter(hit.map(|(standing, _)| &standing.name));
    (!names.is_empty()).then(|| msg!("game-paradoxes", names = named(names)))
}

pub fn reasons(results: &Results, seat: usize) -> Option<Vec<Message>> {
    let (standing, outcome) = (results.seats.get(seat)?, results.outcome.seats.get(seat)?);
    let prices = results.outcome.prices.get(standing.zone)?;
    let hours =
        Vec::from_iter((1..).zip(&results.hours).zip(prices).map(|((number, name), (price, setter))| Hour {
            number,
            name,
            price: *price,
            is_own: matches!(setter, PriceSetter::Seats(seats) if seats.contains(&seat)),
        }));
    let mut reasons = Vec::new();
    if outcome.bidder == Bidder::Missing {
        reasons.push(msg!("game-why-missing"));
    }
    let mut rejected = Vec::from_iter(
        outcome.orders.iter().filter(|own| own.order.is_block && own.traded_in(own.order.first).is_zero()),
    );
    rejected.sort_by_key(|own| !own.is_paradoxical);
    reasons.extend(rejected.into_iter().filter_map(|block| rejection(block, &hours)));
    reasons.extend(money(&outcome.accounts));
    let set = Vec::from_iter(hours.iter().filter(|hour| hour.is_own).map(|hour| hour.name));
    if !set.is_empty() {
        reasons.push(msg!("game-why-set-price", hours = set, of = hours.len()));
    }
    reasons.extend(steps(outcome, standing.cost, &hours));
    if outcome.bidder == Bidder::Player {
        let gain = outcome.accounts.profit() - outcome.at_cost;
        let direction = if gain.is_zero() {
            "same"
        } else if gain.is_positive() {
            "better"
        } else {
            "worse"
        };
        reasons.push(msg!(
            "game-why-at-cost",
            at_cost = outcome.at_cost,
            direction = direction,
            gain = gain.abs()
        ));
    }
    Some(reasons)
}

struct Hour<'a> {
    number: u32,
    name: &'a String,
    price: Price<Eur>,
    /// Whether the seat set its price.
    is_own: bool,
}

fn rejection(block: &ClearedOrder, hours: &[Hour]) -> Option<Message> {
    let own = Vec::from_iter(hours.iter().filter(|hour| block.order.covers(hour.number)));
    let mean = mean(own.iter().map(|hour| hour.price))?.rounded();
    let (span, limit) = (format!("{}–{}", own.first()?.name, own.last()?.name), block.order.price);
    Some(match block.is_paradoxical {
        true => msg!("game-why-paradox", hours = span, limit = limit, mean = mean),
        false => msg!("game-why-rejected", hours = span, limit = limit, mean = mean),
    })
}

fn money(accounts: &Accounts) -> Vec<Message> {
    let mut sentences = Vec::new();
    if accounts.bought.is_positive() {
        sentences.push(msg!("game-why-bought", bought = accounts.bought, cost = accounts.purchases));
    }
    sentences.push(match accounts.sold.is_positive() {
        true => {
            msg!("game-why-sold", sold = accounts.sold, sales = accounts.sales, cost = accounts.running_costs)
        }
        false => msg!("game-why-nothing"),
    });
    if accounts.start_costs.is_positive() {
        sentences.push(msg!("game-why-starts", cost = accounts.start_costs));
    }
    if accounts.shortfall_costs.is_positive() {
        sentences.push(msg!("game-why-shortfall", cost = accounts.shortfall_costs));
    }
    sentences
}

/// Says where a seat's steps asked too much, or took too little.
fn steps(outcome: &SeatOutcome, cost: Price<Eur>, hours: &[Hour]) -> Vec<Message> {
    let steps = || outcome.orders.iter().filter(|own| !own.order.is_block && own.order.side == Side::Sell);
    let unsold = |hour: &Hour| {
        let too_dear = steps().filter(|own| own.order.covers(hour.number) && own.order.price > hour.price);
        too_dear.map(|own| own.order.mw.over_quarters(4)).sum::<Energy>()
    };
    let missed: Energy = hours.iter().filter(|hour| hour.price > cost).map(unsold).sum();
    let at_a_loss = hours
        .iter()
        .filter(|hour| hour.price < cost && traded(&outcome.orders, Side::Sell, hour.number).is_positive());
    let at_a_loss = Vec::from_iter(at_a_loss.map(|hour| hour.name));
    let mut sentences = Vec::new();
    if missed.is_positive() {
        sentences.push(msg!("game-why-too-dear", energy = missed, cost = cost));
    }
    if !at_a_loss.is_empty() {
        sentences.push(msg!("game-why-below-cost", hours = at_a_loss, of = hours.len(), cost = cost));
    }
    sentences
}
