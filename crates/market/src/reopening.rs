//! What a second auction lets a participant change: only the intervals that reached a threshold, and only so
//! as to bring the price back (day-ahead procedure 6.7.7 and 6.7.8).

use serde::{Deserialize, Serialize};

use crate::offer::Offer;
use crate::{Currency, Power, Price, Quarters, Side, curve};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Threshold {
    Low,
    High,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Forbidden {
    /// The change affects an interval that reached no threshold.
    NotReopened,
    /// At some price, the change pushes the auction's price further past this threshold.
    WrongWay(Threshold),
}

/// Checks that a change to one offer is allowed. `None` stands for no offer, and `reopened` lists the
/// intervals that reached a threshold.
pub fn judge<C: Currency>(
    before: Option<&Offer<C>>,
    after: Option<&Offer<C>>,
    reopened: &[(Quarters, Threshold)],
) -> Result<(), Forbidden> {
    let versions = || before.into_iter().chain(after);
    let mut prices: Vec<Price<C>> = versions()
        .flat_map(|offer| offer.ladder().into_iter().map(|pair| pair.0).chain(offer.first_price()))
        .collect();
    prices.sort();
    // Both versions are straight between these prices, so it is enough to test at each and just beside it.
    let probes: Vec<Price<C>> =
        prices.iter().flat_map(|&price| [price - epsilon(), price, price + epsilon()]).collect();
    let quarters: Vec<u32> = versions()
        .flat_map(Offer::power)
        .filter(|(_, power)| power.is_positive())
        .flat_map(|(time, _)| time.start..time.end)
        .collect();
    let growth = |quarter, price| net_supply(after, quarter, price) - net_supply(before, quarter, price);
    let is_changed =
        quarters.iter().any(|&quarter| probes.iter().any(|&price| !growth(quarter, price).is_zero()));
    if !is_changed && before.and_then(Offer::parent) == after.and_then(Offer::parent) {
        return Ok(());
    }
    for &quarter in &quarters {
        let (_, threshold) = *reopened
            .iter()
            .find(|(time, _)| (time.start..time.end).contains(&quarter))
            .ok_or(Forbidden::NotReopened)?;
        let is_wrong_way = if threshold == Threshold::High { Power::is_negative } else { Power::is_positive };
        if probes.iter().any(|&price| is_wrong_way(growth(quarter, price))) {
            return Err(Forbidden::WrongWay(threshold));
        }
    }
    Ok(())
}

/// Returns the threshold on whose wrong side a change adds or withdraws quantity (6.7.7.2). It is meant for
/// changes that [`judge`] allows.
///
/// Prices may move anywhere, but quantity may change only where it trades at the threshold's price: below it
/// for a sale, and above it for a purchase. The clause covers only step offers, so a block passes.
pub fn missed_threshold<C: Currency>(
    before: Option<&Offer<C>>,
    after: Option<&Offer<C>>,
    reopened: &[(Quarters, Threshold)],
    price_of: impl Fn(Threshold) -> Price<C>,
) -> Option<Threshold> {
    let offer = after.or(before).filter(|offer| offer.block().is_none())?;
    let (time, _) = *offer.power().first()?;
    let (_, threshold) = *reopened.iter().find(|(own, _)| own.overlaps(time))?;
    let inside = price_of(threshold) + if offer.side == Side::Sell { -epsilon() } else { epsilon() };
    let total =
        |offer: Option<&Offer<C>>| offer.and_then(|offer| Some(offer.power().first()?.1)).unwrap_or_default();
    let changed_inside = net_supply(after, time.start, inside) - net_supply(before, time.start, inside);
    ((total(after) - total(before)).abs() > changed_inside.abs()).then_some(threshold)
}

/// Returns a price difference far smaller than that between any two prices of an offer.
fn epsilon<C: Currency>() -> Price<C> {
    Price::scaled(1, 9)
}

/// Returns what an offer sells, less what it buys, in a quarter-hour at a price.
fn net_supply<C: Currency>(offer: Option<&Offer<C>>, quarter: u32, price: Price<C>) -> Power {
    let Some(offer) = offer else { return Power::ZERO };
    let Some((_, most)) =
        offer.power().into_iter().find(|(time, _)| (time.start..time.end).contains(&quarter))
    else {
        return Power::ZERO;
    };
    let volume = match offer.block() {
        Some(block) => curve::traded(&[(block.price, most)], offer.side, false, price),
        None => offer.traded_at(price),
    };
    // The volume is rounded, so that adding a point on a straight line does not count as a change.
    let volume = Power::new(volume.value().round_dp(6));
    offer.side.as_sale(volume)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Resolution;
    use crate::offer::{Block, Shape};

    fn steps(side: Side, hour: u32, pairs: &[(i32, i32)]) -> Offer {
        let pairs = pairs.iter().map(|&(price, power)| (Price::whole(price), Power::whole(power))).collect();
        Offer {
            id: String::new(),
            side,
            resolution: Resolution::Hour,
            shape: Shape::Steps { time: Resolution::Hour.span(hour, hour), pairs },
        }
    }

    fn judged(before: Option<&Offer>, after: Option<&Offer>) -> Result<(), Forbidden> {
        judge(
            before,
            after,
            &[
                (Resolution::Hour.span(19, 20), Threshold::High),
                (Resolution::Hour.span(13, 13), Threshold::Low),
            ],
        )
    }

    #[test]
    fn a_high_price_may_only_be_brought_down() {
        let sell = steps(Side::Sell, 19, &[(500, 10)]);
        assert_eq!(judged(Some(&sell), Some(&steps(Side::Sell, 19, &[(400, 10), (900, 5)]))), Ok(()));
        assert_eq!(judged(None, Some(&sell)), Ok(()));
        assert_eq!(judged(Some(&steps(Side::Buy, 19, &[(9000, 10)])), None), Ok(()));
        for worse in
            [Some(&steps(Side::Sell, 19, &[(501, 20)])), Some(&steps(Side::Sell, 19, &[(400, 9)])), None]
        {
            assert_eq!(judged(Some(&sell), worse), Err(Forbidden::WrongWay(Threshold::High)));
        }
    }

    #[test]
    fn a_low_price_may_only_be_brought_up() {
        assert_eq!(judged(None, Some(&steps(Side::Buy, 13, &[(0, 10)]))), Ok(()));
        assert_eq!(
            judged(None, Some(&steps(Side::Sell, 13, &[(0, 10)]))),
            Err(Forbidden::WrongWay(Threshold::Low))
        );
    }

    #[test]
    fn quantity_changes_only_where_it_trades_at_the_threshold() {
        let reopened = [
            (Resolution::Hour.span(19, 19), Threshold::High),
            (Resolution::Hour.span(13, 13), Threshold::Low),
        ];
        let price_of = |threshold| Price::whole(if threshold == Threshold::High { 1000 } else { -100 });
        type Pairs = &'static [(i32, i32)];
        let cases: [(Side, u32, Pairs, Pairs, bool); 12] = [
            (Side::Sell, 19, &[(500, 10)], &[(500, 10), (999, 5)], true),
            (Side::Sell, 19, &[(500, 10)], &[(500, 10), (1000, 5)], false),
            (Side::Sell, 19, &[(500, 10)], &[(500, 11), (2000, 5)], false),
            (Side::Sell, 19, &[(3000, 10)], &[(2000, 10)], true),
            (Side::Buy, 19, &[(1001, 10)], &[], true),
            (Side::Buy, 19, &[(1000, 10)], &[(1000, 4)], false),
            (Side::Buy, 19, &[(900, 10)], &[(800, 10)], true),
            (Side::Buy, 13, &[], &[(-99, 10)], true),
            (Side::Buy, 13, &[], &[(-100, 10)], false),
            (Side::Sell, 13, &[(-101, 10)], &[(-101, 4)], true),
            (Side::Sell, 13, &[(0, 10)], &[], false),
            (Side::Sell, 13, &[(0, 10)], &[(50, 10)], true),
        ];
        for (side, hour, before, after, is_allowed) in cases {
            let [old, new] =
                [before, after].map(|pairs| (!pairs.is_empty()).then(|| steps(side, hour, pairs)));
            assert_eq!(judge(old.as_ref(), new.as_ref(), &reopened), Ok(()));
            let missed = missed_threshold(old.as_ref(), new.as_ref(), &reopened, price_of);
            assert_eq!(missed.is_none(), is_allowed, "{side:?} {before:?} to {after:?}");
        }
    }

    #[test]
    fn other_intervals_stay_as_they_were() {
        let early = steps(Side::Sell, 18, &[(500, 10)]);
        assert_eq!(judged(Some(&early), Some(&steps(Side::Sell, 18, &[(500, 4), (500, 6)]))), Ok(()));
        assert_eq!(judged(None, Some(&early)), Err(Forbidden::NotReopened));
        let block = |first| {
            let slices = vec![(Resolution::Hour.span(first, 20), Power::whole(5))];
            Offer {
                shape: Shape::Block(Block {
                    price: Price::whole(1),
                    slices,
                    parent: None,
                    group: None,
                    spread: None,
                }),
                ..early.clone()
            }
        };
        assert_eq!(judged(None, Some(&block(19))), Ok(()));
        assert_eq!(judged(None, Some(&block(18))), Err(Forbidden::NotReopened));
    }
}
