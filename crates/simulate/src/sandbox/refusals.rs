//! Checks the home zone's orders against an exchange's rules, by validating them as draft offers.

use std::collections::BTreeMap;

use licita_findings::{Message, Rule, Severity, msg};
use licita_market::description::{Curves, Description};
use licita_market::draft::{
    BlockDraft, DayDraft, Draft, Field, OfferDraft, PairDraft, PeriodDraft, ShapeDraft, SliceDraft,
};
use licita_market::limits::{AS_OF, Limit};
use licita_market::{Context, DeliveryDay, Eur, Market, Place, Price, Resolution, Side, StatedPrice};
use licita_protocol::check::Extras;
use licita_protocol::sandbox::Exchange;
use licita_scenario::scenario::{AuctionKind, BlockOrder, CurveOrder, OrderCurrency, Scenario, Shape};
use licita_validate::{Named, Scope, Set, definition};

use licita_check::guarantees;

/// Returns why the exchange would refuse orders: by order id, the first reason under each rule. The map is
/// empty unless the scenario chooses an exchange.
pub fn refusals(scenario: &Scenario) -> BTreeMap<String, Vec<Message>> {
    let market = match (scenario.annotations.rules, scenario.auction) {
        (None, _) => return BTreeMap::new(),
        (Some(Exchange::Brm), _) => Market::BrmDayAhead,
        (Some(Exchange::Opcom), AuctionKind::Intraday) => Market::OpcomIda1,
        (Some(Exchange::Opcom), _) => Market::OpcomDayAhead,
    };
    let mut reasons: BTreeMap<String, BTreeMap<Rule, Message>> = BTreeMap::new();
    for currency in OrderCurrency::ALL {
        let draft = draft(scenario, market, currency);
        let context = Context { rate: scenario.rate, ..Context::default() };
        let (findings, _) = Set::new(&[], guarantees(&context, &Extras::default()))
            .upload(Named::new("", &draft), Vec::new());
        for finding in findings
            .into_iter()
            .filter(|finding| finding.severity == Severity::Error && is_of_one_order(finding.rule))
        {
            let Place::Cell { row, .. } = finding.place else { continue };
            let Some(id) = draft.offers.get(row as usize).and_then(|offer| offer.id.value.clone()) else {
                continue;
            };
            reasons.entry(id).or_default().entry(finding.rule).or_insert(finding.message);
        }
    }
    for (id, rule) in euro_scale_faults(scenario, Description::of(market)) {
        reasons.entry(id.to_owned()).or_default().insert(rule, msg!("refusal-rule", title = rule.title()));
    }
    for curve in scenario.curves.iter().filter(|curve| {
        Description::of(market).curves != Curves::Steps
            && curve.shape == Shape::Steps
            && curve.zone == scenario.home_zone()
    }) {
        reasons
            .entry(curve.id.clone())
            .or_default()
            .entry(Rule::OrderNotOffered)
            .or_insert(msg!("refusal-steps"));
    }
    // The page links each reason to its rule.
    let named = |(rule, reason): (Rule, Message)| reason.with("rule", rule.name());
    reasons.into_iter().map(|(id, reasons)| (id, reasons.into_iter().map(named).collect())).collect()
}

/// Whether a rule concerns one order alone. Limits per participant do not apply to a book, which holds many.
fn is_of_one_order(rule: Rule) -> bool {
    definition(rule).is_some_and(|rule| rule.scope == Scope::Order)
}

/// Checks prices in EUR against the market's scale in EUR, or the auction's own where the market has none.
/// The rules themselves check only prices in RON against the scale.
fn euro_scale_faults<'a>(scenario: &'a Scenario, market: &Description) -> Vec<(&'a str, Rule)> {
    let limits = market.limits(day(scenario), &[]);
    let floor = limits.quantity(Limit::PriceFloorEur).unwrap_or(scenario.price_range.low);
    let cap = limits.quantity(Limit::PriceCapEur).unwrap_or(scenario.price_range.high);
    let is_checked = |zone: &str, currency| zone == scenario.home_zone() && currency == OrderCurrency::Eur;
    let is_outside = |price: Price<Eur>| !(floor..=cap).contains(&price.rounded());
    let mut faults = Vec::new();
    for curve in scenario.curves.iter().filter(|curve| is_checked(&curve.zone, curve.currency)) {
        let prices = || curve.pairs.iter().map(|&(price, _)| Price::<Eur>::new(price).rounded());
        if prices().any(is_outside) {
            faults.push((curve.id.as_str(), Rule::PriceOutOfRange));
        }
        let misses_end =
            prices().min().is_some_and(|low| low > floor) || prices().max().is_some_and(|high| high < cap);
        if market.curves == Curves::SignedTotals && curve.shape == Shape::Points && misses_end {
            faults.push((&curve.id, Rule::CurveEndsMissing));
        }
    }
    let blocks = scenario.blocks.iter().filter(|block| is_checked(&block.zone, block.currency));
    let outside = blocks.filter(|block| is_outside(Price::new(block.price)));
    faults.extend(outside.map(|block| (block.id.as_str(), Rule::PriceOutOfRange)));
    faults
}

/// Returns the day whose limits apply. A book without a day gets the latest limits.
fn day(scenario: &Scenario) -> Option<DeliveryDay> {
    scenario.day.or(DeliveryDay::new(AS_OF))
}

fn draft(scenario: &Scenario, market: Market, currency: OrderCurrency) -> Draft {
    let is_checked = |zone: &str, own: OrderCurrency| zone == scenario.home_zone() && own == currency;
    let mut offers = Vec::new();
    for curve in scenario.curves.iter().filter(|curve| is_checked(&curve.zone, curve.currency)) {
        let row = Row::new(offers.len());
        offers.push(row.offer(
            &curve.id,
            curve.side,
            curve.minutes.unwrap_or(scenario.minutes),
            row.curve(curve),
        ));
    }
    for block in scenario.blocks.iter().filter(|block| is_checked(&block.zone, block.currency)) {
        let row = Row::new(offers.len());
        offers.push(row.offer(&block.id, block.side, scenario.minutes, row.block(block, scenario)));
    }
    for offer in &mut offers {
        offer.currency.value = Some(currency.into());
    }
    let day = day(scenario).map(DayDraft::Day);
    Draft { market, day: Field { value: day, place: Place::File }, offers, ..Draft::default() }
}

/// The place that all the fields of one order share, so that a finding can be traced to its order.
#[derive(Clone, Copy)]
struct Row(Place);

impl Row {
    const fn new(index: usize) -> Self {
        Self(Place::Cell { sheet: 0, row: index as u32, column: 0 })
    }

    const fn field<T>(self, value: T) -> Field<T> {
        Field::new(value, self.0)
    }

    fn offer(self, id: &str, side: Side, minutes: Resolution, shape: ShapeDraft) -> OfferDraft {
        let (id, side, resolution) = (self.field(id.to_owned()), self.field(side), self.field(minutes));
        OfferDraft {
            place: self.0,
            id,
            version: None,
            side,
            resolution,
            zone: Field::default(),
            currency: Field::default(),
            shape,
        }
    }

    fn curve(self, curve: &CurveOrder) -> ShapeDraft {
        let mut pairs = curve.pairs.clone();
        if curve.shape == Shape::Steps {
            // A scenario's steps may stand in any order.
            pairs.sort_by_key(|(price, _)| curve.side.as_sale(*price));
        }
        let pair = |(price, quantity)| PairDraft {
            price: self.field(StatedPrice::new(price)),
            quantity: self.field(quantity),
        };
        let (interval, pairs) = (self.field(curve.interval.into()), pairs.into_iter().map(pair).collect());
        if curve.shape == Shape::Steps {
            ShapeDraft::Steps { interval, pairs }
        } else {
            ShapeDraft::Points { interval, pairs }
        }
    }

    fn block(self, block: &BlockOrder, scenario: &Scenario) -> ShapeDraft {
        let delivered =
            block.volumes.iter().zip(i64::from(block.start)..).filter(|(volume, _)| volume.is_positive());
        let slices = delivered.map(|(&volume, at)| SliceDraft {
            period: self.field(PeriodDraft::Intervals(at, at)),
            quantity: self.field(volume),
        });
        let partner = block.spread.as_ref().and_then(|_| {
            scenario.blocks.iter().find(|other| other.spread == block.spread && other.id != block.id)
        });
        ShapeDraft::Block(BlockDraft {
            price: self.field(StatedPrice::new(block.price)),
            slices: slices.collect(),
            parent: Field {
                value: partner.map(|partner| partner.id.clone()).or(block.parent.clone()),
                place: self.0,
            },
            group: Field { value: block.group.clone(), place: self.0 },
            is_spread: block.spread.is_some(),
            ..BlockDraft::default()
        })
    }
}
