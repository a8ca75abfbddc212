//! A price must lie on the price scale. OPCOM's is set in EUR, so in RON it moves with the rate. BRM's is
//! fixed in RON.

use std::collections::BTreeSet;

use licita_findings::{Fix, Rule, Severity, msg};
use licita_market::book::PriceRange;
use licita_market::limits::Limit;
use licita_market::offer::Offer;
use licita_market::{Eur, Price};

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::PriceOutOfRange,
    severities: &[Severity::Error, Severity::Warning],
    applies: everywhere,
    scope: Scope::Order,
    depends_on: DependsOn::Market,
    clauses: &[
        DayAhead6.section("6.3.48 d"),
        IntradayAuctions.section("8.2.52 d"),
        BrmRules.annex("1"),
        Continuous.section("7.5.4"),
    ],
    example: r#"<Price v="20380.01"/>  (at 5.0950 RON/EUR)"#,
    stages: &[Stage::Upload(check), Stage::Order(check_order), Stage::InEuros(is_off_scale)],
};

fn check(file: &Subject, log: &mut Log) {
    let (Some(scale), Some(day)) = (&file.scale, file.day) else { return log.lacks(msg!("needs-day")) };
    let rate_day = file.market.rate_day(day);
    let (mut doubt, mut below_floor) = (None, BTreeSet::new());
    for item in &file.items {
        let is_outside = |price: &Price| {
            !scale.surely_inside.contains(price) && !scale.surely_inside.contains(&price.rounded())
        };
        for (price, place) in item.draft.prices_in_ron().filter(|(price, _)| is_outside(price)) {
            let is_low = price < scale.floor();
            let (end, limit) = if is_low { ("floor", scale.floor()) } else { ("cap", scale.cap()) };
            let in_eur = file.limits.quantity(if is_low { Limit::PriceFloorEur } else { Limit::PriceCapEur });
            let euro: Price<Eur> = in_eur.unwrap_or_default();
            let finding = if !scale.refuses(price) {
                let (message, needs) = if scale.is_exact {
                    // Every curve of a file starts at its floor, so each such price is reported once.
                    if !below_floor.insert(price) {
                        continue;
                    }
                    (msg!("price-below-known-floor", price = price, limit = limit), msg!("needs-brm-floor"))
                } else {
                    (
                        msg!("price-near-scale", price = price, end = end, euro = euro),
                        msg!("needs-rate", day = rate_day),
                    )
                };
                log.warning(place, message, msg!("give", needs = doubt.insert(needs).clone()))
            } else if scale.is_exact {
                let message = match file.rate.filter(|_| in_eur.is_some()) {
                    Some(rate) => msg!(
                        "price-outside-at-rate",
                        price = price,
                        end = end,
                        limit = limit,
                        euro = euro,
                        rate = rate
                    ),
                    None => msg!("price-outside", price = price, end = end, limit = limit),
                };
                log.error(
                    place,
                    message,
                    msg!("price-outside-hint", floor = scale.floor(), cap = scale.cap()),
                )
                .fixed_by(Fix::rewriting(place, limit))
            } else {
                let message = msg!("price-outside-any-rate", price = price, end = end, euro = euro);
                log.error(place, message, msg!("price-outside-any-rate-hint"))
            };
            finding.during(item.time);
        }
    }
    if let Some(needs) = doubt {
        log.undecided(needs);
    }
}

fn check_order(order: &SentOrder, log: &mut Log) {
    if let Some(fault) = order.fault(|fault| matches!(fault, Fault::PriceOutOfRange { .. })) {
        log.fault(order.draft.price.place, fault);
    }
}

fn is_off_scale(offer: &Offer<Eur>, scale: PriceRange) -> bool {
    offer.prices().any(|price| !scale.contains(price.rounded()))
}

#[cfg(test)]
mod tests {
    use licita_market::Market;

    use super::*;
    use crate::rules::testing::{reports, sale};

    #[test]
    fn the_scale_includes_its_ends_in_either_currency() {
        let in_ron = |price| reports(&RULE, Market::OpcomDayAhead, &sale(false, &[(price, 1)]));
        assert_eq!(["-2500.01", "-2500", "20000", "20000.01"].map(in_ron), [true, false, false, true]);
        let scale = PriceRange { low: Price::whole(-500), high: Price::whole(4000) };
        let in_euros = |price| RULE.is_broken_in_euros(&sale(false, &[(price, 1)]), scale);
        assert_eq!(["-500.01", "-500", "4000.004", "4000.01"].map(in_euros), [true, false, false, true]);
    }
}
