//! The view's state: a session with its undo history, a viewpoint, and the worker's picture of the two.

use std::cell::Cell;
use std::sync::Arc;

use jiff::{SignedDuration, Timestamp};
use leptos::prelude::*;
use leptos::task::spawn_local;
use licita_findings::Message;
use licita_kit::route::{Page, Route};
use licita_kit::store::{self, Document};
use licita_kit::undo::History;
use licita_kit::{files, notices};
use licita_protocol::check::File;
use licita_protocol::replay::{Desk, LookAt, OpenSession, Viewpoint, WriteSession};
use licita_protocol::session::{Action, Event, Session};
use serde::{Deserialize, Serialize};

use super::ticket::Slip;
use crate::{attempt, clerk, sharing};

const SAMPLE: &str = "samples/intraday-morning.json";

thread_local! {
    static EDITIONS: Cell<u32> = const { Cell::new(0) };
}

#[derive(Clone, Copy)]
pub struct Floor {
    pub history: RwSignal<History<Edition>>,
    pub viewpoint: RwSignal<Viewpoint>,
    pub desk: RwSignal<Option<Arc<Desk>>>,
    pub is_stale: RwSignal<bool>,
    pub slip: RwSignal<Slip>,
}

/// A state of the session. The worker remembers one by its number, so that a step of the clock sends little.
#[derive(Clone)]
pub struct Edition {
    number: u32,
    pub session: Arc<Session>,
}

/// The text of a session file, which has a version of its own.
#[derive(Serialize, Deserialize)]
struct Stored(String);

impl Document for Stored {
    const KEY: &'static str = "licita.session";
    const VERSION: u32 = 1;
}

impl From<Session> for Edition {
    fn from(session: Session) -> Self {
        EDITIONS.set(EDITIONS.get() + 1);
        Self { number: EDITIONS.get(), session: Arc::new(session) }
    }
}

pub fn blank() -> Session {
    Session {
        title: None,
        zones: ["RO", "HU", "BG"].map(String::from).into(),
        gate_minutes: None,
        events: Vec::new(),
    }
}

impl Floor {
    /// One that is not kept, so that a lesson never touches the user's own session.
    pub fn for_lesson() -> Self {
        let floor = Self::idle();
        floor.follow(|| true);
        floor
    }

    /// Starts anew from a lesson's step.
    pub fn stage(self, session: Session, zone: &str) {
        self.history.set(History::new(session.into()));
        self.viewpoint.set(Viewpoint { zone: Some(zone.to_owned()), ..Viewpoint::default() });
    }

    /// The Intraday view's own. Nothing is fetched until that view is first opened.
    pub fn stored(route: ReadSignal<Route>) -> Self {
        let floor = Self::idle();
        // The edition that is in the store already, or is only the sample.
        let kept = RwSignal::new(None);
        let (has_begun, is_unopened) = (StoredValue::new(false), StoredValue::new(false));
        let keep_present = move || kept.set(Some(floor.history.read_untracked().present().number));
        Effect::new(move || {
            let Route { page: Page::Intraday, detail } = route.get() else { return };
            let is_first = !has_begun.get_value();
            has_begun.set_value(true);
            spawn_local(async move {
                if is_first {
                    let stored = store::load();
                    let was_stored = stored.is_some();
                    is_unopened.set_value(!floor.restore(stored).await && was_stored);
                    keep_present();
                }
                if !detail.is_empty() {
                    floor.open_link(detail).await;
                }
            });
        });
        let is_restored = Memo::new(move |_| kept.read().is_some());
        floor.follow(move || is_restored.get());
        Effect::new(move || {
            let edition = floor.history.read().present().clone();
            if kept.get().is_some_and(|kept| kept != edition.number) {
                kept.set(Some(edition.number));
                if std::mem::take(&mut *is_unopened.write_value()) {
                    store::keep_unopened::<Stored>();
                }
                spawn_local(save(edition.session));
            }
        });
        // What another tab saves takes this one's place, which is then one undo away.
        store::watch(move |Stored(text)| {
            if is_restored.get_untracked() {
                attempt(async move {
                    floor.replace(clerk().call(&OpenSession(text.into_bytes())).await?);
                    keep_present();
                    Ok(())
                });
            }
        });
        files::accept_on(&[Page::Intraday], move |files| floor.open(files));
        floor
    }

    fn idle() -> Self {
        Self {
            history: RwSignal::new(History::new(blank().into())),
            viewpoint: RwSignal::default(),
            desk: RwSignal::new(None),
            is_stale: RwSignal::new(false),
            slip: RwSignal::default(),
        }
    }

    /// Asks for a new desk whenever the session or the viewpoint changes. Only the latest answer is shown.
    fn follow(self, is_ready: impl Fn() -> bool + 'static) {
        let asked = StoredValue::new(0_u32);
        Effect::new(move || {
            let (edition, viewpoint) = (self.history.read().present().clone(), self.viewpoint.get());
            if !is_ready() {
                return;
            }
            let turn = asked.get_value() + 1;
            asked.set_value(turn);
            self.is_stale.set(true);
            spawn_local(async move {
                let answer = look(&edition, viewpoint).await;
                if asked.try_get_value() == Some(turn) {
                    self.is_stale.set(false);
                    answer.map_or_else(notices::problem, |desk| self.desk.set(desk.map(Arc::new)));
                }
            });
        });
    }

    pub fn session(self) -> Arc<Session> {
        self.history.read().present().session.clone()
    }

    pub fn copy(self) -> Session {
        Session::clone(&self.history.read_untracked().present().session)
    }

    /// A part of the view, drawn anew for each desk.
    pub fn showing(self, draw: impl Fn(&Desk) -> AnyView + Send + 'static) -> AnyView {
        (move || self.desk.get().map(|desk| draw(&desk))).into_any()
    }

    /// Undo brings the old session back.
    pub fn replace(self, session: Session) {
        self.history.write().push(session.into());
        self.viewpoint.set(Viewpoint::default());
    }

    pub fn edit(self, change: impl FnOnce(&mut Session)) {
        let mut session = self.copy();
        change(&mut session);
        self.history.write().push(session.into());
    }

    /// Adds an event at the clock's place. Those after it stay, and are played on top of it.
    pub fn act(self, action: Action) {
        let Some(desk) = self.desk.get_untracked() else { return };
        let step = self.step();
        let at = self.viewpoint.read_untracked().at.unwrap_or(desk.now).max(desk.now);
        self.edit(|session| session.events.insert(step, Ok(Event { at, action, note: None })));
        self.viewpoint.update(|viewpoint| {
            (viewpoint.step, viewpoint.at) = (Some(step + 1), Some(at));
            viewpoint.contract.get_or_insert(desk.contract.contract);
        });
    }

    /// How many events have happened. It is ahead of the desk while the worker is busy.
    pub fn step(self) -> usize {
        let count = untrack(|| self.session()).events.len();
        self.viewpoint.read_untracked().step.map_or(count, |step| step.min(count))
    }

    pub fn go_to(self, step: usize) {
        self.viewpoint.update(|viewpoint| (viewpoint.step, viewpoint.at) = (Some(step), None));
    }

    /// Moves the clock, past any events on the way.
    pub fn wait(self, minutes: i64) {
        let shown = self.desk.read_untracked().as_ref().map(|desk| desk.now);
        let Some(now) = self.viewpoint.read_untracked().at.or(shown) else { return };
        let Ok(at) = now.checked_add(SignedDuration::from_mins(minutes)) else { return };
        let is_later = |event: &Result<Event, _>| event.as_ref().is_ok_and(|event| event.at > at);
        let session = untrack(|| self.session());
        let step = session.events.iter().position(is_later).unwrap_or(session.events.len());
        self.viewpoint.update(|viewpoint| (viewpoint.step, viewpoint.at) = (Some(step), Some(at)));
    }

    pub fn open(self, files: Vec<File>) {
        let Some(file) = files.into_iter().next() else { return };
        spawn_local(async move {
            let name = file.name.clone();
            match clerk().call(&OpenSession(file.bytes)).await {
                Ok(session) => self.replace(session),
                Err(reasons) => notices::problem_with(&name, reasons),
            }
        });
    }

    pub fn open_sample(self) {
        spawn_local(
            async move { sample().await.map_or_else(notices::problem, |session| self.replace(session)) },
        );
    }

    async fn open_link(self, detail: String) {
        Route::drop_detail();
        let opened = async { clerk().call(&OpenSession(sharing::text_of(detail).await?.into_bytes())).await };
        opened.await.map_or_else(notices::problem, |session| self.replace(session));
    }

    /// Tells whether it could.
    async fn restore(self, stored: Option<Stored>) -> bool {
        let session = match stored {
            Some(Stored(text)) => clerk().call(&OpenSession(text.into_bytes())).await,
            None => sample().await,
        };
        session
            .map(|session| self.history.set(History::new(session.into())))
            .map_err(notices::problem)
            .is_ok()
    }
}

async fn sample() -> Result<Session, Vec<Message>> {
    clerk().call(&OpenSession(files::fetch(SAMPLE).await?)).await
}

async fn save(session: Arc<Session>) {
    let text = clerk().call(&WriteSession(Session::clone(&session))).await;
    text.map_or_else(notices::problem, |text| store::save(&Stored(text)));
}

/// Sends the session only if the worker does not have it.
async fn look(edition: &Edition, viewpoint: Viewpoint) -> Result<Option<Desk>, Vec<Message>> {
    let now = Timestamp::from_second(licita_kit::now().as_second() / 60 * 60).unwrap_or_default();
    let mut call = LookAt { edition: edition.number, session: None, viewpoint, now };
    if let Some(desk) = clerk().call(&call).await? {
        return Ok(Some(desk));
    }
    call.session = Some(Session::clone(&edition.session));
    clerk().call(&call).await
}
