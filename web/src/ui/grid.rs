//! A grid of numbers that takes cells pasted from a spreadsheet. It always ends in an empty row.

use leptos::prelude::*;
use licita_findings::Message;
use licita_market::Decimal;
use web_sys::ClipboardEvent;

use crate::ui::controls::number_column;
use crate::ui::fields::{Acceptance, fault_line, parse_number, spell_number};
use crate::ui::files::pasted_text;
use crate::ui::{msg, t};

/// The most rows that are shown. More inputs would make the page slow.
const MOST_ROWS: usize = 1000;

type Rows = Vec<Vec<Decimal>>;

pub fn grid(
    title: String,
    headings: Vec<String>,
    rows: impl Fn() -> Rows + Send + Sync + 'static,
    set: impl Fn(Rows) -> Acceptance + 'static,
) -> AnyView {
    marked_grid(title, headings, rows, set, Signal::default())
}

/// Draws a grid in which the `refused` cells are marked. Each is a row and a column, counted from 0.
pub fn marked_grid(
    title: String,
    headings: Vec<String>,
    rows: impl Fn() -> Rows + Send + Sync + 'static,
    set: impl Fn(Rows) -> Acceptance + 'static,
    refused: Signal<Vec<(usize, usize)>>,
) -> AnyView {
    build(title, headings, Memo::new(move |_| rows()), UnsyncCallback::new(set), refused)
}

fn build(
    title: String,
    headings: Vec<String>,
    rows: Memo<Rows>,
    set: UnsyncCallback<Rows, Acceptance>,
    refused: Signal<Vec<(usize, usize)>>,
) -> AnyView {
    let width = headings.len();
    let (cells, fault) = (RwSignal::new(Vec::<Vec<String>>::new()), RwSignal::new(None));
    Effect::new(move || {
        cells.set(rows.read().iter().map(|row| row.iter().copied().map(spell_number).collect()).collect());
        fault.set(None);
    });
    let put = move |(row, column): (usize, usize), block: Vec<Vec<String>>| {
        cells.update(|cells| {
            cells.resize(cells.len().max(row + block.len()), vec![String::new(); width]);
            for (cells, texts) in cells.iter_mut().skip(row).zip(block) {
                cells.iter_mut().skip(column).zip(texts).for_each(|(cell, text)| *cell = text);
            }
        });
        let read = read(&cells.read_untracked());
        fault.set(read.and_then(|rows| set.run(rows)).err());
    };
    let paste = move |at: (usize, usize), event: &ClipboardEvent| {
        let Some(text) = pasted_text(event).filter(|text| text.trim().contains(['\n', '\t', ';'])) else {
            return;
        };
        event.prevent_default();
        match pasted_cells(&text, width - at.1) {
            Ok(block) => put(at, block),
            Err(reason) => fault.set(Some(reason)),
        }
    };
    let names = StoredValue::new(headings.clone());
    let input = move |at @ (row, column): (usize, usize)| {
        let label = names.with_value(|names| t!("grid-cell", heading = &names[column], row = row + 1));
        let text =
            move || cells.read().get(row).and_then(|cells| cells.get(column).cloned()).unwrap_or_default();
        view! {
            <td>
                <input
                    aria-label=label
                    aria-invalid=move || refused.read().contains(&at).to_string()
                    autocomplete="off"
                    prop:value=text
                    on:change=move |event| put(at, vec![vec![event_target_value(&event)]])
                    on:paste=move |event| paste(at, &event)
                />
            </td>
        }
    };
    let count = Memo::new(move |_| cells.read().len().min(MOST_ROWS));
    let unlisted = move || cells.read().len().checked_sub(MOST_ROWS + 1).filter(|&count| count > 0);
    view! {
        <div class="grid" role="group" aria-label=title.clone()>
            <strong>{title.clone()}</strong>
            <div class="scrolls">
                <table>
                    <thead>
                        <tr>
                            <td />
                            {headings.into_iter().map(number_column).collect_view()}
                        </tr>
                    </thead>
                    <tbody>
                        <For each=move || 0..=count.get() key=|row| *row let:row>
                            <tr>
                                <th scope="row">{row + 1}</th>
                                {(0..width).map(|column| input((row, column))).collect_view()}
                            </tr>
                        </For>
                    </tbody>
                </table>
            </div>
            {move || unlisted().map(|count| view! { <small>{t!("and-more", count = count)}</small> })}
            {fault_line(fault)}
        </div>
    }
    .into_any()
}

/// Reads the cells as numbers. Empty rows are left out, and a half-filled row is an error.
fn read(cells: &[Vec<String>]) -> Result<Rows, Message> {
    let filled =
        cells.iter().zip(1_usize..).filter(|(row, _)| row.iter().any(|cell| !cell.trim().is_empty()));
    let number =
        |cell: &String| if cell.trim().is_empty() { Err(msg!("value-needed")) } else { parse_number(cell) };
    filled
        .map(|(row, line)| {
            row.iter()
                .map(number)
                .collect::<Result<_, _>>()
                .map_err(|problem| msg!("grid-row", row = line, problem = problem))
        })
        .collect()
}

/// Splits pasted text into cells. A row of headings is dropped, and a single row becomes a column where only
/// one column is left to fill.
fn pasted_cells(text: &str, room: usize) -> Result<Vec<Vec<String>>, Message> {
    let split = |line: &str| {
        line.trim_end().split(['\t', ';']).map(|cell| cell.trim().to_owned()).collect::<Vec<_>>()
    };
    let mut block: Vec<_> = text.lines().filter(|line| !line.trim().is_empty()).map(split).collect();
    if block
        .first()
        .is_some_and(|row| row.iter().all(|cell| !cell.contains(|letter: char| letter.is_ascii_digit())))
    {
        block.remove(0);
    }
    if let ([row], 1) = (&block[..], room) {
        block = row.iter().map(|cell| vec![cell.clone()]).collect();
    }
    match block.iter().map(Vec::len).max() {
        Some(columns) if columns > room => Err(msg!("grid-too-wide", columns = columns, room = room)),
        _ => Ok(block),
    }
}
