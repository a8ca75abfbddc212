//! Tables of continuous orders: a row for each order.

mod header;
mod when;

use licita_findings::{Rule, Severity, msg};
use licita_market::continuous::draft::{OrderDraft, OrderKind, OrderList, Validity};
use licita_market::continuous::{BasketRestriction, Execution};
use licita_market::draft::{Field, Topic};
use licita_market::units::{Quantity, Unit};
use licita_market::{Market, Place, StatedCurrency};

use self::header::{Column, Header};
use self::when::Calendar;
use super::log::Log;
use super::vocabulary;
use crate::sheet::{Book, Cell, Numbers, Row, Sheet, Words};

/// The values that a column accepts, each with its space-separated words. Hints suggest the first word.
type Choices<T> = [(&'static str, T)];

const EXECUTIONS: &Choices<Option<Execution>> = &[
    ("non none", None),
    ("ioc", Some(Execution::ImmediateOrCancel)),
    ("fok", Some(Execution::FillOrKill)),
    ("aon", Some(Execution::AllOrNone)),
];
const VALIDITIES: &Choices<Validity> =
    &[("gfs", Validity::ForSession), ("gtd", Validity::TillDate), ("non none", Validity::None)];
const KINDS: &Choices<OrderKind> = &[
    ("regular o normal limit simplu", OrderKind::Regular),
    ("block b bloc", OrderKind::Block),
    ("iceberg i", OrderKind::Iceberg),
];
const BASKETS: &Choices<BasketRestriction> = &[
    ("none", BasketRestriction::None),
    ("valid", BasketRestriction::Valid),
    ("linked lnkd", BasketRestriction::Linked),
];
const STATES: &Choices<bool> = &[("active acti activ", false), ("hibernated hibe hibernate suspendat", true)];

/// Whether some sheet of a book is a table of continuous orders.
pub(crate) fn is_one(book: &Book) -> bool {
    book.sheets.iter().any(|sheet| Header::find(sheet).is_some_and(|header| header.is_continuous(sheet)))
}

/// Reads a book's continuous orders. Returns `None` if the book is not for continuous trading.
pub fn read(book: &Book, log: &mut Log) -> Option<OrderList> {
    let is_chosen = |sheet: &&Sheet| match &log.given.sheet {
        Some(name) if book.separator.is_none() => name.to_lowercase() == sheet.name.to_lowercase(),
        _ => !sheet.is_hidden && !sheet.rows.is_empty(),
    };
    let sheets: Vec<_> =
        book.sheets.iter().filter(is_chosen).map(|sheet| (sheet, Header::find(sheet))).collect();
    let tables = || sheets.iter().filter_map(|(sheet, header)| Some((*sheet, header.as_ref()?)));
    let is_continuous = || tables().any(|(sheet, header)| header.is_continuous(sheet));
    if !log.given.market.map_or_else(is_continuous, Market::is_continuous) {
        return None;
    }
    let mut list = OrderList::default();
    if tables().next().is_none() {
        log.report(
            Rule::UnrecognisedFile,
            Severity::Error,
            Place::File,
            msg!("orders-none"),
            msg!("orders-none-hint"),
        );
        return Some(list);
    }
    let passed_over: Vec<&String> =
        sheets.iter().filter(|(_, header)| header.is_none()).map(|(sheet, _)| &sheet.name).collect();
    if !passed_over.is_empty() {
        let message = msg!("table-sheets-passed-over", names = passed_over);
        log.note(Place::File, message, msg!("orders-none-hint"));
    }
    let figures = tables().flat_map(|(sheet, header)| {
        let columns = [Column::Price, Column::Volume, Column::Peak, Column::Delta];
        rows(sheet, header)
            .flat_map(move |row| columns.into_iter().filter_map(|column| header.cell(row, column)))
    });
    log.numbers = Numbers::new(log.given.decimal, figures);
    for (sheet, header) in tables() {
        list.has_unknown_parts |= inspect(sheet, header, log);
        let calendar = Calendar::new(header, &sheet.rows[..header.index]);
        for row in rows(sheet, header) {
            if let Some(cell) = row
                .cells
                .iter()
                .find(|cell| book.separator.is_some() && cell.column as usize >= header.row.extents.len())
            {
                log.invalid(cell.place, msg!("table-row-too-long"), msg!("table-row-too-long-hint"));
                continue;
            }
            list.orders.push(Line { header, row, log, has_unread_values: false }.order(&calendar));
        }
    }
    Some(list)
}

/// Iterates over the rows of orders, skipping totals, footnotes, rows of units and repeated headers.
fn rows<'a>(sheet: &'a Sheet, header: &'a Header) -> impl Iterator<Item = &'a Row> {
    sheet.rows[header.index + 1..].iter().filter(|row| {
        let has = |column| header.cell(row, column).is_some();
        let repeats_header =
            row.cells.iter().map(|cell| &cell.text).eq(header.row.cells.iter().map(|cell| &cell.text));
        let has_time = || {
            [Column::Contract, Column::Start]
                .into_iter()
                .filter_map(|column| header.cell(row, column))
                .any(|cell| cell.text.contains(char::is_numeric))
        };
        let is_total =
            !has_time() && row.cells.iter().any(|cell| vocabulary::is_total(&Words::of(&cell.text)));
        let is_footnote = row.cells.len() == 1 && !has(Column::Price) && !has(Column::Volume);
        let is_units = row.cells.iter().any(is_unit)
            && !row.cells.iter().any(|cell| cell.text.contains(char::is_numeric));
        !(repeats_header || is_total || is_footnote || is_units)
    })
}

fn is_unit(cell: &Cell) -> bool {
    vocabulary::is_unit(&Words::of(&cell.text))
}

/// Reports faults in the columns, and returns whether a filled column is left unread.
fn inspect(sheet: &Sheet, header: &Header, log: &mut Log) -> bool {
    let mut has_unread = false;
    for &(column, cell) in &header.columns {
        let below = sheet
            .rows
            .get(header.index + 1)
            .and_then(|row| row.get(cell.column))
            .filter(|cell| is_unit(cell));
        let unit = below.unwrap_or(cell);
        let words = Words::of(&unit.text);
        let is_read =
            column.is_some_and(|column| column == Column::Aside || header.heading(column) == Some(cell));
        if !is_read && rows(sheet, header).any(|row| row.get(cell.column).is_some()) {
            let message = msg!("table-column-unknown", heading = &cell.text);
            log.report(
                Rule::UnknownElement,
                Severity::Warning,
                cell.place,
                message,
                msg!("orders-none-hint"),
            );
            has_unread = true;
        }
        if matches!(column, Some(Column::Price | Column::Delta)) {
            refuse_lei(unit, log);
        } else if matches!(column, Some(Column::Volume | Column::Peak)) && words.has("kw kwh") {
            log.invalid(cell.place, msg!("orders-kilowatts"), msg!("orders-kilowatts-hint"));
        } else if column == Some(Column::Volume) && words.has("mwh") && !words.has("h mw") {
            log.doubt(cell.place, msg!("orders-energy"), msg!("orders-kilowatts-hint"));
        }
    }
    has_unread
}

fn refuse_lei(cell: &Cell, log: &mut Log) {
    if vocabulary::currency(&Words::of(&cell.text)) == Some(StatedCurrency::Ron) {
        log.report(
            Rule::WrongCurrency,
            Severity::Error,
            cell.place,
            msg!("orders-in-lei"),
            msg!("orders-in-lei-hint"),
        );
    }
}

/// The reader of one row.
struct Line<'a, 'd> {
    header: &'a Header<'a>,
    row: &'a Row,
    log: &'a mut Log<'d>,
    has_unread_values: bool,
}

impl Line<'_, '_> {
    fn order(mut self, calendar: &Calendar) -> OrderDraft {
        for (column, meaning) in [(Column::Price, "price"), (Column::Volume, "quantity")] {
            if self.header.cell(self.row, column).is_none() {
                self.log.missing(self.place(column), meaning);
            }
        }
        for cell in [Column::Price, Column::Currency]
            .into_iter()
            .filter_map(|column| self.header.cell(self.row, column))
        {
            refuse_lei(cell, self.log);
        }
        let has_date = self
            .header
            .cell(self.row, Column::Validity)
            .is_some_and(|cell| cell.text.contains(char::is_numeric));
        let text = |cell: &Cell, _: &mut Log| Some(cell.text.clone());
        OrderDraft {
            place: self.row.cells[0].place,
            id: self.field(Column::Id, text),
            zone: self.field(Column::Zone, text),
            side: self.side(),
            delivery: calendar.delivery(self.row, self.log),
            kind: self.choice(Column::Kind, KINDS),
            price: self.figure(Column::Price, "price"),
            volume: self.figure(Column::Volume, "quantity"),
            execution: self.choice(Column::Execution, EXECUTIONS),
            validity: if has_date { Field::default() } else { self.choice(Column::Validity, VALIDITIES) },
            until: self.field(if has_date { Column::Validity } else { Column::Until }, |cell, log| {
                calendar.until(cell, log)
            }),
            peak: self.figure(Column::Peak, "quantity"),
            peak_delta: self.figure(Column::Delta, "price"),
            is_hibernated: self.is_hibernated(),
            basket: self.choice(Column::Basket, BASKETS).value.unwrap_or_default(),
            has_unread_values: self.has_unread_values,
            ..OrderDraft::default()
        }
    }

    fn place(&self, column: Column) -> Place {
        self.header.heading(column).map_or(self.row.cells[0].place, |heading| self.row.place(heading.column))
    }

    /// Reads the row's cell in a column with `read`, which must report a cell that it cannot read.
    fn field<T>(&mut self, column: Column, read: impl FnOnce(&Cell, &mut Log) -> Option<T>) -> Field<T> {
        let Some(cell) = self.header.cell(self.row, column) else { return Field::empty(self.place(column)) };
        let value = read(cell, self.log);
        self.has_unread_values |= value.is_none();
        Field { value, place: cell.place }
    }

    fn figure<U: Unit>(&mut self, column: Column, meaning: &str) -> Field<Quantity<U>> {
        self.field(column, |cell, log| log.number(cell, meaning).map(Quantity::new))
    }

    fn choice<T: Copy>(&mut self, column: Column, choices: &Choices<T>) -> Field<T> {
        self.field(column, |cell, log| {
            let words = Words::of(&cell.text.to_lowercase());
            let found = choices.iter().find(|(list, _)| words.is_only(list, "")).map(|&(_, value)| value);
            if found.is_none() {
                let names =
                    choices.iter().filter_map(|(list, _)| list.split(' ').next()).map(str::to_uppercase);
                let hint = msg!("value-one-of", values = Vec::from_iter(names));
                log.invalid(cell.place, msg!("orders-unknown-word", text = &cell.text), hint);
            }
            found
        })
    }

    fn side(&mut self) -> Field<licita_market::Side> {
        let place = self.place(Column::Side);
        if self.header.heading(Column::Side).is_none() {
            return self.log.settle(Topic::Side, Field::empty(place), self.log.given.side, place);
        }
        if self.header.cell(self.row, Column::Side).is_none() {
            self.log.missing(place, "side");
        }
        self.field(Column::Side, |cell, log| {
            vocabulary::side_in_cell(&Words::of(&cell.text)).or_else(|| {
                log.unreadable(cell, "side", msg!("value-one-of", values = "buy, sell"));
                None
            })
        })
    }

    /// Whether the order is hibernated. A "Hibernated" column says yes or no, and a "State" column names the
    /// state.
    fn is_hibernated(&mut self) -> bool {
        let asks = self
            .header
            .heading(Column::State)
            .is_some_and(|cell| Words::of(&cell.text).has("hibernat* suspendat"));
        let answer = self
            .header
            .cell(self.row, Column::State)
            .and_then(|cell| vocabulary::flag(&Words::of(&cell.text)));
        answer.filter(|_| asks).or_else(|| self.choice(Column::State, STATES).value).unwrap_or(false)
    }
}
