//! The Auction view, and the panels that lessons use too.

mod acceptance;
mod charts;
mod clearing;
mod currency;
mod edit;
mod faults;
mod inspector;
mod place;
mod sample;
mod state;
mod status;
mod store;
mod tables;
mod timeline;
mod toolbar;
mod workspace;

use leptos::prelude::*;
pub use state::AuctionState;
pub use store::BookStore;
pub use timeline::{LAST_STEP, Setup};

use self::charts::Charts;
use self::inspector::Inspector;
use self::state::Tab;
use self::status::Status;
use self::timeline::Timeline;
use self::toolbar::{FileBar, ViewBar};
use crate::settlement::SettlementState;
use crate::ui::fields::switch;
use crate::ui::t;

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
    /// The book's store. With it, published data and timelines can be chosen too.
    #[prop(optional)]
    books: Option<BookStore>,
    /// The content above the explanation.
    #[prop(optional)]
    aside: Option<AnyView>,
) -> impl IntoView {
    auction.keep_cleared();
    let tab = auction.tab;
    let mut tabs = vec![
        (Tab::Blocks, "blocks"),
        (Tab::Curves, "curves"),
        (Tab::Network, "network"),
        (Tab::Book, "book"),
    ];
    if books.is_some() {
        tabs.push((Tab::Published, "published"));
    }
    let tabs = tabs.into_iter().map(|(tab, name)| (tab, t!("tab", tab = name))).collect();
    let panel = move || match (tab.get(), books) {
        (Tab::Curves, _) => view! { <edit::Curves auction /> }.into_any(),
        (Tab::Network, _) => view! { <edit::Network auction /> }.into_any(),
        (Tab::Book, _) => view! { <edit::Book auction /> }.into_any(),
        (Tab::Published, Some(books)) => view! { <edit::Published books /> }.into_any(),
        _ => view! { <tables::Blocks auction /> }.into_any(),
    };
    view! {
        <div
            class="auction"
            aria-busy=move || (!auction.is_current()).to_string()
            class:outdated=move || auction.is_visibly_stale()
            class:void=move || auction.timeline.is_void()
        >
            <div class="stage">
                <div class="panel viewbar">
                    <ViewBar auction has_timelines=books.is_some() />
                    <Status auction />
                    {books.map(|books| books.comparison.status())}
                </div>
                {timeline::step_result(auction)}
                <Charts auction />
            </div>
            <div class="side">
                <div class="aside">{aside}<Timeline auction is_own=books.is_some() /></div>
                <Inspector auction />
            </div>
            <section class="panel editors">
                {switch(t!("editors"), tabs, move || tab.get(), move |chosen| tab.set(chosen))} {panel}
            </section>
        </div>
    }
}
