//! The blocks as yes-or-no decisions, and the logic between them.

use std::collections::BTreeMap;
use std::rc::Rc;

use licita_market::Side;
use licita_market::book::{Block, OrderBook};

use super::sorted_by;
use crate::float::float;
use crate::solver::{Column, Layout, Row};

/// The book's units, in the order of their ids. A *unit* is one decision: a block, or both legs of a spread.
#[derive(Clone, Default)]
pub struct Units {
    pub list: Vec<Unit>,
    /// One leg for each block of the book.
    pub legs: Vec<Leg>,
    /// The units of each exclusive group, with how many of their blocks are in it.
    pub(super) groups: Vec<Vec<(usize, f64)>>,
    /// The sets of identical groups.
    pub(super) pools: Vec<Vec<Vec<usize>>>,
    /// Lists of units of which each can stand in for any later one.
    pub(super) ladders: Vec<Vec<usize>>,
    /// The constraints of links and groups.
    pub rows: Vec<Rc<Row>>,
    /// The constraints that put like orders in order. They keep no welfare out, so no relaxation needs them.
    pub orderings: Vec<Rc<Row>>,
}

#[derive(Clone, Default)]
pub struct Unit {
    pub blocks: Vec<usize>,
    /// The periods in which it has volume, in order.
    pub periods: Vec<usize>,
    /// The units without which it cannot be accepted.
    pub parents: Vec<usize>,
    pub children: Vec<usize>,
    /// The exclusive groups that it is in.
    pub groups: Vec<usize>,
}

#[derive(Clone)]
pub struct Leg {
    pub unit: usize,
    pub column: Column,
    /// The blocks that name it as their parent, less its own partner.
    pub children: Vec<usize>,
}

impl Units {
    /// Groups the book's blocks into units, and returns them with each unit's column.
    pub fn new(
        book: &OrderBook,
        port: impl Fn(usize, usize) -> usize,
        layout: &Layout,
    ) -> (Self, Vec<Column>) {
        let order = sorted_by(&book.blocks, |block| &block.id);
        let leg = |block| Leg { unit: usize::MAX, column: column(block, &port), children: Vec::new() };
        let mut units = Self { legs: book.blocks.iter().map(leg).collect(), ..Self::default() };
        for &block in &order {
            if units.legs[block].unit == usize::MAX {
                let blocks: Vec<_> =
                    [Some(block), book.blocks[block].partner].into_iter().flatten().collect();
                blocks.iter().for_each(|&block| units.legs[block].unit = units.list.len());
                units.list.push(Unit { blocks, ..Unit::default() });
            }
        }
        let columns = units.place(layout);
        units.add_links(book, &order);
        units.add_groups(book, &order);
        units.add_rows(&columns);
        (units, columns)
    }

    /// Notes the periods of each unit, and returns its column.
    pub(super) fn place(&mut self, layout: &Layout) -> Vec<Column> {
        let columns: Vec<_> = self.list.iter().map(|unit| self.sum(&unit.blocks)).collect();
        for (unit, column) in self.list.iter_mut().zip(&columns) {
            unit.periods = column.injections.iter().map(|&(port, _)| layout.period_of[port]).collect();
            unit.periods.dedup();
        }
        columns
    }

    /// Returns the joint column of some blocks.
    pub fn sum(&self, blocks: &[usize]) -> Column {
        let columns = || blocks.iter().map(|&block| &self.legs[block].column);
        Column::new(
            columns().flat_map(|column| column.injections.iter().copied()).collect(),
            columns().map(|column| column.cost).sum(),
            columns().map(|column| column.weight).fold(0.0, f64::max),
        )
    }

    /// Returns the volume of some blocks, whatever their sides.
    pub fn size(&self, blocks: &[usize]) -> f64 {
        blocks.iter().map(|&block| self.legs[block].column.weight).sum()
    }

    /// Fills `family` with the blocks whose surplus counts together: a unit's and their accepted descendants.
    pub fn family(&self, unit: usize, is_accepted: impl Fn(usize) -> bool, family: &mut Vec<usize>) {
        family.clone_from(&self.list[unit].blocks);
        let mut next = 0;
        while let Some(&member) = family.get(next) {
            let counts =
                |child: &&usize| self.legs[**child].unit != unit && is_accepted(self.legs[**child].unit);
            family.extend(self.legs[member].children.iter().filter(counts));
            next += 1;
        }
    }

    fn add_links(&mut self, book: &OrderBook, order: &[usize]) {
        for &block in order {
            let Some(parent) = book.blocks[block].parent else { continue };
            self.legs[parent].children.push(block);
            let (child, parent) = (self.legs[block].unit, self.legs[parent].unit);
            if child != parent && !self.list[child].parents.contains(&parent) {
                self.list[child].parents.push(parent);
                self.list[parent].children.push(child);
            }
        }
    }

    fn add_groups(&mut self, book: &OrderBook, order: &[usize]) {
        let mut groups = BTreeMap::<_, BTreeMap<usize, f64>>::new();
        for &block in order {
            if let Some(name) = &book.blocks[block].group {
                *groups.entry(name).or_default().entry(self.legs[block].unit).or_default() += 1.0;
            }
        }
        for members in groups.into_values() {
            members.keys().for_each(|&unit| self.list[unit].groups.push(self.groups.len()));
            self.groups.push(members.into_iter().collect());
        }
    }
}

fn column(block: &Block, port: impl Fn(usize, usize) -> usize) -> Column {
    let sign = if block.side == Side::Sell { 1.0 } else { -1.0 };
    let injection = |(interval, volume)| (port(block.zone, interval), sign * float(volume));
    let injections: Vec<_> = block.deliveries().map(injection).collect();
    let total: f64 = injections.iter().map(|&(_, volume)| volume).sum();
    Column { injections, cost: float(block.price) * total + 0.0, weight: total.abs().max(1.0) }
}
