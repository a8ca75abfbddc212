//! The blocks as yes-or-no decisions, and the logic between them.

use std::collections::BTreeMap;
use std::rc::Rc;

use licita_market::Side;
use licita_market::book::{Block, OrderBook};

use super::sorted_by;
use crate::float::float;
use crate::solver::{Column, Layout, Row};

/// The book's units, in the order of their ids. A *unit* is one decision: a block, or both legs of a spread.
pub struct Units {
    pub list: Vec<Unit>,
    /// One leg for each block of the book.
    pub legs: Vec<Leg>,
    /// The constraints of links and groups, and those that order blocks with the same volumes.
    pub rows: Vec<Rc<Row>>,
}

#[derive(Default)]
pub struct Unit {
    pub blocks: Vec<usize>,
    /// The periods in which it has volume, in order.
    pub periods: Vec<usize>,
    /// The units without which it cannot be accepted.
    pub parents: Vec<usize>,
    pub children: Vec<usize>,
    /// The groups that it is in, as indices of `Units::rows`.
    pub groups: Vec<usize>,
}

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
        let mut units =
            Self { list: Vec::new(), legs: book.blocks.iter().map(leg).collect(), rows: Vec::new() };
        let mut columns = Vec::new();
        for &block in &order {
            if units.legs[block].unit == usize::MAX {
                let blocks: Vec<_> =
                    [Some(block), book.blocks[block].partner].into_iter().flatten().collect();
                blocks.iter().for_each(|&block| units.legs[block].unit = columns.len());
                let column = units.sum(&blocks);
                let mut periods: Vec<_> =
                    column.injections.iter().map(|&(port, _)| layout.period_of[port]).collect();
                periods.dedup();
                units.list.push(Unit { blocks, periods, ..Unit::default() });
                columns.push(column);
            }
        }
        units.add_links(book, &order);
        units.add_groups(book, &order);
        units.order_twins(&columns);
        (units, columns)
    }

    /// Returns the joint column of some blocks.
    pub fn sum(&self, blocks: &[usize]) -> Column {
        let columns = || blocks.iter().map(|&block| &self.legs[block].column);
        let mut injections: Vec<_> = columns().flat_map(|column| column.injections.iter().copied()).collect();
        injections.sort_by_key(|&(port, _)| port);
        injections.dedup_by(|next, kept| {
            let is_same = next.0 == kept.0;
            kept.1 += if is_same { next.1 } else { 0.0 };
            is_same
        });
        let weight = columns().map(|column| column.weight).fold(0.0, f64::max);
        Column { injections, cost: columns().map(|column| column.cost).sum(), weight }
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
                self.require(child, parent);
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
            members.keys().for_each(|&unit| self.list[unit].groups.push(self.rows.len()));
            self.rows.push(Rc::new(Row { terms: members.into_iter().collect(), limit: 1.0 }));
        }
    }

    /// Orders unlinked blocks with the same volumes. The cheaper can always stand in for the dearer: no price
    /// changes and welfare does not fall. So the dearer, or the later id, is accepted only if the other is.
    fn order_twins(&mut self, columns: &[Column]) {
        let mut twins = BTreeMap::<_, Vec<usize>>::new();
        for (index, unit) in self.list.iter().enumerate() {
            if unit.parents.is_empty() && unit.children.is_empty() && unit.blocks.len() == 1 {
                let bits = |&(port, volume): &(usize, f64)| (port, volume.to_bits());
                let profile: Vec<_> = columns[index].injections.iter().map(bits).collect();
                twins.entry((profile, unit.groups.clone())).or_default().push(index);
            }
        }
        for mut twins in twins.into_values() {
            twins.sort_by(|&one, &other| columns[one].cost.total_cmp(&columns[other].cost));
            twins.windows(2).for_each(|pair| self.require(pair[1], pair[0]));
        }
    }

    /// Adds the constraint that `unit` is accepted only if `needed` is.
    fn require(&mut self, unit: usize, needed: usize) {
        self.rows.push(Rc::new(Row { terms: vec![(unit, 1.0), (needed, -1.0)], limit: 0.0 }));
    }
}

fn column(block: &Block, port: impl Fn(usize, usize) -> usize) -> Column {
    let sign = if block.side == Side::Sell { 1.0 } else { -1.0 };
    let injection = |(interval, volume)| (port(block.zone, interval), sign * float(volume));
    let injections: Vec<_> = block.deliveries().map(injection).collect();
    let total: f64 = injections.iter().map(|&(_, volume)| volume).sum();
    Column { injections, cost: float(block.price) * total + 0.0, weight: total.abs().max(1.0) }
}
