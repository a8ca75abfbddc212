//! A header row, and what it makes of the columns below.

use licita_findings::{Finding, Rule, msg};
use licita_market::Side;
use licita_market::draft::{Clock, Field};

use super::times::Time;
use super::vocabulary::{self, Heading};
use crate::sheet::{Cell, Numbers, Row, Words};

#[derive(Clone)]
pub struct Column<'a> {
    pub cell: &'a Cell,
    pub heading: Heading,
    /// Of the heading, and of a unit below it.
    pub words: Words,
    pub side: Field<Side>,
}

/// Where the prices and quantities of each row stand.
#[derive(Clone)]
pub struct Pair<'a> {
    /// The column's heading; in a grid, the price itself.
    pub price: &'a Cell,
    pub quantity: Option<u32>,
    pub side: Field<Side>,
    pub currency: Field<String>,
}

#[derive(Clone, Default)]
pub struct Columns<'a> {
    pub named: Vec<Column<'a>>,
    pub pairs: Vec<Pair<'a>>,
    /// Prices across, intervals down.
    pub is_grid: bool,
    /// A column for each interval, as BRM's block sheets have.
    pub periods: Vec<(&'a Cell, Time)>,
    pub unknown: Vec<&'a Cell>,
    /// The cells in the header of a text.
    pub width: usize,
}

impl<'a> Columns<'a> {
    /// `None` for a row that is no header.
    pub fn of(row: &'a Row, above: Option<&'a Row>, below: Option<&'a Row>) -> Option<Self> {
        let mut columns = Self { width: row.extents.len(), ..Self::default() };
        let above = above.filter(|above| above.number + 1 == row.number);
        let units = below.filter(|below| is_units(below));
        // A heading that is merged with the cell below it stands in the row above.
        let is_merged = |cell: &&Cell| {
            row.get(cell.column).is_none() && vocabulary::heading(&cell.text).is_some_and(is_key)
        };
        let merged = above
            .iter()
            .filter(|above| above.cells.len() > 1)
            .flat_map(|above| &above.cells)
            .filter(is_merged);
        let (mut figures, sides) = (Vec::new(), spanning_sides(above));
        for cell in merged.chain(&row.cells) {
            let unit = units.and_then(|units| units.get(cell.column)).map_or("", |unit| &unit.text);
            let words = Words::of(&format!("{} {unit}", cell.text));
            match (Numbers::is_figure(cell), Time::parse(&cell.text), vocabulary::heading(&cell.text)) {
                (false, None, Some(heading)) => {
                    columns.named.push(Column { cell, heading, side: side(cell, &words, &sides), words })
                }
                (false, Some(_), Some(Heading::Quantity)) => {
                    columns.named.push(Column {
                        cell,
                        heading: Heading::Quantity,
                        side: side(cell, &words, &sides),
                        words,
                    });
                }
                (false, None, None) => columns.unknown.push(cell),
                (is_figure, time, _) => figures.push((cell, is_figure, time)),
            }
        }
        let has = |heading| columns.get(heading).is_some();
        if has(Heading::Price) && (has(Heading::Name) || has(Heading::Block)) {
            columns.periods =
                figures.into_iter().map(|(cell, _, time)| Some((cell, time?))).collect::<Option<_>>()?;
        } else if !figures.is_empty() {
            let prices = figures.into_iter().map(|(cell, is_figure, _)| is_figure.then_some(cell));
            return columns.into_grid(prices.collect::<Option<_>>()?, above, below?);
        }
        columns.pair_up();
        let has_quantities = columns.get(Heading::Quantity).is_some() || !columns.periods.is_empty();
        (has_quantities && columns.get(Heading::Price).is_some()).then_some(columns)
    }

    pub fn count(&self) -> usize {
        self.named.len()
            + self.periods.len()
            + self.unknown.len()
            + if self.is_grid { self.pairs.len() } else { 0 }
    }

    pub fn get(&self, heading: Heading) -> Option<&Column<'a>> {
        self.all(heading).next()
    }

    pub fn all(&self, heading: Heading) -> impl Iterator<Item = &Column<'a>> {
        self.named.iter().filter(move |column| column.heading == heading)
    }

    /// The cell of a row under this heading. A dash is as good as empty.
    pub fn cell<'r>(&self, row: &'r Row, heading: Heading) -> Option<&'r Cell> {
        filled(row, self.get(heading)?.cell.column)
    }

    /// The column that says when. Numbers leave the least doubt, then CET.
    pub fn time(&self) -> Option<&Column<'a>> {
        let ranks = [Heading::Interval, Heading::Quarter, Heading::From, Heading::Hour, Heading::Day];
        let rank = |column: &&Column| ranks.iter().position(|&heading| heading == column.heading);
        let candidates = self.named.iter().filter(|column| rank(column).is_some());
        candidates
            .min_by_key(|column| (rank(column), vocabulary::clock(&column.words) == Some(Clock::Bucharest)))
    }

    /// The cells of a row that should hold prices or quantities.
    pub fn figures<'r>(&self, row: &'r Row) -> impl Iterator<Item = &'r Cell> {
        let prices = self.pairs.iter().filter(|_| !self.is_grid).map(|pair| pair.price.column);
        let quantities = self.pairs.iter().filter_map(|pair| pair.quantity);
        let periods = self.periods.iter().map(|(cell, _)| cell.column);
        prices.chain(quantities).chain(periods).filter_map(|column| filled(row, column))
    }

    /// What is wrong with the header itself.
    pub fn fault(&self) -> Option<Finding> {
        let first = self.get(Heading::Quantity);
        if let Some(column) = self.all(Heading::Quantity).find(|column| column.words.has("kw kwh")) {
            let message = msg!("table-unit", heading = &column.cell.text);
            return Some(Finding::error(
                Rule::InvalidValue,
                column.cell.place,
                message,
                msg!("table-unit-hint"),
            ));
        }
        first.filter(|_| self.pairs.is_empty()).map(|first| {
            let [prices, quantities] =
                [Heading::Price, Heading::Quantity].map(|heading| self.all(heading).count());
            let message = msg!("table-unpaired", prices = prices, quantities = quantities);
            Finding::error(Rule::MissingField, first.cell.place, message, msg!("table-unpaired-hint"))
        })
    }

    fn pair_up(&mut self) {
        let currency = |column: &Column| vocabulary::currency(&column.words);
        let mut prices: Vec<&Column> = self.all(Heading::Price).collect();
        let quantities: Vec<&Column> = self.all(Heading::Quantity).collect();
        if prices.len() > quantities.len() && prices.iter().any(|price| currency(price) == Some("RON")) {
            prices.retain(|price| currency(price) != Some("EUR"));
        }
        let is_by_side = matches!(quantities[..], [one, other] if one.side.value.is_some_and(|side| other.side.value == Some(side.opposite())));
        if is_by_side && prices.len() == 1 {
            prices.push(prices[0]);
        }
        // Often only the first heading has the unit.
        let stated =
            prices.iter().find_map(|price| Some(Field::new(currency(price)?.to_owned(), price.cell.place)));
        let pair = |price: &Column<'a>, quantity: Option<&Column>| Pair {
            price: price.cell,
            quantity: quantity.map(|quantity| quantity.cell.column),
            side: quantity
                .map(|quantity| quantity.side)
                .filter(|side| side.value.is_some())
                .unwrap_or(price.side),
            currency: currency(price)
                .map(|name| Field::new(name.to_owned(), price.cell.place))
                .or(stated.clone())
                .unwrap_or_default(),
        };
        self.pairs = match (&prices[..], quantities.len()) {
            ([price], 0) => vec![pair(price, None)],
            (_, count) if count == prices.len() => {
                prices.iter().zip(quantities).map(|(price, quantity)| pair(price, Some(quantity))).collect()
            }
            _ => Vec::new(),
        };
    }

    fn into_grid(mut self, prices: Vec<&'a Cell>, above: Option<&Row>, below: &'a Row) -> Option<Self> {
        let first = prices.first()?.column;
        let is_before = |cell: &Cell| cell.column < first;
        let corner =
            self.named.iter().rfind(|column| is_before(column.cell) && column.heading == Heading::Price);
        let has_label =
            corner.is_some() || self.time().is_some_and(|time| is_before(time.cell)) && prices.len() > 1;
        let above_has = |heading| {
            above.is_some_and(|above| {
                above.cells.iter().any(|cell| vocabulary::heading(&cell.text) == Some(heading))
            })
        };
        // Under `Price` and `Quantity`, figures number the pairs.
        let is_bare_grid = prices.len() > 1 && self.named.is_empty() && self.unknown.is_empty();
        if !(has_label || is_bare_grid) || above_has(Heading::Price) && above_has(Heading::Quantity) {
            return None;
        }
        let currency = corner.and_then(|corner| {
            Some(Field::new(vocabulary::currency(&corner.words)?.to_owned(), corner.cell.place))
        });
        let side = corner.map(|corner| corner.side).unwrap_or_default();
        let pair = |price: &'a Cell| Pair {
            price,
            quantity: Some(price.column),
            side,
            currency: currency.clone().unwrap_or_default(),
        };
        let words = corner.map(|corner| corner.words.clone()).unwrap_or_default();
        self.pairs = prices.into_iter().map(pair).collect();
        self.is_grid = true;
        if self.time().is_none_or(|time| time.heading == Heading::Day) {
            let cell =
                below.cells.iter().rfind(|cell| is_before(cell) && Time::parse(&cell.text).is_some())?;
            self.named.push(Column { cell, heading: Heading::Interval, words, side: Field::default() });
        }
        Some(self)
    }
}

pub fn filled(row: &Row, column: u32) -> Option<&Cell> {
    row.get(column).filter(|cell| !["-", "–", "—"].contains(&cell.text.as_str()))
}

pub fn is_units(row: &Row) -> bool {
    row.cells.iter().all(|cell| cell.text == "#" || vocabulary::is_unit(&Words::of(&cell.text)))
}

const fn is_key(heading: Heading) -> bool {
    matches!(heading, Heading::Interval | Heading::Quarter | Heading::Hour | Heading::From | Heading::To)
}

/// The cells above a header, if several of them name a side: each is then merged over some columns.
fn spanning_sides(above: Option<&Row>) -> Vec<(u32, Field<Side>)> {
    let named =
        |cell: &Cell| vocabulary::side(&Words::of(&cell.text)).map(|side| Field::new(side, cell.place));
    let cells = above.iter().flat_map(|above| &above.cells);
    let sides: Vec<_> = cells.map(|cell| (cell.column, named(cell).unwrap_or_default())).collect();
    if sides.iter().filter(|(_, side)| side.value.is_some()).count() > 1 { sides } else { Vec::new() }
}

/// Named in the heading, or above it.
fn side(cell: &Cell, words: &Words, above: &[(u32, Field<Side>)]) -> Field<Side> {
    let over = || above.iter().rfind(|(column, _)| *column <= cell.column).map(|(_, side)| *side);
    vocabulary::side(words).map(|side| Field::new(side, cell.place)).or_else(over).unwrap_or_default()
}
