//! Gives offers the shapes that their market takes.

use std::collections::BTreeSet;

use licita_findings::{Message, msg};
use licita_market::curve::{Pair, total_at};
use licita_market::description::{Blocks, Curves, Description};
use licita_market::limits::Limit;
use licita_market::offer::{Block, Offer};
use licita_market::offer_set::{OfferSet, Slot};
use licita_market::participant::Participant;
use licita_market::{Context, Decimal, Price, Side};
use licita_validate::Scale;

use super::slopes::{self, TICK};
use crate::rate::required_rate;

type Curve = (Slot, Vec<Pair>);

pub fn for_market(set: &mut OfferSet, context: &Context, notes: &mut Vec<Message>) -> Result<(), Message> {
    let described = Description::of(set.market);
    let limits = described.limits(Some(set.day), &context.overrides);
    let rate = context.rate_for(set.market, set.day);
    let scale = Scale::new(&limits, rate).map(|scale| (scale.floor(), scale.cap())).unwrap_or_default();
    if described.blocks == Blocks::Flat {
        set.blocks().try_for_each(|(offer, block)| require_flat(offer, block, set))?;
    }
    let takes_steps = described.curves == Curves::Steps;
    let (own, foreign): (Vec<Curve>, Vec<Curve>) =
        set.take_curves().into_iter().partition(|((_, side, _), _)| side.is_some() == takes_steps);
    set.add_curves(own);
    if foreign.is_empty() {
        return Ok(());
    }
    if !takes_steps {
        add_as_points(&foreign, set, scale, notes);
        return Ok(());
    }
    if foreign.iter().any(|(_, points)| takes_any_price(points)) {
        required_rate(context, set.market, set.day)?;
        notes.push(msg!("convert-ends", floor = scale.0, cap = scale.1));
    }
    // Without the rate the scale is not known, and the check of what is written says so.
    let scale = if rate.is_some() { scale } else { (Price::new(Decimal::MIN), Price::new(Decimal::MAX)) };
    add_as_steps(&foreign, set, scale, limits.count(Limit::Pairs).unwrap_or(0), notes);
    Ok(())
}

fn takes_any_price(points: &[Pair]) -> bool {
    points.first().is_some_and(|point| point.1.is_negative())
        || points.last().is_some_and(|point| point.1.is_positive())
}

fn add_as_steps(
    curves: &[Curve],
    set: &mut OfferSet,
    (floor, cap): (Price, Price),
    most_steps: usize,
    notes: &mut Vec<Message>,
) {
    let (mut stepped, mut sloped) = (Vec::new(), 0_u32);
    for ((resolution, _, time), points) in curves {
        for side in Side::ALL {
            let (steps, is_cut) = slopes::to_steps(points, side, (floor, cap), most_steps);
            stepped.push(((*resolution, Some(side), *time), steps));
            sloped += u32::from(is_cut);
        }
    }
    set.add_curves(stepped);
    notes.push(msg!("convert-to-steps", sloped = sloped));
    let is_beyond = |(_, points): &Curve| {
        points.last().is_some_and(|last| last.1.is_negative() && last.1 < total_at(points, cap + TICK))
            || points
                .first()
                .is_some_and(|first| first.1.is_positive() && first.1 > total_at(points, floor - TICK))
    };
    if curves.iter().any(is_beyond) {
        notes.push(msg!("convert-beyond", floor = floor, cap = cap));
    }
}

fn add_as_points(
    curves: &[Curve],
    set: &mut OfferSet,
    (floor, cap): (Price, Price),
    notes: &mut Vec<Message>,
) {
    notes.push(msg!("convert-to-points"));
    if curves.iter().flat_map(|(_, steps)| steps).any(|step| step.0 < floor || step.0 > cap) {
        notes.push(msg!("convert-beyond", floor = floor, cap = cap));
    }
    let apart = set.offers.len() + curves.len();
    set.add_curves(curves.iter().filter_map(|((resolution, side, time), steps)| {
        Some(((*resolution, None, *time), slopes::to_points(steps, (*side)?, (floor, cap))))
    }));
    super::retime::round_points(set);
    if set.offers.len() < apart {
        notes.push(msg!("convert-netted"));
    }
}

fn require_flat(offer: &Offer, block: &Block, set: &OfferSet) -> Result<(), Message> {
    let is_parent_apart =
        |other: &Offer| block.parent.as_ref() == Some(&other.id) && other.side != offer.side;
    let causes = [
        ("spread", block.spread.is_some()),
        ("group", block.group.is_some()),
        ("partial", set.terms_of(offer).ratio.is_some_and(|ratio| ratio < Decimal::ONE)),
        ("shaped", block.slices.len() > 1),
        ("sides", set.blocks().any(|(other, _)| is_parent_apart(other))),
    ];
    match causes.into_iter().find(|(_, holds)| *holds) {
        Some((cause, _)) => Err(msg!("convert-block", block = &offer.id, cause = cause)),
        None => Ok(()),
    }
}

/// Names each block's period, as OPCOM's XML requires. It uses the participant's own name for those
/// intervals, or else makes one up.
pub fn name_periods(set: &mut OfferSet, participant: Option<&Participant>, notes: &mut Vec<Message>) {
    let (mut made_up, mut seen) = (Vec::new(), BTreeSet::new());
    for offer in &set.offers {
        let Some(&(time, size)) = offer.block().and_then(|block| block.slices.first()) else { continue };
        let terms = set.terms.entry(offer.id.clone()).or_default();
        if terms.period.is_some() {
            continue;
        }
        let (from, to) = time.intervals(offer.resolution);
        let mut periods = participant.iter().flat_map(|participant| &participant.block_periods);
        let own = periods
            .find(|(_, period)| (period.minutes, period.from, period.to) == (offer.resolution, from, to));
        let name = own.map_or_else(|| format!("Bloc_{from:02}_{to:02}"), |(name, _)| name.clone());
        if own.is_none() && seen.insert(name.clone()) {
            made_up.push(name.clone());
        }
        terms.period = Some((name, size));
    }
    if !made_up.is_empty() {
        notes.push(msg!("convert-periods", names = made_up));
    }
}
