//! What an outcome means for a real book: how it compares with what was published, and what the user's own
//! offers traded.

use std::collections::BTreeSet;

use licita_findings::{Message, msg};
use licita_market::{Energy, Eur, Money, Power, Price, Side};
use licita_protocol::auction::{AuctionResult, BlockStatus};
use licita_scenario::scenario::Scenario;

use super::compare::{mean, named};
use super::price_at;

pub fn remarks(scenario: &Scenario, result: &AuctionResult) -> Vec<Message> {
    let annotations = &scenario.annotations;
    let own = annotations.own.iter().map(|(name, ids)| own_trades(scenario, result, name, ids));
    own.chain(finer_than_the_rest(scenario))
        .chain(against_decisions(scenario, result))
        .chain(against_prices(scenario, result))
        .chain(partial_blocks(scenario))
        .collect()
}

/// Names the blocks that the exchange could accept in part, if there are any.
pub fn partial_blocks(scenario: &Scenario) -> Option<Message> {
    let ids = Vec::from_iter(&scenario.annotations.divisible);
    (!ids.is_empty()).then(|| msg!("remark-divisible", count = ids.len(), blocks = named(ids)))
}

/// Warns where the user's curves are finer than all others, since they alone then shape the prices within each
/// longer interval.
fn finer_than_the_rest(scenario: &Scenario) -> Option<Message> {
    let finest = |is_own: bool| {
        let curves = scenario.curves.iter().filter(|curve| scenario.annotations.is_own(curve.id()) == is_own);
        let priced = curves.filter(|curve| !scenario.is_net_export(curve.id()));
        priced.map(|curve| curve.offer.resolution).min()
    };
    let (own, others) = (finest(true)?, finest(false)?);
    (own < others).then(|| msg!("remark-finer", own = own, others = others))
}

fn against_decisions(scenario: &Scenario, result: &AuctionResult) -> Vec<Message> {
    let is_accepted = |status| status == BlockStatus::Accepted;
    let compared = result
        .blocks
        .iter()
        .filter_map(|block| Some((block, *scenario.annotations.recorded.get(&block.id)?)));
    let (same, other): (Vec<_>, Vec<_>) =
        compared.partition(|(block, recorded)| is_accepted(block.status) == is_accepted(*recorded));
    let total = same.len() + other.len();
    let mut remarks = Vec::new();
    if total > 0 {
        remarks.push(msg!("remark-decisions", same = same.len(), total = total));
    }
    if !other.is_empty() {
        let ids = other.iter().map(|(block, _)| &block.id).collect();
        remarks.push(msg!("remark-differing", blocks = named(ids)));
    }
    remarks
}

fn against_prices(scenario: &Scenario, result: &AuctionResult) -> Option<Message> {
    let error = |(&published, interval): (&Price<Eur>, u32)| {
        Some(((price_at(result, scenario.home_zone(), interval)? - published).abs(), interval))
    };
    // A part of a day's book says nothing of the other intervals' prices.
    let offered: BTreeSet<u32> =
        scenario.curves.iter().flat_map(|curve| scenario.intervals_of(curve)).collect();
    let published = scenario.annotations.published_prices.iter().zip(1..);
    let errors: Vec<_> =
        published.filter(|(_, interval)| offered.contains(interval)).filter_map(error).collect();
    let mean = mean(errors.iter().map(|(error, _)| *error))?;
    let (largest, interval) = errors.into_iter().max()?;
    Some(msg!("remark-prices", mean = mean.rounded(), largest = largest, interval = interval))
}

fn own_trades(scenario: &Scenario, result: &AuctionResult, name: &str, ids: &BTreeSet<String>) -> Message {
    let (mut energy, mut value) = ([Energy::ZERO; 2], Money::<Eur>::ZERO);
    let mut trade = |zone: &str, side: Side, interval: u32, power: Power| {
        let traded = power.over_quarters(scenario.minutes.quarters());
        let worth = price_at(result, zone, interval).unwrap_or_default() * traded;
        energy[side as usize] += traded;
        value += side.as_sale(worth);
    };
    for (curve, cleared) in
        scenario.curves.iter().zip(&result.curves).filter(|(curve, _)| ids.contains(curve.id()))
    {
        for interval in scenario.intervals_of(curve) {
            trade(&curve.zone, curve.offer.side, interval, cleared.volume);
        }
    }
    for (block, cleared) in scenario.blocks.iter().zip(&result.blocks) {
        if cleared.status == BlockStatus::Accepted && ids.contains(block.id()) {
            for (volume, interval) in block.volumes().zip(block.start()..) {
                trade(&block.zone, block.offer.side, interval, volume);
            }
        }
    }
    let direction = if value.is_negative() { "pays" } else { "collects" };
    let [bought, sold] = energy;
    msg!(
        "remark-own",
        name = name,
        sold = sold,
        bought = bought,
        direction = direction,
        value = value.abs().rounded()
    )
}
