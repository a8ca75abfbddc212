//! All the curves of one zone and one span of intervals, summed into a single graph of net supply.

use licita_market::Side;
use licita_market::book::Curve;

use crate::float::float;
use crate::solver::Point;

/// A slope over less than this many EUR/MWh counts as a step: floats could not follow it.
pub(super) const NARROWEST_SLOPE: f64 = 1e-9;

pub struct Pool {
    /// How many intervals its orders cover. Its prices are sums over them.
    pub width: f64,
    /// The segments of its curves, sorted by `low`.
    offers: Vec<Offer>,
}

/// A segment of a curve. As the price rises from `low` to `high`, a sell fills and a buy empties.
#[derive(Clone, Copy)]
struct Offer {
    low: f64,
    high: f64,
    volume: f64,
    side: Side,
    curve: usize,
    /// The place of the curve's id among all ids.
    rank: usize,
}

/// What one side offers at exactly one price.
#[derive(Clone, Copy, Default)]
pub struct Margin {
    pub volume: f64,
    /// The rank of its first id.
    pub rank: usize,
}

impl Pool {
    /// Creates a pool from curves, each given with its rank and its index in the book.
    pub fn new<'a>(width: usize, curves: impl Iterator<Item = (usize, usize, &'a Curve)>) -> Self {
        let (width, mut offers) = (width as f64, Vec::new());
        for (rank, index, curve) in curves {
            offers.extend(curve.segments.iter().map(|segment| {
                let (first, last) = (float(segment.first), float(segment.last));
                let last = if (last - first).abs() < NARROWEST_SLOPE { first } else { last };
                let (low, high) = (first.min(last) * width, first.max(last) * width);
                Offer { low, high, volume: float(segment.volume), side: curve.side, curve: index, rank }
            }));
        }
        // The sort is stable, so that equal prices stay in the order of their ids.
        offers.sort_by(|one, other| one.low.total_cmp(&other.low));
        Self { width, offers }
    }

    pub fn volume(&self) -> f64 {
        self.offers.iter().map(|offer| offer.volume).sum()
    }

    /// Returns the (volume, price) corners of supply less demand.
    pub fn corners(&self) -> Vec<(f64, f64)> {
        let mut ending: Vec<_> = self.offers.iter().filter(|offer| offer.low < offer.high).collect();
        ending.sort_by(|one, other| one.high.total_cmp(&other.high));
        let (mut starting, mut ending) = (self.offers.iter().peekable(), ending.into_iter().peekable());
        let mut slopes = [Slopes::default(); 2];
        // Each entry is a corner's price and the volume that each side has gained since the corner before.
        let mut rises: Vec<(f64, [f64; 2])> = Vec::with_capacity(2 * self.offers.len());
        loop {
            let next = [starting.peek().map(|offer| offer.low), ending.peek().map(|offer| offer.high)];
            let Some(price) = next.into_iter().flatten().reduce(f64::min) else { break };
            let distance = rises.last().map_or(0.0, |&(before, _)| price - before);
            rises.push((price, slopes.map(|slopes| slopes.sum() * distance)));
            while let Some(offer) = ending.next_if(|offer| offer.high == price) {
                slopes[offer.side as usize].remove(offer.elasticity());
            }
            let mut steps = [0.0; 2];
            while let Some(offer) = starting.next_if(|offer| offer.low == price) {
                if offer.low < offer.high {
                    slopes[offer.side as usize].insert(offer.elasticity());
                } else {
                    steps[offer.side as usize] += offer.volume;
                }
            }
            if steps != [0.0; 2] {
                rises.push((price, steps));
            }
        }
        // Each side is summed from its own empty end, so that deep reserves cost no precision.
        let (mut supply, mut demand) = (0.0, 0.0);
        let mut corners: Vec<_> = rises.iter().map(|&(price, _)| (0.0, price)).collect();
        for (corner, (_, rise)) in corners.iter_mut().zip(&rises) {
            supply += rise[Side::Sell as usize];
            corner.0 = supply;
        }
        for (corner, (_, rise)) in corners.iter_mut().zip(&rises).rev() {
            corner.0 -= demand;
            demand += rise[Side::Buy as usize];
        }
        if corners.is_empty() { vec![(0.0, 0.0)] } else { corners }
    }

    /// Returns what the orders earn at a price when each takes its most profitable volume.
    pub fn surplus(&self, price: f64) -> f64 {
        let surplus = |offer: &Offer| {
            let depth = if offer.side == Side::Sell { price - offer.low } else { offer.high - price };
            let spread = offer.high - offer.low;
            match depth {
                ..=0.0 => 0.0,
                _ if depth >= spread => offer.volume * (depth - 0.5 * spread),
                _ => 0.5 * offer.elasticity() * depth * depth,
            }
        };
        self.offers.iter().map(surplus).sum()
    }

    /// Sums the steps of one side at exactly this price.
    pub fn margin(&self, side: Side, price: f64) -> Margin {
        let from = self.offers.partition_point(|offer| offer.low < price);
        let at_price = self.offers[from..].iter().take_while(|offer| offer.low == price);
        let steps = at_price.filter(|offer| offer.high == price && offer.side == side);
        let margins = steps.map(|offer| Margin { volume: offer.volume, rank: offer.rank });
        margins
            .reduce(|first, next| Margin { volume: first.volume + next.volume, ..first })
            .unwrap_or_default()
    }

    /// Shares a net volume on the piece of the graph from `low` to `high` among the curves.
    ///
    /// On a step, both sides trade as much as they can, and each side's steps share pro rata.
    pub fn allocate(&self, low: Point, high: Point, volume: f64, volumes: &mut [f64]) {
        let (length, is_step) = (high.volume - low.volume, low.price == high.price);
        let progress = (volume - low.volume).max(0.0).min(length);
        let rise = if length > 0.0 && !is_step { (high.price - low.price) * progress / length } else { 0.0 };
        let (sell, buy) =
            (self.margin(Side::Sell, low.price).volume, self.margin(Side::Buy, low.price).volume);
        for offer in &self.offers {
            // `passed` is the share of the offer that lies below the price.
            let passed = match offer.side {
                _ if offer.low < offer.high => ((low.price - offer.low) + rise) / (offer.high - offer.low),
                Side::Sell if is_step && offer.low == low.price => progress / sell,
                Side::Buy if is_step && offer.low == low.price => (progress - sell) / buy,
                _ => f64::from(offer.low <= low.price),
            };
            let filled = if offer.side == Side::Sell { passed } else { 1.0 - passed };
            volumes[offer.curve] += offer.volume * filled.clamp(0.0, 1.0);
        }
    }
}

impl Offer {
    fn elasticity(&self) -> f64 {
        self.volume / (self.high - self.low)
    }
}

/// A compensated running sum of elasticities, since terms of 10¹⁰ are added and removed beside ones of 10⁻⁴.
#[derive(Clone, Copy, Default)]
struct Slopes {
    count: usize,
    rounded: f64,
    error: f64,
}

impl Slopes {
    fn insert(&mut self, elasticity: f64) {
        self.count += 1;
        self.add(elasticity);
    }

    fn remove(&mut self, elasticity: f64) {
        self.count -= 1;
        if self.count == 0 { *self = Self::default() } else { self.add(-elasticity) }
    }

    fn add(&mut self, term: f64) {
        let sum = self.rounded + term;
        let taken = sum - self.rounded;
        self.error += (self.rounded - (sum - taken)) + (term - taken);
        self.rounded = sum;
    }

    fn sum(self) -> f64 {
        self.rounded + self.error
    }
}
