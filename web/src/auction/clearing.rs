//! Keeps the clearing in step with the book, and the explanation with the selection.

use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

use gloo::timers::callback::Timeout;
use leptos::prelude::*;
use leptos::task::spawn_local;
use licita_calls::{Answer, ClearBook, ClearWithSameCurves, Inspect, Progress, Simulation};
use licita_findings::Message;
use licita_protocol::auction::AuctionProgress;
use licita_protocol::sandbox::Cleared;
use licita_protocol::scenario::Scenario;

use super::AuctionState;
use crate::ui::latest::Latest;
use crate::ui::worker::OwnWorker;
use crate::ui::{notices, worker};

/// After this long without a result, the old one is dimmed and the clearing can be stopped.
const SLOW_AFTER_MILLISECONDS: u32 = 150;

static RUNS: AtomicU32 = AtomicU32::new(0);

/// A clearing's result, with the scenario that was cleared.
pub struct Run {
    number: u32,
    pub scenario: Arc<Scenario>,
    pub cleared: Cleared,
}

impl Run {
    pub fn new(scenario: Arc<Scenario>, cleared: Cleared) -> Arc<Self> {
        Arc::new(Self { number: RUNS.fetch_add(1, Ordering::Relaxed), scenario, cleared })
    }
}

#[derive(Clone, PartialEq)]
pub enum Solver {
    Idle,
    Busy,
    Slow(Option<AuctionProgress>),
    Stopped,
    Refused(Vec<Message>),
}

/// An auction's own worker, and what it has been sent.
#[derive(Clone, Copy)]
pub struct Connection {
    worker: StoredValue<Rc<OwnWorker<Simulation>>, LocalStorage>,
    /// The scenario that the worker was last sent whole.
    sent: StoredValue<Option<Arc<Scenario>>>,
    is_clearing: StoredValue<bool>,
    inspecting: Latest,
}

impl Connection {
    pub fn new() -> Self {
        Self {
            worker: StoredValue::new_local(OwnWorker::new()),
            sent: StoredValue::new(None),
            is_clearing: StoredValue::new(false),
            inspecting: Latest::default(),
        }
    }
}

impl AuctionState {
    /// Whether the result in view is of the book as it is now.
    pub fn is_current(self) -> bool {
        if self.timeline.is_open() {
            return self.timeline.is_played_for(&self.scenario());
        }
        self.run.read().as_ref().is_some_and(|run| Arc::ptr_eq(&run.scenario, &self.scenario()))
    }

    /// Whether there is a result to save, settle or ask about.
    pub fn has_result(self) -> bool {
        self.is_current() && !self.timeline.is_void()
    }

    /// Shows a clearing in every panel.
    pub fn show(self, run: Arc<Run>, is_inspected: bool) {
        self.connection.inspecting.cancel();
        self.inspection.set(Some(Arc::new(run.cleared.inspection.clone())));
        self.run.set(Some(run));
        if !is_inspected {
            self.inspect();
        }
    }

    /// Whether the result in view is to be dimmed. It is not during a quick clearing, or the charts would
    /// flicker under a drag.
    pub fn is_visibly_stale(self) -> bool {
        !self.is_current() && !matches!(*self.solver.read(), Solver::Idle | Solver::Busy)
    }

    pub fn stop(self) {
        self.connection.worker.read_value().stop();
    }

    /// Clears the book at each change and explains the selection, while the calling view is on screen.
    pub fn keep_cleared(self) {
        Effect::new(move || {
            self.history.track();
            if !self.timeline.is_open() && !untrack(|| self.is_current()) {
                self.clear();
            }
        });
        Effect::watch(
            move || (self.focus.track(), self.pinned.track()),
            move |_, _, _| self.inspect(),
            false,
        );
    }

    /// Clears the book, one clearing at a time. Changes that come meanwhile are cleared together afterwards.
    pub fn clear(self) {
        if std::mem::replace(&mut *self.connection.is_clearing.write_value(), true) {
            return;
        }
        self.solver.set(Solver::Busy);
        spawn_local(async move {
            loop {
                let scenario = self.peek();
                let outcome = self.clear_once(&scenario).await;
                if self.has_timeline() {
                    break;
                }
                if Arc::ptr_eq(&scenario, &self.peek()) {
                    self.solver.set(outcome);
                    break;
                }
                // Going back to `Busy` only after a result keeps a slow book dimmed throughout a drag.
                if outcome == Solver::Idle {
                    self.solver.set(Solver::Busy);
                }
            }
            self.connection.is_clearing.set_value(false);
        });
    }

    /// Whether a timeline has taken over, so that the book's own clearing is no longer wanted.
    pub fn has_timeline(self) -> bool {
        untrack(|| self.timeline.is_open())
    }

    async fn clear_once(self, scenario: &Arc<Scenario>) -> Solver {
        let _slow_timer = Timeout::new(SLOW_AFTER_MILLISECONDS, move || {
            if !self.has_timeline() {
                self.solver.set(Solver::Slow(None));
            }
        });
        let (searched, asked) = (scenario.clone(), (self.focus.get_untracked(), self.pinned.get_untracked()));
        let take = move |cleared: Cleared| {
            let is_inspected =
                asked.0 == *self.focus.read_untracked() && asked.1 == *self.pinned.read_untracked();
            if !self.has_timeline() {
                self.show(Run::new(searched.clone(), cleared), is_inspected);
            }
        };
        let (searched, take_best) = (scenario.clone(), take.clone());
        let watch = move |Progress { search, best }| {
            if !Arc::ptr_eq(&searched, &self.peek()) || self.has_timeline() {
                return self.stop();
            }
            self.solver.set(Solver::Slow(Some(search)));
            if let Some(best) = best {
                take_best(best);
            }
        };
        match self.send(scenario, watch).await {
            Ok(cleared) => {
                take(cleared);
                Solver::Idle
            }
            Err(reasons) if reasons.is_empty() => Solver::Stopped,
            Err(reasons) => Solver::Refused(reasons),
        }
    }

    /// Asks the worker for a clearing, and leaves out the curves if it already has them.
    async fn send(
        self,
        scenario: &Arc<Scenario>,
        watch: impl Fn(Progress) + Clone + 'static,
    ) -> Answer<ClearBook> {
        let (worker, focus, pinned) =
            (self.connection.worker.get_value(), self.focus.get_untracked(), self.pinned.get_untracked());
        let mut call = ClearBook { scenario: Scenario::clone(scenario), focus, pinned };
        if self.connection.sent.read_value().as_ref().is_some_and(|sent| sent.curves == scenario.curves) {
            let curves = std::mem::take(&mut call.scenario.curves);
            let shorter = ClearWithSameCurves(call);
            if let Some(cleared) = worker.call(&shorter, watch.clone()).await? {
                return Ok(cleared);
            }
            call = shorter.0;
            call.scenario.curves = curves;
        }
        self.connection.sent.set_value(Some(scenario.clone()));
        worker.call(&call, watch).await
    }

    /// Explains what is selected. The shared worker does it, since the solver may be busy for minutes.
    fn inspect(self) {
        let Some(run) = self.run.get_untracked() else { return };
        let mut call = Inspect {
            run: run.number,
            state: None,
            focus: self.focus.get_untracked(),
            pinned: self.pinned.get_untracked(),
        };
        let inspection = async move {
            if let Some(inspection) = worker::call(&call).await? {
                return Ok(Some(inspection));
            }
            call.state = Some((Scenario::clone(&run.scenario), run.cleared.result.clone()));
            worker::call(&call).await
        };
        self.connection.inspecting.ask(inspection, move |answer| {
            answer.map_or_else(notices::problem, |inspection| self.inspection.set(inspection.map(Arc::new)))
        });
    }
}
