//! Arithmetic on curves. A curve is either steps, whose quantities add up, or points, which are totals with
//! straight lines between them.

use std::collections::{BTreeMap, BTreeSet};

use crate::{Currency, Power, Price, Side};

/// A price, and a quantity or a total at it.
pub type Pair<C = crate::Ron> = (Price<C>, Power);

/// Returns the total at a price on the straight line through two points.
pub fn total_between<C: Currency>(from: Pair<C>, to: Pair<C>, price: Price<C>) -> Power {
    let gained = (to.1 - from.1).times((price - from.0).value()).divided_by((to.0 - from.0).value());
    from.1 + gained.unwrap_or_default()
}

/// Returns the price at which the straight line through two points reaches a total.
pub fn price_between(from: Pair, to: Pair, total: Power) -> Price {
    let risen = (to.0 - from.0).times((total - from.1).value()).divided_by((to.1 - from.1).value());
    from.0 + risen.unwrap_or_default()
}

/// Returns the volume that a ladder trades at a price. A ladder is one side's running totals, from the first
/// MW to the last.
pub fn traded<C: Currency>(ladder: &[Pair<C>], side: Side, is_sloped: bool, price: Price<C>) -> Power {
    let is_reached = |pair: &Pair<C>| if side == Side::Sell { pair.0 <= price } else { pair.0 >= price };
    let (reached, ahead) = ladder.split_at(ladder.partition_point(is_reached));
    match (reached.last(), ahead.first()) {
        (Some(&from), Some(&to)) if is_sloped => total_between(from, to, price),
        (last, _) => last.map_or(Power::ZERO, |pair| pair.1),
    }
}

/// Returns the position of the step that sets the price when a fixed demand meets a ladder of sales. There is none
/// if the demand is greater than all of them.
pub fn marginal_step(ladder: &[Pair], demand: Power) -> Option<usize> {
    ladder.iter().position(|(_, total)| *total >= demand)
}

/// Returns the total at a price, given points by rising price. The curve is flat beyond its ends.
pub fn total_at(points: &[Pair], price: Price) -> Power {
    let (below, above) = points.split_at(points.partition_point(|point| point.0 < price));
    match (below.last(), above.first()) {
        (Some(&from), Some(&to)) => total_between(from, to, price),
        (one, other) => one.or(other).map_or(Power::ZERO, |point| point.1),
    }
}

/// Adds up curves of points, without rounding.
pub fn sum_of_points(curves: &[&[Pair]]) -> Vec<Pair> {
    let prices: BTreeSet<Price> = curves.iter().flat_map(|curve| curve.iter().map(|point| point.0)).collect();
    prices.into_iter().map(|price| (price, curves.iter().map(|curve| total_at(curve, price)).sum())).collect()
}

/// Sorts steps in their side's merit order, and merges those with the same price.
pub fn sum_of_steps<C: Currency>(steps: impl IntoIterator<Item = Pair<C>>, side: Side) -> Vec<Pair<C>> {
    let mut by_price: BTreeMap<Price<C>, Power> = BTreeMap::new();
    for (price, size) in steps {
        *by_price.entry(price).or_default() += size;
    }
    if side == Side::Sell { by_price.into_iter().collect() } else { by_price.into_iter().rev().collect() }
}

/// Turns steps into their running totals.
pub fn running_totals<C: Currency>(steps: &mut [Pair<C>]) {
    let mut total = Power::ZERO;
    for (_, size) in steps {
        total += *size;
        *size = total;
    }
}

/// Turns running totals back into steps.
pub fn steps_of<C: Currency>(totals: impl IntoIterator<Item = Pair<C>>) -> Vec<Pair<C>> {
    let mut before = Power::ZERO;
    let steps =
        totals.into_iter().map(|(price, total)| (price, total - std::mem::replace(&mut before, total)));
    steps.filter(|(_, size)| size.is_positive()).collect()
}

/// Splits a curve of signed points into its buy part and its sell part. Both include the point where the
/// curve crosses zero.
pub fn by_side(mut points: Vec<Pair>) -> impl Iterator<Item = (Side, Vec<Pair>)> {
    points.sort_by_key(|point| point.0);
    let crossing = points.array_windows().position(|[from, to]| from.1.is_positive() && to.1.is_negative());
    if let Some(at) = crossing {
        let price = price_between(points[at], points[at + 1], Power::ZERO);
        points.insert(at + 1, (Price::new(price.value().round_dp(12)), Power::ZERO));
    }
    Side::ALL.into_iter().filter_map(move |side| {
        let own = |&(price, total): &Pair| (price, side.signed(total).max(Power::ZERO));
        let part: Vec<_> = points.iter().map(own).collect();
        part.iter().any(|point| point.1.is_positive()).then_some((side, part))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pairs(pairs: &[(i32, i32)]) -> Vec<Pair> {
        pairs.iter().map(|&(price, power)| (Price::whole(price), Power::whole(power))).collect()
    }

    #[test]
    fn a_ladder_trades_up_to_its_price() {
        let (sale, purchase) = (pairs(&[(100, 10), (200, 30)]), pairs(&[(200, 10), (100, 30)]));
        let at = |ladder: &[Pair], side, is_sloped| {
            [99, 100, 150, 200, 201].map(|price| traded(ladder, side, is_sloped, Price::whole(price)))
        };
        assert_eq!(at(&sale, Side::Sell, false), [0, 10, 10, 30, 30].map(Power::whole));
        assert_eq!(at(&sale, Side::Sell, true), [0, 10, 20, 30, 30].map(Power::whole));
        assert_eq!(at(&purchase, Side::Buy, true), [30, 30, 20, 10, 0].map(Power::whole));
    }

    #[test]
    fn the_two_sides_of_a_curve_add_up_to_it() {
        let curve = pairs(&[(0, 10), (100, 10), (500, -30)]);
        let [(_, bought), (_, sold)] = &Vec::from_iter(by_side(curve.clone()))[..] else { panic!() };
        assert_eq!(*bought, pairs(&[(0, 10), (100, 10), (200, 0), (500, 0)]));
        for price in [0, 150, 200, 300, 900].map(Price::whole) {
            assert_eq!(total_at(bought, price) - total_at(sold, price), total_at(&curve, price));
        }
    }
}
