//! The status line, which says whether the result is current and how close to optimal it is known to be.

use leptos::prelude::*;
use licita_protocol::auction::ClearingStatus;

use super::clearing::Solver;
use super::{AuctionState, faults};
use crate::ui::t;

#[component]
pub fn Status(auction: AuctionState) -> impl IntoView {
    let text = move || {
        let run = auction.run.get().filter(|_| auction.is_current());
        match (auction.solver.get(), run.as_ref().map(|run| &run.cleared.result)) {
            (Solver::Refused(_), None) => t!("status-refused"),
            (Solver::Slow(Some(progress)), _) if let Some(gap) = progress.gap_percent => {
                t!("status-searching", gap = gap)
            }
            (Solver::Stopped, None) => t!("status-stopped"),
            (Solver::Slow(_), _) | (_, None) => t!("status-clearing"),
            (_, Some(result)) if result.status == ClearingStatus::Optimal => t!("status-optimal"),
            (_, Some(result)) => t!("status-best-found", short = result.bound - result.welfare),
        }
    };
    view! {
        <div class="status">
            <progress
                hidden=move || !matches!(*auction.solver.read(), Solver::Slow(_))
                aria-label=t!("status-clearing")
            />
            <span role="status" hidden=move || auction.timeline.is_void()>
                {text}
            </span>
            <button
                hidden=move || !matches!(*auction.solver.read(), Solver::Slow(_))
                on:click=move |_| auction.stop()
            >
                {t!("stop")}
            </button>
            <button
                hidden=move || *auction.solver.read() != Solver::Stopped
                on:click=move |_| auction.clear()
            >
                {t!("clear-again")}
            </button>
        </div>
        {faults::list(auction)}
    }
}
