use jiff::Timestamp;
use licita_market::units::{Quantity, Unit};
use licita_market::{Decimal, Place};

use crate::{Message, msg};

/// A change to an offer that removes a finding. The file's format turns it into bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fix {
    pub title: Message,
    /// Whether the offer still means the same. A fix that changes a price or a quantity never does.
    pub is_safe: bool,
    pub edits: Vec<Edit>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub place: Place,
    pub replacement: Replacement,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Replacement {
    Number(Decimal),
    Text(String),
    Span(Timestamp, Timestamp),
    /// The exact text that another place held before the fix.
    ValueAt(Place),
}

impl Fix {
    pub fn safe(title: Message, place: Place, replacement: Replacement) -> Self {
        Self { title, is_safe: true, edits: vec![Edit { place, replacement }] }
    }

    /// Creates a fix that writes another price or quantity in a place.
    pub fn rewriting<U: Unit>(place: Place, value: Quantity<U>) -> Self {
        Self::deliberate(msg!("fix-write", value = value), place, Replacement::Number(value.quoted()))
    }

    /// Creates a fix that is not safe, and so is applied only if the user chooses it.
    pub fn deliberate(title: Message, place: Place, replacement: Replacement) -> Self {
        Self { is_safe: false, ..Self::safe(title, place, replacement) }
    }
}
