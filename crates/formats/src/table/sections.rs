//! Cuts a sheet into tables: titles and labels, a header, the rows under it, and totals to pass over.

use std::rc::Rc;

use licita_findings::{Finding, Rule, Severity, msg};
use licita_market::{Decimal, Place};

use super::columns::{Columns, filled, is_units};
use super::facts::Facts;
use super::times::Time;
use super::vocabulary::{self, Heading};
use crate::sheet::{MOST_CELLS, Numbers, Row, Sheet, Words};

/// 200 pairs take 400.
const MOST_COLUMNS: usize = 1_000;
/// BRM's workbook has one for each interval.
const MOST_SECTIONS: usize = 2_000;
/// A heading is kept word by word, so it counts as so many.
const CELLS_IN_A_HEADING: usize = 20;

/// What the sheets so far have taken. Each row is read under every heading, whether it fills that cell or not.
#[derive(Default)]
pub struct Extent {
    sections: usize,
    cells: usize,
}

pub struct Section<'a> {
    pub facts: Facts,
    pub columns: Rc<Columns<'a>>,
    pub rows: Vec<&'a Row>,
}

pub fn of<'a>(
    sheet: &'a Sheet,
    extent: &mut Extent,
    findings: &mut Vec<Finding>,
) -> Result<Vec<Section<'a>>, Box<Finding>> {
    let mut facts = Facts::of_sheet(&sheet.name);
    let mut sections: Vec<Section> = Vec::new();
    for (index, row) in sheet.rows.iter().enumerate() {
        let open = sections.last().map(|section| &*section.columns);
        extent.cells += open.map_or(0, Columns::count);
        if row.cells.len() > MOST_COLUMNS
            || extent.sections + sections.len() > MOST_SECTIONS
            || extent.cells > MOST_CELLS
        {
            let message =
                msg!("table-too-large", columns = MOST_COLUMNS, tables = MOST_SECTIONS, cells = MOST_CELLS);
            return Err(Box::new(Finding::error(
                Rule::InputTooLarge,
                Place::File,
                message,
                msg!("too-large-hint"),
            )));
        }
        let has_time = open.is_some_and(|columns| has_time(columns, row));
        let above = index.checked_sub(1).and_then(|above| sheet.rows.get(above));
        // In a table, a row of bare figures continues the interval above.
        let is_bare = open.is_some_and(|open| !open.is_grid) && row.cells.iter().all(Numbers::is_figure);
        let may_head = !(has_time || is_bare || open.is_some() && is_units(row));
        if let Some(columns) = may_head.then(|| Columns::of(row, above, sheet.rows.get(index + 1))).flatten()
        {
            extent.cells += CELLS_IN_A_HEADING * columns.count();
            sections.push(Section { facts: facts.clone(), columns: Rc::new(columns), rows: Vec::new() });
            continue;
        }
        let Some(section) = sections.last_mut() else {
            facts.absorb(row);
            continue;
        };
        let columns = &section.columns;
        if !has_time
            && (is_units(row) || row.cells.iter().any(|cell| vocabulary::is_total(&Words::of(&cell.text))))
        {
            continue;
        }
        if !has_time && (Facts::is_label(row) || !columns.figures(row).any(Numbers::is_figure)) {
            facts.absorb(row);
        } else if facts == section.facts {
            section.rows.push(row);
        } else {
            // A title such as `Buy` divides the rows under one header.
            let columns = Rc::clone(columns);
            sections.push(Section { facts: facts.clone(), columns, rows: vec![row] });
        }
    }
    sections.iter_mut().for_each(|section| drop_unlabelled_total(section, findings));
    extent.sections += sections.len();
    Ok(sections)
}

fn has_time(columns: &Columns, row: &Row) -> bool {
    let is_time = |column| filled(row, column).is_some_and(|cell| Time::parse(&cell.text).is_some());
    let of_time = columns.time().into_iter().chain(columns.get(Heading::From));
    of_time.map(|column| column.cell.column).any(is_time)
}

/// A last row with no interval, whose quantity is the sum of those above.
fn drop_unlabelled_total(section: &mut Section, findings: &mut Vec<Finding>) {
    let (Some((last, above)), columns) = (section.rows.split_last(), &section.columns) else { return };
    let is_untimed = columns.time().is_some_and(|time| last.get(time.cell.column).is_none());
    let numbers = Numbers::new(None, section.rows.iter().flat_map(|row| columns.figures(row)));
    let value = |row: &Row, column| numbers.read(row.get(column)?).ok();
    let sum = |column| {
        above.iter().filter_map(|row| value(row, column)).fold(Decimal::ZERO, Decimal::saturating_add)
    };
    let totals: Vec<_> = columns.pairs.iter().filter_map(|pair| last.get(pair.quantity?)).collect();
    let is_total = totals.iter().all(|cell| numbers.read(cell) == Ok(sum(cell.column)));
    let Some(first) = totals.first().filter(|_| is_untimed && above.len() > 1 && is_total) else { return };
    // With a price beside it, it could also be one more pair of the interval above.
    let has_price = columns.figures(last).count() > totals.len();
    let severity = if has_price { Severity::Warning } else { Severity::Note };
    findings.push(Finding::new(
        Rule::UnknownElement,
        severity,
        first.place,
        msg!("table-total"),
        msg!("table-total-hint"),
    ));
    section.rows.pop();
}
