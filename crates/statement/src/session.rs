//! A session's continuous trades in its home zone, by delivery day.

use std::collections::BTreeMap;

use licita_findings::msg;
use licita_market::continuous::Delivery;
use licita_market::{DeliveryDay, Eur, Market, Money, OrderCurrency, Quarters, Rate, Resolution, Side};
use licita_protocol::replay::{self, Party};
use licita_protocol::settle::{Refusal, SettleRequest};
use licita_scenario::scenario::home_zone;
use licita_settlement::{
    Account, Border, Flow, Holder, Ledger, Leg, Mechanism, Neighbour, Order, OrderKind, Prices, Trade,
    TradePrice,
};

use super::{Settlement, required_rate};

const MARKET: Market = Market::OpcomContinuous;

pub fn add(
    settlement: &mut Settlement,
    request: &SettleRequest,
    zones: &[String],
    trades: &[replay::Trade],
    guarantees: &BTreeMap<String, Money<Eur>>,
) -> Result<(), Refusal> {
    let home = home_zone(zones);
    settlement.remarks.push(msg!("settle-zone", zone = home));
    let mut by_day: BTreeMap<DeliveryDay, Vec<(&replay::Trade, Quarters)>> = BTreeMap::new();
    for trade in trades {
        let crosses = trade.routes.iter().any(|route| route.zones.iter().any(|zone| zone == home));
        if crosses || trade.buy.zone == home || trade.sell.zone == home {
            by_days(trade.contract.delivery())
                .for_each(|(day, time)| by_day.entry(day).or_default().push((trade, time)));
        }
    }
    for (day, trades) in by_day {
        settlement.rate_days.insert(MARKET.rate_day(day));
        let rate = required_rate(request, MARKET, day)?;
        settlement.remarks.push(msg!("settle-continuous-rate", day = day, rate = rate));
        settlement.guarantees.extend(guarantees.iter().map(|(name, &eur)| {
            let holder = Holder::Participant(name.clone());
            (Account { day, holder, mechanism: Mechanism::Continuous }, rate.money_in_ron(eur))
        }));
        settlement.ledgers.push(Ledger {
            market: MARKET,
            day,
            prices: Prices { quotes: Vec::new(), rate: Some(rate) },
            trades: trades.iter().flat_map(|&(trade, time)| sides(trade, home, day, time, rate)).collect(),
            borders: Some(borders(&trades, home, day)),
        });
    }
    Ok(())
}

/// Splits a delivery period by delivery day, since a block may run past midnight.
fn by_days(delivery: Delivery) -> impl Iterator<Item = (DeliveryDay, Quarters)> {
    let days = std::iter::successors(DeliveryDay::containing(delivery.start), |day| day.next());
    days.take_while(move |day| day.start() < delivery.end).map(move |day| {
        let (start, end) = (day.quarter_at(delivery.start), day.quarter_at(delivery.end.min(day.end())));
        (day, Quarters { start, end })
    })
}

/// Returns a trade's two sides, with the shipping agent in place of a party abroad. A trade that only passes
/// through the home zone has neither.
fn sides(trade: &replay::Trade, home: &str, day: DeliveryDay, time: Quarters, rate: Rate) -> Vec<Trade> {
    let leg = Leg { time, power: trade.volume, price: TradePrice::of_eur(trade.price, rate) };
    let side = |(side, party): (Side, &Party)| {
        let implicit = Trade::implicit(MARKET, Holder::ShippingAgent, Resolution::Quarter, leg);
        let own = Trade {
            code: Some(Trade::code(MARKET, day, trade.number)),
            concluded: Some(trade.at),
            side,
            ..implicit
        };
        if party.zone != home {
            return own;
        }
        Trade {
            holder: Holder::Participant(party.participant.clone().unwrap_or_else(|| party.order.clone())),
            order: Order::new(
                &party.order,
                OrderKind::Continuous,
                Resolution::Quarter,
                [],
                OrderCurrency::Eur.name(),
            ),
            ..own
        }
    };
    let parties = [(Side::Buy, &trade.buy), (Side::Sell, &trade.sell)];
    if parties.iter().any(|(_, party)| party.zone == home) { parties.map(side).into() } else { Vec::new() }
}

/// Returns the day's flows by border. A continuous trade has one price at both ends, so it yields no rent.
fn borders(trades: &[(&replay::Trade, Quarters)], home: &str, day: DeliveryDay) -> Vec<Border> {
    let mut by_zone: BTreeMap<&String, Vec<Flow>> = BTreeMap::new();
    for (trade, route) in
        trades.iter().flat_map(|(trade, _)| trade.routes.iter().map(move |route| (trade, route)))
    {
        let Some((_, time)) = by_days(route.delivery).find(|(own, _)| *own == day) else { continue };
        for [from, to] in route.zones.array_windows().filter(|hop| hop.iter().any(|zone| zone == home)) {
            let (neighbour, export) = if from == home { (to, route.volume) } else { (from, -route.volume) };
            by_zone.entry(neighbour).or_default().push(Flow {
                time,
                export,
                home: trade.price,
                abroad: trade.price,
            });
        }
    }
    by_zone.into_iter().map(|(zone, flows)| Border::new(Neighbour::Zone(zone.clone()), flows)).collect()
}
