//! The highest and lowest price that each zone can still have, where more supply never raises a price.

use std::rc::Rc;

use crate::model::Model;
use crate::prices::LOSS_TOLERANCE;
use crate::solver::{Ending, Graphs, Program, Solver, Workspace};

/// The extra demand, in volume tolerances, that lifts each price to the top of its range.
const PERTURBATION: f64 = 100.0;

/// Builds the model's program with unlimited supply at the cap and demand at the floor, so it always clears.
pub(super) fn program(model: &Model) -> Program {
    let mut graphs = Graphs::default();
    for variable in 0..model.roles.len() {
        let corners = model.program.graphs.get(variable).corners;
        let inside = corners.iter().map(|corner| (corner.volume, corner.price));
        match (corners.first(), corners.last()) {
            (Some(first), Some(last)) if model.is_port(variable) => {
                let floor = [(f64::NEG_INFINITY, model.floor), (first.volume, model.floor)];
                let cap = [(last.volume, model.cap), (f64::INFINITY, model.cap)];
                let inside = inside.filter(|(_, price)| (model.floor..=model.cap).contains(price));
                graphs.push(floor.into_iter().chain(inside).chain(cap));
            }
            _ => graphs.push(inside),
        }
    }
    let layout = Rc::clone(&model.program.layout);
    Program { layout, graphs, columns: Vec::new(), tolerance: model.program.tolerance }
}

#[derive(Clone)]
pub(super) struct Extremes<'a> {
    model: &'a Model<'a>,
    /// The dispatch with the highest prices: every open unit buys and none sells.
    scarce: Solver<'a>,
    /// The dispatch with the lowest prices: every open unit sells and none buys.
    plentiful: Solver<'a>,
}

impl<'a> Extremes<'a> {
    /// Creates both dispatches with every unit open.
    pub fn new(model: &'a Model<'a>, program: &'a Program) -> Self {
        let start = model.start(program);
        let mut extremes = Self { model, scarce: start.clone(), plentiful: start };
        for port in (0..model.roles.len()).filter(|&variable| model.is_port(variable)) {
            extremes.scarce.inject(port, -PERTURBATION * program.tolerance);
            extremes.plentiful.inject(port, PERTURBATION * program.tolerance);
        }
        (0..model.units.list.len()).for_each(|unit| extremes.change(unit, Some(false), None));
        extremes
    }

    pub fn change(&mut self, unit: usize, from: Option<bool>, to: Option<bool>) {
        let rise = |open: bool| f64::from(to.unwrap_or(open)) - f64::from(from.unwrap_or(open));
        for &(port, volume) in &self.model.program.columns[unit].injections {
            for (solver, rise) in
                [(&mut self.scarce, rise(volume < 0.0)), (&mut self.plentiful, rise(volume > 0.0))]
            {
                if rise != 0.0 {
                    solver.inject(port, rise * volume);
                }
            }
        }
    }

    /// Returns the units, not yet rejected, whose families lose however the open units are decided.
    pub fn hopeless_units(&mut self, decisions: &[Option<bool>], work: &mut Workspace) -> Vec<usize> {
        let candidates = (0..decisions.len()).filter(|&unit| decisions[unit] != Some(false));
        candidates.filter(|&unit| self.is_hopeless(unit, decisions, work)).collect()
    }

    pub fn is_hopeless(&mut self, unit: usize, decisions: &[Option<bool>], work: &mut Workspace) -> bool {
        let units = &self.model.units;
        let mut family = Vec::new();
        units.family(unit, |unit| decisions[unit] != Some(false), &mut family);
        // Children come after their parents. Each passes its best surplus up; an open one only a gain.
        let mut surplus = vec![0.0; family.len()];
        let mut next_child = family.len();
        for (place, &block) in family.iter().enumerate().rev() {
            surplus[place] += self.best_surplus(block, work);
            let heads = units.list[unit].blocks.len();
            while next_child > heads && self.model.book.blocks[family[next_child - 1]].parent == Some(block) {
                next_child -= 1;
                let is_open = decisions[units.legs[family[next_child]].unit].is_none();
                surplus[place] += if is_open { surplus[next_child].max(0.0) } else { surplus[next_child] };
            }
        }
        surplus[..units.list[unit].blocks.len()].iter().sum::<f64>() < 0.0
    }

    /// Returns a block's surplus at its most favourable prices, plus the tolerated loss.
    fn best_surplus(&mut self, block: usize, work: &mut Workspace) -> f64 {
        let (model, column) = (self.model, &self.model.units.legs[block].column);
        let is_sell = column.injections.first().is_some_and(|&(_, volume)| volume > 0.0);
        let solver = if is_sell { &mut self.scarce } else { &mut self.plentiful };
        for &(port, _) in &column.injections {
            if solver.solve_period(model.program.layout.period_of[port], work) != Ending::Optimal {
                return f64::INFINITY;
            }
        }
        column.gain(|port| solver.price(port)) + 2.0 * LOSS_TOLERANCE * column.weight
    }
}
