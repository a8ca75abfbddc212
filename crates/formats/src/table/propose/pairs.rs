//! Gives each column of quantities its column of prices, and sets aside the figures that are neither.

use licita_market::{OrderCurrency, Side};

use super::balance::is_balanced;
use super::{rivals, statements};
use crate::table::only;
use crate::table::plan::{Column, Fact, Reference, Role, Source, Statement, Table};
use crate::table::units::Unit;
use crate::table::vocabulary::{self, figures};

/// Links each column of quantities to its prices. Reading reports an error for one that is left without.
pub fn pair_up(table: &mut Table, is_hidden: impl Fn(&Column) -> bool) {
    sides_by_contrast(table);
    rivals::settle(table);
    if !is_balanced(table, |_| true) {
        set_aside_derived(table);
    }
    if !is_balanced(table, |_| true) {
        mark_repeats(table);
    }
    if !is_balanced(table, |_| true) {
        set_aside(table, is_hidden);
    }
    if !is_balanced(table, |_| true)
        && table.all(Role::Price).count().min(table.all(Role::Quantity).count()) == 1
    {
        set_aside(table, |column| !figures::is_offered(&column.words()) && column.side.is_none());
    }
    link(table);
    rivals::doubt_steps(table);
    doubt_energy(table);
}

/// Sets aside euros beside lei, and running totals beside steps, since they are worked out from the offer.
fn set_aside_derived(table: &mut Table) {
    let has_lei = table.all(Role::Price).any(|column| column.is_in(OrderCurrency::Ron));
    let has_steps = table.all(Role::Quantity).any(|column| !column.cumulated);
    for column in &mut table.columns {
        if has_lei && column.is_in(OrderCurrency::Eur) || has_steps && column.cumulated {
            column.role = Role::Helper;
        }
    }
}

/// Takes opposites such as "bid" and "offer", or "export" and "import", for sides. Both must head prices, or
/// else both must head quantities and every quantity must get a side.
pub fn sides_by_contrast(table: &mut Table) {
    let side = |column: &Column| {
        let words = column.words();
        column
            .side
            .or_else(|| vocabulary::side_by_contrast(&words))
            .or_else(|| vocabulary::side_by_initial(&words))
    };
    let has_both = |role| has_both_sides(table, role, side);
    let is_all_there_is = table.all(Role::Quantity).all(|column| side(column).is_some());
    let are_named = |role| has_both_sides(table, role, |column| column.side);
    if (has_both(Role::Price) || has_both(Role::Quantity) && is_all_there_is)
        && !are_named(Role::Quantity)
        && !are_named(Role::Price)
    {
        for column in table.columns.iter_mut().filter(|column| column.role.is_figure()) {
            column.side = side(column);
        }
    }
}

fn has_both_sides(table: &Table, role: Role, side: impl Fn(&Column) -> Option<Side>) -> bool {
    Side::ALL.into_iter().all(|wanted| table.all(role).any(|column| side(column) == Some(wanted)))
}

/// Takes a heading that says "bid" for the buy side. It is for books in which another table says "ask".
pub fn take_bids_as_purchases(table: &mut Table) {
    let has_sides = table.column(Role::Side).is_some();
    for column in table.columns.iter_mut().filter(|column| column.role == Role::Quantity && !has_sides) {
        let is_bid = column.positive.is_none() && statements::is_bid(&column.heading());
        column.side = column.side.or(is_bid.then_some(Side::Buy));
    }
}

/// Turns the columns that are less likely to be the offer's into helpers, if the others then pair up.
fn set_aside(table: &mut Table, is_unlikely: impl Fn(&Column) -> bool) {
    let has_likelier =
        [Role::Price, Role::Quantity].map(|role| table.all(role).any(|column| !is_unlikely(column)));
    let is_dropped = |column: &Column| {
        column.role.is_figure()
            && is_unlikely(column)
            && has_likelier[usize::from(column.role == Role::Quantity)]
            && !column.is_in_grid()
    };
    if is_balanced(table, |column| !is_dropped(column)) {
        for column in table.columns.iter_mut().filter(|column| is_dropped(column)) {
            column.role = Role::Helper;
        }
    }
}

/// Marks a column that repeats another in a second unit, as MWh does beside MW. The column in MW is read, and
/// the other must agree.
pub fn mark_repeats(table: &mut Table) {
    let rank = |unit: Option<Unit>| match unit {
        Some(Unit::Megawatt) => 0,
        Some(unit) if !unit.is_energy() => 2,
        Some(_) => 3,
        None => 1,
    };
    let quantities: Vec<Column> =
        table.all(Role::Quantity).filter(|column| !column.is_in_grid()).cloned().collect();
    let Some(best) = quantities.iter().map(|column| rank(column.unit)).min() else { return };
    let (read, others): (Vec<&Column>, Vec<&Column>) =
        quantities.iter().partition(|column| rank(column.unit) == best);
    let is_energy = |column: &Column| column.unit.is_some() || column.words().has("energie energy");
    if others.len() != read.len() || !others.iter().all(|other| is_energy(other)) {
        return;
    }
    for (own, other) in read
        .into_iter()
        .zip(others)
        .filter(|(own, other)| other.side.is_none() || own.side.is_none() || own.side == other.side)
    {
        for column in table.columns.iter_mut().filter(|column| column.at == other.at) {
            (column.role, column.of) = (Role::Repeat, Some(own.at));
            column.unit = column.unit.or(Some(Unit::MegawattHour));
        }
        for column in table.columns.iter_mut().filter(|column| column.at == own.at) {
            column.side = column.side.or(other.side);
        }
    }
}

fn link(table: &mut Table) {
    if !is_balanced(table, |_| true) {
        return;
    }
    let figures = |role| Vec::from_iter(table.all(role).filter(|column| column.price.is_none()).cloned());
    let (mut prices, mut quantities) = (figures(Role::Price), figures(Role::Quantity));
    let all = || prices.iter().chain(&quantities);
    let number = |column: &Column| column.words().numbers().next();
    let (are_sided, are_numbered) =
        (all().all(|column| column.side.is_some()), all().all(|column| number(column).is_some()));
    for columns in [&mut prices, &mut quantities] {
        columns.sort_by_key(|column| {
            (column.side.filter(|_| are_sided), number(column).filter(|_| are_numbered))
        });
    }
    for (index, quantity) in quantities.iter().enumerate() {
        let Some(price) = prices.get(index).or(prices.first()) else { return };
        let disagree = price.side.is_some() && quantity.side.is_some() && price.side != quantity.side;
        if let Some(column) = table.columns.iter_mut().find(|column| column.at == quantity.at && !disagree) {
            (column.price, column.side) = (Some(Reference::Column(price.at)), quantity.side.or(price.side));
        }
    }
    share_units(table, Role::Price);
    share_units(table, Role::Quantity);
}

/// Copies the unit and currency to the columns of this role that lack them. Often only the first of several
/// like headings states them.
fn share_units(table: &mut Table, role: Role) {
    let unit = only(table.all(role).filter_map(|column| column.unit).collect());
    let currency = only(table.all(role).filter_map(|column| column.currency.clone()).collect());
    for column in table.all_mut(role) {
        column.unit = column.unit.or(unit);
        column.currency = column.currency.take().or(currency.clone());
    }
}

/// Raises a doubt about an "Energy" column with no unit, where a quarter-hour's figure may be MWh or MW.
pub fn doubt_energy(table: &mut Table) {
    let is_doubtful = |column: &&Column| column.unit.is_none() && column.words().has("energie energy");
    let cell = table.all(Role::Quantity).find(is_doubtful).and_then(Column::last_heading);
    if cell.is_some() {
        table.facts.push(Fact::at(Statement::QuantityUnit(Unit::MegawattHour), cell, Source::Loose));
    }
}
