//! Checks that the published figures follow from the certificate.

use std::collections::BTreeMap;

use licita_market::book::{AuctionKind, ClearingStatus, PriceMark};
use licita_market::{Power, Side};

use super::{
    Audit, FLOAT_NOISE, PRICE_TOLERANCE, Rule, Subject, VOLUME_TOLERANCE, WELFARE_TOLERANCE, number,
};

const HALF_CENT: f64 = 0.005;
const TICK: f64 = 0.1;
/// A zone that sells and buys less than this many MW has no trades.
const NO_TRADE: f64 = 1e-6;

impl Audit<'_> {
    pub(super) fn check_published(&mut self) {
        let outcome = self.outcome;
        for interval in 0..self.book.intervals {
            for zone in 0..self.book.zones.len() {
                self.check_price(zone, interval);
                let net = self.sold[zone][interval] - self.bought[zone][interval];
                self.check_volume(
                    Subject::Zone { zone, interval },
                    outcome.net_positions[zone][interval],
                    net,
                    0.5 * TICK,
                );
            }
            for line in 0..self.book.lines.len() {
                self.check_volume(
                    Subject::Line { line, interval },
                    outcome.flows[line][interval],
                    self.flows[line][interval],
                    0.5 * TICK,
                );
            }
        }
        self.check_curve_rounding();

        let (welfare, bound) = (number(outcome.welfare), number(outcome.bound));
        self.values.sort_by(|one, other| one.abs().total_cmp(&other.abs()));
        let tolerance =
            WELFARE_TOLERANCE + FLOAT_NOISE * self.values.iter().map(|value| value.abs()).sum::<f64>();
        self.require_equal(Rule::Welfare, Subject::Outcome, welfare, self.values.iter().sum(), tolerance);
        let most = if outcome.status == ClearingStatus::Optimal {
            welfare + WELFARE_TOLERANCE
        } else {
            f64::INFINITY
        };
        self.require_between(Rule::Bound, Subject::Outcome, bound, (welfare, most), 0.1 * WELFARE_TOLERANCE);
    }

    fn check_volume(&mut self, subject: Subject, published: Power, unrounded: f64, slack: f64) {
        let tolerance =
            if published.is_on_tick() { slack + 0.1 * VOLUME_TOLERANCE } else { f64::NEG_INFINITY };
        self.require_equal(Rule::PublishedVolume, subject, number(published), unrounded, tolerance);
    }

    /// Checks that each curve is rounded up or down, and that the curves of a zone, span and side sum to
    /// their rounded total.
    fn check_curve_rounding(&mut self) {
        let mut totals = BTreeMap::<_, (Power, Power)>::new();
        for (index, curve) in self.book.curves.iter().enumerate() {
            let (published, unrounded) = (self.outcome.curves[index], self.outcome.certificate.curves[index]);
            let slack = if unrounded.is_on_tick() { 0.0 } else { TICK };
            self.check_volume(Subject::Curve(index), published, number(unrounded), slack);
            let total = totals
                .entry((curve.zone, curve.intervals.start, curve.intervals.end, curve.side))
                .or_default();
            *total = (total.0 + published, total.1 + unrounded);
        }
        for ((zone, interval, ..), (published, unrounded)) in totals {
            self.check_volume(Subject::Zone { zone, interval }, published, number(unrounded), 0.5 * TICK);
        }
    }

    fn check_price(&mut self, zone: usize, interval: usize) {
        let (subject, price) = (Subject::Zone { zone, interval }, self.prices[zone][interval]);
        let (published, mark) = (self.outcome.prices[zone][interval], self.outcome.marks[zone][interval]);
        let is_idle = self.sold[zone][interval].max(self.bought[zone][interval]) < NO_TRADE;
        if is_idle && self.book.kind == AuctionKind::Intraday {
            return self.require(
                Rule::PriceMark,
                subject,
                mark == Some(PriceMark::None) && published.is_none(),
            );
        }
        let declared = if is_idle { self.declared_price(zone, interval) } else { None };
        let excess = (price - self.clipped(price)).abs();
        let is_marked_right = match mark {
            _ if declared.is_some() => mark == Some(PriceMark::Declared),
            Some(PriceMark::Clipped) => excess > 0.0 && self.may_need_clipping(),
            Some(PriceMark::Declared | PriceMark::None) => false,
            None => excess <= PRICE_TOLERANCE,
        };
        self.require(Rule::PriceMark, subject, is_marked_right && published.is_some());
        if let Some(published) = published {
            let tolerance =
                if published.is_on_tick() { HALF_CENT + 0.01 * PRICE_TOLERANCE } else { f64::NEG_INFINITY };
            let expected = self.clipped(declared.unwrap_or(price));
            self.require_equal(Rule::PublishedPrice, subject, number(published), expected, tolerance);
        }
    }

    fn may_need_clipping(&self) -> bool {
        !self.book.constraints.is_empty() || self.book.curves.iter().any(|curve| curve.intervals.len() > 1)
    }

    fn declared_price(&self, zone: usize, interval: usize) -> Option<f64> {
        let (book, thresholds) = (self.book, self.book.thresholds?);
        let has_line = book
            .lines
            .iter()
            .any(|line| [line.from, line.to].contains(&zone) && !line.capacity[interval].is_zero());
        if has_line || (book.flow_based_zones.contains(&zone) && book.flow_based_zones.len() > 1) {
            return None;
        }
        let (mut highest_buy, mut lowest_sell) = (None, None);
        for curve in book.curves.iter().filter(|curve| curve.covers(zone, interval)) {
            for price in curve.segments.iter().map(|segment| number(segment.first)) {
                match curve.side {
                    Side::Buy => highest_buy = Some(price.max(highest_buy.unwrap_or(price))),
                    Side::Sell => lowest_sell = Some(price.min(lowest_sell.unwrap_or(price))),
                }
            }
        }
        Some(
            0.5 * (highest_buy.unwrap_or(number(thresholds.low))
                + lowest_sell.unwrap_or(number(thresholds.high))),
        )
    }
}
