//! Version 1 of the scenario file has no `neighbours`, `copies` or `published_curves`. It tells them by the
//! curves' ids.

use std::collections::{BTreeMap, BTreeSet};

use licita_scenario::scenario::{Order, Scenario};

use crate::published::order_book::curve_id;

/// What starts the id of a curve that stands for the neighbours.
pub const NET_EXPORT: &str = "net-export-";

/// Fills in the annotations that a scenario of version 1 gives by its ids.
pub fn migrate(mut scenario: Scenario) -> Scenario {
    scenario.annotations.neighbours = neighbours(&scenario);
    scenario.annotations.copies = copies(&scenario);
    scenario.annotations.published_curves = published_curves(&scenario);
    scenario
}

/// Whether version 1 can hold the scenario, since its ids say the same as its annotations.
pub fn holds(scenario: &Scenario) -> bool {
    let stated = &scenario.annotations;
    stated.neighbours == neighbours(scenario)
        && stated.copies == copies(scenario)
        && stated.published_curves == published_curves(scenario)
}

fn ids(scenario: &Scenario, is_wanted: impl Fn(&Order) -> bool) -> BTreeSet<String> {
    scenario.curves.iter().filter(|curve| is_wanted(curve)).map(|curve| curve.id().to_owned()).collect()
}

fn neighbours(scenario: &Scenario) -> BTreeSet<String> {
    ids(scenario, |curve| curve.id().starts_with(NET_EXPORT) && !scenario.annotations.lists_owner(curve.id()))
}

fn published_curves(scenario: &Scenario) -> BTreeSet<String> {
    ids(scenario, |curve| {
        // The side comes first, so that few ids need to be spelt out.
        curve.offer.is_sloped()
            && curve.id().starts_with(curve.offer.side.name())
            && curve.id() == curve_id(curve.offer.side, curve.offer.resolution, curve.start())
    })
}

fn copies(scenario: &Scenario) -> BTreeMap<String, BTreeSet<String>> {
    let mut copies: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    for (model, curve) in scenario.curves.iter().filter_map(|curve| Some((model_of(curve)?, curve))) {
        copies.entry(model.to_owned()).or_default().insert(curve.id().to_owned());
    }
    for curve in &scenario.curves {
        if let Some(series) = copies.get_mut(curve.id()).filter(|_| model_of(curve).is_none()) {
            series.insert(curve.id().to_owned());
        }
    }
    copies
}

/// A copy's id is its model's, `@` and its interval.
fn model_of(curve: &Order) -> Option<&str> {
    let (model, number) = curve.id().rsplit_once('@')?;
    (!model.is_empty() && number.parse() == Ok(curve.start())).then_some(model)
}
