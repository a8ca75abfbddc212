//! Checks a bid against OPCOM's rules and against its plant, and makes the bids that need no player.

use licita_findings::{Message, msg};
use licita_market::{Decimal, Energy, Eur, Power, Price, Resolution, Side};
use licita_protocol::game::{BidFault, Order, SeatPlant, Storage};
use licita_protocol::sandbox::Exchange;
use licita_protocol::scenario::Scenario;
use licita_simulate::sandbox::refusals;

use crate::book::add_order;
use crate::seats::Seat;

/// Returns all that stands in a bid's way. An hour that has no name in `hours` goes by its number.
pub fn check_bid(
    plant: &SeatPlant,
    available: &[Power],
    hours: &[String],
    orders: &[Order],
) -> Vec<BidFault> {
    if orders.len() > Order::MOST {
        return vec![(None, msg!("game-too-many-orders", most = Order::MOST))];
    }
    let of_order = |(index, order)| {
        order_faults(plant, available.len(), order).into_iter().map(move |fault| (Some(index), fault))
    };
    let faults = Vec::from_iter(orders.iter().enumerate().flat_map(of_order));
    if !faults.is_empty() {
        return faults;
    }
    let mut stored = Energy::ZERO;
    let of_hour = |(index, &available): (usize, &Power)| {
        let hour = hours.get(index).cloned().unwrap_or_else(|| (index + 1).to_string());
        let total = |side| {
            let own = orders.iter().filter(|order| order.side == side && order.covers(index as u32 + 1));
            own.map(|order| order.mw).sum::<Power>()
        };
        let (sold, bought) = (total(Side::Sell), total(Side::Buy));
        if sold.max(bought) > available {
            return Some(msg!(
                "game-over-capacity",
                hour = hour,
                offered = sold.max(bought),
                available = available
            ));
        }
        storage_fault(plant.storage?, &mut stored, hour, sold, bought)
    };
    available.iter().enumerate().filter_map(of_hour).map(|fault| (None, fault)).collect()
}

/// Like [`check_bid`], but fails with the first fault.
pub fn verify_bid(
    plant: &SeatPlant,
    available: &[Power],
    hours: &[String],
    orders: &[Order],
) -> Result<(), Message> {
    match check_bid(plant, available, hours, orders).into_iter().next() {
        Some((_, fault)) => Err(fault),
        None => Ok(()),
    }
}

fn order_faults(plant: &SeatPlant, hours: usize, order: &Order) -> Vec<Message> {
    if order.first == 0 || order.last < order.first || order.last as usize > hours {
        return vec![msg!("game-bad-hours")];
    }
    if order.side == Side::Buy && plant.storage.is_none() {
        return vec![msg!("game-cannot-buy")];
    }
    if !order.mw.is_positive() {
        return vec![msg!("game-no-mw")];
    }
    let mut book = Scenario::blank(Resolution::Hour, hours as u32);
    let range = book.price_range;
    if !(range.low..=range.high).contains(&order.price) {
        return vec![msg!(
            "scenario-out-of-range",
            found = order.price,
            least = range.low,
            most = range.high
        )];
    }
    book.annotations.rules = Some(Exchange::Opcom);
    let zone = book.home_zone().to_owned();
    add_order(&mut book, "order", &zone, order);
    // A step's hours all have the same faults.
    refusals(&book).into_values().next().unwrap_or_default()
}

/// Follows a store through an hour in which all its orders trade.
fn storage_fault(
    storage: Storage,
    stored: &mut Energy,
    hour: String,
    sold: Power,
    bought: Power,
) -> Option<Message> {
    if sold.is_positive() && bought.is_positive() {
        return Some(msg!("game-both-sides", hour = hour));
    }
    let (before, after) = (*stored, *stored + charge(storage, bought) - sold.over_quarters(4));
    *stored = after.max(Energy::ZERO).min(storage.mwh);
    if after.is_negative() {
        return Some(msg!("game-store-empty", hour = hour, sold = sold.over_quarters(4), stored = before));
    }
    (after > storage.mwh).then(|| msg!("game-store-full", hour = hour, needed = after, size = storage.mwh))
}

/// Returns what an hour's purchase adds to a store.
pub fn charge(storage: Storage, bought: Power) -> Energy {
    bought.over_quarters(4).times(storage.efficiency).times(Decimal::new(1, 2))
}

/// Returns the bid that a student's form starts from: all that the plant can deliver, at its cost for each MWh.
pub fn first_bid(plant: &SeatPlant, available: &[Power]) -> Vec<Order> {
    let mut orders: Vec<Order> = Vec::new();
    let hours = (1..).zip(available).filter(|(_, mw)| mw.is_positive() && plant.storage.is_none());
    for (hour, &mw) in hours {
        match orders.last_mut() {
            Some(order) if order.mw == mw && order.last + 1 == hour => order.last = hour,
            _ => orders.push(step(Side::Sell, hour, mw, plant.cost)),
        }
    }
    orders
}

/// Returns a built-in bidder's bid. A plant with a start cost spreads it over a block. A store fills up at any
/// price up to `top_price`, and sells it all at its cost.
pub fn bid_at_cost(Seat { model, plant, available }: &Seat, top_price: Price<Eur>) -> Vec<Order> {
    let (first, last) = model.hours.unwrap_or((1, available.len() as u32));
    let within = (1..).zip(available).filter(|(hour, _)| (first..=last).contains(hour));
    let mw = within.map(|(_, mw)| *mw).min().unwrap_or_default();
    let mut orders = match plant.storage {
        Some(storage) => {
            let down = |figure: Decimal| Power::new(figure.trunc_with_scale(1).normalize());
            let room =
                storage.mwh.times(Decimal::ONE_HUNDRED).divided_by(storage.efficiency).unwrap_or_default();
            let bought = mw.min(down(room.value()));
            let sold = down(charge(storage, bought).value());
            vec![step(Side::Buy, first, bought, top_price), step(Side::Sell, last, sold, plant.cost)]
        }
        None if plant.start_cost.is_positive() && first < last => {
            let energy = mw.over_quarters(4 * (last - first + 1));
            let share = plant.start_cost.divided_by(energy.value()).unwrap_or_default().value();
            // Rounding down would let it trade at a loss.
            let price = plant.cost + Price::new((share * Decimal::ONE_HUNDRED).ceil() * Decimal::new(1, 2));
            vec![Order { side: Side::Sell, is_block: true, first, last, mw, price: price.min(top_price) }]
        }
        None => first_bid(plant, available),
    };
    orders.retain(|order| order.mw.is_positive());
    orders
}

const fn step(side: Side, hour: u32, mw: Power, price: Price<Eur>) -> Order {
    Order { side, is_block: false, first: hour, last: hour, mw, price }
}
