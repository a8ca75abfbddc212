//! A buy at or above one's own sell trades with oneself, which costs fees and can look like a wash trade.

use std::collections::BTreeMap;

use licita_findings::{Rule, Severity, msg};
use licita_market::continuous::Contract;
use licita_market::continuous::draft::OrderDraft;
use licita_market::offer::Offer;
use licita_market::{Price, Side};

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::SelfCrossing,
    severities: &[Severity::Warning],
    applies: everywhere,
    scope: Scope::AllOffers,
    depends_on: DependsOn::Offer,
    clauses: &[],
    example: "a buy at 300 RON/MWh and a sell at 250 RON/MWh in one interval",
    stages: &[Stage::AtGate(check), Stage::Orders(check_orders)],
};

fn check(file: &Subject, log: &mut Log) {
    // This holds the highest buy and the lowest sell so far in each quarter-hour. Blocks of a group or a
    // spread are left out, since they are alternatives or meant to go together.
    let mut best_prices = Side::ALL.map(|_| vec![None::<Price>; file.session.end as usize]);
    let standing = file.standing().map(|item| (item, false));
    for (item, is_own) in
        standing.chain(file.items.iter().filter(|item| item.replaced_by.is_none()).map(|item| (item, true)))
    {
        let is_plain = |offer: &&Offer| {
            offer.block().is_none_or(|block| block.group.is_none() && block.spread.is_none())
        };
        let offers: Vec<_> = item
            .sound
            .iter()
            .filter(is_plain)
            .filter_map(|offer| Some((offer, offer.first_price()?)))
            .collect();
        let quarters = |offer: &Offer| {
            offer
                .power()
                .into_iter()
                .filter(|(_, power)| power.is_positive())
                .flat_map(|(time, _)| time.indices())
        };
        for &(offer, price) in offers.iter().filter(|_| is_own) {
            let others = &best_prices[offer.side.opposite() as usize];
            let as_buy_and_sell =
                |other: Price| if offer.side == Side::Buy { (price, other) } else { (other, price) };
            let mut prices =
                quarters(offer).filter_map(|quarter| Some(as_buy_and_sell((*others.get(quarter)?)?)));
            if let Some((buy, sell)) = prices.find(|(buy, sell)| buy >= sell) {
                let message = msg!("self-crossing", buy = buy.rounded(), sell = sell.rounded());
                log.warning(item.draft.anchor(), message, msg!("self-crossing-hint")).during(item.time);
            }
        }
        for (offer, price) in offers {
            let better = if offer.side == Side::Buy { Price::max } else { Price::min };
            for quarter in quarters(offer) {
                if let Some(best) = best_prices[offer.side as usize].get_mut(quarter) {
                    *best = Some(best.map_or(price, |best| better(best, price)));
                }
            }
        }
    }
}

fn check_orders(file: &OrderFile, log: &mut Log) {
    let mut by_contract: BTreeMap<Contract, Vec<&OrderDraft>> = BTreeMap::new();
    for order in file.sound.iter().map(|order| order.draft).filter(|order| !order.is_hibernated) {
        if let Some(contract) = order.terms().contract() {
            by_contract.entry(contract).or_default().push(order);
        }
    }
    for orders in by_contract.into_values() {
        let prices = |side| {
            let own = orders.iter().filter(move |order| order.side.value == Some(side));
            own.filter_map(|order| Some((order.price.value?, order.price.place)))
        };
        if let (Some((buy, here)), Some((sell, there))) = (prices(Side::Buy).max(), prices(Side::Sell).min())
            && buy >= sell
        {
            log.warning(here, msg!("self-crossing", buy = buy, sell = sell), msg!("self-crossing-hint"))
                .see_also(there, msg!("orders-other"));
        }
    }
}
