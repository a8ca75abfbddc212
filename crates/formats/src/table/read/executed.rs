//! Reads a plan's tables as the quantities that an exchange has confirmed, with a row for each interval or
//! block.

use std::collections::BTreeSet;

use licita_findings::{Message, Severity, msg};
use licita_market::draft::{Given, PeriodDraft, Topic};
use licita_market::{Decimal, DeliveryDay, Market, Place, Resolution, Side, StatedCurrency, StatedPrice};
use licita_settlement::execution::{Confirmed, Moment};

use super::facts::{self, Stated, firmest, stated};
use super::figures::Figures;
use super::lines::{self, Line};
use super::section::Section;
use super::{Part, day, resolution};
use crate::sheet::{Book, Cell, Words};
use crate::table::log::Log;
use crate::table::plan::{Address, Column, Content, Numbering, Plan, Role};
use crate::table::times::{Span, Time};
use crate::table::vocabulary::results::{self, PriceName};

/// The largest plausible figure. No offer's MW and no price comes near it.
const MOST_FIGURE: i32 = 1_000_000;

#[derive(Default)]
pub struct Confirmation {
    pub rows: Vec<Confirmed>,
    /// The headings of the columns that were not read.
    pub passed_over: BTreeSet<String>,
    /// Whether a heading leaves it open if the prices are the auction's or the offers' own.
    pub may_hold_own_prices: bool,
    /// The heading of prices that were not read, in a table with no others.
    pub unread_price: Option<String>,
    /// Warnings about what may make the reading wrong.
    pub warnings: Vec<Message>,
    /// Notes on what was converted or left out.
    pub notes: Vec<Message>,
}

pub fn read(book: &Book, plan: &Plan, given: &Given, day: DeliveryDay) -> Result<Confirmation, Message> {
    let mut log = Log::new(given, Content::Executed);
    let sections = super::sections(book, plan, &mut log)?;
    let mut parts = super::parts(&sections, &mut log);
    let dates = day::all(&parts);
    if let Some(&other) = dates.first().filter(|_| !dates.contains(&day.date())) {
        return Err(msg!("executed-other-day", other = other, day = day));
    }
    day::keep(&mut parts, Some(day.date()), Place::File, &mut log);
    let mut confirmation = Confirmation::default();
    for part in &mut parts {
        let moments = place(part, day, &mut log)?;
        confirmation.add(part, moments, &mut log)?;
    }
    for (severity, message) in log.outcome(book)? {
        let list =
            if severity == Severity::Note { &mut confirmation.notes } else { &mut confirmation.warnings };
        list.push(message);
    }
    confirmation.take_signs();
    Ok(confirmation)
}

/// Returns each line's time. Offers of several resolutions may share a table, so a line keeps a resolution
/// only if one is stated for it.
fn place(part: &mut Part, day: DeliveryDay, log: &mut Log) -> Result<Vec<Option<Moment>>, Message> {
    let section = part.section;
    let stated: Vec<Stated<Resolution>> = stated!(section, Minutes);
    let of_table = if part.lines.iter().any(|line| line.is_end) {
        resolution::settle(std::slice::from_mut(part), Some(day), None, log);
        std::mem::take(&mut part.resolution).value
    } else if stated.iter().any(Stated::is_firm) {
        facts::settle(Topic::Minutes, &stated, log.given.minutes, Place::File, log).value
    } else {
        log.given.minutes
    };
    let said = |line: &Line| line.resolution.or_else(|| shown_by(line, section, day)).or(of_table);
    let own: Vec<Option<Resolution>> = part.lines.iter().map(said).collect();
    for (line, own) in part.lines.iter_mut().zip(&own) {
        line.resolution = own.or(line.last_number().is_none().then_some(Resolution::Quarter));
    }
    super::place(std::slice::from_mut(part), Some(day), log);
    let moments = part.lines.iter_mut().zip(own).map(|(line, own)| {
        line.resolution = own;
        let Some(PeriodDraft::Intervals(first, last)) = line.period else { return Ok(None) };
        let within =
            |number: i64| u32::try_from(number).ok().filter(|number| (1..=day.whole().end).contains(number));
        let ends = within(first).zip(within(last)).filter(|(first, last)| first <= last);
        let (first, last) = ends.ok_or_else(|| msg!("published-outside-day", day = day))?;
        Ok(Some(match own {
            None if line.lone_time().is_some() => Moment::From(first - 1),
            None if line.last_number().is_none() => Moment::During(Resolution::Quarter.span(first, last)),
            _ => Moment::Intervals(first, last),
        }))
    });
    moments.collect()
}

/// The resolution that a line shows: by counting hours, by the length of its time, or by that of a time beside it.
fn shown_by(line: &Line, section: &Section, day: DeliveryDay) -> Option<Resolution> {
    let of_minutes = |minutes: i64| Resolution::from_minutes(minutes.try_into().ok()?);
    let time = line.time.as_ref()?;
    match time.span {
        Span::Clock(start, _) => {
            time.length().filter(|length| start.minutes % length == 0).and_then(of_minutes)
        }
        Span::Numbers(..) if line.time_column?.numbers == Some(Numbering::Hours) => Some(Resolution::Hour),
        Span::Numbers(first, last) => {
            let beside = |column: &Column| lines::parse(line.row.get(column.number())?, column);
            let length =
                section.table.all(Role::Hour).filter_map(beside).find_map(|time: Time| time.length())?;
            let count =
                last.checked_sub(first)?.checked_add(1).filter(|count| *count > 0 && length % count == 0)?;
            // On a day when the clocks change, the times shown may not give the true length.
            of_minutes(length / count).filter(|_| day.whole().end == 96)
        }
    }
}

impl Confirmation {
    fn add(&mut self, part: &Part, moments: Vec<Option<Moment>>, log: &mut Log) -> Result<(), Message> {
        let section = part.section;
        if let [one, other, more @ ..] = &section.quantities[..]
            && (!more.is_empty() || one.side.is_none() || one.side.map(Side::opposite) != other.side)
        {
            return Err(msg!("executed-two-columns", one = one.heading(), other = other.heading()));
        }
        self.note_columns(section);
        // A remark under the title may mention another auction.
        let markets: Vec<Stated<Market>> = stated!(section, Market);
        let market = markets.iter().min_by_key(|own| own.place).map(|own| own.value);
        let (side, positive) =
            (firmest(stated!(section, Side)).value, firmest(stated!(section, Positive)).value);
        let mut figures = Figures::new(section);
        for (line, moment) in part.lines.iter().zip(moments) {
            let text = |role| section.cell(line.row, role).map(|cell| &cell.text);
            let price = price(line, section, &mut figures, log);
            let is_executed = is_executed(line, section, log);
            for column in &section.quantities {
                let Some(cell) = line.row.filled(column.number()) else { continue };
                let Some((power, unit)) = figures.quantity_in_unit(line, column, cell, log) else { continue };
                let by_sign = column
                    .positive
                    .or(positive)
                    .map(|side| if power.is_negative() { side.opposite() } else { side });
                let power = if by_sign.is_some() { power.abs() } else { power };
                self.rows.push(Confirmed {
                    row: Address::of(cell.place).map_or(0, |cell| cell.row + 1),
                    offer: text(Role::Name).cloned(),
                    market: text(Role::Market).and_then(|text| results::market(text)).or(market),
                    side: column.side.or(line.side.value).or(by_sign).or(side),
                    is_block: line.kind.map(|_| line.is_block()),
                    moment,
                    resolution: line.resolution,
                    power: Some(power)
                        .filter(|power| is_executed && is_plausible(power.value(), cell, "quantity", log))
                        .unwrap_or_default(),
                    is_in_mwh: line.resolution.is_none() && unit.is_some_and(|unit| unit.is_energy()),
                    price: price.as_ref().and_then(|(price, currency)| currency.ron(*price)),
                    price_eur: price.as_ref().and_then(|(price, currency)| currency.eur(*price)),
                });
            }
        }
        Ok(())
    }

    fn note_columns(&mut self, section: &Section) {
        let unread = section.table.columns.iter().filter(|column| column.role.is_unread());
        let headings = Vec::from_iter(unread.map(Column::heading).filter(|heading| !heading.is_empty()));
        let is_money =
            |heading: &&String| Words::of(heading).has("price* pret* value valoare* ron lei eur euro");
        match section.column(Role::Price) {
            Some(price) => {
                self.may_hold_own_prices |= PriceName::of(&price.words()) == Some(PriceName::Plain)
            }
            None => self.unread_price = self.unread_price.take().or(headings.iter().find(is_money).cloned()),
        }
        self.passed_over.extend(headings);
    }

    /// Takes the sides from the signs, if any quantity is negative. As at BRM, a sale is negative.
    fn take_signs(&mut self) {
        if self.rows.iter().any(|row| row.power.is_negative()) {
            for row in self.rows.iter_mut().filter(|row| !row.power.is_zero()) {
                row.side.get_or_insert(if row.power.is_negative() { Side::Sell } else { Side::Buy });
                row.power = row.power.abs();
            }
        }
    }
}

/// Reads a line's price and its currency. A confirmation that names no currency is in lei.
fn price(
    line: &Line,
    section: &Section,
    figures: &mut Figures,
    log: &mut Log,
) -> Option<(StatedPrice, StatedCurrency)> {
    let column = section.column(Role::Price)?;
    let cell = line.row.filled(column.number())?;
    let price = figures.price(line, Some(column), cell, log).value?;
    let stated = figures.currencies(line, Some(cell), Some(column));
    let mut currency = StatedCurrency::default();
    if stated.iter().any(Stated::is_firm) {
        currency = facts::settle(Topic::Currency, &stated, None, cell.place, log).value?;
    }
    if currency.known().is_none() {
        let message = msg!("prices-other-currency", currency = &currency);
        log.invalid(cell.place, message, msg!("table-overrules-hint"));
    }
    is_plausible(price.value(), cell, "price", log).then_some((price, currency))
}

fn is_executed(line: &Line, section: &Section, log: &mut Log) -> bool {
    let Some(cell) = section.cell(line.row, Role::Status) else { return true };
    results::is_executed(&Words::of(&cell.text)).unwrap_or_else(|| {
        log.unreadable(cell, "status", msg!("value-one-of", values = "executed, rejected"));
        false
    })
}

fn is_plausible(figure: Decimal, cell: &Cell, meaning: &str, log: &mut Log) -> bool {
    let is_plausible = figure.abs() <= MOST_FIGURE.into();
    if !is_plausible {
        log.unreadable(cell, meaning, msg!("table-overrules-hint"));
    }
    is_plausible
}
