//! The Intraday view's sessions: kept in the browser, and opened from files and links.

use leptos::prelude::*;
use leptos::task::spawn_local;
use licita_calls::OpenSession;
use licita_findings::Message;
use licita_protocol::check::File;
use licita_protocol::session::Session;
use serde::{Deserialize, Serialize};

use super::IntradayState;
use super::state::blank;
use crate::ui::route::{Page, Route};
use crate::ui::saved::SavedList;
use crate::ui::store::Document;
use crate::ui::{attempt, files, notices, worker};

const SAMPLE: &str = "samples/intraday-morning.json";

/// The first release's single slot, with the text of a session file.
#[derive(Serialize, Deserialize)]
struct Slot(String);

impl Document for Slot {
    const KEY: &'static str = "licita.session";
    const VERSION: u32 = 1;
}

#[derive(Clone, Copy)]
pub struct SessionStore {
    pub intraday: IntradayState,
    pub list: SavedList<IntradayState>,
    is_loaded: RwSignal<bool>,
    /// Files that have to wait until the stored session is open.
    waiting: RwSignal<Vec<File>>,
    has_started: StoredValue<bool>,
}

impl SessionStore {
    /// Makes the store. Nothing is fetched until the Intraday view is first opened.
    pub fn new(route: ReadSignal<Route>) -> Self {
        let is_loaded = RwSignal::new(false);
        let intraday = IntradayState::new(is_loaded.into());
        let sessions = Self {
            intraday,
            list: SavedList::new(intraday),
            is_loaded,
            waiting: RwSignal::default(),
            has_started: StoredValue::new(false),
        };
        Effect::new(move || {
            let Route { page: Page::Intraday, detail } = route.get() else { return };
            sessions.waiting.track();
            if !is_loaded.get() {
                return sessions.load();
            }
            if !detail.is_empty() {
                Route::drop_detail();
                attempt(sessions.list.open_link(detail));
            }
            spawn_local(sessions.open_files(std::mem::take(&mut *sessions.waiting.write_untracked())));
        });
        sessions
    }

    pub fn open(self, files: Vec<File>) {
        self.waiting.write().extend(files);
    }

    pub fn open_sample(self) {
        attempt(async move { self.list.add(sample().await?, "").await });
    }

    pub fn open_blank(self) {
        attempt(self.list.add(blank(), ""));
    }

    /// Opens the session that was used last, or else the sample. Only the first call does anything.
    fn load(self) {
        if std::mem::replace(&mut *self.has_started.write_value(), true) {
            return;
        }
        spawn_local(async move {
            self.list.load();
            self.list.migrate(|Slot(text)| vec![text.clone()]).await;
            self.list.open_latest_or(sample(), blank).await;
            self.is_loaded.set(true);
        });
    }

    async fn open_files(self, files: Vec<File>) {
        for File { name, bytes, .. } in files {
            let opened = async { self.list.add(worker::call(&OpenSession(bytes)).await?, "").await };
            opened.await.unwrap_or_else(|reasons| notices::problem_with(&name, reasons));
        }
    }
}

async fn sample() -> Result<Session, Vec<Message>> {
    worker::call(&OpenSession(files::fetch(SAMPLE).await?)).await
}
