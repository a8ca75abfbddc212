//! The state of an open book: its history, the selection, and a clearing that follows its changes.

use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

use gloo::timers::callback::Timeout;
use leptos::prelude::*;
use leptos::task::spawn_local;
use licita_calls::{Answer, ClearBook, ClearWithSameCurves, Inspect, Progress, Simulation};
use licita_findings::Message;
use licita_market::Resolution;
use licita_protocol::auction::AuctionProgress;
use licita_protocol::sandbox::{Cleared, Digest, Focus, Inspection};
use licita_protocol::scenario::Scenario;

use crate::ui::chart::Phase;
use crate::ui::latest::Latest;
use crate::ui::undo::History;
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

#[derive(Clone, PartialEq)]
pub enum Solver {
    Idle,
    Busy,
    Slow(Option<AuctionProgress>),
    Stopped,
    Refused(Vec<Message>),
}

#[derive(Clone, Copy)]
pub struct AuctionState {
    pub history: RwSignal<History<Arc<Scenario>>>,
    pub run: RwSignal<Option<Arc<Run>>>,
    pub solver: RwSignal<Solver>,
    /// The selection that the user asked for. The inspection holds the one that is in view.
    pub focus: RwSignal<Focus>,
    pub inspection: RwSignal<Option<Arc<Inspection>>>,
    pub pinned: RwSignal<Option<Digest>>,
    pub is_in_ron: RwSignal<bool>,
    /// Whether the prices show the selected block forced in.
    pub is_forcing: RwSignal<bool>,
    /// The book as it was when the drag under way began.
    pub drag_origin: RwSignal<Option<Arc<Scenario>>>,
    worker: StoredValue<Rc<OwnWorker<Simulation>>, LocalStorage>,
    /// The scenario that the worker was last sent whole.
    sent: StoredValue<Option<Arc<Scenario>>>,
    inspecting: Latest,
}

impl AuctionState {
    pub fn new() -> Self {
        Self {
            history: RwSignal::new(History::new(Arc::new(Scenario::blank(Resolution::Hour, 24)))),
            run: RwSignal::new(None),
            solver: RwSignal::new(Solver::Idle),
            focus: RwSignal::default(),
            inspection: RwSignal::new(None),
            pinned: RwSignal::new(None),
            is_in_ron: RwSignal::new(false),
            is_forcing: RwSignal::new(false),
            drag_origin: RwSignal::new(None),
            worker: StoredValue::new_local(OwnWorker::new()),
            sent: StoredValue::new(None),
            inspecting: Latest::default(),
        }
    }

    pub fn scenario(self) -> Arc<Scenario> {
        self.history.read().present().clone()
    }

    /// Returns the scenario without subscribing to its changes.
    pub fn peek(self) -> Arc<Scenario> {
        self.history.read_untracked().present().clone()
    }

    /// Changes the scenario as one step to undo, unless nothing changes.
    pub fn edit(self, change: impl FnOnce(&mut Scenario)) {
        let mut scenario = Scenario::clone(&self.peek());
        change(&mut scenario);
        if scenario != *self.peek() {
            self.history.write().push(Arc::new(scenario));
        }
    }

    /// Applies a drag's total movement so far to the book as it was when the drag began.
    pub fn drag(self, phase: Phase, change: impl FnOnce(&mut Scenario)) {
        if phase == Phase::Begun {
            self.drag_origin.set(Some(self.peek()));
        }
        let Some(origin) = self.drag_origin.get_untracked() else { return };
        let mut scenario = Scenario::clone(&origin);
        change(&mut scenario);
        // A drag becomes a step to undo with its first movement, so that a click costs no redo.
        match self.peek() {
            present if scenario == *present => {}
            present if Arc::ptr_eq(&present, &origin) => self.history.write().push(Arc::new(scenario)),
            _ => self.history.write().amend(Arc::new(scenario)),
        }
        if phase == Phase::Ended {
            self.drag_origin.set(None);
        }
    }

    /// Returns the selection, limited to what the book contains.
    pub fn shown(self) -> Focus {
        self.focus.read().within(&self.scenario())
    }

    pub fn select(self, change: impl FnOnce(&mut Focus)) {
        let mut focus = untrack(|| self.shown());
        change(&mut focus);
        if focus != *self.focus.read_untracked() {
            if focus.block != self.focus.read_untracked().block {
                self.is_forcing.set(false);
            }
            self.focus.set(focus);
        }
    }

    pub fn step_interval(self, by: i32) {
        self.select(|focus| focus.interval = focus.interval.saturating_add_signed(by));
    }

    /// Selects an interval by the key of its column in a chart.
    pub fn pick_interval(self, key: &str) {
        self.select(|focus| focus.interval = key.parse().unwrap_or(focus.interval));
    }

    /// Selects a block, with its zone and an interval that it covers.
    pub fn select_block(self, id: &str) {
        let Some(block) = self.peek().block(id).cloned() else { return };
        self.select(|focus| {
            let interval = focus.interval.min(block.end()).max(block.start);
            *focus = Focus { zone: block.zone, interval, block: Some(block.id), line: None };
        });
    }

    /// Whether the result in view is of the book as it is now.
    pub fn is_current(self) -> bool {
        self.run.read().as_ref().is_some_and(|run| Arc::ptr_eq(&run.scenario, &self.scenario()))
    }

    /// Whether the result in view is to be dimmed. It is not during a quick clearing, or the charts would
    /// flicker under a drag.
    pub fn is_visibly_stale(self) -> bool {
        !self.is_current() && !matches!(*self.solver.read(), Solver::Idle | Solver::Busy)
    }

    pub fn stop(self) {
        self.worker.read_value().stop();
    }

    /// Clears the book at each change and explains the selection, while the calling view is on screen.
    pub fn keep_cleared(self) {
        Effect::new(move || {
            self.history.track();
            if !untrack(|| self.is_current()) {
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
        if matches!(*self.solver.read_untracked(), Solver::Busy | Solver::Slow(_)) {
            return;
        }
        self.solver.set(Solver::Busy);
        spawn_local(async move {
            loop {
                let scenario = self.peek();
                let outcome = self.clear_once(&scenario).await;
                if Arc::ptr_eq(&scenario, &self.peek()) {
                    return self.solver.set(outcome);
                }
                // Going back to `Busy` only after a result keeps a slow book dimmed throughout a drag.
                if outcome == Solver::Idle {
                    self.solver.set(Solver::Busy);
                }
            }
        });
    }

    async fn clear_once(self, scenario: &Arc<Scenario>) -> Solver {
        let _slow_timer = Timeout::new(SLOW_AFTER_MILLISECONDS, move || self.solver.set(Solver::Slow(None)));
        let (searched, asked) = (scenario.clone(), (self.focus.get_untracked(), self.pinned.get_untracked()));
        let take = move |cleared: Cleared| {
            self.inspecting.cancel();
            self.inspection.set(Some(Arc::new(cleared.inspection.clone())));
            let number = RUNS.fetch_add(1, Ordering::Relaxed);
            self.run.set(Some(Arc::new(Run { number, scenario: searched.clone(), cleared })));
            if asked.0 != *self.focus.read_untracked() || asked.1 != *self.pinned.read_untracked() {
                self.inspect();
            }
        };
        let (searched, take_best) = (scenario.clone(), take.clone());
        let watch = move |Progress { search, best }| {
            if !Arc::ptr_eq(&searched, &self.peek()) {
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
            (self.worker.get_value(), self.focus.get_untracked(), self.pinned.get_untracked());
        let mut call = ClearBook { scenario: Scenario::clone(scenario), focus, pinned };
        if self.sent.read_value().as_ref().is_some_and(|sent| sent.curves == scenario.curves) {
            let curves = std::mem::take(&mut call.scenario.curves);
            let shorter = ClearWithSameCurves(call);
            if let Some(cleared) = worker.call(&shorter, watch.clone()).await? {
                return Ok(cleared);
            }
            call = shorter.0;
            call.scenario.curves = curves;
        }
        self.sent.set_value(Some(scenario.clone()));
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
        self.inspecting.ask(inspection, move |answer| {
            answer.map_or_else(notices::problem, |inspection| self.inspection.set(inspection.map(Arc::new)))
        });
    }
}
