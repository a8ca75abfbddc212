//! The auction's rules written down plainly, one variable for each segment, line and price.

use std::ops::Range;

use licita_market::Side;
use licita_market::book::{Certificate, OrderBook};
use licita_market::units::{Quantity, Unit};

use crate::convex::{Convex, Terms};

const INFINITY: f64 = f64::INFINITY;
/// Closer than this to a limit, a certificate's figure is at it.
const AT_LIMIT: f64 = 1e-6;

/// The last decimal of a certificate's figure.
const DECIMALS: f64 = 1e-9;

pub fn float<U: Unit>(quantity: Quantity<U>) -> f64 {
    quantity.value().try_into().unwrap()
}

fn sign(side: Side) -> f64 {
    if side == Side::Sell { 1.0 } else { -1.0 }
}

/// A segment in terms of selling: its cost per MW runs from `first` to `first + rise`.
struct Piece {
    curve: usize,
    sign: f64,
    /// Indices of zone and interval together.
    places: Range<usize>,
    first: f64,
    rise: f64,
    volume: f64,
}

pub struct Oracle<'a> {
    book: &'a OrderBook,
    pieces: Vec<Piece>,
    hours: f64,
    floor: f64,
    cap: f64,
}

impl<'a> Oracle<'a> {
    pub fn new(book: &'a OrderBook) -> Self {
        let mut pieces = Vec::new();
        for (index, curve) in book.curves.iter().enumerate() {
            let (sign, row) = (sign(curve.side), curve.zone * book.intervals);
            pieces.extend(curve.segments.iter().map(|segment| Piece {
                curve: index,
                sign,
                places: row + curve.intervals.start..row + curve.intervals.end,
                first: sign * float(segment.first),
                rise: float((segment.last - segment.first).abs()),
                volume: float(segment.volume),
            }));
        }
        let hours = f64::from(book.resolution.minutes()) / 60.0;
        Self { book, pieces, hours, floor: float(book.price_range.low), cap: float(book.price_range.high) }
    }

    pub fn has_tiny_price_gaps(&self) -> bool {
        let mut segments = self.book.curves.iter().flat_map(|curve| &curve.segments);
        segments.any(|segment| segment.first.decimals().max(segment.last.decimals()) >= 8)
    }

    /// Every choice of blocks that the links, groups and spreads allow.
    pub fn choices(&self) -> impl Iterator<Item = Vec<bool>> {
        let blocks = &self.book.blocks;
        let choices = (0..1_u32 << blocks.len())
            .map(|bits| (0..blocks.len()).map(|block| bits >> block & 1 == 1).collect());
        choices.filter(|choice: &Vec<bool>| {
            (0..blocks.len()).filter(|&block| choice[block]).all(|index| {
                let block = &blocks[index];
                let is_rival = |other: usize| {
                    choice[other] && block.group.is_some() && blocks[other].group == block.group
                };
                [block.parent, block.partner].into_iter().flatten().all(|other| choice[other])
                    && !(0..index).any(is_rival)
            })
        })
    }

    /// What a block sells at each place, and what that costs it.
    fn block(&self, index: usize) -> (Terms, f64) {
        let block = &self.book.blocks[index];
        let sales: Terms = block
            .deliveries()
            .map(|(interval, volume)| (self.place(block.zone, interval), sign(block.side) * float(volume)))
            .collect();
        let cost = sales.iter().map(|(_, volume)| volume * float(block.price)).sum();
        (sales, cost)
    }

    pub fn block_surplus(&self, block: usize, prices: &[f64]) -> f64 {
        let (sales, cost) = self.block(block);
        self.hours * (sales.iter().map(|&(place, volume)| volume * prices[place]).sum::<f64>() - cost)
    }

    fn place(&self, zone: usize, interval: usize) -> usize {
        zone * self.book.intervals + interval
    }

    fn places(&self) -> Range<usize> {
        0..self.book.zones.len() * self.book.intervals
    }

    /// Each line in each interval: its index, the interval, its two places and its capacity.
    fn arcs(&self) -> impl Iterator<Item = (usize, usize, usize, usize, f64)> {
        self.book.lines.iter().enumerate().flat_map(move |(index, line)| {
            let arc = move |at| {
                (index, at, self.place(line.from, at), self.place(line.to, at), float(line.capacity[at]))
            };
            (0..self.book.intervals).map(arc)
        })
    }

    /// The accepted blocks whose surplus counts for an accepted block.
    fn family(&self, head: usize, choice: &[bool]) -> Vec<usize> {
        let blocks = &self.book.blocks;
        let is_head = |block| block == head || blocks[head].partner == Some(block);
        let belongs =
            |block| std::iter::successors(Some(block), |&block: &usize| blocks[block].parent).any(is_head);
        (0..blocks.len()).filter(|&block| choice[block] && belongs(block)).collect()
    }

    /// The pieces' volumes come first. With a certificate, only volumes that its prices support are allowed.
    fn volumes(&self, choice: &[bool], supported_by: Option<&Certificate>) -> Convex {
        let prices = supported_by.map(|certificate| flat(&certificate.prices));
        let limits = |gain: Option<f64>, size: f64| match gain {
            Some(gain) if gain > 1e-8 => (size, size),
            Some(gain) if gain < -1e-8 => (0.0, 0.0),
            _ => (0.0, size),
        };
        let (mut program, mut balances) = (Convex::default(), vec![(Terms::new(), 0.0); self.places().len()]);
        for piece in &self.pieces {
            let weight = self.hours * piece.places.len() as f64;
            let depth =
                prices.as_ref().map(|prices| piece.sign * mean(&prices[piece.places.clone()]) - piece.first);
            let (low, high) = match depth {
                Some(depth) if piece.rise > 0.0 => [depth - DECIMALS, depth + DECIMALS]
                    .map(|depth| piece.volume * (depth / piece.rise).clamp(0.0, 1.0))
                    .into(),
                _ => limits(depth, piece.volume),
            };
            let volume =
                program.variable(low, high, weight * piece.first, weight * piece.rise / piece.volume);
            piece.places.clone().for_each(|place| balances[place].0.push((volume, piece.sign)));
        }
        for (_, _, from, to, capacity) in self.arcs() {
            let (low, high) = limits(prices.as_ref().map(|prices| prices[to] - prices[from]), capacity);
            let flow = program.variable(low, high, 0.0, 0.0);
            balances[from].0.push((flow, -1.0));
            balances[to].0.push((flow, 1.0));
        }
        let mut exports = vec![0; self.places().len()];
        for interval in (0..self.book.intervals).filter(|_| !self.book.flow_based_zones.is_empty()) {
            let places: Vec<_> =
                self.book.flow_based_zones.iter().map(|&zone| self.place(zone, interval)).collect();
            for &place in &places {
                exports[place] = program.variable(-INFINITY, INFINITY, 0.0, 0.0);
                balances[place].0.push((exports[place], -1.0));
            }
            program.row(0.0, places.iter().map(|&place| (exports[place], 1.0)).collect(), 0.0);
        }
        for (index, constraint) in self.book.constraints.iter().enumerate() {
            let load = constraint.factors.iter().map(|&(zone, factor)| {
                (exports[self.place(zone, constraint.interval)], factor.try_into().unwrap())
            });
            let binds =
                supported_by.is_some_and(|certificate| float(certificate.shadow_prices[index]) > 1e-8);
            program.row(
                if binds { float(constraint.ram) } else { -INFINITY },
                load.collect(),
                float(constraint.ram),
            );
        }
        for block in (0..choice.len()).filter(|&block| choice[block]) {
            self.block(block).0.into_iter().for_each(|(place, volume)| balances[place].1 -= volume);
        }
        let slack = if supported_by.is_some() { AT_LIMIT } else { 0.0 };
        balances.into_iter().for_each(|(terms, total)| program.row(total - slack, terms, total + slack));
        program
    }

    /// Nothing if the blocks cannot be delivered.
    pub fn welfare(&self, choice: &[bool]) -> Option<f64> {
        let blocks: f64 =
            (0..choice.len()).filter(|&block| choice[block]).map(|block| self.block(block).1).sum();
        Some(-self.volumes(choice, None).solve()?.cost - self.hours * blocks)
    }

    /// The most MWh that the curves can sell at the certificate's prices.
    pub fn most_sold(&self, certificate: &Certificate) -> f64 {
        let mut program = self.volumes(&certificate.accepted, Some(certificate));
        program.squares.fill(0.0);
        program.costs.fill(0.0);
        for (cost, piece) in program.costs.iter_mut().zip(&self.pieces) {
            *cost = -piece.sign.max(0.0) * self.hours * piece.places.len() as f64;
        }
        -program.solve().unwrap().cost
    }

    /// The zones' prices come first, and then the shadow prices, which tie flow-based prices together.
    fn prices(&self, is_in_range: bool, may_bind: impl Fn(usize) -> bool) -> Convex {
        let (book, mut program) = (self.book, Convex::default());
        let (low, high) = if is_in_range { (self.floor, self.cap) } else { (-INFINITY, INFINITY) };
        self.places().for_each(|_| _ = program.variable(low, high, 0.0, 0.0));
        let mut charges = vec![Terms::new(); self.places().len()];
        for (index, constraint) in book.constraints.iter().enumerate() {
            let shadow = program.variable(
                0.0,
                if may_bind(index) { INFINITY } else { 0.0 },
                float(constraint.ram),
                0.0,
            );
            for &(zone, factor) in &constraint.factors {
                charges[self.place(zone, constraint.interval)].push((shadow, factor.try_into().unwrap()));
            }
        }
        for interval in (0..book.intervals).filter(|_| !book.flow_based_zones.is_empty()) {
            let system = program.variable(-INFINITY, INFINITY, 0.0, 0.0);
            for place in book.flow_based_zones.iter().map(|&zone| self.place(zone, interval)) {
                program.row(0.0, [&charges[place][..], &[(place, 1.0), (system, -1.0)]].concat(), 0.0);
            }
        }
        program
    }

    fn forbid_losses(&self, program: &mut Convex, choice: &[bool], slack: f64) {
        for head in (0..choice.len()).filter(|&block| choice[block]) {
            let (sales, costs): (Vec<_>, Vec<_>) =
                self.family(head, choice).into_iter().map(|block| self.block(block)).unzip();
            program.row(costs.iter().sum::<f64>() - slack, sales.concat(), INFINITY);
        }
    }

    /// The least sum of everyone's best surplus, over prices in the range at which no block loses. It is the
    /// welfare exactly if such prices support the volumes, and more if not.
    pub fn least_total_surplus(&self, choice: &[bool]) -> Option<f64> {
        let mut program = self.prices(true, |_| true);
        for piece in &self.pieces {
            // How far the piece is in the money is a part along its slope, and the rest beyond its end.
            let (size, width) = (piece.volume * piece.places.len() as f64, piece.places.len() as f64);
            let mut terms: Terms = piece.places.clone().map(|place| (place, piece.sign / width)).collect();
            terms.push((program.variable(0.0, INFINITY, size, 0.0), -1.0));
            if piece.rise > 0.0 {
                terms.push((program.variable(0.0, INFINITY, 0.0, size * piece.rise), -piece.rise));
            }
            program.row(-INFINITY, terms, piece.first);
        }
        for (_, _, from, to, capacity) in self.arcs().filter(|arc| arc.4 > 0.0) {
            let rent = program.variable(0.0, INFINITY, capacity, 0.0);
            program.row(-INFINITY, vec![(to, 1.0), (from, -1.0), (rent, -1.0)], 0.0);
        }
        let mut costs = 0.0;
        for (sales, cost) in (0..choice.len()).filter(|&block| choice[block]).map(|block| self.block(block)) {
            sales.into_iter().for_each(|(place, volume)| program.costs[place] += volume);
            costs += cost;
        }
        // Clarabel cannot tell breaking even from losing by prices 0.00000002 apart.
        self.forbid_losses(&mut program, choice, if self.has_tiny_price_gaps() { -1e-3 } else { 0.0 });
        Some(self.hours * (program.solve()?.cost - costs))
    }

    /// The supporting prices nearest to the middles of the ranges that the finest curves leave open.
    pub fn central_prices(&self, certificate: &Certificate, loads: &[f64]) -> Vec<f64> {
        let mut program =
            self.prices(true, |index| loads[index] > float(self.book.constraints[index].ram) - AT_LIMIT);
        program.costs.fill(0.0);
        let mut ranges = vec![(self.floor, self.cap); self.places().len()];
        let mut left: Vec<_> = certificate.curves.iter().copied().map(float).collect();
        for piece in &self.pieces {
            let filled = left[piece.curve].min(piece.volume);
            left[piece.curve] -= filled;
            let limit = piece.first + piece.rise * filled / piece.volume;
            let low = if filled > AT_LIMIT { limit } else { -INFINITY };
            let high = if filled < piece.volume - AT_LIMIT { limit } else { INFINITY };
            let terms =
                piece.places.clone().map(|place| (place, piece.sign / piece.places.len() as f64)).collect();
            let slack = 1e-6 + DECIMALS * piece.rise / piece.volume;
            program.row(low - slack, terms, high + slack);
            if piece.places.len() == 1 {
                let (range, (low, high)) = (
                    &mut ranges[piece.places.start],
                    if piece.sign > 0.0 { (low, high) } else { (-high, -low) },
                );
                *range = (range.0.max(low), range.1.min(high));
            }
        }
        for (line, interval, from, to, capacity) in self.arcs() {
            let flow = float(certificate.flows[line][interval]);
            let (low, high) = (
                if flow > AT_LIMIT { 0.0 } else { -INFINITY },
                if flow < capacity - AT_LIMIT { 0.0 } else { INFINITY },
            );
            program.row(low, vec![(to, 1.0), (from, -1.0)], high);
        }
        self.forbid_losses(&mut program, &certificate.accepted, 1e-6);
        for (place, (low, high)) in ranges.into_iter().enumerate() {
            (program.costs[place], program.squares[place]) = (-0.5 * (low + high), 1.0);
        }
        program.solve().unwrap().values[self.places()].to_vec()
    }
}

pub fn flat<U: Unit>(rows: &[Vec<Quantity<U>>]) -> Vec<f64> {
    rows.iter().flatten().copied().map(float).collect()
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}
