//! The volume in an interval is limited, steps and blocks together. The exchanges count each resolution
//! apart. A limit that the participant only sets for itself counts all its files and resolutions.

use std::collections::BTreeSet;

use licita_findings::{Rule, Severity, msg};
use licita_market::draft::Field;
use licita_market::limits::Limit;
use licita_market::offer::Offer;
use licita_market::participant::BySide;
use licita_market::profile::{runs, total_power};
use licita_market::{Power, Side};

use super::prelude::*;
use crate::orders::MARKET;

pub const RULE: Definition = Definition {
    rule: Rule::VolumeLimit,
    severities: &[Severity::Error, Severity::Warning],
    applies: everywhere,
    scope: Scope::AllOffers,
    depends_on: DependsOn::Market,
    clauses: &[
        DayAhead6.section("6.3.16"),
        DayAhead7.section("6.3.19"),
        IntradayAuctions.section("8.2.19"),
        BrmRules.annex("1"),
        Continuous.section("7.5.3, 7.6.5"),
    ],
    example: r#"<Qty v="80.0"/> in a step and <Qty v="20.1"/> in a block  (with a limit of 100 MW)"#,
    stages: &[Stage::Upload(check), Stage::AtGate(check_all_files), Stage::Order(check_order)],
};

fn check(file: &Subject, log: &mut Log) {
    if let Some(needs) = file.unknown_periods() {
        log.undecided(needs);
    }
    let Some(technical) = file.limits.quantity(Limit::VolumeMw) else { return };
    let (own, is_declared) = (own_limit(file), file.market.takes_volume_limit);
    let kinds: BTreeSet<_> = file.offers().map(|offer| (offer.side, offer.resolution)).collect();
    if is_declared && kinds.iter().any(|&(side, _)| own.of(side).is_none()) {
        log.lacks(msg!("needs-volume-limit", technical = technical));
    }
    for side in Side::ALL {
        let own = own.of(side).filter(|&own| is_declared && own < technical);
        let (most, whose) = own.map_or((technical, "exchange"), |own| (own, "own"));
        for &(_, resolution) in kinds.iter().filter(|kind| kind.0 == side) {
            // BRM's technical limit applies only to curves.
            let counts =
                |offer: &&Offer| offer.resolution == resolution && (is_declared || offer.block().is_none());
            let totals = total_power(file.offers().filter(counts), side, file.session.end);
            report(file, side, totals, most, whose, log);
        }
    }
}

/// Checks the participant's own limit over all its files. An exchange that does not know the limit accepts a
/// file that exceeds it, so that file stays live and counts with the others.
fn check_all_files(file: &Subject, log: &mut Log) {
    if file.market.takes_volume_limit {
        return;
    }
    for side in Side::ALL {
        let Some(most) = own_limit(file).of(side) else { continue };
        let powers = file.power_with(side, |other| file.shares_auction_with(other));
        let whose = if powers.iter().all(|(own, total)| own == total) { "own" } else { "files" };
        let totals =
            powers.into_iter().map(|(own, total)| if own.is_positive() { total } else { Power::ZERO });
        report(file, side, totals.collect(), most, whose, log);
    }
}

fn own_limit(file: &Subject) -> BySide {
    file.participant()
        .map(|participant| participant.terms(file.draft.market).volume_limit)
        .unwrap_or_default()
}

fn report(file: &Subject, side: Side, totals: Vec<Power>, most: Power, whose: &str, log: &mut Log) {
    for (time, total) in runs(totals.into_iter().map(|total| (total.rounded() > most).then_some(total))) {
        let message = msg!("volume-limit", side = side, total = total, most = most, whose = whose);
        log.error(file.largest_at(side, time), message, msg!("volume-limit-hint", excess = total - most))
            .during(time);
    }
}

fn check_order(order: &SentOrder, log: &mut Log) {
    let Field { value: Some(volume), place } = order.draft.volume else { return };
    let own = order.context.participant.as_ref().map(|participant| participant.terms(MARKET).volume_limit);
    if let Some(fault) = order.fault(|fault| matches!(fault, Fault::VolumeTooLarge { .. })) {
        log.fault(place, fault);
    } else if let Some(limit) = own.and_then(|own| own.of(order.terms.side?)).filter(|&limit| limit < volume)
    {
        // The trading system only asks to confirm an order over the participant's own limit (7.6.5).
        let message = msg!("orders-own-limit", volume = volume, limit = limit);
        log.warning(place, message, msg!("orders-own-limit-hint"));
    }
}
