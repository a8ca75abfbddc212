//! A participant's forecast: a column of MW, with or without the intervals' numbers or times beside it.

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
    rows.retain(|row| {
        row.cells.last().is_some_and(Numbers::is_figure)
            && !Words::of(&row.cells[0].text).starts_with("total* sum suma medi* average")
    });
    let cells: Vec<&Cell> = match &rows[..] {
        [only] => only.cells.iter().filter(|cell| Numbers::is_figure(cell)).collect(),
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

/// The last cell of each row. Any other figure there can only be the interval's number.
fn in_order(rows: &[Row]) -> Result<Vec<&Cell>, Message> {
    let last = |(number, row): (u32, &'_ Row)| {
        let others = row.cells.iter().rev().skip(1);
        others.filter(|cell| Numbers::is_figure(cell)).all(|cell| cell.text.parse() == Ok(number))
    };
    match (1..).zip(rows).find(|&numbered| !last(numbered)) {
        Some((_, row)) => Err(msg!("forecast-row", row = row.number + 1)),
        None => Ok(rows.iter().filter_map(|row| row.cells.last()).collect()),
    }
}
