//! One zone's offers and demand in one hour, and who set its price.

use std::cmp::Reverse;

use licita_findings::{Message, msg};
use licita_market::{Power, Side};
use licita_protocol::game::{Bar, MeritOrder, PriceSetter, Results};
use licita_simulate::named;

use crate::book::buyers_steps;

pub fn merit_order(results: &Results, zone: usize, hour: u32) -> Option<MeritOrder> {
    let (price, setter) = results.outcome.prices.get(zone)?.get(hour as usize - 1)?;
    let seats = results.seats.iter().zip(&results.outcome.seats).enumerate();
    let orders = seats.filter(|(_, (standing, _))| standing.zone == zone).flat_map(|(seat, (_, outcome))| {
        outcome.orders.iter().filter(|own| own.order.covers(hour)).map(move |own| Bar {
            seat,
            order: own.order,
            traded: own.traded_in(hour),
            is_paradoxical: own.is_paradoxical,
            sets_price: !own.order.is_block
                && own.order.price == *price
                && matches!(setter, PriceSetter::Seats(seats) if seats.contains(&seat)),
        })
    });
    let (mut bars, purchases): (Vec<_>, Vec<_>) = orders.partition(|bar| bar.order.side == Side::Sell);
    bars.sort_by_key(|bar| {
        let group = if !bar.order.is_block {
            1
        } else if bar.traded.is_positive() {
            0
        } else {
            2
        };
        (group, bar.order.price)
    });

    let (blocks, steps): (Vec<_>, Vec<_>) = purchases.into_iter().partition(|bar| bar.order.is_block);
    let demand = *results.forecast.zones.get(zone)?.demand.get(hour as usize - 1)?;
    let mut wanted = Vec::from_iter(buyers_steps(&results.buyers, demand));
    wanted.extend(steps.iter().map(|bar| (bar.order.price, bar.order.mw)));
    wanted.sort_by_key(|(price, _)| Reverse(*price));
    // An export is demand at any price, and an import takes the place of some.
    let flow = results.outcome.flows.get(hour as usize - 1).copied();
    let export = flow.map_or(Power::ZERO, |flow| if zone == 0 { flow } else { -flow });
    let mut total = export + blocks.iter().map(|bar| bar.traded).sum();
    let corner = |(price, mw)| {
        total += mw;
        (total.max(Power::ZERO), price)
    };
    let demand = wanted.into_iter().map(corner).collect();

    let mut sentences = vec![match setter {
        PriceSetter::Seats(seats) => {
            let names = seats.iter().filter_map(|&seat| Some(&results.seats.get(seat)?.name));
            msg!("game-set-by", names = named(names.collect()), count = seats.len(), price = *price)
        }
        PriceSetter::Buyers => msg!("game-set-by-buyers", price = *price),
        PriceSetter::Nobody => msg!("game-set-by-nobody", price = *price),
    }];
    sentences.extend(flow.and_then(|flow| line(results, flow)));
    Some(MeritOrder { price: *price, bars, demand, sentences })
}

fn line(results: &Results, flow: Power) -> Option<Message> {
    let ([first, second], Some(capacity)) = (&results.forecast.zones[..], results.forecast.line) else {
        return None;
    };
    let (from, to) = if flow.is_negative() { (second, first) } else { (first, second) };
    let state = match flow.abs() {
        _ if capacity.is_zero() => "out",
        flow if flow >= capacity => "full",
        _ => "free",
    };
    Some(msg!("game-line-flow", from = &from.zone, to = &to.zone, flow = flow.abs(), state = state))
}
