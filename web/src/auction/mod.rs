//! The Auction view, and the panels that lessons use too.

mod acceptance;
mod charts;
mod edit;
mod inspector;
mod state;
mod status;
mod store;
mod tables;
mod timeline;
mod toolbar;

use leptos::prelude::*;
pub use state::AuctionState;
pub use store::BookStore;
pub use timeline::Timeline;

use self::charts::Charts;
use self::inspector::Inspector;
use self::status::Status;
use self::toolbar::{FileBar, ViewBar};
use crate::settlement::SettlementState;
use crate::ui::fields::switch;
use crate::ui::t;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Tab {
    Blocks,
    Curves,
    Network,
    Book,
    Published,
    Exceptions,
}

#[component]
pub fn AuctionView(books: BookStore, settlement: SettlementState) -> impl IntoView {
    books.load();
    move || {
        books.is_loaded.get().then(|| {
            view! {
                <FileBar books settlement />
                <AuctionPanels auction=books.auction books />
            }
        })
    }
}

/// The charts, the explanation and the editors of one book.
#[component]
pub fn AuctionPanels(
    auction: AuctionState,
    /// The book's store. With it, the tabs for published data and for exceptions are shown too.
    #[prop(optional)]
    books: Option<BookStore>,
    /// The content above the explanation.
    #[prop(optional)]
    aside: Option<AnyView>,
    /// The content above the charts.
    #[prop(optional)]
    lead: Option<AnyView>,
) -> impl IntoView {
    auction.keep_cleared();
    let tab = RwSignal::new(Tab::Blocks);
    let mut tabs = vec![
        (Tab::Blocks, "blocks"),
        (Tab::Curves, "curves"),
        (Tab::Network, "network"),
        (Tab::Book, "book"),
    ];
    if books.is_some() {
        tabs.extend([(Tab::Published, "published"), (Tab::Exceptions, "exceptions")]);
    }
    let tabs = tabs.into_iter().map(|(tab, name)| (tab, t!("tab", tab = name))).collect();
    let panel = move || match (tab.get(), books) {
        (Tab::Curves, _) => view! { <edit::Curves auction /> }.into_any(),
        (Tab::Network, _) => view! { <edit::Network auction /> }.into_any(),
        (Tab::Book, _) => view! { <edit::Book auction /> }.into_any(),
        (Tab::Published, Some(books)) => view! { <edit::Published books /> }.into_any(),
        (Tab::Exceptions, Some(books)) => view! { <timeline::Exceptions books /> }.into_any(),
        _ => view! { <tables::Blocks auction /> }.into_any(),
    };
    view! {
        <div
            class="auction"
            aria-busy=move || (!auction.is_current()).to_string()
            class:outdated=move || auction.is_visibly_stale()
        >
            <div class="stage">
                {lead} <div class="panel viewbar">
                    <ViewBar auction />
                    <Status auction />
                    {books.map(|books| books.comparison.status())}
                </div> <Charts auction />
            </div>
            <div class="side">
                {aside.map(|aside| view! { <div class="aside">{aside}</div> })} <Inspector auction />
            </div>
            <section class="panel editors">
                {switch(t!("editors"), tabs, move || tab.get(), move |chosen| tab.set(chosen))} {panel}
            </section>
        </div>
    }
}
