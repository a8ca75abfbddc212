//! A seller's prices rise and a buyer's fall. On a BRM curve prices rise, and the signed volume never does.

use licita_findings::{Edit, Fix, Replacement, Rule, Severity, msg};
use licita_market::draft::{PairDraft, ShapeDraft};
use licita_market::limits::Limit;
use licita_market::{Side, StatedPrice};

use super::prelude::*;
use crate::Item;

pub const RULE: Definition = Definition {
    rule: Rule::NotMonotonic,
    severities: &[Severity::Error, Severity::Warning],
    applies: Description::is_auction,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[
        DayAhead6.section("6.3.27–29"),
        DayAhead7.section("6.3.35–36"),
        IntradayAuctions.section("8.2.33–34"),
        BrmRules.section("III.2.1"),
    ],
    example: r#"<Pos v="1"/><Price v="200.00"/> … <Pos v="2"/><Price v="190.00"/>  (in a sell)"#,
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    for item in &file.items {
        // A price off the scale in RON has its own finding, so it is not also reported as out of order.
        let is_on_scale =
            |price: &StatedPrice| item.draft.currency().ron(*price).is_none_or(|price| file.allows(price));
        let priced =
            item.draft.pairs().iter().filter_map(|pair| Some((pair.price.value.filter(is_on_scale)?, pair)));
        let pairs: Vec<Priced> = priced.collect();
        match (&item.draft.shape, item.draft.side.value) {
            (ShapeDraft::Steps { .. }, Some(side)) => {
                check_prices(file, item, &pairs, side, side.name(), log)
            }
            (ShapeDraft::Points { .. }, _) => {
                check_prices(file, item, &pairs, Side::Sell, "points", log);
                check_totals(item, pairs, log);
            }
            _ => {}
        }
    }
}

type Priced<'a> = (StatedPrice, &'a PairDraft);

fn check_prices(file: &Subject, item: &Item, pairs: &[Priced], runs_as: Side, kind: &str, log: &mut Log) {
    let rank = |price: StatedPrice| runs_as.as_sale(price);
    let is_backwards = |[one, next]: &&[Priced; 2]| rank(next.0) < rank(one.0);
    let is_reversed = pairs.array_windows().all(|neighbours| is_backwards(&neighbours));
    let mut fix = pairs.array_windows().find(is_backwards).and_then(|_| sort_fix(item, rank));
    for [(before, earlier), (price, pair)] in
        pairs.array_windows().filter(is_backwards).take(if is_reversed { 1 } else { pairs.len() })
    {
        let (price, before) = (item.quote(*price), item.quote(*before));
        let message = msg!("prices-out-of-order", kind = kind, price = price, before = before);
        log.error(pair.price.place, message, msg!("prices-out-of-order-hint"))
            .during(item.time)
            .see_also(earlier.price.place, msg!("pair-before"))
            .fixed_by(fix.take());
    }
    let severity = Severity::error_if(file.limits.holds(Limit::StrictPrices));
    for [(_, earlier), (price, pair)] in pairs.array_windows().filter(|[one, next]| one.0 == next.0) {
        log.report(
            severity,
            pair.price.place,
            msg!("prices-equal", price = item.quote(*price)),
            msg!("prices-equal-hint", kind = kind),
        )
        .during(item.time)
        .see_also(earlier.price.place, msg!("pair-before"));
    }
}

fn check_totals(item: &Item, mut pairs: Vec<Priced>, log: &mut Log) {
    pairs.sort_by_key(|pair| pair.0);
    let totals: Vec<_> = pairs
        .iter()
        .filter_map(|(price, pair)| Some((*price, pair.quantity.value?, pair.quantity.place)))
        .collect();
    let side = item.draft.side.value.unwrap_or(Side::Buy);
    for &[(low, before, earlier), (high, total, place)] in totals.array_windows() {
        if low < high && side.signed(total) > side.signed(before) {
            let (low, high) = (item.quote(low), item.quote(high));
            let message = msg!("totals-out-of-order", before = before, low = low, total = total, high = high);
            log.error(place, message, msg!("totals-out-of-order-hint"))
                .during(item.time)
                .see_also(earlier, msg!("pair-before"));
        }
    }
}

/// Returns a fix that sorts the pairs by price. Each quantity moves with its price.
fn sort_fix(item: &Item, rank: impl Fn(StatedPrice) -> StatedPrice) -> Option<Fix> {
    let pairs = item.draft.pairs();
    let ranked =
        pairs.iter().map(|pair| pair.quantity.value.and(pair.price.value).map(|price| (rank(price), pair)));
    let mut sorted: Vec<_> = ranked.collect::<Option<_>>()?;
    sorted.sort_by_key(|pair| pair.0);
    let moved = pairs.iter().zip(sorted).filter(|(to, (_, from))| to != from);
    let places = moved.flat_map(|(to, (_, from))| {
        [(to.price.place, from.price.place), (to.quantity.place, from.quantity.place)]
    });
    let edits = places.map(|(place, from)| Edit { place, replacement: Replacement::ValueAt(from) }).collect();
    Some(Fix { title: msg!("fix-sort"), is_safe: true, edits })
}
