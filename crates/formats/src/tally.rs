//! Counts repeated faults, so that one finding says how often each occurs. A file in another layout repeats
//! each of them hundreds of times.

use std::collections::BTreeMap;

use licita_findings::{Finding, MOST_FINDINGS, Message, Rule, msg};
use licita_market::Place;

/// Where each thing was first seen, and how often.
pub struct Tally<K>(BTreeMap<K, (Place, usize)>);

impl<K> Default for Tally<K> {
    fn default() -> Self {
        Self(BTreeMap::new())
    }
}

impl<K: Ord> Tally<K> {
    pub fn note(&mut self, key: K, place: Place) {
        if self.0.len() <= MOST_FINDINGS {
            self.0.entry(key).or_insert((place, 0)).1 += 1;
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn into_warnings(
        self,
        rule: Rule,
        message: impl Fn(K, usize) -> Message,
        hint: Message,
    ) -> impl Iterator<Item = Finding> {
        let warning =
            move |(key, (place, count))| Finding::warning(rule, place, message(key, count), hint.clone());
        self.0.into_iter().map(warning)
    }
}

impl Tally<String> {
    /// Makes a warning for each unknown name of an element or a key.
    pub fn into_unknown_elements(self, hint: Message) -> impl Iterator<Item = Finding> {
        self.into_warnings(
            Rule::UnknownElement,
            |name, count| msg!("unknown-element", name = name, count = count),
            hint,
        )
    }
}
