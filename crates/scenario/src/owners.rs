//! The participants to whom a scenario's orders belong.

use std::collections::{BTreeMap, BTreeSet};

use licita_market::AsStated;
use licita_market::offer::Block;

use crate::annotations::by_id;
use crate::scenario::{Order, Scenario};

impl Scenario {
    /// The owner of the user's own offers, where the settings give no participant code.
    pub const DEFAULT_OWNER: &str = "own offers";

    /// Returns the owner of each order in the home zone, by id. Orders that stand for neighbours have none.
    ///
    /// An order names its owner, or the annotations assign one, and a block inherits its parent's. The user's
    /// own orders belong to `code`. Any other order is a participant by itself, with those linked to it.
    pub fn owners<'a>(&'a self, code: Option<&'a str>) -> BTreeMap<&'a str, &'a str> {
        let owners = Owners::new(self, code);
        self.orders().filter_map(|order| Some((order.id(), owners.of(order)?))).collect()
    }

    /// Returns the owner of one order, as [`owners`](Self::owners) does.
    pub fn owner_of(&self, id: &str) -> Option<&str> {
        Owners::new(self, None).of(self.order(id)?)
    }

    /// Gives an owner, or none, to an order and to those linked to it: a curve's copies, or a block's family,
    /// group and spread. An exchange links only the orders of one participant. The user's own stay theirs.
    pub fn set_owner(&mut self, id: &str, owner: Option<&str>) {
        let ids = self.linked_ids(id, |order| !self.annotations.is_own(order.id()));
        self.name_owner(&ids, owner);
        let annotations = &mut self.annotations;
        annotations.participants.values_mut().for_each(|listed| listed.retain(|id| !ids.contains(id)));
        annotations.participants.retain(|_, listed| !listed.is_empty());
        if owner.is_some() {
            annotations.neighbours.remove(id);
        }
    }

    /// Changes a block's parent, group or spread. It takes the owner of the blocks that it joins.
    pub fn relink(&mut self, id: &str, change: impl FnOnce(&mut Block<AsStated>)) {
        let before = self.linked_ids(id, |_| true);
        self.order_mut(id).and_then(|order| order.offer.block_mut()).map(change).unwrap_or_default();
        let joined = self.linked_ids(id, |order| !before.contains(order.id()));
        if let Some(owner) = joined.first().and_then(|other| Some(self.block(other)?.owner.clone())) {
            let is_moved =
                |order: &Order| before.contains(order.id()) && !self.annotations.lists_owner(order.id());
            self.name_owner(&self.linked_ids(id, is_moved), owner.as_deref());
        }
    }

    /// Makes a curve stand for the neighbours, or makes it its owner's again. The user's own cannot stand for them.
    pub fn set_net_export(&mut self, id: &str, is_net_export: bool) {
        if !is_net_export {
            self.annotations.neighbours.remove(id);
        } else if !self.annotations.is_own(id) {
            // The annotations may not list a neighbour under a participant, so the curve names its owner itself.
            if self.annotations.lists_owner(id) {
                self.set_owner(id, self.owner_of(id).map(str::to_owned).as_deref());
            }
            self.annotations.neighbours.insert(id.to_owned());
        }
    }

    /// Returns the wanted ones among an order and those linked to it.
    fn linked_ids(&self, id: &str, is_wanted: impl Fn(&Order) -> bool) -> BTreeSet<String> {
        let owners = Owners::new(self, None);
        let link = self.order(id).map(|order| owners.link(order));
        let linked = self.orders().filter(|order| Some(owners.link(order)) == link && is_wanted(order));
        linked.map(|order| order.id().to_owned()).collect()
    }

    fn name_owner(&mut self, ids: &BTreeSet<String>, owner: Option<&str>) {
        for order in self.orders_mut().filter(|order| ids.contains(order.id())) {
            order.owner = owner.map(str::to_owned);
        }
    }
}

/// What ties an order to others. Names of different kinds may be alike.
#[derive(PartialEq)]
enum Link {
    Spread,
    Group,
    Series,
    Family,
}

/// The lists that an order's owner is looked up in, each by the order's id.
struct Owners<'a> {
    scenario: &'a Scenario,
    assigned: BTreeMap<&'a str, &'a str>,
    series: BTreeMap<&'a str, &'a str>,
    blocks: BTreeMap<&'a str, &'a Order>,
}

impl<'a> Owners<'a> {
    fn new(scenario: &'a Scenario, code: Option<&'a str>) -> Self {
        let (annotations, code) = (&scenario.annotations, code.unwrap_or(Scenario::DEFAULT_OWNER));
        let own = annotations.own.values().flatten().map(|id| (id.as_str(), code));
        Self {
            scenario,
            assigned: own.chain(by_id(&annotations.participants)).collect(),
            series: by_id(&annotations.copies).collect(),
            blocks: scenario.blocks.iter().map(|block| (block.id(), block)).collect(),
        }
    }

    fn of(&self, order: &'a Order) -> Option<&'a str> {
        let stated = |order: &'a Order| order.owner.as_deref().or(self.assigned.get(order.id()).copied());
        let is_settled = order.zone == self.scenario.home_zone() && !self.scenario.is_net_export(order.id());
        is_settled.then(|| self.ancestry(order).find_map(stated).unwrap_or_else(|| self.link(order).1))
    }

    /// Returns the order and its ancestors. It ends even where the links form a cycle.
    fn ancestry(&self, order: &'a Order) -> impl Iterator<Item = &'a Order> {
        let parent = |order: &&'a Order| self.blocks.get(order.offer.parent()?).copied();
        std::iter::successors(Some(order), parent).take(self.blocks.len().max(1))
    }

    /// Returns what an order shares with those linked to it, and its name. A family has that of its first order.
    fn link(&self, order: &'a Order) -> (Link, &'a str) {
        let first = self.ancestry(order).last().unwrap_or(order);
        match (first.offer.spread(), first.offer.group(), self.series.get(first.id())) {
            (Some(spread), ..) => (Link::Spread, spread),
            (_, Some(group), _) => (Link::Group, group),
            (.., Some(series)) => (Link::Series, series),
            _ => (Link::Family, first.id()),
        }
    }
}
