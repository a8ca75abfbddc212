//! Positions on a sheet, written as a spreadsheet writes them.

use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

use licita_market::Place;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::sheet::Sheet;

/// A column such as `B`, or a row such as `5`. It counts from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Index {
    Column(u32),
    Row(u32),
}

/// Neighbouring rows such as `5:16`, or columns such as `B:Y`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stretch {
    pub first: Index,
    pub last: Index,
}

/// A cell such as `B5`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Address {
    pub row: u32,
    pub column: u32,
}

/// A rectangle of cells such as `A1:C3`, or one cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Area {
    pub first: Address,
    pub last: Address,
}

/// Where a figure is found: in each row's cell of a column, or in one cell for all rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reference {
    Column(Index),
    Cell(Address),
}

impl Index {
    pub const fn number(self) -> u32 {
        match self {
            Self::Column(number) | Self::Row(number) => number,
        }
    }

    pub(crate) fn is_hidden_on(self, sheet: &Sheet) -> bool {
        match self {
            Self::Column(column) => sheet.hides_column(column),
            Self::Row(row) => sheet.hides_row(row),
        }
    }
}

impl Reference {
    pub(crate) const fn column(self) -> Option<Index> {
        if let Self::Column(at) = self { Some(at) } else { None }
    }

    pub const fn cell(self) -> Option<Address> {
        if let Self::Cell(cell) = self { Some(cell) } else { None }
    }
}

impl Stretch {
    pub const fn numbers(self) -> RangeInclusive<u32> {
        self.first.number()..=self.last.number()
    }
}

impl Address {
    pub const fn of(place: Place) -> Option<Self> {
        let Place::Cell { row, column, .. } = place else { return None };
        Some(Self { row, column })
    }

    pub const fn on(self, sheet: u32) -> Place {
        Place::Cell { sheet, row: self.row, column: self.column }
    }
}

impl Area {
    pub const fn of(cell: Address) -> Self {
        Self { first: cell, last: cell }
    }

    pub const fn rows(self) -> RangeInclusive<u32> {
        self.first.row..=self.last.row
    }

    pub const fn columns(self) -> RangeInclusive<u32> {
        self.first.column..=self.last.column
    }

    pub const fn shares_rows_with(self, other: Self) -> bool {
        self.first.row <= other.last.row && other.first.row <= self.last.row
    }

    pub const fn shares_columns_with(self, other: Self) -> bool {
        self.first.column <= other.last.column && other.first.column <= self.last.column
    }

    pub fn contains(self, cell: Address) -> bool {
        self.rows().contains(&cell.row) && self.columns().contains(&cell.column)
    }
}

impl fmt::Display for Index {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Column(column) => out.write_str(&Place::column_name(column)),
            Self::Row(row) => write!(out, "{}", u64::from(row) + 1),
        }
    }
}

impl FromStr for Index {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        if let Ok(row) = text.parse::<u32>() {
            return row.checked_sub(1).map(Self::Row).ok_or(());
        }
        let count = text.bytes().try_fold(0u32, |count, letter| {
            let value = letter.is_ascii_alphabetic().then(|| letter.to_ascii_uppercase() - b'A' + 1)?;
            count.checked_mul(26)?.checked_add(value.into())
        });
        count.and_then(|count| count.checked_sub(1)).map(Self::Column).ok_or(())
    }
}

impl fmt::Display for Address {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}{}", Index::Column(self.column), Index::Row(self.row))
    }
}

impl FromStr for Address {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        let (letters, digits) = text.split_at(text.find(|letter: char| letter.is_ascii_digit()).ok_or(())?);
        match (letters.parse()?, digits.parse()?) {
            (Index::Column(column), Index::Row(row)) => Ok(Self { row, column }),
            _ => Err(()),
        }
    }
}

impl fmt::Display for Stretch {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_ends(out, self.first, self.last)
    }
}

impl FromStr for Stretch {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        match ends(text)? {
            (first @ Index::Row(_), last @ Index::Row(_))
            | (first @ Index::Column(_), last @ Index::Column(_))
                if first <= last =>
            {
                Ok(Self { first, last })
            }
            _ => Err(()),
        }
    }
}

impl fmt::Display for Area {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_ends(out, self.first, self.last)
    }
}

impl FromStr for Area {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        let (first, last): (Address, Address) = ends(text)?;
        if first.row <= last.row && first.column <= last.column { Ok(Self { first, last }) } else { Err(()) }
    }
}

impl fmt::Display for Reference {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Column(index) => index.fmt(out),
            Self::Cell(address) => address.fmt(out),
        }
    }
}

impl FromStr for Reference {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        text.parse().map(Self::Cell).or_else(|()| text.parse().map(Self::Column))
    }
}

fn write_ends<T: fmt::Display + PartialEq>(out: &mut fmt::Formatter<'_>, first: T, last: T) -> fmt::Result {
    if first == last { write!(out, "{first}") } else { write!(out, "{first}:{last}") }
}

fn ends<T: FromStr<Err = ()>>(text: &str) -> Result<(T, T), ()> {
    let (first, last) = text.split_once(':').unwrap_or((text, text));
    Ok((first.trim().parse()?, last.trim().parse()?))
}

/// Serialises each type as text for the plan file. An error lists the examples as what was expected.
macro_rules! as_text {
    ($($type:ty: $examples:literal,)*) => {$(
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let text = String::deserialize(deserializer)?;
                text.parse().map_err(|()| de::Error::unknown_variant(&text, &[$examples]))
            }
        }
    )*};
}

as_text! {
    Index: "B, 5",
    Stretch: "5:16, B:Y",
    Address: "B5",
    Area: "B5, A1:C3",
    Reference: "B, B5",
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_what_it_writes_and_nothing_else() {
        assert_eq!("ab12".parse(), Ok(Address { row: 11, column: 27 }));
        assert_eq!("A1:AB12".parse::<Area>().unwrap().to_string(), "A1:AB12");
        assert_eq!("B:Y".parse::<Stretch>().unwrap().numbers(), 1..=24);
        assert_eq!("7".parse(), Ok(Reference::Column(Index::Row(6))));
        for text in ["", "A0", "1A", "B2:A1", "ZZZZZZZZ1", "Ă1", "A1:"] {
            assert_eq!(text.parse::<Area>(), Err(()), "{text}");
        }
        assert_eq!("B:5".parse::<Stretch>(), Err(()));
    }
}
