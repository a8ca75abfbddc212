//! Checks an outcome against the rules by plain arithmetic. It shares no code with the search or the pricing.
//!
//! The certificate must balance within the network's limits, be supported by its prices and leave no block
//! at a loss. That also proves its volumes the best for its blocks. The published figures must follow from
//! it. That no other choice of blocks is better cannot be seen from one outcome: that is the search's proof.

mod network;
mod orders;
mod published;

use licita_market::Decimal;
use licita_market::book::{OrderBook, Outcome};
use licita_market::units::{Quantity, Unit};

/// How far an unrounded volume may be off, in MW.
const VOLUME_TOLERANCE: f64 = 1e-5;
/// How far an unrounded price may be off, in EUR/MWh.
const PRICE_TOLERANCE: f64 = 1e-6;
/// How far the welfare may be off, in EUR, rounding included.
const WELFARE_TOLERANCE: f64 = 0.01;
/// The rounding error of a large sum of floats, as a share of its terms.
const FLOAT_NOISE: f64 = 1e-14;

/// A broken rule. Where it is about a figure, `found` is the outcome's and `allowed` the nearest right one.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    pub rule: Rule,
    pub subject: Subject,
    pub found: Decimal,
    pub allowed: Decimal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// The outcome has other zones, intervals or orders than the book.
    Shape,
    /// A curve's volume is not what its price calls for.
    CurveVolume,
    /// A step does not get the same share as the others at its price.
    ProRata,
    /// Steps at the price are left on both sides, although they could trade.
    MostVolume,
    Balance,
    LineCapacity,
    /// The prices at a line's ends do not fit its flow.
    LinePrices,
    /// Power flows both ways or round a loop.
    LoopFlow,
    Overload,
    /// A shadow price is negative, or belongs to a constraint that does not bind.
    ShadowPrice,
    /// A flow-based price is not explained by the shadow prices.
    FlowBasedPrice,
    /// A block is accepted without its parent or its partner, or beside a rival.
    BlockLink,
    BlockLoses,
    BlockStatus,
    PublishedPrice,
    PriceMark,
    PublishedVolume,
    Welfare,
    Bound,
}

/// What a fault is about, as indices into the book.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Outcome,
    Interval(usize),
    Zone { zone: usize, interval: usize },
    Line { line: usize, interval: usize },
    Constraint(usize),
    Curve(usize),
    Block(usize),
}

/// Checks an outcome and returns every fault. A valid outcome has none.
pub fn verify(book: &OrderBook, outcome: &Outcome) -> Vec<Fault> {
    let certificate = &outcome.certificate;
    let mut audit = Audit {
        book,
        outcome,
        prices: grid(&certificate.prices),
        flows: grid(&certificate.flows),
        sold: vec![vec![0.0; book.intervals]; book.zones.len()],
        bought: vec![vec![0.0; book.intervals]; book.zones.len()],
        values: Vec::new(),
        faults: Vec::new(),
    };
    if has_shape_of(book, outcome) {
        audit.check_curves();
        audit.check_blocks();
        audit.check_network();
        audit.check_published();
    } else {
        audit.fault(Rule::Shape, Subject::Outcome, 0.0, 0.0);
    }
    audit.faults
}

/// Whether the outcome has exactly one figure for everything in the book.
fn has_shape_of(book: &OrderBook, outcome: &Outcome) -> bool {
    fn is_grid<T>(rows: &[Vec<T>], count: usize, book: &OrderBook) -> bool {
        rows.len() == count && rows.iter().all(|row| row.len() == book.intervals)
    }
    outcome.certificate.fits(book)
        && is_grid(&outcome.prices, book.zones.len(), book)
        && is_grid(&outcome.marks, book.zones.len(), book)
        && is_grid(&outcome.net_positions, book.zones.len(), book)
        && is_grid(&outcome.flows, book.lines.len(), book)
        && outcome.curves.len() == book.curves.len()
        && outcome.blocks.len() == book.blocks.len()
}

/// The state of one verification. Its grids hold the certificate's figures, by zone or line, then interval.
struct Audit<'a> {
    book: &'a OrderBook,
    outcome: &'a Outcome,
    prices: Vec<Vec<f64>>,
    flows: Vec<Vec<f64>>,
    sold: Vec<Vec<f64>>,
    bought: Vec<Vec<f64>>,
    /// What each order adds to the welfare.
    values: Vec<f64>,
    faults: Vec<Fault>,
}

impl Audit<'_> {
    fn fault(&mut self, rule: Rule, subject: Subject, found: f64, allowed: f64) {
        let [found, allowed] = [found, allowed]
            .map(|figure| Decimal::try_from(figure).unwrap_or(Decimal::MAX).round_dp(6).normalize());
        self.faults.push(Fault { rule, subject, found, allowed });
    }

    fn require(&mut self, rule: Rule, subject: Subject, holds: bool) {
        if !holds {
            self.fault(rule, subject, 0.0, 0.0);
        }
    }

    fn require_between(
        &mut self,
        rule: Rule,
        subject: Subject,
        found: f64,
        (least, most): (f64, f64),
        tolerance: f64,
    ) {
        if !(least - tolerance..=most + tolerance).contains(&found) {
            self.fault(rule, subject, found, if found < least { least } else { most });
        }
    }

    fn require_equal(&mut self, rule: Rule, subject: Subject, found: f64, expected: f64, tolerance: f64) {
        self.require_between(rule, subject, found, (expected, expected), tolerance);
    }

    fn hours(&self) -> f64 {
        f64::from(self.book.resolution.minutes()) / 60.0
    }

    fn clipped(&self, price: f64) -> f64 {
        price.max(number(self.book.price_range.low)).min(number(self.book.price_range.high))
    }
}

fn number<U: Unit>(quantity: Quantity<U>) -> f64 {
    plain(quantity.value())
}

fn plain(value: Decimal) -> f64 {
    match i64::try_from(value.mantissa()) {
        Ok(digits) if value.scale() < 19 => digits as f64 / 10_i64.pow(value.scale()) as f64,
        _ => value.mantissa() as f64 / 10_u128.pow(value.scale()) as f64,
    }
}

fn grid<U: Unit>(rows: &[Vec<Quantity<U>>]) -> Vec<Vec<f64>> {
    rows.iter().map(|row| row.iter().copied().map(number).collect()).collect()
}
