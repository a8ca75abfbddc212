//! OPCOM's daily settlement notes, as annexes 2 to 4 of its payments procedure lay them out.
//!
//! No filled-in note was seen, so every cell is found by its label and none by its position.

use licita_findings::{Message, msg};
use licita_market::draft::Given;
use licita_market::limits::Limits;
use licita_market::{
    AsStated, Decimal, DeliveryDay, Energy, Market, Money, OrderCurrency, Price, Quarters, Resolution, Side,
};
use licita_settlement::{Mechanism, NoteRow};

use super::ExchangeNote;
use crate::sheet::{Book, Cell, NumberFault, Numbers, Row, Words, dates};

/// The rows at the top of a sheet in which a note's title or header is looked for.
const HEAD: usize = 20;

pub fn is_one(book: &Book) -> bool {
    let mut rows = book.sheets.iter().flat_map(|sheet| sheet.rows.iter().take(HEAD));
    let is_title = |cell: &Cell| Words::of(&cell.text).has_phrase("decontare", "zilnica");
    rows.any(|row| row.cells.iter().any(is_title) || Columns::of(row).is_some())
}

pub fn read(book: &Book, given: &Given) -> Result<Vec<ExchangeNote>, Message> {
    let rows = || book.sheets.iter().filter(|sheet| !sheet.is_hidden).flat_map(|sheet| &sheet.rows);
    let figures = rows().filter(|row| side_of(row).is_some()).flat_map(|row| &row.cells);
    let numbers = Numbers::new(given.decimal, figures.filter(|cell| dates::find(&cell.text).is_empty()));
    let mut reader =
        Reader { book, numbers, head: Head { day: given.day, ..Head::default() }, notes: Vec::new() };
    rows().try_for_each(|row| reader.take(row))?;
    let mut notes = reader.notes;
    // A note of continuous trading lists the same trades in euros and in lei.
    let in_lei =
        Vec::from_iter(notes.iter().filter(|own| own.note.currency == OrderCurrency::Ron).map(Draft::key));
    notes.retain(|own| own.note.currency == OrderCurrency::Ron || !in_lei.contains(&own.key()));
    if notes.is_empty() {
        Err(msg!("notes-no-table"))
    } else {
        Ok(notes.into_iter().map(Draft::finish).collect())
    }
}

struct Reader<'a> {
    book: &'a Book,
    numbers: Numbers,
    head: Head,
    notes: Vec<Draft>,
}

/// What the rows so far have said of those that follow.
#[derive(Default)]
struct Head {
    day: Option<DeliveryDay>,
    holder: Option<String>,
    currency: Option<OrderCurrency>,
    market: Option<Market>,
    /// Whether the section adds up the three intraday auctions.
    is_of_sums: bool,
    columns: Option<Columns>,
}

struct Draft {
    note: ExchangeNote,
    /// Whether a row of totals follows its last row.
    is_closed: bool,
}

#[derive(Clone, Copy)]
struct Columns {
    contract: u32,
    currency: Option<u32>,
    code: Option<u32>,
    energy: u32,
    price: u32,
    value: u32,
    vat: Option<u32>,
}

impl Columns {
    fn of(row: &Row) -> Option<Self> {
        let find = |fits: &dyn Fn(&Words) -> bool| {
            row.cells.iter().find(|cell| fits(&Words::of(&cell.text))).map(|cell| cell.column)
        };
        Some(Self {
            contract: find(&|words| words.has_phrase("nume", "contract"))?,
            currency: find(&|words| words.starts_with("moneda")),
            code: find(&|words| words.has_phrase("cod", "tranzactie")),
            energy: find(&|words| words.starts_with("cantitate"))?,
            price: find(&|words| words.starts_with("pret"))?,
            value: find(&|words| words.has_phrase("valoare", "livrare"))?,
            vat: find(&|words| words.has("taxa tva")),
        })
    }
}

impl Reader<'_> {
    fn take(&mut self, row: &Row) -> Result<(), Message> {
        let Some(first) = row.cells.first().map(|cell| Words::of(&cell.text)) else { return Ok(()) };
        if let Some(columns) = Columns::of(row) {
            self.head.market = columns.code.map(|_| Market::OpcomContinuous).or(self.head.market);
            self.head.columns = Some(columns);
            return self.draft(row, self.head.currency).map(drop);
        }
        let Some(columns) = self.head.columns else { return self.label(row) };
        let has_figures =
            [columns.energy, columns.price].iter().filter_map(|&at| row.get(at)).any(Numbers::is_figure);
        if first.starts_with("total sinteza volum valoare") {
            self.close(row, columns, &first)
        } else if let Some(side) = side_of(row).filter(|_| row.distinct().count() > 1) {
            self.add(row, columns, side)
        } else if has_figures && !first.starts_with("ron lei euro eur") {
            Err(self.at(&row.cells[0], msg!("notes-no-side")))
        } else {
            self.label(row)
        }
    }

    /// Takes the labels of a row. A label's value follows it in its own cell or in the next.
    fn label(&mut self, row: &Row) -> Result<(), Message> {
        let cells = Vec::from_iter(row.distinct());
        for (index, cell) in cells.iter().enumerate() {
            let words = Words::of(&cell.text);
            let next = cells
                .get(index + 1)
                .map(|next| next.text.as_str())
                .filter(|next| !next.contains(':') || next.starts_with(char::is_numeric));
            let own =
                cell.text.rsplit_once(':').map(|(_, value)| value.trim()).filter(|value| !value.is_empty());
            let both = format!("{} {}", cell.text, next.unwrap_or_default());
            if words.starts_with("data") {
                // The note is Romanian, so the day comes first.
                let day = dates::find(&both).first().copied().and_then(DeliveryDay::new);
                self.head.day = Some(
                    day.or(self.head.day.filter(|_| self.notes.is_empty()))
                        .ok_or_else(|| self.at(cell, msg!("notes-no-day")))?,
                );
            } else if words.starts_with("trading participant") {
                self.head.holder = own.or(next).map(str::to_owned).or(self.head.holder.take());
            } else if words.starts_with("moneda") && cell.text.contains(':') {
                self.head.currency = currency(&both).or(self.head.currency);
            } else if words.starts_with("piata sesiunea") {
                let words = Words::of(&both);
                self.head.is_of_sums = both.contains('+');
                self.head.market = match Market::intraday_mark(&both) {
                    _ if words.has("idct") => Some(Market::OpcomContinuous),
                    None if words.has("pzu") => Some(Market::OpcomDayAhead),
                    session => session.or(self.head.market.filter(|_| self.head.is_of_sums)),
                };
            }
        }
        Ok(())
    }

    fn add(&mut self, row: &Row, columns: Columns, side: Side) -> Result<(), Message> {
        let energy = self.figure(row, columns.energy)?.unwrap_or_default().abs();
        if energy.is_zero() {
            let has_value = self.figure(row, columns.value)?.is_some_and(|value| !value.is_zero());
            return if has_value { Err(self.at(&row.cells[0], msg!("notes-no-figure"))) } else { Ok(()) };
        }
        let needed =
            |column| self.figure(row, column)?.ok_or_else(|| self.at(&row.cells[0], msg!("notes-no-figure")));
        let (price, value) = (needed(columns.price)?, needed(columns.value)?);
        let vat =
            columns.vat.map(|column| self.figure(row, column)).transpose()?.flatten().unwrap_or_default();
        let text = |column: Option<u32>| Some(row.get(column?)?.text.as_str());
        let (market, day) = self.subject(row)?;
        let contract = text(Some(columns.contract)).unwrap_or_default();
        let time = time_of(contract, market, day);
        if time.is_none() && !market.is_continuous() {
            return Err(self.at(&row.cells[0], msg!("notes-no-interval", contract = contract, day = day)));
        }
        let mut read = NoteRow::new(market, side, time, Energy::new(energy), Price::new(price));
        // The side and the price say who pays, whichever way the note signs its figures.
        let signed =
            |amount: Decimal| Money::new(if read.value.is_negative() { -amount.abs() } else { amount.abs() });
        let (stated, vat) = (signed(value), signed(vat));
        let slack = Money::scaled(1, 2) + Price::scaled(1, 2) * read.energy;
        let doubt =
            ((stated - read.value).abs() > slack).then(|| self.at(&row.cells[0], msg!("notes-product")));
        (read.value, read.vat, read.code) = (stated, vat, text(columns.code).map(str::to_owned));

        let repeated = self.at(&row.cells[0], msg!("notes-row-twice", contract = contract));
        let draft = self.draft(row, text(columns.currency).and_then(currency).or(self.head.currency))?;
        let is_same =
            |other: &NoteRow<AsStated>| (other.market, other.side, other.time) == (market, side, time);
        if !market.is_continuous() && draft.note.rows.iter().any(is_same) {
            return Err(repeated);
        }
        draft.note.rows.push(read);
        draft.is_closed = false;
        if draft.note.warnings.is_empty() {
            draft.note.warnings.extend(doubt);
        }
        Ok(())
    }

    /// Takes a row of totals, and holds a side's total against its rows.
    fn close(&mut self, row: &Row, columns: Columns, label: &Words) -> Result<(), Message> {
        let side = side_of(row).filter(|_| label.starts_with("total") && !self.head.is_of_sums);
        let stated = if side.is_some() { self.figure(row, columns.value)? } else { None };
        let (market, cell) = (self.head.market, self.book.address(row.cells[0].place).unwrap_or_default());
        let Some(draft) = self.notes.last_mut() else { return Ok(()) };
        draft.is_closed |= label.has("net neta");
        let own = draft.note.rows.iter().filter(|own| (Some(own.market), Some(own.side)) == (market, side));
        let found: Money<AsStated> = own.map(|own| own.value).sum();
        // Whether OPCOM adds the rounded rows is not known, and each can be half a ban off.
        if let Some(stated) =
            stated.filter(|stated| (stated.abs() - found.abs().value()).abs() > Decimal::new(5, 1))
        {
            draft.note.warnings.push(msg!(
                "notes-total",
                cell = cell,
                stated = stated,
                found = found.quoted()
            ));
        }
        Ok(())
    }

    fn subject(&self, row: &Row) -> Result<(Market, DeliveryDay), Message> {
        let market = self.head.market.ok_or_else(|| self.at(&row.cells[0], msg!("notes-no-market")))?;
        Ok((market, self.head.day.ok_or_else(|| self.at(&row.cells[0], msg!("notes-no-day")))?))
    }

    /// Returns the note that a row belongs to, as the last of them.
    fn draft(&mut self, row: &Row, currency: Option<OrderCurrency>) -> Result<&mut Draft, Message> {
        let (market, day) = self.subject(row)?;
        let note = ExchangeNote {
            day,
            mechanism: Mechanism::of(market),
            holder: self.head.holder.clone(),
            currency: currency.unwrap_or(if market.is_continuous() {
                OrderCurrency::Eur
            } else {
                OrderCurrency::Ron
            }),
            rows: Vec::new(),
            has_vat: self.head.columns.is_some_and(|columns| columns.vat.is_some()),
            warnings: Vec::new(),
        };
        let new = Draft { note, is_closed: false };
        let is_it = |known: &Draft| known.key() == new.key() && known.note.currency == new.note.currency;
        let draft = self.notes.iter().rposition(is_it).map(|known| self.notes.remove(known));
        Ok(self.notes.push_mut(draft.unwrap_or(new)))
    }

    fn figure(&self, row: &Row, column: u32) -> Result<Option<Decimal>, Message> {
        let Some(cell) = row.get(column).filter(|cell| cell.text != "-") else { return Ok(None) };
        self.numbers.read(cell).map(Some).map_err(|fault| {
            let how = if fault == NumberFault::Unreadable { "unreadable" } else { "ambiguous" };
            self.at(cell, msg!("notes-figure", text = &cell.text, how = how))
        })
    }

    fn at(&self, cell: &Cell, problem: Message) -> Message {
        msg!("table-at", cell = self.book.address(cell.place).unwrap_or_default(), problem = problem)
    }
}

impl Draft {
    fn key(&self) -> (DeliveryDay, Mechanism, Option<String>) {
        (self.note.day, self.note.mechanism, self.note.holder.clone())
    }

    fn finish(mut self) -> ExchangeNote {
        if !self.is_closed {
            self.note.warnings.push(msg!("notes-no-total"));
        }
        self.note
    }
}

fn side_of(row: &Row) -> Option<Side> {
    row.cells.iter().map(|cell| Words::of(&cell.text)).find_map(|words| {
        let is = |word| words.is_only(word, "total");
        if is("vanzare") { Some(Side::Sell) } else { is("cumparare").then_some(Side::Buy) }
    })
}

fn currency(text: &str) -> Option<OrderCurrency> {
    let words = Words::of(text);
    if words.has("eur euro") {
        Some(OrderCurrency::Eur)
    } else {
        words.has("ron lei").then_some(OrderCurrency::Ron)
    }
}

/// Reads a contract's name: `Interval 33`, or CET times such as `08:00-08:15`.
fn time_of(contract: &str, market: Market, day: DeliveryDay) -> Option<Quarters> {
    let words = Words::of(contract);
    let time = match Vec::from_iter(words.numbers().filter_map(|number| u32::try_from(number).ok()))[..] {
        [number @ 1..=100] if words.starts_with("int interval") => {
            let finest = Limits::on(market, Some(day), &[]).resolutions().first().copied();
            finest.unwrap_or(Resolution::Quarter).span(number, number)
        }
        // On a day when the clocks change, a time by itself may name two intervals or none.
        [.., hour @ 0..24, minute, end_hour @ 0..=24, end_minute]
            if contract.contains(':') && day.whole().end == 96 =>
        {
            let quarter =
                |hour: u32, minute: u32| [0, 15, 30, 45].contains(&minute).then(|| hour * 4 + minute / 15);
            let end = quarter(end_hour, end_minute)?;
            Quarters { start: quarter(hour, minute)?, end: if end == 0 { 96 } else { end } }
        }
        _ => return None,
    };
    (time.start < time.end && day.whole().contains(time)).then_some(time)
}
