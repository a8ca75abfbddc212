//! The open view, kept in the URL's fragment, which works under any path and is never sent to a host.

use gloo::events::EventListener;
use leptos::prelude::*;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
pub enum Page {
    #[default]
    Check,
    Auction,
    Lessons,
    Game,
    Intraday,
    Settlement,
    Rules,
    Help,
}

/// A view and its detail: `#auction/s1.eJy…` is the Auction view, with the detail `s1.eJy…`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Route {
    pub page: Page,
    pub detail: String,
}

impl Page {
    /// The views that have a tab. Help has a button instead.
    pub const TABS: [Self; 7] = [
        Self::Check,
        Self::Auction,
        Self::Lessons,
        Self::Game,
        Self::Intraday,
        Self::Settlement,
        Self::Rules,
    ];

    pub const fn name(self) -> &'static str {
        self.into_str()
    }

    pub fn link(self, detail: &str) -> String {
        if detail.is_empty() { format!("#{}", self.name()) } else { format!("#{}/{detail}", self.name()) }
    }

    pub fn open(self, detail: &str) {
        let _ = window().location().set_hash(&self.link(detail));
    }
}

impl Route {
    pub fn current() -> Self {
        let fragment = window().location().hash().unwrap_or_default();
        let fragment = fragment.trim_start_matches('#');
        let (name, detail) = fragment.split_once('/').unwrap_or((fragment, ""));
        Self {
            page: Page::TABS
                .into_iter()
                .chain([Page::Help])
                .find(|page| page.name() == name)
                .unwrap_or_default(),
            detail: detail.into(),
        }
    }

    /// Returns a signal that follows the address until the tab is closed.
    pub fn watch() -> ReadSignal<Self> {
        let (route, set_route) = signal(Self::current());
        EventListener::new(&window(), "hashchange", move |_| set_route.set(Self::current())).forget();
        route
    }

    /// Takes the detail out of the address and the history, once it has been used.
    pub fn drop_detail() {
        let _ = window().location().replace(&Self::current().page.link(""));
    }
}
