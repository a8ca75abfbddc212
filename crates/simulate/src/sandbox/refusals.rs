//! Checks the home zone's orders against an exchange's rules.

use std::collections::BTreeMap;

use licita_findings::{Finding, Message, Rule, Severity, msg};
use licita_market::description::{Curves, Description};
use licita_market::limits::{AS_OF, Limit};
use licita_market::{DeliveryDay, Market};
use licita_protocol::sandbox::Exchange;
use licita_scenario::scenario::{AuctionKind, Order, OrderCurrency, PriceRange, Scenario};
use licita_validate::{Scope, WithoutFile, definition, definitions};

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
        let offers = at_home(scenario, currency).map(|order| &order.offer).collect();
        let findings =
            WithoutFile { market, day: day(scenario), rate: scenario.rate, currency, offers }.findings();
        for (offer, finding) in findings.into_iter().filter(|(_, finding)| refuses_one_order(finding)) {
            reasons.entry(offer.id.clone()).or_default().entry(finding.rule).or_insert(finding.message);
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

/// Whether a finding refuses one order alone. Limits per participant do not apply to a book, which holds many.
fn refuses_one_order(finding: &Finding) -> bool {
    finding.severity == Severity::Error
        && definition(finding.rule).is_some_and(|rule| rule.scope == Scope::Order)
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
