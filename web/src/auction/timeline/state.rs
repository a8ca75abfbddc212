//! A timeline that is being stepped through. While it is open, it decides which clearing is in view.

use std::sync::Arc;

use leptos::prelude::*;
use licita_calls::{KnownResult, PlayTimeline};
use licita_protocol::sandbox::{ShadowBid, Timeline, ZonePrices};
use licita_protocol::scenario::Scenario;
use licita_protocol::timeline::{Course, Played, StepResult, TimelineRequest};

use crate::auction::AuctionState;
use crate::auction::clearing::{Run, Solver};
use crate::ui::latest::Latest;
use crate::ui::search::Search;

/// The step to be at in order to stay at a timeline's end, however many steps it has.
pub const LAST_STEP: usize = 99;

#[derive(Clone)]
pub struct Setup {
    pub course: Course,
    /// The book as it was when the timeline began.
    pub original: Arc<Scenario>,
    /// The zone that a partial decoupling cuts off.
    pub zone: String,
    pub bids: Vec<ShadowBid>,
}

/// The steps that the engine has made of a setup and a book.
pub struct Steps {
    book: Arc<Scenario>,
    pub timeline: Timeline,
    results: Vec<StepResult>,
    runs: Vec<Arc<Run>>,
}

#[derive(Clone, Copy)]
pub struct TimelineState {
    pub setup: RwSignal<Option<Setup>>,
    /// The step that the user has asked for, counted from 0.
    pub wanted: RwSignal<usize>,
    pub steps: RwSignal<Option<Arc<Steps>>>,
    is_playing: RwSignal<bool>,
}

impl TimelineState {
    pub fn new() -> Self {
        Self {
            setup: RwSignal::new(None),
            wanted: RwSignal::new(0),
            steps: RwSignal::new(None),
            is_playing: RwSignal::new(false),
        }
    }

    pub fn open(self, setup: Setup, step: usize) {
        self.setup.set(Some(setup));
        self.wanted.set(step);
        self.is_playing.set(true);
    }

    pub fn change(self, change: impl FnOnce(&mut Setup)) {
        self.setup.write().as_mut().map(change);
        self.is_playing.set(true);
    }

    pub fn close(self) {
        self.setup.set(None);
        self.steps.set(None);
    }

    pub fn go_to_end(self) {
        if self.setup.read_untracked().is_some() {
            self.wanted.set(LAST_STEP);
        }
    }

    pub fn is_open(self) -> bool {
        self.setup.read().is_some()
    }

    pub fn is_played_for(self, book: &Arc<Scenario>) -> bool {
        !self.is_playing.get()
            && self.steps.read().as_ref().is_some_and(|steps| Arc::ptr_eq(&steps.book, book))
    }

    pub fn count(self) -> usize {
        self.steps.read().as_ref().map_or(0, |steps| steps.results.len())
    }

    /// Returns the step in view, counted from 0.
    pub fn step(self) -> usize {
        self.wanted.get().min(self.count().saturating_sub(1))
    }

    pub fn step_result(self) -> Option<StepResult> {
        self.steps.get()?.results.get(self.step()).copied()
    }

    pub fn is_void(self) -> bool {
        self.step_result() == Some(StepResult::Void)
    }

    /// Returns the clearing of the step in view.
    pub fn run(self) -> Option<Arc<Run>> {
        self.steps.get()?.runs.get(self.step_result()?.clearing()).cloned()
    }

    /// Returns the prices that are declared by the step in view, where no auction has set any.
    pub fn declared_prices(self) -> Vec<ZonePrices> {
        let declared = |steps: Arc<Steps>| steps.timeline.steps.get(self.step())?.prices.clone();
        self.steps.get().and_then(declared).unwrap_or_default()
    }
}

/// Plays the timeline at each change and shows its step's clearing, while the calling view is on screen.
pub fn keep_played(auction: AuctionState, search: Search) {
    let (state, latest, is_asking) = (auction.timeline, Latest::default(), StoredValue::new(false));
    Effect::new(move || {
        let (Some(Setup { course, original, zone, bids }), None) =
            (state.setup.get(), auction.drag_origin.get())
        else {
            return;
        };
        let (book, earlier_prices) = (auction.scenario(), auction.pinned.get().map(|pinned| pinned.prices));
        let (original, reopened) = (Scenario::clone(&original), Scenario::clone(&book));
        // The result in view serves the timeline too, so that the two agree even if its search was stopped.
        let in_view = auction.run.get_untracked().filter(|run| *run.scenario == original);
        let in_view =
            in_view.map(|run| KnownResult { scenario: original.clone(), result: run.cleared.result.clone() });
        let request = TimelineRequest { course, original, reopened, zone, bids, earlier_prices };
        let focus = auction.focus.get_untracked();
        let call = move |known| PlayTimeline {
            request: request.clone(),
            known: in_view.iter().cloned().chain(known).collect(),
            focus: focus.clone(),
        };
        if std::mem::replace(&mut *is_asking.write_value(), true) {
            search.cancel();
        }
        state.is_playing.set(true);
        auction.solver.set(Solver::Busy);
        latest.ask(search.run(call), move |answer| {
            is_asking.set_value(false);
            if !untrack(|| state.is_open()) {
                return;
            }
            match answer {
                Ok(Played { timeline, results, clearings }) => {
                    let runs = clearings.into_iter().map(|(book, cleared)| Run::new(Arc::new(book), cleared));
                    state.steps.set(Some(Arc::new(Steps { book, timeline, results, runs: runs.collect() })));
                    state.is_playing.set(false);
                    auction.solver.set(Solver::Idle);
                }
                Err(reasons) => auction.solver.set(Solver::Refused(reasons)),
            }
        });
    });
    Effect::new(move || {
        let is_shown = |run: &Arc<Run>| {
            auction.run.read_untracked().as_ref().is_some_and(|shown| Arc::ptr_eq(shown, run))
        };
        if let Some(run) = state.run().filter(|run| !is_shown(run)) {
            let is_inspected =
                run.cleared.inspection.focus == auction.focus.read_untracked().within(&run.scenario);
            auction.show(run, is_inspected && auction.pinned.read_untracked().is_none());
        }
    });
}
