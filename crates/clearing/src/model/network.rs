//! The variables of each period, and the equations that balance its zones.

use std::collections::BTreeMap;
use std::ops::Range;

use licita_market::Decimal;
use licita_market::book::OrderBook;

use super::{Pool, sorted_by};
use crate::float::{decimal_to_float, float};
use crate::solver::{Layout, Tableau, add_multiple};

pub enum Role {
    /// The net supply of a pool of curves.
    Orders(Pool),
    /// The flow between two zones.
    Border(Limits),
    /// The load of a flow-based constraint, and of any that limits the same load from the other side.
    Branch(Limits),
}

pub struct Limits {
    pub interval: usize,
    pub low: f64,
    pub high: f64,
    /// The book's line or constraint that sets `low`.
    pub lower: Option<usize>,
    pub upper: Option<usize>,
}

pub struct Network {
    pub layout: Layout,
    pub roles: Vec<Role>,
    pub ports: Vec<usize>,
}

/// The (rank, index) of each curve, keyed by zone and by width in intervals.
type Pools = BTreeMap<(usize, usize), Vec<(usize, usize)>>;

/// The book's entries, sorted by name and grouped by where they apply. A zone's number is its rank by name.
struct Index<'a> {
    book: &'a OrderBook,
    zones: Vec<usize>,
    /// The flow-based zones.
    meshed: Vec<usize>,
    /// The pools that begin in each interval.
    curves: Vec<Pools>,
    /// For each pair of zones, the line towards the lower-ranked zone and the line towards the higher.
    borders: BTreeMap<(usize, usize), [Option<usize>; 2]>,
    constraints: Vec<Vec<usize>>,
}

impl Network {
    pub fn new(book: &OrderBook) -> Self {
        let index = Index::new(book);
        let ports = vec![0; book.zones.len() * book.intervals];
        let mut network = Self { layout: Layout::default(), roles: Vec::new(), ports };
        let mut start = 0;
        while start < book.intervals {
            // Coarser orders tie intervals together. Their spans nest, so the widest at a start decides.
            let width = index.curves[start].keys().map(|&(_, width)| width).max().unwrap_or(1);
            network.add_period(&index, start..start + width);
            start += width;
        }
        network
    }

    fn add(&mut self, role: Role) -> usize {
        self.roles.push(role);
        self.roles.len() - 1
    }

    fn add_period(&mut self, index: &Index, intervals: Range<usize>) {
        let mut nonbasic = Vec::new();
        // For each interval and zone, the (column, coefficient) terms of what leaves it over lines, less
        // what its coarser orders supply.
        let mut outflows = vec![vec![Vec::new(); index.zones.len()]; intervals.len()];
        let mut free_ports = vec![Vec::new(); intervals.len()];
        for (offset, interval) in intervals.clone().enumerate() {
            for (rank, &zone) in index.zones.iter().enumerate() {
                let port = self.add(Role::Orders(index.pool(interval, rank, 1)));
                self.ports[zone * index.book.intervals + interval] = port;
                if index.meshed.split_last().is_some_and(|(_, others)| others.contains(&rank)) {
                    free_ports[offset].push(nonbasic.len());
                    nonbasic.push(port);
                }
            }
            for &(rank, width) in index.curves[interval].keys().filter(|&&(_, width)| width > 1) {
                outflows[offset..][..width]
                    .iter_mut()
                    .for_each(|zones| zones[rank].push((nonbasic.len(), -1.0)));
                nonbasic.push(self.add(Role::Orders(index.pool(interval, rank, width))));
            }
            for ((from, to), limits) in index.borders(interval) {
                outflows[offset][from].push((nonbasic.len(), 1.0));
                outflows[offset][to].push((nonbasic.len(), -1.0));
                nonbasic.push(self.add(Role::Border(limits)));
            }
        }
        let mut tableau = Tableau { basic: Vec::new(), nonbasic, coefficients: Vec::new() };
        for (offset, interval) in intervals.enumerate() {
            self.add_equations(index, interval, &outflows[offset], &free_ports[offset], &mut tableau);
        }
        self.layout.push(tableau);
    }

    /// Adds one interval's equations: a zone's net supply is its outflow plus its flow-based export, and
    /// those exports sum to zero.
    fn add_equations(
        &mut self,
        index: &Index,
        interval: usize,
        outflows: &[Vec<(usize, f64)>],
        free_ports: &[usize],
        tableau: &mut Tableau,
    ) {
        let width = tableau.nonbasic.len();
        let outflow = |rank: usize, sign: f64| {
            let mut row = vec![0.0; width];
            outflows[rank].iter().for_each(|&(column, coefficient)| row[column] += sign * coefficient);
            row
        };
        let (mut exports, mut last_export) = (Vec::new(), vec![0.0; width]);
        for (&rank, &column) in index.meshed.iter().zip(free_ports) {
            let mut export = outflow(rank, -1.0);
            export[column] = 1.0;
            add_multiple(&mut last_export, -1.0, &export);
            exports.push(export);
        }
        for (rank, &zone) in index.zones.iter().enumerate() {
            let mut row = outflow(rank, 1.0);
            if index.meshed.last() == Some(&rank) {
                add_multiple(&mut row, 1.0, &last_export);
            } else if index.meshed.contains(&rank) {
                continue;
            }
            tableau.basic.push(self.ports[zone * index.book.intervals + interval]);
            tableau.coefficients.extend(row);
        }
        for (factors, limits) in index.branches(interval) {
            let mut row = vec![0.0; width];
            for (&factor, export) in factors.iter().zip(&exports) {
                add_multiple(&mut row, decimal_to_float(factor), export);
            }
            tableau.basic.push(self.add(Role::Branch(limits)));
            tableau.coefficients.extend(row);
        }
    }
}

impl<'a> Index<'a> {
    fn new(book: &'a OrderBook) -> Self {
        let zones = sorted_by(&book.zones, |name| name);
        let ranks = sorted_by(&zones, |&zone| zone);
        let mut meshed: Vec<_> = book.flow_based_zones.iter().map(|&zone| ranks[zone]).collect();
        meshed.sort_unstable();
        let mut curves = vec![Pools::new(); book.intervals];
        for (rank, index) in sorted_by(&book.curves, |curve| &curve.id).into_iter().enumerate() {
            let curve = &book.curves[index];
            let key = (ranks[curve.zone], curve.intervals.len());
            curves[curve.intervals.start].entry(key).or_default().push((rank, index));
        }
        let mut borders = BTreeMap::<_, [_; 2]>::new();
        for (index, line) in book.lines.iter().enumerate() {
            let (from, to) = (ranks[line.from], ranks[line.to]);
            borders.entry((from.min(to), from.max(to))).or_default()[usize::from(from < to)] = Some(index);
        }
        let mut constraints = vec![Vec::new(); book.intervals];
        for index in sorted_by(&book.constraints, |constraint| (constraint.interval, &constraint.name)) {
            constraints[book.constraints[index].interval].push(index);
        }
        Self { book, zones, meshed, curves, borders, constraints }
    }

    fn pool(&self, start: usize, zone: usize, width: usize) -> Pool {
        let curves = self.curves[start].get(&(zone, width)).into_iter().flatten();
        Pool::new(width, curves.map(|&(rank, index)| (rank, index, &self.book.curves[index])))
    }

    /// Returns the borders that have capacity in either direction.
    fn borders(&self, interval: usize) -> impl Iterator<Item = ((usize, usize), Limits)> {
        let capacity = move |line: Option<usize>| {
            line.map_or(0.0, |line| float(self.book.lines[line].capacity[interval]))
        };
        let limits = move |[lower, upper]: [_; 2]| Limits {
            interval,
            low: -capacity(lower),
            high: capacity(upper),
            lower,
            upper,
        };
        let borders = self.borders.iter().map(move |(&zones, &lines)| (zones, limits(lines)));
        borders.filter(|(_, limits)| limits.low < limits.high)
    }

    /// Returns each distinct load, as factors relative to the last flow-based zone, with its tightest limits.
    fn branches(&self, interval: usize) -> BTreeMap<Vec<Decimal>, Limits> {
        let mut branches = BTreeMap::new();
        for &index in &self.constraints[interval] {
            let constraint = &self.book.constraints[index];
            let factor = |&rank: &usize| {
                let entry = constraint.factors.iter().find(|&&(zone, _)| zone == self.zones[rank]);
                entry.map_or(Decimal::ZERO, |&(_, factor)| factor)
            };
            let last = self.meshed.last().map(factor).unwrap_or_default();
            let mut factors: Vec<_> =
                self.meshed.iter().map(|rank| factor(rank).saturating_sub(last)).collect();
            let is_reversed =
                factors.iter().find(|factor| !factor.is_zero()).is_some_and(Decimal::is_sign_negative);
            if is_reversed {
                factors.iter_mut().for_each(|factor| *factor = -*factor);
            }
            let open =
                Limits { interval, low: f64::NEG_INFINITY, high: f64::INFINITY, lower: None, upper: None };
            let (limits, ram) = (branches.entry(factors).or_insert(open), float(constraint.ram));
            if is_reversed && -ram > limits.low {
                (limits.low, limits.lower) = (-ram, Some(index));
            } else if !is_reversed && ram < limits.high {
                (limits.high, limits.upper) = (ram, Some(index));
            }
        }
        branches
    }
}
