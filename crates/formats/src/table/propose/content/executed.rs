//! A confirmation's headings, and the columns that hold what was executed and at which price.

use licita_market::OrderCurrency;

use super::set_aside;
use crate::sheet::Words;
use crate::table::plan::{Area, Column, OtherCells, Purpose, Role, SheetPlan, Table};
use crate::table::records::Record;
use crate::table::units::Unit;
use crate::table::vocabulary;
use crate::table::vocabulary::results::{self, EXECUTED, NOT_EXECUTED, PriceName};

pub fn role(text: &str, words: &Words) -> Option<Role> {
    let of_offers = vocabulary::role(text);
    // The vocabulary of offers takes an executed quantity for a helper, so the figure is looked up here too.
    let named = vocabulary::figure_role(words).or(vocabulary::role_of_unit(words));
    let is_quantity = named.filter(|_| words.has(EXECUTED)).or(of_offers) == Some(Role::Quantity)
        || words.is_only(EXECUTED, "");
    Some(match of_offers {
        _ if PriceName::of(words).is_some() => Role::Price,
        _ if is_quantity && !words.has(NOT_EXECUTED) && !text.contains('%') => Role::Quantity,
        _ if words.is_only("offer oferta ofertei order ordin block bloc name nume id", "of the cod code") => {
            Role::Name
        }
        _ if words.has("status state stare starea result rezultat") => Role::Status,
        Some(role) if role.is_time() => role,
        Some(role @ (Role::Day | Role::Clock | Role::Minutes | Role::Unit | Role::Currency)) => role,
        Some(role @ (Role::Side | Role::Type | Role::Market | Role::Counter | Role::Remark)) => role,
        None if !words.has(EXECUTED)
            && !words.has(NOT_EXECUTED)
            && !words.has("versiun* version cod code") =>
        {
            return None;
        }
        _ => Role::Helper,
    })
}

/// Whether a table says that its quantities are the executed ones.
pub fn names_execution(table: &Table) -> bool {
    table.all(Role::Quantity).any(|column| column.words().has(EXECUTED))
}

pub fn choose(table: &mut Table, rows: &[Record]) {
    choose_quantities(table, rows);
    choose_price(table);
    let is_known = |words: Words| vocabulary::kind(&words).is_some() || vocabulary::side(&words).is_some();
    let is_whole = table.column(Role::Price).is_some() && names_execution(table);
    let first_name = table.column(Role::Name).map(|column| column.at);
    set_aside(table, |column| match column.role {
        // An exchange has types of its own, such as "Limit".
        Role::Type => !rows
            .iter()
            .filter_map(|row| row.filled(column.number()))
            .all(|cell| is_known(Words::of(&cell.text))),
        Role::Name => Some(column.at) != first_name,
        // Once the quantity and the price are known, an unknown heading can name neither.
        Role::Unexplained => is_whole && !column.headings.is_empty(),
        _ => false,
    });
}

/// Keeps the best columns of quantities. One that is called executed beats a plain one, and power beats
/// energy.
fn choose_quantities(table: &mut Table, rows: &[Record]) {
    for column in table.all_mut(Role::Quantity) {
        let words = column.words();
        column.side = column.side.or(results::traded_side(&words));
        column.unit = column.unit.or(words.has("energy energie").then_some(Unit::MegawattHour));
    }
    let rank = |column: &Column| (!column.words().has(EXECUTED), column.unit.is_some_and(Unit::is_energy));
    // Under a bare "Accepted", ones and zeros may mean yes and no. The rival column is kept, so that the
    // reading reports both.
    let may_be_flags = |column: &Column| {
        let mut cells = rows.iter().filter_map(|row| row.filled(column.number()));
        column.words().is_only(EXECUTED, "") && cells.all(|cell| ["0", "1"].contains(&cell.text.as_str()))
    };
    let best = table.all(Role::Quantity).filter(|column| !may_be_flags(column)).map(rank).min();
    set_aside(table, |column| column.role == Role::Quantity && best.is_some_and(|best| rank(column) > best));
}

/// Keeps the best column of prices. The auction's price beats a plain one, and lei beat euros. Two plain ones
/// cannot be told apart, so neither is kept.
fn choose_price(table: &mut Table) {
    let rank = |column: &Column| (PriceName::of(&column.words()), !column.is_in(OrderCurrency::Eur));
    let best = table.all(Role::Price).map(rank).max();
    let likeliest = Vec::from_iter(
        table.all(Role::Price).filter(|column| Some(rank(column)) == best).map(|column| column.at),
    );
    let is_plain = best.is_some_and(|(name, _)| name == Some(PriceName::Plain));
    let kept = likeliest.first().filter(|_| likeliest.len() == 1 || !is_plain);
    set_aside(table, |column| column.role == Role::Price && Some(&column.at) != kept);
}

/// If some tables say that they hold executed quantities, sets the others aside as calculations.
pub fn keep_named_tables(sheets: &mut [SheetPlan]) {
    if !sheets.iter().flat_map(|sheet| &sheet.tables).any(names_execution) {
        return;
    }
    for sheet in sheets {
        for table in sheet.tables.extract_if(.., |table| !names_execution(table)) {
            let rows = table.rows.iter().map(|rows| table.runs.area(&rows.numbers(), &table.span()));
            let areas = table.head_cells().map(Area::of).chain(rows);
            sheet.others.extend(areas.map(|cells| OtherCells { cells, role: Purpose::Calculation }));
        }
    }
}
