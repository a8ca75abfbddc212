//! The best total over every set of one file's blocks that can be executed together, found without listing the sets.
//!
//! A child needs its parent, a spread is both blocks or neither, and a group allows one block. Links form trees, so a
//! family's best total follows from its children's. Groups can tie families together, so each total is kept for each
//! set of groups that it uses up. A block that may be executed in part adds no extreme, since all totals are linear.

use std::collections::BTreeMap;

use licita_market::offer::Offer;

/// The most groups that links may tie together. A file at BRM has at most ten.
const MOST_TIED_GROUPS: u32 = 12;

/// A set of groups, with a bit for each.
type Groups = u64;

/// The best total for each set of groups that is used up.
type Totals = Vec<(Groups, i64)>;

pub struct Choices {
    /// Parents come before their children.
    units: Vec<Unit>,
    /// The first blocks of the families that groups tie together.
    ties: Vec<Vec<usize>>,
}

/// A block, or the two of a spread.
#[derive(Default)]
struct Unit {
    blocks: Vec<usize>,
    children: Vec<usize>,
    groups: Groups,
    /// Whether it is a spread with both blocks in one group.
    is_impossible: bool,
}

impl Choices {
    /// Returns `None` if the blocks have more groups than any exchange takes.
    pub fn new(blocks: &[&Offer]) -> Option<Self> {
        let mut waiting: BTreeMap<Option<&str>, Vec<usize>> = BTreeMap::new();
        for (index, offer) in blocks.iter().enumerate() {
            waiting.entry(offer.block()?.parent.as_deref()).or_default().push(index);
        }
        let (mut units, mut roots): (Vec<Unit>, Vec<usize>) = Default::default();
        let (mut spreads, mut groups): (BTreeMap<&str, usize>, BTreeMap<&str, u32>) = Default::default();
        let mut next: Vec<(usize, Option<usize>)> =
            waiting.remove(&None).into_iter().flatten().rev().map(|root| (root, None)).collect();
        while let Some((index, parent)) = next.pop() {
            let block = blocks[index].block()?;
            let own = block
                .spread
                .as_deref()
                .map_or(units.len(), |name| *spreads.entry(name).or_insert(units.len()));
            if own == units.len() {
                units.push(Unit::default());
                parent.map_or(&mut roots, |parent| &mut units[parent].children).push(own);
            }
            units[own].blocks.push(index);
            if let Some(name) = block.group.as_deref() {
                let count = groups.len() as u32;
                let group = Groups::checked_shl(1, *groups.entry(name).or_insert(count))?;
                units[own].is_impossible |= units[own].groups & group != 0;
                units[own].groups |= group;
            }
            let children = waiting.remove(&Some(&blocks[index].id)).into_iter().flatten();
            next.extend(children.rev().map(|child| (child, Some(own))));
        }
        let ties = tie(&mut units, roots)?;
        Some(Self { units, ties })
    }

    /// Returns the largest sum of `weights`, which has one for each block.
    pub fn best(&self, weights: &[i64]) -> i64 {
        self.best_without(weights, &vec![false; self.units.len()])
    }

    /// Returns a set of blocks that gives [`Self::best`], with none that it can do without.
    pub fn best_set(&self, weights: &[i64]) -> Vec<usize> {
        let (best, mut is_out) = (self.best(weights), vec![false; self.units.len()]);
        for unit in (0..self.units.len()).rev() {
            is_out[unit] = true;
            is_out[unit] = self.best_without(weights, &is_out) == best;
        }
        let chosen = self.units.iter().zip(is_out).filter(|(_, is_out)| !is_out);
        chosen.flat_map(|(unit, _)| unit.blocks.iter().copied()).collect()
    }

    fn best_without(&self, weights: &[i64], is_out: &[bool]) -> i64 {
        let mut families: Vec<Totals> = vec![Vec::new(); self.units.len()];
        for (index, unit) in self.units.iter().enumerate().rev() {
            if !is_out[index] && !unit.is_impossible {
                let weight =
                    unit.blocks.iter().fold(0, |sum: i64, &block| sum.saturating_add(weights[block]));
                let alone = vec![(unit.groups, weight)];
                families[index] = unit.children.iter().fold(alone, |own, &child| join(own, &families[child]));
                // Leaving a family out gives 0, and uses up no group.
                families[index].retain(|&(_, total)| total > 0);
            }
        }
        let of_tie = |roots: &Vec<usize>| {
            let totals = roots.iter().fold(vec![(0, 0)], |own, &root| join(own, &families[root]));
            totals.into_iter().map(|(_, total)| total).max().unwrap_or(0)
        };
        self.ties.iter().map(of_tie).fold(0, i64::saturating_add)
    }
}

/// Gathers the families that share groups, and numbers each gathering's groups anew from 0.
fn tie(units: &mut [Unit], roots: Vec<usize>) -> Option<Vec<Vec<usize>>> {
    let mut below: Vec<Groups> = units.iter().map(|unit| unit.groups).collect();
    for (index, unit) in units.iter().enumerate().rev() {
        below[index] = unit.children.iter().fold(below[index], |groups, &child| groups | below[child]);
    }
    let mut ties: Vec<(Groups, Vec<usize>)> = Vec::new();
    for root in roots {
        let mut own = (below[root], vec![root]);
        for (groups, others) in ties.extract_if(.., |(groups, _)| *groups & below[root] != 0) {
            own.0 |= groups;
            own.1.extend(others);
        }
        ties.push(own);
    }
    if ties.iter().any(|(groups, _)| groups.count_ones() > MOST_TIED_GROUPS) {
        return None;
    }
    for unit in units {
        let tied =
            ties.iter().map(|(groups, _)| *groups).find(|groups| groups & unit.groups != 0).unwrap_or(0);
        let bits = (0..Groups::BITS).filter(|bit| tied >> bit & 1 == 1);
        unit.groups = bits.enumerate().map(|(new, old)| (unit.groups >> old & 1) << new).sum();
    }
    Some(ties.into_iter().map(|(_, roots)| roots).collect())
}

/// Returns the totals of `own`, with or without a family beside or below it.
fn join(own: Totals, family: &Totals) -> Totals {
    if family.is_empty() {
        return own;
    }
    let all = own.iter().chain(family).fold(0, |all, (groups, _)| all | groups);
    let mut best: Vec<Option<i64>> = vec![None; all as usize + 1];
    for &(groups, total) in &own {
        for &(more, gain) in [(0, 0)].iter().chain(family).filter(|(more, _)| more & groups == 0) {
            let known = &mut best[(groups | more) as usize];
            *known = (*known).max(Some(total.saturating_add(gain)));
        }
    }
    (0..).zip(best).filter_map(|(groups, total)| Some((groups, total?))).collect()
}

#[cfg(test)]
mod tests {
    use licita_market::offer::{Block, Shape};
    use licita_market::{Price, Resolution, Side};
    use proptest::prelude::*;

    use super::*;

    /// Each block's parent, group and weight. A block whose flag is set makes a spread with the one before it.
    fn blocks(drawn: &[(Option<usize>, Option<u8>, bool, i64)]) -> Vec<Offer> {
        let mut terms: Vec<Block> = Vec::new();
        for (index, &(parent, group, is_spread, _)) in drawn.iter().enumerate() {
            let partner =
                terms.last_mut().filter(|last| is_spread && last.parent.is_none() && last.spread.is_none());
            let spread = partner.map(|last| last.spread.insert(index.to_string()).clone());
            let parent =
                parent.filter(|_| index > 0 && spread.is_none()).map(|own| (own % index).to_string());
            let group = group.map(|group| group.to_string());
            terms.push(Block { price: Price::ZERO, slices: Vec::new(), parent, group, spread });
        }
        let offer = |(index, block): (usize, Block)| Offer {
            id: index.to_string(),
            side: Side::Sell,
            resolution: Resolution::Quarter,
            shape: Shape::Block(block),
        };
        terms.into_iter().enumerate().map(offer).collect()
    }

    fn is_allowed(offers: &[Offer], is_in: impl Fn(usize) -> bool) -> bool {
        let all = || offers.iter().map(|offer| offer.block().unwrap()).enumerate();
        all().filter(|&(index, _)| is_in(index)).all(|(index, block)| {
            block.parent.as_ref().is_none_or(|parent| is_in(parent.parse().unwrap()))
                && all().filter(|&(other, _)| other != index).all(|(other, theirs)| {
                    let is_rival = block.group.is_some() && block.group == theirs.group;
                    let is_partner = block.spread.is_some() && block.spread == theirs.spread;
                    if is_in(other) { !is_rival } else { !is_partner }
                })
        })
    }

    proptest! {
        #![proptest_config(ProptestConfig::with_cases(1000))]

        #[test]
        fn the_best_is_that_of_all_sets(drawn in prop::collection::vec(
            (prop::option::of(0..10_usize), prop::option::of(0..4_u8), prop::bool::weighted(0.3), -9..10_i64),
            0..10,
        )) {
            let (offers, weights) = (blocks(&drawn), Vec::from_iter(drawn.iter().map(|block| block.3)));
            let sets = (0..1_u32 << offers.len()).filter(|set| is_allowed(&offers, |block| set >> block & 1 == 1));
            let sum = |set: u32| (0..offers.len()).filter(|block| set >> block & 1 == 1).map(|block| weights[block]).sum();
            let best: i64 = sets.map(sum).max().unwrap();

            let choices = Choices::new(&Vec::from_iter(&offers)).unwrap();
            prop_assert_eq!(choices.best(&weights), best);
            let named = choices.best_set(&weights);
            prop_assert!(is_allowed(&offers, |block| named.contains(&block)));
            prop_assert_eq!(named.iter().map(|&block| weights[block]).sum::<i64>(), best);
        }
    }
}
