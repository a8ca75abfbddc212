//! Reads a cell's figure in MW, or as a price for one MWh, whatever unit is stated and wherever.

use std::collections::BTreeSet;

use licita_findings::{Rule, Severity, msg};
use licita_market::draft::Field;
use licita_market::{Decimal, Place, Power, Resolution, StatedCurrency, StatedPrice};

use super::facts::{Stated, stated};
use super::lines::Line;
use super::section::Section;
use crate::sheet::{Cell, Numbers, Words};
use crate::table::log::Log;
use crate::table::plan::{Column, Role};
use crate::table::units::Unit;
use crate::table::vocabulary;

/// Reads the figures of one table.
pub struct Figures<'s, 'a> {
    section: &'s Section<'a>,
    price_units: Vec<Stated<Unit>>,
    quantity_units: Vec<Stated<Unit>>,
    currencies: Vec<Stated<StatedCurrency>>,
    /// The units whose conversion has already been reported.
    converted: BTreeSet<Unit>,
}

impl<'s, 'a> Figures<'s, 'a> {
    pub fn new(section: &'s Section<'a>) -> Self {
        let distinct = |mut units: Vec<Stated<Unit>>| {
            units.sort_by_key(|unit| (unit.is_firm(), unit.value));
            units.dedup_by_key(|unit| (unit.is_firm(), unit.value));
            units
        };
        let mut quantity_units = distinct(stated!(section, QuantityUnit));
        // A title may name the unit of the column that repeats the quantities.
        let has_units = section.quantities.iter().all(|column| column.unit.is_some());
        quantity_units.retain(|unit| {
            !has_units || section.table.all(Role::Repeat).all(|repeat| repeat.unit != Some(unit.value))
        });
        let mut currencies = stated!(section, Currency);
        currencies.dedup_by(|next, kept| (&next.value, next.from) == (&kept.value, kept.from));
        currencies.truncate(8);
        Self {
            section,
            currencies,
            price_units: distinct(stated!(section, PriceUnit)),
            quantity_units,
            converted: BTreeSet::new(),
        }
    }

    /// The column that holds the prices of these quantities, unless one cell does.
    pub fn price_column(&self, quantity: &Column) -> Option<&'a Column> {
        self.section.table.column_at(quantity.price?.column()?)
    }

    pub fn price(
        &mut self,
        line: &Line,
        column: Option<&Column>,
        cell: &Cell,
        log: &mut Log,
    ) -> Field<StatedPrice> {
        let own = Words::of(&Numbers::unit_of(cell));
        let is_power = own.has("mw kw") && vocabulary::currency(&own).is_none();
        let units = Unit::of_price(&own).into_iter().map(|unit| Stated::firm(unit, cell.place));
        let value = self.figure(line, column, cell, Role::Price, (!is_power).then(|| units.collect()), log);
        Field { value: value.map(|(price, _)| StatedPrice::new(price)), place: cell.place }
    }

    pub fn quantity(&mut self, line: &Line, column: &Column, cell: &Cell, log: &mut Log) -> Field<Power> {
        Field {
            value: self.quantity_in_unit(line, column, cell, log).map(|(power, _)| power),
            place: cell.place,
        }
    }

    /// Reads a quantity, and returns it with the unit that it was converted from. Without a resolution, an
    /// energy is taken to be one hour's.
    pub fn quantity_in_unit(
        &mut self,
        line: &Line,
        column: &Column,
        cell: &Cell,
        log: &mut Log,
    ) -> Option<(Power, Option<Unit>)> {
        let own = Words::of(&Numbers::unit_of(cell));
        let units = Unit::of_quantity(&own).into_iter().map(|unit| Stated::firm(unit, cell.place));
        let units = vocabulary::currency(&own).is_none().then(|| units.collect());
        let (value, unit) = self.figure(line, Some(column), cell, Role::Quantity, units, log)?;
        self.compare_repeats(line, column, value, log);
        Some((Power::new(value), unit))
    }

    /// All that is said of a price's currency: by its row, its cell, its heading and the titles.
    pub fn currencies(
        &self,
        line: &Line,
        price: Option<&Cell>,
        column: Option<&Column>,
    ) -> Vec<Stated<StatedCurrency>> {
        let (section, row) = (self.section, line.row);
        let named = |text: &str| vocabulary::currency(&Words::of(text));
        let of_row = section.cell(row, Role::Currency);
        let of_row = of_row.map(|cell| (vocabulary::currency_named(&cell.text), cell.place));
        let of_unit = section.column(Role::Unit).and_then(|_| {
            let mut cells = section.table.all(Role::Unit).filter_map(|column| row.get(column.number()));
            cells.find_map(|cell| Some((named(&cell.text)?, cell.place)))
        });
        let of_cell = price.and_then(|cell| Some((named(&Numbers::unit_of(cell))?, cell.place)));
        let of_heading = column.and_then(|column| Some((column.currency.clone()?, section.place_of(column))));
        let own = [of_row, of_unit, of_cell, of_heading].into_iter().flatten();
        own.map(|(currency, place)| Stated::firm(currency, place))
            .chain(self.currencies.iter().cloned())
            .collect()
    }

    /// Reads a price or a quantity and converts it. `units` are those that the cell itself states, or `None`
    /// if its unit does not suit the role.
    fn figure(
        &mut self,
        line: &Line,
        column: Option<&Column>,
        cell: &Cell,
        role: Role,
        units: Option<Vec<Stated<Unit>>>,
        log: &mut Log,
    ) -> Option<(Decimal, Option<Unit>)> {
        let (is_price, meaning) =
            (role == Role::Price, if role == Role::Price { "price" } else { "quantity" });
        let Some(mut units) = units.filter(|_| !Numbers::unit_of(cell).contains('%')) else {
            log.invalid(
                cell.place,
                msg!("table-other-unit", unit = Numbers::unit_of(cell), meaning = meaning),
                msg!("table-other-unit-hint"),
            );
            return None;
        };
        let value = log.number_in_any_unit(cell, meaning)?;
        units.extend(self.units_of_row(line, is_price, log));
        units.extend(
            column.and_then(|column| Some(Stated::firm(column.unit?, self.section.place_of(column)))),
        );
        units.extend(if is_price { &self.price_units } else { &self.quantity_units });
        let resolution = line.resolution.unwrap_or(Resolution::Hour);
        let Some(unit) = agreed(&units, resolution, log)? else { return Some((value, None)) };
        let factor = unit.value.factor(resolution);
        if unit.value.is_energy() && !is_of_one_interval(line, column, log, cell.place, unit.value) {
            return None;
        }
        if factor == Decimal::ONE {
            return Some((value, Some(unit.value)));
        }
        if self.converted.insert(unit.value) {
            let message = msg!(
                "table-converted",
                meaning = meaning,
                unit = unit.value.symbol(),
                factor = factor.normalize()
            );
            log.report(Rule::InvalidValue, Severity::Note, unit.place, message, msg!("table-converted-hint"));
        }
        log.factors.insert(cell.place, factor);
        Some((value.saturating_mul(factor).normalize(), Some(unit.value)))
    }

    /// What the row's columns of units say of its prices, or of its quantities.
    fn units_of_row(&self, line: &Line, is_price: bool, log: &mut Log) -> Vec<Stated<Unit>> {
        let mut found = Vec::new();
        if self.section.column(Role::Unit).or(self.section.column(Role::Currency)).is_none() {
            return found;
        }
        for column in self
            .section
            .table
            .columns
            .iter()
            .filter(|column| matches!(column.role, Role::Unit | Role::Currency))
        {
            let Some(cell) = line.row.filled(column.number()) else { continue };
            let words = Words::of(&cell.text);
            let units = Unit::all_in(&words);
            if units.is_empty()
                && column.role == Role::Unit
                && (vocabulary::currency(&words).is_none() || words.has("bani ct cent cents"))
            {
                log.unreadable(
                    cell,
                    "unit",
                    msg!("value-one-of", values = "MW, MWh, kW, kWh, lei/MWh, lei/kWh"),
                );
            }
            found.extend(
                units
                    .into_iter()
                    .filter(|unit| unit.is_of_price() == is_price)
                    .map(|unit| Stated::firm(unit, cell.place)),
            );
        }
        found
    }

    fn compare_repeats(&self, line: &Line, column: &Column, megawatts: Decimal, log: &mut Log) {
        let (Some(resolution), Some(_)) = (line.resolution, self.section.column(Role::Repeat)) else {
            return;
        };
        for repeat in self.section.table.all(Role::Repeat).filter(|repeat| repeat.of == Some(column.at)) {
            let Some(cell) = line.row.filled(repeat.number()) else { continue };
            // A formula without a result says nothing against the figure that it repeats.
            let Ok(value) = log.numbers.read_in_any_unit(cell) else { continue };
            let unit = repeat.unit.unwrap_or(Unit::Megawatt);
            let intervals = if unit.is_energy() { line.interval_count() } else { 1 };
            let factor = unit.factor(resolution) / Decimal::from(intervals.max(1));
            // Either may be rounded.
            let tolerance =
                (Decimal::new(5, (value.scale().max(1) + 1).min(20)) * factor).max(Decimal::new(5, 2));
            if value.saturating_mul(factor).abs().saturating_sub(megawatts.abs()).abs() > tolerance {
                let message = msg!(
                    "table-repeat-differs",
                    text = &cell.text,
                    unit = unit.symbol(),
                    power = Power::new(megawatts),
                    minutes = resolution
                );
                log.invalid(cell.place, message, msg!("table-repeat-differs-hint"));
            }
        }
    }

    /// Reports a quantity that stands only in the column that repeats this one.
    pub fn report_lone_repeat(&self, line: &Line, column: &Column, log: &mut Log) {
        self.compare_repeats(line, column, Decimal::ZERO, log);
    }
}

/// Whether an energy can be taken for that of each interval. Over whole hours it usually is, which earns a warning.
fn is_of_one_interval(line: &Line, column: Option<&Column>, log: &mut Log, place: Place, unit: Unit) -> bool {
    if !line.spans_several() && !line.is_shared_by_rows(column) {
        return true;
    }
    let says_so = column.is_some_and(|column| column.words().has("interval* mtu ora hour sfert* quarter*"));
    let is_hourly = line.resolution == Some(Resolution::Hour);
    if !says_so {
        let message = msg!("table-energy-spread", unit = unit.symbol());
        log.report(
            Rule::InvalidValue,
            Severity::error_if(!is_hourly),
            place,
            message,
            msg!("table-energy-spread-hint"),
        );
    }
    says_so || is_hourly
}

/// Returns the unit that the firm statements agree on, or `Some(None)` if there is none and no conversion is
/// suggested. Returns `None` after reporting a unit that is in doubt.
fn agreed(units: &[Stated<Unit>], resolution: Resolution, log: &mut Log) -> Option<Option<Stated<Unit>>> {
    let factor = |unit: &Stated<Unit>| unit.value.factor(resolution);
    let mut firm = units.iter().filter(|unit| unit.is_firm());
    let Some(first) = firm.next() else {
        let Some(loose) = units.iter().find(|unit| factor(unit) != Decimal::ONE) else { return Some(None) };
        log.unexplained(loose.place, msg!("table-unit-loose", unit = loose.value.symbol()));
        return None;
    };
    let Some(other) = firm.find(|other| factor(other) != factor(first)) else { return Some(Some(*first)) };
    let place = if other.place == Place::File { first.place } else { other.place };
    let message = msg!("table-units-disagree", one = first.value.symbol(), other = other.value.symbol());
    log.invalid(place, message, msg!("table-units-disagree-hint"));
    None
}
