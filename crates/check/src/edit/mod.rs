//! Applies fixes and edits to a file. Whatever is not changed stays the same, byte for byte.

mod grid;

use std::collections::BTreeSet;

pub(crate) use grid::filled;
pub use grid::{grids, grids_with};
use licita_findings::{Finding, Fix, Message, Rule, msg};
use licita_protocol::check::{CheckRequest, Extras, File};
use licita_protocol::edit::{Change, EditRequest};

use crate::{Assessed, Readings, assess};

/// The most rounds of fixes. One fix can reveal the next: a price becomes readable, and is then out of order.
const MOST_ROUNDS: usize = 8;

pub fn edit(request: &EditRequest) -> Result<File, Message> {
    edit_with(request, &Extras::default())
}

/// Returns the request with each file's safe fixes applied, and those of the rules in `also`.
pub fn fix_all(request: &CheckRequest, extras: &Extras, also: &[Rule]) -> Result<CheckRequest, Message> {
    let mut fixed = request.clone();
    for (index, file) in request.files.iter().enumerate() {
        let change = Change::Fixes { also: also.to_vec() };
        let edited = edit_with(&EditRequest { check: fixed.clone(), file: index, change }, extras);
        fixed.files[index] = edited.map_err(|cause| cause.in_file(&file.name))?;
    }
    Ok(fixed)
}

/// Like [`edit`], but also takes [`Extras`].
pub fn edit_with(request: &EditRequest, extras: &Extras) -> Result<File, Message> {
    let (mut check, index) = (request.check.clone(), request.file);
    let rounds = if matches!(request.change, Change::Fixes { .. }) { MOST_ROUNDS } else { 1 };
    for _ in 0..rounds {
        let bytes = with_file(&check, extras, index, |file| changed(file, &request.change))?;
        if bytes == check.files[index].bytes {
            break;
        }
        check.files[index].bytes = bytes;
    }
    Ok(check.files.swap_remove(index))
}

/// Applies the fixes of one rule's findings, and no others.
pub fn fix_rule(
    request: &CheckRequest,
    extras: &Extras,
    index: usize,
    rule: Rule,
) -> Result<Vec<u8>, Message> {
    with_file(request, extras, index, |file| {
        let own = file.findings.iter().filter(|finding| finding.rule == rule);
        apply(file, own.filter_map(|finding| finding.fix.as_ref()))
    })
}

pub(crate) fn with_file<T>(
    request: &CheckRequest,
    extras: &Extras,
    index: usize,
    then: impl FnOnce(&Assessed) -> Result<T, Message>,
) -> Result<T, Message> {
    assess(request, extras, &Readings::of(request, extras)?, |files| {
        then(files.get(index).ok_or(msg!("edit-impossible"))?)
    })
}

fn changed(file: &Assessed, change: &Change) -> Result<Vec<u8>, Message> {
    let impossible = || msg!("edit-impossible");
    match change {
        Change::Fixes { also } => {
            apply(file, file.findings.iter().filter_map(|finding| wanted_fix(finding, also)))
        }
        Change::Fix { finding } => apply(
            file,
            [file.findings.get(*finding).and_then(|finding| finding.fix.as_ref()).ok_or_else(impossible)?],
        ),
        Change::Cell { grid, row, column, text } => {
            let place = grid::place(file, *grid, *row, *column).ok_or_else(impossible)?;
            // An empty value would have no place of its own to be filled in again.
            if text.trim().is_empty() && file.reading.table.is_none() {
                return Ok(file.file.bytes.clone());
            }
            file.reading.with_values(&file.file.bytes, &[file.reading.typed(place, text)])
        }
        Change::Source(source) => file.reading.with_source(source),
    }
}

fn wanted_fix<'a>(finding: &'a Finding, also: &[Rule]) -> Option<&'a Fix> {
    finding.fix.as_ref().filter(|fix| fix.is_safe || also.contains(&finding.rule))
}

/// Returns the file with the fixes applied. One that touches an earlier fix's place waits for the next round.
fn apply<'a>(file: &Assessed, fixes: impl IntoIterator<Item = &'a Fix>) -> Result<Vec<u8>, Message> {
    let (mut taken, mut values) = (BTreeSet::new(), Vec::new());
    for Fix { edits, .. } in fixes {
        file.reading.check_editable()?;
        if edits.iter().all(|edit| !taken.contains(&edit.place) && file.reading.written(edit).is_some()) {
            taken.extend(edits.iter().map(|edit| edit.place));
            values.extend(edits.iter().filter_map(|edit| Some((edit.place, file.reading.written(edit)?))));
        }
    }
    if values.is_empty() {
        Ok(file.file.bytes.clone())
    } else {
        file.reading.with_values(&file.file.bytes, &values)
    }
}
