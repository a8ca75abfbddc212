//! The participant's settings, and behind them those that come from the exchange.

use leptos::prelude::*;
use licita_protocol::check::Summary;

use super::SettingsState;
use super::files::ExchangeFiles;
use super::forget::Forget;
use super::learn::Learn;
use super::limits::OwnLimits;
use super::lists::Rates;
use super::portfolios::Portfolios;
use crate::ui::dialog::Dialog;
use crate::ui::fields::take_typed;
use crate::ui::t;

#[component]
pub fn SettingsDialogs(
    state: SettingsState,
    /// The summary of the file in the Check view, whose market and day come first.
    summary: Signal<Option<Summary>>,
) -> impl IntoView {
    let (settings, are_files_open) = (state.values, RwSignal::new(false));
    let open_files = move |_| {
        if take_typed() {
            state.is_open.set(false);
            are_files_open.set(true);
        }
    };
    view! {
        <Dialog title=t!("settings") is_open=state.is_open>
            <p class="muted">{t!("settings-kept")}</p>
            <Portfolios state summary=summary.get_untracked() />
            <Rates settings />
            <button on:click=open_files>{t!("exchange-files")}"…"</button>
            <Forget />
        </Dialog>
        <Dialog title=t!("exchange-files") is_open=are_files_open>
            <ExchangeFiles state />
            <Learn settings />
            <OwnLimits settings />
        </Dialog>
    }
}
