//! JSON values that keep their place in the file. Every JSON file is read through them.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::fmt;

use licita_findings::{Message, msg};
use licita_market::Place;
use serde::Deserialize;
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

/// A value that is not yet read.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    /// The value as it is written, so that a number stays exact.
    pub source: &'a str,
    pub start: usize,
}

/// An object's members in the file's order, including repeated keys.
pub type Members<'a> = Vec<(Cow<'a, str>, Node<'a>)>;

/// The first fault in a file's syntax.
pub struct Malformed {
    pub place: Place,
    pub is_truncated: bool,
    pub message: Message,
}

impl<'a> Node<'a> {
    /// Parses a file and returns its root value.
    pub fn of_file(text: &'a str) -> Result<Self, Malformed> {
        let root = serde_json::from_str(text).map_err(|error| Malformed::new(text, &error))?;
        Ok(Self { source: text, start: 0 }.inner(root))
    }

    /// Parses a file that starts as an object and returns its members.
    pub fn members_of_file(text: &'a str) -> Result<Members<'a>, Malformed> {
        Self { source: text, start: 0 }.read_members().map_err(|error| Malformed::new(text, &error))
    }

    pub fn place(self) -> Place {
        Place::text(self.start..self.start + self.source.len())
    }

    pub fn is_null(self) -> bool {
        self.source == "null"
    }

    pub fn list(self) -> Option<Vec<Self>> {
        let entries: Vec<&RawValue> = serde_json::from_str(self.source).ok()?;
        Some(entries.into_iter().map(|entry| self.inner(entry)).collect())
    }

    pub fn members(self) -> Option<Members<'a>> {
        self.read_members().ok()
    }

    /// Finds the first key that is repeated within one object, at any depth, and returns it with its second
    /// value.
    pub fn repeated_key(self) -> Option<(Cow<'a, str>, Self)> {
        if self.source.starts_with('[') {
            return self.list()?.into_iter().find_map(Self::repeated_key);
        }
        let mut keys = BTreeSet::new();
        let members = Some(self).filter(|node| node.source.starts_with('{'))?.members()?;
        members.into_iter().find_map(|(key, value)| match keys.replace(key) {
            Some(key) => Some((key, value)),
            None => value.repeated_key(),
        })
    }

    fn read_members(self) -> serde_json::Result<Members<'a>> {
        let mut file = serde_json::Deserializer::from_str(self.source);
        let members = file.deserialize_map(InOrder)?;
        file.end()?;
        Ok(members.into_iter().map(|(Key(key), value)| (key, self.inner(value))).collect())
    }

    fn inner(self, value: &'a RawValue) -> Self {
        let offset = value.get().as_ptr().addr().saturating_sub(self.source.as_ptr().addr());
        Self { source: value.get(), start: self.start + offset }
    }
}

impl Malformed {
    fn new(text: &str, error: &serde_json::Error) -> Self {
        let letter_before = |end: usize| {
            let start = text.floor_char_boundary(end.saturating_sub(1));
            Place::text(start..text.ceil_char_boundary(start + 1))
        };
        if error.is_eof() {
            let message = msg!("json-truncated", line = error.line());
            return Self { place: letter_before(text.trim_end().len()), is_truncated: true, message };
        }
        let earlier: usize =
            text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
        let line = text[earlier..].lines().next().unwrap_or_default();
        let at = line.floor_char_boundary(error.column().saturating_sub(1));
        let near = &line[line.floor_char_boundary(at.saturating_sub(20))..line.floor_char_boundary(at + 10)];
        let column = line[..at].chars().count() + 1;
        let message = msg!("json-syntax", line = error.line(), column = column, near = near.trim());
        Self { place: letter_before(earlier + error.column()), is_truncated: false, message }
    }
}

#[derive(Deserialize)]
struct Key<'a>(#[serde(borrow)] Cow<'a, str>);

struct InOrder;

impl<'a> Visitor<'a> for InOrder {
    type Value = Vec<(Key<'a>, &'a RawValue)>;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        std::iter::from_fn(|| map.next_entry().transpose()).collect()
    }
}
