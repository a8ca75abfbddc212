//! Which of a participant's dealings with an exchange carry VAT, and at what rate.
//!
//! The reverse charge on electricity follows the buyer, and the Fiscal Code counts a market operator as a
//! dealer. The guarantee check and the settlement note both use this one model.

use rust_decimal::Decimal;

use crate::limits::{AS_OF, Limit, Limits, Override, Source};
use crate::{Currency, DeliveryDay, Market, Money};

/// What is invoiced between a participant and the exchange.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Supply {
    /// Energy that the participant sells.
    Sale,
    /// Energy that the participant buys. A guarantee must cover offers with this supply's VAT.
    Purchase,
    /// A service: taking energy at a negative price, in either direction, or the exchange's tariff.
    Service,
}

/// The VAT of one participant on one delivery day.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Vat {
    percent: Decimal,
    basis: Basis,
    is_dealer: bool,
}

/// The reason why a [`Vat`] applies to some supplies and not to others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Basis {
    /// The user gave one rate, which applies to every supply.
    OwnRate,
    /// Energy that a dealer buys carries no VAT.
    ReverseCharge,
    /// The user's own limits say that there is no reverse charge.
    NoReverseCharge,
    /// The reverse charge is not known to apply as late as this day, so it is taken to have ended.
    ReverseChargeLapsed,
}

impl Vat {
    /// Returns the VAT that the law sets for a non-dealer. The day defaults to [`AS_OF`].
    pub fn on(day: Option<DeliveryDay>, overrides: &[Override]) -> Self {
        let limits = Limits::on(Market::OpcomDayAhead, day.or(DeliveryDay::new(AS_OF)), overrides);
        let basis = if limits.holds(Limit::ReverseCharge) {
            Basis::ReverseCharge
        } else if limits.entry(Limit::ReverseCharge).is_some_and(|entry| entry.source == Source::Override) {
            Basis::NoReverseCharge
        } else {
            Basis::ReverseChargeLapsed
        };
        let percent = limits.entry(Limit::VatPercent).map_or(Decimal::ZERO, |entry| entry.value);
        Self { percent, basis, is_dealer: false }
    }

    /// Returns a VAT with one rate, in percent, on every supply.
    pub const fn flat(percent: Decimal) -> Self {
        Self { percent, basis: Basis::OwnRate, is_dealer: false }
    }

    /// Replaces this VAT with the user's own flat rate, if one is given.
    pub fn unless_given(self, percent: Option<Decimal>) -> Self {
        percent.map_or(self, Self::flat)
    }

    /// Sets whether the participant is a dealer: one that buys electricity mainly to resell it.
    pub const fn for_dealer(self, is_dealer: bool) -> Self {
        Self { is_dealer, ..self }
    }

    /// Returns the rate on this supply, in percent.
    pub const fn percent(self, supply: Supply) -> Decimal {
        match (self.basis, supply) {
            (Basis::ReverseCharge, Supply::Sale) => Decimal::ZERO,
            (Basis::ReverseCharge, Supply::Purchase) if self.is_dealer => Decimal::ZERO,
            _ => self.percent,
        }
    }

    /// Returns the VAT on a value, rounded to the ban or the cent.
    pub fn due<C: Currency>(self, supply: Supply, value: Money<C>) -> Money<C> {
        value.times(self.percent(supply).saturating_mul(Decimal::new(1, 2))).rounded()
    }

    pub const fn basis(self) -> Basis {
        self.basis
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn on(day: &str) -> Vat {
        Vat::on(day.parse().ok(), &[])
    }

    /// Returns the rates on a sale, a purchase and a service.
    fn rates(vat: Vat) -> String {
        [Supply::Sale, Supply::Purchase, Supply::Service]
            .map(|supply| vat.percent(supply).to_string())
            .join(" ")
    }

    #[test]
    fn the_standard_rate_goes_by_the_delivery_day() {
        for (day, expected) in [
            ("2014-01-01", "0 24 24"),
            ("2015-12-31", "0 24 24"),
            ("2016-01-01", "0 20 20"),
            ("2016-12-31", "0 20 20"),
            ("2017-01-01", "0 19 19"),
            ("2025-07-31", "0 19 19"),
            ("2025-08-01", "0 21 21"),
        ] {
            assert_eq!(rates(on(day)), expected, "{day}");
        }
    }

    #[test]
    fn a_dealer_pays_vat_only_on_services_while_the_reverse_charge_holds() {
        assert_eq!(rates(on("2026-12-31").for_dealer(true)), "0 0 21");
        assert_eq!(rates(on("2027-01-01").for_dealer(true)), "21 21 21");
        assert_eq!(on("2027-01-01").basis(), Basis::ReverseChargeLapsed);
    }

    #[test]
    fn a_given_rate_serves_for_every_supply() {
        assert_eq!(rates(on("2026-03-10").unless_given(Some(9.into())).for_dealer(true)), "9 9 9");
        assert_eq!(rates(on("2026-03-10").unless_given(Some(0.into()))), "0 0 0");
    }

    #[test]
    fn an_override_changes_the_law_from_its_day() {
        let own = |limit, value: i32| Override {
            market: Market::OpcomDayAhead,
            limit,
            value: value.into(),
            from: "2026-06-01".parse().ok(),
        };
        let extended = [own(Limit::ReverseCharge, 1), own(Limit::VatPercent, 23)];
        assert_eq!(rates(Vat::on("2027-01-01".parse().ok(), &extended)), "0 23 23");
        assert_eq!(rates(Vat::on("2026-05-31".parse().ok(), &extended)), "0 21 21");
        let ended = Vat::on("2026-06-01".parse().ok(), &[own(Limit::ReverseCharge, 0)]);
        assert_eq!((rates(ended).as_str(), ended.basis()), ("21 21 21", Basis::NoReverseCharge));
    }
}
