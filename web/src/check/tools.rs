//! What can be done with the file in view, and the controls that it shares with the board.

use leptos::prelude::*;
use licita_calls::{Check, TakeOffers, WriteReport};
use licita_findings::{Rule, Severity};
use licita_protocol::check::{CheckRequest, File, ReportFormat, Reported};
use licita_protocol::edit::Change;

use super::convert::ConvertDialog;
use super::forecast::forecast_button;
use super::state::{Edit, FileId, Gate};
use super::{CheckState, ShownReport};
use crate::auction::BookStore;
use crate::settlement::SettlementState;
use crate::ui::controls::{button, menu};
use crate::ui::fields::choice_field;
use crate::ui::files::{PickButton, download, save};
use crate::ui::undo::undo_buttons;
use crate::ui::words::{language, say};
use crate::ui::{notices, t, worker};

#[component]
pub fn Tools(
    check: CheckState,
    id: FileId,
    file: ShownReport,
    books: BookStore,
    settlement: SettlementState,
    take: Callback<Vec<File>>,
) -> impl IntoView {
    let (is_converting, merges) = (RwSignal::new(false), RwSignal::new(false));
    let convert = move |is_merging: bool| {
        merges.set(is_merging);
        is_converting.set(true);
    };
    let replaces = move || {
        let is_warning =
            |own: &Reported| (own.rule, own.severity) == (Rule::ReplacesEarlierFile, Severity::Warning);
        file.read().findings.iter().any(is_warning)
    };
    let may_be_forecast = move || file.read().table.is_some() && file.read().picture.is_none();
    let offer_forecast = move |_| check.offer_forecast(check.with_file(id, |open| open.current.file.clone()));
    let safe = Memo::new(move |_| {
        file.read()
            .findings
            .iter()
            .filter(|finding| finding.fix.as_ref().is_some_and(|fix| fix.is_safe))
            .count()
    });
    let is_unread = move || file.read().summary.as_ref().is_none_or(|summary| summary.market.is_continuous());
    let is_edited =
        Memo::new(move |_| check.files.read().iter().any(|open| open.id == id && open.is_edited()));
    let is_alone = move || check.files.read().len() == 1 && check.missing.read().is_empty();
    let history = check.with_file(id, |open| RwSignal::from(open.history.clone()));
    Effect::new(move || {
        history.inspect(|history| history.track());
        check.follow_history(id);
    });
    let more = view! {
        <button hidden=is_unread on:click=move |_| check.add_to_auction(books, Some(id))>
            {t!("try-in-auction")}
        </button>
        {forecast_button(check)}
        <PickButton label=t!("compare") take=move |files| compare(check, id, files) />
        {report_buttons(check)}
    };
    view! {
        <div class="bar tools">
            <button
                class=move || format!("back {}", check.worst().name())
                hidden=is_alone
                on:click=move |_| check.shown.set(None)
            >
                "← "
                {move || say(&check.total())}
            </button>
            <h2>
                <span>{move || file.read().path.clone()}</span>
                <button
                    class="icon"
                    aria-label=move || t!("close-file", name = &file.read().path)
                    on:click=move |_| check.close(|open| open.id == id)
                >
                    "×"
                </button>
            </h2>
            <button
                class="primary"
                hidden=move || safe.get() == 0
                on:click=move |_| check.edit(Edit::Change(Change::Fixes { also: Vec::new() }))
            >
                {move || t!("fix-all", count = safe.get())}
            </button>
            <button
                class:primary=move || safe.get() == 0 && file.read().table.is_none()
                hidden=move || !is_edited.get()
                disabled=move || file.read().has_open_question()
                on:click=move |_| save_edited(check, id)
            >
                {move || {
                    if file.read().table.is_some() { t!("save-edited-table") } else { t!("save-edited") }
                }}
            </button>
            {history.map(undo_buttons)}
            <button hidden=move || !may_be_forecast() on:click=offer_forecast>
                {t!("forecast-this")}
            </button>
            <button hidden=move || !replaces() on:click=move |_| convert(true)>
                {t!("merge")}
            </button>
            <button hidden=is_unread on:click=move |_| convert(false)>
                {t!("convert")}
            </button>
            <button hidden=is_unread on:click=move |_| check.settle(settlement)>
                {t!("settle-this")}
            </button>
            {add_files(take)}
            {menu(t!("more"), more.into_any())}
        </div>
        <ConvertDialog check file is_open=is_converting merges />
    }
}

fn save_edited(check: CheckState, id: FileId) {
    let Some(mut file) = check.with_file(id, |open| open.current.file.clone()) else { return };
    // One sheet of a workbook is shown under a name of its own, but the whole workbook is saved.
    let sheet = file.given.sheet.as_ref().map(|sheet| format!(" [{sheet}]")).unwrap_or_default();
    file.name = file.name.trim_end_matches(&sheet).to_owned();
    save(&file);
    check.note_saved(|open| open.id == id);
}

fn compare(check: CheckState, id: FileId, files: Vec<File>) {
    let given = check.with_file(id, |open| open.current.file.given.clone());
    let Some((given, file)) = given.zip(files.into_iter().next()) else { return };
    // Yesterday's table leaves open what today's does.
    let previous = File { given, ..file };
    // One that cannot be read must not stop the checking of the others.
    let trial = CheckRequest { previous: vec![previous.clone()], ..check.shown_request() };
    worker::call_then(Check(trial, check.extras()), move |_| {
        check.change(id, |open| open.previous = Some(previous.into()))
    });
}

impl CheckState {
    /// Adds one file's offers to the auction, or those of all files, each under its owner's name.
    pub(super) fn add_to_auction(self, books: BookStore, only: Option<FileId>) {
        let wanted = Vec::from_iter(self.files.read_untracked().iter().map(|open| {
            let stem = || Some(open.current.file.stem().to_owned());
            only.is_none_or(|id| id == open.id).then(|| open.owner().or_else(stem))
        }));
        worker::call_then(TakeOffers(self.request(), self.extras()), move |all| {
            let (mut offers, mut reasons) = (Vec::new(), Vec::new());
            for (taken, owner) in
                all.into_iter().zip(wanted).filter_map(|(taken, owner)| Some((taken, owner?)))
            {
                match taken {
                    Ok(mut own) => {
                        own.owner = owner;
                        offers.push(own);
                    }
                    Err(reason) => reasons.push(reason),
                }
            }
            if !offers.is_empty() {
                books.add_own(offers);
            }
            notices::problem(reasons);
        });
    }

    /// Opens the Settlement view on the file in view and the others of its portfolio.
    pub fn settle(self, settlement: SettlementState) {
        let (portfolio, files) =
            (self.with_shown(|open| open.portfolio()).flatten(), self.files.read_untracked());
        let own = Vec::from_iter(files.iter().filter(|open| open.portfolio() == portfolio));
        let plans = own.iter().filter_map(|open| open.corrected_plan()).collect();
        settlement.open_offers(own.iter().map(|open| open.current.clone()).collect(), plans);
    }
}

pub fn add_files(take: Callback<Vec<File>>) -> AnyView {
    view! { <PickButton label=t!("add-files") take multiple=true /> }.into_any()
}

pub fn gate_field(check: CheckState) -> AnyView {
    let gates = [
        (Gate::Now, t!("gate-now")),
        (Gate::Reopened, t!("gate-is-reopened")),
        (Gate::Ignored, t!("gate-ignored")),
    ];
    choice_field(t!("upload-time"), gates.into(), move || check.gate.get(), move |gate| check.gate.set(gate))
}

pub fn report_buttons(check: CheckState) -> AnyView {
    let save_button = move |(format, name): (ReportFormat, &'static str)| {
        let write = move || {
            let call = WriteReport {
                request: check.request(),
                extras: check.extras(),
                format,
                language: language(),
            };
            worker::call_then(call, move |text| {
                download(&format!("licita-report.{name}"), "application/octet-stream", text.as_bytes())
            });
        };
        button(t!("report-as", format = name), write)
    };
    view! {
        <small>{t!("report-save")}</small>
        {[(ReportFormat::Html, "html"), (ReportFormat::Csv, "csv"), (ReportFormat::Json, "json")]
            .map(save_button)}
    }
    .into_any()
}
