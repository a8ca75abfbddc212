//! Exact quantities that cannot be mixed up: MW with MWh, RON with EUR.
//!
//! `Decimal`'s own operators panic on overflow. These saturate instead, at about 8·10²⁸: that is past
//! every limit of every market, so a saturated figure still compares the right way.

use std::fmt::{self, Debug};
use std::iter::Sum;
use std::marker::PhantomData;
use std::ops::{Add, AddAssign, Mul, Neg, Sub};

use rust_decimal::{Decimal, RoundingStrategy};
use serde::{Deserialize, Serialize};

/// A price for one MWh.
pub type Price<C = Ron> = Quantity<PerMwh<C>>;
/// An amount of money.
pub type Money<C = Ron> = Quantity<C>;
/// Mean power over an interval, in MW.
pub type Power = Quantity<Mw>;
/// Energy, in MWh.
pub type Energy = Quantity<Mwh>;

/// A decimal with its unit in the type.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(transparent, bound = "")]
pub struct Quantity<U> {
    value: Decimal,
    #[serde(skip)]
    unit: PhantomData<U>,
}

pub trait Unit: Copy + Default + Ord {
    const SYMBOL: &'static str;
    /// The number of decimals that the exchanges quote.
    const DECIMALS: u32;
}

pub trait Currency: Unit {
    const PER_MWH: &'static str;
}

macro_rules! units {
    ($($name:ident $symbol:literal $decimals:literal),*) => {$(
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
        pub struct $name;

        impl Unit for $name {
            const SYMBOL: &'static str = $symbol;
            const DECIMALS: u32 = $decimals;
        }
    )*};
}

units!(Ron "RON" 2, Eur "EUR" 2, Mw "MW" 1, Mwh "MWh" 1);

impl Currency for Ron {
    const PER_MWH: &'static str = "RON/MWh";
}

impl Currency for Eur {
    const PER_MWH: &'static str = "EUR/MWh";
}

/// A currency that is known only when a file is read.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, strum::IntoStaticStr,
)]
#[strum(serialize_all = "UPPERCASE", const_into_str)]
#[serde(rename_all = "UPPERCASE")]
pub enum OrderCurrency {
    #[default]
    Eur,
    Ron,
}

impl OrderCurrency {
    pub const ALL: [Self; 2] = [Self::Eur, Self::Ron];

    pub const fn name(self) -> &'static str {
        self.into_str()
    }

    /// Finds a currency by its code in any case, or the leu as `lei`.
    pub fn named(name: &str) -> Option<Self> {
        let by_code = Self::ALL.into_iter().find(|currency| currency.name().eq_ignore_ascii_case(name));
        by_code.or(name.eq_ignore_ascii_case("lei").then_some(Self::Ron))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct PerMwh<C>(PhantomData<C>);

impl<C: Currency> Unit for PerMwh<C> {
    const SYMBOL: &'static str = C::PER_MWH;
    const DECIMALS: u32 = 2;
}

impl<U: Unit> Quantity<U> {
    pub const ZERO: Self = Self::new(Decimal::ZERO);

    pub const fn new(value: Decimal) -> Self {
        Self { value, unit: PhantomData }
    }

    /// Returns `digits` × 10^−`scale`. It is meant for constants: `Power::scaled(1, 1)` is 0.1 MW.
    pub const fn scaled(digits: i32, scale: u8) -> Self {
        Self::new(Decimal::from_parts(digits.unsigned_abs(), 0, 0, digits < 0, scale as u32))
    }

    pub const fn whole(value: i32) -> Self {
        Self::scaled(value, 0)
    }

    pub const fn value(self) -> Decimal {
        self.value
    }

    /// Returns the value as a float, for charts.
    pub fn approximate(self) -> f64 {
        self.value.as_f64()
    }

    /// Returns the number of decimals, not counting trailing zeros.
    pub fn decimals(self) -> u32 {
        self.value.normalize().scale()
    }

    /// Whether the value is a whole number of the exchanges' steps (0.01 for prices, 0.1 for MW).
    pub fn is_on_tick(self) -> bool {
        self.value.scale() <= U::DECIMALS || self.decimals() <= U::DECIMALS
    }

    /// Rounds to the quoted decimals, half away from zero.
    pub fn rounded(self) -> Self {
        Self::new(self.value.round_dp_with_strategy(U::DECIMALS, RoundingStrategy::MidpointAwayFromZero))
    }

    /// Returns the value with the quoted number of decimals, or with more if it has more.
    pub fn quoted(self) -> Decimal {
        let mut value = self.value.normalize();
        if value.scale() < U::DECIMALS {
            value.rescale(U::DECIMALS);
        }
        value
    }

    pub fn abs(self) -> Self {
        Self::new(self.value.abs())
    }

    pub fn is_zero(self) -> bool {
        self.value.is_zero()
    }

    pub fn is_positive(self) -> bool {
        self > Self::ZERO
    }

    pub fn is_negative(self) -> bool {
        self < Self::ZERO
    }

    pub fn times(self, factor: Decimal) -> Self {
        Self::new(self.value.saturating_mul(factor))
    }

    pub fn divided_by(self, divisor: Decimal) -> Option<Self> {
        self.value.checked_div(divisor).map(Self::new)
    }
}

impl Power {
    /// Returns the energy of this power held for so many quarter-hours.
    pub fn over_quarters(self, quarters: u32) -> Energy {
        Energy::new(self.value.saturating_mul(Decimal::new(i64::from(quarters) * 25, 2)))
    }
}

impl<C: Currency> Mul<Energy> for Price<C> {
    type Output = Money<C>;

    fn mul(self, energy: Energy) -> Money<C> {
        Money::new(self.value.saturating_mul(energy.value))
    }
}

impl<U: Unit> Add for Quantity<U> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.value.saturating_add(other.value))
    }
}

impl<U: Unit> AddAssign for Quantity<U> {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl<U: Unit> Sub for Quantity<U> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.value.saturating_sub(other.value))
    }
}

impl<U: Unit> Neg for Quantity<U> {
    type Output = Self;

    fn neg(self) -> Self {
        Self::ZERO - self
    }
}

impl<U: Unit> Sum for Quantity<U> {
    fn sum<I: Iterator<Item = Self>>(items: I) -> Self {
        items.fold(Self::ZERO, Add::add)
    }
}

impl<U: Unit> Debug for Quantity<U> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} {}", self.value, U::SYMBOL)
    }
}

/// An exchange rate, in RON for one EUR.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "Decimal", into = "Decimal")]
pub struct Rate(Decimal);

impl Rate {
    /// The lower end of the range in which the rate has stayed since the day-ahead market was coupled.
    pub const LOWEST_PLAUSIBLE: Self = Self(Decimal::from_parts(4, 0, 0, false, 0));
    pub const HIGHEST_PLAUSIBLE: Self = Self(Decimal::from_parts(7, 0, 0, false, 0));

    /// Returns `None` for a figure that cannot be RON for one EUR, such as an inverted rate or one that has
    /// lost its decimal point.
    pub fn new(ron_per_eur: Decimal) -> Option<Self> {
        (Decimal::ONE..=Decimal::from(20)).contains(&ron_per_eur).then_some(Self(ron_per_eur))
    }

    pub const fn value(self) -> Decimal {
        self.0
    }

    /// Converts a price to RON, without rounding.
    pub fn price_in_ron(self, price: Price<Eur>) -> Price<Ron> {
        Price::new(price.times(self.0).value)
    }

    /// Converts a published price to RON and rounds it again (OPCOM's day-ahead procedure, 6.11.3).
    pub fn published_in_ron(self, price: Price<Eur>) -> Price<Ron> {
        self.price_in_ron(price).rounded()
    }

    /// Converts a price to EUR, keeping all 28 digits.
    pub fn price_in_eur(self, price: Price<Ron>) -> Price<Eur> {
        Price::new(price.divided_by(self.0).unwrap_or_default().value)
    }

    /// Converts an amount to RON, without rounding.
    pub fn money_in_ron(self, money: Money<Eur>) -> Money<Ron> {
        Money::new(money.times(self.0).value)
    }
}

impl TryFrom<Decimal> for Rate {
    type Error = &'static str;

    fn try_from(value: Decimal) -> Result<Self, Self::Error> {
        Self::new(value).ok_or("a rate is RON for one EUR, between 1 and 20")
    }
}

impl From<Rate> for Decimal {
    fn from(rate: Rate) -> Self {
        rate.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounds_half_away_from_zero() {
        assert_eq!(Price::<Ron>::scaled(-2_547_505, 3).rounded(), Price::scaled(-254_751, 2));
        assert_eq!(Power::scaled(25, 2).rounded(), Power::scaled(3, 1));
    }

    #[test]
    fn trailing_zeros_are_no_decimals() {
        assert!(Power::scaled(5_100, 3).is_on_tick());
        assert!(!Power::scaled(525, 2).is_on_tick());
        assert_eq!(Price::<Ron>::whole(150).quoted().to_string(), "150.00");
    }

    #[test]
    fn saturates_where_a_decimal_would_panic() {
        let value = Price::<Ron>::new(Decimal::MAX) * Power::new(Decimal::MAX).over_quarters(100);
        assert_eq!((value + value).value(), Decimal::MAX);
        assert_eq!((-value - value).value(), Decimal::MIN);
    }
}
