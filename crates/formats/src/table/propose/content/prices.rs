//! Finds the published prices among a table's columns. OPCOM's intraday page has those of each auction, and a
//! desk may keep its own prices beside the published ones.

use std::collections::BTreeMap;

use licita_market::Market;

use super::set_aside;
use crate::sheet::{Row, Sheet, Words};
use crate::table::plan::{Address, Column, Fact, Index, Purpose, Role, Source, Statement, Table};
use crate::table::propose::{CellUse, CellUses};
use crate::table::records::cell_at;
use crate::table::vocabulary::results::{self, PriceName};
use crate::table::vocabulary::{self, QUANTITY};

pub fn role(text: &str, words: &Words) -> Option<Role> {
    if PriceName::of(words).is_some() {
        return Some(Role::Price);
    }
    // The volumes bought and sold give the zone's net export.
    if words.has(QUANTITY) && words.has(results::EXECUTED) && vocabulary::side(words).is_some() {
        return Some(Role::Quantity);
    }
    Some(match vocabulary::role(text)? {
        role if role.is_time() => role,
        role @ (Role::Day | Role::Clock | Role::Minutes | Role::Area | Role::Unit | Role::Currency) => role,
        role @ (Role::Market | Role::Counter | Role::Remark) => role,
        _ => Role::Helper,
    })
}

/// Keeps the column that most surely holds each auction's prices. Two that differ only in currency hold the
/// same prices, so the first is kept.
pub fn choose(table: &mut Table) {
    let mut surest: BTreeMap<Option<Market>, Option<PriceName>> = BTreeMap::new();
    for column in table.all_mut(Role::Price) {
        column.market = results::auction(&column.heading()).filter(|market| market.is_intraday());
        let name = surest.entry(column.market).or_default();
        *name = PriceName::of(&column.words()).max(*name);
    }
    let is_surest = |column: &Column| surest.get(&column.market) == Some(&PriceName::of(&column.words()));
    let mut currencies = BTreeMap::new();
    let mut kept: Vec<Index> = Vec::new();
    for column in table.all(Role::Price).filter(|column| is_surest(column)) {
        if *currencies.entry(column.market).or_insert(&column.currency) == &column.currency {
            kept.push(column.at);
        }
    }
    set_aside(table, |column| match column.role {
        Role::Price => !kept.contains(&column.at),
        // Figures under a heading that names no price are not prices.
        role => role == Role::Unexplained && !column.headings.is_empty(),
    });
    let stated = table.all(Role::Price).filter_map(|column| {
        let minutes = vocabulary::resolution(&column.words())?;
        Some(Fact::at(Statement::Minutes(minutes), column.last_heading(), Source::Label))
    });
    table.facts.extend(Vec::from_iter(stated));
}

/// Marks the figures of a row that starts with the name of an index as calculations, however many there are.
pub fn explain_indices(sheet: &Sheet, uses: &mut CellUses) {
    let is_of_index =
        |row: &&Row| row.cells.first().is_some_and(|cell| Words::of(&cell.text).starts_with("ropex"));
    let cells = sheet.rows.iter().take(20).filter(is_of_index).flat_map(|row| &row.cells);
    for cell in cells.filter_map(|cell| Address::of(cell.place)) {
        if uses.get(cell) == Some(CellUse::Other(Purpose::Unexplained)) {
            uses.set(cell, Some(CellUse::Other(Purpose::Calculation)));
        }
    }
}

/// Drops the quantity units and sides, since the head of OPCOM's table gives its indices in units of their
/// own. It also keeps one reading of a date with slashes: month first in English, otherwise day first.
pub fn keep_what_is_of_prices(facts: &mut Vec<Fact>, sheet: &Sheet) {
    facts.retain(|fact| !matches!(fact.says, Statement::QuantityUnit(_) | Statement::Side(_)));
    let head = sheet.rows.iter().take(20).flat_map(|row| &row.cells);
    let is_english = head.take(1_000).any(|cell| Words::of(&cell.text).has("price traded"));
    facts.dedup_by(|month_first, day_first| {
        let are_readings = matches!((&day_first.says, &month_first.says), (Statement::Day(one), Statement::Day(other))
            if (one.day(), one.month()) == (other.month(), other.day()))
            && day_first.cell == month_first.cell
            && day_first.cell.and_then(|cell| cell_at(sheet, cell)).is_some_and(|cell| cell.text.contains('/'));
        if are_readings && is_english {
            std::mem::swap(month_first, day_first);
        }
        are_readings
    });
}
