//! The view's state: a session with its undo history, a viewpoint, and the screen that the worker makes of
//! them.

use std::cell::Cell;
use std::sync::Arc;

use jiff::{SignedDuration, Timestamp};
use leptos::prelude::*;
use licita_calls::LookAt;
use licita_findings::Message;
use licita_protocol::replay::{Screen, Viewpoint};
use licita_protocol::session::{Action, Event, Session};

use super::ticket::TicketForm;
use crate::ui::latest::Latest;
use crate::ui::undo::History;
use crate::ui::{notices, worker};

thread_local! {
    static EDITIONS: Cell<u32> = const { Cell::new(0) };
}

#[derive(Clone, Copy)]
pub struct IntradayState {
    pub history: RwSignal<History<Edition>>,
    pub viewpoint: RwSignal<Viewpoint>,
    pub screen: RwSignal<Option<Arc<Screen>>>,
    pub is_stale: RwSignal<bool>,
    pub form: RwSignal<TicketForm>,
}

/// A version of the session. The worker caches it by number, so that a step of the clock need not resend it.
#[derive(Clone)]
pub struct Edition {
    pub number: u32,
    pub session: Arc<Session>,
    /// Where the user last stood in it, which undo and redo go back to.
    viewpoint: ArcStoredValue<Option<Viewpoint>>,
}

impl<S: Into<Arc<Session>>> From<S> for Edition {
    fn from(session: S) -> Self {
        EDITIONS.set(EDITIONS.get() + 1);
        Self { number: EDITIONS.get(), session: session.into(), viewpoint: ArcStoredValue::new(None) }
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

impl IntradayState {
    /// Makes a blank session, which is shown once `is_ready` is true.
    pub fn new(is_ready: Signal<bool>) -> Self {
        let intraday = Self {
            history: RwSignal::new(History::new(blank().into())),
            viewpoint: RwSignal::default(),
            screen: RwSignal::new(None),
            is_stale: RwSignal::new(false),
            form: RwSignal::default(),
        };
        intraday.follow(is_ready);
        intraday
    }

    /// Sets up the session of a lesson's step, and clears the undo history.
    pub fn stage(self, session: Session, zone: &str) {
        self.history.set(History::new(session.into()));
        self.viewpoint.set(Viewpoint { zone: Some(zone.to_owned()), ..Viewpoint::default() });
    }

    /// Asks for a new screen whenever the session or the viewpoint changes.
    fn follow(self, is_ready: Signal<bool>) {
        let latest = Latest::default();
        Effect::new(move |shown: Option<u32>| {
            let edition = self.history.read().present().clone();
            let number = edition.number;
            if let Some(earlier) = edition.viewpoint.get_value().filter(|_| shown != Some(number)) {
                self.viewpoint.set(earlier);
            }
            let viewpoint = self.viewpoint.get();
            edition.viewpoint.set_value(Some(viewpoint.clone()));
            if is_ready.get() {
                self.is_stale.set(true);
                latest.ask(fetch_screen(edition, viewpoint), move |answer| {
                    self.is_stale.set(false);
                    answer.map_or_else(notices::problem, |screen| self.screen.set(screen.map(Arc::new)));
                });
            }
            number
        });
    }

    pub fn session(self) -> Arc<Session> {
        self.history.read().present().session.clone()
    }

    pub fn clone_session(self) -> Session {
        Session::clone(&self.history.read_untracked().present().session)
    }

    /// Returns a part of the view that is drawn anew for each screen.
    pub fn with_screen(self, draw: impl Fn(&Screen) -> AnyView + Send + 'static) -> AnyView {
        (move || self.screen.get().map(|screen| draw(&screen))).into_any()
    }

    pub fn edit(self, change: impl FnOnce(&mut Session)) {
        let mut session = self.clone_session();
        change(&mut session);
        self.history.write().push(session.into());
    }

    /// Inserts an event at the clock's position. Later events stay, and are replayed after it.
    pub fn act(self, action: Action) {
        let Some(screen) = self.screen.get_untracked() else { return };
        let step = self.step();
        let at = self.viewpoint.read_untracked().at.unwrap_or(screen.now).max(screen.now);
        self.edit(|session| session.events.insert(step, Ok(Event { at, action, note: None })));
        self.viewpoint.update(|viewpoint| {
            (viewpoint.step, viewpoint.at) = (Some(step + 1), Some(at));
            viewpoint.contract.get_or_insert(screen.contract.contract);
        });
    }

    /// Returns how many events have happened. The count is ahead of the screen while the worker is busy.
    pub fn step(self) -> usize {
        let count = untrack(|| self.session()).events.len();
        self.viewpoint.read_untracked().step.map_or(count, |step| step.min(count))
    }

    pub fn go_to(self, step: usize) {
        self.viewpoint.update(|viewpoint| (viewpoint.step, viewpoint.at) = (Some(step), None));
    }

    /// Moves the clock, past any events on the way.
    pub fn wait(self, minutes: i64) {
        let shown = self.screen.read_untracked().as_ref().map(|screen| screen.now);
        let Some(now) = self.viewpoint.read_untracked().at.or(shown) else { return };
        let Ok(at) = now.checked_add(SignedDuration::from_mins(minutes)) else { return };
        let is_later = |event: &Result<Event, _>| event.as_ref().is_ok_and(|event| event.at > at);
        let session = untrack(|| self.session());
        let step = session.events.iter().position(is_later).unwrap_or(session.events.len());
        self.viewpoint.update(|viewpoint| (viewpoint.step, viewpoint.at) = (Some(step), Some(at)));
    }
}

/// Asks for the screen, and sends the session only if the worker does not have it.
async fn fetch_screen(edition: Edition, viewpoint: Viewpoint) -> Result<Option<Screen>, Vec<Message>> {
    let now = Timestamp::from_second(crate::ui::now().as_second() / 60 * 60).unwrap_or_default();
    let mut call = LookAt { edition: edition.number, session: None, viewpoint, now };
    if let Some(screen) = worker::call(&call).await? {
        return Ok(Some(screen));
    }
    call.session = Some(Session::clone(&edition.session));
    worker::call(&call).await
}
