//! The quantities that an exchange has confirmed, as tables with a row for each interval or block.

use licita_findings::{Message, msg};
use licita_market::DeliveryDay;
use licita_market::draft::Given;

use crate::published::prices;
use crate::sheet::{self, Book};
use crate::sniff::Kind;
pub use crate::table::Confirmation;
use crate::table::plan::{Content, Plan};
use crate::table::{self, Guidance};

/// The most rows that a confirmation may have. The longest day has 100 intervals, and each of a few hundred
/// offers may have a row for each pair.
const MOST_ROWS: usize = 20_000;

/// Whether a workbook holds executed quantities rather than an offer.
pub fn is_one(book: &Book) -> bool {
    rows_in(book) <= MOST_ROWS && table::holds_executed(book) && !table::orders::is_one(book)
}

/// Whether a file's headings say that it holds executed quantities. Quantities alone may be a forecast.
pub fn says_it_is_one(bytes: &[u8]) -> bool {
    sheet::read(bytes).is_ok_and(|(book, _)| is_one(&book) && table::names_executed(&book))
}

/// Reads a confirmation for `day`. Only the decimal mark is taken from `given`.
pub fn read(
    bytes: &[u8],
    day: DeliveryDay,
    given: &Given,
    guidance: &Guidance,
) -> Result<Confirmation, Message> {
    let (book, plan, answered) = planned("", bytes, guidance)?;
    if !plan.has_tables() {
        return Err(msg!("executed-no-table"));
    }
    table::read_executed(
        &book,
        &plan,
        &Given { decimal: given.decimal.or(answered.decimal), ..answered },
        day,
    )
}

/// Returns the plan by which a confirmation is read.
pub fn plan(name: &str, bytes: &[u8], guidance: &Guidance) -> Result<Plan, Message> {
    Ok(planned(name, bytes, guidance)?.1)
}

fn planned(name: &str, bytes: &[u8], guidance: &Guidance) -> Result<(Book, Plan, Given), Message> {
    let (book, text) = sheet::read(bytes).map_err(|finding| finding.message)?;
    let kind = text.map_or(Kind::Plain, |text| Kind::of(&text.content));
    // A confirmation may mention the market clearing price too, so `Kind::Prices` alone does not refuse it.
    if prices::is_table(&book) {
        return Err(msg!("executed-wrong-kind", found = Kind::Prices.describe()));
    } else if !matches!(kind, Kind::Plain | Kind::Prices) {
        return Err(msg!("executed-wrong-kind", found = kind.describe()));
    } else if rows_in(&book) > MOST_ROWS {
        return Err(msg!("executed-too-long", most = MOST_ROWS));
    }
    let mut given = Given::default();
    let plan = guidance.plan(name, bytes, &book, Content::Executed, &mut given);
    Ok((book, plan.map_err(|finding| finding.message)?, given))
}

fn rows_in(book: &Book) -> usize {
    book.sheets.iter().filter(|sheet| !sheet.is_hidden).map(|sheet| sheet.rows.len()).sum()
}
