//! The Check view: the day's board, the verdict on each open file, and the tools to fix, edit and convert it.

mod board;
mod bundle;
mod cells;
mod changes;
mod charts;
mod convert;
mod earlier;
mod editor;
mod facts;
mod findings;
mod fixes;
mod forecast;
mod front;
mod grid;
mod grid_markup;
mod live;
mod mapping;
mod needs;
mod outlook;
mod questions;
mod source;
mod state;
mod tools;
mod upload;
mod verdict;
mod viewer;

use std::sync::Arc;

use leptos::prelude::*;
use licita_findings::Severity;
use licita_protocol::check::{File, FileReport};
pub use state::CheckState;

use self::board::BoardView;
use self::changes::Changes;
use self::facts::Facts;
use self::findings::{Findings, NotChecked, listed};
use self::forecast::ForecastDialog;
use self::front::FrontDoor;
use self::needs::Needs;
use self::questions::Questions;
use self::state::FileId;
use self::tools::Tools;
use self::upload::Upload;
use self::verdict::VerdictBanner;
use self::viewer::Viewer;
use crate::auction::BookStore;
use crate::settlement::SettlementState;
use crate::ui::t;

/// The report on the file in view.
type ShownReport = Memo<Arc<FileReport>>;

#[component]
pub fn CheckView(
    check: CheckState,
    books: BookStore,
    settlement: SettlementState,
    /// Takes picked files to the views that can use them.
    take: Callback<Vec<File>>,
) -> impl IntoView {
    // The panels stay while a file is checked again, so that scrolling and focus do too.
    let shown = Memo::new(move |_| check.shown_report().and(check.shown.get()));
    let is_empty = Memo::new(move |_| check.files.read().iter().all(|open| open.report.is_none()));
    let content = move || match shown.get().zip(untrack(|| check.shown_report())) {
        Some((id, first)) => view! { <Panels check books settlement take id first /> }.into_any(),
        None if is_empty.get() => view! { <FrontDoor check take /> }.into_any(),
        None => view! { <BoardView check books take /> }.into_any(),
    };
    (content, view! { <ForecastDialog check /> })
}

#[component]
fn Panels(
    check: CheckState,
    books: BookStore,
    settlement: SettlementState,
    take: Callback<Vec<File>>,
    id: FileId,
    /// The file's report for now, which also stands in between its closing and the next drawing.
    first: Arc<FileReport>,
) -> impl IntoView {
    let file: ShownReport = Memo::new_with_compare(
        move |_| check.report_of(id).unwrap_or_else(|| first.clone()),
        |old, new| old.map(Arc::as_ptr) != new.map(Arc::as_ptr),
    );
    // A finding's position holds only in the report that it was chosen in.
    let chosen = RwSignal::new(None);
    Effect::watch(move || file.track(), move |(), _, _| chosen.set(None), false);
    let is_calm = move || listed(&file.read()).all(|(_, finding)| finding.severity == Severity::Note);
    view! {
        <div
            class="report"
            class:stale=check.is_checking
            aria-busy=move || check.is_checking.get().to_string()
        >
            <Tools check id file books settlement take />
            <VerdictBanner check file />
            <Questions check file />
            <Needs check file />
            <Upload check file />
            <Facts check file />
            <div class="workbench" class:calm=is_calm>
                <section
                    class="panel findings"
                    tabindex="0"
                    aria-label=t!("findings")
                    hidden=move || listed(&file.read()).next().is_none()
                >
                    <Findings check file chosen />
                </section>
                <Viewer check file chosen />
            </div>
            <Changes file />
            <NotChecked check file />
        </div>
    }
}
