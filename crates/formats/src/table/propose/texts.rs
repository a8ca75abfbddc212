//! Works out what a column of words holds, where its heading does not tell. The user is asked about one that
//! may divide the rows into different offers.

use std::collections::BTreeSet;

use licita_market::Side;

use super::statements;
use crate::sheet::{Cell, Words, dates};
use crate::table::plan::{Column, Role, Table};
use crate::table::records::{Record, cells, is_value, is_zero};
use crate::table::vocabulary::{self, figures};

/// Returns the different texts of a column. It stops once it has more than 40.
fn distinct<'a>(column: &Column, rows: &[Record<'a>]) -> BTreeSet<&'a str> {
    let mut texts = BTreeSet::new();
    for cell in cells(rows, column.number()) {
        if texts.insert(cell.text.as_str()) && texts.len() > 40 {
            break;
        }
    }
    texts
}

pub fn varies(column: &Column, rows: &[Record]) -> bool {
    distinct(column, rows).len() > 1
}

/// Returns the rows that offer a quantity. Idle storage has neither side, so its rows are left out.
fn offering<'r, 'a>(table: &'r Table, column: &Column, rows: &'r [Record<'a>]) -> Vec<&'r Record<'a>> {
    let is_own = |other: &&Column| other.at != column.at && !figures::is_of_other_deal(&other.words());
    let quantities: Vec<&Column> = table.all(Role::Quantity).filter(is_own).collect();
    let offers = |row: &&Record| {
        quantities.is_empty()
            || quantities.iter().any(|other| row.filled(other.number()).is_some_and(|cell| !is_zero(cell)))
    };
    rows.iter().filter(offers).collect()
}

pub fn are_sides(table: &Table, column: &Column, rows: &[Record]) -> bool {
    let own = Vec::from_iter(
        offering(table, column, rows).into_iter().filter_map(|row| row.filled(column.number())),
    );
    let is_side = |cell: &&Cell| {
        let words = Words::of(&cell.text);
        vocabulary::side_in_cell(&words).is_some()
            && (words.iter().count() == 1
                || statements::is_plain(&words) && vocabulary::kind(&words).is_none())
    };
    // Blocks called A, B and C name no sides, and one letter all the way down may be anyone's initial.
    let has_initials = own.iter().any(|cell| cell.text.len() == 1);
    let is_name = match column.role {
        Role::Name | Role::Counter => has_initials,
        Role::Type => false,
        _ => has_initials && !column.headings.is_empty() && !varies(column, rows),
    };
    table.column(Role::Side).is_none() && !is_name && !own.is_empty() && own.iter().all(is_side)
}

/// Whether its words may say that some rows are of the other side, of another day or version, or not to be sent.
pub fn may_sort_rows(table: &Table, column: &Column, rows: &[Record]) -> bool {
    let texts = distinct(column, rows);
    let heading = column.words();
    let is_of_versions = heading.has("versiun* version revizi* varianta variant scenariu scenario");
    let are_days = texts.iter().all(|text| dates::names_day(text) || statements::is_day(text));
    let is_sided =
        table.column(Role::Side).is_some() || table.all(Role::Quantity).all(|own| own.side.is_some());
    !is_sided && may_be_sides(&texts, column)
        || may_switch_off(table, column, rows, &texts)
        || texts.len() > 1 && (is_of_versions || are_days && column.role != Role::Helper)
}

fn may_be_sides(texts: &BTreeSet<&str>, column: &Column) -> bool {
    let words = || texts.iter().map(|text| Words::of(text)).filter(|words| words.iter().count() <= 3);
    let side = |words: Words| {
        let of_purchase = words.is_only("a", "").then_some(Side::Buy);
        vocabulary::side_in_cell(&words).or(vocabulary::side_by_contrast(&words)).or(of_purchase)
    };
    let sides: Vec<Side> = words().filter_map(side).collect();
    let is_named =
        words().any(|words| vocabulary::side_in_cell(&words).is_some() && !words.is_only("b c s v", ""));
    let has_both = Side::ALL.iter().all(|side| sides.contains(side));
    let is_initial = texts.len() == 1
        && words().any(|words| words.is_only("b c s v", ""))
        && column.role == Role::Unexplained;
    texts.contains("+")
        || sides.len() * 2 > texts.len() && (is_named || has_both && texts.len() == 2 || is_initial)
}

/// Whether a column of yes and no may switch rows off. Beside rows that say yes, an empty cell may mean no. A
/// helper column that checks the figures switches nothing off.
fn may_switch_off(table: &Table, column: &Column, rows: &[Record], texts: &BTreeSet<&str>) -> bool {
    let heading = column.words();
    let answers: Option<Vec<bool>> =
        texts.iter().map(|text| vocabulary::is_active(&Words::of(text))).collect();
    let Some(answers) = answers.filter(|answers| !answers.is_empty()) else { return false };
    if column.role == Role::Helper {
        let are_words = !cells(rows, column.number()).any(is_value);
        return are_words && answers.contains(&false) && !figures::is_derived(&heading);
    }
    let has_gaps = offering(table, column, rows).iter().any(|row| row.filled(column.number()).is_none());
    answers.contains(&false) || has_gaps && !column.headings.is_empty() || vocabulary::is_cancelled(&heading)
}
