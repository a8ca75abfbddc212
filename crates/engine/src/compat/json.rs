//! The first release's JSON values. Licita's own outputs use serde instead.

use std::fmt::{self, Write};

use licita_findings::Catalogue;
use licita_formats::json::Node;
use licita_market::Decimal;
use licita_market::units::{Quantity, Unit};
use licita_protocol::auction::{BlockExplanation, PriceExplanation};
use licita_render::WordedExplanation;

/// A value to write. Unlike `serde_json::Value`, its numbers are exact and its keys keep their order.
#[derive(Clone, Debug, PartialEq)]
pub enum Json {
    Null,
    Flag(bool),
    Number(Decimal),
    Text(String),
    List(Vec<Json>),
    Object(Vec<(String, Json)>),
    /// JSON text that is written unchanged.
    Verbatim(String),
}

impl Json {
    /// Creates an object, and leaves out the members that are null.
    pub fn object<'k>(members: impl IntoIterator<Item = (&'k str, Self)>) -> Self {
        Self::map(members.into_iter().filter(|(_, value)| *value != Self::Null))
    }

    pub fn map<'k>(members: impl IntoIterator<Item = (&'k str, Self)>) -> Self {
        Self::Object(members.into_iter().map(|(key, value)| (key.to_owned(), value)).collect())
    }

    pub fn list<T: Into<Self>>(entries: impl IntoIterator<Item = T>) -> Self {
        Self::List(entries.into_iter().map(Into::into).collect())
    }

    /// Writes one line for each order, zone or line: lists of numbers, and objects in lists, are not broken.
    fn write(&self, out: &mut fmt::Formatter<'_>, depth: Option<usize>) -> fmt::Result {
        let new_line = |out: &mut fmt::Formatter<'_>, depth: usize| write!(out, "\n{:1$}", "", 2 * depth);
        let separate = |out: &mut fmt::Formatter<'_>, index: usize, depth: Option<usize>| match (index, depth)
        {
            (0, None) => Ok(()),
            (_, None) => out.write_str(", "),
            (0, Some(depth)) => new_line(out, depth + 1),
            (_, Some(depth)) => out.write_char(',').and_then(|()| new_line(out, depth + 1)),
        };
        match self {
            Self::Null => out.write_str("null"),
            Self::Flag(flag) => write!(out, "{flag}"),
            Self::Number(number) if number.is_zero() => write!(out, "{}", number.abs()),
            Self::Number(number) => write!(out, "{number}"),
            Self::Verbatim(text) => out.write_str(text),
            Self::Text(text) => write_text(out, text),
            Self::List(entries) => {
                let depth =
                    depth.filter(|_| matches!(entries.first(), Some(Self::Object(_) | Self::Verbatim(_))));
                out.write_char('[')?;
                for (index, entry) in entries.iter().enumerate() {
                    separate(out, index, depth)?;
                    entry.write(out, None)?;
                }
                depth.map_or(Ok(()), |depth| new_line(out, depth))?;
                out.write_char(']')
            }
            Self::Object(members) => {
                let is_leaf =
                    || members.iter().all(|(_, value)| !matches!(value, Self::List(_) | Self::Object(_)));
                let depth = depth.filter(|&depth| !members.is_empty() && (depth <= 1 || !is_leaf()));
                out.write_char('{')?;
                for (index, (key, value)) in members.iter().enumerate() {
                    separate(out, index, depth)?;
                    write_text(out, key)?;
                    out.write_str(": ")?;
                    value.write(out, depth.map(|depth| depth + 1))?;
                }
                depth.map_or(Ok(()), |depth| new_line(out, depth))?;
                out.write_char('}')
            }
        }
    }
}

fn write_text(out: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    out.write_str(&serde_json::to_string(text).map_err(|_| fmt::Error)?)
}

impl fmt::Display for Json {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(out, Some(0))
    }
}

impl From<bool> for Json {
    fn from(flag: bool) -> Self {
        Self::Flag(flag)
    }
}

impl From<u32> for Json {
    fn from(count: u32) -> Self {
        Self::Number(count.into())
    }
}

impl From<Decimal> for Json {
    fn from(number: Decimal) -> Self {
        Self::Number(number)
    }
}

impl<U: Unit> From<Quantity<U>> for Json {
    fn from(quantity: Quantity<U>) -> Self {
        Self::Number(quantity.quoted())
    }
}

impl From<&str> for Json {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<&String> for Json {
    fn from(text: &String) -> Self {
        Self::Text(text.clone())
    }
}

impl<T: Into<Json>> From<Option<T>> for Json {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}

pub fn price_explanation_json(explanation: &PriceExplanation, catalogue: &Catalogue) -> Json {
    of_explanation(&WordedExplanation::of_price(explanation, catalogue))
}

pub fn block_explanation_json(explanation: &BlockExplanation, catalogue: &Catalogue) -> Json {
    of_explanation(&WordedExplanation::of_block(explanation, catalogue))
}

fn of_explanation(explanation: &WordedExplanation) -> Json {
    Node::of_file(&licita_formats::json::write(explanation)).map_or(Json::Null, of_node)
}

fn of_node(node: Node) -> Json {
    if let Some(members) = node.members() {
        return Json::Object(
            members.into_iter().map(|(key, value)| (key.into_owned(), of_node(value))).collect(),
        );
    }
    let list = || node.list().map(|entries| Json::list(entries.into_iter().map(of_node)));
    let text = || serde_json::from_str(node.source).ok().map(Json::Text);
    let flag = || node.source.parse().ok().map(Json::Flag);
    list().or_else(text).or_else(flag).or_else(|| node.source.parse().ok().map(Json::Number)).into()
}
