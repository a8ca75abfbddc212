//! Buys at positive prices and sells at negative ones must be covered, in the order of upload. The exchange's
//! formula for a curve's value is not published, so that is an estimate.

use licita_findings::{Message, Rule, Severity, msg};
use licita_market::Rate;
use licita_market::description::{GuaranteeKind, Sender};
use licita_market::offer::Offer;
use licita_market::profile::total_value;
use licita_market::time::add_days;
use licita_market::{Money, Place, Side};

use super::prelude::*;
use crate::guarantees::Validity;
use crate::orders::Exposure;
use crate::{FreeGuarantee, Item, Upload};

pub const RULE: Definition = Definition {
    rule: Rule::GuaranteeExceeded,
    severities: &[Severity::Error, Severity::Warning, Severity::Note],
    applies: everywhere,
    scope: Scope::Standing,
    depends_on: DependsOn::Market,
    clauses: &[
        DayAhead6.section("6.3.48 j"),
        IntradayAuctions.section("8.2.52 j"),
        BrmRules.section("II.1"),
        Continuous.section("7.6.6"),
    ],
    example: r#"<Price v="600.00"/><Qty v="10.0"/>  (a buy, with 1,000 RON available)"#,
    stages: &[Stage::Upload(check), Stage::AtGate(check_earlier_sessions), Stage::Orders(check_orders)],
};

/// How many days before a letter of guarantee's last valid day a note tells of its expiry.
const NOTICE_DAYS: i32 = 7;

fn check(file: &Subject, log: &mut Log) {
    if let Some(needs) = unknown_value(file, file.items.iter()) {
        log.undecided(needs);
    }
    let own = value(file.items.iter());
    if own.is_zero() || !check_letter(file, log) {
        return;
    }
    let Some(guarantee) = &file.guarantee else {
        return log.undecided(msg!("needs-guarantee", market = file.market, value = own.rounded()));
    };
    let entered = || file.earlier().filter(|other| draws_on_same_guarantee(file, other));
    let standing: Money = entered().map(|other| value(file.left_of(other))).sum();
    if !guarantee.may_cover(standing + own) {
        let has_other_days =
            entered().any(|other| other.day != file.day && !value(other.live_items()).is_zero());
        return refuse(file, guarantee, standing, has_other_days, log);
    }
    let unknown = || entered().find_map(|other| unknown_value(other, file.left_of(other)));
    if let Some(needs) = guarantee.doubt(standing + own).or_else(unknown) {
        log.undecided(needs);
    }
}

/// Checks the bank's letter, if there is one. Returns `false` if it has expired by the day of the auction.
fn check_letter(file: &Subject, log: &mut Log) -> bool {
    let (Some(letter), Some(day)) = (file.letter, file.day) else { return true };
    let (trading_day, place) = (file.market.trading_date(day), file.draft.day.place);
    let last = *letter.last_days(file.draft.market).start();
    match Validity::of(letter, file.draft.market, trading_day) {
        Validity::Expired(message) => {
            log.error(place, message, msg!("letter-expired-hint"));
            return false;
        }
        Validity::Undecided(needs) => log.undecided(needs),
        Validity::Serves if add_days(trading_day, NOTICE_DAYS) >= last => {
            log.note(
                place,
                msg!("letter-ending", expires = letter.expires, last = last),
                msg!("letter-ending-hint"),
            );
        }
        Validity::Serves => {}
    }
    true
}

/// Whether two files use the same guarantee. Files for different days do only if their gates can be open at
/// the same time.
fn draws_on_same_guarantee(file: &Subject, other: &Upload) -> bool {
    let market = file.market;
    if other.market != market || !(market.sender == Sender::Portfolio || file.shares_sender_with(other)) {
        return false;
    }
    let (Some(own), Some(theirs)) = (file.gate(), other.gate()) else { return false };
    if other.day == file.day {
        return true;
    }
    let both_open = own.opens.max(theirs.opens);
    // A reopened gate can overlap the next day's, which has opened in the meantime.
    let is_reopened = file.context.is_reopened && file.context.time.instant() >= Some(both_open);
    let are_open_together = both_open < own.closes.min(theirs.closes) || is_reopened;
    market.guarantee == GuaranteeKind::OverOpenDays && !other.misses_gate && are_open_together
}

/// Reports the error at the first offer that the guarantee no longer covers.
fn refuse(file: &Subject, guarantee: &FreeGuarantee, standing: Money, has_other_days: bool, log: &mut Log) {
    let total = standing + value(file.items.iter());
    let counts: Vec<usize> = (1..=file.items.len()).collect();
    let covered =
        counts.partition_point(|&count| guarantee.may_cover(standing + value(file.items.iter().take(count))));
    let uncovered = file.items.get(covered);
    let others = match (standing.is_zero(), has_other_days) {
        (true, _) => "none",
        (false, true) => "days",
        (false, false) => "some",
    };
    let message = msg!(
        "guarantee-exceeded",
        value = total.rounded(),
        others = others,
        standing = standing.rounded(),
        available = guarantee.at_most(),
        basis = guarantee.basis(),
    );
    let most_due = total_value(file.offers(), Offer::most_due).rounded();
    let hint = msg!(
        "guarantee-exceeded-hint",
        excess = (total - guarantee.at_most()).rounded(),
        most_due = most_due
    );
    log.error(uncovered.map_or(Place::File, |item| item.draft.anchor()), message, hint)
        .during(uncovered.and_then(|item| item.time));
}

/// Warns if the day's earlier sessions may leave too little of the guarantee. They use it only for what they
/// trade, which their offers do not tell.
fn check_earlier_sessions(file: &Subject, log: &mut Log) {
    let own = total_value(file.unreplaced_offers(), Offer::value_at_risk);
    let Some(guarantee) = file.guarantee.as_ref().filter(|_| !own.is_zero()) else { return };
    let is_earlier_session = |other: &Upload| {
        let closes = |upload: &Upload| Some(upload.gate()?.closes);
        let is_shared = |upload: &Upload| upload.market.guarantee == GuaranteeKind::OverSessions;
        is_shared(file) && is_shared(other) && closes(other) < closes(file) && file.shares_day_with(other)
    };
    let sum = |files: Vec<Vec<&Offer>>, measure: fn(&Offer) -> Money| -> Money {
        files.into_iter().map(|offers| total_value(offers, measure)).sum()
    };
    let session = own + sum(file.other_offers(|other| file.shares_auction_with(other)), Offer::value_at_risk);
    let perhaps_used = sum(file.other_offers(is_earlier_session), Offer::most_due);
    if guarantee.may_cover(session) && !guarantee.may_cover(session + perhaps_used) {
        let message = msg!(
            "guarantee-shared",
            value = session.rounded(),
            earlier = perhaps_used.rounded(),
            available = guarantee.at_most()
        );
        log.warning(Place::File, message, msg!("guarantee-shared-hint"));
    }
}

/// Returns what is missing to value these items, if a block among them has a period that nothing defines.
fn unknown_value<'a>(file: &Upload, mut items: impl Iterator<Item = &'a Item<'a>>) -> Option<Message> {
    let is_at_risk = |item: &Item| {
        let is_buy = item.draft.side.value == Some(Side::Buy);
        item.draft.prices().any(|(price, _)| price.is_negative() != is_buy)
    };
    if items.any(|item| item.is_block() && item.time.is_none() && is_at_risk(item)) {
        file.unknown_periods()
    } else {
        None
    }
}

fn value<'a>(items: impl Iterator<Item = &'a Item<'a>>) -> Money {
    total_value(items.flat_map(|item| &item.sound), Offer::value_at_risk)
}

fn check_orders(file: &OrderFile, log: &mut Log) {
    if file.lacks_deliveries() {
        log.undecided(msg!("needs-delivery"));
    }
    let exposure = Exposure::of(file);
    if let Some((order, message)) = exposure.first_after_expiry {
        log.error(order.price.place, message, msg!("letter-expired-hint"));
        return;
    }
    if let Some(needs) = exposure.letter_doubt {
        log.undecided(needs);
    }
    if exposure.value.is_zero() {
        return;
    }
    let Some(guarantee) = exposure.guarantee else {
        return log.undecided(msg!(
            "needs-guarantee",
            market = file.market,
            value = exposure.value.rounded()
        ));
    };
    let [lowest, highest] =
        [Rate::LOWEST_PLAUSIBLE, Rate::HIGHEST_PLAUSIBLE].map(|bound| exposure.rate.unwrap_or(bound));
    let (total, at_most) =
        (file.earlier + exposure.value, highest.money_in_ron(file.earlier + exposure.active));
    if let Some(order) = exposure.first_uncovered {
        let message = msg!(
            "orders-over-guarantee",
            value = total.rounded(),
            lei = lowest.money_in_ron(total).rounded(),
            rate = lowest,
            available = guarantee.at_most(),
            basis = guarantee.basis(),
        );
        log.error(order.price.place, message, msg!("orders-over-guarantee-hint"));
    } else if let Some(day) = exposure.rate_day.filter(|_| !guarantee.may_cover(at_most)) {
        log.undecided(msg!("needs-rate", day = day));
    } else if let Some(needs) = guarantee.doubt(at_most) {
        log.undecided(needs);
    }
}
