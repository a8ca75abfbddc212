//! Settles what a table's quantities mean: steps or totals, and at BRM the side that their sign gives.

use licita_findings::{Rule, Severity, msg};
use licita_market::draft::{Field, OfferDraft, Quantities, ShapeDraft, Topic};
use licita_market::limits::{Limit, Limits};
use licita_market::{Power, Side};

use super::facts::{firmest, stated};
use super::section::Section;
use crate::table::log::Log;
use crate::table::plan::{OrderKind, Role};

pub fn finish(offers: &mut Vec<OfferDraft>, section: &Section, is_signed: bool, log: &mut Log) {
    let are_totals = are_totals(offers, section, log);
    let is_grid = section.table.is_grid() || section.table.has_interval_columns();
    for offer in offers.iter_mut() {
        if let ShapeDraft::Steps { interval, pairs } = &mut offer.shape {
            if are_totals {
                offer.shape = ShapeDraft::Points { interval: *interval, pairs: std::mem::take(pairs) };
            } else if is_grid {
                // A grid's prices serve both sides, and every interval.
                pairs.retain(|pair| pair.quantity.value != Some(Power::ZERO));
                let buys = offer.side.value == Some(Side::Buy);
                pairs.sort_by_key(|pair| pair.price.value.map(|price| if buys { -price } else { price }));
            }
        }
        if is_signed {
            take_sign(offer, log);
        }
    }
    offers.retain(|offer| !is_grid || offer.block().is_some() || !offer.pairs().is_empty());
}

/// Whether the quantities are totals. For BRM a table may hold steps or BRM's own kind of curve, which always
/// runs from the price floor to the cap.
fn are_totals(offers: &[OfferDraft], section: &Section, log: &mut Log) -> bool {
    let steps: Vec<&OfferDraft> =
        offers.iter().filter(|offer| matches!(offer.shape, ShapeDraft::Steps { .. })).collect();
    let Some(place) = steps.first().and_then(|offer| Some(offer.pairs().first()?.quantity.place)) else {
        return false;
    };
    if let Some(given) = log.given.quantities {
        log.answered.insert(Topic::Quantities);
        return given == Quantities::Totals;
    }
    let limits = Limits::on(log.market, None, &[]);
    let Some((floor, cap)) =
        log.description().highest_floor(&limits).zip(limits.quantity(Limit::PriceCapRon))
    else {
        return false;
    };
    if firmest(stated!(section, Kind)).value == Some(OrderKind::Step) || section.column(Role::Type).is_some()
    {
        return false;
    }
    let has_ends = |offer: &&OfferDraft| {
        offer.prices_in_ron().any(|(price, _)| price <= floor)
            && offer.prices_in_ron().any(|(price, _)| price >= cap)
    };
    let are_totals =
        !stated!(section, Portfolio).is_empty() && section.table.is_grid() || steps.iter().any(has_ends);
    let reading = if are_totals { Quantities::Totals } else { Quantities::Steps };
    let message = msg!("table-quantities", reading = reading.name());
    log.report(Rule::InvalidValue, Severity::Note, place, message, msg!("table-quantities-hint"));
    are_totals
}

/// Gives an offer the side that its signs show, or checks them against its stated side, and removes the
/// signs. Signed points with no side stay as they are.
fn take_sign(offer: &mut OfferDraft, log: &mut Log) {
    let first = |has_sign: fn(Power) -> bool| {
        offer.quantities().find(|(quantity, _)| has_sign(*quantity)).map(|(_, place)| place)
    };
    let (positive, negative) = (first(Power::is_positive), first(Power::is_negative));
    let is_points = matches!(offer.shape, ShapeDraft::Points { .. });
    match (offer.side.value, positive, negative) {
        (None, ..) if is_points => return,
        (None, Some(place), None) => offer.side = Field::new(Side::Buy, place),
        (None, None, Some(place)) => offer.side = Field::new(Side::Sell, place),
        (Some(Side::Sell), None, _) | (_, _, None) => {}
        (None, ..) if offer.block().is_some() => return,
        (.., Some(place)) => return log.invalid(place, msg!("table-sign"), msg!("table-sign-hint")),
    }
    if let ShapeDraft::Steps { pairs, .. } | ShapeDraft::Points { pairs, .. } = &mut offer.shape {
        pairs.iter_mut().for_each(|pair| pair.quantity.value = pair.quantity.value.map(Power::abs));
    }
}
