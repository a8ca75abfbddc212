//! Handles hidden and crossed-out figures, which are neither read nor left out without asking the user.

use licita_findings::{Message, Rule, Severity, msg};
use licita_market::Place;
use licita_market::answers::Hidden;

use super::section::Section;
use crate::sheet::{Cell, Words};
use crate::table::log::Log;
use crate::table::plan::{Column, Direction, Index, Reference, Role};
use crate::table::records::{Record, is_zero};
use crate::table::vocabulary;

/// The most stretches of rows that a message names.
const MOST_NAMED: usize = 8;

pub fn apply_answer(section: &mut Section, answer: Option<Hidden>, log: &mut Log) {
    switch_off(section, log);
    let (sheet, runs) = (section.sheet, section.table.runs);
    let hides = |index: Index| index.is_hidden_on(sheet);
    let is_offered = |cell: &&Cell| !is_zero(cell);
    let offered = |row: &Record| {
        section
            .quantities
            .iter()
            .filter_map(|column| row.filled(column.number()))
            .find(is_offered)
            .map(|cell| cell.place)
    };
    let is_crossed_out = |row: &Record| {
        let is_cancelled = |column: &Column| {
            row.get(column.number()).is_some_and(|cell| vocabulary::is_cancelled(&Words::of(&cell.text)))
        };
        row.figures(section.table).any(|cell| cell.is_struck)
            || section.table.all(Role::Remark).any(is_cancelled)
    };
    let (mut rows, mut columns) = (Vec::new(), Vec::new());
    for how in ["hidden", "struck"] {
        let is_so = |row: &&Record| {
            if hides(runs.row(row.number)) { how == "hidden" } else { how == "struck" && is_crossed_out(row) }
        };
        let found: Vec<(u32, Place)> =
            section.rows.iter().filter(is_so).filter_map(|row| Some((row.number, offered(row)?))).collect();
        let numbers = Vec::from_iter(found.iter().map(|(number, _)| *number));
        if let Some((_, place)) = found.first() {
            report(log, *place, how, runs, &numbers, answer);
        }
        rows.extend(numbers);
    }
    for column in &section.quantities {
        let price = column.price.and_then(Reference::column);
        let first = section.rows.iter().filter_map(|row| row.filled(column.number())).find(is_offered);
        if let (Some(at), Some(first)) =
            ([Some(column.at), price].into_iter().flatten().find(|&at| hides(at)), first)
        {
            let turned = if runs == Direction::Down { Direction::Across } else { Direction::Down };
            report(log, first.place, "hidden", turned, &[at.number()], answer);
            columns.push(column.number());
        }
    }
    if answer == Some(Hidden::Skip) {
        rows.sort_unstable();
        section.leave_out(&rows, &columns);
    }
}

fn report(log: &mut Log, place: Place, how: &str, runs: Direction, numbers: &[u32], answer: Option<Hidden>) {
    let which = named(runs, numbers);
    let how = msg!("table-hidden-how", how = how);
    let (severity, message) = match answer {
        None => (Severity::Error, msg!("table-hidden", how = how, which = which, holds = log.holds())),
        Some(Hidden::Skip) => (Severity::Note, msg!("table-hidden-skipped", how = how, which = which)),
        Some(_) => (Severity::Note, msg!("table-hidden-read", how = how, which = which)),
    };
    // Tables side by side share their rows.
    let sheet_of = |place: Place| if let Place::Cell { sheet, .. } = place { Some(sheet) } else { None };
    if log
        .findings
        .iter()
        .rev()
        .take(8)
        .any(|said| said.message == message && sheet_of(said.place) == sheet_of(place))
    {
        return;
    }
    log.report(Rule::HiddenCells, severity, place, message, msg!("table-hidden-hint"));
}

/// Names some rows of a table, such as "rows 5–8, 12".
fn named(runs: Direction, numbers: &[u32]) -> Message {
    let what = if runs == Direction::Down { "row" } else { "column" };
    let stretches = runs.stretches(numbers);
    let names = Vec::from_iter(
        stretches.iter().take(MOST_NAMED).map(|stretch| stretch.to_string().replace(':', "–")),
    );
    let names = names.join(", ") + if stretches.len() > MOST_NAMED { ", …" } else { "" };
    msg!("table-lines", what = what, count = numbers.len(), names = names)
}

/// Leaves out the rows that a column such as "Active" switches off.
fn switch_off(section: &mut Section, log: &mut Log) {
    let Some(column) = section.column(Role::Active) else { return };
    let (mut off, place) = (Vec::new(), section.place_of(column));
    let answer =
        |row: &Record| row.get(column.number()).map(|cell| vocabulary::is_active(&Words::of(&cell.text)));
    // Beside rows that say yes, an empty cell could mean no.
    let has_yes = section.rows.iter().any(|row| answer(row) == Some(Some(true)));
    for row in section.rows.iter().filter(|row| row.figures(section.table).next().is_some()) {
        match answer(row) {
            Some(Some(true)) => {}
            Some(Some(false)) => off.push(row.number),
            None if !has_yes => {}
            _ => log.invalid(
                row.place(column.number()),
                msg!("table-active", heading = column.heading()),
                msg!("table-active-hint"),
            ),
        }
    }
    if !off.is_empty() {
        let which = named(section.table.runs, &off);
        log.note(
            place,
            msg!("table-inactive", heading = column.heading(), which = which),
            msg!("table-active-hint"),
        );
    }
    section.leave_out(&off, &[]);
}
