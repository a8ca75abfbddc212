//! OPCOM's table of a day's prices and volumes. Its language decides the currency and the order of its date.

use jiff::civil::Date;
use licita_findings::{Message, msg};
use licita_market::{Decimal, DeliveryDay, Power, Resolution};
use licita_protocol::scenario::OrderCurrency;

use crate::sheet::{self, Numbers, Row, Words};

pub struct PublishedPrices {
    pub day: DeliveryDay,
    pub minutes: Resolution,
    pub currency: OrderCurrency,
    /// For each interval of the day.
    pub intervals: Vec<PublishedInterval>,
}

#[derive(Clone, Copy)]
pub struct PublishedInterval {
    pub price: Decimal,
    /// What was sold, less what was bought.
    pub net_export: Power,
}

pub fn read(bytes: &[u8]) -> Result<PublishedPrices, Message> {
    let (book, _) = sheet::read(bytes).map_err(|finding| finding.message)?;
    let rows = book.sheets.first().map_or(&[][..], |sheet| &sheet.rows);
    let heading = |row: &Row, words: &str| {
        row.cells.iter().find(|cell| Words::of(&cell.text).has(words)).map(|cell| cell.column)
    };
    let columns = |row: &Row| {
        Some([
            heading(row, "interval")?,
            heading(row, "price pret")?,
            heading(row, "buy cumparare")?,
            heading(row, "sell vanzare")?,
        ])
    };
    let found = rows.iter().enumerate().find_map(|(at, row)| Some((at, row, columns(row)?)));
    let (at, header, columns) = found.ok_or_else(|| msg!("prices-no-table"))?;
    let currency = match (heading(header, "euro eur"), heading(header, "lei ron")) {
        (Some(_), None) => OrderCurrency::Eur,
        (None, Some(_)) => OrderCurrency::Ron,
        _ => return Err(msg!("prices-no-currency")),
    };
    let is_english = heading(header, "price").is_some();
    let mut titles = rows[..at].iter().flat_map(|row| &row.cells);
    let day = titles.find_map(|cell| day_in(&cell.text, is_english)).ok_or_else(|| msg!("prices-no-day"))?;

    let is_data = |row: &&Row| row.get(columns[0]).is_some_and(Numbers::is_figure);
    let data: Vec<&Row> = rows[at + 1..].iter().filter(is_data).collect();
    let numbers =
        Numbers::new(None, data.iter().flat_map(|row| columns.iter().filter_map(|&column| row.get(column))));
    let figure = |row: &Row, column: u32| {
        let unreadable = || {
            let (text, name) = (
                row.get(column).map_or("", |cell| &cell.text),
                header.get(column).map_or("", |cell| &cell.text),
            );
            msg!(
                "at-line",
                line = row.number + 1,
                problem = msg!("value-unreadable", text = text, field = name)
            )
        };
        row.get(column).and_then(|cell| numbers.read(cell).ok()).ok_or_else(unreadable)
    };
    let mut intervals = Vec::new();
    for row in data {
        let [interval, price, bought, sold] = columns.map(|column| figure(row, column));
        intervals.push((
            interval?,
            PublishedInterval { price: price?, net_export: Power::new(sold?) - Power::new(bought?) },
        ));
    }
    intervals.sort_by_key(|(interval, _)| *interval);
    let is_unbroken =
        intervals.iter().zip(1_u32..).all(|((interval, _), expected)| *interval == expected.into());
    let stated = |minutes: &Resolution| {
        rows[at..]
            .iter()
            .flat_map(|row| &row.cells)
            .all(|cell| crate::opcom::minutes(&cell.text).is_none_or(|stated| stated == minutes.minutes()))
    };
    let minutes = Resolution::ALL.into_iter().find(|minutes| {
        is_unbroken && day.intervals(*minutes) as usize == intervals.len() && stated(minutes)
    });
    let minutes = minutes.ok_or_else(|| msg!("prices-incomplete", count = intervals.len(), day = day))?;
    Ok(PublishedPrices {
        day,
        minutes,
        currency,
        intervals: intervals.into_iter().map(|(_, interval)| interval).collect(),
    })
}

/// The date that ends a title: month first in English, day first in Romanian.
fn day_in(title: &str, is_english: bool) -> Option<DeliveryDay> {
    let date =
        title.split([' ', ':']).rfind(|word| word.starts_with(|letter: char| letter.is_ascii_digit()))?;
    let numbers: Vec<i16> =
        date.split(['/', '.', '-']).map(|number| number.parse().ok()).collect::<Option<_>>()?;
    let (year, month, day) = match numbers[..] {
        [year @ 2000..=2099, month, day] => (year, month, day),
        [month, day, year] if is_english => (year, month, day),
        [day, month, year] => (year, month, day),
        _ => return None,
    };
    DeliveryDay::new(Date::new(year, month.try_into().ok()?, day.try_into().ok()?).ok()?)
}
