//! Raises a doubt where rows under different titles are read as one offer and a title is not understood.

use std::collections::BTreeSet;

use super::loose::{Loose, Text};
use super::{FoundTable, statements};
use crate::sheet::{Sheet, Words, dates};
use crate::table::plan::{Address, Doubt, Fact, Statement};
use crate::table::records::cell_at;
use crate::table::vocabulary;

/// The most rows by which a title can stand above its table.
const MOST_ROWS_ABOVE: u32 = 2;
/// The most tables whose titles are looked at, since each is compared with every text.
const MOST_TABLES: usize = 200;

/// Notes a doubt at each short text that divides a table or heads a further one, and says nothing that is known.
pub fn doubt(found: &mut [FoundTable], loose: &Loose, sheet: &Sheet) {
    let Some(start) = found.iter().map(|own| own.area().first).min() else { return };
    // A letterhead may be repeated over each table.
    let above_all =
        loose.texts.iter().filter(|text| text.cell.row < start.row && text.cell.column <= start.column);
    let repeated: BTreeSet<&str> = above_all.map(|text| text_of(sheet, text)).collect();
    for own in found.iter_mut().take(MOST_TABLES) {
        let is_further = own.area().first != start;
        let titles =
            loose.texts.iter().filter(|text| divides(own, text.cell) || is_further && heads(own, text.cell));
        let doubt = titles.filter(|text| !repeated.contains(text_of(sheet, text))).find_map(|text| {
            let words = text_of(sheet, text);
            if !statements::is_short_title(&Words::of(words)) || words.contains(':') {
                None
            } else if dates::names_day(words)
                && !has_own(own, start, |says| matches!(says, Statement::Day(_)))
            {
                Some(Fact::doubt(Doubt::OtherDay, Some(text.cell)))
            } else if text.is_unknown && (divides(own, text.cell) || !has_own(own, start, tells_tables_apart))
            {
                Some(Fact::doubt(Doubt::OtherRows, Some(text.cell)))
            } else {
                None
            }
        });
        own.table.facts.extend(doubt);
    }
    let doubts_rows = |fact: &Fact| fact.says == Statement::Doubt(Doubt::OtherRows);
    if found.iter().any(|own| own.table.facts.iter().any(doubts_rows)) {
        doubt_flows(found, loose, sheet);
    }
}

/// Notes a doubt at every title such as "Deficit" too, even the first, since each may be of another side.
fn doubt_flows(found: &mut [FoundTable], loose: &Loose, sheet: &Sheet) {
    let names_flow = |text: &&Text| {
        let words = Words::of(text_of(sheet, text));
        statements::is_short_title(&words) && vocabulary::side_of_flow(&words).is_some()
    };
    let titles = Vec::from_iter(
        loose.texts.iter().filter(|text| text.is_unknown).filter(names_flow).take(MOST_TABLES),
    );
    for own in found.iter_mut().take(MOST_TABLES) {
        for title in &titles {
            let doubt = Fact::doubt(Doubt::OtherRows, Some(title.cell));
            if (divides(own, title.cell) || heads(own, title.cell)) && !own.table.facts.contains(&doubt) {
                own.table.facts.push(doubt);
            }
        }
    }
}

fn text_of<'a>(sheet: &'a Sheet, text: &Text) -> &'a str {
    cell_at(sheet, text.cell).map_or("", |cell| &cell.text)
}

pub const fn tells_tables_apart(says: &Statement) -> bool {
    matches!(says, Statement::Side(_) | Statement::Day(_) | Statement::Kind(_) | Statement::Interval(_))
}

/// Whether a table has such a fact from a title of its own, and not from one above the first table.
fn has_own(found: &FoundTable, start: Address, fits: fn(&Statement) -> bool) -> bool {
    let is_own = |cell: Address| cell.row > start.row || heads(found, cell);
    found.table.facts.iter().any(|fact| fact.is_firm() && fits(&fact.says) && fact.cell.is_some_and(is_own))
}

/// Whether a cell has a line of its own between a table's rows.
fn divides(found: &FoundTable, cell: Address) -> bool {
    let (number, _) = found.table.runs.position(cell);
    found.area().contains(cell) && found.rows.binary_search_by_key(&number, |row| row.number).is_err()
}

fn heads(found: &FoundTable, cell: Address) -> bool {
    let area = found.area();
    let header = found.table.head_cells().map(|head| head.row).min();
    let is_above = |top: u32| (top.saturating_sub(MOST_ROWS_ABOVE)..top).contains(&cell.row);
    let has_own_header =
        found.rows.first().is_some_and(|row| row.number <= found.first_row + MOST_ROWS_ABOVE);
    area.columns().contains(&cell.column)
        && (is_above(area.first.row) || has_own_header && header.is_some_and(is_above))
}
