//! Reads a plan's tables as the published prices of one auction.

use std::collections::{BTreeMap, BTreeSet};

use jiff::civil::Date;
use licita_findings::{Message, msg};
use licita_market::draft::{Given, PeriodDraft};
use licita_market::{Decimal, DeliveryDay, Market, Place, Resolution, Side, StatedCurrency};

use super::facts::{Stated, stated};
use super::figures::Figures;
use super::lines::Line;
use super::section::Section;
use super::{Part, day, resolution};
use crate::sheet::{Book, Cell, Words};
use crate::table::log::Log;
use crate::table::plan::{Column, Content, Direction, Plan, Role};
use crate::table::vocabulary::results;

/// What the rows of one auction and one day say.
#[derive(Default)]
pub struct PriceRows {
    /// The resolution, or `None` if only the number of intervals shows it.
    pub minutes: Option<Resolution>,
    pub currency: Option<StatedCurrency>,
    pub market: Option<Market>,
    /// Each interval's number, with its price if it has one.
    pub prices: Vec<(u32, Option<Decimal>)>,
    /// What was sold less what was bought, in the intervals that have both.
    pub net_exports: Vec<(u32, Option<Decimal>)>,
    /// The place of the first row's time.
    pub start: Place,
    pub notes: Vec<Message>,
}

/// Reads the prices of the wanted day and auction, or else those of the first that the book has.
pub fn read(
    book: &Book,
    plan: &Plan,
    given: &Given,
    wanted: Option<(DeliveryDay, Market)>,
) -> Result<(DeliveryDay, PriceRows), Message> {
    let mut log = Log::new(given, Content::Prices);
    let sections = super::sections(book, plan, &mut log)?;
    let market = choose_auction(&sections, wanted.map(|(_, market)| market));
    let sections = of_auction(book, sections, market, &mut log);
    let mut parts = super::parts(&sections, &mut log);
    let dates = day::all(&parts);
    let own = wanted.map(|(day, _)| day).filter(|day| dates.contains(&day.date()));
    let day = own
        .or_else(|| DeliveryDay::new(*dates.first()?))
        .or(given.day)
        .ok_or_else(|| msg!("prices-no-day"))?;
    day::keep(&mut parts, Some(day.date()), Place::File, &mut log);
    Ok((day, read_day(book, parts, (day, market), log)?))
}

/// Reads the prices of every day and auction that the book has. One day's fault leaves the others alone.
pub fn read_all(book: &Book, plan: &Plan, given: &Given) -> Result<Vec<DayOfPrices>, Message> {
    let sections = |log: &mut Log| super::sections(book, plan, log);
    let markets =
        BTreeSet::from_iter(sections(&mut Log::new(given, Content::Prices))?.iter().flat_map(auctions));
    let mut all = Vec::new();
    for market in markets {
        let mut log = Log::new(given, Content::Prices);
        let sections = of_auction(book, sections(&mut log)?, market, &mut log);
        let parts = super::parts(&sections, &mut log);
        log.outcome(book)?;
        for (date, parts) in by_date(parts)? {
            let day = date.and_then(DeliveryDay::new).or(given.day).ok_or_else(|| msg!("prices-no-day"))?;
            let own = Log {
                numbers: log.numbers,
                findings: log.findings.clone(),
                ..Log::new(given, Content::Prices)
            };
            all.push((day, market, read_day(book, parts, (day, market), own)));
        }
    }
    Ok(all)
}

/// A day and an auction, with their prices or the reason why those cannot be read.
pub type DayOfPrices = (DeliveryDay, Option<Market>, Result<PriceRows, Message>);

fn by_date(parts: Vec<Part>) -> Result<BTreeMap<Option<Date>, Vec<Part>>, Message> {
    let dates = day::all(&parts);
    let mut days: BTreeMap<Option<Date>, Vec<Part>> = BTreeMap::new();
    for Part { section, lines, resolution } in parts {
        let mut own: BTreeMap<Option<Date>, Vec<Line>> = BTreeMap::new();
        for line in lines {
            let date = match line.dates[..] {
                [] => dates.first().copied().filter(|_| dates.len() == 1),
                [date] => Some(date),
                [one, other, ..] => return Err(msg!("prices-which-day", one = one, other = other)),
            };
            own.entry(date).or_default().push(line);
        }
        for (date, lines) in own {
            days.entry(date).or_default().push(Part { section, lines, resolution });
        }
    }
    Ok(days)
}

/// Keeps the tables that have prices of an auction.
fn of_auction<'a>(
    book: &Book,
    mut sections: Vec<Section<'a>>,
    market: Option<Market>,
    log: &mut Log,
) -> Vec<Section<'a>> {
    sections.retain(|section| auctions(section).contains(&market));
    if book.separator.is_some() {
        sections.iter().for_each(|section| refuse_short_rows(section, log));
    }
    sections
}

fn read_day(
    book: &Book,
    mut parts: Vec<Part>,
    (day, market): (DeliveryDay, Option<Market>),
    mut log: Log,
) -> Result<PriceRows, Message> {
    keep_own_rows(&mut parts, market, &mut log);
    let by_count = resolution::coarsest_that_fits(&parts, day);
    resolution::settle(&mut parts, Some(day), by_count, &mut log);
    super::place(&mut parts, Some(day), &mut log);

    let mut rows = PriceRows { market, ..PriceRows::default() };
    let mut currencies = BTreeSet::new();
    for part in &parts {
        rows.add(part, &mut currencies, &mut log)?;
    }
    rows.notes = log.outcome(book)?.into_iter().map(|(_, note)| note).collect();
    let lines = || parts.iter().flat_map(|part| &part.lines);
    let resolutions: BTreeSet<Resolution> = lines().filter_map(|line| line.resolution).collect();
    if resolutions.len() > 1 {
        return Err(msg!("prices-mixed-resolution"));
    }
    if currencies.len() > 1 {
        return Err(msg!("prices-two-currencies", currencies = Vec::from_iter(&currencies)));
    }
    rows.minutes = resolutions.first().copied().filter(|_| !log.lacks_minutes);
    rows.currency = currencies.pop_first();
    rows.start = lines().next().map_or(Place::File, |line| line.place);
    Ok(rows)
}

/// Returns the auction of a column of prices. A title that names an intraday auction beats one that names the
/// day-ahead market.
fn auction_of(section: &Section, column: &Column) -> Option<Market> {
    let titled: Vec<Stated<Market>> = stated!(section, Market);
    let firm = titled.iter().filter(|own| own.is_firm());
    column.market.or(firm.max_by_key(|own| (own.value.is_intraday(), own.place)).map(|own| own.value))
}

fn auction_of_row(section: &Section, line_cell: Option<&Cell>, column: &Column) -> Option<Market> {
    line_cell.and_then(|cell| results::auction(&cell.text)).or_else(|| auction_of(section, column))
}

/// Every auction of which a table has prices, from the first.
fn auctions(section: &Section) -> Vec<Option<Market>> {
    let mut cells = Vec::from_iter(section.rows.iter().map(|row| section.cell(row, Role::Market)));
    cells.dedup_by_key(|cell| cell.map(|cell| &cell.text));
    let mut found = Vec::new();
    for column in section.table.all(Role::Price) {
        for auction in cells.iter().take(1_000).map(|&cell| auction_of_row(section, cell, column)) {
            if !found.contains(&auction) {
                found.push(auction);
            }
        }
    }
    found
}

fn choose_auction(sections: &[Section], wanted: Option<Market>) -> Option<Market> {
    let all: Vec<Option<Market>> = sections.iter().flat_map(auctions).collect();
    let is_wanted = |own: &&Market| wanted.is_some_and(|wanted| own.shares_gate_with(wanted));
    match all.iter().flatten().find(is_wanted) {
        Some(&own) => Some(own),
        None if all.contains(&None) => None,
        None => all.first().copied().flatten(),
    }
}

/// Takes out the rows of other auctions, and those of other zones where Romania has any.
fn keep_own_rows(parts: &mut [Part], market: Option<Market>, log: &mut Log) {
    let is_home = |cell: &Cell| Words::of(&cell.text).has("romania ro yro");
    let zones = parts
        .iter()
        .flat_map(|part| part.lines.iter().filter_map(|line| part.section.cell(line.row, Role::Area)));
    let (home, foreign): (Vec<&Cell>, Vec<&Cell>) = zones.partition(|cell| is_home(cell));
    if let Some(zone) = foreign.first().filter(|_| home.is_empty()) {
        log.note(Place::File, msg!("prices-other-zone", zone = &zone.text), msg!("table-overrules-hint"));
    }
    for Part { section, lines, .. } in parts {
        lines.retain(|line| {
            let named = section.cell(line.row, Role::Market).and_then(|cell| results::auction(&cell.text));
            named.is_none_or(|named| Some(named) == market)
                && (home.is_empty() || section.cell(line.row, Role::Area).is_none_or(is_home))
        });
    }
}

/// Reports a row that ends before the last heading. If the file was cut short, its last figure may lack
/// digits.
fn refuse_short_rows(section: &Section, log: &mut Log) {
    let last =
        section.table.columns.iter().filter(|column| !column.headings.is_empty()).map(Column::number).max();
    let is_short = |number: u32| {
        section.sheet.row(number).zip(last).is_some_and(|(row, last)| row.extents.len() <= last as usize)
    };
    if let Some(row) = section.rows.iter().find(|row| row.runs == Direction::Down && is_short(row.number)) {
        log.invalid(
            row.place(last.unwrap_or(0)),
            msg!("table-row-too-short"),
            msg!("table-row-too-short-hint"),
        );
    }
}

impl PriceRows {
    fn add(
        &mut self,
        part: &Part,
        currencies: &mut BTreeSet<StatedCurrency>,
        log: &mut Log,
    ) -> Result<(), Message> {
        let section = part.section;
        let Some(first) = part.lines.first() else { return Ok(()) };
        let named = section.cell(first.row, Role::Market);
        let is_meant = |column: &&Column| auction_of_row(section, named, column) == self.market;
        let column = match section.table.all(Role::Price).filter(is_meant).collect::<Vec<_>>()[..] {
            [only] => only,
            [one, other, ..] => {
                return Err(msg!("prices-two-columns", one = one.heading(), other = other.heading()));
            }
            [] => return Ok(()),
        };
        let mut figures = Figures::new(section);
        for line in &part.lines {
            let Some(PeriodDraft::Intervals(first, last)) = line.period else { continue };
            let cell = line.row.filled(column.number());
            let price = cell.and_then(|cell| figures.price(line, Some(column), cell, log).value);
            let stated = figures.currencies(line, cell, Some(column)).into_iter().filter(Stated::is_firm);
            currencies.extend(stated.map(|own| own.value));
            let export = net_export(line, section, &mut figures, log);
            // No day has more than 100 intervals, so 101 are enough for a longer range to be refused.
            for interval in (first..=last).take(101).map(|interval| u32::try_from(interval).unwrap_or(0)) {
                self.prices.push((interval, price.map(|price| price.value())));
                self.net_exports.extend(export.map(|export| (interval, Some(export))));
            }
            if self.prices.len() > 101 {
                break;
            }
        }
        Ok(())
    }
}

fn net_export(line: &Line, section: &Section, figures: &mut Figures, log: &mut Log) -> Option<Decimal> {
    let [sold, bought] = [Side::Sell, Side::Buy].map(|side| {
        let column = section.quantities.iter().find(|column| column.side == Some(side))?;
        figures.quantity(line, column, line.row.filled(column.number())?, log).value
    });
    Some(sold?.value().saturating_sub(bought?.value()))
}
