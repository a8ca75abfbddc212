//! Up to version 2 of the scenario file, an order has no `owner`. One that the annotations do not assign
//! belongs to its id less a closing number: `hydro-7` belongs to `hydro`.

use std::collections::{BTreeMap, BTreeSet};

use licita_market::offer::Offer;
use licita_scenario::annotations::by_id;
use licita_scenario::scenario::Scenario;

use super::validate::is_name;

/// Gives each order the owner that its id implies.
pub fn migrate(mut scenario: Scenario) -> Scenario {
    let owners = Vec::from_iter(implied_owners(&scenario).map(|owner| owner.map(str::to_owned)));
    scenario.orders_mut().zip(owners).for_each(|(order, owner)| order.owner = owner);
    scenario
}

/// Whether version 2 can hold the scenario, since its ids imply the owners that its orders name.
pub fn holds(scenario: &Scenario) -> bool {
    implied_owners(scenario).eq(scenario.orders().map(|order| order.owner.as_deref()))
}

/// Returns an owner for each order that would otherwise go by a numbered id.
fn implied_owners(scenario: &Scenario) -> impl Iterator<Item = Option<&str>> {
    let annotations = &scenario.annotations;
    let listed = annotations.own.values().chain(annotations.participants.values());
    let listed: BTreeSet<&str> =
        listed.chain([&annotations.neighbours]).flatten().map(String::as_str).collect();
    let series: BTreeMap<&str, &str> = by_id(&annotations.copies).collect();
    // A linked block goes by its parent, its spread or its group.
    let is_linked = |offer: &Offer<_>| offer.parent().or(offer.spread()).or(offer.group()).is_some();
    scenario.orders().map(move |order| {
        let id = Some(order.id()).filter(|id| !is_linked(&order.offer) && !listed.contains(id))?;
        stem(series.get(id).unwrap_or(&id))
    })
}

/// Strips a separator and a closing number from an id. A number with no separator, as in `B2`, is no suffix.
fn stem(id: &str) -> Option<&str> {
    let unnumbered = id.trim_end_matches(|letter: char| letter.is_ascii_digit());
    unnumbered.strip_suffix(['-', '_', ' ', '#', '/']).filter(|stem| is_name(stem))
}
