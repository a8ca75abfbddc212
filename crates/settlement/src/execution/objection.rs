//! What a confirmation holds that the published prices cannot explain (day-ahead procedure, 6.12.10).

use licita_market::offer::{Block, Shape};
use licita_market::profile::runs;
use licita_market::{Money, Power, Price, Quarters};

use super::families::Families;
use super::{Bid, Confirmed, Execution, Mismatch, curve};

pub struct Review {
    /// Each bid's execution as confirmed, since an objection suspends no obligation (6.12.13).
    pub executions: Vec<Execution>,
    pub objections: Vec<Objection>,
    /// Blocks that the prices would have executed, and the confirmation does not. The rules allow that.
    pub paradoxically_rejected: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Objection {
    pub bid: Option<usize>,
    /// The number of the table's first row about the bid.
    pub row: Option<u32>,
    pub ground: Ground,
}

/// The ground for an objection. Other bids are named by their index.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
pub enum Ground {
    NotOffered { power: Power },
    TooLittle { executed: Power, least: Power },
    TooMuch { executed: Power, most: Power },
    OtherPrice { confirmed: Price, published: Price },
    PartOfBlock,
    AtALoss { loss: Money },
    WithoutParent { parent: usize },
    WithoutPartner { partner: usize },
    WithRival { rival: usize },
}

/// Compares a confirmation's rows with the bids at the published prices.
///
/// A bid without a row was not executed, and several rows for one interval add up.
pub fn review(bids: &[Bid], rows: &[Confirmed]) -> Result<Review, Mismatch> {
    let ids = bids.iter().map(|bid| bid.offer.id.to_lowercase()).collect();
    let (mut own_rows, mut unmatched) = (vec![Vec::new(); bids.len()], Vec::new());
    for row in rows {
        let fitting = row.bids(bids, &ids)?;
        if fitting.is_empty() && !row.power.is_zero() {
            unmatched.push(Objection {
                bid: None,
                row: Some(row.row),
                ground: Ground::NotOffered { power: row.power },
            });
        }
        fitting.into_iter().for_each(|bid| own_rows[bid].push(row));
    }
    let families = Families::new(bids);
    let lists_a_block =
        bids.iter().zip(&own_rows).any(|(bid, rows)| bid.offer.block().is_some() && !rows.is_empty());
    let tells_offers_apart = rows.iter().any(|row| row.offer.is_some() || row.is_block.is_some());
    if !rows.is_empty() && !lists_a_block && !tells_offers_apart && families.possible().contains(&true) {
        return Err(Mismatch::BlocksUnlisted);
    }

    let (mut executions, mut grounds) = (Vec::new(), Vec::new());
    for (index, (bid, rows)) in bids.iter().zip(&own_rows).enumerate() {
        let (slices, ground) = match &bid.offer.shape {
            Shape::Steps { time, .. } | Shape::Points { time, .. } => review_curve(bid, *time, rows),
            Shape::Block(block) => review_block(bid, block, rows),
        };
        let price = rows.iter().find_map(|row| other_price(bid, row));
        grounds.extend(ground.into_iter().chain(price).map(|ground| (index, ground)));
        executions.push(Execution { slices, doubt: None });
    }
    let executed: Vec<bool> =
        executions.iter().map(|done| done.slices.iter().any(|(_, power)| !power.is_zero())).collect();
    grounds.extend(families.faults(&executed));
    grounds.sort_by_key(|&(bid, _)| bid);
    let objection = |(bid, ground): (usize, Ground)| Objection {
        bid: Some(bid),
        row: own_rows[bid].first().map(|row| row.row),
        ground,
    };
    let chosen = families.best_choice();
    Ok(Review {
        executions,
        objections: grounds.into_iter().map(objection).chain(unmatched).collect(),
        paradoxically_rejected: (0..bids.len()).filter(|&bid| chosen[bid] && !executed[bid]).collect(),
    })
}

type SlicesAndGround = (Vec<(Quarters, Power)>, Option<Ground>);

fn review_curve(bid: &Bid, time: Quarters, rows: &[&Confirmed]) -> SlicesAndGround {
    let (executed, curve::Fill { least, assumed, most }) =
        (rows.iter().map(|row| row.power).sum(), curve::fill(bid));
    // A volume on a slope can be rounded either way, so that a zone's volumes add up.
    let is_on_slope = matches!(&bid.offer.shape, Shape::Points { pairs, .. } if pairs.iter().all(|point| point.1 != assumed));
    let tolerance = if is_on_slope { Power::scaled(1, 1) } else { Power::ZERO };
    let too_little = (executed + tolerance < least).then_some(Ground::TooLittle { executed, least });
    let too_much = (executed - tolerance > most).then_some(Ground::TooMuch { executed, most });
    (vec![(time, executed)], too_little.or(too_much))
}

fn review_block(bid: &Bid, block: &Block, rows: &[&Confirmed]) -> SlicesAndGround {
    let by_quarter = |slices: &mut dyn Iterator<Item = (Quarters, Power)>| {
        let mut totals = vec![Power::ZERO; bid.time().end as usize];
        for (time, power) in slices {
            totals.get_mut(time.indices()).into_iter().flatten().for_each(|total| *total += power);
        }
        totals
    };
    let offered = by_quarter(&mut block.slices.iter().copied());
    let confirmed = by_quarter(&mut rows.iter().map(|row| (row.time(bid), row.power)));
    let executed = confirmed.iter().copied().max().unwrap_or_default();
    let ground = if executed.is_zero() {
        None
    } else if !bid.is_priced() {
        Some(Ground::TooMuch { executed, most: Power::ZERO })
    } else {
        (confirmed != offered).then_some(Ground::PartOfBlock)
    };
    let within = confirmed
        .into_iter()
        .enumerate()
        .map(|(quarter, power)| bid.time().indices().contains(&quarter).then_some(power));
    (runs(within), ground)
}

fn other_price(bid: &Bid, row: &Confirmed) -> Option<Ground> {
    let converted = row.price_eur.zip(bid.prices.rate).map(|(eur, rate)| rate.published_in_ron(eur));
    let confirmed = row.price.or(converted).filter(|_| !row.power.is_zero() && bid.is_priced())?;
    let published =
        if row.time(bid) == bid.time() { bid.price() } else { bid.prices.mean_over(row.time(bid)) };
    // A mean may have been taken in EUR, before the conversion.
    let is_one_price = bid.prices.legs(&[(row.time(bid), row.power)]).len() == 1;
    let tolerance = if is_one_price { Price::ZERO } else { bid.prices.blur() };
    ((confirmed - published).abs() > tolerance)
        .then(|| Ground::OtherPrice { confirmed, published: published.rounded() })
}

impl Ground {
    pub const fn name(self) -> &'static str {
        self.into_str()
    }
}
