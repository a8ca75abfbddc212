//! The Check view.

mod charts;
mod desk;
mod facts;
mod findings;
mod intake;
mod rehearsal;
mod source;
mod tools;
mod verdict;

use std::sync::Arc;

pub use desk::Desk;
use leptos::prelude::*;
use licita_kit::t;
use licita_protocol::check::FileReport;

use self::charts::Charts;
use self::facts::Facts;
use self::findings::{Findings, NotChecked};
use self::intake::{FileTabs, Welcome};
use self::source::Source;
use self::verdict::VerdictBanner;

/// The report on the file in view.
type Shown = Signal<Arc<FileReport>>;

#[component]
pub fn CheckView(desk: Desk) -> impl IntoView {
    // The panels stay while a file is checked again, so that scrolling and focus do too.
    let shown_id = Memo::new(move |_| desk.shown_report().and(desk.shown.get()));
    let panels = move |first: Arc<FileReport>| {
        let file: Shown = Signal::derive(move || desk.shown_report().unwrap_or_else(|| first.clone()));
        let chosen = RwSignal::new(None);
        Effect::new(move || {
            if desk.has_tools.get() && !desk.is_checking.get() {
                desk.tell_tools(chosen.get(), false);
            }
        });
        view! {
            <div class="report" class:stale=move || desk.is_checking.get() aria-busy=move || desk.is_checking.get().to_string()>
                <VerdictBanner desk file />
                <Facts desk file />
                <div class="toolbar open-tools"><button on:click=move |_| desk.open_tools(false)>{t!("open-tools")}</button></div>
                <div class="slot" id="tools-above" />
                <div class="workbench">
                    <section class="panel findings" tabindex="0" aria-label=t!("findings")>
                        <Findings file chosen />
                        <NotChecked desk file />
                    </section>
                    <Source file chosen />
                    <div class="slot" id="tools-beside" />
                </div>
                <div class="slot" id="tools-below" />
                <Charts file chosen />
            </div>
        }
    };
    move || match shown_id.with(Option::is_some) {
        true => view! { <FileTabs desk />{untrack(|| desk.shown_report()).map(panels)} }.into_any(),
        false => view! { <Welcome desk /> }.into_any(),
    }
}
