//! Checks the home zone's orders against an exchange's rules, by validating them as draft offers.

use std::collections::BTreeMap;

use licita_findings::{Message, Rule, Severity, msg};
use licita_market::description::{Curves, Description};
use licita_market::draft::{
    BlockDraft, DayDraft, Draft, Field, OfferDraft, PairDraft, PeriodDraft, ShapeDraft, SliceDraft,
};
use licita_market::limits::{AS_OF, Limit};
use licita_market::offer::Block;
use licita_market::{AsStated, Context, DeliveryDay, Market, Place};
use licita_protocol::check::Extras;
use licita_protocol::sandbox::Exchange;
use licita_scenario::scenario::{AuctionKind, Order, OrderCurrency, PriceRange, Scenario};
use licita_validate::{Named, Scope, Set, definition, definitions};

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
    for (id, rule) in faults_in_euros(scenario, Description::of(market)) {
        reasons.entry(id.to_owned()).or_default().insert(rule, msg!("refusal-rule", title = rule.title()));
    }
    for curve in scenario.curves.iter().filter(|curve| {
        Description::of(market).curves != Curves::Steps
            && !curve.offer.is_sloped()
            && curve.zone == scenario.home_zone()
    }) {
        reasons
            .entry(curve.id().to_owned())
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

/// Checks the orders in EUR against the market's scale in EUR, or the auction's own where the market has none.
fn faults_in_euros<'a>(scenario: &'a Scenario, market: &Description) -> Vec<(&'a str, Rule)> {
    let limits = market.limits(day(scenario), &[]);
    let scale = PriceRange {
        low: limits.quantity(Limit::PriceFloorEur).unwrap_or(scenario.price_range.low),
        high: limits.quantity(Limit::PriceCapEur).unwrap_or(scenario.price_range.high),
    };
    let rules = Vec::from_iter(definitions().iter().filter(|rule| (rule.applies)(market)));
    let mut faults = Vec::new();
    for order in at_home(scenario, OrderCurrency::Eur) {
        let offer = scenario.offer_in_eur(order);
        let broken = rules.iter().filter(|rule| rule.is_broken_in_euros(&offer, scale));
        faults.extend(broken.map(|rule| (order.id(), rule.rule)));
    }
    faults
}

fn at_home(scenario: &Scenario, currency: OrderCurrency) -> impl Iterator<Item = &Order> {
    scenario.orders().filter(move |order| order.zone == scenario.home_zone() && order.currency == currency)
}

/// Returns the day whose limits apply. A book without a day gets the latest limits.
fn day(scenario: &Scenario) -> Option<DeliveryDay> {
    scenario.day.or(DeliveryDay::new(AS_OF))
}

fn draft(scenario: &Scenario, market: Market, currency: OrderCurrency) -> Draft {
    let orders = at_home(scenario, currency).enumerate();
    let offers = orders.map(|(index, order)| Row::new(index).offer(order, scenario)).collect();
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

    fn offer(self, order: &Order, scenario: &Scenario) -> OfferDraft {
        let offer = &order.offer;
        OfferDraft {
            place: self.0,
            id: self.field(offer.id.clone()),
            version: None,
            side: self.field(offer.side),
            resolution: self.field(offer.resolution),
            zone: Field::default(),
            currency: Field { value: Some(order.currency.into()), ..Field::default() },
            shape: offer
                .block()
                .map_or_else(|| self.curve(order), |block| self.block(order, block, scenario)),
        }
    }

    fn curve(self, order: &Order) -> ShapeDraft {
        let (offer, mut pairs) = (&order.offer, order.offer.pairs().to_vec());
        if !offer.is_sloped() {
            // A scenario's steps may stand in any order.
            pairs.sort_by_key(|(price, _)| offer.side.as_sale(*price));
        }
        let pair = |(price, quantity)| PairDraft { price: self.field(price), quantity: self.field(quantity) };
        let (interval, pairs) = (self.field(order.start().into()), pairs.into_iter().map(pair).collect());
        if offer.is_sloped() {
            ShapeDraft::Points { interval, pairs }
        } else {
            ShapeDraft::Steps { interval, pairs }
        }
    }

    fn block(self, order: &Order, block: &Block<AsStated>, scenario: &Scenario) -> ShapeDraft {
        let delivered =
            order.volumes().zip(i64::from(order.start())..).filter(|(volume, _)| volume.is_positive());
        let slices = delivered.map(|(volume, at)| SliceDraft {
            period: self.field(PeriodDraft::Intervals(at, at)),
            quantity: self.field(volume),
        });
        let partner = block.spread.as_deref().and_then(|spread| {
            scenario
                .blocks
                .iter()
                .find(|other| other.offer.spread() == Some(spread) && other.id() != order.id())
        });
        let link = partner.map(Order::id).or(block.parent.as_deref());
        ShapeDraft::Block(BlockDraft {
            price: self.field(block.price),
            slices: slices.collect(),
            parent: Field { value: link.map(str::to_owned), place: self.0 },
            group: Field { value: block.group.clone(), place: self.0 },
            is_spread: block.spread.is_some(),
            ..BlockDraft::default()
        })
    }
}
