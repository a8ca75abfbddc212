//! Rows that keep one of all the choices that differ only by an exchange of like orders.
//!
//! Without them, the search would try every way of taking five of forty identical batteries.

use std::collections::BTreeMap;
use std::mem;
use std::rc::Rc;

use super::Units;
use crate::solver::{Column, Row};

/// How many units of two like families are compared. The weights double with each.
const MOST_COMPARED: usize = 8;

/// A block's ports and volumes, as bits.
type Profile = Vec<(usize, u64)>;
/// The profile and the cost of each leg of a unit.
type Terms = Vec<(Profile, u64)>;
/// For each unit of a family, the place and the leg of its parent, and its terms.
type Shape = Vec<(usize, usize, Terms)>;

impl Units {
    /// Adds the rows of links and groups, and those that put like orders in order.
    pub(super) fn add_rows(&mut self, columns: &[Column]) {
        self.pools = self.identical_groups();
        let (mut rows, mut orderings) = (Vec::new(), Vec::new());
        for (unit, needs) in self.list.iter().enumerate() {
            rows.extend(needs.parents.iter().map(|&parent| requirement(unit, parent)));
        }
        let mut is_pooled = vec![false; self.groups.len()];
        for pool in &self.pools {
            pool.iter().for_each(|options| is_pooled[self.list[options[0]].groups[0]] = true);
            let terms = pool.iter().flatten().map(|&unit| (unit, 1.0)).collect();
            rows.push(Row { terms, limit: pool.len() as f64 });
            orderings.extend(side_by_side(pool).flat_map(|ladder| in_order(&ladder)));
        }
        let alone = self.groups.iter().zip(&is_pooled).filter(|&(_, &is_pooled)| !is_pooled);
        rows.extend(alone.map(|(members, _)| Row { terms: members.clone(), limit: 1.0 }));

        self.ladders = self.twins(columns, &is_pooled);
        for families in self.identical_families() {
            if families[0].iter().all(|&unit| self.list[unit].children.len() <= 1) {
                self.ladders.extend(side_by_side(&families));
            } else {
                // Two parents may each be saved by another child, so families that branch are sorted as words are.
                orderings.extend(families.windows(2).map(|pair| alphabetical(&pair[0], &pair[1])));
            }
        }
        orderings.extend(self.ladders.iter().flat_map(|ladder| in_order(ladder)));
        self.rows = rows.into_iter().map(Rc::new).collect();
        self.orderings = orderings.into_iter().map(Rc::new).collect();
    }

    /// Returns each set of identical groups, as the units of each group in matching order.
    ///
    /// Their rows are *pooled*: together they may take as many units as there are groups, and each option is
    /// taken from the first group on. `prefer_earlier` gives each group its own again.
    fn identical_groups(&self) -> Vec<Vec<Vec<usize>>> {
        let mut pools = BTreeMap::<Vec<Terms>, Vec<Vec<usize>>>::new();
        let is_plain = |&(unit, blocks): &(usize, f64)| {
            blocks == 1.0 && self.is_unlinked(unit) && self.list[unit].groups.len() == 1
        };
        for members in self.groups.iter().filter(|members| members.iter().all(is_plain)) {
            let mut options: Vec<_> = members.iter().map(|&(unit, _)| (self.terms(unit), unit)).collect();
            options.sort();
            let (terms, units) = options.into_iter().unzip();
            pools.entry(terms).or_default().push(units);
        }
        let mut pools: Vec<_> = pools.into_values().filter(|pool| pool.len() > 1).collect();
        pools.iter_mut().for_each(|pool| pool.sort_by_key(|options| options.iter().min().copied()));
        pools
    }

    /// Exchanges like orders so that the cheaper and the earlier ones are taken, and one option of each group.
    pub fn prefer_earlier(&self, choice: &mut [bool]) {
        self.ladders.iter().for_each(|ladder| take_first(ladder, choice));
        for pool in &self.pools {
            let mut options: Vec<_> = (0..pool[0].len()).collect();
            options.sort_by_key(|&option| pool[0][option]);
            let places = options.iter().flat_map(|&option| pool.iter().map(move |group| (option, group)));
            let taken = places.filter(|&(option, group)| mem::take(&mut choice[group[option]]));
            let taken: Vec<_> = taken.map(|(option, _)| option).collect();
            pool.iter().zip(taken).for_each(|(group, option)| choice[group[option]] = true);
        }
    }

    /// Moves the options that a choice takes from a pool to its first groups, as the rows ask.
    pub fn pool(&self, choice: &mut [bool]) {
        self.pools.iter().flat_map(|pool| side_by_side(pool)).for_each(|ladder| take_first(&ladder, choice));
    }

    /// Lists unlinked units with the same volumes, by cost and then by id. The cheaper can always stand in for the
    /// dearer: no price changes and welfare does not fall.
    fn twins(&self, columns: &[Column], is_pooled: &[bool]) -> Vec<Vec<usize>> {
        let mut twins = BTreeMap::<_, Vec<usize>>::new();
        for (index, unit) in self.list.iter().enumerate() {
            if self.is_unlinked(index) && !unit.groups.iter().any(|&group| is_pooled[group]) {
                let profiles: Vec<_> = self.terms(index).into_iter().map(|(profile, _)| profile).collect();
                let places = |&group: &usize| {
                    let member = self.groups[group].iter().find(|&&(member, _)| member == index);
                    (group, member.map(|&(_, blocks)| blocks.to_bits()))
                };
                let groups: Vec<_> = unit.groups.iter().map(places).collect();
                twins.entry((profiles, groups)).or_default().push(index);
            }
        }
        let mut twins: Vec<_> = twins.into_values().filter(|twins| twins.len() > 1).collect();
        for twins in &mut twins {
            twins.sort_by(|&one, &other| columns[one].cost.total_cmp(&columns[other].cost));
        }
        twins
    }

    /// Returns each set of identical families, as the units of each family in matching order.
    fn identical_families(&self) -> Vec<Vec<Vec<usize>>> {
        let mut alike = BTreeMap::<_, Vec<Vec<usize>>>::new();
        let is_head = |&unit: &usize| self.list[unit].parents.is_empty() && !self.is_unlinked(unit);
        for head in (0..self.list.len()).filter(is_head) {
            if let Some((shape, members)) = self.shape_of_family(head) {
                alike.entry(shape).or_default().push(members);
            }
        }
        alike.into_values().filter(|families| families.len() > 1).collect()
    }

    /// Returns a family's shape and its units, unless one of them is in a group or may have a further parent.
    fn shape_of_family(&self, head: usize) -> Option<(Shape, Vec<usize>)> {
        let (mut shape, mut members, mut place) = (vec![(0, 0, self.terms(head))], vec![head], 0);
        while let Some(unit) = members.get(place).map(|&unit| &self.list[unit]) {
            let is_spread_child = place > 0 && unit.blocks.len() > 1;
            if is_spread_child || !unit.groups.is_empty() {
                return None;
            }
            let mut children = Vec::new();
            for (leg, block) in self.legs_in_order(members[place]).into_iter().enumerate() {
                let units = self.legs[block].children.iter().map(|&child| self.legs[child].unit);
                children.extend(units.map(|child| ((place, leg, self.terms(child)), child)));
            }
            children.sort();
            if children.iter().any(|&(_, child)| child == head) {
                return None;
            }
            shape.extend(children.iter().map(|(terms, _)| terms.clone()));
            members.extend(children.iter().map(|&(_, child)| child));
            place += 1;
        }
        Some((shape, members))
    }

    fn is_unlinked(&self, unit: usize) -> bool {
        self.list[unit].parents.is_empty() && self.list[unit].children.is_empty()
    }

    fn terms(&self, unit: usize) -> Terms {
        let legs = self.legs_in_order(unit).into_iter();
        legs.map(|block| (self.profile(block), self.legs[block].column.cost.to_bits())).collect()
    }

    fn legs_in_order(&self, unit: usize) -> Vec<usize> {
        let mut blocks = self.list[unit].blocks.clone();
        blocks.sort_by_key(|&block| self.profile(block));
        blocks
    }

    fn profile(&self, block: usize) -> Profile {
        self.legs[block].column.injections.iter().map(|&(port, volume)| (port, volume.to_bits())).collect()
    }
}

/// Returns the row that accepts `unit` only if `needed` is.
fn requirement(unit: usize, needed: usize) -> Row {
    Row { terms: vec![(unit, 1.0), (needed, -1.0)], limit: 0.0 }
}

fn in_order(ladder: &[usize]) -> Vec<Row> {
    ladder.windows(2).map(|pair| requirement(pair[1], pair[0])).collect()
}

/// Returns the row by which the first unit on which two families differ is accepted in the earlier.
fn alphabetical(earlier: &[usize], later: &[usize]) -> Row {
    let compared = earlier.iter().zip(later).take(MOST_COMPARED).rev().zip(0..);
    let terms = compared.flat_map(|((&earlier, &later), place)| {
        [(later, f64::from(1 << place)), (earlier, -f64::from(1 << place))]
    });
    Row { terms: terms.collect(), limit: 0.0 }
}

/// Returns the first units of all the lists, then the second ones, and so on.
fn side_by_side(lists: &[Vec<usize>]) -> impl Iterator<Item = Vec<usize>> {
    (0..lists[0].len()).map(|place| lists.iter().map(|units| units[place]).collect())
}

/// Accepts as many units of a ladder as before, but the first ones.
fn take_first(ladder: &[usize], choice: &mut [bool]) {
    let count = ladder.iter().filter(|&&unit| mem::take(&mut choice[unit])).count();
    ladder[..count].iter().for_each(|&unit| choice[unit] = true);
}
