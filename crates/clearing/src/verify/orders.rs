//! Checks that curves fill as their prices say, and that no block loses.

use std::collections::BTreeMap;
use std::iter::successors;

use licita_market::book::{BlockStatus, Curve};
use licita_market::{Eur, Money, Side};

use super::{Audit, PRICE_TOLERANCE, Rule, Subject, VOLUME_TOLERANCE, number};

/// The loss in EUR/MWh that a block may show because the certificate's prices have only nine decimals.
const LOSS_TOLERANCE: f64 = 1e-8;

/// A curve's steps at its price: what they offer, and how much of it is filled.
struct Margin {
    curve: usize,
    offered: f64,
    filled: f64,
}

impl Audit<'_> {
    pub(super) fn check_curves(&mut self) {
        let mut margins = BTreeMap::<_, [Vec<Margin>; 2]>::new();
        for (index, curve) in self.book.curves.iter().enumerate() {
            let volume = number(self.outcome.certificate.curves[index]);
            let width = curve.intervals.len() as f64;
            let price = self.prices[curve.zone][curve.intervals.clone()].iter().sum::<f64>() / width;
            let sign = sign(curve.side);
            let (mut least, mut most, mut left, mut cost) = (0.0, 0.0, volume, 0.0);
            for segment in &curve.segments {
                let (first, size) = (number(segment.first), number(segment.volume));
                let depth = sign * (price - first);
                if depth < -PRICE_TOLERANCE && left <= 0.0 {
                    break;
                }
                let is_step = segment.first == segment.last;
                let spread = if is_step { 0.0 } else { sign * (number(segment.last) - first) };
                let share = |depth: f64| {
                    if spread > 0.0 { (depth / spread).clamp(0.0, 1.0) } else { f64::from(depth >= 0.0) }
                };
                least += size * share(depth - PRICE_TOLERANCE);
                most += size * share(depth + PRICE_TOLERANCE);
                let filled = left.clamp(0.0, size);
                cost += filled * (sign * first + 0.5 * spread * filled / size);
                left -= filled;
                if is_step && depth.abs() <= PRICE_TOLERANCE {
                    let key = (curve.zone, curve.intervals.start, curve.intervals.end, segment.first);
                    let side = &mut margins.entry(key).or_default()[curve.side as usize];
                    match side.last_mut().filter(|margin| margin.curve == index) {
                        Some(margin) => {
                            (margin.offered, margin.filled) = (margin.offered + size, margin.filled + filled)
                        }
                        None => side.push(Margin { curve: index, offered: size, filled }),
                    }
                }
            }
            self.require_between(
                Rule::CurveVolume,
                Subject::Curve(index),
                volume,
                (least, most),
                VOLUME_TOLERANCE,
            );
            self.values.push(-cost * width * self.hours());
            self.add_traded(curve, volume);
        }
        for ((zone, interval, ..), sides) in margins {
            let [unbought, unsold] = sides.map(|margins| self.check_pro_rata(&margins));
            let subject = Subject::Zone { zone, interval };
            self.require_equal(Rule::MostVolume, subject, unbought.min(unsold), 0.0, VOLUME_TOLERANCE);
        }
    }

    fn add_traded(&mut self, curve: &Curve, volume: f64) {
        let traded = if curve.side == Side::Sell { &mut self.sold } else { &mut self.bought };
        traded[curve.zone][curve.intervals.clone()].iter_mut().for_each(|traded| *traded += volume);
    }

    /// Checks that steps at one price share pro rata. Returns their unfilled volume.
    fn check_pro_rata(&mut self, margins: &[Margin]) -> f64 {
        let offered: f64 = margins.iter().map(|margin| margin.offered).sum();
        let filled: f64 = margins.iter().map(|margin| margin.filled).sum();
        for margin in margins {
            let share = margin.offered * filled / offered;
            self.require_equal(
                Rule::ProRata,
                Subject::Curve(margin.curve),
                margin.filled,
                share,
                VOLUME_TOLERANCE,
            );
        }
        (offered - filled).max(0.0)
    }

    pub(super) fn check_blocks(&mut self) {
        let (blocks, accepted) = (&self.book.blocks, &self.outcome.certificate.accepted);
        let ancestry = |block: usize| successors(Some(block), |&block| blocks[block].parent);
        let mut winners = BTreeMap::<&str, usize>::new();
        // Each entry is a block's surplus and energy, with those of its accepted descendants.
        let mut families = vec![(0.0, 0.0); blocks.len()];
        for (index, block) in blocks.iter().enumerate().filter(|&(index, _)| accepted[index]) {
            let has_rival = block.group.as_ref().is_some_and(|group| winners.insert(group, index).is_some());
            let is_backed = [block.parent, block.partner].into_iter().flatten().all(|other| accepted[other]);
            self.require(Rule::BlockLink, Subject::Block(index), is_backed && !has_rival);
            let (mut income, mut energy) = (0.0, 0.0);
            for (interval, volume) in block.deliveries() {
                let traded = if block.side == Side::Sell { &mut self.sold } else { &mut self.bought };
                traded[block.zone][interval] += number(volume);
                income += self.clipped(self.prices[block.zone][interval]) * number(volume) * self.hours();
                energy += number(volume) * self.hours();
            }
            let cost = number(block.price) * energy;
            self.values.push(-sign(block.side) * cost);
            for member in ancestry(index) {
                families[member] =
                    (families[member].0 + sign(block.side) * (income - cost), families[member].1 + energy);
            }
        }
        for index in (0..blocks.len()).filter(|&index| accepted[index]) {
            let (surplus, energy) = match blocks[index].partner {
                Some(partner) if ancestry(index).any(|block| block == partner) => families[partner],
                Some(partner) if ancestry(partner).all(|block| block != index) => {
                    (families[index].0 + families[partner].0, families[index].1 + families[partner].1)
                }
                _ => families[index],
            };
            let tolerance = LOSS_TOLERANCE * energy.max(1.0);
            self.require_between(
                Rule::BlockLoses,
                Subject::Block(index),
                surplus,
                (0.0, f64::INFINITY),
                tolerance,
            );
        }
        for (index, block) in blocks.iter().enumerate() {
            let is_eligible = block.parent.is_none_or(|parent| accepted[parent])
                && !block.group.as_ref().is_some_and(|group| winners.contains_key(group.as_str()));
            let status = match accepted[index] {
                true => BlockStatus::Accepted,
                false if is_eligible && self.is_in_the_money(index) => BlockStatus::ParadoxicallyRejected,
                false => BlockStatus::Rejected,
            };
            self.require(Rule::BlockStatus, Subject::Block(index), self.outcome.blocks[index] == status);
        }
    }

    /// Whether a block and its spread partner gain at the published prices, in exact arithmetic.
    fn is_in_the_money(&self, index: usize) -> bool {
        let mut surplus = Money::<Eur>::ZERO;
        for block in [Some(index), self.book.blocks[index].partner]
            .into_iter()
            .flatten()
            .map(|leg| &self.book.blocks[leg])
        {
            let (mut turnover, energy) = (Money::ZERO, self.book.energy(block.volumes.iter().copied().sum()));
            for (interval, volume) in block.deliveries() {
                let Some(price) = self.outcome.prices[block.zone][interval] else { return false };
                turnover += price * self.book.energy(volume);
            }
            surplus += if block.side == Side::Sell {
                turnover - block.price * energy
            } else {
                block.price * energy - turnover
            };
        }
        surplus.is_positive()
    }
}

fn sign(side: Side) -> f64 {
    if side == Side::Sell { 1.0 } else { -1.0 }
}
