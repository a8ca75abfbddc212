//! Version 1 of the scenario file has no `neighbours` and no `copies`. It tells both by the curves' ids.

use std::collections::{BTreeMap, BTreeSet};

use licita_scenario::scenario::{CurveOrder, Scenario};

/// What starts the id of a curve that stands for the neighbours.
pub const NET_EXPORT: &str = "net-export-";

/// Fills in the annotations that a scenario of version 1 gives by its ids.
pub fn migrate(mut scenario: Scenario) -> Scenario {
    (scenario.annotations.neighbours, scenario.annotations.copies) =
        (neighbours(&scenario), copies(&scenario));
    scenario
}

/// Whether version 1 can hold the scenario, since its ids say the same as its annotations.
pub fn holds(scenario: &Scenario) -> bool {
    scenario.annotations.neighbours == neighbours(scenario) && scenario.annotations.copies == copies(scenario)
}

/// A curve of the user's own or of a named participant does not stand for the neighbours, whatever its id.
fn neighbours(scenario: &Scenario) -> BTreeSet<String> {
    let owned = || scenario.annotations.own.values().chain(scenario.annotations.participants.values());
    let ids = scenario.curves.iter().map(|curve| &curve.id);
    ids.filter(|&id| id.starts_with(NET_EXPORT) && !owned().any(|ids| ids.contains(id))).cloned().collect()
}

fn copies(scenario: &Scenario) -> BTreeMap<String, BTreeSet<String>> {
    let mut copies: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    for curve in &scenario.curves {
        if let Some(model) = model_of(curve, scenario) {
            copies.entry(model.to_owned()).or_default().insert(curve.id.clone());
        }
    }
    for curve in &scenario.curves {
        if let Some(series) = copies.get_mut(&curve.id).filter(|_| model_of(curve, scenario).is_none()) {
            series.insert(curve.id.clone());
        }
    }
    copies
}

/// A copy's id is its model's, `@` and its interval. Where that was taken, the count goes on into the next day.
fn model_of<'a>(curve: &'a CurveOrder, scenario: &Scenario) -> Option<&'a str> {
    let (model, number) = curve.id.rsplit_once('@').filter(|(model, _)| !model.is_empty())?;
    let count = scenario.intervals_for(curve);
    (number.parse::<u32>().ok()?.checked_rem(count)? == curve.interval % count).then_some(model)
}
