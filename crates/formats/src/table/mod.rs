//! Offer tables as participants keep them, and BRM's workbook.
//!
//! Three shapes are read: a row for each pair, repeated price and quantity columns, and a grid with prices
//! across and intervals down. Cells are found by their headings and labels, never by position.

mod asking;
mod columns;
pub mod executed;
mod facts;
mod lines;
mod offers;
mod orders;
mod sections;
mod times;
mod timetable;
mod vocabulary;
pub mod write;

use std::collections::BTreeSet;

use asking::Desk;
use licita_findings::{Finding, Question, Rule, Severity, msg};
use licita_market::draft::{Code, DayDraft, Draft, Field, Given, OfferDraft, Topic};
use licita_market::{Market, Place, Resolution};
use sections::Section;
use sha2::{Digest, Sha256};
use vocabulary::Heading;
pub(crate) use vocabulary::is_total;

use crate::sheet::{self, Book, Numbers, Sheet, Words};
use crate::{Reading, Tabular};

pub fn read_file(name: &str, bytes: &[u8], given: &Given) -> Reading {
    let (book, text) = match sheet::read(bytes) {
        Ok(read) => read,
        Err(finding) => {
            return Reading {
                findings: vec![*finding],
                text: crate::text::decode(bytes).ok(),
                ..Reading::default()
            };
        }
    };
    let market = given.market.unwrap_or_default();
    let (findings, questions, answered) = Default::default();
    let mut desk = Desk {
        given,
        market,
        numbers: Numbers::default(),
        shares_prices: false,
        lacks_minutes: false,
        findings,
        questions,
        answered,
    };
    let orders = orders::read(&book, &mut desk);
    let draft = if orders.is_none() { read(name, &book, &mut desk) } else { None };
    let Desk { numbers, findings, questions, answered, shares_prices, lacks_minutes, .. } = desk;
    let table = Tabular {
        signature: signature(&book),
        book,
        numbers,
        questions,
        answered,
        shares_prices,
        lacks_minutes,
    };
    Reading { draft, orders, findings, text, table: Some(table) }
}

fn read(name: &str, book: &Book, desk: &mut Desk) -> Option<Draft> {
    let sections = find_sections(book, desk)?;
    if sections.is_empty() {
        return Some(Draft { market: desk.market, ..Draft::default() });
    }
    let stated = sections.iter().find_map(|section| section.facts.market);
    let marked = Market::intraday_mark(name.rsplit(['/', '\\']).next().unwrap_or(name));
    desk.market = desk
        .given
        .market
        .or(stated.filter(|market| *market != Market::OpcomDayAhead || marked.is_none()))
        .or(marked)
        .unwrap_or_default();
    let figures = sections.iter().flat_map(|section| {
        let prices = section.columns.pairs.iter().filter(|_| section.columns.is_grid).map(|pair| pair.price);
        section.rows.iter().flat_map(|row| section.columns.figures(row)).chain(prices)
    });
    desk.numbers = Numbers::new(desk.given.decimal, figures);
    let mut parts = Vec::new();
    for section in &sections {
        inspect(section, book, desk);
        let mut lines = lines::of(section, desk);
        timetable::to_cet(section, &mut lines, desk);
        parts.push((section, lines));
    }
    let day = timetable::day(&mut parts, desk);
    let shown: Vec<_> =
        parts.iter().map(|(section, lines)| timetable::shown_resolution(section, lines)).collect();
    let mut offers: Vec<OfferDraft> = Vec::new();
    for ((section, lines), &own) in parts.iter_mut().zip(&shown) {
        let of_others = common(
            shown
                .iter()
                .copied()
                .filter(|field| field.value.is_some())
                .chain(offers.iter().map(|offer| offer.resolution)),
        );
        let resolution = match own.value {
            Some(_) => desk.settle(Topic::Minutes, own, desk.given.minutes, Place::File),
            None => timetable::other_resolution(lines, of_others.value, day.value, desk),
        };
        timetable::number(lines, resolution, day.value, section.columns.pairs.len() > 1, desk);
        warn_of_energy(section, resolution.value, desk);
        offers.extend(offers::of(section, lines, resolution.place, desk));
    }
    let side = common(offers.iter().map(|offer| offer.side));
    if side.value.zip(desk.given.side).is_some_and(|(own, given)| own != given) {
        desk.overrule(Topic::Side, side.place);
    }
    Some(Draft {
        market: desk.market,
        sender: sender(&sections, desk),
        side,
        resolution: common(offers.iter().map(|offer| offer.resolution)),
        day: Field { value: day.value.map(DayDraft::Day), place: day.place },
        offers,
        ..Draft::default()
    })
}

/// The value that all share, at its first place.
fn common<T: PartialEq>(mut fields: impl Iterator<Item = Field<T>>) -> Field<T> {
    fields.next().filter(|first| fields.all(|field| field.value == first.value)).unwrap_or_default()
}

fn find_sections<'a>(book: &'a Book, desk: &mut Desk) -> Option<Vec<Section<'a>>> {
    let is_named = |sheet: &Sheet| {
        desk.given.sheet.as_ref().map(|name| name.to_lowercase() == sheet.name.to_lowercase())
    };
    let chosen: Vec<&Sheet> = book
        .sheets
        .iter()
        .filter(|sheet| book.separator.is_some() || is_named(sheet).unwrap_or(!sheet.is_hidden))
        .collect();
    if chosen.is_empty() {
        let choices = book
            .sheets
            .iter()
            .map(|sheet| (sheet.name.clone(), msg!("answer-text", text = &sheet.name)))
            .collect();
        desk.ask(Question { choices, ..Question::on(Topic::Sheet) }, Place::File);
        return None;
    }
    desk.answered.extend(desk.given.sheet.as_ref().map(|_| Topic::Sheet));
    let (mut sections, mut passed_over) = (Vec::new(), Vec::new());
    let mut extent = sections::Extent::default();
    for sheet in chosen.into_iter().filter(|sheet| !sheet.rows.is_empty()) {
        let found = sections::of(sheet, &mut extent, &mut desk.findings);
        let found = found.map_err(|refusal| desk.findings = vec![*refusal]).ok()?;
        passed_over.extend(found.is_empty().then_some(&sheet.name));
        sections.extend(found);
    }
    if sections.is_empty() {
        desk.findings = vec![Finding::error(
            Rule::UnrecognisedFile,
            Place::File,
            msg!("table-none"),
            msg!("table-none-hint"),
        )];
        return None;
    }
    if !passed_over.is_empty() {
        let message = msg!("table-sheets-passed-over", names = passed_over);
        desk.report(Rule::UnknownElement, Severity::Note, Place::File, message, msg!("table-none-hint"));
    }
    sections.retain(|section| {
        section.columns.pairs.is_empty()
            || section.rows.iter().any(|row| section.columns.figures(row).next().is_some())
    });
    Some(sections)
}

/// What is amiss with a section's columns.
fn inspect(section: &Section, book: &Book, desk: &mut Desk) {
    let columns = &section.columns;
    desk.findings.extend(columns.fault());
    desk.shares_prices |=
        columns.is_grid || columns.pairs.array_windows().any(|[one, next]| one.price == next.price);
    for cell in
        columns.unknown.iter().filter(|cell| section.rows.iter().any(|row| row.get(cell.column).is_some()))
    {
        // In a grid it stands among the prices, so it was meant as one.
        let is_among_prices = columns.is_grid
            && columns.pairs.last().is_some_and(|last| cell.column < last.price.column)
            && columns.pairs[0].price.column < cell.column;
        if is_among_prices || columns.is_grid && cell.text.starts_with(|letter: char| letter.is_ascii_digit())
        {
            desk.unreadable(cell, "price", msg!("value-not-a-number"));
        } else {
            let message = msg!("table-column-unknown", heading = &cell.text);
            desk.report(
                Rule::UnknownElement,
                Severity::Note,
                cell.place,
                message,
                msg!("table-column-unknown-hint"),
            );
        }
    }
    for row in section.rows.iter().filter(|_| book.separator.is_some()) {
        if let Some(cell) =
            row.cells.iter().find(|cell| cell.column as usize >= columns.width && Numbers::is_figure(cell))
        {
            desk.invalid(cell.place, msg!("table-row-too-long"), msg!("table-row-too-long-hint"));
        }
    }
}

fn warn_of_energy(section: &Section, resolution: Option<Resolution>, desk: &mut Desk) {
    let in_energy = section
        .columns
        .all(Heading::Quantity)
        .find(|column| column.words.has("mwh") && !column.words.has("h mw"));
    if let Some((column, minutes)) = in_energy.zip(resolution.filter(|&minutes| minutes != Resolution::Hour))
    {
        let message = msg!("table-energy", minutes = minutes);
        desk.report(
            Rule::InvalidValue,
            Severity::Warning,
            column.cell.place,
            message,
            msg!("table-energy-hint", factor = 4 / minutes.quarters()),
        );
    }
}

fn sender(sections: &[Section], desk: &mut Desk) -> Field<Code> {
    let mut stated = Vec::new();
    for section in sections {
        let cells = section.rows.iter().filter_map(|row| {
            section.columns.cell(row, Heading::Sender).or(section.columns.cell(row, Heading::Portfolio))
        });
        stated.extend(cells.map(|cell| (&cell.text, cell.place)));
        stated.extend(section.facts.sender.value.as_ref().map(|code| (code, section.facts.sender.place)));
    }
    if let Some((first, (other, place))) =
        stated.first().and_then(|first| Some((first.0, stated.iter().find(|other| other.0 != first.0)?)))
    {
        desk.invalid(
            *place,
            msg!("table-two-senders", first = first, other = *other),
            msg!("table-two-senders-hint"),
        );
    }
    let looks_like_eic = |text: &str| text.len() == 16 && text.as_bytes()[..2].iter().all(u8::is_ascii_digit);
    let code =
        |text: &String| Code { text: text.clone(), is_eic: !desk.market.is_brm() && looks_like_eic(text) };
    let given = desk.given.sender.as_ref().map(|text| Field::new(code(text), Place::File));
    given.or_else(|| stated.first().map(|(text, place)| Field::new(code(text), *place))).unwrap_or_default()
}

/// The same for tables that differ only in their figures and dates. Answers are stored under it, so it must be
/// the same in every release, which the standard library's hash need not be.
fn signature(book: &Book) -> String {
    let mut layout = String::new();
    for sheet in &book.sheets {
        let cells = sheet.rows.iter().take(20).flat_map(|row| &row.cells).take(20_000);
        let texts = cells.map(|cell| &cell.text).chain([&sheet.name]);
        let words: Vec<Words> = texts.map(|text| Words::of(text)).collect();
        let is_word = |word: &&str| !word.starts_with(char::is_numeric);
        let distinct: BTreeSet<&str> = words.iter().flat_map(Words::iter).filter(is_word).collect();
        layout += &(Vec::from_iter(distinct).join(" ") + "\n");
    }
    Sha256::digest(layout).iter().take(8).map(|byte| format!("{byte:02x}")).collect()
}
