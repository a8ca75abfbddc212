//! Converts between OPCOM's steps and BRM's slopes.
//!
//! A change of shape never makes an offer trade at a price that its owner did not accept.

use std::collections::BTreeMap;

use licita_market::curve::{self, Pair};
use licita_market::{Power, Price, Side};
use rust_decimal::RoundingStrategy::ToPositiveInfinity;

pub const TICK: Price = Price::scaled(1, 2);
/// The most steps that one slope is cut into. More would only make the file harder to read.
const MOST_STEPS_A_SLOPE: usize = 8;

/// Returns the near end of the scale, where an offer takes any price, and the far end, both as sell prices.
fn ends((floor, cap): (Price, Price), side: Side) -> (Price, Price) {
    if side == Side::Sell { (floor, cap) } else { (-cap, -floor) }
}

/// Converts steps to points. Each step becomes a slope one tick wide, from its price to the better side. A
/// step at or beyond the near end of the scale takes any price. One beyond the far end could never trade.
pub fn to_points(steps: &[Pair], side: Side, scale: (Price, Price)) -> Vec<Pair> {
    let (near, far) = ends(scale, side);
    let starts: Vec<_> =
        steps.iter().map(|&(price, size)| (side.as_sale(price), size)).filter(|step| step.0 <= far).collect();
    let full_from = |start: Price| if start <= near { near } else { (start + TICK).min(far) };
    let corners = starts.iter().flat_map(|step| [full_from(step.0), (full_from(step.0) - TICK).max(near)]);
    let total =
        |price: Price| starts.iter().filter(|step| full_from(step.0) <= price).map(|step| step.1).sum();
    let points = corners.chain([near, far]).map(|price| (side.as_sale(price), side.signed(total(price))));
    points.collect::<BTreeMap<_, _>>().into_iter().collect()
}

/// Converts one side of a curve of points to at most `most` steps, if its corners allow, and tells whether a
/// slope had to be cut up. Each step is priced where the slope reaches the step's whole quantity.
pub fn to_steps(points: &[Pair], side: Side, scale: (Price, Price), most: usize) -> (Vec<Pair>, bool) {
    let mut ladder: Vec<Pair> =
        points.iter().map(|&(price, total)| (side.as_sale(price), side.signed(total))).collect();
    ladder.sort();
    let rises: Vec<_> = ladder.array_windows().filter(|[from, to]| to.1 > from.1.max(Power::ZERO)).collect();
    let slopes = rises.iter().filter(|[from, to]| to.0 - from.0 > TICK).count();
    let parts = (most.saturating_sub(rises.len() - slopes + 1) / slopes.max(1)).clamp(1, MOST_STEPS_A_SLOPE);
    let (near, far) = ends(scale, side);
    let mut totals = Vec::from_iter(ladder.first().map(|first| (near, first.1.max(Power::ZERO))));
    for [from, to] in rises {
        if to.0 - from.0 <= TICK {
            totals.push((from.0, to.1));
            continue;
        }
        let base = from.1.max(Power::ZERO);
        for part in 1..=parts {
            let total = (base
                + (to.1 - base).times(part.into()).divided_by(parts.into()).unwrap_or_default())
            .rounded();
            let price = curve::price_between(*from, *to, total).value();
            totals.push((Price::new(price.round_dp_with_strategy(2, ToPositiveInfinity)), total));
        }
    }
    let steps = curve::steps_of(totals)
        .into_iter()
        .filter(|step| step.0 <= far)
        .map(|(price, size)| (side.as_sale(price.max(near)), size));
    (curve::sum_of_steps(steps, side), slopes > 0)
}
