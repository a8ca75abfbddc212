//! The settings that are loaded from files and saved as files.

use leptos::prelude::*;
use leptos::task::spawn_local;
use licita_calls::{
    Purpose, ReadLayout, ReadOverrides, ReadPlan, ReadPortfolio, ReadRates, ReadSchema, WriteOverrides,
    WritePortfolio,
};
use licita_findings::Message;
use licita_market::portfolio::Portfolio;
use licita_protocol::check::File;

use super::{PortfolioRef, SettingsState};
use crate::ui::controls::button;
use crate::ui::files::{PickButton, file_stem, save_json};
use crate::ui::{msg, notices, t, worker};

#[derive(Clone, Copy)]
pub enum SettingsFile {
    Participant,
    Rates,
    Schema,
    Layout,
    Limits,
    Plan,
}

impl SettingsFile {
    pub const fn of(purpose: Purpose) -> Option<Self> {
        Some(match purpose {
            Purpose::Portfolio => Self::Participant,
            Purpose::Rates => Self::Rates,
            Purpose::Schema => Self::Schema,
            Purpose::Layout => Self::Layout,
            Purpose::Limits => Self::Limits,
            Purpose::Plan => Self::Plan,
            _ => return None,
        })
    }
}

impl SettingsState {
    /// Loads a file into the settings, and says how that went.
    pub async fn load(self, kind: SettingsFile, file: File) {
        let name = file.name.clone();
        match self.read(kind, file).await {
            Ok(()) => notices::good_news(msg!("file-loaded", name = name)),
            Err(reasons) => notices::problem_with(&name, reasons),
        }
    }

    async fn read(self, kind: SettingsFile, file: File) -> Result<(), Vec<Message>> {
        let (settings, copy) = (self.values, file.clone());
        match kind {
            SettingsFile::Participant => self.take_portfolio(worker::call(&ReadPortfolio(file)).await?),
            SettingsFile::Rates => {
                worker::call(&ReadRates(file)).await.map(|rates| settings.write().rates.extend(rates))?
            }
            SettingsFile::Schema => {
                worker::call(&ReadSchema(file)).await.map(|()| settings.write().schema = Some(copy))?
            }
            SettingsFile::Layout => {
                worker::call(&ReadLayout(file)).await.map(|text| settings.write().layout = Some(text))?
            }
            SettingsFile::Limits => {
                worker::call(&ReadOverrides(file)).await.map(|own| settings.write().overrides = own)?
            }
            SettingsFile::Plan => worker::call(&ReadPlan(file))
                .await
                .map(|text| self.plans.write().replace(None, Some(&text)))?,
        }
        Ok(())
    }

    /// Puts a portfolio in the place of the one that has its name or one of its codes, or else beside the others.
    fn take_portfolio(self, mut new: Portfolio) {
        let portfolios = &mut self.values.write().portfolios;
        let names = [&new.name, &new.participant.code, &new.brm_code];
        let is_same = |own: &Portfolio| {
            names.into_iter().flatten().any(|name| own.is_called(name))
                || own.label().or(new.label()).is_none()
        };
        let index = portfolios.iter().position(is_same).unwrap_or(portfolios.len());
        match portfolios.get_mut(index) {
            Some(old) => {
                // A file from before portfolios had these must not take them away.
                if new.name.is_none() && new.brm_code.is_none() && new.expected.is_empty() {
                    (new.name, new.brm_code, new.expected) =
                        (old.name.clone(), old.brm_code.clone(), old.expected.clone());
                }
                new.storage = new.storage.or(old.storage.take());
                new.recipe = new.recipe.or(old.recipe.take());
                *old = new;
            }
            None => portfolios.push(new),
        }
        self.chosen.set(index);
    }
}

/// A button that loads one kind of file into the settings.
pub fn load_button(state: SettingsState, kind: SettingsFile) -> AnyView {
    let label = match kind {
        SettingsFile::Participant => t!("settings-load"),
        SettingsFile::Rates => t!("load-file", kind = "rates"),
        SettingsFile::Schema => t!("load-file", kind = "schema"),
        SettingsFile::Layout => t!("load-file", kind = "layout"),
        SettingsFile::Limits => t!("load-file", kind = "limits"),
        SettingsFile::Plan => t!("settings-load-plan"),
    };
    let take = move |files: Vec<File>| files.into_iter().for_each(|file| spawn_local(state.load(kind, file)));
    view! { <PickButton label take multiple=matches!(kind, SettingsFile::Participant) /> }.into_any()
}

#[component]
pub fn ParticipantFiles(state: SettingsState, portfolio: PortfolioRef) -> impl IntoView {
    let save_participant = move || {
        let own = untrack(|| portfolio.get());
        let stem = file_stem(&format!("participant {}", own.name.as_deref().unwrap_or_default()));
        worker::call_then(WritePortfolio(own), move |text| save_json(&stem, &text));
    };
    view! {
        <fieldset>
            <legend>{t!("settings-files")}</legend>
            {load_button(state, SettingsFile::Participant)}
            {button(t!("settings-save"), save_participant)}
        </fieldset>
    }
}

#[component]
pub fn ExchangeFiles(state: SettingsState) -> impl IntoView {
    let settings = state.values;
    let kinds = [
        SettingsFile::Rates,
        SettingsFile::Schema,
        SettingsFile::Layout,
        SettingsFile::Limits,
        SettingsFile::Plan,
    ];
    let save_limits = move |_| {
        let call = WriteOverrides(settings.read_untracked().overrides.clone());
        worker::call_then(call, |text| save_json("limits", &text));
    };
    let save_layout = move |_| {
        if let Some(layout) = &settings.read_untracked().layout {
            save_json("layout", layout);
        }
    };
    view! {
        <fieldset>
            <legend>{t!("settings-files")}</legend>
            {kinds.map(|kind| load_button(state, kind)).collect_view()}
            <button hidden=move || settings.read().overrides.is_empty() on:click=save_limits>
                {t!("save-limits")}
            </button>
            <button hidden=move || settings.read().layout.is_none() on:click=save_layout>
                {t!("save-layout")}
            </button>
            <button
                hidden=move || settings.read().layout.is_none()
                on:click=move |_| settings.write().layout = None
            >
                {t!("settings-drop-layout")}
            </button>
            <button
                hidden=move || state.plans.read().0.is_empty()
                on:click=move |_| state.plans.write().0.clear()
            >
                {t!("settings-drop-plans")}
            </button>
            <button
                hidden=move || settings.read().schema.is_none()
                on:click=move |_| settings.write().schema = None
            >
                {t!("drop-schema")}
            </button>
        </fieldset>
    }
}
