//! A forecast's headings, and its one column of quantities.

use super::set_aside;
use crate::sheet::Words;
use crate::table::plan::{Column, Fact, Role, Source, Statement, Table};
use crate::table::propose::pairs;
use crate::table::vocabulary::{self, FORECAST, PRICE};

pub fn role(text: &str, words: &Words) -> Option<Role> {
    let names_forecast =
        words.has(FORECAST) || words.has("productie production generation consum* load estim* disponibil*");
    let is_weather =
        words.has("vant wind temp* iradi* irradi* radiati* meteo weather") && !words.has("mw mwh kw kwh");
    Some(match vocabulary::role(text)? {
        Role::Price => Role::Helper,
        Role::Helper if words.has(PRICE) || is_weather || words.has("data date ora time") => Role::Helper,
        Role::Helper if names_forecast || words.is_only("value valoare", "mw mwh kw kwh") => Role::Quantity,
        role => role,
    })
}

pub fn choose(table: &mut Table) {
    pairs::sides_by_contrast(table);
    prefer(table, |words| !words.has("instalat* installed nominal* capacit* max* pmax disponibil* availab*"));
    prefer(table, |words| words.has(FORECAST));
    pairs::mark_repeats(table);
    pairs::doubt_energy(table);
}

/// Keeps only the quantities whose heading fits, if any does.
fn prefer(table: &mut Table, fits: fn(&Words) -> bool) {
    if table.all(Role::Quantity).any(|column| fits(&column.words())) {
        set_aside(table, |column: &Column| column.role == Role::Quantity && !fits(&column.words()));
    }
}

/// Makes firm every quantity unit that a forecast's sheet mentions, since it can only be the table's.
pub fn firm_up_units(facts: &mut [Fact]) {
    for fact in facts.iter_mut().filter(|fact| matches!(fact.says, Statement::QuantityUnit(_))) {
        fact.from = fact.from.max(Source::Title);
    }
}
