//! Makes a smaller model for the rest of a search.
//!
//! Blocks mostly keep one volume over whole hours of one zone. Such an hour, with all its quarters, coarser
//! orders and network, is to them a single graph of price against volume, and so are all the hours that hold
//! the same blocks. The smaller model has that graph in their place. It leaves out the units that are rejected
//! for good, and the periods that no other unit touches.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::response::{Reach, Response, Shares};
use super::{Kind, Model};
use crate::solver::{Column, Ending, Graphs, Layout, Point, Program, Solver, Tableau, Workspace};

/// The smaller model while it is built.
#[derive(Default)]
struct Parts {
    layout: Layout,
    graphs: Graphs,
    kinds: Vec<Kind>,
    constant: f64,
    /// The place of each of the larger model's variables that is still there.
    places: BTreeMap<usize, usize>,
}

impl Model {
    /// Returns a model with at most half the variables, if there is one.
    ///
    /// It holds for the choices that obey `decisions` and fall at most `gap` short of the solved `relaxation`.
    pub fn condense(
        &self,
        decisions: &[Option<bool>],
        relaxation: &Solver,
        gap: f64,
        work: &mut Workspace,
    ) -> Option<Self> {
        let layout = &self.program.layout;
        let (idle, bundles) = self.bundles(decisions);
        let mut is_kept = vec![true; layout.periods.len()];
        let periods = bundles.iter().flatten().map(|&(port, _)| layout.period_of[port]);
        periods.chain(idle.iter().copied()).for_each(|period| is_kept[period] = false);
        let is_small = |is_kept: &[bool]| {
            let kept = layout.period_of.iter().filter(|&&period| is_kept[period]).count();
            2 * (kept + bundles.len()) <= layout.variable_count()
        };
        if !is_small(&is_kept) {
            return None;
        }

        let (mut parts, mut solver) = (Parts::default(), self.start(&self.program));
        for period in idle {
            if solver.solve_period_surely(period, work) != Ending::Optimal {
                return None;
            }
            parts.constant += solver.surplus(period);
        }
        for shares in &bundles {
            let reach = self.reach(shares, decisions, relaxation, gap);
            match Response::new(self, shares, &reach, &mut solver, work) {
                Some(response) => parts.add_response(shares, response),
                None => shares.iter().for_each(|&(port, _)| is_kept[layout.period_of[port]] = true),
            }
        }
        if !is_small(&is_kept) {
            return None;
        }
        (0..is_kept.len()).filter(|&period| is_kept[period]).for_each(|period| parts.keep(self, period));
        Some(parts.finish(self, decisions))
    }

    /// Returns the periods without blocks, and the ports of each set of periods in which all blocks keep the
    /// same proportions.
    fn bundles(&self, decisions: &[Option<bool>]) -> (Vec<usize>, Vec<Shares>) {
        let mut volumes = vec![Vec::new(); self.kinds.len()];
        for (block, leg) in self.units.legs.iter().enumerate() {
            if decisions[leg.unit] != Some(false) {
                leg.column.injections.iter().for_each(|&(port, volume)| volumes[port].push((block, volume)));
            }
        }
        let size = |port: usize| volumes[port][0].1.abs();
        let mix = |port: usize| -> Vec<_> {
            volumes[port].iter().map(|&(block, volume)| (block, (volume / size(port)).to_bits())).collect()
        };
        let (mut idle, mut bundles) = (Vec::new(), BTreeMap::<_, Shares>::new());
        for (index, period) in self.program.layout.periods.iter().enumerate() {
            let ports: Vec<_> = period.variables.clone().filter(|&port| !volumes[port].is_empty()).collect();
            match ports.split_first().map(|(&first, others)| (mix(first), others)) {
                None => idle.push(index),
                Some((first, others)) if others.iter().all(|&other| mix(other) == first) => {
                    bundles.entry(first).or_default().extend(ports.iter().map(|&port| (port, size(port))));
                }
                Some(_) => {}
            }
        }
        let mut bundles: Vec<_> = bundles.into_values().collect();
        bundles.sort_by_key(|shares| shares[0].0);
        for shares in &mut bundles {
            let total: f64 = shares.iter().map(|&(_, size)| size).sum();
            shares.iter_mut().for_each(|(_, size)| *size /= total);
        }
        (idle, bundles)
    }

    fn reach(&self, shares: &Shares, decisions: &[Option<bool>], relaxation: &Solver, gap: f64) -> Reach {
        let (port, share) = shares[0];
        let mut volumes = (0.0, 0.0);
        for (column, decision) in self.program.columns.iter().zip(decisions) {
            let volume = -column.volume_at(port).unwrap_or_default() / share;
            volumes.0 += volume * f64::from(decision.unwrap_or(volume < 0.0));
            volumes.1 += volume * f64::from(decision.unwrap_or(volume > 0.0));
        }
        let price = shares.iter().map(|&(port, share)| share * relaxation.price(port)).sum();
        let start = Point { volume: -relaxation.injected(port) / share, price };
        Reach { start, volumes, regret: 1.01 * gap + 1.0 }
    }
}

impl Parts {
    fn add_response(&mut self, shares: &Shares, response: Response) {
        let place = self.kinds.len();
        self.places.extend(shares.iter().map(|&(port, _)| (port, place)));
        self.layout.push(Tableau::lone(place));
        self.graphs.push(response.corners);
        self.kinds.push(Kind::Condensed);
        self.constant += response.constant;
    }

    fn keep(&mut self, model: &Model, period: usize) {
        let period = &model.program.layout.periods[period];
        for variable in period.variables.clone() {
            self.places.insert(variable, self.kinds.len());
            self.graphs.copy(model.program.graphs.get(variable));
            self.kinds.push(model.kinds[variable]);
        }
        let mut tableau = Tableau::clone(&period.tableau);
        tableau.basic.iter_mut().chain(&mut tableau.nonbasic).for_each(|index| *index = self.places[index]);
        self.layout.push(tableau);
    }

    fn finish(self, model: &Model, decisions: &[Option<bool>]) -> Model {
        let mut units = model.units.clone();
        for leg in &mut units.legs {
            let injections = leg.column.injections.iter().filter(|_| decisions[leg.unit] != Some(false));
            let injections = injections.map(|&(port, volume)| (self.places[&port], volume));
            leg.column = Column::new(injections.collect(), leg.column.cost, leg.column.weight);
        }
        let columns = units.place(&self.layout);
        let constant = model.program.constant + self.constant;
        let program = Program::new(Rc::new(self.layout), self.graphs, model.program.tolerance);
        Model { program: Program { columns, constant, ..program }, kinds: self.kinds, units, ..*model }
    }
}
