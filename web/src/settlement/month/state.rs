//! The statement of a month, and the worker that makes it.

use std::rc::Rc;
use std::sync::Arc;

use leptos::prelude::*;
use licita_calls::{Answer, Documents, SettleMonth};
use licita_findings::Message;
use licita_protocol::month::{MonthStatement, Progress};

use crate::ui::t;
use crate::ui::worker::{self, OwnWorker};

/// As many files as a day may have. More are settled by a worker of their own, which tells of its progress and can
/// be stopped.
pub const FEW_FILES: usize = 12;

#[derive(Clone, Copy)]
pub struct MonthState {
    pub statement: RwSignal<Option<Arc<MonthStatement>>>,
    /// The title of the chosen table. Without one, the first is shown.
    pub(super) tab: RwSignal<Option<Message>>,
    progress: RwSignal<Option<Progress>>,
    worker: StoredValue<Rc<OwnWorker<Documents>>, LocalStorage>,
}

impl MonthState {
    pub fn new() -> Self {
        Self {
            statement: RwSignal::new(None),
            tab: RwSignal::new(None),
            progress: RwSignal::new(None),
            worker: StoredValue::new_local(OwnWorker::new()),
        }
    }

    pub async fn settle(self, call: &SettleMonth) -> Answer<SettleMonth> {
        let total = call.0.files().count();
        if total <= FEW_FILES {
            return worker::call(call).await;
        }
        self.progress.set(Some(Progress { is_settling: false, done: 0, total }));
        let answer =
            self.worker.get_value().call(call, move |progress| self.progress.set(Some(progress))).await;
        // A call that was stopped gives no reasons, and its successor has the progress now.
        if !answer.as_ref().is_err_and(Vec::is_empty) {
            self.progress.set(None);
        }
        answer
    }

    /// Ends the work on files that have changed since.
    pub fn stop(self) {
        if self.progress.write().take().is_some() {
            self.worker.get_value().stop();
        }
    }

    pub fn status(self) -> impl IntoView {
        let is_busy = Memo::new(move |_| self.progress.read().is_some());
        let text = move || {
            let Progress { is_settling, done, total } = self.progress.get()?;
            Some(t!(
                "month-progress",
                stage = if is_settling { "settling" } else { "reading" },
                done = done,
                total = total
            ))
        };
        view! {
            <Show when=move || is_busy.get()>
                <div class="status searching">
                    <progress
                        aria-label=t!("settle-title")
                        max=move || self.progress.get().map(|progress| progress.total)
                        value=move || self.progress.get().map(|progress| progress.done)
                    />
                    <span>{text}</span>
                </div>
            </Show>
        }
    }
}
