//! The participants to whom a scenario's orders belong.

use std::collections::{BTreeMap, BTreeSet};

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
    /// group and spread. An exchange links only the orders of one participant.
    pub fn set_owner(&mut self, id: &str, owner: Option<&str>) {
        let owners = Owners::new(self, None);
        let link = |order: &Order| (order.offer.block().is_some(), owners.shared_name(order).to_owned());
        let wanted = self.order(id).map(link);
        let linked = self.orders().filter(|order| Some(link(order)) == wanted);
        let ids: BTreeSet<String> = linked.map(|order| order.id().to_owned()).collect();
        for order in self.orders_mut().filter(|order| ids.contains(order.id())) {
            order.owner = owner.map(str::to_owned);
        }
        let annotations = &mut self.annotations;
        annotations.participants.values_mut().for_each(|listed| listed.retain(|id| !ids.contains(id)));
        annotations.participants.retain(|_, listed| !listed.is_empty());
        if owner.is_some() {
            annotations.neighbours.retain(|id| !ids.contains(id));
        }
    }

    /// Makes a curve stand for the neighbours, which have no owner, or makes it a participant's again.
    pub fn set_net_export(&mut self, id: &str, is_net_export: bool) {
        if !is_net_export {
            self.annotations.neighbours.remove(id);
        } else if let Some(curve) = self.order_mut(id) {
            curve.owner = None;
            self.annotations.neighbours.insert(id.to_owned());
        }
    }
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
        is_settled.then(|| self.ancestry(order).find_map(stated).unwrap_or_else(|| self.shared_name(order)))
    }

    /// Returns the order and its ancestors. It ends even where the links form a cycle.
    fn ancestry(&self, order: &'a Order) -> impl Iterator<Item = &'a Order> {
        let parent = |order: &&'a Order| self.blocks.get(order.offer.parent()?).copied();
        std::iter::successors(Some(order), parent).take(self.blocks.len().max(1))
    }

    /// Returns the name that an order shares with those linked to it: that of its spread, its group, its
    /// series or its first ancestor.
    fn shared_name(&self, order: &'a Order) -> &'a str {
        let first = self.ancestry(order).last().unwrap_or(order);
        let series = || self.series.get(first.id()).copied();
        first.offer.spread().or(first.offer.group()).or_else(series).unwrap_or(first.id())
    }
}

/// Pairs each listed id with the name of its list.
fn by_id(lists: &BTreeMap<String, BTreeSet<String>>) -> impl Iterator<Item = (&str, &str)> {
    lists.iter().flat_map(|(name, ids)| ids.iter().map(move |id| (id.as_str(), name.as_str())))
}
