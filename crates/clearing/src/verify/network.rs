//! Checks that every zone balances within the network's limits, and prices differ only where a limit binds.

use super::{Audit, FLOAT_NOISE, PRICE_TOLERANCE, Rule, Subject, VOLUME_TOLERANCE, number, plain};

impl Audit<'_> {
    pub(super) fn check_network(&mut self) {
        let mut constraints = vec![Vec::new(); self.book.intervals];
        for (index, constraint) in self.book.constraints.iter().enumerate() {
            constraints[constraint.interval].push(index);
        }
        for (interval, constraints) in constraints.iter().enumerate() {
            let exports = self.check_lines(interval);
            self.check_loops(interval);
            let turnover: f64 = self.sold.iter().map(|row| row[interval].abs()).sum();
            let tolerance = VOLUME_TOLERANCE + FLOAT_NOISE * turnover;
            let meshed = &self.book.flow_based_zones;
            for zone in (0..exports.len()).filter(|zone| !meshed.contains(zone)) {
                self.require_equal(
                    Rule::Balance,
                    Subject::Zone { zone, interval },
                    exports[zone],
                    0.0,
                    tolerance,
                );
            }
            let total = meshed.iter().map(|&zone| exports[zone]).sum();
            self.require_equal(Rule::Balance, Subject::Interval(interval), total, 0.0, tolerance);
            self.check_constraints(interval, constraints, &exports, tolerance);
        }
    }

    /// Checks the lines. Returns what each zone sells beyond what it buys and sends over lines.
    fn check_lines(&mut self, interval: usize) -> Vec<f64> {
        let mut exports: Vec<_> = self
            .sold
            .iter()
            .zip(&self.bought)
            .map(|(sold, bought)| sold[interval] - bought[interval])
            .collect();
        for (index, line) in self.book.lines.iter().enumerate() {
            let (flow, capacity) = (self.flows[index][interval], number(line.capacity[interval]));
            let subject = Subject::Line { line: index, interval };
            self.require_between(Rule::LineCapacity, subject, flow, (0.0, capacity), VOLUME_TOLERANCE);
            let spread = self.prices[line.to][interval] - self.prices[line.from][interval];
            let least = if flow > VOLUME_TOLERANCE { 0.0 } else { f64::NEG_INFINITY };
            let most = if flow < capacity - VOLUME_TOLERANCE { 0.0 } else { f64::INFINITY };
            self.require_between(Rule::LinePrices, subject, spread, (least, most), PRICE_TOLERANCE);
            exports[line.from] -= flow;
            exports[line.to] += flow;
        }
        exports
    }

    /// Checks for loop flows by stripping the lines that no flow feeds. Whatever remains is fed by a loop.
    fn check_loops(&mut self, interval: usize) {
        let lines = self.book.lines.iter().zip(&self.flows);
        let mut used: Vec<_> =
            lines.filter(|(_, flows)| flows[interval] > VOLUME_TOLERANCE).map(|(line, _)| line).collect();
        loop {
            let (count, mut is_fed) = (used.len(), vec![false; self.book.zones.len()]);
            used.iter().for_each(|line| is_fed[line.to] = true);
            used.retain(|line| is_fed[line.from]);
            if used.len() == count {
                return self.require(Rule::LoopFlow, Subject::Interval(interval), used.is_empty());
            }
        }
    }

    fn check_constraints(&mut self, interval: usize, constraints: &[usize], exports: &[f64], tolerance: f64) {
        // Each zone's price plus its charges for loading the constraints must be the same system price.
        let mut system_prices: Vec<_> = self.prices.iter().map(|row| row[interval]).collect();
        let mut largest_charge: f64 = 0.0;
        for &index in constraints {
            let (constraint, subject) = (&self.book.constraints[index], Subject::Constraint(index));
            let (ram, shadow_price) =
                (number(constraint.ram), number(self.outcome.certificate.shadow_prices[index]));
            let load = constraint.factors.iter().map(|&(zone, factor)| plain(factor) * exports[zone]).sum();
            self.require_between(Rule::Overload, subject, load, (f64::NEG_INFINITY, ram), tolerance);
            let most = if load < ram - tolerance { 0.0 } else { f64::INFINITY };
            self.require_between(Rule::ShadowPrice, subject, shadow_price, (0.0, most), PRICE_TOLERANCE);
            for &(zone, factor) in &constraint.factors {
                system_prices[zone] += shadow_price * plain(factor);
                largest_charge = largest_charge.max((shadow_price * plain(factor)).abs());
            }
        }
        let Some((&first, others)) = self.book.flow_based_zones.split_first() else { return };
        for &zone in others {
            let price = self.prices[zone][interval];
            let explained = price + system_prices[first] - system_prices[zone];
            let tolerance = PRICE_TOLERANCE + FLOAT_NOISE * largest_charge;
            self.require_equal(
                Rule::FlowBasedPrice,
                Subject::Zone { zone, interval },
                price,
                explained,
                tolerance,
            );
        }
    }
}
