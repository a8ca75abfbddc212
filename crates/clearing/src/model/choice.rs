//! Applies the links and groups to a *choice*, which says for each unit whether it is accepted.

use std::mem;

use super::Units;

impl Units {
    /// Returns whether a choice obeys every link and exclusive group.
    pub fn allow(&self, choice: &[bool]) -> bool {
        let has_room = |&group: &usize| {
            let members = self.groups[group].iter().filter(|&&(unit, _)| choice[unit]);
            members.map(|&(_, blocks)| blocks).sum::<f64>() <= 1.0
        };
        let mut accepted = self.list.iter().zip(choice).filter(|&(_, &is_accepted)| is_accepted);
        accepted.all(|(unit, _)| {
            unit.parents.iter().all(|&parent| choice[parent]) && unit.groups.iter().all(has_room)
        })
    }

    /// Rejects a unit and all that depend on it.
    pub fn reject(&self, choice: &mut [bool], unit: usize) {
        let mut pending = vec![unit];
        while let Some(unit) = pending.pop() {
            if mem::take(&mut choice[unit]) {
                pending.extend(&self.list[unit].children);
            }
        }
    }

    /// Accepts a unit and all that it depends on, in place of their rivals in any group.
    pub fn accept(&self, choice: &mut [bool], unit: usize) {
        let (mut needed, mut is_needed, mut pending) = (Vec::new(), vec![false; choice.len()], vec![unit]);
        while let Some(unit) = pending.pop() {
            if !mem::replace(&mut is_needed[unit], true) {
                needed.push(unit);
                pending.extend(&self.list[unit].parents);
            }
        }
        let groups = needed.iter().flat_map(|&unit| &self.list[unit].groups);
        let members = groups.flat_map(|&group| &self.groups[group]).map(|&(member, _)| member);
        members.filter(|&member| !is_needed[member]).for_each(|rival| self.reject(choice, rival));
        needed.into_iter().for_each(|unit| choice[unit] = true);
    }
}
