//! The part of a scenario that the user has selected.

use serde::{Deserialize, Serialize};

use crate::scenario::Scenario;

/// The current selection. A zone and an interval are always selected.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Focus {
    /// The zone's name. If the scenario has no such zone, the home zone is selected.
    pub zone: String,
    pub interval: u32,
    pub block: Option<String>,
    pub line: Option<(String, String)>,
}

impl Focus {
    /// Selects 18:00 if the scenario runs that long, since the evening peak has more to show than the night.
    pub fn evening_of(scenario: &Scenario) -> Self {
        let evening = 18 * 4 / scenario.minutes.quarters() + 1;
        Self { interval: if evening <= scenario.intervals { evening } else { 1 }, ..Self::default() }
    }

    /// Returns the selection without whatever the scenario does not have.
    pub fn within(&self, scenario: &Scenario) -> Self {
        Self {
            zone: scenario.zone_or_home(&self.zone).to_owned(),
            interval: self.interval.min(scenario.intervals).max(1),
            block: self.block.clone().filter(|id| scenario.block(id).is_some()),
            line: self.line.clone().filter(|(from, to)| scenario.line(from, to).is_some()),
        }
    }
}
