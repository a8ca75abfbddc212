//! The plan by which a book is read: plain data that gives every filled cell a role.
//!
//! Heuristics only propose one. A user can write it out, correct it and keep it.

mod address;
mod fact;
pub mod file;

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

pub use address::{Address, Area, Index, Reference, Stretch};
pub use fact::{Clock, Doubt, Fact, OrderKind, Source, Statement};
use licita_market::answers::Hidden;
use licita_market::draft::Topic;
use licita_market::{Market, OrderCurrency, Side, StatedCurrency};
use serde::{Deserialize, Serialize};

pub use super::units::Unit;
use crate::sheet::{Book, Sheet, Words};

/// The roles of the columns that can give a row's time, from the most preferred.
const TIME_ROLES: [Role; 4] = [Role::Interval, Role::From, Role::Hour, Role::To];

/// The plan of one workbook or CSV file.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Plan {
    /// The name of the file that the plan was made for. It is only for people who read the plan.
    pub name: String,
    /// That file's SHA-256. For any other file the plan gives the layout, but no rows, side or day.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sha256: Option<String>,
    pub holds: Content,
    /// The user's answers where the file is silent, written as the flags of the same names take them.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub answers: BTreeMap<Topic, String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hidden: Option<Hidden>,
    pub sheets: Vec<SheetPlan>,
    /// The position of the corrected plan that this one comes from, among those that the user brought.
    #[serde(skip)]
    pub corrected: Option<usize>,
}

/// What a book is read for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
#[serde(rename_all = "kebab-case")]
pub enum Content {
    #[default]
    Offers,
    Forecast,
    Prices,
    Executed,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct SheetPlan {
    /// The sheet's name, which is empty for a CSV file.
    pub name: String,
    /// The reason why the whole sheet is left unread, if it is.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ignored: Option<Purpose>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub tables: Vec<Table>,
    /// The filled cells that no table reads.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub others: Vec<OtherCells>,
    /// The facts that a sheet without tables states for the tables of the other sheets.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub facts: Vec<Fact>,
}

/// Rows that are read in one way. Where a table runs across, its rows are the sheet's columns.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Table {
    pub runs: Direction,
    pub rows: Vec<Stretch>,
    pub columns: Vec<Column>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub facts: Vec<Fact>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Direction {
    #[default]
    Down,
    Across,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Column {
    pub at: Index,
    pub role: Role,
    /// The cells that head it, with their texts. Another file has the same layout if it has the same headings.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub headings: BTreeMap<Address, String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unit: Option<Unit>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub currency: Option<StatedCurrency>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub side: Option<Side>,
    /// The side of the positive quantities, where the negative ones are of the other.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub positive: Option<Side>,
    /// The intraday auction whose published prices these are.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub market: Option<Market>,
    /// The column or cell that holds the price of these quantities.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub price: Option<Reference>,
    /// The cell that names this column's interval, where each interval has a column of quantities.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub interval: Option<Address>,
    /// The column of quantities that this one repeats in another unit.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub of: Option<Index>,
    /// Whether each quantity is the total at its price.
    #[serde(default, skip_serializing_if = "is_false")]
    pub cumulated: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub clock: Option<Clock>,
    /// Whether a lone time is the start or the end of its interval.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub marks: Option<Edge>,
    /// What a bare number means in a column of times.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub numbers: Option<Numbering>,
    /// Whether an empty cell repeats the one above.
    #[serde(default, skip_serializing_if = "is_false")]
    pub fills_down: bool,
}

/// What a column holds, or a label names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Role {
    Price,
    Quantity,
    /// The quantities of another column in another unit. The two must agree.
    Repeat,
    Interval,
    Hour,
    /// A quarter-hour from 1 to 4, within the hour of its row.
    Quarter,
    /// The minutes past the hour of its row.
    Minute,
    From,
    To,
    Day,
    Clock,
    Minutes,
    Side,
    Type,
    Block,
    BlockPeriod,
    Name,
    Parent,
    Group,
    Spread,
    Ratio,
    Unit,
    Currency,
    Sender,
    Portfolio,
    Area,
    Market,
    /// Whether the row counts.
    Active,
    /// Whether the row of a confirmation was executed.
    Status,
    /// A figure that a desk keeps beside its offers, such as a forecast or a value.
    Helper,
    /// The rows' own numbers.
    Counter,
    Remark,
    /// A column that the user chose to leave out.
    Ignored,
    /// Figures that nothing explains. The user is asked about them.
    Unexplained,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Edge {
    Start,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Numbering {
    /// The day's intervals, from 1.
    Intervals,
    IntervalsFromZero,
    /// The day's hours, from 1.
    Hours,
    /// Hours on the clock: 8 is 08:00, and 8-9 is the hour that starts then.
    ClockHours,
    /// Days, as a spreadsheet stores a time that has lost its format.
    Days,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OtherCells {
    pub cells: Area,
    pub role: Purpose,
}

/// The purpose of cells that no table reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Purpose {
    Heading,
    /// The numbers that official forms put under their headings.
    ColumnNumbers,
    /// A title or a label that gives a fact.
    Title,
    Remark,
    Total,
    /// A total that is not the sum of the rows. It is reported as a warning.
    WrongTotal,
    /// A labelled figure or a helper table.
    Calculation,
    /// An auction's results, or a plant's forecast.
    Results,
    Hidden,
    /// Cells that the user chose to leave out.
    Ignored,
    /// Cells that nothing explains. The user is asked about them.
    Unexplained,
}

impl Content {
    pub const fn name(self) -> &'static str {
        self.into_str()
    }
}

impl Plan {
    pub fn has_tables(&self) -> bool {
        self.sheets.iter().any(|sheet| sheet.ignored.is_none() && !sheet.tables.is_empty())
    }

    /// Returns the plan for one sheet of a book. If the plan and the book have one sheet each, the names need
    /// not match, since a text file's sheet has none.
    pub fn sheet_for(&self, book: &Book, sheet: &Sheet) -> Option<&SheetPlan> {
        let only = self.sheets.first().filter(|_| self.sheets.len() == 1 && book.sheets.len() == 1);
        self.sheets.iter().find(|own| own.name == sheet.name).or(only)
    }

    /// Iterates over the book's sheets that have a plan, giving each one's number, cells and plan.
    pub fn over<'a>(&'a self, book: &'a Book) -> impl Iterator<Item = (u32, &'a Sheet, &'a SheetPlan)> {
        (0..)
            .zip(&book.sheets)
            .filter_map(move |(number, sheet)| Some((number, sheet, self.sheet_for(book, sheet)?)))
    }

    /// Marks everything unexplained as ignored, for a user who has chosen to skip it.
    pub fn ignore_unexplained(&mut self) {
        for sheet in &mut self.sheets {
            let purposes = sheet.others.iter_mut().map(|other| &mut other.role).chain(&mut sheet.ignored);
            for purpose in purposes.filter(|purpose| **purpose == Purpose::Unexplained) {
                *purpose = Purpose::Ignored;
            }
            for table in &mut sheet.tables {
                table.facts.retain(|fact| fact.is_firm() || !fact.says.is_of_figures());
                for column in table.all_mut(Role::Unexplained) {
                    column.role = Role::Ignored;
                }
            }
        }
    }
}

impl Table {
    /// The numbers of its first and last column.
    pub fn span(&self) -> RangeInclusive<u32> {
        let numbers = || self.columns.iter().map(|column| column.at.number());
        numbers().min().unwrap_or(0)..=numbers().max().unwrap_or(0)
    }

    /// The cells above or beside its rows that belong to it: headings, and prices or times for whole columns.
    pub fn head_cells(&self) -> impl Iterator<Item = Address> {
        self.columns.iter().flat_map(|column| {
            let price = column.price.and_then(Reference::cell);
            column.headings.keys().copied().chain(price).chain(column.interval)
        })
    }

    pub fn column(&self, role: Role) -> Option<&Column> {
        self.all(role).next()
    }

    pub fn all(&self, role: Role) -> impl Iterator<Item = &Column> {
        self.columns.iter().filter(move |column| column.role == role)
    }

    pub(crate) fn all_mut(&mut self, role: Role) -> impl Iterator<Item = &mut Column> {
        self.columns.iter_mut().filter(move |column| column.role == role)
    }

    pub(crate) fn has_any(&self, roles: &[Role]) -> bool {
        self.columns.iter().any(|column| roles.contains(&column.role))
    }

    /// Returns the role of the column with this number.
    pub(crate) fn role_of(&self, number: u32) -> Option<Role> {
        self.column_at(self.runs.column(number)).map(|column| column.role)
    }

    pub fn column_at(&self, at: Index) -> Option<&Column> {
        self.columns.iter().find(|column| column.at == at)
    }

    /// Whether a column gives the quarter or the minutes within each row's hour.
    pub(crate) fn divides_hours(&self) -> bool {
        self.has_any(&[Role::Quarter, Role::Minute])
    }

    /// Iterates over the columns that can each give a row's time.
    pub(crate) fn time_columns(&self) -> impl Iterator<Item = &Column> {
        self.columns.iter().filter(|column| TIME_ROLES.contains(&column.role))
    }

    /// Returns the column that gives each row's time. It prefers interval numbers, which leave the least
    /// doubt, and then times in CET.
    pub fn time(&self) -> Option<&Column> {
        let rank = |column: &Column| TIME_ROLES.iter().position(|&role| role == column.role);
        let has_parts = self.divides_hours();
        self.time_columns().min_by_key(|column| {
            let is_other_clock = column.clock.is_some_and(|clock| clock != Clock::Cet);
            (has_parts && column.role != Role::Hour, rank(column), is_other_clock)
        })
    }

    /// Whether its prices run along its header, so that one cell prices a whole column.
    pub fn is_grid(&self) -> bool {
        self.columns.iter().any(|column| matches!(column.price, Some(Reference::Cell(_))))
    }

    pub fn has_interval_columns(&self) -> bool {
        self.columns.iter().any(|column| column.interval.is_some())
    }
}

impl Direction {
    /// The index of a table's column.
    pub const fn column(self, number: u32) -> Index {
        match self {
            Self::Down => Index::Column(number),
            Self::Across => Index::Row(number),
        }
    }

    /// The index of a table's row.
    pub const fn row(self, number: u32) -> Index {
        match self {
            Self::Down => Index::Row(number),
            Self::Across => Index::Column(number),
        }
    }

    /// The cell in a table's row and column.
    pub const fn address(self, row: u32, column: u32) -> Address {
        match self {
            Self::Down => Address { row, column },
            Self::Across => Address { row: column, column: row },
        }
    }

    /// A cell's row and column in a table.
    pub const fn position(self, cell: Address) -> (u32, u32) {
        let turned = self.address(cell.row, cell.column);
        (turned.row, turned.column)
    }

    /// The cells in these rows and columns of a table.
    pub const fn area(self, rows: &RangeInclusive<u32>, columns: &RangeInclusive<u32>) -> Area {
        Area {
            first: self.address(*rows.start(), *columns.start()),
            last: self.address(*rows.end(), *columns.end()),
        }
    }

    /// Joins ascending row numbers into stretches of neighbouring rows.
    pub fn stretches(self, rows: &[u32]) -> Vec<Stretch> {
        let stretch =
            |run: &[u32]| Some(Stretch { first: self.row(*run.first()?), last: self.row(*run.last()?) });
        rows.chunk_by(|one, next| one + 1 == *next).filter_map(stretch).collect()
    }
}

impl Column {
    /// Whether its heading states this currency. A heading may also state one that no exchange takes.
    pub(crate) fn is_in(&self, currency: OrderCurrency) -> bool {
        self.currency == Some(currency.into())
    }

    pub const fn new(at: Index, role: Role) -> Self {
        Self {
            at,
            role,
            headings: BTreeMap::new(),
            unit: None,
            currency: None,
            side: None,
            positive: None,
            market: None,
            price: None,
            interval: None,
            of: None,
            cumulated: false,
            clock: None,
            marks: None,
            numbers: None,
            fills_down: false,
        }
    }

    pub const fn number(&self) -> u32 {
        self.at.number()
    }

    /// Its headings as one text.
    pub fn heading(&self) -> String {
        Vec::from_iter(self.headings.values().map(String::as_str)).join(" ")
    }

    /// The words of its headings.
    pub(crate) fn words(&self) -> Words {
        Words::of(&self.heading())
    }

    /// The cell of the heading that stands nearest to its rows.
    pub(crate) fn last_heading(&self) -> Option<Address> {
        self.headings.keys().last().copied()
    }

    /// Whether it takes its price or its interval from a cell of the header.
    pub(crate) const fn is_in_grid(&self) -> bool {
        self.interval.is_some() || matches!(self.price, Some(Reference::Cell(_)))
    }
}

impl Role {
    pub const fn is_time(self) -> bool {
        matches!(self, Self::Interval | Self::Hour | Self::Quarter | Self::Minute | Self::From | Self::To)
    }

    pub const fn is_figure(self) -> bool {
        matches!(self, Self::Price | Self::Quantity)
    }

    /// Whether the reading takes nothing from such a column.
    pub const fn is_unread(self) -> bool {
        matches!(self, Self::Helper | Self::Counter | Self::Remark | Self::Ignored | Self::Unexplained)
    }
}

const fn is_false(flag: &bool) -> bool {
    !*flag
}
