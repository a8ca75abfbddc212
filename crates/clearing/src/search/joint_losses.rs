//! What it costs in welfare to move the prices until none of the relaxation's accepted blocks loses.
//!
//! A port's price moves only with its volume, away from what is best at the relaxation's price. That *regret*
//! comes off the bound. The least regret is a small program over the prices alone, and it has no solution at all
//! where a seller and a buyer need prices that contradict each other.

use std::rc::Rc;

use super::node::Node;
use crate::model::Model;
use crate::solver::{Column, Graph, Graphs, Layout, Point, Program, Solver, Tableau, Workspace};

/// Smaller losses, in EUR/MWh, are within the grain of the curves, and cost next to no regret.
const LEAST_LOSS: f64 = 5.0;
/// The loss that the program lets pass, in EUR/MWh. It is above all the tolerances of prices.
const TOLERATED_LOSS: f64 = 1e-7;
/// A loss of this many EUR/MWh weighs as much as the whole gap, so the program always has a solution.
const FATAL_LOSS: f64 = 1e-3;
/// The further from the relaxation, the more corners of a graph are skipped: one for this many passed.
const CORNERS_FOR_EACH_SKIPPED: usize = 6;
const MOST_ITERATIONS: u64 = 1_000;

pub(super) struct JointLosses {
    /// A floor under the regret of any choice that keeps the `reasons`, as far as it is within the gap.
    pub regret: f64,
    /// The open units that the floor rests on, as the relaxation has them.
    pub reasons: Vec<(usize, bool)>,
    /// The port whose price does most for the losers, and the price that they need there.
    pub main_move: Option<(usize, f64)>,
}

/// A family that the relaxation accepts, and its surplus for each MWh.
struct Family {
    units: Vec<usize>,
    column: Column,
}

/// The corners of a convex floor under a port's regret, as (price, regret) in the order of their prices.
type Regrets = Vec<(f64, f64)>;

impl JointLosses {
    /// Returns `None` if no accepted block loses much at the prices of the node's solved relaxation.
    pub fn new(model: &Model, node: &Node, gap: f64, work: &mut Workspace) -> Option<Self> {
        let price = |port: usize| node.relaxation.price(port);
        let mut columns = model.program.columns.iter().enumerate();
        let has_loser = columns.any(|(unit, column)| {
            node.whole_value(unit) == Some(true) && column.gain(price) < -LEAST_LOSS * column.weight
        });
        let is_in_range = |port| !model.is_port(port) || (model.floor..=model.cap).contains(&price(port));
        if !has_loser || !(0..model.kinds.len()).all(is_in_range) {
            return None;
        }
        let (units, columns): (Vec<_>, Vec<_>) =
            families(model, node).into_iter().map(|family| (family.units, family.column)).unzip();
        if columns.iter().all(|column| column.gain(price) >= 0.0) {
            return None;
        }
        let regrets: Vec<_> = (0..model.kinds.len()).map(|port| regrets(model, node, port, gap)).collect();
        let program = Program { columns, ..program(&regrets) };
        let mut solver = Solver::new(&program, price);
        solver.free_columns(|_| (-gap / FATAL_LOSS, 0.0));
        solver.solve(work, f64::NEG_INFINITY, MOST_ITERATIONS);

        // Any weights on the families give a floor, so it holds however well the solver has done.
        let (mut regret, mut pulls, mut reasons) = (0.0, vec![0.0; regrets.len()], Vec::new());
        for (index, column) in program.columns.iter().enumerate().filter(|at| solver.value(at.0) < 0.0) {
            regret += solver.value(index) * column.gain(price);
            column.injections.iter().for_each(|&(port, share)| pulls[port] -= solver.value(index) * share);
            let open = units[index].iter().filter(|&&unit| node.decisions[unit].is_none());
            reasons.extend(open.map(|&unit| (unit, node.whole_value(unit) == Some(true))));
        }
        for (port, regrets) in regrets.iter().enumerate() {
            let benefit = |&(to, regret): &(f64, f64)| pulls[port] * (to - price(port)) - regret;
            regret -= regrets.iter().map(benefit).fold(0.0, f64::max);
        }
        reasons.sort_unstable();
        reasons.dedup();
        let help = |port: usize| pulls[port] * (solver.price(port) - price(port));
        let port = (0..pulls.len()).max_by(|&one, &other| help(one).total_cmp(&help(other)));
        Some(Self { regret, reasons, main_move: port.map(|port| (port, solver.price(port))) })
    }
}

/// Returns the families of the accepted units, but for those with a member that is only partly accepted.
fn families(model: &Model, node: &Node) -> Vec<Family> {
    let (units, mut blocks) = (&model.units, Vec::new());
    let family = |head: usize| {
        units.family(head, |unit| node.decisions[unit] != Some(false), &mut blocks);
        let members: Vec<_> = blocks.iter().map(|&block| units.legs[block].unit).collect();
        if members.iter().any(|&unit| node.whole_value(unit).is_none()) {
            return None;
        }
        units.family(head, |unit| node.whole_value(unit) == Some(true), &mut blocks);
        let (mut column, size) = (units.sum(&blocks), units.size(&blocks));
        column.injections.iter_mut().for_each(|(_, volume)| *volume /= size);
        let column = Column { cost: column.cost / size - TOLERATED_LOSS, weight: 1.0, ..column };
        Some(Family { units: members, column })
    };
    (0..units.list.len()).filter(|&unit| node.whole_value(unit) == Some(true)).filter_map(family).collect()
}

/// Returns the floor under a port's regret, over the prices that the node and the gap leave it.
fn regrets(model: &Model, node: &Node, port: usize, gap: f64) -> Regrets {
    let (graph, position) = (model.program.graphs.get(port), node.relaxation.position(port));
    let price = position.1.price;
    if !model.is_port(port) {
        return vec![(price, 0.0)];
    }
    let (low, high) =
        node.extremes.as_ref().map_or((model.floor, model.cap), |extremes| extremes.range(port));
    let below = regrets_one_way(graph, position, false, price - low, gap);
    let above = regrets_one_way(graph, position, true, high - price, gap);
    let below = below.into_iter().rev().map(|(distance, regret)| (price - distance, regret));
    below.chain(above.into_iter().skip(1).map(|(distance, regret)| (price + distance, regret))).collect()
}

/// Returns a convex floor under the regret against the distance that the price moves, up to `room`.
fn regrets_one_way(graph: Graph, (piece, at): (usize, Point), upwards: bool, room: f64, gap: f64) -> Regrets {
    let corner = |passed: usize| {
        let index = if upwards { Some(piece + passed) } else { piece.checked_sub(passed + 1) }?;
        Some(((graph.corners.get(index)?.price - at.price).abs(), index))
    };
    let (mut hull, best) = (vec![(0.0, 0.0)], graph.surplus(at.price, piece));
    let (mut passed, mut distance, mut regret) = (0, 0.0, 0.0);
    while distance < room && regret <= gap {
        // Up to the next corner that is looked at, the regret is at least that of the last.
        let next = corner(passed);
        let reached = next.map_or(room, |(distance, _)| distance.min(room));
        if reached > distance {
            while let [.., before, last] = hull[..]
                && (last.1 - before.1) * (reached - last.0) >= (regret - last.1) * (last.0 - before.0)
            {
                hull.pop();
            }
            hull.push((reached, regret));
        }
        let Some((_, index)) = next else { break };
        (distance, regret) = (reached, f64::max(regret, best - graph.surplus_of_corner(index, at.price)));
        passed += 1 + passed / CORNERS_FOR_EACH_SKIPPED;
    }
    hull
}

/// Builds a program whose surplus at some prices is their regret.
fn program(regrets: &[Regrets]) -> Program {
    let (mut layout, mut graphs) = (Layout::default(), Graphs::default());
    for (port, regrets) in regrets.iter().enumerate() {
        layout.push(Tableau::lone(port));
        let stretches = regrets.windows(2).filter(|pair| pair[0].0 < pair[1].0).flat_map(|pair| {
            let slope = (pair[1].1 - pair[0].1) / (pair[1].0 - pair[0].0);
            [(slope, pair[0].0), (slope, pair[1].0)]
        });
        let first = regrets.first().map(|&(price, _)| (f64::NEG_INFINITY, price));
        let last = regrets.last().map(|&(price, _)| (f64::INFINITY, price));
        graphs.push(first.into_iter().chain(stretches).chain(last));
    }
    Program::new(Rc::new(layout), graphs, TOLERATED_LOSS)
}
