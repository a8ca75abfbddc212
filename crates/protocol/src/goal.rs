//! Holds a lesson's goal against a clearing.

pub use licita_scenario::goal::Goal;

use crate::auction::AuctionResult;

pub fn is_reached(goal: &Goal, result: &AuctionResult) -> bool {
    let block = |id: &str| result.blocks.iter().find(|block| block.id == id);
    let traded = |id: &str| Some(result.curves.iter().find(|curve| curve.id == id)?.volume);
    let has_prices = |(name, range)| {
        let zone = result.zones.iter().find(|zone| &zone.zone == name);
        zone.is_some_and(|zone| {
            zone.intervals.iter().all(|at| is_within(at.price.map(|quote| quote.eur), range))
        })
    };
    goal.blocks.iter().all(|(id, status)| block(id).is_some_and(|block| block.status == *status))
        && goal.energies.iter().all(|(id, range)| is_within(block(id).map(|block| block.energy), range))
        && goal.curves.iter().all(|(id, range)| is_within(traded(id), range))
        && goal.prices.iter().all(has_prices)
        && goal.congestion_rent.is_none_or(|range| is_within(Some(result.split.congestion_rent), &range))
}

fn is_within<T: Ord>(figure: Option<T>, (least, most): &(T, T)) -> bool {
    figure.is_some_and(|figure| *least <= figure && figure <= *most)
}
