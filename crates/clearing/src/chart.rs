//! The summed curves of one zone and interval.

use licita_market::book::{CurveChart, CurvePoint, OrderBook, Outcome, SummedCurve};
use licita_market::{Power, Side};

use crate::float::exact;
use crate::model::Pool;

pub fn curves(book: &OrderBook, outcome: &Outcome, zone: usize, interval: usize) -> CurveChart {
    let [(mut demand, bought), (mut supply, sold)] =
        Side::ALL.map(|side| side_of(book, outcome, zone, interval, side));
    supply.exchange = (bought - sold).max(Power::ZERO);
    demand.exchange = (sold - bought).max(Power::ZERO);
    let range = book.price_range;
    for (curve, first, last) in [(&mut supply, range.low, range.high), (&mut demand, range.high, range.low)] {
        let shift = curve.blocks + curve.coarser_orders + curve.exchange;
        let total = curve.points.last().map_or(Power::ZERO, |point| point.volume);
        curve.points.insert(0, CurvePoint { volume: Power::ZERO, price: first });
        curve.points.push(CurvePoint { volume: total, price: last });
        curve.points.iter_mut().for_each(|point| point.volume += shift);
        curve.points.insert(0, CurvePoint { volume: Power::ZERO, price: first });
        curve.points.dedup();
    }
    CurveChart { supply, demand, price: outcome.prices[zone][interval], volume: sold.max(bought) }
}

/// Returns one side's summed finest curves, not yet shifted, and the total volume that the side trades.
fn side_of(
    book: &OrderBook,
    outcome: &Outcome,
    zone: usize,
    interval: usize,
    side: Side,
) -> (SummedCurve, Power) {
    let certificate = &outcome.certificate;
    let (finest, coarser): (Vec<_>, Vec<_>) = (0..book.curves.len())
        .filter(|&curve| book.curves[curve].covers(zone, interval) && book.curves[curve].side == side)
        .partition(|&curve| book.curves[curve].intervals.len() == 1);
    let traded = |curves: &[usize]| curves.iter().map(|&curve| certificate.curves[curve]).sum::<Power>();
    let accepted = book
        .blocks
        .iter()
        .zip(&certificate.accepted)
        .filter_map(|(block, &is_accepted)| is_accepted.then_some(block));
    let blocks = accepted
        .filter(|block| block.zone == zone && block.side == side)
        .map(|block| block.volume_in(interval))
        .sum();

    let pool = Pool::new(1, finest.iter().map(|&curve| (curve, curve, &book.curves[curve])));
    let point = |(volume, price): (f64, f64)| CurvePoint { volume: exact(volume.abs()), price: exact(price) };
    let mut points: Vec<_> = pool.corners().into_iter().filter(|_| pool.volume() > 0.0).map(point).collect();
    if side == Side::Buy {
        points.reverse();
    }
    let curve = SummedCurve { points, blocks, coarser_orders: traded(&coarser), exchange: Power::ZERO };
    (curve, traded(&finest) + traded(&coarser) + blocks)
}
