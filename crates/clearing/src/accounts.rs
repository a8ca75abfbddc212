//! Traded volumes, welfare and block surpluses, in exact arithmetic.

use licita_market::book::{Certificate, Curve, OrderBook, Outcome};
use licita_market::{Decimal, Energy, Eur, Money, Power, Price, Side};

/// Published prices, by zone and interval.
type Prices = [Vec<Option<Price<Eur>>>];

/// A zone's trades in one interval, blocks and coarser orders included.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Traded {
    pub sold: Power,
    pub bought: Power,
}

impl Traded {
    /// Returns the net position: positive for an export.
    pub fn net(self) -> Power {
        self.sold - self.bought
    }

    fn add(&mut self, side: Side, volume: Power) {
        match side {
            Side::Sell => self.sold += volume,
            Side::Buy => self.bought += volume,
        }
    }
}

/// Sums the curves' volumes and the accepted blocks, by zone and interval.
pub fn traded(book: &OrderBook, curves: &[Power], accepted: &[bool]) -> Vec<Vec<Traded>> {
    let mut traded = vec![vec![Traded::default(); book.intervals]; book.zones.len()];
    for (curve, &volume) in book.curves.iter().zip(curves) {
        traded[curve.zone][curve.intervals.clone()]
            .iter_mut()
            .for_each(|traded| traded.add(curve.side, volume));
    }
    for (block, _) in book.blocks.iter().zip(accepted).filter(|&(_, &is_accepted)| is_accepted) {
        block
            .deliveries()
            .for_each(|(interval, volume)| traded[block.zone][interval].add(block.side, volume));
    }
    traded
}

/// Returns each zone's unrounded export through the flow-based region, by zone and interval.
pub fn flow_based_exports(book: &OrderBook, certificate: &Certificate) -> Vec<Vec<Power>> {
    let traded = traded(book, &certificate.curves, &certificate.accepted);
    let mut exports: Vec<Vec<_>> =
        traded.iter().map(|row| row.iter().map(|traded| traded.net()).collect()).collect();
    for (line, flows) in book.lines.iter().zip(&certificate.flows) {
        for (interval, &flow) in flows.iter().enumerate() {
            exports[line.from][interval] += -flow;
            exports[line.to][interval] += flow;
        }
    }
    exports
}

/// Returns the buyers' value less the sellers' cost.
pub fn welfare(book: &OrderBook, certificate: &Certificate) -> Money<Eur> {
    side_value(book, certificate, Side::Buy) - side_value(book, certificate, Side::Sell)
}

/// The welfare, split among buyers, sellers and congestion rent at the published prices.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Split {
    pub buyers: Money<Eur>,
    pub sellers: Money<Eur>,
    pub congestion_rent: Money<Eur>,
}

/// Splits the published welfare into three parts that sum to it. The sellers' part takes the odd cent.
pub fn split(book: &OrderBook, outcome: &Outcome) -> Split {
    let certificate = &outcome.certificate;
    let (mut paid, mut received) = (Money::ZERO, Money::ZERO);
    for (traded, prices) in
        traded(book, &certificate.curves, &certificate.accepted).iter().zip(&outcome.prices)
    {
        for (traded, price) in traded.iter().zip(prices) {
            paid += price.unwrap_or_default() * book.energy(traded.bought);
            received += price.unwrap_or_default() * book.energy(traded.sold);
        }
    }
    let buyers = (side_value(book, certificate, Side::Buy) - paid).rounded();
    let congestion_rent = (paid - received).rounded();
    Split { buyers, sellers: outcome.welfare - buyers - congestion_rent, congestion_rent }
}

/// Returns the value of one side's traded volume at its own limit prices.
fn side_value(book: &OrderBook, certificate: &Certificate, side: Side) -> Money<Eur> {
    let curves = book.curves.iter().zip(&certificate.curves).filter(|(curve, _)| curve.side == side);
    let blocks = (0..book.blocks.len())
        .filter(|&block| certificate.accepted[block] && book.blocks[block].side == side);
    let curve_values = curves.map(|(curve, &volume)| curve_value(book, curve, volume));
    let block_values = blocks.map(|block| book.blocks[block].price * block_energy(book, block));
    // Each term is cut to decimals that the sum holds exactly, so that the order of terms cannot matter.
    curve_values.chain(block_values).map(|value| Money::new(value.value().round_dp(10))).sum()
}

fn curve_value(book: &OrderBook, curve: &Curve, volume: Power) -> Money<Eur> {
    let (mut left, mut value) = (volume, Price::<Eur>::ZERO);
    for segment in curve.segments.iter() {
        let filled = left.min(segment.volume);
        if !filled.is_positive() {
            break;
        }
        let mut mean = segment.first;
        if segment.first != segment.last {
            let share = if filled == segment.volume {
                Some(Decimal::ONE)
            } else {
                filled.value().checked_div(segment.volume.value())
            };
            mean += (segment.last - segment.first).times(share.unwrap_or_default()).times(Decimal::new(5, 1));
        }
        value += mean.times(filled.value());
        left = left - filled;
    }
    value * book.energy(Power::new(curve.intervals.len().into()))
}

pub fn block_energy(book: &OrderBook, block: usize) -> Energy {
    book.energy(book.blocks[block].volumes.iter().copied().sum())
}

/// Returns the value of a block's energy at the prices, or `None` if one of its intervals has no price.
fn block_turnover(book: &OrderBook, block: usize, prices: &Prices) -> Option<Money<Eur>> {
    let block = &book.blocks[block];
    block
        .deliveries()
        .map(|(interval, volume)| Some(prices[block.zone][interval]? * book.energy(volume)))
        .sum()
}

/// Returns the unrounded mean of the prices, weighted by the block's volumes.
pub fn block_mean_price(book: &OrderBook, block: usize, prices: &Prices) -> Option<Price<Eur>> {
    let turnover = block_turnover(book, block, prices)?;
    Price::new(turnover.value()).divided_by(block_energy(book, block).value())
}

/// Returns what a block earns beyond its limit if it is accepted at these prices, unrounded.
pub fn block_surplus(book: &OrderBook, block: usize, prices: &Prices) -> Option<Money<Eur>> {
    let excess = block_turnover(book, block, prices)? - book.blocks[block].price * block_energy(book, block);
    Some(if book.blocks[block].side == Side::Sell { excess } else { -excess })
}

/// Returns the blocks whose surplus counts towards a block's: itself, its spread partner, and their accepted
/// descendants. `children` is the result of `OrderBook::children`.
pub fn family(book: &OrderBook, children: &[Vec<usize>], block: usize, accepted: &[bool]) -> Vec<usize> {
    let heads = [Some(block), book.blocks[block].partner];
    let (mut family, mut next): (Vec<_>, _) = (heads.into_iter().flatten().collect(), 0);
    while let Some(&member) = family.get(next) {
        family.extend(
            children[member].iter().filter(|&&child| accepted[child] && !heads.contains(&Some(child))),
        );
        next += 1;
    }
    family
}
