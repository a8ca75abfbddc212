//! A table of a day's prices: OPCOM's, with its volumes and indices, or a desk's own copy of it.

use licita_findings::{Message, msg};
use licita_market::draft::Given;
use licita_market::{DeliveryDay, Market, Place, Power};
use licita_settlement::Indices;

use super::{PricedDay, PublishedPrices, Wanted};
use crate::sheet::{self, Book, Numbers, Row, Words};
use crate::sniff::Header;
use crate::table::plan::{Content, Plan};
use crate::table::{self, Guidance, PriceRows};

/// The most rows above a day's prices that are searched for its indices.
const LONGEST_HEAD: usize = 20;

/// Whether a workbook is a table of published prices. It is known by its indices, or by a header of zone,
/// interval and price that has none of an offer's columns.
pub fn is_one(book: &Book) -> bool {
    let rows = || book.sheets.iter().flat_map(|sheet| sheet.rows.iter().take(20));
    // An offer may quote an index, or name its zone.
    if rows().any(|row| Header::of(row.cells.iter().map(|cell| cell.text.as_str())).is_of_offers()) {
        return false;
    }
    rows().any(|row| {
        column(row, "ropex").is_some()
            || ["zone zona", "interval", "price pret"].iter().all(|words| column(row, words).is_some())
                && column(row, "side sens offer oferta quantity cantitate").is_none()
    })
}

pub fn read(
    bytes: &[u8],
    wanted: Option<Wanted>,
    given: &Given,
    guidance: &Guidance,
) -> Result<PublishedPrices, Message> {
    let (book, plan, given) = opened(bytes, given, guidance)?;
    let (day, rows) = table::read_prices(&book, &plan, &given, wanted.map(|own| (own.day, own.market)))?;
    published(&book, day, wanted, rows)
}

/// Reads every day and auction. One that the table does not name is taken to be `unnamed`.
pub fn read_all(
    bytes: &[u8],
    unnamed: Market,
    given: &Given,
    guidance: &Guidance,
) -> Result<Vec<PricedDay>, Message> {
    let (book, plan, given) = opened(bytes, given, guidance)?;
    let day = |(day, market, rows): (DeliveryDay, Option<Market>, Result<PriceRows, Message>)| {
        let wanted = Wanted { day, market: market.unwrap_or(unnamed) };
        (wanted, rows.and_then(|rows| published(&book, day, Some(wanted), rows)))
    };
    Ok(table::read_all_prices(&book, &plan, &given)?.into_iter().map(day).collect())
}

fn opened(bytes: &[u8], given: &Given, guidance: &Guidance) -> Result<(Book, Plan, Given), Message> {
    let (book, plan, answered) = planned("", bytes, guidance)?;
    if !plan.has_tables() {
        return Err(msg!("prices-no-table"));
    }
    Ok((book, plan, Given { decimal: given.decimal.or(answered.decimal), ..answered }))
}

fn published(
    book: &Book,
    day: DeliveryDay,
    wanted: Option<Wanted>,
    rows: PriceRows,
) -> Result<PublishedPrices, Message> {
    let mut published = PublishedPrices::numbered(day, wanted, rows.minutes, &rows.prices)?;
    published.notes.extend(rows.notes);
    let exports = PublishedPrices::numbered(day, wanted, Some(published.minutes), &rows.net_exports)?.prices;
    let currency =
        rows.currency.map(|own| own.known().ok_or_else(|| msg!("prices-other-currency", currency = &own)));
    Ok(PublishedPrices {
        currency: currency.transpose()?,
        market: rows.market,
        net_exports: exports.into_iter().map(|export| export.map(Power::new)).collect(),
        indices: indices(book, rows.start),
        ..published
    })
}

pub fn planned(name: &str, bytes: &[u8], guidance: &Guidance) -> Result<(Book, Plan, Given), Message> {
    let (book, _) = sheet::read(bytes).map_err(|finding| finding.message)?;
    let mut given = Given::default();
    let plan = guidance.plan(name, bytes, &book, Content::Prices, &mut given);
    Ok((book, plan.map_err(|finding| finding.message)?, given))
}

fn column(header: &Row, words: &str) -> Option<u32> {
    header.cells.iter().find(|cell| Words::of(&cell.text).has(words)).map(|cell| cell.column)
}

/// Reads the indices from the rows above the prices. Each follows a label such as `ROPEX_DAM_Off_Peak (1-8) &
/// (21-24)`.
fn indices(book: &Book, start: Place) -> Indices {
    let Place::Cell { sheet, row: first, .. } = start else { return Indices::default() };
    let rows = book.sheets.get(sheet as usize).map_or(&[][..], |sheet| &sheet.rows);
    let head = &rows[..rows.partition_point(|row| row.number < first)];
    // Below a long run of rows, a day has no head of its own.
    let head = if head.len() > LONGEST_HEAD { &[] } else { head };
    let numbers = Numbers::new(None, head.iter().flat_map(|row| &row.cells));
    let index = |is_meant: &dyn Fn(&Words) -> bool| {
        head.iter().find_map(|row| match &row.cells[..] {
            [name, value, ..] if is_meant(&Words::of(&name.text)) => numbers.read(value).ok(),
            _ => None,
        })
    };
    Indices {
        base: index(&|name| name.has("base")),
        peak: index(&|name| name.has("peak") && !name.has("off")),
        off_peak: index(&|name| name.has("peak") && name.has("off")),
    }
}
