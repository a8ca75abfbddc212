//! The quantities that an exchange has confirmed, as a table with a row for each interval or block.

use licita_findings::{Message, msg};
use licita_market::draft::Clock;
use licita_market::{Decimal, DeliveryDay, Power, Price, Quarters, Side};
use licita_settlement::execution::{Confirmed, Moment};

use super::times::{DAY, Mark, Span, Time, quarters_showing};
use super::vocabulary::{self, Heading, OrderKind};
use crate::sheet::{self, Cell, NumberFault, Numbers, Row, Words, dates};
use crate::sniff::Kind;

const EXECUTED: &str = "execut* traded transacted tranzactionat* confirm* accept* matched cleared";
/// A plain "Price" may be the offer's own.
const CLEARING_PRICE: &str = "mcp pip clearing closing inchidere";
/// The longest day has 100 intervals; each of a few hundred offers may have a row for each pair.
const MOST_ROWS: usize = 20_000;

#[derive(Default)]
struct Columns {
    quantity: u32,
    is_in_mwh: bool,
    offer: Option<u32>,
    side: Option<u32>,
    kind: Option<u32>,
    time: Option<u32>,
    until: Option<u32>,
    clock: Option<Clock>,
    minutes: Option<u32>,
    day: Option<u32>,
    price: Option<u32>,
}

/// Whether a row is the header of such a table, and not that of an offer.
pub fn is_header(row: &Row) -> bool {
    Columns::of(row).is_some_and(|columns| {
        row.get(columns.quantity).is_some_and(|cell| Words::of(&cell.text).has(EXECUTED))
    })
}

/// From the first visible sheet that has a header. Times are CET unless a heading says otherwise (6.12.2).
pub fn read(bytes: &[u8], day: DeliveryDay) -> Result<Vec<Confirmed>, Message> {
    let (book, text) = sheet::read(bytes).map_err(|finding| finding.message)?;
    if let Some(found) =
        text.map(|text| Kind::of(&text.content)).filter(|kind| !matches!(kind, Kind::Plain | Kind::Prices))
    {
        return Err(msg!("executed-wrong-kind", found = found.describe()));
    }
    let table = |is_meant: fn(&Row) -> bool| {
        book.sheets.iter().filter(|sheet| !sheet.is_hidden).find_map(|sheet| {
            let (header, rows) = sheet.rows[sheet.rows.iter().position(is_meant)?..].split_first()?;
            Some((header, Columns::of(header)?, rows))
        })
    };
    let found = table(is_header).or_else(|| table(|row| Columns::of(row).is_some()));
    let (header, columns, rows) = found.ok_or_else(|| msg!("executed-no-table"))?;
    // OPCOM's price table has the zone's volumes, in all and on each side.
    let is_volume = |words: Words| words.has("traded tranzactionat") && words.has("volum*");
    if header.cells.iter().filter(|cell| is_volume(Words::of(&cell.text))).count() > 2 {
        return Err(msg!("executed-wrong-kind", found = Kind::Prices.describe()));
    }
    if rows.len() > MOST_ROWS {
        return Err(msg!("executed-too-long", most = MOST_ROWS));
    }
    let is_data = |row: &&Row| {
        let repeats_header =
            row.cells.iter().map(|cell| &cell.text).eq(header.cells.iter().map(|cell| &cell.text));
        let is_total = vocabulary::is_total(&Words::of(&row.cells[0].text))
            && columns.time.and_then(|column| Time::parse(&row.get(column)?.text)).is_none();
        let is_units = row.cells.iter().all(|cell| vocabulary::is_unit(&Words::of(&cell.text)));
        row.get(columns.quantity).is_some() && !repeats_header && !is_total && !is_units
    };
    let rows: Vec<&Row> = rows.iter().filter(is_data).collect();
    let figures = rows
        .iter()
        .flat_map(|row| [Some(columns.quantity), columns.price].map(|column| row.get(column?)))
        .flatten();
    let reader = Reader { columns: &columns, header, day, numbers: Numbers::new(None, figures) };
    let read = |row: &&Row| {
        reader.row(row).map_err(|problem| msg!("at-line", line = row.number + 1, problem = problem))
    };
    let mut confirmed: Vec<Confirmed> = rows.iter().map(read).collect::<Result<_, _>>()?;
    // As BRM counts, a sale is negative.
    if confirmed.iter().any(|row| row.power.is_negative()) {
        for row in confirmed.iter_mut().filter(|row| !row.power.is_zero()) {
            row.side.get_or_insert(if row.power.is_negative() { Side::Sell } else { Side::Buy });
            row.power = row.power.abs();
        }
    }
    Ok(confirmed)
}

impl Columns {
    fn of(header: &Row) -> Option<Self> {
        let find = |fits: &dyn Fn(&Words, Option<Heading>) -> bool| {
            header.cells.iter().find(|cell| fits(&Words::of(&cell.text), vocabulary::heading(&cell.text)))
        };
        let headed =
            |meant: &[Heading]| find(&|_, heading| heading.is_some_and(|heading| meant.contains(&heading)));
        let is_quantity = |words: &Words, heading| match heading {
            Some(Heading::Quantity) => !words.has("offered ofertat* kw kwh"),
            _ => words.is_only(EXECUTED, ""),
        };
        let quantity =
            find(&|words, heading| is_quantity(words, heading) && words.has(EXECUTED) && !words.has("mwh"))
                .or_else(|| find(&|words, heading| is_quantity(words, heading) && words.has(EXECUTED)))
                .or_else(|| find(&|words, heading| is_quantity(words, heading) && !words.has("mwh")))
                .or_else(|| find(&is_quantity))?;
        let offer = find(&|words, _| {
            words.is_only("offer oferta ofertei order ordin block bloc name nume id", "of the cod code")
        });
        let time = headed(&[Heading::Interval, Heading::Quarter])
            .or_else(|| headed(&[Heading::From]))
            .or_else(|| headed(&[Heading::Hour]));
        offer.or(time)?;
        let column = |cell: Option<&Cell>| cell.map(|cell| cell.column);
        Some(Self {
            quantity: quantity.column,
            is_in_mwh: Words::of(&quantity.text).has("mwh"),
            offer: column(offer),
            side: column(headed(&[Heading::Side])),
            kind: column(headed(&[Heading::Type])),
            time: column(time),
            until: column(headed(&[Heading::To]).filter(|_| time == headed(&[Heading::From]))),
            clock: time.and_then(|cell| vocabulary::clock(&Words::of(&cell.text))),
            minutes: column(headed(&[Heading::Minutes])),
            day: column(headed(&[Heading::Day])),
            price: column(find(&|words, _| words.has(CLEARING_PRICE) && !words.has("eur euro"))),
        })
    }
}

struct Reader<'a> {
    columns: &'a Columns,
    header: &'a Row,
    day: DeliveryDay,
    numbers: Numbers,
}

impl Reader<'_> {
    fn row(&self, row: &Row) -> Result<Confirmed, Message> {
        let columns = self.columns;
        if row.runs_past(self.header) {
            return Err(msg!("prices-ragged"));
        }
        let time = self.cell(row, columns.time, Time::parse)?;
        let time = match (time, self.cell(row, columns.until, Time::parse)?) {
            (Some(from), Some(to)) => Some(from.until(&to).ok_or_else(|| msg!("executed-no-time"))?),
            (time, _) => time,
        };
        let dates =
            self.cell(row, columns.day, |text| Some(dates::find(text)).filter(|dates| !dates.is_empty()))?;
        let mut stated = dates
            .iter()
            .chain(time.iter().filter(|_| columns.clock != Some(Clock::Bucharest)).map(|time| &time.dates));
        if let Some(&other) =
            stated.find(|dates| !dates.contains(&self.day.date())).and_then(|dates| dates.first())
        {
            return Err(msg!("executed-other-day", other = other, day = self.day));
        }
        let offer = self.cell(row, columns.offer, |text| Some(text.to_owned()))?;
        if offer.is_none() && time.is_none() {
            return Err(msg!("executed-no-time"));
        }
        let kind = columns.kind.and_then(|column| row.get(column)).map(|cell| Words::of(&cell.text));
        let is_block = |kind| matches!(kind, OrderKind::Block | OrderKind::Spread);
        Ok(Confirmed {
            row: row.number + 1,
            offer,
            side: self
                .cell(row, columns.side, |text| vocabulary::side_in_cell(&Words::of(text)))?
                .or(kind.as_ref().and_then(vocabulary::side)),
            is_block: kind.as_ref().and_then(vocabulary::kind).map(is_block),
            moment: time.as_ref().map(|time| self.moment(time)).transpose()?,
            resolution: self
                .cell(row, columns.minutes, vocabulary::resolution_in_cell)?
                .or(time.and_then(|time| time.resolution)),
            power: self.figure(row, Some(columns.quantity))?.map(Power::new).unwrap_or_default(),
            is_in_mwh: columns.is_in_mwh,
            price: self.figure(row, columns.price)?.map(Price::new),
        })
    }

    fn cell<T>(
        &self,
        row: &Row,
        column: Option<u32>,
        parse: impl FnOnce(&str) -> Option<T>,
    ) -> Result<Option<T>, Message> {
        let cell = column.and_then(|column| row.get(column));
        cell.map(|cell| parse(&cell.text).ok_or_else(|| self.unreadable(cell))).transpose()
    }

    fn figure(&self, row: &Row, column: Option<u32>) -> Result<Option<Decimal>, Message> {
        let cell =
            column.and_then(|column| row.get(column)).filter(|cell| !["-", "–", "—"].contains(&&*cell.text));
        let read = |cell: &Cell| match self.numbers.read(cell) {
            Ok(figure) if figure.abs() <= 1_000_000.into() => Ok(figure),
            Err(NumberFault::Ambiguous { with_point, with_comma }) => Err(msg!(
                "executed-ambiguous",
                text = &cell.text,
                one = with_point.to_string(),
                other = with_comma.to_string()
            )),
            _ => Err(self.unreadable(cell)),
        };
        cell.map(read).transpose()
    }

    fn unreadable(&self, cell: &Cell) -> Message {
        msg!(
            "value-unreadable",
            text = &cell.text,
            field = self.header.get(cell.column).map_or("", |heading| &heading.text)
        )
    }

    fn moment(&self, time: &Time) -> Result<Moment, Message> {
        let outside = || msg!("published-outside-day", day = self.day);
        let within = |number: i64| {
            u32::try_from(number).ok().filter(|&number| number <= self.day.whole().end).ok_or_else(outside)
        };
        let (start, end) = match time.span {
            Span::Numbers(first, last) if (1..=last).contains(&first) => {
                return Ok(Moment::Intervals(within(first)?, within(last)?));
            }
            Span::Numbers(..) => return Err(outside()),
            Span::Clock(start, end) => (start, end),
        };
        let lead = if time.clock.or(self.columns.clock) == Some(Clock::Bucharest) { 60 } else { 0 };
        let quarter =
            |minutes: i64, mark: Mark| match (&quarters_showing(self.day, minutes)[..], mark.is_repeat) {
                _ if minutes % 15 != 0 => Err(outside()),
                (&[only], _) | (&[only, _], Some(false)) | (&[_, only], Some(true)) => within(only),
                ([_, _], None) => Err(msg!("executed-repeated-hour")),
                _ => Err(outside()),
            };
        let from = (start.minutes - lead).rem_euclid(DAY);
        let first = quarter(from, start)?;
        let (Some(end), Some(length)) = (end, time.length()) else { return Ok(Moment::From(first)) };
        // No change of the clocks lies inside an interval, though one may end it.
        let last =
            if length <= 60 { within(i64::from(first) + length / 15)? } else { quarter(from + length, end)? };
        Ok(Moment::During(Quarters { start: first, end: last }))
    }
}
