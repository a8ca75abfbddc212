//! Files at two resolutions, or on two exchanges, do not replace each other, and nor do two of BRM's block lists:
//! both can trade.

use std::collections::{BTreeMap, BTreeSet};

use licita_findings::{Finding, Rule, Severity, msg};
use licita_market::description::Replacement;
use licita_market::offer::Offer;
use licita_market::profile::{runs, total_power};
use licita_market::{Decimal, Power, Quarters, Resolution, Side};

use super::prelude::*;
use crate::Item;

pub const RULE: Definition = Definition {
    rule: Rule::DoubleOffer,
    severities: &[Severity::Warning, Severity::Note],
    applies: Description::is_auction,
    scope: Scope::AllOffers,
    depends_on: DependsOn::Offer,
    clauses: &[],
    example: "50 MW sold by the hour and 50 MW by the quarter-hour",
    stages: &[Stage::AtGate(check), Stage::Settlement(may_count_twice)],
};

fn check(file: &Subject, log: &mut Log) {
    if file.market.replacement == Replacement::ByInterval {
        check_blocks(file, log);
    }
    let own_offers: Vec<&Offer> = file.unreplaced_offers().collect();
    let earlier = file.earlier().filter(|other| file.shares_gate_with(other));
    let earlier = earlier.map(|other| (other, file.left_of(other).flat_map(|item| &item.sound).collect()));
    let own_kinds = kinds(&own_offers);
    // A table, or an export of BRM's, can hold two resolutions by itself.
    for (other, their_offers) in earlier.chain([(&**file, own_offers.clone())]) {
        let is_itself = std::ptr::eq(other, &**file);
        for &(side, own_resolution) in &own_kinds {
            let is_apart = |&(its_side, resolution): &(Side, Resolution)| {
                its_side == side
                    && (resolution > own_resolution
                        || resolution < own_resolution && !is_itself
                        || other.market != file.market)
            };
            for (_, resolution) in kinds(&their_offers).into_iter().filter(is_apart) {
                let own = power(&own_offers, side, own_resolution, file.session.end);
                let theirs = power(&their_offers, side, resolution, file.session.end);
                let both = || {
                    own.iter().zip(&theirs).map(|(&own, &theirs)| {
                        (own.is_positive() && theirs.is_positive()).then_some((own, theirs))
                    })
                };
                let Some(&(time, (own_then, theirs_then))) = runs(both()).first() else { continue };
                let (shared, alike) = (
                    both().flatten().count(),
                    both().flatten().filter(|&(own, theirs)| is_alike(own, theirs)).count(),
                );
                // A base load by the hour and its shape by the quarter-hour are common, and differ in size.
                let severity = if alike * 2 >= shared { Severity::Warning } else { Severity::Note };
                let message = msg!(
                    "double-offer",
                    name = other.name,
                    market = other.market,
                    minutes = resolution,
                    side = side,
                    theirs = theirs_then,
                    own = own_then,
                    total = own_then + theirs_then,
                );
                log.report(
                    severity,
                    file.largest_at(side, time),
                    message,
                    msg!("double-offer-hint", shared = shared),
                )
                .during(time);
            }
        }
    }
}

/// Reports that a later list of blocks adds to the earlier ones. This is a note, or a warning where a block
/// has an earlier one's name, or its side and intervals, since it is then most likely meant as a correction.
fn check_blocks(file: &Subject, log: &mut Log) {
    let Some(first) = file.blocks().next() else { return };
    let (mut by_name, mut by_delivery) = (BTreeMap::new(), BTreeMap::new());
    for item in file.blocks() {
        if let Some(name) = &item.draft.id.value {
            by_name.entry(name).or_insert(item);
        }
        if let Some(delivery) = delivery(item) {
            by_delivery.entry(delivery).or_insert(item);
        }
    }
    for earlier in file.earlier().filter(|other| file.shares_auction_with(other)) {
        let mut repeated = earlier.blocks().filter_map(|old| {
            let of_same_name = old.draft.id.value.as_ref().and_then(|name| by_name.get(name));
            Some((old, *of_same_name.or_else(|| by_delivery.get(&delivery(old)?))?))
        });
        if let Some((old, new)) = repeated.next() {
            let (name, more) = (earlier.name, repeated.count());
            let message =
                msg!("double-block", block = new.id(), earlier = old.id(), name = name, more = more);
            log.warning(new.draft.anchor(), message, msg!("double-block-hint")).during(new.time);
        } else if earlier.blocks().next().is_some() {
            log.note(
                first.draft.anchor(),
                msg!("blocks-add-up", name = earlier.name),
                msg!("double-block-hint"),
            );
        }
    }
}

/// Leaves out the note on two resolutions of different sizes, which are common and meant.
fn may_count_twice(finding: &Finding) -> bool {
    finding.severity == Severity::Warning || finding.message.key == "blocks-add-up"
}

/// Returns a block's side, and the time from its first interval to its last.
fn delivery(item: &Item) -> Option<(Side, Quarters)> {
    Some((item.sound.first()?.side, item.time?))
}

fn kinds(offers: &[&Offer]) -> BTreeSet<(Side, Resolution)> {
    offers.iter().map(|offer| (offer.side, offer.resolution)).collect()
}

fn power(offers: &[&Offer], side: Side, resolution: Resolution, end: u32) -> Vec<Power> {
    total_power(offers.iter().copied().filter(|offer| offer.resolution == resolution), side, end)
}

/// Whether two volumes are within a fifth of each other, as an hour's mean and its quarter-hours tend to be.
fn is_alike(one: Power, other: Power) -> bool {
    (one - other).abs().times(Decimal::from(5)) <= one.max(other)
}
