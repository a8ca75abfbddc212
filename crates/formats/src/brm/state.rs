//! The state that an export gives a curve order, or each single block.

use licita_findings::{Finding, Rule, Severity, msg};
use licita_market::Place;

use super::tree::Object;

const CANCELLED: [&str; 3] = ["cancelled", "canceled", "2"];
/// The trading system's other states, by name and by number.
const LIVE: [&str; 10] =
    ["new", "accepted", "useraccepted", "resultspublished", "none", "0", "1", "3", "4", "5"];

/// The states met so far that the user should know of.
#[derive(Default)]
pub struct States {
    cancelled: Vec<Place>,
    /// The first state that is neither cancelled nor known to be live.
    unknown: Option<(String, Place)>,
}

impl States {
    /// Notes the state of an order or a block, and returns whether it is live. An unknown state counts as
    /// live.
    pub fn admit(&mut self, object: &Object) -> bool {
        let Some((state, place)) = state_of(object) else { return true };
        if is_among(&state, &CANCELLED) {
            self.cancelled.push(place);
            return false;
        }
        if !is_among(&state, &LIVE) {
            self.unknown.get_or_insert((state, place));
        }
        true
    }

    pub fn findings(self) -> impl Iterator<Item = Finding> {
        let cancelled = self.cancelled.iter().min().map(|&first| {
            let message = msg!("brm-cancelled", count = self.cancelled.len());
            Finding::new(Rule::CancelledOrder, Severity::Note, first, message, msg!("brm-cancelled-hint"))
        });
        let unknown = self.unknown.map(|(state, place)| {
            let message = msg!("brm-state-unknown", state = state);
            Finding::warning(Rule::CancelledOrder, place, message, msg!("brm-state-unknown-hint"))
        });
        cancelled.into_iter().chain(unknown)
    }
}

pub fn is_cancelled(object: &Object) -> bool {
    state_of(object).is_some_and(|(state, _)| is_among(&state, &CANCELLED))
}

fn state_of(object: &Object) -> Option<(String, Place)> {
    let node = object.get("state")?;
    let state = node.text().unwrap_or_else(|| node.beginning().trim_end_matches(".0").to_owned());
    Some((state, node.place())).filter(|(state, _)| !state.trim().is_empty())
}

fn is_among(state: &str, names: &[&str]) -> bool {
    let state = state.replace([' ', '_'], "");
    names.iter().any(|name| name.eq_ignore_ascii_case(&state))
}
