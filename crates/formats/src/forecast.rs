//! A participant's forecast: a column of MW, with or without the intervals' numbers or times before it and remarks after.

use std::collections::BTreeMap;

use licita_findings::{Message, msg};
use licita_market::draft::DecimalMark;
use licita_market::{DeliveryDay, Power, Resolution};

use crate::sheet::{self, Cell, NumberFault, Numbers, Row, Words};

/// MW for each quarter-hour of the day. One figure holds for all of it.
pub fn read(bytes: &[u8], day: DeliveryDay, decimal: Option<DecimalMark>) -> Result<Vec<Power>, Message> {
    let (book, text) = sheet::read(bytes).map_err(|finding| finding.message)?;
    let mut rows: Vec<Row> = book.sheets.into_iter().find(|sheet| !sheet.is_hidden).unwrap_or_default().rows;
    // In one pasted column, a comma is a decimal one.
    if let Some(text) = text.filter(|_| book.separator == Some(',') && is_one_column(&rows)) {
        rows = sheet::Book::of_text(&format!("sep=;\n{}", text.content))
            .map_err(|finding| finding.message)?
            .sheets
            .remove(0)
            .rows;
    }
    rows.retain(|row| !Words::of(&row.cells[0].text).starts_with("total* sum suma medi* average"));
    let filled: Vec<&Row> = rows.iter().filter(|row| last_figure(row).is_some()).collect();
    let cells: Vec<&Cell> = match filled[..] {
        [only] if !rows.iter().any(|row| row.number > only.number && starts_with_time(row)) => {
            only.cells.iter().filter(|cell| Numbers::is_figure(cell)).collect()
        }
        _ => in_order(&rows)?,
    };
    let numbers = Numbers::new(decimal, cells.iter().copied());
    let figure = |cell: &&Cell| match numbers.read(cell) {
        Ok(value) if !Power::new(value).is_negative() => Ok(Power::new(value)),
        Err(NumberFault::Ambiguous { with_point, with_comma }) => Err(msg!(
            "forecast-ambiguous",
            text = &cell.text,
            one = with_point.to_string(),
            other = with_comma.to_string()
        )),
        _ => Err(msg!("forecast-negative", text = &cell.text)),
    };
    let figures: Vec<Power> = cells.iter().map(figure).collect::<Result<_, _>>()?;
    let counts = Resolution::ALL.map(|resolution| day.intervals(resolution));
    if figures.len() != 1 && !counts.contains(&(figures.len() as u32)) {
        return Err(msg!("forecast-count", count = figures.len(), day = day, counts = Vec::from(counts)));
    }
    let each = day.whole().end as usize / figures.len();
    Ok(figures.into_iter().flat_map(|power| std::iter::repeat_n(power, each)).collect())
}

/// Unless it has a heading with a comma, or its first cells are times or count 1, 2, 3.
fn is_one_column(rows: &[Row]) -> bool {
    let is_figures = |row: &&Row| row.cells.iter().all(Numbers::is_figure);
    let (figures, others): (Vec<&Row>, Vec<&Row>) = rows.iter().partition(is_figures);
    let is_counted =
        figures.len() > 1 && (1..).zip(&figures).all(|(number, row)| row.cells[0].text.parse() == Ok(number));
    // Commas that only end the lines are a spreadsheet's empty column.
    let is_split = figures.iter().flat_map(|row| &row.cells).any(|cell| cell.column > 0);
    is_split && !is_counted && others.iter().all(|row| row.cells.len() == 1)
}

fn last_figure(row: &Row) -> Option<&Cell> {
    row.cells.iter().rfind(|cell| Numbers::is_figure(cell))
}

fn starts_with_time(row: &Row) -> bool {
    row.cells[0].text.split_once(':').is_some_and(|(hour, _)| hour.parse::<u8>().is_ok())
}

/// The column in which most rows have their last figure. Any other figure can only be the interval's number.
fn in_order(rows: &[Row]) -> Result<Vec<&Cell>, Message> {
    let mut counts = BTreeMap::new();
    rows.iter().filter_map(last_figure).for_each(|cell| *counts.entry(cell.column).or_insert(0) += 1);
    let Some((column, _)) = counts.into_iter().max_by_key(|(_, count)| *count) else { return Ok(Vec::new()) };
    let (mut cells, mut has_remarks) = (Vec::<&Cell>::new(), false);
    for row in rows {
        let Some(cell) = row.get(column).filter(|cell| Numbers::is_figure(cell)) else {
            // Without this row, the rest could pass for a whole day of longer intervals.
            if starts_with_time(row) || Numbers::is_figure(&row.cells[0]) {
                return Err(msg!("forecast-gap", row = row.number + 1));
            }
            continue;
        };
        let is_number = |other: &Cell| other.column < column && other.text.parse() == Ok(cells.len() + 1);
        if row
            .cells
            .iter()
            .any(|other| other.column != column && Numbers::is_figure(other) && !is_number(other))
        {
            return Err(msg!("forecast-row", row = row.number + 1));
        }
        has_remarks |= row.cells.last() != Some(cell);
        cells.push(cell);
    }
    // Figures that count 1, 2, 3 before a text are the intervals, and that text is their MW.
    match rows.iter().find(|row| row.get(column) == cells.first().copied()) {
        Some(first)
            if has_remarks && (1..).zip(&cells).all(|(number, cell)| cell.text.parse() == Ok(number)) =>
        {
            Err(msg!("forecast-gap", row = first.number + 1))
        }
        _ => Ok(cells),
    }
}
