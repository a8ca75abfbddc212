//! Turns a file's valid offers into the figures for its chart.

use licita_market::offer::{Offer, Shape};
use licita_market::profile::total_power;
use licita_market::{Power, Price, Quarters, Side};
use licita_protocol::picture::{Column, Picture, Stack, Trace, TraceKind};
use licita_validate::Upload;

use super::locate::{finest_resolution, when};

pub fn of(upload: &Upload) -> Option<Picture> {
    let (day, session, resolution) = (upload.day?, upload.session, finest_resolution(upload));
    upload.offers().next()?;
    let totals = |side, is_block| {
        total_power(upload.offers().filter(|offer| offer.block().is_some() == is_block), side, session.end)
    };
    let [buys, sells] = Side::ALL.map(|side| [totals(side, false), totals(side, true)]);
    let (first, last) = session.intervals(resolution);
    let column = |interval| {
        let time = resolution.span(interval, interval);
        let at =
            |totals: &Vec<Power>| totals.get(time.start as usize).map_or(0.0, |power| power.approximate());
        let stack = |[curves, blocks]: &[Vec<Power>; 2]| Stack { curves: at(curves), blocks: at(blocks) };
        Column { when: when(day, time, resolution), buy: stack(&buys), sell: stack(&sells) }
    };
    let trace = |offer: &Offer, kind, time: Quarters, ladder: Vec<(Price, Power)>| Trace {
        id: offer.id.clone(),
        side: offer.side,
        kind,
        start: (time.start - session.start) / resolution.quarters(),
        end: (time.end - session.start) / resolution.quarters(),
        prices: ladder.iter().map(|(price, _)| price.approximate()).collect(),
        totals: ladder.iter().map(|(_, total)| total.approximate()).collect(),
    };
    let traces = upload.offers().flat_map(|offer| match &offer.shape {
        Shape::Steps { time, .. } => vec![trace(offer, TraceKind::Steps, *time, offer.ladder())],
        Shape::Points { time, .. } => vec![trace(offer, TraceKind::Points, *time, offer.ladder())],
        Shape::Block(block) => {
            let slice = |&(time, power)| trace(offer, TraceKind::Block, time, vec![(block.price, power)]);
            block.slices.iter().filter(|(_, power)| power.is_positive()).map(slice).collect()
        }
    });
    Some(Picture { columns: (first..=last).map(column).collect(), traces: traces.collect() })
}
