//! The vocabulary of Romania's power exchanges: units, time, codes, offers and limits.
//!
//! Nothing here reads a file or a clock.

pub mod answers;
pub mod book;
pub mod calendar;
mod compat;
mod context;
pub mod continuous;
pub mod curve;
pub mod description;
pub mod draft;
pub mod eic;
mod file_name;
mod given;
pub mod ladder;
pub mod letter;
pub mod limits;
mod market;
pub mod number;
pub mod offer;
pub mod offer_set;
pub mod participant;
mod place;
pub mod portfolio;
pub mod position;
pub mod profile;
pub mod reopening;
mod side;
pub mod spelling;
mod stated;
pub mod storage;
pub mod time;
mod timetable;
pub mod units;
pub mod vat;

pub use context::{Context, UploadTime};
pub use description::Market;
pub use file_name::base_name;
pub use place::Place;
pub use rust_decimal::Decimal;
pub use side::Side;
pub use stated::{AsStated, StatedCurrency, StatedPrice};
pub use time::{DeliveryDay, Quarters, Resolution};
pub use timetable::Gate;
pub use units::{Currency, Energy, Eur, Money, OrderCurrency, Power, Price, Rate, Ron};

/// The size of the largest file that any reader accepts. The largest legal offer is under 1 MB.
pub const MOST_BYTES: usize = 50_000_000;
