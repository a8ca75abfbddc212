//! Where the user stands in a book, as it is stored and as a link carries it.

use std::sync::Arc;

use leptos::prelude::*;
use licita_calls::RestoreBook;
use licita_protocol::sandbox::{Focus, ShadowBid};
use licita_protocol::scenario::Scenario;
use licita_protocol::timeline::Course;
use serde::{Deserialize, Serialize};

use super::AuctionState;
use super::state::Tab;
use super::timeline::Setup;
use crate::ui::{store, worker};

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct StoredPlace {
    focus: Option<Focus>,
    tab: Tab,
    is_in_ron: bool,
    timeline: Option<StoredTimeline>,
}

#[derive(Serialize, Deserialize)]
struct StoredTimeline {
    course: Course,
    step: usize,
    zone: String,
    bids: Vec<ShadowBid>,
    /// The file of the book that the timeline began with, if it has been edited since.
    original: Option<String>,
}

pub struct Place {
    stored: StoredPlace,
    /// The book that the timeline began with, and its file.
    pub original: Option<(Arc<Scenario>, String)>,
}

impl Place {
    pub async fn read(json: &str) -> Self {
        let mut stored: StoredPlace = store::from_json(json).unwrap_or_default();
        let original = match stored.timeline.as_mut().and_then(|timeline| timeline.original.take()) {
            Some(text) => {
                worker::call(&RestoreBook(text.clone())).await.ok().map(|book| (Arc::new(book), text))
            }
            None => None,
        };
        Self { stored, original }
    }

    /// Writes the present place. `original` is the file of the book that its timeline began with.
    pub fn write(auction: AuctionState, original: Option<String>) -> String {
        let timeline = auction.timeline.setup.get().map(|Setup { course, zone, bids, .. }| StoredTimeline {
            course,
            step: auction.timeline.wanted.get(),
            zone,
            bids,
            original,
        });
        let (focus, tab, is_in_ron) = (Some(auction.focus.get()), auction.tab.get(), auction.is_in_ron.get());
        store::to_json(&StoredPlace { focus, tab, is_in_ron, timeline })
    }

    pub fn open(self, auction: AuctionState, book: Arc<Scenario>) {
        let StoredPlace { focus, tab, is_in_ron, timeline } = self.stored;
        auction.open(book.clone(), focus.unwrap_or_else(|| Focus::evening_of(&book)));
        auction.tab.set(tab);
        auction.is_in_ron.set(is_in_ron);
        if let Some(StoredTimeline { course, step, zone, bids, .. }) = timeline {
            let original = self.original.map_or(book, |(original, _)| original);
            auction.timeline.open(Setup { course, original, zone, bids }, step);
        }
    }
}
