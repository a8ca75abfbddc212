//! A BRM curve states its volume at every price, from the floor to the cap.

use std::collections::BTreeSet;

use licita_findings::{Rule, Severity, msg};
use licita_market::Eur;
use licita_market::book::PriceRange;
use licita_market::description::Curves;
use licita_market::draft::ShapeDraft;
use licita_market::offer::Offer;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::CurveEndsMissing,
    severities: &[Severity::Error, Severity::Warning],
    applies: |market| market.curves == Curves::SignedTotals,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[BrmRules.section("III.2.1(2)")],
    example: r#""curvePoints": [{"price": 300, …}, {"price": 450, …}]"#,
    stages: &[Stage::Upload(check), Stage::InEuros(misses_an_end)],
};

fn check(file: &Subject, log: &mut Log) {
    let Some(scale) = &file.scale else { return log.lacks(msg!("needs-day")) };
    let highest_floor = file.market.highest_floor(&file.limits).unwrap_or(scale.floor());
    // A file's curves are likely to share one floor, so each floor is reported once.
    let mut other_floors = BTreeSet::new();
    for item in file.items.iter().filter(|item| matches!(item.draft.shape, ShapeDraft::Points { .. })) {
        // An unreadable price may be the floor or the cap.
        if item.draft.prices_in_ron().count() < item.draft.pairs().len() {
            continue;
        }
        let Some(((lowest, first), (highest, last))) =
            item.draft.prices_in_ron().min().zip(item.draft.prices_in_ron().max())
        else {
            continue;
        };
        if lowest.rounded() > highest_floor {
            let message = msg!("curve-end-missing", end = "floor", price = lowest, limit = scale.floor());
            log.error(first, message, msg!("curve-end-hint", limit = scale.floor())).during(item.time);
        } else if lowest.rounded() != scale.floor() && !scale.refuses(lowest) && other_floors.insert(lowest) {
            let message = msg!("curve-other-floor", price = lowest, limit = scale.floor());
            log.warning(first, message, msg!("curve-other-floor-hint", limit = scale.floor()))
                .during(item.time);
        }
        if highest.rounded() < scale.cap() {
            let message = msg!("curve-end-missing", end = "cap", price = highest, limit = scale.cap());
            log.error(last, message, msg!("curve-end-hint", limit = scale.cap())).during(item.time);
        }
    }
    // For a price below the floor, `price_out_of_range` already asks for BRM's floor.
    if other_floors.last().is_some_and(|&own| own > scale.floor()) {
        log.undecided(msg!("needs-brm-floor"));
    }
}

fn misses_an_end(offer: &Offer<Eur>, scale: PriceRange) -> bool {
    let ends = offer.prices().min().zip(offer.prices().max()).filter(|_| offer.is_sloped());
    ends.is_some_and(|(lowest, highest)| lowest.rounded() > scale.low || highest.rounded() < scale.high)
}

#[cfg(test)]
mod tests {
    use licita_market::Price;

    use super::*;
    use crate::rules::testing::sale;

    #[test]
    fn a_curve_of_points_in_euros_must_reach_both_ends() {
        let scale = PriceRange { low: Price::whole(-500), high: Price::whole(4000) };
        let misses =
            |is_sloped, low, high| RULE.is_broken_in_euros(&sale(is_sloped, &[(low, 0), (high, 5)]), scale);
        assert!(misses(true, "-499.99", "4000") && misses(true, "-500", "3999.99"));
        assert!(!misses(true, "-500", "4000") && !misses(false, "0", "100"));
    }
}
