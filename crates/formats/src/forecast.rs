//! A participant's forecast: a table or a bare list with the MW of one side for a whole day.

use licita_findings::{Message, msg};
use licita_market::draft::Given;
use licita_market::{DeliveryDay, Power, Quarters, Resolution, Side};

use crate::sheet::{self, Book, Numbers, Row};
use crate::table::plan::{Content, Plan};
use crate::table::{self, ForecastQuantities, Guidance};

/// Reads the MW for each quarter-hour of the day, with notes on what was converted, assumed or left out. Only
/// the decimal mark and the clock are taken from `given`.
pub fn read(
    bytes: &[u8],
    day: DeliveryDay,
    side: Side,
    given: &Given,
    guidance: &Guidance,
) -> Result<(Vec<Power>, Vec<Message>), Message> {
    let read = ForecastTable::open(bytes, given, guidance)?.read((day, day.whole()), side, None)?;
    Ok((read.quarters, read.notes))
}

/// A forecast whose day and side may not be known yet.
pub struct ForecastTable {
    book: Book,
    plan: Plan,
    given: Given,
}

impl ForecastTable {
    pub fn open(bytes: &[u8], given: &Given, guidance: &Guidance) -> Result<Self, Message> {
        let (book, plan, given) = planned("", bytes, given, guidance)?;
        if plan.has_tables() { Ok(Self { book, plan, given }) } else { Err(msg!("forecast-none")) }
    }

    /// Returns the day and the side that the table states, where it states just one.
    pub fn stated(&self) -> Result<(Option<DeliveryDay>, Option<Side>), Message> {
        table::stated_by_forecast(&self.book, &self.plan, &self.given)
    }

    /// Reads one side's quantities, which must cover the `needed` part of the day. `minutes` is for a table of only some
    /// intervals, whose count does not tell their length.
    pub fn read(
        &self,
        (day, needed): (DeliveryDay, Quarters),
        side: Side,
        minutes: Option<Resolution>,
    ) -> Result<ForecastQuantities, Message> {
        table::read_forecast(
            &self.book,
            &self.plan,
            &Given { minutes, ..self.given.clone() },
            (day, needed),
            side,
        )
    }
}

/// Returns the plan by which a forecast is read.
pub fn plan(name: &str, bytes: &[u8], given: &Given, guidance: &Guidance) -> Result<Plan, Message> {
    Ok(planned(name, bytes, given, guidance)?.1)
}

fn planned(
    name: &str,
    bytes: &[u8],
    given: &Given,
    guidance: &Guidance,
) -> Result<(Book, Plan, Given), Message> {
    let (mut book, text) = sheet::read(bytes).map_err(|finding| finding.message)?;
    // In a single pasted column, a comma is a decimal mark and not a separator.
    if let Some(text) = text
        .filter(|_| book.separator == Some(',') && book.sheets.iter().all(|sheet| is_one_column(&sheet.rows)))
    {
        book = Book::of_text(&format!("sep=;\n{}", text.content)).map_err(|finding| finding.message)?;
    }
    let mut given = Given { decimal: given.decimal, clock: given.clock, ..Given::default() };
    let plan = guidance
        .plan(name, bytes, &book, Content::Forecast, &mut given)
        .map_err(|finding| finding.message)?;
    Ok((book, plan, given))
}

/// Whether rows that were split at commas are really one column of figures with decimal commas. They are not
/// if a heading has a comma, or if the first cells are times or count 1, 2, 3.
fn is_one_column(rows: &[Row]) -> bool {
    let is_figures = |row: &&Row| row.cells.iter().all(Numbers::is_figure);
    let (figures, others): (Vec<&Row>, Vec<&Row>) = rows.iter().partition(is_figures);
    let is_counted =
        figures.len() > 1 && (1..).zip(&figures).all(|(number, row)| row.cells[0].text.parse() == Ok(number));
    // Commas that only end the lines are a spreadsheet's empty column.
    let is_split = figures.iter().flat_map(|row| &row.cells).any(|cell| cell.column > 0);
    is_split && !is_counted && others.iter().all(|row| row.cells.len() == 1)
}
