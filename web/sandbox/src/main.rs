//! The page's simulations: a program of its own, fetched when one of its views is first opened.

mod auction;

use leptos::prelude::*;
use licita_findings::{Language, Volume};
use licita_kit::bus;
use licita_kit::notices::Notices;
use licita_kit::route::{Page, Route};
use licita_kit::words::in_language;
use licita_kit::worker::Worker;
use wasm_bindgen::JsCast;

thread_local! {
    static CLERK: Worker = Worker::new("simulation");
}

/// The worker for quick work, such as reading and writing files. Long work gets one that can be stopped.
fn clerk() -> Worker {
    CLERK.with(Clone::clone)
}

fn main() {
    if let Some(host) = document().get_element_by_id("sandbox") {
        leptos::mount::mount_to(host.unchecked_into(), Sandbox).forget();
    }
}

#[component]
fn Sandbox() -> impl IntoView {
    let tag = document().document_element().and_then(|root| root.get_attribute("lang"));
    let language = RwSignal::new(tag.and_then(|tag| Language::from_tag(&tag)).unwrap_or_default());
    bus::listen(move |chosen| language.set(chosen));
    let route = Route::watch();
    let page = Memo::new(move |_| route.read().page);
    // A view's state is made here, so that it outlives a change of view or of language.
    let bench = auction::Bench::stored(route);
    let views = move || {
        let current = move || match page.get() {
            Page::Auction => Some(view! { <auction::AuctionView bench /> }.into_any()),
            _ => None,
        };
        view! { {current}<Notices /> }.into_any()
    };
    in_language(language.into(), Volume::ALL, views)
}
