//! The Auction view, and the workbench that lessons use too.

mod bench;
mod charts;
mod edit;
mod inspector;
mod keeping;
mod status;
mod tables;
mod timeline;
mod toolbar;

pub use bench::Bench;
pub use keeping::Keeper;
use leptos::prelude::*;
use licita_kit::fields::switch;
use licita_kit::t;
pub use timeline::Timeline;

use self::charts::Charts;
use self::inspector::Inspector;
use self::status::Status;
use self::toolbar::{FileBar, ViewBar};
use crate::settlement::Office;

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
pub fn AuctionView(keeper: Keeper, office: Office) -> impl IntoView {
    keeper.load();
    move || {
        keeper.is_loaded.get().then(|| {
            view! {
                <FileBar keeper office />
                <Workbench bench=keeper.bench keeper />
            }
        })
    }
}

/// The charts, the explanation and the editors of one book.
#[component]
pub fn Workbench(
    bench: Bench,
    /// With it come the tabs that open files and tell timelines.
    #[prop(optional)]
    keeper: Option<Keeper>,
    /// Above the explanation.
    #[prop(optional)]
    aside: Option<AnyView>,
    /// Above the charts.
    #[prop(optional)]
    lead: Option<AnyView>,
) -> impl IntoView {
    bench.keep_cleared();
    let tab = RwSignal::new(Tab::Blocks);
    let mut tabs = vec![
        (Tab::Blocks, "blocks"),
        (Tab::Curves, "curves"),
        (Tab::Network, "network"),
        (Tab::Book, "book"),
    ];
    tabs.extend(
        keeper.into_iter().flat_map(|_| [(Tab::Published, "published"), (Tab::Exceptions, "exceptions")]),
    );
    let tabs = tabs.into_iter().map(|(tab, name)| (tab, t!("tab", tab = name))).collect();
    let panel = move || match (tab.get(), keeper) {
        (Tab::Curves, _) => view! { <edit::Curves bench /> }.into_any(),
        (Tab::Network, _) => view! { <edit::Network bench /> }.into_any(),
        (Tab::Book, _) => view! { <edit::Book bench /> }.into_any(),
        (Tab::Published, Some(keeper)) => view! { <edit::Published keeper /> }.into_any(),
        (Tab::Exceptions, Some(keeper)) => view! { <timeline::Exceptions keeper /> }.into_any(),
        _ => view! { <tables::Blocks bench /> }.into_any(),
    };
    view! {
        <div class="bench" aria-busy=move || (!bench.is_current()).to_string() class:outdated=move || bench.is_visibly_stale()>
            <div class="stage">
                {lead}
                <div class="panel viewbar"><ViewBar bench /><Status bench /></div>
                <Charts bench />
            </div>
            <div class="side">
                {aside.map(|aside| view! { <div class="aside">{aside}</div> })}
                <Inspector bench />
            </div>
            <section class="panel editors">
                {switch(t!("editors"), tabs, move || tab.get(), move |chosen| tab.set(chosen))}
                {panel}
            </section>
        </div>
    }
}
