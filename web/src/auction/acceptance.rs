//! The question of the price at which the selected block would be accepted, or no longer.

use leptos::prelude::*;
use licita_calls::{FindAcceptance, Simulation};
use licita_protocol::acceptance::Acceptance;
use licita_protocol::auction::BlockStatus;
use licita_protocol::scenario::Scenario;

use super::AuctionState;
use crate::ui::latest::Latest;
use crate::ui::words::paragraphs;
use crate::ui::worker::OwnWorker;
use crate::ui::{notices, t};

#[component]
pub fn AcceptanceQuestion(auction: AuctionState, id: String) -> impl IntoView {
    let (answer, is_busy) = (RwSignal::new(None::<Acceptance>), RwSignal::new(false));
    let (id, latest) = (StoredValue::new(id), Latest::default());
    let worker = StoredValue::new_local(OwnWorker::<Simulation>::new());
    let stop = move || {
        latest.cancel();
        if is_busy.try_get_untracked() != Some(false) {
            worker.try_with_value(|worker| worker.stop());
            is_busy.try_set(false);
        }
    };
    on_cleanup(move || worker.try_with_value(|worker| worker.stop()).unwrap_or_default());
    // An answer holds only for the book and the result that it was asked of.
    Effect::watch(
        move || (auction.history.track(), auction.run.track()),
        move |_, _, _| {
            stop();
            answer.set(None);
        },
        false,
    );
    let ask = move || {
        let Some(run) = auction.run.get_untracked() else { return };
        let scenario = Scenario::clone(&run.scenario);
        let call = FindAcceptance { scenario, result: run.cleared.result.clone(), id: id.get_value() };
        let (worker, follow) = (worker.get_value(), move |known| _ = answer.try_set(Some(known)));
        is_busy.set(true);
        latest.ask(async move { worker.call(&call, follow).await }, move |found| {
            is_busy.set(false);
            answer.set(found.map_err(notices::problem).ok());
        });
    };
    let press = move |event: leptos::ev::MouseEvent| match is_busy.get_untracked() {
        // The second half of a double click must not stop what the first has started.
        true if event.detail() > 1 => {}
        true => stop(),
        false => ask(),
    };
    let question = move || {
        let run = auction.run.get();
        let mut blocks = run.iter().flat_map(|run| &run.cleared.result.blocks);
        match blocks.any(|block| block.id == *id.read_value() && block.status == BlockStatus::Accepted) {
            true => t!("acceptance-ask-accepted"),
            false => t!("acceptance-ask-rejected"),
        }
    };
    let sentences = move || paragraphs(&answer.get().map(|answer| answer.sentences()).unwrap_or_default());
    view! {
        <div class="explanation acceptance">
            <div class="status" hidden=move || answer.get().is_some_and(|answer| answer.is_finished)>
                <button disabled=move || !auction.has_result() on:click=press>
                    {move || if is_busy.get() { t!("stop") } else { question() }}
                </button>
                <progress hidden=move || !is_busy.get() aria-label=t!("status-clearing") />
            </div>
            <div role="status">{sentences}</div>
        </div>
    }
}
