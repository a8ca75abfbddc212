//! How a table was read, and the user's corrections to that. Rows and columns are a sheet's, counted from 0.

use std::ops::RangeInclusive;

use licita_market::Side;
use licita_market::draft::Topic;
use serde::{Deserialize, Serialize};

/// How one sheet was read. There is one for each of a file's grids.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SheetMap {
    pub is_read: bool,
    /// What its cells were taken for. A later area lies over an earlier one.
    pub areas: Vec<MarkedArea>,
    /// A sheet in which no table was found has one whose columns have no role yet.
    pub tables: Vec<TableMap>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MarkedArea {
    pub rows: RangeInclusive<u32>,
    pub columns: RangeInclusive<u32>,
    pub mark: Mark,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
pub enum Mark {
    Time,
    Price,
    Quantity,
    /// Something else that is read, such as a side, a day or a block's name.
    Fact,
    Heading,
    Unread,
    Unexplained,
}

/// One table. Where it runs across, its columns are the sheet's rows, and its rows the sheet's columns.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TableMap {
    pub is_across: bool,
    /// Its first and last row as a spreadsheet names them, such as `5` or `B`.
    pub first: String,
    pub last: String,
    pub columns: Vec<ColumnMap>,
    pub facts: Vec<FactMap>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ColumnMap {
    pub at: u32,
    pub choice: ColumnChoice,
    /// The unit of a price or a quantity, and the units that it could have.
    pub unit: String,
    pub units: Vec<String>,
    pub side: Option<Side>,
}

/// What a user can say that a column holds.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    strum::IntoStaticStr,
    strum::EnumString,
    strum::VariantArray,
)]
#[strum(serialize_all = "kebab-case", const_into_str)]
pub enum ColumnChoice {
    /// Nothing explains the column yet.
    Open,
    Unread,
    Interval,
    Hour,
    Quarter,
    Start,
    End,
    Price,
    Quantity,
    /// Quantities whose price stands in the column's heading.
    QuantityAtPrice,
    Day,
    Side,
    Name,
    Parent,
    Group,
    /// A role that the user can keep but not choose.
    Other,
}

/// What a table is taken to say on a topic.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FactMap {
    pub topic: Topic,
    /// The value, written as an answer to the topic's question.
    pub value: Option<String>,
    /// The cell that states it.
    pub cell: Option<String>,
}

/// A change to one table of one sheet, both given by their position in the maps.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Correction {
    pub sheet: usize,
    pub table: usize,
    pub change: PlanChange,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum PlanChange {
    Role(u32, ColumnChoice),
    Unit(u32, String),
    Side(u32, Option<Side>),
    /// The first and last row, as typed.
    Rows(String, String),
    /// Starts the table anew, running across or down.
    Turn {
        is_across: bool,
    },
    Fact(Topic, String),
    ReadSheet(bool),
}

/// The texts of two plan files.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Corrected {
    /// The plan of the file itself.
    pub plan: String,
    /// What of that plan may be kept for later tables.
    pub layout: String,
}

impl Mark {
    pub const ALL: [Self; 7] =
        [Self::Time, Self::Price, Self::Quantity, Self::Fact, Self::Heading, Self::Unread, Self::Unexplained];

    pub const fn name(self) -> &'static str {
        self.into_str()
    }
}

impl ColumnChoice {
    pub const ALL: &[Self] = <Self as strum::VariantArray>::VARIANTS;

    pub const fn name(self) -> &'static str {
        self.into_str()
    }
}

impl SheetMap {
    pub fn mark_at(&self, row: u32, column: u32) -> Option<Mark> {
        let found =
            self.areas.iter().rfind(|area| area.rows.contains(&row) && area.columns.contains(&column));
        found.map(|area| area.mark)
    }
}
