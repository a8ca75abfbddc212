//! A sheet, or a file's offers, as cells to type in. One listener serves them all, and only their marks change
//! while the user types.

use leptos::html;
use leptos::prelude::*;
use licita_calls::{ShowGrids, ShowMaps};
use licita_findings::Message;
use licita_protocol::board::is_question;
use licita_protocol::check::FileReport;
use licita_protocol::edit::{Change, Grid, GridRequest};
use licita_protocol::mapping::{Correction, SheetMap};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlInputElement, KeyboardEvent};

use super::grid_markup::{self, markup, rows_a_page};
use super::mapping::pickers;
use super::state::Edit;
use super::{CheckState, ShownReport};
use crate::ui::fields::switch;
use crate::ui::latest::Latest;
use crate::ui::words::say;
use crate::ui::{notices, t, worker};

/// What the worker says of the file in view.
#[derive(Default)]
struct Sheets {
    grids: Vec<Grid>,
    /// One for each grid of a table.
    maps: Vec<SheetMap>,
    why_read_only: Option<Message>,
}

/// Fetches the sheets after each check. The second signal tells whether they are those of the present report.
fn follow(check: CheckState, file: ShownReport) -> (RwSignal<Sheets>, RwSignal<bool>) {
    let (sheets, is_fresh, latest) =
        (RwSignal::new(Sheets::default()), RwSignal::new(false), Latest::default());
    Effect::new(move || {
        let (is_checking, is_table) = (check.is_checking.get(), file.read().table.is_some());
        is_fresh.set(false);
        let position = check.shown.get_untracked().and_then(|id| check.position(id));
        let Some(position) = position.filter(|_| !is_checking) else { return latest.cancel() };
        let call = ShowGrids(GridRequest { check: check.request(), file: position }, check.extras());
        let fetch = async move {
            let (grids, why_read_only) = worker::call(&call).await?;
            let maps = if is_table { worker::call(&ShowMaps(call.0, call.1)).await? } else { Vec::new() };
            Ok(Sheets { grids, maps, why_read_only })
        };
        latest.ask(fetch, move |answer: Result<_, Vec<Message>>| {
            answer.map_or_else(notices::problem, |found| {
                sheets.set(found);
                is_fresh.set(true);
            });
        });
    });
    (sheets, is_fresh)
}

/// Each grid's pages, as its position and the page's, with their names.
fn pages_of(grids: &[Grid]) -> Vec<((usize, usize), String)> {
    let mut pages = Vec::new();
    for (index, grid) in grids.iter().enumerate() {
        for (page, rows) in grid.rows.chunks(rows_a_page(grid)).enumerate() {
            let from =
                if rows.len() < grid.rows.len() { format!(" {}…", rows[0].label) } else { String::new() };
            pages.push(((index, page), format!("{}{from}", grid.name)));
        }
    }
    pages
}

#[component]
pub fn GridView(check: CheckState, file: ShownReport, chosen: RwSignal<Option<usize>>) -> impl IntoView {
    let canvas = NodeRef::<html::Div>::new();
    let (sheets, is_fresh) = follow(check, file);
    let (picked, picked_table) = (RwSignal::new(None::<(usize, usize)>), RwSignal::new(0_usize));
    let pages = Memo::new(move |_| pages_of(&sheets.read().grids));
    // At first the fullest sheet that is read, since a workbook often opens with notes.
    let shown = Memo::new(move |_| {
        let sheets = sheets.read();
        let weight =
            |&index: &usize| (sheets.maps.get(index).map(|map| map.is_read), sheets.grids[index].rows.len());
        picked.get().unwrap_or_else(|| ((0..sheets.grids.len()).rev().max_by_key(weight).unwrap_or(0), 0))
    });
    let table_count =
        Memo::new(move |_| sheets.read().maps.get(shown.get().0).map_or(0, |map| map.tables.len()));
    let table_index = move || picked_table.get().min(table_count.get().saturating_sub(1));
    let table = Memo::new(move |_| sheets.read().maps.get(shown.get().0)?.tables.get(table_index()).cloned());
    Effect::new(move |_: Option<Option<()>>| {
        let (canvas, sheets, (index, page), table) = (canvas.get()?, sheets.read(), shown.get(), table.get());
        let grid = sheets.grids.get(index);
        if canvas.query_selector("input:focus").ok()?.is_none() && !check.is_editing() {
            let (map, is_read_only) =
                (sheets.maps.get(index).zip(table.as_ref()), sheets.why_read_only.is_some());
            canvas
                .set_inner_html(&grid.map(|grid| markup(grid, page, map, is_read_only)).unwrap_or_default());
        }
        mark(&canvas, grid?, &file.read_untracked())
    });
    Effect::new(move |_: Option<Option<()>>| {
        let (finding, sheets) = (chosen.get().filter(|_| is_fresh.get())?, sheets.read_untracked());
        let (index, row, column) = sheets.grids.iter().enumerate().find_map(|(index, grid)| {
            let mut rows = grid.rows.iter().enumerate();
            rows.find_map(|(at, row)| {
                Some((index, at, row.findings.iter().find(|mark| mark.1 == finding)?.0))
            })
        })?;
        picked.set(Some((index, row / rows_a_page(&sheets.grids[index]))));
        request_animation_frame(move || {
            canvas.try_get_untracked().flatten().iter().for_each(|canvas| go_to(canvas, row, column))
        });
        Some(())
    });
    let correct = UnsyncCallback::new(move |change| {
        let (page, table) = (shown.get_untracked(), untrack(table_index));
        picked.set(Some(page));
        chosen.set(None);
        check.edit(Edit::Correct(Correction { sheet: page.0, table, change }));
    });
    let typed = move |event: Event| {
        let (text, picker) =
            (event_target_value(&event), event_target::<Element>(&event).get_attribute("data-pick"));
        if let Some((row, column)) = position(&event) {
            // The next report must not take the focus back to the finding, and select what is being typed.
            chosen.set(None);
            check.edit(Edit::Change(Change::Cell { grid: shown.get_untracked().0, row, column, text }));
        } else if let Some(change) = picker.and_then(|picker| grid_markup::picked(&picker, text)) {
            correct.run(change);
        }
    };
    let moved = move |event: KeyboardEvent| {
        let down = match event.key().as_str() {
            "ArrowUp" => -1,
            "ArrowDown" | "Enter" => 1,
            _ => return,
        };
        if let Some(((row, column), canvas)) = position(&event).zip(canvas.get_untracked()) {
            event.prevent_default();
            go_to(&canvas, row.saturating_add_signed(down), column);
        }
    };
    let sheet_switch = move || {
        (pages.read().len() > 1).then(|| {
            switch(t!("grid-sheet"), pages.get(), move || shown.get(), move |page| picked.set(Some(page)))
        })
    };
    let table_switch = move || {
        let names = Vec::from_iter(
            (0..table_count.get()).map(|index| (index, t!("mapping-table", number = index + 1))),
        );
        (names.len() > 1)
            .then(|| switch(t!("mapping-tables"), names, table_index, move |index| picked_table.set(index)))
    };
    let is_read = Signal::derive(move || {
        let maps = &sheets.read().maps;
        maps.get(shown.get().0).map(|map| map.is_read).filter(|&is_read| !is_read || maps.len() > 1)
    });
    view! {
        <div class="toolbar sheets">{sheet_switch}{table_switch}</div>
        {file.read_untracked().table.is_some().then(|| pickers(check, table, is_read, correct))}
        {move || {
            sheets
                .read()
                .why_read_only
                .as_ref()
                .map(|reason| view! { <p class="muted read-only">{say(reason)}</p> })
        }}
        <div
            class="cells"
            node_ref=canvas
            aria-busy=move || (!is_fresh.get()).to_string()
            on:input=typed
            on:keydown=moved
            on:focusin=move |_| check.end_typing()
        />
    }
}

fn mark(canvas: &Element, grid: &Grid, report: &FileReport) -> Option<()> {
    while let Some(marked) = canvas.query_selector("input[title]").ok()? {
        ["title", "class", "aria-invalid"]
            .into_iter()
            .try_for_each(|name| marked.remove_attribute(name))
            .ok()?;
    }
    let marks = grid
        .rows
        .iter()
        .enumerate()
        .flat_map(|(at, row)| row.findings.iter().rev().map(move |mark| (at, *mark)));
    for (row, (column, finding)) in marks.take(1000) {
        let Some((cell, finding)) = input(canvas, row, column).zip(
            report.findings.get(finding).filter(|own| own.asks_about_cells() || !is_question(report, own)),
        ) else {
            continue;
        };
        cell.set_class_name(finding.severity.name());
        cell.set_title(&say(&finding.message));
        cell.set_attribute(
            "aria-invalid",
            &(finding.severity == licita_findings::Severity::Error).to_string(),
        )
        .ok()?;
    }
    Some(())
}

fn input(canvas: &Element, row: usize, column: usize) -> Option<HtmlInputElement> {
    canvas.query_selector(&format!("[data-at='{row} {column}']")).ok()??.dyn_into().ok()
}

fn go_to(canvas: &Element, row: usize, column: usize) {
    input(canvas, row, column).filter(|cell| cell.focus().is_ok()).inspect(|cell| cell.select());
}

fn position(event: &Event) -> Option<(usize, usize)> {
    let at = event_target::<Element>(event).get_attribute("data-at")?;
    let (row, column) = at.split_once(' ')?;
    row.parse().ok().zip(column.parse().ok())
}
