//! The state of an open book: its history, the user's place in it, and the clearing in view.

use std::sync::Arc;

use leptos::prelude::*;
use licita_market::Resolution;
use licita_protocol::sandbox::{Digest, Focus, Inspection};
use licita_protocol::scenario::Scenario;
use serde::{Deserialize, Serialize};

use super::clearing::{Connection, Run, Solver};
use super::timeline::TimelineState;
use crate::ui::chart::Phase;
use crate::ui::undo::History;

/// A version of the book, with what was last selected in it, which undo and redo go back to.
#[derive(Clone)]
pub struct Edition {
    scenario: Arc<Scenario>,
    focus: ArcStoredValue<Option<Focus>>,
}

impl From<Arc<Scenario>> for Edition {
    fn from(scenario: Arc<Scenario>) -> Self {
        Self { scenario, focus: ArcStoredValue::new(None) }
    }
}

/// The editors below the charts.
#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Tab {
    #[default]
    Blocks,
    Curves,
    Network,
    Book,
    Published,
}

#[derive(Clone, Copy)]
pub struct AuctionState {
    pub history: RwSignal<History<Edition>>,
    /// The clearing that every panel shows: the book's own, or that of a timeline's step.
    pub run: RwSignal<Option<Arc<Run>>>,
    pub solver: RwSignal<Solver>,
    /// The selection that the user asked for. The inspection holds the one that is in view.
    pub focus: RwSignal<Focus>,
    pub tab: RwSignal<Tab>,
    pub inspection: RwSignal<Option<Arc<Inspection>>>,
    pub pinned: RwSignal<Option<Digest>>,
    pub is_in_ron: RwSignal<bool>,
    /// Whether the prices show the selected block forced in.
    pub is_forcing: RwSignal<bool>,
    /// The book as it was when the drag under way began.
    pub drag_origin: RwSignal<Option<Arc<Scenario>>>,
    pub timeline: TimelineState,
    pub(super) connection: Connection,
}

pub fn blank() -> Scenario {
    Scenario::blank(Resolution::Hour, 24)
}

impl AuctionState {
    pub fn new() -> Self {
        let auction = Self {
            history: RwSignal::new(History::new(Arc::new(blank()).into())),
            run: RwSignal::new(None),
            solver: RwSignal::new(Solver::Idle),
            focus: RwSignal::default(),
            tab: RwSignal::default(),
            inspection: RwSignal::new(None),
            pinned: RwSignal::new(None),
            is_in_ron: RwSignal::new(false),
            is_forcing: RwSignal::new(false),
            drag_origin: RwSignal::new(None),
            timeline: TimelineState::new(),
            connection: Connection::new(),
        };
        Effect::new(move |shown: Option<Arc<Scenario>>| {
            let Edition { scenario, focus } = auction.history.read().present().clone();
            let is_other = shown.is_some_and(|shown| !Arc::ptr_eq(&shown, &scenario));
            if let Some(earlier) = focus.get_value().filter(|_| is_other) {
                auction.focus.set(earlier);
            }
            focus.set_value(Some(auction.focus.get()));
            scenario
        });
        auction
    }

    /// Opens another book, with a history of its own and no timeline.
    pub fn open(self, scenario: Arc<Scenario>, focus: Focus) {
        self.history.set(History::new(scenario.into()));
        self.focus.set(focus);
        self.is_forcing.set(false);
        self.timeline.close();
    }

    /// Returns the book that the user edits.
    pub fn scenario(self) -> Arc<Scenario> {
        self.history.read().present().scenario.clone()
    }

    /// Returns that book without subscribing to its changes.
    pub fn peek(self) -> Arc<Scenario> {
        untrack(|| self.scenario())
    }

    /// Returns the book that the charts draw. A timeline's step has its own, such as one without its borders.
    pub fn book_in_view(self) -> Arc<Scenario> {
        let of_step = self.timeline.run().filter(|_| self.drag_origin.read().is_none());
        of_step.map_or_else(|| self.scenario(), |run| run.scenario.clone())
    }

    /// Changes the scenario as one step to undo, unless nothing changes.
    pub fn edit(self, change: impl FnOnce(&mut Scenario)) {
        let mut scenario = Scenario::clone(&self.peek());
        change(&mut scenario);
        if scenario != *self.peek() {
            self.push(Arc::new(scenario));
        }
    }

    /// Adds a version of the book. A timeline goes to its end, where the change takes effect.
    pub fn push(self, scenario: Arc<Scenario>) {
        self.history.write().push(scenario.into());
        self.timeline.go_to_end();
    }

    /// Applies a drag's total movement so far to the book as it was when the drag began.
    pub fn drag(self, phase: Phase, change: impl FnOnce(&mut Scenario)) {
        if phase == Phase::Begun {
            self.drag_origin.set(Some(self.peek()));
        }
        let Some(origin) = self.drag_origin.get_untracked() else { return };
        let mut scenario = Scenario::clone(&origin);
        change(&mut scenario);
        let present = self.peek();
        if scenario != *present {
            // The clearing is queued before the redraw, so the two overlap. It reads the new book when it starts.
            if !self.has_timeline() {
                self.clear();
            }
            // A drag becomes a step to undo with its first movement, so that a click costs no redo.
            if Arc::ptr_eq(&present, &origin) {
                self.push(Arc::new(scenario));
            } else {
                self.history.write().amend(Arc::new(scenario).into());
            }
        }
        if phase == Phase::Ended {
            self.drag_origin.set(None);
        }
    }

    /// Returns the selection, limited to what the book contains. A timeline's step can add a zone to it.
    pub fn shown(self) -> Focus {
        let (focus, book) = (self.focus.read(), self.scenario());
        let zone = self.book_in_view().zones.iter().find(|zone| **zone == focus.zone).cloned();
        let within = focus.within(&book);
        Focus { zone: zone.unwrap_or(within.zone), ..within }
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

    pub fn select_zone(self, zone: String) {
        self.select(|focus| (focus.zone, focus.block, focus.line) = (zone, None, None));
    }

    /// Selects a line or none, in the place of any block.
    pub fn select_line(self, line: Option<(String, String)>) {
        self.select(|focus| (focus.block, focus.line) = (None, line));
    }

    /// Selects a block, with its zone and an interval that it covers.
    pub fn select_block(self, id: &str) {
        let Some(block) = self.peek().block(id).cloned() else { return };
        self.select(|focus| {
            let interval = focus.interval.min(block.end()).max(block.start());
            *focus = Focus { zone: block.zone, interval, block: Some(block.offer.id), line: None };
        });
    }
}
