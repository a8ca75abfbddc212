//! Which of a participant's blocks can be executed together at given prices.
//!
//! A child needs its parent, a group allows one block, a spread is both or neither, and no block may lose,
//! counting its executed descendants.

use std::collections::{BTreeMap, BTreeSet};

use licita_market::{Energy, Money};

use super::{Bid, Ground};

/// The limit on nodes in one search. Only groups that cut across many families come near it. The choice is
/// then valid, but perhaps not the best.
const MOST_TRIES: usize = 20_000;

pub struct Families<'a> {
    bids: &'a [Bid<'a>],
    /// The units, with parents before their children.
    units: Vec<Unit<'a>>,
}

/// A block, or the two of a spread.
#[derive(Default)]
struct Unit<'a> {
    bids: Vec<usize>,
    parent: Option<usize>,
    groups: Vec<ScopedName<'a>>,
    gain: Gain,
    /// The surplus that the rounding of published prices can hide.
    tolerance: Money,
    /// Whether all its intervals have a price. If not, it was not executed.
    is_priced: bool,
}

/// The name of a block, group or spread, with the index of the file in which it holds.
type ScopedName<'a> = (usize, &'a str);

/// A surplus and its energy. More surplus is better, and then more energy.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Gain(Money, Energy);

impl std::ops::AddAssign for Gain {
    fn add_assign(&mut self, other: Self) {
        *self = Self(self.0 + other.0, self.1 + other.1);
    }
}

impl<'a> Families<'a> {
    pub fn new(bids: &'a [Bid<'a>]) -> Self {
        let blocks =
            || bids.iter().enumerate().filter_map(|(index, bid)| Some((index, bid, bid.offer.block()?)));
        let mut children: BTreeMap<Option<ScopedName>, Vec<usize>> = BTreeMap::new();
        for (index, bid, block) in blocks() {
            children.entry(block.parent.as_deref().map(|parent| (bid.file, parent))).or_default().push(index);
        }
        let (mut units, mut spreads): (Vec<Unit>, BTreeMap<ScopedName, usize>) = Default::default();
        let mut waiting: Vec<_> =
            children.remove(&None).into_iter().flatten().rev().map(|root| (root, None)).collect();
        while let Some((index, parent)) = waiting.pop() {
            let (bid, Some(block)) = (&bids[index], bids[index].offer.block()) else { continue };
            let spread = block.spread.as_deref().map(|spread| (bid.file, spread));
            let own = spread.map_or(units.len(), |spread| *spreads.entry(spread).or_insert(units.len()));
            if own == units.len() {
                units.push(Unit { parent, is_priced: true, ..Unit::default() });
            }
            let (turnover, energy) = bid.prices.turnover(&block.slices);
            let excess = turnover - block.price * energy;
            let unit = &mut units[own];
            unit.bids.push(index);
            unit.groups.extend(block.group.as_deref().map(|group| (bid.file, group)));
            unit.gain += Gain(bid.offer.side.as_sale(excess), energy);
            unit.is_priced &= bid.is_priced();
            unit.tolerance += bid.prices.blur() * energy;
            let own_children = children.remove(&Some((bid.file, &bid.offer.id))).into_iter().flatten();
            waiting.extend(own_children.rev().map(|child| (child, Some(own))));
        }
        Self { bids, units }
    }

    /// Returns for each bid whether it is among the blocks that together earn most.
    pub fn best_choice(&self) -> Vec<bool> {
        self.by_bid(self.components().iter().flat_map(|component| self.search(component)))
    }

    /// Returns for each bid whether its family could carry it. Groups are ignored: any rival may be rejected.
    pub fn possible(&self) -> Vec<bool> {
        let all: Vec<usize> = (0..self.units.len()).collect();
        self.by_bid(self.best_of(&all, |unit| Gain(unit.gain.0 + unit.tolerance, unit.gain.1)).1)
    }

    /// Returns the rules that executing these bids breaks, each with the bid at fault.
    pub fn faults(&self, executed: &[bool]) -> Vec<(usize, Ground)> {
        let mut faults = Vec::new();
        let mut rivals: BTreeMap<ScopedName, usize> = BTreeMap::new();
        let mut families = vec![(Money::ZERO, Money::ZERO); self.units.len()];
        for (index, unit) in self.units.iter().enumerate().rev() {
            let Some(&bid) = unit.bids.iter().find(|&&bid| executed[bid]) else { continue };
            let (surplus, tolerance) = (families[index].0 + unit.gain.0, families[index].1 + unit.tolerance);
            let parent = unit.parent.map(|parent| self.units[parent].bids[0]);
            let rival = unit.groups.iter().filter_map(|&group| rivals.insert(group, bid)).last();
            let ground = match (unit.bids.iter().find(|&&leg| !executed[leg]), parent, rival) {
                (Some(&partner), ..) => Some(Ground::WithoutPartner { partner }),
                (_, Some(parent), _) if !executed[parent] => Some(Ground::WithoutParent { parent }),
                (.., Some(rival)) => Some(Ground::WithRival { rival }),
                _ => (unit.is_priced && (surplus + tolerance).is_negative())
                    .then(|| Ground::AtALoss { loss: -surplus.rounded() }),
            };
            if let Some(ground) = ground {
                faults.push((bid, ground));
            }
            if let Some(parent) = unit.parent {
                families[parent] = (families[parent].0 + surplus, families[parent].1 + tolerance);
            }
        }
        faults
    }

    /// Returns the sets of units that links and groups tie together, each sorted.
    fn components(&self) -> Vec<Vec<usize>> {
        let mut heads: Vec<usize> = (0..self.units.len()).collect();
        let head_of = |heads: &[usize], unit| {
            std::iter::successors(Some(unit), |&unit| Some(heads[unit]).filter(|&head| head != unit)).last()
        };
        let mut first_in_group = BTreeMap::new();
        for (index, unit) in self.units.iter().enumerate() {
            let rivals = unit.groups.iter().map(|group| *first_in_group.entry(group).or_insert(index));
            for other in rivals.chain(unit.parent) {
                if let (Some(own), Some(theirs)) = (head_of(&heads, index), head_of(&heads, other)) {
                    heads[own.max(theirs)] = own.min(theirs);
                }
            }
        }
        let mut components: BTreeMap<_, Vec<usize>> = BTreeMap::new();
        (0..self.units.len())
            .for_each(|unit| components.entry(head_of(&heads, unit)).or_default().push(unit));
        components.into_values().collect()
    }

    /// Finds a component's best choice by branch and bound. Where the best choice without groups has rivals,
    /// one branch leaves out the strongest of them, and the other the rest of its group.
    fn search(&self, component: &[usize]) -> BTreeSet<usize> {
        let rivals_itself =
            |unit: &usize| matches!(self.units[*unit].groups[..], [one, other] if one == other);
        let mut open: Vec<Vec<usize>> =
            vec![component.iter().copied().filter(|unit| !rivals_itself(unit)).collect()];
        let mut best = (Gain::default(), BTreeSet::new());
        for _ in 0..MOST_TRIES {
            let Some(allowed) = open.pop() else { break };
            let (gain, chosen) = self.best_of(&allowed, |unit| unit.gain);
            if gain <= best.0 {
                continue;
            }
            let mut taken = BTreeSet::new();
            let Some(group) =
                chosen.iter().flat_map(|&unit| &self.units[unit].groups).find(|&&group| !taken.insert(group))
            else {
                best = (gain, chosen);
                continue;
            };
            let is_in_group = |unit: &usize| self.units[*unit].groups.contains(group);
            let strongest =
                chosen.into_iter().filter(is_in_group).rev().max_by_key(|&unit| self.units[unit].gain);
            let (it, others): (Vec<usize>, Vec<usize>) =
                allowed.iter().copied().filter(is_in_group).partition(|&unit| Some(unit) == strongest);
            open.extend(
                [it, others].map(|out| allowed.iter().copied().filter(|unit| !out.contains(unit)).collect()),
            );
        }
        best.1
    }

    /// Returns the best choice among the `allowed` units by links alone: a unit is in if its parent is, and
    /// if it gains with its best descendants.
    fn best_of(&self, allowed: &[usize], gain_of: impl Fn(&Unit) -> Gain) -> (Gain, BTreeSet<usize>) {
        let mut below: BTreeMap<Option<usize>, Gain> = BTreeMap::new();
        let mut gainers = Vec::new();
        for &index in allowed.iter().rev().filter(|&&index| self.units[index].is_priced) {
            let mut gain = gain_of(&self.units[index]);
            gain += below.get(&Some(index)).copied().unwrap_or_default();
            if gain > Gain::default() {
                *below.entry(self.units[index].parent).or_default() += gain;
                gainers.push(index);
            }
        }
        let mut chosen = BTreeSet::new();
        for index in gainers.into_iter().rev() {
            if self.units[index].parent.is_none_or(|parent| chosen.contains(&parent)) {
                chosen.insert(index);
            }
        }
        (below.get(&None).copied().unwrap_or_default(), chosen)
    }

    fn by_bid(&self, units: impl IntoIterator<Item = usize>) -> Vec<bool> {
        let mut marked = vec![false; self.bids.len()];
        units.into_iter().flat_map(|unit| &self.units[unit].bids).for_each(|&bid| marked[bid] = true);
        marked
    }
}
