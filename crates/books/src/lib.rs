//! Seeded order books: the same seed gives the same scenario on every platform.

mod awkward;
mod hard;
mod realistic;

use fastrand::Rng;
use licita_market::offer::{Block, Offer};
use licita_market::{AsStated, Decimal, Power, Price, Resolution, Side};
use licita_scenario::scenario::{Order, PriceRange, Scenario};

pub use crate::awkward::awkward;
pub use crate::hard::{HARD_DAYS, HardDay};
pub use crate::realistic::{SIZES, Size};

const FLOOR: i32 = -500;
const CAP: i32 = 4000;

fn empty(title: String, minutes: Resolution, intervals: u32, zones: &[&str]) -> Scenario {
    let zones = zones.iter().map(|&zone| zone.to_owned()).collect();
    let price_range = PriceRange { low: Price::whole(FLOOR), high: Price::whole(CAP) };
    Scenario { title: Some(title), price_range, zones, ..Scenario::blank(minutes, intervals) }
}

/// Gives the orders the owners of a version 1 file, so that benchmarks can run a book on any release.
fn with_owners(scenario: Scenario) -> Scenario {
    licita_formats::scenario::version_2::migrate(scenario)
}

/// Builds a curve from (price, further volume) pairs. As points, each volume is spread from the price before.
fn curve(
    id: String,
    zone: &str,
    side: Side,
    (minutes, interval): (Resolution, u32),
    is_sloped: bool,
    mut pairs: Vec<(Decimal, Power)>,
) -> Order {
    if is_sloped {
        pairs.sort_by_key(|&(price, _)| side.as_sale(price));
        for index in 1..pairs.len() {
            pairs[index].1 = pairs[index].1 + pairs[index - 1].1;
        }
        if side == Side::Buy {
            pairs.reverse();
        }
    }
    let pairs = pairs.into_iter().map(|(price, volume)| (Price::new(price), volume)).collect();
    Order::from_eur(zone, &Offer::curve(id, side, minutes, interval, is_sloped, pairs))
}

/// Changes a block's price or its links.
pub fn edit_block(order: &mut Order, change: impl FnOnce(&mut Block<AsStated>)) {
    order.offer.block_mut().map(change).unwrap_or_default();
}

fn random_for(name: &str, seed: u64) -> Rng {
    Rng::with_seed(name.bytes().fold(seed, |seed, byte| seed.wrapping_mul(131) ^ u64::from(byte)))
}

fn between(random: &mut Rng, low: f64, high: f64) -> f64 {
    low + (high - low) * random.f64()
}

fn cents(price: f64) -> Decimal {
    Decimal::new((price * 100.0).round() as i64, 2)
}

fn power(megawatts: f64) -> Power {
    Power::scaled((megawatts * 10.0).round() as i32, 1)
}
