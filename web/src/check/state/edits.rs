//! Changes to the open files. Each builds on the last, so they go to the worker one at a time.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use licita_calls::{CorrectPlan, EditFile, FixRule};
use licita_findings::{Message, Rule};
use licita_protocol::check::Reported;
use licita_protocol::edit::{Change, EditRequest, GridRequest};
use licita_protocol::mapping::Correction;

use super::open_file::Version;
use super::{CheckState, FileId};
use crate::ui::{notices, worker};

#[derive(Clone)]
pub enum Edit {
    Change(Change),
    /// Applies a finding's fix, if the file still has that finding when its turn comes.
    Fix(Box<Reported>),
    FixRule(Rule),
    Correct(Correction),
}

#[derive(Default)]
pub struct Queue {
    waiting: Vec<(FileId, Edit)>,
    is_running: bool,
    /// What one undo takes back together with more typing in the same place.
    last: Option<(FileId, Edit)>,
}

fn continues((file, edit): &(FileId, Edit), (its_file, next): &(FileId, Edit)) -> bool {
    let (Edit::Change(change), Edit::Change(next)) = (edit, next) else { return false };
    file == its_file
        && match (change, next) {
            (Change::Source(_), Change::Source(_)) => true,
            (
                Change::Cell { grid, row, column, .. },
                Change::Cell { grid: sheet, row: line, column: at, .. },
            ) => (grid, row, column) == (sheet, line, at),
            _ => false,
        }
}

impl CheckState {
    /// Changes the file in view.
    pub fn edit(self, edit: Edit) {
        let Some(next) = self.shown.get_untracked().map(|id| (id, edit)) else { return };
        let mut queue = self.queue.write_value();
        queue.waiting.pop_if(|waiting| continues(waiting, &next));
        queue.waiting.push(next);
        if !std::mem::replace(&mut queue.is_running, true) {
            drop(queue);
            spawn_local(self.work_off());
        }
    }

    /// Makes what is typed from here on a step of its own.
    pub fn end_typing(self) {
        self.queue.write_value().last = None;
    }

    pub fn is_editing(self) -> bool {
        self.queue.read_value().is_running
    }

    async fn work_off(self) {
        while let Some(next) = self.next_edit() {
            match self.edited(next.0, next.1.clone()).await {
                Ok(Some(version)) => self.record(next, version),
                Ok(None) => {}
                Err(reasons) => {
                    notices::problem(reasons);
                    // The cells and pickers show the refused change until they are drawn anew.
                    self.recheck();
                }
            }
        }
        self.queue.write_value().is_running = false;
    }

    fn next_edit(self) -> Option<(FileId, Edit)> {
        let waiting = &mut self.queue.write_value().waiting;
        if waiting.is_empty() { None } else { Some(waiting.remove(0)) }
    }

    /// The file after an edit. There is none if the file, or the finding to fix, is gone.
    async fn edited(self, id: FileId, edit: Edit) -> Result<Option<Version>, Vec<Message>> {
        let present = self.with_file(id, |open| open.history.read_untracked().present().clone());
        let Some((file, present)) = self.position(id).zip(present) else { return Ok(None) };
        let (check, extras) = (self.request(), self.extras());
        let change = match edit {
            Edit::Change(change) => change,
            Edit::Fix(wanted) => {
                let report = match self.is_checking.get_untracked() {
                    true => super::check(check.clone(), extras.clone(), self.earlier)
                        .await?
                        .report
                        .files
                        .into_iter()
                        .nth(file)
                        .map(Arc::new),
                    false => untrack(|| self.report_of(id)),
                };
                let found = report.and_then(|report| report.findings.iter().position(|own| *own == *wanted));
                let Some(finding) = found else { return Ok(None) };
                Change::Fix { finding }
            }
            Edit::FixRule(rule) => {
                let bytes = worker::call(&FixRule(GridRequest { check, file }, extras, rule)).await?;
                return Ok(Some(Version { bytes: bytes.into_vec().into(), ..present }));
            }
            Edit::Correct(correction) => {
                let corrected =
                    worker::call(&CorrectPlan(GridRequest { check, file }, extras, correction)).await?;
                return Ok(Some(Version { corrected: Some(corrected.into()), ..present }));
            }
        };
        let changed = worker::call(&EditFile(EditRequest { check, file, change }, extras)).await?;
        Ok(Some(Version { bytes: changed.bytes.into(), ..present }))
    }

    /// Adds a version to its file's history, unless it changed nothing.
    fn record(self, edit: (FileId, Edit), version: Version) {
        let history = self.with_file(edit.0, |open| open.history.clone());
        let Some(history) = history.filter(|history| *history.read_untracked().present() != version) else {
            return;
        };
        let last = self.queue.write_value().last.replace(edit.clone());
        let goes_on = last.is_some_and(|last| continues(&last, &edit));
        history.update(|history| if goes_on { history.amend(version) } else { history.push(version) });
        // The next edit builds on this one, and cannot wait for the effect that follows the history.
        self.follow_history(edit.0);
    }

    /// Brings a file, and the plan that is kept of it, to the present state of its history.
    pub fn follow_history(self, id: FileId) {
        let changed = self.with_file(id, |open| {
            let present = open.history.read_untracked().present().clone();
            (*present.bytes != *open.current.file.bytes || present.corrected != open.corrected)
                .then_some(present)
        });
        let Some(Version { bytes, corrected }) = changed.flatten() else { return };
        self.change(id, |open| {
            if corrected != open.corrected {
                let [old, new] = [&open.corrected, &corrected].map(|own| own.as_ref().map(|own| &own.layout));
                self.settings.plans.write().replace(old, new);
            }
            (open.current.file.bytes, open.corrected) = (bytes.to_vec(), corrected);
        });
    }
}
