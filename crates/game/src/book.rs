//! Makes a round's order book of its bids.

use licita_findings::Language;
use licita_market::offer::Offer;
use licita_market::{Decimal, Eur, Power, Price, Resolution, Side};
use licita_protocol::game::Order;
use licita_protocol::scenario::{self, Capacity, Scenario};

use crate::seats::{Market, percent};

/// Returns the round's book with its buyers alone. Each zone's are one participant, whose name starts with `buyers`.
pub fn empty_book(market: &Market, buyers: &str) -> Scenario {
    let (preset, forecast) = (&market.game.preset, market.forecast(Language::English));
    let mut book = Scenario::blank(Resolution::Hour, preset.hours.len() as u32);
    book.zones.clone_from(&preset.zones);
    if let ([one, other], Some(line)) = (&preset.zones[..], forecast.line) {
        book.set_capacity(one, other, Capacity::Constant(line));
        book.set_capacity(other, one, Capacity::Constant(line));
    }
    for zone in &forecast.zones {
        for (hour, &demand) in (1..).zip(&zone.demand) {
            let pairs = buyers_steps(&preset.buyers, demand).collect();
            let owner = format!("{buyers} {}", zone.zone);
            let curve =
                Offer::curve(format!("{owner}-{hour}"), Side::Buy, Resolution::Hour, hour, false, pairs);
            book.add(scenario::Order::from_eur(&zone.zone, &curve)).owner = Some(owner);
        }
    }
    book.curves.retain(|curve| !curve.offer.pairs().is_empty());
    book
}

pub fn buyers_steps(
    buyers: &[(Price<Eur>, Decimal)],
    demand: Power,
) -> impl Iterator<Item = (Price<Eur>, Power)> {
    buyers
        .iter()
        .map(move |&(price, share)| (price, percent(demand, share)))
        .filter(|(_, mw)| mw.is_positive())
}

/// Adds an order as a block or as a curve for each of its hours, and returns their ids.
pub fn add_order(book: &mut Scenario, id: &str, zone: &str, order: &Order) -> Vec<String> {
    let (side, price, hours) = (order.side, order.price, order.first..=order.last.min(book.intervals));
    if order.is_block {
        let block = Offer::plain_block(
            id.to_owned(),
            side,
            Resolution::Hour,
            price,
            order.first,
            hours.map(|_| order.mw),
        );
        book.add(scenario::Order::from_eur(zone, &block));
        return vec![id.to_owned()];
    }
    let add = |hour| {
        let id = format!("{id}.{hour}");
        let curve = Offer::curve(id.clone(), side, Resolution::Hour, hour, false, vec![(price, order.mw)]);
        book.add(scenario::Order::from_eur(zone, &curve));
        id
    };
    hours.map(add).collect()
}
