//! Work that clears auctions on the way, such as a timeline or a settlement. As in the Auction view, a slow clearing
//! shows its progress, and stopping it takes its best outcome so far.

use std::rc::Rc;

use leptos::prelude::*;
use licita_calls::{Answer, Call, Clearing, KnownResult, Simulation};
use licita_protocol::auction::{AuctionProgress, ClearingStatus};

use crate::ui::t;
use crate::ui::worker::OwnWorker;

/// How many slow clearings are remembered. A decoupling takes the most, with four.
const MOST_KNOWN: usize = 6;

#[derive(Clone, Copy)]
pub struct Search {
    worker: StoredValue<Rc<OwnWorker<Simulation>>, LocalStorage>,
    progress: RwSignal<Option<AuctionProgress>>,
    /// The best outcome so far of the clearing under way.
    best: RwSignal<Option<KnownResult>>,
    /// The results that need no clearing again: the slow ones that are proved, or that the user has settled for.
    known: StoredValue<Vec<KnownResult>>,
    /// How often the user has stopped a clearing.
    stops: StoredValue<u32>,
}

impl Search {
    pub fn new() -> Self {
        let worker = StoredValue::new_local(OwnWorker::new());
        on_cleanup(move || worker.try_with_value(|worker| worker.stop()).unwrap_or_default());
        Self {
            worker,
            progress: RwSignal::new(None),
            best: RwSignal::new(None),
            known: StoredValue::default(),
            stops: StoredValue::new(0),
        }
    }

    /// Makes the call that `call` builds from the known results. If it is cancelled, the error has no reasons.
    pub async fn run<C: Call<Worker = Simulation>>(self, call: impl Fn(Vec<KnownResult>) -> C) -> Answer<C> {
        while let Some((worker, stops)) = self.worker.try_get_value().zip(self.stops.try_get_value()) {
            let answer =
                worker.call(&call(self.known.get_value()), move |clearing| self.follow(clearing)).await;
            self.progress.try_set(None);
            self.best.try_set(None);
            if self.stops.try_get_value() == Some(stops) {
                return answer;
            }
        }
        Err(Vec::new())
    }

    pub fn cancel(self) {
        self.worker.read_value().stop();
    }

    fn follow(self, Clearing { search, best }: Clearing) {
        self.progress.set(search);
        match best {
            Some(best) if search.is_none() || best.result.status == ClearingStatus::Optimal => {
                self.best.set(None);
                self.remember(best);
            }
            Some(best) => self.best.set(Some(best)),
            None => {}
        }
    }

    fn remember(self, result: KnownResult) {
        let mut known = self.known.write_value();
        known.insert(0, result);
        known.truncate(MOST_KNOWN);
    }

    fn settle_for_best(self) {
        let Some(best) = self.best.write().take() else { return };
        self.remember(best);
        *self.stops.write_value() += 1;
        self.cancel();
    }

    /// The progress of a slow clearing, with the button that stops it.
    pub fn status(self) -> impl IntoView {
        let is_slow = Memo::new(move |_| self.progress.read().is_some());
        let text = move || match self.progress.get().and_then(|progress| progress.gap_percent) {
            Some(gap) => t!("status-searching", gap = gap),
            None => t!("status-clearing"),
        };
        view! {
            <Show when=move || is_slow.get()>
                <div class="status searching">
                    <progress aria-label=t!("status-clearing") />
                    <span role="status">{text}</span>
                    <button
                        disabled=move || self.best.read().is_none()
                        on:click=move |_| self.settle_for_best()
                    >
                        {t!("stop-with-best")}
                    </button>
                </div>
            </Show>
        }
    }
}
