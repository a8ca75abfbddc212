//! Which charts a book has, and which one is shown where there is room for only one: on a projector or a phone.

use leptos::prelude::*;

use super::AuctionState;
use crate::ui::fields::switch;
use crate::ui::t;

#[derive(Clone, Copy, PartialEq, Eq, Hash, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
pub enum Kind {
    Prices,
    Blocks,
    Curves,
    Network,
    Domain,
    Totals,
}

impl Kind {
    const fn name(self) -> &'static str {
        self.into_str()
    }
}

#[derive(Clone, Copy)]
pub struct Choice {
    pub kinds: Memo<Vec<Kind>>,
    pub chosen: Memo<Kind>,
    picked: RwSignal<Option<Kind>>,
}

impl Choice {
    pub fn new(auction: AuctionState) -> Self {
        let kinds = Memo::new(move |_| kinds_of(auction));
        let selected = Memo::new(move |_| {
            let focus = auction.shown();
            focus.block.map(|_| Kind::Blocks).or(focus.line.map(|_| Kind::Network))
        });
        let picked = RwSignal::new(None);
        // Selecting a block or a line brings up its chart.
        Effect::new(move || selected.get().into_iter().for_each(|kind| picked.set(Some(kind))));
        let chosen = Memo::new(move |_| {
            let first = if auction.timeline.is_open() { Kind::Prices } else { Kind::Blocks };
            let wanted = picked.get().into_iter().chain([first, Kind::Domain, Kind::Network, Kind::Curves]);
            wanted.into_iter().find(|kind| kinds.read().contains(kind)).unwrap_or(Kind::Prices)
        });
        Self { kinds, chosen, picked }
    }

    pub fn switch(self) -> impl IntoView {
        let buttons = move || {
            let options =
                self.kinds.get().into_iter().map(|kind| (kind, t!("chart-kind", kind = kind.name())));
            switch(
                t!("chart-choose"),
                options.collect(),
                move || self.chosen.get(),
                move |kind| self.picked.set(Some(kind)),
            )
        };
        view! { <div class="chart-choice">{buttons}</div> }
    }
}

fn kinds_of(auction: AuctionState) -> Vec<Kind> {
    if auction.timeline.is_void() {
        return vec![Kind::Prices];
    }
    let book = auction.book_in_view();
    let has_domain = auction.inspection.read().as_ref().is_some_and(|inspection| inspection.domain.is_some());
    let kinds = [
        (Kind::Prices, book.intervals > 1 || auction.is_forcing.get() || auction.timeline.is_open()),
        (Kind::Blocks, !book.blocks.is_empty()),
        (Kind::Curves, true),
        (Kind::Network, book.zones.len() > 1),
        (Kind::Domain, has_domain),
        (Kind::Totals, true),
    ];
    kinds.into_iter().filter(|(_, is_there)| *is_there).map(|(kind, _)| kind).collect()
}
