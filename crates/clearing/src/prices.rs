//! The prices that support a dispatch: whether some leave no block at a loss, and which are published.
//!
//! The solver's own prices are just one point of a polyhedron. Each question about that polyhedron is
//! again a program for the solver, with the same equations and with graphs that bound the prices.

use std::rc::Rc;

use crate::dispatch::Dispatch;
use crate::model::Model;
use crate::solver::{Column, Ending, Graphs, Point, Program, Solver, Workspace};

/// A family that loses less than this, in EUR for each of its MWh, breaks even.
pub const LOSS_TOLERANCE: f64 = 1e-9;
/// Prices closer than this, in EUR/MWh, are equal.
pub const PRICE_TOLERANCE: f64 = 1e-9;
/// A price further outside the range than this is clipped.
const CLIP_TOLERANCE: f64 = 1e-7;
/// A finite stand-in for an unlimited price.
const UNLIMITED_PRICE: f64 = 1e12;
/// Where rounding errors spoil a period's prices, they are sought again this near to where they began.
const NARROWER_REACHES: [f64; 3] = [1e8, 1e5, 0.0];
const MOST_ITERATIONS: u64 = 1_000_000;

/// Whether a choice of blocks has prices at which no block loses.
pub enum Verdict {
    Valid,
    /// No prices keep the families of all these units from a loss.
    Losers(Vec<usize>),
    /// The solver failed to tell.
    Unknown,
}

/// Decides whether some prices support a solved dispatch and leave no block at a loss.
pub fn judge(dispatch: &Dispatch, work: &mut Workspace) -> Verdict {
    let (model, solver) = (dispatch.model, &dispatch.solver);
    let variables = || 0..model.kinds.len();
    let is_outside = |variable| !(model.floor..=model.cap).contains(&solver.price(variable));
    if !variables().any(|variable| is_outside(variable) && model.is_port(variable)) {
        let losers = losers(dispatch);
        if losers.is_empty() {
            return Verdict::Valid;
        }
        let is_settled = |&unit: &usize| {
            family_periods(dispatch, unit).iter().all(|&period| has_one_price(dispatch, period))
        };
        if let Some(loser) = losers.into_iter().find(is_settled) {
            return Verdict::Losers(vec![loser]);
        }
    }
    let positions: Vec<_> = variables().map(|variable| solver.position(variable)).collect();
    let Some(mut support) = Support::new(model, &positions, work) else { return Verdict::Unknown };
    match support.shrink_losses(dispatch.accepted(), work) {
        Some(losers) if losers.is_empty() => Verdict::Valid,
        Some(losers) if !support.is_narrowed => Verdict::Losers(losers),
        _ => Verdict::Unknown,
    }
}

/// Returns every variable's price, as near to the middle of its own curves' range as the rules allow.
///
/// Where no prices avoid a loss, as when a block is forced in, the losses are kept as small as can be.
pub fn central(
    model: &Model,
    positions: &[(usize, Point)],
    accepted: &[bool],
    work: &mut Workspace,
) -> Option<Vec<f64>> {
    let mut support = Support::new(model, positions, work)?;
    support.shrink_losses(accepted, work)?;
    let mut families = support.families(accepted).1;
    for family in &mut families {
        family.cost += family.gain(|port| support.prices[port]).min(0.0);
    }
    let from_middle = |(low, high): (f64, f64), price| price - 0.5 * (low + high);
    support.minimise(from_middle, families, f64::NEG_INFINITY, work)?;
    Some(support.prices)
}

/// Returns the accepted units whose families lose at the solver's prices, largest loss per MWh first.
pub fn losers(dispatch: &Dispatch) -> Vec<usize> {
    let (units, accepted) = (&dispatch.model.units, dispatch.accepted());
    let (mut losers, mut family) = (Vec::new(), Vec::new());
    for unit in (0..accepted.len()).filter(|&unit| accepted[unit]) {
        units.family(unit, |unit| accepted[unit], &mut family);
        let columns = || family.iter().map(|&block| &units.legs[block].column);
        let gain: f64 = columns().map(|column| column.gain(|port| dispatch.solver.price(port))).sum();
        let margin = gain / columns().map(|column| column.weight).sum::<f64>();
        if margin < -LOSS_TOLERANCE {
            losers.push((margin, unit));
        }
    }
    losers.sort_by(|one, other| one.0.total_cmp(&other.0));
    losers.into_iter().map(|(_, unit)| unit).collect()
}

/// Returns the periods in which an accepted unit's family has volume.
pub fn family_periods(dispatch: &Dispatch, unit: usize) -> Vec<usize> {
    let (model, mut family) = (dispatch.model, Vec::new());
    model.units.family(unit, |unit| dispatch.accepted()[unit], &mut family);
    let ports = family.iter().flat_map(|&block| &model.units.legs[block].column.injections);
    let mut periods: Vec<_> = ports.map(|&(port, _)| model.program.layout.period_of[port]).collect();
    periods.sort_unstable();
    periods.dedup();
    periods
}

fn has_one_price(dispatch: &Dispatch, period: usize) -> bool {
    dispatch.solver.basis(period).iter().all(|&basic| {
        let (low, high) = supporting_prices(dispatch.model, basic, dispatch.solver.position(basic));
        low == high
    })
}

fn supporting_prices(model: &Model, variable: usize, (piece, at): (usize, Point)) -> (f64, f64) {
    model.program.graphs.get(variable).supporting_prices(piece, at, 2.0 * model.program.tolerance)
}

/// A point of the polyhedron of supporting prices, and the limits of each variable's price in it.
struct Support<'a> {
    model: &'a Model,
    prices: Vec<f64>,
    limits: Vec<(f64, f64)>,
    /// Whether rounding errors have forced the limits closer than they are.
    is_narrowed: bool,
}

impl<'a> Support<'a> {
    /// Starts with the zones' prices inside the range. A price that cannot be is fixed as near as possible.
    fn new(model: &'a Model, positions: &[(usize, Point)], work: &mut Workspace) -> Option<Self> {
        let limits = positions.iter().enumerate().map(|(variable, &position)| {
            let ((low, high), price) = (supporting_prices(model, variable, position), position.1.price);
            (low.max(price.min(-UNLIMITED_PRICE)), high.min(price.max(UNLIMITED_PRICE)))
        });
        let prices = positions.iter().map(|(_, at)| at.price).collect();
        let mut support = Self { model, prices, limits: limits.collect(), is_narrowed: false };
        let ports = || (0..positions.len()).filter(|&variable| model.is_port(variable));
        let excess = |price: f64| price - price.clamp(model.floor, model.cap);
        if ports().any(|port| excess(support.prices[port]) != 0.0) {
            support.minimise(|_, price| excess(price), Vec::new(), 0.0, work)?;
        }
        for port in ports() {
            let (price, (low, high)) = (support.prices[port], support.limits[port]);
            support.limits[port] = if excess(price).abs() > CLIP_TOLERANCE {
                (price, price)
            } else {
                (low.clamp(model.floor, model.cap), high.clamp(model.floor, model.cap))
            };
        }
        Some(support)
    }

    /// Moves to the prices with the least loss. Returns the units that keep that loss above zero.
    fn shrink_losses(&mut self, accepted: &[bool], work: &mut Workspace) -> Option<Vec<usize>> {
        let (units, families) = self.families(accepted);
        let loses = |prices: &[f64], family: &Column| family.gain(|port| prices[port]) < -LOSS_TOLERANCE;
        if !families.iter().any(|family| loses(&self.prices, family)) {
            return Some(Vec::new());
        }
        let multipliers = self.minimise(|_, _| 0.0, families.clone(), -1.0, work)?;
        let is_valid = !families.iter().any(|family| loses(&self.prices, family));
        let involved =
            units.into_iter().zip(multipliers).filter(|&(_, multiplier)| !is_valid && multiplier != 0.0);
        let involved: Vec<_> = involved.map(|(unit, _)| unit).collect();
        (is_valid || !involved.is_empty()).then_some(involved)
    }

    /// Returns the accepted units, and for each a column whose gain is its family's surplus per MWh.
    fn families(&self, accepted: &[bool]) -> (Vec<usize>, Vec<Column>) {
        let (model, mut family) = (self.model, Vec::new());
        let column = |unit| {
            model.units.family(unit, |unit| accepted[unit], &mut family);
            let Column { mut injections, mut cost, .. } = model.units.sum(&family);
            let size = model.units.size(&family);
            // A price that cannot move is a constant, at which blocks are judged after clipping.
            injections.retain_mut(|(port, volume)| {
                let (low, high) = self.limits[*port];
                cost -= if low == high { *volume * low.clamp(model.floor, model.cap) } else { 0.0 };
                *volume /= size;
                low < high
            });
            (unit, Column { injections, cost: cost / size, weight: 1.0 })
        };
        (0..accepted.len()).filter(|&unit| accepted[unit]).map(column).unzip()
    }

    /// Minimises a function of the zones' prices, given by its derivative in each, plus each family's loss
    /// times `-penalty`. Returns the families' multipliers.
    fn minimise(
        &mut self,
        derivative: impl Fn((f64, f64), f64) -> f64,
        families: Vec<Column>,
        penalty: f64,
        work: &mut Workspace,
    ) -> Option<Vec<f64>> {
        let (layout, mut reaches) = (&self.model.program.layout, NARROWER_REACHES.into_iter());
        let mut program = Program { columns: families, ..self.program(&derivative) };
        loop {
            let start = |variable: usize| {
                self.prices[variable].max(self.limits[variable].0).min(self.limits[variable].1)
            };
            let mut solver = Solver::new(&program, start);
            solver.free_columns(|_| (penalty, 0.0));
            let is_solved = solver.solve(work, f64::NEG_INFINITY, MOST_ITERATIONS) == Ending::Optimal;
            let has_moved = |period: usize| {
                layout.periods[period].variables.clone().any(|at| solver.price(at) != start(at))
            };
            let is_spoilt =
                |&period: &usize| !is_solved || has_moved(period) && !solver.prices_agree(period, work);
            let spoilt: Vec<_> = (0..layout.periods.len()).filter(is_spoilt).collect();
            if spoilt.is_empty() {
                self.prices
                    .iter_mut()
                    .enumerate()
                    .for_each(|(variable, price)| *price = solver.price(variable));
                return Some((0..program.columns.len()).map(|family| solver.value(family)).collect());
            }
            let reach = reaches.next()?;
            for variable in spoilt.into_iter().flat_map(|period| layout.periods[period].variables.clone()) {
                let (low, high) = &mut self.limits[variable];
                let price = self.prices[variable].max(*low).min(*high);
                (*low, *high) = (low.max(price - reach), high.min(price + reach));
            }
            self.is_narrowed = true;
            program = Program { columns: program.columns, ..self.program(&derivative) };
        }
    }

    fn program(&self, derivative: impl Fn((f64, f64), f64) -> f64) -> Program {
        let (model, mut graphs) = (self.model, Graphs::default());
        for (variable, &(low, high)) in self.limits.iter().enumerate() {
            let corner = |price: f64| {
                let price = price.max(low).min(high);
                (if model.is_port(variable) { derivative((low, high), price) } else { 0.0 }, price)
            };
            let bends = [model.floor, model.cap].into_iter().filter(|_| model.is_port(variable));
            let inside = [low].into_iter().chain(bends).chain([high]).map(corner);
            graphs.push([(f64::NEG_INFINITY, low)].into_iter().chain(inside).chain([(f64::INFINITY, high)]));
        }
        Program::new(Rc::clone(&model.program.layout), graphs, PRICE_TOLERANCE)
    }
}
