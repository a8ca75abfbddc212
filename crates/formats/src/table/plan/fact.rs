//! What a sheet says of a whole table, and where it says it.

use jiff::civil::Date;
use licita_market::{Market, Resolution, Side, StatedCurrency, draft};
use serde::{Deserialize, Serialize};

use super::{Address, Edge};
use crate::table::units::Unit;

/// A statement about a table, with its cell and its firmness. A table may have several facts on one topic. If
/// the firmest of them disagree, the user is asked.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Fact {
    pub says: Statement,
    /// The cell that states it. There is none for the sheet's name, for another sheet's label, and for what
    /// the user wrote into the plan.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cell: Option<Address>,
    #[serde(default)]
    pub from: Source,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Statement {
    Day(Date),
    Side(Side),
    /// The side of the positive quantities, where the negative ones are of the other.
    Positive(Side),
    /// Whether each quantity is the total at its price.
    Cumulated(bool),
    Minutes(Resolution),
    Currency(StatedCurrency),
    PriceUnit(Unit),
    QuantityUnit(Unit),
    Clock(Clock),
    Marks(Edge),
    Kind(OrderKind),
    /// The interval of a table that covers only one, as in `Sell offer, int. 2`.
    Interval(i64),
    Sender(String),
    /// A portfolio. BRM's workbook names one, and gives volumes the sign of their side.
    Portfolio(String),
    Area(String),
    Market(Market),
    /// Something that the proposed plan is unsure of. It is reported until the user takes it out of the plan.
    Doubt(Doubt),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Doubt {
    /// A pair is read as one more step, though its heading sets it apart.
    OtherStep,
    /// The rows under a text are read with the others, though the text may set them apart.
    OtherRows,
    /// A sheet is read with the others, though its name may set it apart.
    OtherSheet,
    /// A text names a day, but not by a whole date. It is an error.
    OtherDay,
    /// The quantities are read from a column that is usually a helper.
    Helper,
    /// A range such as "from hour 8 to hour 20" may count the market's hours, or those of the clock.
    HourNumbers,
    /// "Grup" may mean a generating unit rather than an exclusive group.
    Group,
}

/// How firmly a fact is stated, from the weakest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Source {
    /// A word in a text that speaks of something else. It raises doubts, and settles nothing.
    Loose,
    /// A date that does not say what it is the date of. It ranks with a title.
    Bare,
    /// A title, or the sheet's name.
    Title,
    /// A label, a heading or a row's own cell.
    #[default]
    Label,
}

/// The clock that a table's times are on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Clock {
    Cet,
    Bucharest,
    Utc,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum OrderKind {
    Step,
    Point,
    Block,
    Spread,
}

impl Fact {
    pub fn at(says: Statement, cell: Option<Address>, from: Source) -> Self {
        Self { says, cell, from }
    }

    pub fn doubt(doubt: Doubt, cell: Option<Address>) -> Self {
        Self::at(Statement::Doubt(doubt), cell, Source::Title)
    }

    pub fn is_firm(&self) -> bool {
        self.from > Source::Loose
    }
}

impl Statement {
    pub fn is_on_topic_of(&self, other: &Self) -> bool {
        std::mem::discriminant(self) == std::mem::discriminant(other)
    }

    pub fn unit(unit: Unit) -> Self {
        if unit.is_of_price() { Self::PriceUnit(unit) } else { Self::QuantityUnit(unit) }
    }

    /// Whether it changes what the figures mean, and so matters wherever it stands on the sheet.
    pub const fn is_of_figures(&self) -> bool {
        matches!(
            self,
            Self::Currency(_)
                | Self::PriceUnit(_)
                | Self::QuantityUnit(_)
                | Self::Positive(_)
                | Self::Cumulated(_)
        )
    }

    /// Whether it says how the times are to be read.
    pub(crate) const fn is_of_times(&self) -> bool {
        matches!(self, Self::Clock(_) | Self::Marks(_) | Self::Minutes(_))
    }

    /// Whether it tells one table from another of the same day.
    pub(crate) const fn is_of_one_table(&self) -> bool {
        matches!(self, Self::Side(_) | Self::Kind(_) | Self::Interval(_))
    }
}

impl Source {
    pub const fn rank(self) -> Self {
        if matches!(self, Self::Bare) { Self::Title } else { self }
    }
}

impl From<draft::Clock> for Clock {
    fn from(clock: draft::Clock) -> Self {
        match clock {
            draft::Clock::Cet => Self::Cet,
            draft::Clock::Bucharest => Self::Bucharest,
        }
    }
}
