//! The bar at the top: the views, the language, the theme and the settings.

use leptos::prelude::*;
use licita_findings::Language;

use super::preferences::Preferences;
use crate::settings::SettingsState;
use crate::ui::controls::button;
use crate::ui::fields::switch;
use crate::ui::route::Page;
use crate::ui::{ICON, t};

#[component]
pub fn Header(
    page: Memo<Page>,
    preferences: RwSignal<Preferences>,
    settings: SettingsState,
) -> impl IntoView {
    let tab = |target: Page| {
        let current = move || (page.get() == target).then_some("page");
        view! {
            <a href=target.link("") aria-current=current>
                {t!("page", page = target.name())}
            </a>
        }
    };
    let help = t!("page", page = Page::Help.name());
    let languages = Language::ALL.map(|language| (language, language.code().to_uppercase())).into();
    let choose = move |language| preferences.write().language = Some(language);
    let flip_theme = move |_| {
        let system = window()
            .match_media("(prefers-color-scheme: dark)")
            .ok()
            .flatten()
            .is_some_and(|query| query.matches());
        preferences.update(|chosen| chosen.is_dark = Some(!chosen.is_dark.unwrap_or(system)));
    };
    view! {
        <header class="top">
            <h1>
                <img src=ICON.with(String::clone) alt="" width="24" height="24" />
                "Licita"
            </h1>
            <nav aria-label=t!("views")>{Page::TABS.map(tab).collect_view()}</nav>
            <div class="tools">
                {switch(t!("language"), languages, move || preferences.read().language(), choose)}
                <a class="help-link" href=Page::Help.link("") title=help.clone() aria-label=help>
                    "?"
                </a> <button class="icon" title=t!("theme") aria-label=t!("theme") on:click=flip_theme>
                    "◐"
                </button> {button(t!("settings"), move || settings.open(None))}
            </div>
        </header>
    }
}
