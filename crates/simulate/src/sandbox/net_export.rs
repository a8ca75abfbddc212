//! The net export that OPCOM's published order book implies at the published prices.
//!
//! The book holds the whole zone's orders, BRM's too, while the volumes in OPCOM's price table are its own alone.

use licita_market::{Decimal, Eur, Power, Price, Side};
use licita_protocol::auction::BlockStatus;
use licita_scenario::scenario::{Order, OrderCurrency, Scenario};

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
        let offer = scenario.offer_in_eur(curve);
        let ends = [price - HALF_A_CENT, price + HALF_A_CENT].map(|end| offer.traded_at(end));
        intervals()
            .for_each(|interval| add(interval, offer.side, (ends[0] + ends[1]).times(Decimal::new(5, 1))));
    }
    for block in scenario.blocks.iter().filter(|block| was_accepted(scenario, block, prices)) {
        volumes(block).for_each(|(interval, volume)| add(interval, block.offer.side, volume));
    }
    exports.into_iter().map(Power::rounded).collect()
}

fn published_curves(scenario: &Scenario) -> impl Iterator<Item = &Order> {
    let published = &scenario.annotations.published_curves;
    scenario.curves.iter().filter(|curve| curve.offer.is_sloped() && published.contains(curve.id()))
}

/// Whether the exchange recorded a block as accepted. If the book has no decisions at all, the prices decide.
fn was_accepted(scenario: &Scenario, block: &Order, prices: &[Price<Eur>]) -> bool {
    let annotations = &scenario.annotations;
    if !annotations.recorded.is_empty() {
        return annotations.recorded.get(block.id()) == Some(&BlockStatus::Accepted);
    }
    let (side, price) = (block.offer.side, mean(prices, volumes(block)).stated());
    let is_in_the_money = block.offer.prices().all(|limit| side.as_sale(limit) <= side.as_sale(price));
    is_in_the_money && block.currency == OrderCurrency::Eur && !annotations.is_own(block.id())
}

fn volumes(block: &Order) -> impl Iterator<Item = (u32, Power)> {
    (block.start()..u32::MAX).zip(block.volumes())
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
