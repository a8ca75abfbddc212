//! Reads a book by its plan. Nothing here guesses what a cell is: it reads, or it reports why it cannot.

pub mod audit;
mod clock;
mod day;
pub mod executed;
mod facts;
mod figures;
pub mod forecast;
mod groups;
mod hidden;
mod intervals;
mod lines;
mod market;
mod offers;
mod pairs;
pub mod prices;
mod resolution;
mod section;
mod signs;

use facts::{firmest, stated};
use licita_findings::{Finding, msg};
use licita_market::description::Sender;
use licita_market::draft::{Code, DayDraft, Draft, Field, OfferDraft, Topic};
use licita_market::{DeliveryDay, Place, Resolution};
use lines::Line;
use section::Section;

use super::budget::TooLarge;
use super::log::Log;
use super::plan::{Content, Direction, Plan, Role};
use super::records::is_value;
use crate::sheet::{Book, Numbers};

/// A table with its lines and their resolution, which the steps of the reading fill in.
struct Part<'a> {
    section: &'a Section<'a>,
    lines: Vec<Line<'a>>,
    resolution: Field<Resolution>,
}

/// Reads the offers of a book. `name` is the file's name, which can name an intraday auction.
pub fn offers(name: &str, book: &Book, plan: &Plan, log: &mut Log) -> Result<Draft, Box<Finding>> {
    let mut sections = sections(book, plan, log)?;
    sections.retain(|section| section.rows.iter().any(|row| row.figures(section.table).next().is_some()));
    if sections.is_empty() {
        return Ok(Draft { market: log.market, ..Draft::default() });
    }
    log.market = market::choose(name, &mut sections, log);
    let mut parts = parts(&sections, log);
    let day = day::settle(&mut parts, log);
    resolution::settle(&mut parts, day.value, None, log);
    place(&mut parts, day.value, log);
    let mut offers: Vec<OfferDraft> = Vec::new();
    for part in &parts {
        let own = offers::of(part, log);
        groups::refuse_other_side(part.section, &own, log);
        offers.extend(own);
    }
    let side = common(offers.iter().map(|offer| offer.side));
    if side.value.zip(log.given.side).is_some_and(|(own, given)| own != given) {
        log.overrule(Topic::Side, side.place);
    }
    Ok(Draft {
        market: log.market,
        sender: sender(&parts, log),
        side,
        resolution: common(offers.iter().map(|offer| offer.resolution)),
        day: Field { value: day.value.map(DayDraft::Day), place: day.place },
        offers,
        ..Draft::default()
    })
}

/// Accounts for every cell, and lays the plan's tables over their sheets.
fn sections<'a>(book: &'a Book, plan: &'a Plan, log: &mut Log) -> Result<Vec<Section<'a>>, TooLarge> {
    let mut sections = section::of(book, plan)?;
    // A published price holds whether or not its row is shown.
    if plan.holds != Content::Prices {
        for section in &mut sections {
            hidden::apply_answer(section, plan.hidden, log);
        }
    }
    if book.separator == Some(',') {
        sections.iter().for_each(|section| refuse_long_rows(section, log));
    }
    audit::audit(book, plan, log)?;
    log.numbers = Numbers::new(log.given.decimal, sections.iter().flat_map(Section::all_figures));
    Ok(sections)
}

/// Reports a row that runs past its header, as it does when a comma-separated file has decimal commas.
fn refuse_long_rows(section: &Section, log: &mut Log) {
    let row = |number: u32| section.sheet.row(number);
    let width = section.table.head_cells().filter_map(|cell| Some(row(cell.row)?.extents.len())).max();
    for own in section.rows.iter().filter(|own| own.runs == Direction::Down).filter_map(|own| row(own.number))
    {
        if let Some(cell) = own
            .cells
            .iter()
            .find(|cell| width.is_some_and(|width| cell.column as usize == width) && is_value(cell))
        {
            log.invalid(cell.place, msg!("table-row-too-long"), msg!("table-row-too-long-hint"));
        }
    }
}

/// Reads each table's lines, with their times in CET and the days that they may belong to.
fn parts<'a>(sections: &'a [Section<'a>], log: &mut Log) -> Vec<Part<'a>> {
    let part = |section| Part { section, lines: lines::of(section, log), resolution: Field::default() };
    let mut parts: Vec<Part> = sections.iter().map(part).collect();
    let may_be_cet = clock::may_assume_cet(&parts, log.content);
    for Part { section, lines, .. } in &mut parts {
        clock::to_cet(section, lines, may_be_cet, log);
        day::date(section, lines, log);
    }
    parts
}

/// Gives each line its intervals, once the resolutions are settled.
fn place(parts: &mut [Part], day: Option<DeliveryDay>, log: &mut Log) {
    for part in parts {
        if let Some(day) = day {
            clock::from_utc(&mut part.lines, day);
        }
        intervals::number(part, day, log);
        clock::apply_clock_to_numbers(part.section, &mut part.lines, log);
        if let Some(day) = day {
            intervals::compare_other_columns(part, day, log);
        }
    }
}

/// Returns the first field if all have the same value, and otherwise an empty one.
fn common<T: PartialEq>(mut fields: impl Iterator<Item = Field<T>>) -> Field<T> {
    fields.next().filter(|first| fields.all(|field| field.value == first.value)).unwrap_or_default()
}

fn sender(parts: &[Part], log: &mut Log) -> Field<Code> {
    let mut stated: Vec<(String, Place)> = Vec::new();
    for Part { section, lines, .. } in parts.iter().filter(|part| !part.lines.is_empty()) {
        let cells = lines.iter().filter_map(|line| {
            section.cell(line.row, Role::Sender).or(section.cell(line.row, Role::Portfolio))
        });
        stated.extend(cells.map(|cell| (cell.text.clone(), cell.place)));
        let labelled = Some(firmest(stated!(section, Portfolio)))
            .filter(|own| own.value.is_some())
            .unwrap_or_else(|| firmest(stated!(section, Sender)));
        stated.extend(labelled.value.map(|code| (code, labelled.place)));
    }
    if let Some((first, _)) = stated.first()
        && let Some((other, place)) = stated.iter().find(|(other, _)| other != first)
    {
        log.invalid(
            *place,
            msg!("table-two-senders", first = first, other = other),
            msg!("table-two-senders-hint"),
        );
    }
    let code = |text: &String| Code {
        text: text.clone(),
        is_eic: log.description().sender == Sender::Participant && licita_market::eic::resembles(text),
    };
    let given = log.given.sender.as_ref().map(|text| Field::new(code(text), Place::File));
    given.or_else(|| stated.first().map(|(text, place)| Field::new(code(text), *place))).unwrap_or_default()
}
