//! JSON values that know where they stand, with keys in any letter case.

use std::fmt;

use licita_findings::{Finding, Rule, msg};
use licita_market::Place;
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use crate::json::check_bounds;
use crate::text::LONGEST_NAME;

/// A day of 200-point curves has 60,000.
const MOST_VALUES: usize = 1_000_000;

/// A well-formed value, not yet read.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    pub source: &'a str,
    start: usize,
}

pub struct Object<'a> {
    /// Of its opening brace.
    pub place: Place,
    pub extent: Place,
    pub members: Vec<(String, Node<'a>)>,
}

/// The one value of a well-formed file.
pub fn check_syntax(text: &str) -> Result<Node<'_>, Box<Finding>> {
    let root = serde_json::from_str::<&RawValue>(text).map_err(|error| {
        let (message, hint, at) = if error.is_eof() {
            (msg!("json-truncated", line = error.line()), msg!("xml-truncated-hint"), text.trim_end().len())
        } else {
            let before: usize =
                text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
            (msg!("brm-syntax"), msg!("syntax-hint"), before + error.column())
        };
        let start = text.floor_char_boundary(at.saturating_sub(1));
        Finding::error(
            Rule::MalformedFile,
            Place::text(start..text.ceil_char_boundary(start + 1)),
            message,
            hint,
        )
    })?;
    check_bounds(text, MOST_VALUES).map_err(|message| {
        Finding::error(Rule::InputTooLarge, Place::File, message, msg!("too-large-hint"))
    })?;
    Ok(Node { source: text, start: 0 }.inner(root))
}

impl<'a> Node<'a> {
    pub fn place(self) -> Place {
        Place::text(self.start..self.start + self.source.len())
    }

    /// As much of its source as any name takes, however it is escaped.
    pub fn start(self) -> &'a str {
        &self.source[..self.source.floor_char_boundary(16 * LONGEST_NAME)]
    }

    /// `None` also for one of megabytes, which each order of an export could inherit.
    pub fn text(self) -> Option<String> {
        serde_json::from_str(self.start()).ok()
    }

    pub fn list(self) -> Option<Vec<Self>> {
        let entries: Vec<&RawValue> = serde_json::from_str(self.source).ok()?;
        Some(entries.into_iter().map(|entry| self.inner(entry)).collect())
    }

    pub fn object(self) -> Option<Object<'a>> {
        let members = serde_json::Deserializer::from_str(self.source).deserialize_map(Members).ok()?;
        Some(Object {
            place: Place::text(self.start..self.start + 1),
            extent: self.place(),
            members: members.into_iter().map(|(key, value)| (key, self.inner(value))).collect(),
        })
    }

    fn inner(self, value: &'a RawValue) -> Self {
        let offset = value.get().as_ptr().addr().saturating_sub(self.source.as_ptr().addr());
        Self { source: value.get(), start: self.start + offset }
    }
}

impl<'a> Object<'a> {
    /// Null counts as absent.
    pub fn all<'s>(&'s self, key: &'s str) -> impl Iterator<Item = Node<'a>> + 's {
        let named = self.members.iter().filter(move |(name, _)| name.eq_ignore_ascii_case(key));
        named.map(|(_, node)| *node).filter(|node| node.source != "null")
    }

    pub fn get(&self, key: &str) -> Option<Node<'a>> {
        self.all(key).next()
    }
}

/// Keeps the order, and keys that stand twice.
struct Members;

impl<'a> Visitor<'a> for Members {
    type Value = Vec<(String, &'a RawValue)>;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        std::iter::from_fn(|| map.next_entry().transpose()).collect()
    }
}
