//! The vocabulary of Romania's power exchanges: units, time, codes, offers and limits.
//!
//! Nothing here reads a file or a clock.

pub mod calendar;
pub mod number;
mod side;
pub mod time;
pub mod units;

pub use rust_decimal::Decimal;
pub use side::Side;
pub use time::{DeliveryDay, Quarters, Resolution};
pub use units::{Currency, Energy, Eur, Money, Power, Price, Rate, Ron};
