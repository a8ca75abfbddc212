//! What a verdict depends on beside the files, kept in the browser.

mod dialog;
mod lists;
mod terms;

use std::collections::BTreeMap;

pub use dialog::SettingsDialog;
use jiff::civil::Date;
use leptos::prelude::*;
use licita_kit::fields::{Taken, number_field};
use licita_kit::msg;
use licita_kit::store::Document;
use licita_market::limits::Override;
use licita_market::participant::Participant;
use licita_market::{Decimal, Rate};
use licita_protocol::check::File;
use serde::{Deserialize, Serialize};

#[derive(Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub participant: Participant,
    /// Each under the day on which the National Bank set it, and used for no other.
    pub rates: BTreeMap<Date, Rate>,
    pub overrides: Vec<Override>,
    /// The text of a layout file.
    pub layout: Option<String>,
    /// A member's own XSD.
    pub schema: Option<File>,
}

impl Document for Settings {
    const KEY: &'static str = "licita.settings";
    const VERSION: u32 = 1;
}

/// The field for one day's rate.
pub fn rate_field(label: String, settings: RwSignal<Settings>, day: Date) -> AnyView {
    let set = move |value: Option<Decimal>| -> Taken {
        match value.map(|value| Rate::new(value).ok_or_else(|| msg!("rate-implausible"))).transpose()? {
            Some(rate) => settings.write().rates.insert(day, rate),
            None => settings.write().rates.remove(&day),
        };
        Ok(())
    };
    number_field(label, "RON/EUR", move || settings.read().rates.get(&day).map(|rate| rate.value()), set)
}
