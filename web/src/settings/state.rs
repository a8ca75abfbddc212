//! What a verdict or a settlement depends on beside the files, kept in the browser.

use std::collections::BTreeMap;

use jiff::civil::Date;
use leptos::prelude::*;
use licita_market::limits::Override;
use licita_market::portfolio::Portfolio;
use licita_market::{Context, Rate};
use licita_protocol::check::{CheckRequest, CorrectedPlan, File};
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::from_value;
use wasm_bindgen::JsValue;

use crate::ui::fields::{self, Acceptance};
use crate::ui::store::{self, Document};

/// The most corrected plans that are kept. Each new table is tried against them all.
const MOST_PLANS: usize = 20;

#[derive(Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub portfolios: Vec<Portfolio>,
    /// The euro's rates, each under the day on which the National Bank set it, and used for no other.
    pub rates: BTreeMap<Date, Rate>,
    pub overrides: Vec<Override>,
    /// The text of a layout file.
    pub layout: Option<String>,
    /// A member's own XSD.
    pub schema: Option<File>,
}

impl Document for Settings {
    const KEY: &'static str = "licita.settings";
    const VERSION: u32 = 4;

    fn migrate(version: u32, data: JsValue) -> Option<Self> {
        let mut settings: Self = from_value(data.clone()).ok()?;
        // Version 4 only adds a portfolio's store and recipe. Before version 3, the fields of the only portfolio
        // stood among the others.
        if version < 3 {
            let only: Portfolio = from_value(data).ok()?;
            settings.portfolios.extend(Some(only).filter(|only| *only != Portfolio::default()));
        }
        Some(settings)
    }
}

/// The texts of the plans that the user has corrected, for later tables of their layouts. The newest comes first.
#[derive(Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct KeptPlans(pub Vec<String>);

impl Document for KeptPlans {
    const KEY: &'static str = "licita.plans";
    const VERSION: u32 = 1;
}

impl KeptPlans {
    /// Keeps `new` in the place of `old`.
    pub fn replace(&mut self, old: Option<&String>, new: Option<&String>) {
        self.0.retain(|text| ![old, new].contains(&Some(text)));
        self.0.splice(..0, new.cloned());
        self.0.truncate(MOST_PLANS);
    }

    pub fn for_request(&self) -> Vec<CorrectedPlan> {
        let plan = |text: &String| {
            let mut plan = CorrectedPlan::default();
            plan.text.clone_from(text);
            plan
        };
        self.0.iter().map(plan).collect()
    }
}

/// The stored settings, and the state of their dialog.
#[derive(Clone, Copy)]
pub struct SettingsState {
    pub values: RwSignal<Settings>,
    pub plans: RwSignal<KeptPlans>,
    pub(super) is_open: RwSignal<bool>,
    /// The position of the portfolio that the dialog shows.
    pub(super) chosen: RwSignal<usize>,
}

impl SettingsState {
    pub fn new() -> Self {
        Self {
            values: store::persistent(),
            plans: store::persistent(),
            is_open: RwSignal::new(false),
            chosen: RwSignal::new(0),
        }
    }

    /// Opens the dialog, at a portfolio if one is given.
    pub fn open(self, portfolio: Option<usize>) {
        if let Some(index) = portfolio {
            self.chosen.set(index);
        }
        self.is_open.set(true);
    }

    /// Adds a portfolio, and opens the dialog at it.
    pub fn add(self, portfolio: Portfolio) {
        self.values.write().portfolios.push(portfolio);
        self.open(Some(self.values.read_untracked().portfolios.len() - 1));
    }

    pub const fn portfolio(self, index: usize) -> PortfolioRef {
        PortfolioRef { settings: self.values, index }
    }
}

/// One of the stored portfolios. The first reads as empty until something is entered in it.
#[derive(Clone, Copy)]
pub struct PortfolioRef {
    pub(super) settings: RwSignal<Settings>,
    pub(super) index: usize,
}

impl PortfolioRef {
    pub fn get(self) -> Portfolio {
        self.settings.read().portfolios.get(self.index).cloned().unwrap_or_default()
    }

    pub fn update(self, change: impl FnOnce(&mut Portfolio)) {
        let portfolios = &mut self.settings.write().portfolios;
        if portfolios.is_empty() {
            portfolios.push(Portfolio::default());
        }
        portfolios.get_mut(self.index).map(change);
    }
}

impl Settings {
    /// Makes a request to check these files, with the gates unchecked and no participant.
    pub fn request(self, files: Vec<File>) -> CheckRequest {
        let Self { rates, overrides, layout, schema, .. } = self;
        let context = Context { rates, overrides, ..Context::default() };
        CheckRequest { files, context, layout, schema, previous: Vec::new() }
    }

    /// Each portfolio's position, with what it is shown as.
    pub fn portfolio_names(&self) -> Vec<(usize, String)> {
        let name = |(index, own): (usize, &Portfolio)| {
            (
                index,
                own.label()
                    .map_or_else(|| crate::ui::t!("portfolio-number", number = index + 1), str::to_owned),
            )
        };
        self.portfolios.iter().enumerate().map(name).collect()
    }
}

/// The field for one day's rate.
pub fn rate_field(label: String, settings: RwSignal<Settings>, day: Date) -> AnyView {
    let set = move |rate: Option<Rate>| -> Acceptance {
        match rate {
            Some(rate) => settings.write().rates.insert(day, rate),
            None => settings.write().rates.remove(&day),
        };
        Ok(())
    };
    fields::rate_field(label, move || settings.read().rates.get(&day).copied(), set)
}
