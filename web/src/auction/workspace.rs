//! The open book as the list of saved books sees it.

use std::sync::Arc;

use leptos::prelude::*;
use licita_calls::{RestoreBook, WriteScenario};
use licita_findings::Message;
use licita_protocol::scenario::Scenario;

use super::AuctionState;
use super::place::Place;
use crate::ui::latest::Latest;
use crate::ui::saved::Workspace;
use crate::ui::worker;

#[derive(Clone, Copy)]
pub struct BookWorkspace {
    auction: AuctionState,
    /// The book that the timeline began with, and its file.
    original: RwSignal<Option<(Arc<Scenario>, String)>>,
}

impl BookWorkspace {
    pub fn new(auction: AuctionState) -> Self {
        let (workspace, latest) = (Self { auction, original: RwSignal::new(None) }, Latest::default());
        Effect::new(move || {
            let Some(setup) = auction.timeline.setup.get() else { return };
            if untrack(|| workspace.text_of(&setup.original)).is_none() {
                let book = setup.original.clone();
                latest.ask(async move { Self::write(&book).await }, move |text| {
                    workspace.original.set(text.ok().map(|text| (setup.original, text)));
                });
            }
        });
        workspace
    }

    fn text_of(self, book: &Arc<Scenario>) -> Option<String> {
        self.original
            .read()
            .as_ref()
            .filter(|(known, _)| Arc::ptr_eq(known, book))
            .map(|(_, text)| text.clone())
    }
}

impl Workspace for BookWorkspace {
    type Content = Scenario;
    type Place = Place;
    const KIND: &'static str = "book";

    async fn read(text: String) -> Result<Scenario, Vec<Message>> {
        worker::call(&RestoreBook(text)).await
    }

    async fn write(book: &Scenario) -> Result<String, Vec<Message>> {
        worker::call(&WriteScenario(book.clone())).await
    }

    async fn read_place(json: &str) -> Place {
        Place::read(json).await
    }

    fn title(book: &Scenario) -> Option<String> {
        book.title.clone()
    }

    fn content(self) -> Option<Arc<Scenario>> {
        self.auction.drag_origin.read().is_none().then(|| self.auction.scenario())
    }

    fn place(self) -> String {
        let original = self.auction.timeline.setup.get().map(|setup| setup.original);
        let edited_since = original.filter(|original| !Arc::ptr_eq(original, &self.auction.scenario()));
        Place::write(self.auction, edited_since.and_then(|original| self.text_of(&original)))
    }

    fn show(self, book: Arc<Scenario>, place: Place) {
        self.original.set(place.original.clone());
        place.open(self.auction, book);
    }

    fn follow(self, book: Arc<Scenario>) {
        self.auction.push(book);
    }

    fn rename(self, title: Option<String>) {
        self.auction.edit(|book| book.title = title);
    }
}
