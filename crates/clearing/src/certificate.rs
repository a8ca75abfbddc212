//! The unrounded solution for a choice of blocks.

use licita_market::book::Certificate;
use licita_market::{Power, Price};

use crate::dispatch::Dispatch;
use crate::float::exact;
use crate::model::{BookModel, Role};
use crate::solver::{Ending, Point, Workspace};
use crate::{Failure, prices, ties};

/// Computes the unrounded volumes and prices for a choice of blocks.
///
/// It solves from a cold start, so that the answer does not depend on how the search reached the choice.
pub fn certify(source: &BookModel, choice: &[bool]) -> Result<Certificate, Failure> {
    let (book, model) = (source.book, &source.model);
    let (mut dispatch, work) = (Dispatch::new(model), &mut Workspace::default());
    dispatch.choose(choice);
    match dispatch.solve(work) {
        Ending::Optimal => {}
        Ending::Infeasible => return Err(Failure::Infeasible),
        _ => return Err(Failure::Numerical),
    }
    let positions = ties::settle(source, &dispatch, work);
    let prices = prices::central(model, &positions, choice, work).ok_or(Failure::Numerical)?;

    let mut curves = vec![0.0; book.curves.len()];
    let mut flows = vec![vec![Power::ZERO; book.intervals]; book.lines.len()];
    let mut shadow_prices = vec![Price::ZERO; book.constraints.len()];
    for (variable, (role, &(piece, at))) in source.roles.iter().zip(&positions).enumerate() {
        match role {
            Role::Orders(pool) => {
                let end = |upwards, price| {
                    model.program.graphs.get(variable).end(piece, upwards).unwrap_or(Point { price, ..at })
                };
                pool.allocate(
                    end(false, f64::NEG_INFINITY),
                    end(true, f64::INFINITY),
                    at.volume,
                    &mut curves,
                );
            }
            Role::Border(limits) => {
                let flow = at.volume.clamp(limits.low, limits.high);
                if let Some(line) = if flow > 0.0 { limits.upper } else { limits.lower } {
                    flows[line][limits.interval] = exact(flow.abs());
                }
            }
            Role::Branch(limits) => {
                if let Some(constraint) = if prices[variable] > 0.0 { limits.upper } else { limits.lower } {
                    shadow_prices[constraint] = exact(prices[variable].abs());
                }
            }
        }
    }
    let zone_prices =
        |zone| (0..book.intervals).map(|interval| exact(prices[source.port(zone, interval)])).collect();
    Ok(Certificate {
        accepted: model.units.legs.iter().map(|leg| choice[leg.unit]).collect(),
        prices: (0..book.zones.len()).map(zone_prices).collect(),
        curves: curves.into_iter().map(exact).collect(),
        flows,
        shadow_prices,
    })
}
