//! Buys at positive prices and sells at negative ones must be covered. The exchange's detailed method is not
//! at hand, so the value is an estimate.

use licita_findings::{Rule, msg};
use licita_market::offer::Offer;
use licita_market::profile::total_value;
use licita_market::{Money, Place, Side};

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;
use crate::{Item, Upload};

pub const RULE: Definition = Definition {
    rule: Rule::GuaranteeExceeded,
    day_ahead: Basis::Clause("6.3.48 j"),
    intraday: Basis::Clause("8.2.52 j"),
    brm: Basis::Clause("II.1"),
    example: r#"<Price v="600.00"/><Qty v="10.0"/>  (a buy, with 1,000 RON available)"#,
    check,
};

fn check(file: &Subject, log: &mut Log) {
    let is_at_risk = |item: &&Item| {
        item.draft
            .prices()
            .any(|(price, _)| price.is_negative() != (item.draft.side.value == Some(Side::Buy)))
    };
    if let Some(needs) =
        file.unknown_periods().filter(|_| file.blocks().filter(is_at_risk).any(|item| item.time.is_none()))
    {
        log.undecided(needs);
    }
    let own = value(file.items.iter());
    if own.is_zero() {
        return;
    }
    let Some(cover) = &file.cover else {
        return log.undecided(msg!("needs-guarantee", market = file.market(), value = own.rounded()));
    };
    let standing = value(file.standing());
    if !cover.may_cover(standing + own) {
        let counts: Vec<usize> = (1..=file.items.len()).collect();
        let covered =
            counts.partition_point(|&count| cover.may_cover(standing + value(file.items.iter().take(count))));
        let last_straw = file.items.get(covered);
        let message = msg!(
            "guarantee-exceeded",
            value = (standing + own).rounded(),
            others = if standing.is_zero() { "none" } else { "some" },
            standing = standing.rounded(),
            available = cover.at_most(),
            basis = cover.basis(),
        );
        let most_due = total_value(file.offers(), Offer::most_due);
        let excess = (standing + own - cover.at_most()).rounded();
        log.error(
            last_straw.map_or(Place::File, |item| item.draft.anchor()),
            message,
            msg!("guarantee-exceeded-hint", excess = excess, most_due = most_due.rounded()),
        )
        .during(last_straw.and_then(|item| item.time));
        return;
    }
    if let Some(needs) = cover.doubt(standing + own) {
        return log.undecided(needs);
    }
    // Earlier sessions use the guarantee only for what they trade, which their offers do not tell.
    let is_earlier_session = |other: &&Upload| other.market().is_intraday() && other.market() < file.market();
    let sessions = file.set.iter().filter(|other| file.market().is_intraday() && file.shares_day_with(other));
    let perhaps_used: Money =
        sessions.filter(is_earlier_session).flat_map(Upload::live_offers).map(Offer::most_due).sum();
    if !cover.may_cover(standing + own + perhaps_used) {
        let message = msg!(
            "guarantee-shared",
            value = (standing + own).rounded(),
            earlier = perhaps_used.rounded(),
            available = cover.at_most()
        );
        log.warning(Place::File, message, msg!("guarantee-shared-hint"));
    }
}

fn value<'a>(items: impl Iterator<Item = &'a Item<'a>>) -> Money {
    total_value(items.flat_map(|item| &item.sound), Offer::value_at_risk)
}
