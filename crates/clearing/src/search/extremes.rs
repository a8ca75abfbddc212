//! The highest and lowest price that each zone can still have, where more supply never raises a price.

use std::rc::Rc;

use crate::model::{Kind, Model};
use crate::prices::LOSS_TOLERANCE;
use crate::solver::{Ending, Graphs, Program, Solver, Workspace};

/// The extra demand, in volume tolerances, that lifts each price to the top of its range.
const PERTURBATION: f64 = 100.0;

/// Builds the model's program with unlimited supply at the cap and demand at the floor, so it always clears.
pub(super) fn program(model: &Model) -> Program {
    let mut graphs = Graphs::default();
    for variable in 0..model.kinds.len() {
        let corners = model.program.graphs.get(variable).corners;
        let inside = corners.iter().map(|corner| (corner.volume, corner.price));
        match (corners.first(), corners.last()) {
            // No outcome worth finding lies beyond the ends of a condensed port, so neither does its price.
            (Some(first), Some(last)) if model.kinds[variable] == Kind::Condensed => {
                let ends = [(f64::NEG_INFINITY, first.price), (f64::INFINITY, last.price)];
                graphs.push([ends[0]].into_iter().chain(inside).chain([ends[1]]));
            }
            (Some(first), Some(last)) if model.is_port(variable) => {
                let floor = [(f64::NEG_INFINITY, model.floor), (first.volume, model.floor)];
                let cap = [(last.volume, model.cap), (f64::INFINITY, model.cap)];
                let inside = inside.filter(|(_, price)| (model.floor..=model.cap).contains(price));
                graphs.push(floor.into_iter().chain(inside).chain(cap));
            }
            _ => graphs.push(inside),
        }
    }
    Program::new(Rc::clone(&model.program.layout), graphs, model.program.tolerance)
}

#[derive(Clone)]
pub(super) struct Extremes<'a> {
    model: &'a Model,
    /// The dispatch with the highest prices: every open unit buys and none sells.
    scarce: Solver<'a>,
    /// The dispatch with the lowest prices: every open unit sells and none buys.
    plentiful: Solver<'a>,
    /// The lowest and the highest price of each port, as of the last `refresh`.
    ranges: Vec<(f64, f64)>,
    /// The ports whose volume is limited, each with the price that this sets and whether that is a ceiling.
    pub limits: Vec<(usize, f64, bool)>,
}

impl<'a> Extremes<'a> {
    /// Creates both dispatches with every unit open.
    pub fn new(model: &'a Model, program: &'a Program) -> Self {
        let start = model.start(program);
        let ranges = vec![(model.floor, model.cap); model.kinds.len()];
        let mut extremes =
            Self { model, scarce: start.clone(), plentiful: start, ranges, limits: Vec::new() };
        for port in (0..model.kinds.len()).filter(|&variable| model.is_port(variable)) {
            extremes.scarce.inject(port, -PERTURBATION * program.tolerance);
            extremes.plentiful.inject(port, PERTURBATION * program.tolerance);
        }
        (0..model.units.list.len()).for_each(|unit| extremes.change(unit, Some(false), None));
        extremes
    }

    /// Returns the lowest and the highest price of a port, as of the last call of `hopeless_units`.
    pub fn range(&self, port: usize) -> (f64, f64) {
        self.ranges[port]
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
        self.refresh(0..self.model.program.layout.periods.len(), work);
        for &(port, price, is_ceiling) in &self.limits {
            let (low, high) = &mut self.ranges[port];
            if is_ceiling { *high = high.min(price) } else { *low = low.max(price) }
        }
        let candidates = (0..decisions.len()).filter(|&unit| decisions[unit] != Some(false));
        candidates.filter(|&unit| self.loses(unit, decisions)).collect()
    }

    /// Whether a unit's family loses however the open units are decided, whatever the limits on volumes.
    pub fn is_hopeless(&mut self, unit: usize, decisions: &[Option<bool>], work: &mut Workspace) -> bool {
        let (units, mut family) = (&self.model.units, Vec::new());
        units.family(unit, |member| decisions[member] != Some(false), &mut family);
        for block in family {
            self.refresh(units.list[units.legs[block].unit].periods.iter().copied(), work);
        }
        self.loses(unit, decisions)
    }

    fn refresh(&mut self, periods: impl Iterator<Item = usize>, work: &mut Workspace) {
        let model = self.model;
        for period in periods {
            let has_lowest = self.plentiful.solve_period(period, work) == Ending::Optimal;
            let has_highest = self.scarce.solve_period(period, work) == Ending::Optimal;
            for port in model.program.layout.periods[period].variables.clone() {
                let lowest = if has_lowest { self.plentiful.price(port) } else { model.floor };
                self.ranges[port] = (lowest, if has_highest { self.scarce.price(port) } else { model.cap });
            }
        }
    }

    fn loses(&self, unit: usize, decisions: &[Option<bool>]) -> bool {
        let units = &self.model.units;
        let heads = &units.list[unit].blocks;
        if units.list[unit].children.is_empty() {
            return heads.iter().map(|&block| self.best_surplus(block)).sum::<f64>() < 0.0;
        }
        // Children come after their parents. Each passes its best surplus up; an open one only a gain.
        let mut family: Vec<_> = heads.iter().map(|&block| (block, None, 0.0)).collect();
        let mut next = 0;
        while let Some(&(block, ..)) = family.get(next) {
            let counts = |&&child: &&usize| {
                units.legs[child].unit != unit && decisions[units.legs[child].unit] != Some(false)
            };
            family.extend(
                units.legs[block].children.iter().filter(counts).map(|&child| (child, Some(next), 0.0)),
            );
            next += 1;
        }
        let mut total = 0.0;
        while let Some((block, parent, passed)) = family.pop() {
            let surplus: f64 = passed + self.best_surplus(block);
            match parent {
                Some(parent) if decisions[units.legs[block].unit].is_none() => {
                    family[parent].2 += surplus.max(0.0)
                }
                Some(parent) => family[parent].2 += surplus,
                None => total += surplus,
            }
        }
        total < 0.0
    }

    /// Returns a block's surplus at its most favourable prices, plus the tolerated loss.
    fn best_surplus(&self, block: usize) -> f64 {
        let column = &self.model.units.legs[block].column;
        let is_sell = column.injections.first().is_some_and(|&(_, volume)| volume > 0.0);
        let gain = if is_sell {
            column.gain(|port| self.ranges[port].1)
        } else {
            column.gain(|port| self.ranges[port].0)
        };
        gain + 2.0 * LOSS_TOLERANCE * column.weight
    }
}
