//! What a rule's own test needs: offers, and whether the rule finds fault with them.

use licita_market::offer::Offer;
use licita_market::{AsStated, Currency, Market, OrderCurrency, Power, Price, Rate, Resolution, Side};

use crate::{Definition, WithoutFile};

/// Builds a sale in the first hour from prices and MW: of steps, or of points if it is sloped.
pub fn sale<C: Currency>(is_sloped: bool, pairs: &[(&str, i32)]) -> Offer<C> {
    let pairs = pairs.iter().map(|&(price, mw)| (Price::new(price.parse().unwrap()), Power::whole(mw)));
    Offer::curve("sale".into(), Side::Sell, Resolution::Hour, 1, is_sloped, pairs.collect())
}

/// Whether a rule reports an offer in RON for 10 March 2026, at 5 RON for one EUR.
pub fn reports(rule: &Definition, market: Market, offer: &Offer<AsStated>) -> bool {
    let (day, rate) = ("2026-03-10".parse().ok(), Rate::new(5.into()));
    let offers = WithoutFile { market, day, rate, currency: OrderCurrency::Ron, offers: vec![offer] };
    offers.findings().iter().any(|(_, finding)| finding.rule == rule.rule)
}
