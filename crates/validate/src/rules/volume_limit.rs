//! Steps and blocks of an interval count together, each resolution apart.

use std::collections::BTreeSet;

use licita_findings::{Rule, msg};
use licita_market::limits::Limit;
use licita_market::offer::Offer;
use licita_market::profile::{runs, total_power};

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::VolumeLimit,
    day_ahead: Basis::Renumbered { six: "6.3.16", seven: "6.3.19" },
    intraday: Basis::Clause("8.2.19"),
    brm: Basis::Clause("Annex 1"),
    example: r#"<Qty v="80.0"/> in a step and <Qty v="20.1"/> in a block  (with a limit of 100 MW)"#,
    check,
};

fn check(file: &Subject, log: &mut Log) {
    if let Some(needs) = file.unknown_periods() {
        log.undecided(needs);
    }
    let Some(technical) = file.limits.quantity(Limit::VolumeMw) else { return };
    let own = file
        .participant()
        .map(|participant| participant.terms(file.market()).volume_limit)
        .unwrap_or_default();
    let is_brm = file.market().is_brm();
    let kinds: BTreeSet<_> = file.offers().map(|offer| (offer.side, offer.resolution)).collect();
    if !is_brm && kinds.iter().any(|&(side, _)| own.of(side).is_none()) {
        log.lacks(msg!("needs-volume-limit", technical = technical));
    }
    for (side, resolution) in kinds {
        let (most, whose) =
            own.of(side).filter(|&own| own < technical).map_or((technical, "exchange"), |own| (own, "own"));
        // BRM's technical limit is one of curves alone.
        let counts = |offer: &&Offer| {
            offer.resolution == resolution && !(is_brm && whose == "exchange" && offer.block().is_some())
        };
        let totals = total_power(file.offers().filter(counts), side, file.session.end);
        for (time, total) in runs(totals.into_iter().map(|total| (total.rounded() > most).then_some(total))) {
            let message = msg!("volume-limit", side = side, total = total, most = most, whose = whose);
            log.error(file.largest_at(side, time), message, msg!("volume-limit-hint", excess = total - most))
                .during(time);
        }
    }
}
