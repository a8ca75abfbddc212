//! The day's board: a row for each open file and for each missing one, the most urgent first.

use leptos::prelude::*;
use licita_findings::Severity;
use licita_protocol::board::{Missing, Status};
use licita_protocol::check::{File, FileReport};

use super::CheckState;
use super::bundle::ConvertAll;
use super::forecast::forecast_button;
use super::state::{FileId, OpenFile};
use super::tools::{add_files, gate_field, report_buttons};
use super::verdict::{mark, status_label, time_left};
use crate::auction::BookStore;
use crate::ui::controls::{button, menu, number_column};
use crate::ui::t;
use crate::ui::words::{language, say, show};

#[component]
pub fn BoardView(check: CheckState, books: BookStore, take: Callback<Vec<File>>) -> impl IntoView {
    let rows = move || {
        let mut rows = Vec::from_iter(check.files.read().iter().filter_map(|open| file_row(check, open)));
        rows.extend(check.missing.read().iter().map(|missing| missing_row(check, missing)));
        rows.sort_by(|(one, _), (other, _)| one.cmp(other));
        rows.into_iter().map(|(_, row)| row).collect_view()
    };
    let words = [
        t!("board-verdict"),
        t!("portfolio"),
        t!("board-file"),
        t!("label-market"),
        t!("label-day"),
        t!("label-side"),
    ];
    let figures = ["MWh".to_owned(), t!("board-collateral"), t!("board-gate")];
    let has_partial_totals =
        move || check.files.read().iter().any(|open| open.row.as_ref().is_some_and(|row| row.left_out > 0));
    let more = view! {
        {button(t!("try-all-in-auction"), move || check.add_to_auction(books, None))}
        {forecast_button(check)}
        {report_buttons(check)}
        {button(t!("close-all"), move || check.close(|_| true))}
    };
    view! {
        <div
            class="board"
            class:stale=check.is_checking
            aria-busy=move || check.is_checking.get().to_string()
        >
            <div class="bar">
                <h2 class=move || {
                    check.worst().name()
                }>{move || mark(check.worst())} <span role="status">{move || say(&check.total())}</span></h2>
                {gate_field(check)}
                <ConvertAll check />
                {add_files(take)}
                {menu(t!("more"), more.into_any())}
            </div>
            <div class="panel">
                <table aria-label=t!("open-files")>
                    <thead>
                        <tr>
                            {words.map(|heading| view! { <th scope="col">{heading}</th> })}
                            {figures.map(number_column)} <td />
                        </tr>
                    </thead>
                    <tbody>{rows}</tbody>
                </table>
            </div>
            <small hidden=move || !has_partial_totals()>"* "{t!("board-left-out")}</small>
        </div>
    }
}

/// A row, with what it is sorted by: its status, its portfolio, and its place in the order of upload.
type SortedRow = ((Status, Option<String>, Option<FileId>), AnyView);

fn file_row(check: CheckState, open: &OpenFile) -> Option<SortedRow> {
    let (id, report, row) = (open.id, open.report.as_ref()?, open.row.as_ref()?);
    let (status, summary) = (Status::of(report), report.summary.as_ref());
    let reason = if row.is_replaced { Some(t!("board-replaced")) } else { reason(report, status) };
    let owner = open.owner();
    let known = summary.filter(|_| status != Status::Asks);
    let sides = summary.iter().flat_map(|summary| &summary.sides);
    let star = if row.left_out > 0 { " *" } else { "" };
    let energy = known.map(|summary| {
        let each = summary.sides.iter().map(|&side| language().number(summary.energy(side).quoted()));
        Vec::from_iter(each).join(" / ") + star
    });
    let closes = summary.and_then(|summary| Some(summary.gate.as_ref()?.closes));
    let view = view! {
        <tr class=status.name() on:click=move |_| check.shown.set(Some(id))>
            <td class="outcome">
                {mark(status)}<strong>{status_label(report)}</strong><span>{reason}</span>
            </td>
            <td class="owner">{owner.clone()}</td>
            <th scope="row">
                <button class="quiet" title=report.path.clone()>
                    {report.path.clone()}
                </button>
            </th>
            <td>{summary.map(|summary| show(summary.market))}</td>
            <td class="day">{summary.and_then(|summary| summary.day).map(show)}</td>
            <td>{Vec::from_iter(sides.map(|&side| t!("side", side = side))).join(" / ")}</td>
            <td class="number" data-unit="MWh">
                {energy}
            </td>
            <td class="number collateral">{known.map(|summary| show(summary.value_at_risk))}</td>
            <td class="number">{closes.map(|closes| time_left(check, closes))}</td>
            <td class="close">
                <button
                    class="icon"
                    aria-label=t!("close-file", name = &report.path)
                    on:click=move |event| {
                        event.stop_propagation();
                        check.close(|open| open.id == id);
                    }
                >
                    "×"
                </button>
            </td>
        </tr>
    };
    Some(((status, owner, Some(id)), view.into_any()))
}

/// The first thing that stands in a file's way, or else its warnings.
fn reason(report: &FileReport, status: Status) -> Option<String> {
    let rule = match status {
        Status::Fails => report.findings.iter().find(|finding| finding.severity == Severity::Error)?.rule,
        Status::Incomplete => report.not_checked.iter().find(|gap| gap.matters)?.rule,
        Status::Passes => {
            let warnings = Some(report.count(Severity::Warning)).filter(|&count| count > 0)?;
            let first = report.findings.iter().find(|finding| finding.severity == Severity::Warning)?;
            return Some(t!(
                "board-warned",
                count = Severity::Warning.counted(warnings),
                rule = first.rule.title()
            ));
        }
        _ => return None,
    };
    let title = say(&rule.title());
    Some(if status == Status::Incomplete { t!("board-not-checked", rule = title) } else { title })
}

fn missing_row(check: CheckState, missing: &Missing) -> SortedRow {
    let view = view! {
        <tr class="missing">
            <td class="outcome">{mark(Status::Missing)}<strong>{t!("board-row-missing")}</strong></td>
            <td class="owner">{missing.portfolio_name.clone()}</td>
            <th scope="row">"–"</th>
            <td>{show(missing.market)}</td>
            <td class="day">{missing.day.map(show)}</td>
            <td>{t!("side", side = missing.side)}</td>
            <td />
            <td />
            <td class="number">{missing.closes.map(|closes| time_left(check, closes))}</td>
            <td />
        </tr>
    };
    ((Status::Missing, missing.portfolio_name.clone(), None), view.into_any())
}
