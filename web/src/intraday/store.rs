//! The Intraday view's session: kept in the browser, and opened from files and links.

use leptos::prelude::*;
use leptos::task::spawn_local;
use licita_calls::{OpenSession, WriteSession};
use licita_findings::Message;
use licita_protocol::check::File;
use licita_protocol::session::Session;
use serde::{Deserialize, Serialize};

use super::IntradayState;
use crate::ui::route::{Page, Route};
use crate::ui::store::{self, Document};
use crate::ui::undo::History;
use crate::ui::{attempt, files, notices, sharing, worker};

const SAMPLE: &str = "samples/intraday-morning.json";

/// The text of a session file, which has a version of its own.
#[derive(Serialize, Deserialize)]
struct Stored(String);

impl Document for Stored {
    const KEY: &'static str = "licita.session";
    const VERSION: u32 = 1;
}

#[derive(Clone, Copy)]
pub struct SessionStore {
    pub intraday: IntradayState,
    /// The edition that needs no saving: the stored one, or the sample. It is `None` until one is open.
    saved: RwSignal<Option<u32>>,
    /// A file that has to wait until the stored session is open.
    waiting: RwSignal<Option<File>>,
    has_started: StoredValue<bool>,
    /// Whether the stored session could not be opened, and must be set aside before the first save.
    is_unopened: StoredValue<bool>,
}

impl SessionStore {
    /// Makes the store. Nothing is fetched until the Intraday view is first opened.
    pub fn new(route: ReadSignal<Route>) -> Self {
        let saved = RwSignal::new(None);
        let is_loaded = Memo::new(move |_| saved.read().is_some());
        let sessions = Self {
            intraday: IntradayState::new(is_loaded.into()),
            saved,
            waiting: RwSignal::new(None),
            has_started: StoredValue::new(false),
            is_unopened: StoredValue::new(false),
        };
        Effect::new(move || {
            let Route { page: Page::Intraday, detail } = route.get() else { return };
            sessions.waiting.track();
            if !is_loaded.get() {
                return sessions.load();
            }
            if !detail.is_empty() {
                Route::drop_detail();
                attempt(sessions.open_link(detail));
            }
            if let Some(file) = sessions.waiting.write_untracked().take() {
                spawn_local(sessions.open_file(file));
            }
        });
        Effect::new(move || sessions.save_if_changed());
        // A session that another tab saves replaces this one, which undo brings back.
        store::watch(move |Stored(text)| {
            if is_loaded.get_untracked() {
                worker::call_then(OpenSession(text.into_bytes()), move |session| {
                    sessions.intraday.replace(session);
                    sessions.mark_saved();
                });
            }
        });
        sessions
    }

    pub fn open(self, files: Vec<File>) {
        self.waiting.set(files.into_iter().next());
    }

    pub fn open_sample(self) {
        attempt(async move { sample().await.map(|session| self.intraday.replace(session)) });
    }

    /// Opens what is stored, or else the sample. Only the first call does anything.
    fn load(self) {
        if std::mem::replace(&mut *self.has_started.write_value(), true) {
            return;
        }
        spawn_local(async move {
            let session = match store::load() {
                Some(Stored(text)) => {
                    let session = worker::call(&OpenSession(text.into_bytes())).await;
                    self.is_unopened.set_value(session.is_err());
                    session
                }
                None => sample().await,
            };
            session.map_or_else(notices::problem, |session| {
                self.intraday.history.set(History::new(session.into()))
            });
            self.mark_saved();
        });
    }

    async fn open_file(self, File { name, bytes, .. }: File) {
        match worker::call(&OpenSession(bytes)).await {
            Ok(session) => self.intraday.replace(session),
            Err(reasons) => notices::problem_with(&name, reasons),
        }
    }

    async fn open_link(self, detail: String) -> Result<(), Vec<Message>> {
        let text = sharing::text_of(detail).await?;
        self.intraday.replace(worker::call(&OpenSession(text.into_bytes())).await?);
        Ok(())
    }

    fn mark_saved(self) {
        self.saved.set(Some(self.intraday.history.read_untracked().present().number));
    }

    fn save_if_changed(self) {
        let edition = self.intraday.history.read().present().clone();
        if self.saved.get().is_some_and(|saved| saved != edition.number) {
            self.mark_saved();
            if std::mem::take(&mut *self.is_unopened.write_value()) {
                store::keep_unopened::<Stored>();
            }
            worker::call_then(WriteSession(Session::clone(&edition.session)), |text| {
                store::save(&Stored(text))
            });
        }
    }
}

async fn sample() -> Result<Session, Vec<Message>> {
    worker::call(&OpenSession(files::fetch(SAMPLE).await?)).await
}
