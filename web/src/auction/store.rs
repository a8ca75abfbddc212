//! The Auction view's book: kept in the browser, and opened from files, links and the Check view.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use licita_calls::{
    AddOwnOffers, ClearWithoutOwn, OpenBook, Purpose, RestoreBook, SetNetExport, TellPurpose, WriteScenario,
};
use licita_findings::Message;
use licita_market::Power;
use licita_protocol::auction::ClearingStatus;
use licita_protocol::check::{File, OwnOffers};
use licita_protocol::sandbox::{Changed, Exception, Focus};
use licita_protocol::scenario::Scenario;
use serde::{Deserialize, Serialize};

use super::AuctionState;
use crate::ui::route::{Page, Route};
use crate::ui::search::Search;
use crate::ui::store::{self, Document};
use crate::ui::undo::History;
use crate::ui::{attempt, files, msg, notices, sharing, worker};

const DEFAULT_BOOK: &str = "samples/ro-hu-bg.json";

/// The stored books, each as the text of a scenario file, which has a version of its own.
#[derive(Clone, Default, Serialize, Deserialize)]
struct Work {
    book: String,
    /// The book that a file or a link last replaced, kept so that undo finds it even after a reload.
    replaced: Option<String>,
}

impl Document for Work {
    const KEY: &'static str = "licita.auction";
    const VERSION: u32 = 1;
}

/// An input that can arrive before the stored book is open, and has to wait for it.
enum PendingInput {
    Files(Vec<File>),
    OwnOffers(OwnOffers),
}

#[derive(Clone, Copy)]
pub struct BookStore {
    pub auction: AuctionState,
    pub is_loaded: RwSignal<bool>,
    /// Whether the book has changes that are not yet stored.
    pub is_saving: RwSignal<bool>,
    /// The book at the first gate closure, while an exception's timeline is shown.
    pub timeline_start: RwSignal<Option<Arc<Scenario>>>,
    pub exception: RwSignal<Exception>,
    /// The clearing of the book without the user's own offers.
    pub comparison: Search,
    waiting: RwSignal<Vec<PendingInput>>,
    has_started: StoredValue<bool>,
    work: StoredValue<Work>,
    /// The scenario that needs no saving: the one in `work`, or the default book.
    saved: StoredValue<Option<Arc<Scenario>>>,
}

impl BookStore {
    pub fn new(route: ReadSignal<Route>) -> Self {
        let books = Self {
            auction: AuctionState::new(),
            is_loaded: RwSignal::new(false),
            is_saving: RwSignal::new(false),
            timeline_start: RwSignal::new(None),
            exception: RwSignal::default(),
            comparison: Search::new(),
            waiting: RwSignal::default(),
            has_started: StoredValue::new(false),
            work: StoredValue::default(),
            saved: StoredValue::new(None),
        };
        store::watch(move |work: Work| attempt(books.follow(work)));
        Effect::new(move || {
            let Route { page, detail } = route.get();
            books.waiting.track();
            if !books.is_loaded.get() {
                return;
            }
            if page == Page::Auction && !detail.is_empty() {
                Route::drop_detail();
                attempt(books.open_link(detail));
            }
            let inputs = std::mem::take(&mut *books.waiting.write_untracked());
            for input in inputs {
                match input {
                    PendingInput::Files(files) => books.take_files(files),
                    PendingInput::OwnOffers(offers) => books.take_own(offers),
                }
            }
        });
        Effect::new(move || {
            books.auction.history.track();
            if books.is_loaded.get()
                && books.auction.drag_origin.read().is_none()
                && !books.is_saving.get_untracked()
            {
                books.is_saving.set(true);
                attempt(books.save());
            }
        });
        books
    }

    /// Opens what is stored, or else the default book. Only the first call does anything.
    pub fn load(self) {
        if std::mem::replace(&mut *self.has_started.write_value(), true) {
            return;
        }
        spawn_local(async move {
            let stored = store::load::<Work>();
            self.work.set_value(stored.clone().unwrap_or_default());
            let mut books = Vec::new();
            for text in stored.into_iter().flat_map(|work| work.replaced.into_iter().chain([work.book])) {
                books.push(worker::call(&RestoreBook(text)).await.map_err(notices::problem).ok());
            }
            if books.last().is_none_or(Option::is_none) {
                // A stored book that cannot be read stays stored, as the replaced one.
                self.set_aside();
                books.push(default_book().await.map_err(notices::problem).ok());
            }
            let mut books = books.into_iter().flatten().map(Arc::new);
            let mut history = History::new(books.next().unwrap_or_else(|| self.auction.peek()));
            books.for_each(|book| history.push(book));
            self.saved.set_value(Some(history.present().clone()));
            self.auction.focus.set(Focus::evening_of(history.present()));
            self.auction.history.set(history);
            self.is_loaded.set(true);
        });
    }

    pub fn replace(self, scenario: Scenario) {
        self.set_aside();
        self.comparison.cancel();
        self.timeline_start.set(None);
        self.auction.focus.set(Focus::evening_of(&scenario));
        self.auction.history.write().push(Arc::new(scenario));
    }

    pub fn open_default(self) {
        attempt(async move { default_book().await.map(|book| self.replace(book)) });
    }

    /// Opens files. A book takes the place of the open one; prices and capacities are added to it.
    pub fn open(self, files: Vec<File>) {
        self.waiting.write().push(PendingInput::Files(files));
    }

    /// Switches to the Auction view, and adds the user's own offers to its book.
    pub fn add_own(self, offers: OwnOffers) {
        Page::Auction.open("");
        self.waiting.write().push(PendingInput::OwnOffers(offers));
    }

    fn take_files(self, files: Vec<File>) {
        spawn_local(async move {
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
                match worker::call(&OpenBook { file, base }).await {
                    Ok(changed) => self.take(changed),
                    Err(reasons) => notices::problem_with(&name, reasons),
                }
            }
        });
    }

    pub fn set_net_export(self, exports: Vec<Power>) {
        let call = SetNetExport(Scenario::clone(&self.auction.peek()), exports);
        worker::call_then(call, move |changed| self.take(changed));
    }

    fn take_own(self, offers: OwnOffers) {
        attempt(async move {
            self.take(worker::call(&AddOwnOffers(Scenario::clone(&self.auction.peek()), offers)).await?);
            self.pin_without_own();
            Ok(())
        });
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
                Err(reasons) if reasons.is_empty() => {}
                Err(reasons) => notices::problem(reasons),
            }
        });
    }

    pub async fn text(self) -> Result<String, Vec<Message>> {
        worker::call(&WriteScenario(Scenario::clone(&self.auction.peek()))).await
    }

    fn take(self, Changed { scenario, notes, is_new }: Changed) {
        if is_new {
            self.replace(scenario)
        } else {
            self.auction.history.write().push(Arc::new(scenario))
        }
        notes.into_iter().for_each(notices::good_news);
    }

    fn set_aside(self) {
        self.work.update_value(|work| {
            work.replaced = Some(work.book.clone()).filter(|book| !book.is_empty()).or(work.replaced.take())
        });
    }

    async fn open_link(self, detail: String) -> Result<(), Vec<Message>> {
        self.replace(worker::call(&RestoreBook(sharing::text_of(detail).await?)).await?);
        notices::good_news(msg!("link-opened"));
        Ok(())
    }

    /// Opens the book that another tab has saved. Undo brings this tab's book back.
    async fn follow(self, work: Work) -> Result<(), Vec<Message>> {
        if self.is_loaded.get_untracked() {
            let scenario = Arc::new(worker::call(&RestoreBook(work.book.clone())).await?);
            self.work.set_value(work);
            self.saved.set_value(Some(scenario.clone()));
            self.auction.history.write().push(scenario);
        }
        Ok(())
    }

    async fn save(self) -> Result<(), Vec<Message>> {
        let mut outcome = Ok(());
        while !self.saved.read_value().as_ref().is_some_and(|saved| Arc::ptr_eq(saved, &self.auction.peek()))
        {
            self.saved.set_value(Some(self.auction.peek()));
            outcome = self.text().await.map(|text| {
                self.work.write_value().book = text;
                store::save(&*self.work.read_value());
            });
        }
        self.is_saving.set(false);
        outcome
    }
}

async fn default_book() -> Result<Scenario, Vec<Message>> {
    worker::call(&RestoreBook(String::from_utf8_lossy(&files::fetch(DEFAULT_BOOK).await?).into_owned())).await
}
