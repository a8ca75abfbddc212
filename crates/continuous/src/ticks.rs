//! Prices and volumes as whole ticks, in which matching is exact and fast.

use jiff::Timestamp;
use licita_market::units::{Quantity, Unit};
use licita_market::{Decimal, Eur, Money, Power, Price};

/// A price in euro cents per MWh.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cents(pub i32);

/// A volume in tenths of a MW.
pub type Tenths = i32;

/// Money in units of 1/4000 EUR: a tenth of a MW for a quarter-hour at one cent per MWh.
pub type Value = i128;

/// An instant in nanoseconds since 1970.
pub type Nanos = i64;

/// The highest price allowed, chosen to fit in a [`Priority`](crate::order::Priority).
pub const MOST_PRICE: Price<Eur> = Price::whole(80_000);

impl Cents {
    pub fn of(price: Price<Eur>) -> Self {
        Self(ticks(price))
    }

    pub const fn price(self) -> Price<Eur> {
        Price::scaled(self.0, 2)
    }

    /// Returns the mean of two prices, rounding half a cent away from zero.
    pub fn midpoint(self, other: Self) -> Self {
        let sum = i64::from(self.0) + i64::from(other.0);
        Self(((sum + sum.signum()) / 2) as i32)
    }
}

pub fn tenths(volume: Power) -> Tenths {
    ticks(volume)
}

pub const fn power(volume: Tenths) -> Power {
    Power::scaled(volume, 1)
}

pub fn nanos(instant: Timestamp) -> Nanos {
    instant.as_second().saturating_mul(1_000_000_000).saturating_add(instant.subsec_nanosecond().into())
}

/// Converts money to a [`Value`]. It rounds down, which changes no comparison with what orders cost.
pub fn value(amount: Money<Eur>) -> Value {
    amount.times(Decimal::from(4000)).value().floor().normalize().mantissa()
}

pub fn money(value: Value) -> Money<Eur> {
    let euros = Decimal::try_from_i128_with_scale(value.saturating_mul(25), 5);
    Money::new(euros.unwrap_or(Decimal::MAX).normalize())
}

/// Converts a quantity to ticks. Admission has already checked that it is on its tick and within limits.
fn ticks<U: Unit>(quantity: Quantity<U>) -> i32 {
    let mut value = quantity.value();
    value.rescale(U::DECIMALS);
    value.mantissa().clamp((-i32::MAX).into(), i32::MAX.into()) as i32
}
