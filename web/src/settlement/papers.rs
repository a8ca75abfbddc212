//! The documents, one kind at a time, and their export.

use leptos::prelude::*;
use licita_calls::{ExportSettlement, Pack};
use licita_protocol::paper::{Column, Paper, PaperKind, Row};
use licita_protocol::settle::{Export, ExportFormat};

use super::SettlementState;
use crate::ui::controls::{button, menu, table};
use crate::ui::fields::switch;
use crate::ui::files;
use crate::ui::words::{language, say, show};
use crate::ui::{attempt, now, t, worker};

/// The number of rows shown at first, which is more than an offer file can give. A button shows more.
const FIRST_ROWS: usize = 500;

pub fn papers(settlement: SettlementState) -> AnyView {
    let kinds = Memo::new(move |_| {
        let mut kinds = settlement
            .with_statement(|statement| Vec::from_iter(statement.papers.iter().map(|paper| paper.kind)))
            .unwrap_or_default();
        kinds.dedup();
        kinds
    });
    let tab = Memo::new(move |_| {
        settlement.tab.get().filter(|tab| kinds.read().contains(tab)).or(kinds.read().first().copied())
    });
    let tabs = move || {
        let options = kinds.get().into_iter().map(|kind| (Some(kind), say(&kind.title()))).collect();
        switch(t!("settle-documents"), options, move || tab.get(), move |chosen| settlement.tab.set(chosen))
    };
    let shown = move || {
        settlement.with_statement(|statement| {
            statement
                .papers
                .iter()
                .filter(|own| Some(own.kind) == tab.get())
                .cloned()
                .map(paper)
                .collect_view()
        })
    };
    let export = move |format: ExportFormat| {
        button(t!("settle-export", format = format.extension()), move || {
            save(settlement, format, tab.get_untracked())
        })
    };
    view! {
        <section class="panel papers" hidden=move || tab.read().is_none()>
            {toolbar(tabs.into_any(), ExportFormat::ALL.map(export).into())}
            {shown}
        </section>
    }
    .into_any()
}

/// Draws the choice of document, the button that prints it, and the menu of `exports`.
pub fn toolbar(tabs: AnyView, exports: Vec<AnyView>) -> AnyView {
    view! {
        <div class="toolbar">
            {tabs} <button class="last" on:click=move |_| drop(window().print())>
                {t!("settle-print")}
            </button> {menu(t!("save"), exports.into_any())}
        </div>
    }
    .into_any()
}

/// Saves the documents. CSV holds what is in view; the other formats hold every participant.
fn save(settlement: SettlementState, format: ExportFormat, tab: Option<PaperKind>) {
    let is_of_view = format == ExportFormat::Csv;
    let mut request = untrack(|| settlement.whole_request());
    request.terms.participant = untrack(|| settlement.shown_participant()).filter(|_| is_of_view);
    let export = Export { format, kind: tab.filter(|_| is_of_view), language: language(), now: now() };
    let extras = untrack(|| settlement.extras());
    attempt(async move {
        let mut files = worker::call(&ExportSettlement { request, extras, export }).await?;
        // Browsers hold back all but the first few of many downloads.
        if files.len() > 1 {
            files = vec![worker::call(&Pack("schedules.zip".into(), files)).await?];
        }
        files.iter().for_each(files::save);
        Ok(())
    });
}

pub fn paper(Paper { title, subject, remarks, columns, rows, .. }: Paper) -> AnyView {
    let (most, count) = (RwSignal::new(FIRST_ROWS), rows.len());
    let head = columns.iter().map(|column| {
        view! {
            <th scope="col" class=class_of(column)>
                {say(&column.heading)}
                <small>{column.unit.clone()}</small>
            </th>
        }
    });
    let head = head.collect_view();
    let body = move || rows.iter().take(most.get()).map(|own| row(own, &columns)).collect_view();
    view! {
        <article class="paper">
            <header>
                <h3>{say(&title)}</h3>
                <p>{say(&subject)}</p>
            </header>
            <div class="scrolls" tabindex="0" role="group" aria-label=say(&title) hidden=count == 0>
                {table(head.into_any(), body.into_any())}
            </div>
            <button class="quiet" hidden=move || count <= most.get() on:click=move |_| *most.write() *= 5>
                {move || t!("findings-more", count = count.saturating_sub(most.get()))}
            </button>
            {remarks.iter().map(|remark| view! { <small>{say(remark)}</small> }).collect_view()}
        </article>
    }
    .into_any()
}

fn row(row: &Row, columns: &[Column]) -> AnyView {
    let cells = row
        .cells
        .iter()
        .zip(columns)
        .map(|(cell, column)| view! { <td class=class_of(column)>{cell.clone().map(show)}</td> });
    view! { <tr class=row.tone.name()>{cells.collect_view()}</tr> }.into_any()
}

fn class_of(column: &Column) -> &'static str {
    match (column.is_wide, column.unit.is_empty()) {
        (true, _) => "wide",
        (_, true) => "words",
        (_, false) => "number",
    }
}
