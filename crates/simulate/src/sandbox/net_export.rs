//! The net export that OPCOM's published order book implies at the published prices.
//!
//! The book holds the whole zone's orders, BRM's too, while the volumes in OPCOM's price table are its own alone.

use licita_market::curve::traded;
use licita_market::{Decimal, Eur, Power, Price, Side};
use licita_protocol::auction::BlockStatus;
use licita_scenario::scenario::{BlockOrder, CurveOrder, OrderCurrency, Scenario, Shape};

/// How far the price that cleared the auction can lie from the published one.
const HALF_A_CENT: Price<Eur> = Price::scaled(5, 3);

/// Whether the scenario was made from the published order book.
pub fn is_whole_zone(scenario: &Scenario) -> bool {
    published_curves(scenario).next().is_some()
}

/// Returns the book's sales less its purchases in each interval at `prices`, without the user's own offers.
pub fn implied(scenario: &Scenario, prices: &[Price<Eur>]) -> Vec<Power> {
    let mut exports = vec![Power::ZERO; prices.len()];
    let mut add = |interval: u32, side: Side, power: Power| {
        if let Some(export) = exports.get_mut((interval as usize).wrapping_sub(1)) {
            *export += -side.signed(power);
        }
    };
    for curve in published_curves(scenario) {
        let intervals = || scenario.intervals_of(curve);
        let price = mean(prices, intervals().map(|interval| (interval, Power::whole(1))));
        // A step within the price's rounding may have been executed in any part. Counting half of it makes
        // that step set the price.
        let in_eur = |&(limit, total): &(Decimal, Power)| (scenario.in_eur(limit, curve.currency), total);
        let mut ladder: Vec<_> = curve.pairs.iter().map(in_eur).collect();
        if curve.side == Side::Buy {
            ladder.reverse();
        }
        let ends =
            [price - HALF_A_CENT, price + HALF_A_CENT].map(|end| traded(&ladder, curve.side, true, end));
        intervals()
            .for_each(|interval| add(interval, curve.side, (ends[0] + ends[1]).times(Decimal::new(5, 1))));
    }
    for block in scenario.blocks.iter().filter(|block| was_accepted(scenario, block, prices)) {
        volumes(block).for_each(|(interval, volume)| add(interval, block.side, volume));
    }
    exports.into_iter().map(Power::rounded).collect()
}

fn published_curves(scenario: &Scenario) -> impl Iterator<Item = &CurveOrder> {
    let published = &scenario.annotations.published_curves;
    scenario.curves.iter().filter(|curve| curve.shape == Shape::Points && published.contains(&curve.id))
}

/// Whether the exchange recorded a block as accepted. If the book has no decisions at all, the prices decide.
fn was_accepted(scenario: &Scenario, block: &BlockOrder, prices: &[Price<Eur>]) -> bool {
    let annotations = &scenario.annotations;
    if !annotations.recorded.is_empty() {
        return annotations.recorded.get(&block.id) == Some(&BlockStatus::Accepted);
    }
    let price = mean(prices, volumes(block)).value();
    let is_in_the_money = if block.side == Side::Sell { price >= block.price } else { price <= block.price };
    is_in_the_money && block.currency == OrderCurrency::Eur && !annotations.is_own(&block.id)
}

fn volumes(block: &BlockOrder) -> impl Iterator<Item = (u32, Power)> {
    (block.start..u32::MAX).zip(block.volumes.iter().copied())
}

fn mean(prices: &[Price<Eur>], weights: impl Iterator<Item = (u32, Power)>) -> Price<Eur> {
    let (mut sum, mut total) = (Price::ZERO, Power::ZERO);
    for (interval, weight) in weights {
        if let Some(price) = prices.get((interval as usize).wrapping_sub(1)) {
            sum += price.times(weight.value());
            total += weight;
        }
    }
    sum.divided_by(total.value()).unwrap_or_default()
}
