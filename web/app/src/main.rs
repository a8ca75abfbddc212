//! The page's first download: its shell, and the Check and Rules views.

mod check;
mod header;
mod preferences;
mod rules;
mod sandbox;
mod settings;
mod update;

use leptos::prelude::*;
use licita_findings::Volume;
use licita_kit::notices::Notices;
use licita_kit::route::{Page, Route};
use licita_kit::t;
use licita_kit::words::in_language;
use licita_kit::worker::Worker;

use crate::check::{CheckView, Desk};
use crate::header::Header;
use crate::rules::RulesView;
use crate::settings::SettingsDialog;
use crate::update::UpdateOffer;

thread_local! {
    static CHECKER: Worker = Worker::new("checking");
    static WORKSHOP: Worker = Worker::new("workshop");
}

fn checker() -> Worker {
    CHECKER.with(Clone::clone)
}

/// The worker for workbooks and schemas, which is not part of the first download.
fn workshop() -> Worker {
    WORKSHOP.with(Clone::clone)
}

fn main() {
    checker().warm_up();
    mount_to_body(App);
}

#[component]
fn App() -> impl IntoView {
    let (preferences, route, desk) = (preferences::follow(), Route::watch(), Desk::new());
    let offered = update::watch();
    let page = Memo::new(move |_| route.read().page);
    let language = Signal::derive(move || preferences.read().language());
    let shell = move || {
        let content = move || match page.get() {
            Page::Check => Some(view! { <main><CheckView desk /></main> }.into_any()),
            Page::Rules => Some(view! { <main><RulesView desk route /></main> }.into_any()),
            _ => None,
        };
        view! {
            <Header page preferences desk />
            <UpdateOffer offered />
            {content}
            <SettingsDialog desk />
            <Notices />
            <footer>{t!("footer")}</footer>
        }
        .into_any()
    };
    view! {
        {in_language(language, &[Volume::CHECKING], shell)}
        {sandbox::host(page)}
    }
}
