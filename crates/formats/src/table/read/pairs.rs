//! Reads each line's prices and quantities, with the side and the currency of each pair.

use licita_findings::{Rule, Severity, msg};
use licita_market::description::Curves;
use licita_market::draft::{Field, OfferDraft, PairDraft, Topic};
use licita_market::{Decimal, Place, Power, Side, StatedCurrency};

use super::Part;
use super::facts::{self, Stated, firmest, stated};
use super::figures::Figures;
use super::lines::Line;
use super::section::Section;
use crate::sheet::{Cell, Numbers, Words};
use crate::table::log::Log;
use crate::table::plan::{Column, Reference, Role, Source};
use crate::table::records::is_zero;
use crate::table::vocabulary;

pub struct Pair {
    pub figures: PairDraft,
    pub side: Field<Side>,
    pub currency: Field<StatedCurrency>,
    pub is_cumulated: bool,
    /// The number of the price's column, which tells a row's unnamed blocks apart.
    pub price_column: u32,
}

/// Reads the pairs of one table.
pub struct Pairs<'s, 'a> {
    section: &'s Section<'a>,
    figures: Figures<'s, 'a>,
    /// Whether each volume's sign gives its side, as it can at BRM.
    pub is_signed: bool,
    /// The side of the positive quantities, if the titles state one.
    positive: Option<Side>,
    are_cumulated: bool,
    sides: Vec<Stated<Side>>,
    /// The side of the whole table, which is settled when the first pair needs it.
    side: Option<Field<Side>>,
    /// Each column of quantities with that of its prices, and whether it shares that with another.
    columns: Vec<(&'a Column, Option<&'a Column>, bool)>,
}

impl<'s, 'a> Pairs<'s, 'a> {
    pub fn new(part: &'s Part<'a>, log: &mut Log) -> Self {
        let (section, numbers) = (part.section, log.numbers);
        let is_negative =
            |cell: &Cell| numbers.read_in_any_unit(cell).is_ok_and(|value| value < Decimal::ZERO);
        let has_negatives = part.lines.iter().any(|line| {
            section.quantities.iter().filter_map(|column| line.row.get(column.number())).any(is_negative)
        });
        let says_so = section.quantities.iter().any(|column| column.words().has("signed semn"));
        let positive = firmest(stated!(section, Positive)).value;
        let has_own_signs =
            positive.is_some() || section.quantities.iter().any(|column| column.positive.is_some());
        let is_signed = log.description().signs_volumes()
            && !has_own_signs
            && (says_so || has_negatives || !stated!(section, Portfolio).is_empty());
        let figures = Figures::new(section);
        let is_shared = |column: &Column| {
            section.table.all(Role::Quantity).filter(|other| other.price == column.price).nth(1).is_some()
        };
        let columns: Vec<_> = section
            .quantities
            .iter()
            .map(|&column| (column, figures.price_column(column), is_shared(column)))
            .collect();
        log.shares_prices |= section.table.is_grid() || columns.iter().any(|(.., is_shared)| *is_shared);
        if let Some((column, ..)) = columns.iter().find(|(column, ..)| column.price.is_none()) {
            let [prices, quantities] =
                [Role::Price, Role::Quantity].map(|role| section.table.all(role).count());
            let message = if prices == quantities {
                msg!("table-unpaired-sides")
            } else {
                msg!("table-unpaired", prices = prices, quantities = quantities)
            };
            log.report(
                Rule::MissingField,
                Severity::Error,
                section.place_of(column),
                message,
                msg!("table-unpaired-hint"),
            );
        }
        Self {
            section,
            figures,
            is_signed,
            positive,
            are_cumulated: firmest(stated!(section, Cumulated)).value == Some(true),
            sides: stated!(section, Side),
            side: None,
            columns,
        }
    }

    pub fn of(&mut self, line: &Line<'a>, log: &mut Log) -> Vec<Pair> {
        let is_read =
            |column: &Column| line.slice.map_or(column.interval.is_none(), |slice| slice.at == column.at);
        let columns: Vec<_> = self.columns.iter().filter(|(column, ..)| is_read(column)).copied().collect();
        let is_idle = line.row.figures(self.section.table).next().is_none();
        let mut pairs = Vec::new();
        for (column, prices, shares_price) in columns {
            let Some(figures) = self.figures(line, column, prices, shares_price, is_idle, log) else {
                self.figures.report_lone_repeat(line, column, log);
                continue;
            };
            let is_cumulated = column.cumulated || self.are_cumulated;
            if is_cumulated && log.description().curves == Curves::Steps {
                log.invalid(
                    self.section.place_of(column),
                    msg!("table-cumulated"),
                    msg!("table-cumulated-hint"),
                );
            }
            let price_column = column.price.and_then(Reference::column).unwrap_or(column.at).number();
            let (side, figures) = self.side(line, column, figures, log);
            let currency = self.currency(line, column, prices, log);
            pairs.push(Pair { figures, side, currency, is_cumulated, price_column });
        }
        pairs
    }

    /// Reads one pair's price and quantity. Returns `None` if the row leaves the pair unused.
    fn figures(
        &mut self,
        line: &Line<'a>,
        column: &Column,
        prices: Option<&Column>,
        shares_price: bool,
        is_idle: bool,
        log: &mut Log,
    ) -> Option<PairDraft> {
        let (price, price_place) = self.section.price(line.row, column)?;
        let (quantity, quantity_place) = (line.row.filled(column.number()), line.row.place(column.number()));
        let is_in_grid = prices.is_none();
        // A price that is merged down the day also stands beside the intervals without an offer.
        let is_price_shared =
            shares_price && line.slice.is_none() || quantity.is_none() && line.is_shared_by_rows(prices);
        if is_idle || !is_in_grid && quantity.is_none_or(is_zero) && (price.is_none() || is_price_shared) {
            return None;
        }
        if price
            .zip(quantity)
            .is_some_and(|(price, quantity)| price.place == quantity.place && Numbers::is_figure(price))
        {
            log.invalid(quantity_place, msg!("table-merged-quantity"), msg!("table-merged-quantity-hint"));
        }
        let price = match price {
            Some(cell) => self.figures.price(line, prices, cell, log),
            None => {
                log.missing(price_place, "price");
                Field::empty(price_place)
            }
        };
        let quantity = match quantity {
            Some(cell) => self.figures.quantity(line, column, cell, log),
            None if is_in_grid => Field::new(Power::ZERO, quantity_place),
            None => {
                log.missing(quantity_place, "quantity");
                Field::empty(quantity_place)
            }
        };
        Some(PairDraft { price, quantity })
    }

    /// Returns the pair's side and its figures. A sign that gives the side is taken off the quantity.
    fn side(
        &mut self,
        line: &Line<'a>,
        column: &Column,
        mut figures: PairDraft,
        log: &mut Log,
    ) -> (Field<Side>, PairDraft) {
        let of_column = column.side.map(|side| Field::new(side, self.section.place_of(column)));
        let of_row = Some(line.side).filter(|side| side.place != Place::File);
        let by_sign =
            column.positive.or(self.positive).zip(figures.quantity.value).map(|(positive, quantity)| {
                figures.quantity.value = Some(quantity.abs());
                if quantity.is_negative() {
                    log.factors
                        .entry(figures.quantity.place)
                        .and_modify(|factor| *factor = -*factor)
                        .or_insert(Decimal::NEGATIVE_ONE);
                }
                Field::new(
                    if quantity.is_negative() { positive.opposite() } else { positive },
                    figures.quantity.place,
                )
            });
        let is_nothing = figures.quantity.value == Some(Power::ZERO);
        let mut own = [of_column, of_row, by_sign.filter(|_| !is_nothing || of_column.or(of_row).is_none())]
            .into_iter()
            .flatten();
        let side = match own.next() {
            Some(first) => {
                if let Some(other) =
                    own.find(|other| !is_nothing && other.value.is_some() && other.value != first.value)
                {
                    log.invalid(other.place, msg!("table-sides-disagree"), msg!("table-sides-disagree-hint"));
                }
                first
            }
            None if column.positive.or(self.positive).is_some()
                || self.is_signed && !self.sides.iter().any(Stated::is_firm) =>
            {
                Field::default()
            }
            // Where other rows name their side, a row that names none does not borrow one.
            None if self.section.column(Role::Side).is_some()
                && self
                    .section
                    .rows
                    .iter()
                    .take(200)
                    .any(|row| self.section.cell(row, Role::Side).is_some()) =>
            {
                log.missing(
                    line.row.place(self.section.column(Role::Side).map_or(0, Column::number)),
                    "side",
                );
                Field::default()
            }
            None => self.side_of_table(line, column, log),
        };
        self.doubt_by_remark(line, side.value, log);
        (side, figures)
    }

    /// Returns the table's side, for a pair that names none. It warns if another pair is headed with that
    /// side, since this one is then likely of the other.
    fn side_of_table(&mut self, line: &Line, column: &Column, log: &mut Log) -> Field<Side> {
        *self.side.get_or_insert_with(|| {
            let side = facts::settle(Topic::Side, &self.sides, log.given.side, line.place, log);
            let is_named_so = |other: &&Column| other.side.is_some() && other.side == side.value;
            let is_numbered = column.words().numbers().next().is_some();
            if self.section.quantities.iter().any(is_named_so) && !is_numbered {
                let message = msg!("table-other-step", text = column.heading());
                log.doubt(self.section.place_of(column), message, msg!("table-other-step-hint"));
            }
            side
        })
    }

    /// Warns of a remark that is just the other side's name, though a remark never gives the side.
    fn doubt_by_remark(&self, line: &Line<'a>, side: Option<Side>, log: &mut Log) {
        let Some(cell) = self.section.cell(line.row, Role::Remark).filter(|cell| cell.text.len() > 1) else {
            return;
        };
        let words = Words::of(&cell.text);
        if let Some(value) = vocabulary::side(&words).filter(|_| vocabulary::is_only_side(&words)) {
            let word = Stated { value, place: cell.place, from: Source::Loose };
            facts::doubt_by_loose_words(Topic::Side, &[word], side.as_ref(), log);
        }
    }

    /// Warns where a title names one side, and every offer under it is of the other.
    pub fn doubt_side(&self, offers: &[OfferDraft], log: &mut Log) {
        let titled = firmest(self.sides.clone());
        let Some(side) = titled
            .value
            .filter(|side| self.side.is_none() && self.sides.iter().all(|own| own.value == *side))
        else {
            return;
        };
        if !offers.is_empty() && offers.iter().all(|offer| offer.side.value == Some(side.opposite())) {
            log.report(
                Rule::SideDoubtful,
                Severity::Warning,
                titled.place,
                msg!("table-title-side"),
                msg!("table-loose-word-hint"),
            );
        }
    }

    fn currency(
        &self,
        line: &Line<'a>,
        column: &Column,
        prices: Option<&Column>,
        log: &mut Log,
    ) -> Field<StatedCurrency> {
        let (price, place) = self.section.price(line.row, column).unwrap_or_default();
        let stated = self.figures.currencies(line, price, prices);
        let given = log.given.currency.as_deref().map(vocabulary::currency_named);
        let heading = prices.map(|prices| self.section.place_of(prices));
        facts::settle(Topic::Currency, &stated, given, heading.unwrap_or(place), log)
    }
}
