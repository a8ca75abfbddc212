//! Files at two resolutions, or on two exchanges, do not replace each other: both can trade.

use std::collections::BTreeSet;

use licita_findings::{Rule, Severity, msg};
use licita_market::profile::{runs, total_power};
use licita_market::{Decimal, Power, Resolution, Side};

use super::{Basis, Definition};
use crate::Upload;
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::DoubleOffer,
    day_ahead: Basis::Practice,
    intraday: Basis::Practice,
    brm: Basis::Practice,
    example: "50 MW sold by the hour and 50 MW by the quarter-hour",
    check,
};

fn check(file: &Subject, log: &mut Log) {
    // A table, or an export of BRM's, can hold two resolutions by itself.
    for other in file.earlier_at_gate().chain([&**file]) {
        let is_itself = std::ptr::eq(other, &**file);
        for (side, own_resolution) in kinds(file) {
            let is_apart = |&(its_side, resolution): &(Side, Resolution)| {
                its_side == side
                    && (resolution > own_resolution
                        || resolution < own_resolution && !is_itself
                        || other.market() != file.market())
            };
            for (_, resolution) in kinds(other).into_iter().filter(is_apart) {
                let (own, theirs) = (power(file, side, own_resolution), power(other, side, resolution));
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
                    market = other.market(),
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

fn kinds(upload: &Upload) -> BTreeSet<(Side, Resolution)> {
    upload.live_offers().map(|offer| (offer.side, offer.resolution)).collect()
}

fn power(upload: &Upload, side: Side, resolution: Resolution) -> Vec<Power> {
    total_power(upload.live_offers().filter(|offer| offer.resolution == resolution), side, upload.session.end)
}

/// Within a fifth: an hour's mean differs that much from its quarters.
fn is_alike(one: Power, other: Power) -> bool {
    (one - other).abs().times(Decimal::from(5)) <= one.max(other)
}
