//! The Auction view's books: kept in the browser, and opened from files, links and other views.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use licita_calls::{AddOwnOffers, ClearWithoutOwn, OpenBook, Purpose, SetNetExport, TellPurpose};
use licita_findings::Message;
use licita_market::Power;
use licita_protocol::auction::ClearingStatus;
use licita_protocol::check::{File, OwnOffers};
use licita_protocol::sandbox::Changed;
use licita_protocol::scenario::Scenario;
use serde::{Deserialize, Serialize};

use super::AuctionState;
use super::sample::sample;
use super::state::blank;
use super::workspace::BookWorkspace;
use crate::ui::route::{Page, Route};
use crate::ui::saved::SavedList;
use crate::ui::search::Search;
use crate::ui::store::Document;
use crate::ui::{attempt, msg, notices, worker};

/// The first release's single slot, with each book as the text of a scenario file.
#[derive(Serialize, Deserialize)]
struct Slot {
    book: String,
    /// The book that a file or a link last replaced.
    replaced: Option<String>,
}

impl Document for Slot {
    const KEY: &'static str = "licita.auction";
    const VERSION: u32 = 1;
}

/// An input that can arrive before the stored book is open, and has to wait for it.
enum PendingInput {
    Files(Vec<File>),
    OwnOffers(Vec<OwnOffers>),
    Book(Box<Scenario>),
}

#[derive(Clone, Copy)]
pub struct BookStore {
    pub auction: AuctionState,
    pub list: SavedList<BookWorkspace>,
    pub is_loaded: RwSignal<bool>,
    /// The clearing of the book without the user's own offers.
    pub comparison: Search,
    waiting: RwSignal<Vec<PendingInput>>,
    has_started: StoredValue<bool>,
}

impl BookStore {
    pub fn new(route: ReadSignal<Route>) -> Self {
        let auction = AuctionState::new();
        let books = Self {
            auction,
            list: SavedList::new(BookWorkspace::new(auction)),
            is_loaded: RwSignal::new(false),
            comparison: Search::new(),
            waiting: RwSignal::default(),
            has_started: StoredValue::new(false),
        };
        Effect::new(move || {
            let Route { page, detail } = route.get();
            books.waiting.track();
            if !books.is_loaded.get() {
                return;
            }
            if page == Page::Auction && !detail.is_empty() {
                Route::drop_detail();
                attempt(books.list.open_link(detail));
            }
            let inputs = std::mem::take(&mut *books.waiting.write_untracked());
            for input in inputs {
                match input {
                    PendingInput::Files(files) => spawn_local(books.take_files(files)),
                    PendingInput::OwnOffers(offers) => attempt(books.take_own(offers)),
                    PendingInput::Book(book) => attempt(books.list.add(*book, "")),
                }
            }
        });
        Effect::watch(move || books.list.open_id.track(), move |(), _, _| books.comparison.cancel(), false);
        books
    }

    /// Opens the book that was used last, or else the sample. Only the first call does anything.
    pub fn load(self) {
        if std::mem::replace(&mut *self.has_started.write_value(), true) {
            return;
        }
        spawn_local(async move {
            self.list.load();
            self.list
                .migrate(|slot: &Slot| slot.replaced.iter().chain([&slot.book]).cloned().collect())
                .await;
            self.list.open_latest_or(sample(), blank).await;
            self.is_loaded.set(true);
        });
    }

    pub fn open_sample(self) {
        attempt(async move { self.list.add(sample().await?, "").await });
    }

    pub fn open_blank(self) {
        self.add(blank());
    }

    /// Switches to the Auction view, and opens a book there.
    pub fn add(self, book: Scenario) {
        Page::Auction.open("");
        self.waiting.write().push(PendingInput::Book(Box::new(book)));
    }

    /// Opens files. A book joins the list; prices and capacities are added to the open one.
    pub fn open(self, files: Vec<File>) {
        self.waiting.write().push(PendingInput::Files(files));
    }

    /// Switches to the Auction view, and adds the user's own offers to its book.
    pub fn add_own(self, offers: Vec<OwnOffers>) {
        Page::Auction.open("");
        self.waiting.write().push(PendingInput::OwnOffers(offers));
    }

    async fn take_files(self, files: Vec<File>) {
        // A book has to be opened before the prices and capacities that come with it.
        let (mut books, mut others) = (Vec::new(), Vec::new());
        let is_alone = files.len() == 1;
        for file in files {
            let is_book =
                is_alone || worker::call(&TellPurpose(file.clone())).await == Ok(Some(Purpose::Book));
            if is_book { books.push(file) } else { others.push(file) }
        }
        for file in books.into_iter().chain(others) {
            let (name, base) = (file.name.clone(), Some(Scenario::clone(&self.auction.peek())));
            let opened = async { self.take(worker::call(&OpenBook { file, base }).await?).await };
            opened.await.unwrap_or_else(|reasons| notices::problem_with(&name, reasons));
        }
    }

    pub fn set_net_export(self, exports: Vec<Power>) {
        let call = SetNetExport(Scenario::clone(&self.auction.peek()), exports);
        attempt(async move { self.take(worker::call(&call).await?).await });
    }

    async fn take_own(self, offers: Vec<OwnOffers>) -> Result<(), Vec<Message>> {
        self.take(worker::call(&AddOwnOffers(Scenario::clone(&self.auction.peek()), offers)).await?).await?;
        self.pin_without_own();
        Ok(())
    }

    pub fn pin_without_own(self) {
        let scenario = self.auction.peek();
        self.comparison.cancel();
        spawn_local(async move {
            match self.comparison.run(|known| ClearWithoutOwn(Scenario::clone(&scenario), known)).await {
                Ok((digest, status)) => {
                    self.auction.pinned.set(Some(digest));
                    if status != ClearingStatus::Optimal {
                        notices::problem(vec![msg!("compare-unproved")]);
                    }
                }
                Err(reasons) => notices::problem(reasons),
            }
        });
    }

    async fn take(self, Changed { scenario, notes, is_new }: Changed) -> Result<(), Vec<Message>> {
        if is_new {
            self.list.add(scenario, "").await?;
        } else {
            self.auction.push(Arc::new(scenario));
        }
        notes.into_iter().for_each(notices::good_news);
        Ok(())
    }
}
