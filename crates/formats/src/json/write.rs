//! Writes JSON for people to read, with exact numbers and a line for each order.

use std::borrow::Cow;
use std::io::{Result, Write};

use licita_market::Decimal;
use licita_market::units::{Quantity, Unit};
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::ser::Error;
use serde::{Serialize, Serializer};
use serde_json::ser::Formatter;
use serde_json::value::RawValue;

/// A decimal that is written as a JSON number with all its digits. A bare `Decimal` is written as a string.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Number(pub Decimal);

/// A quantity is written with the decimals that the exchanges quote.
impl<U: Unit> From<Quantity<U>> for Number {
    fn from(quantity: Quantity<U>) -> Self {
        Self(quantity.quoted())
    }
}

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, out: S) -> std::result::Result<S::Ok, S::Error> {
        let number = if self.0.is_zero() { self.0.abs() } else { self.0 };
        RawValue::from_string(number.to_string()).map_err(S::Error::custom)?.serialize(out)
    }
}

impl JsonSchema for Number {
    fn schema_name() -> Cow<'static, str> {
        "Number".into()
    }

    fn inline_schema() -> bool {
        true
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": "number" })
    }
}

/// Writes one of Licita's own files.
pub fn write(value: &impl Serialize) -> String {
    write_to_depth(value, 2)
}

/// Writes a file of settings, with a line for every value.
pub(crate) fn write_pretty(value: &impl Serialize) -> String {
    serde_json::to_string_pretty(value).unwrap_or_default() + "\n"
}

/// Writes a value. Objects have a line for each member down to `depth`, and their lists of objects a line for each
/// entry. All else stays on its line.
pub fn write_to_depth(value: &impl Serialize, depth: usize) -> String {
    let mut bytes = Vec::new();
    let mut writer = serde_json::Serializer::with_formatter(&mut bytes, Lines { depth, open: Vec::new() });
    value.serialize(&mut writer).ok().and_then(|()| String::from_utf8(bytes).ok()).unwrap_or_default()
}

struct Lines {
    depth: usize,
    /// The lists and objects that are not yet closed.
    open: Vec<Open>,
}

#[derive(Clone, Copy, PartialEq)]
enum Open {
    OnOneLine,
    /// It becomes `OnLines` with its first member, or with its first entry if that is an object.
    Undecided,
    OnLines,
}

impl Lines {
    fn new_line<W: ?Sized + Write>(&self, out: &mut W) -> Result<()> {
        write!(out, "\n{:1$}", "", 2 * self.open.len())
    }

    /// Sets the layout of the innermost list or object if it has none yet, and returns whether it did.
    fn decide_layout(&mut self, layout: Open) -> bool {
        let Some(open) = self.open.last_mut().filter(|open| **open == Open::Undecided) else { return false };
        *open = layout;
        true
    }

    fn begin<W: ?Sized + Write>(&mut self, out: &mut W, bracket: &str, may_have_lines: bool) -> Result<()> {
        let may_have_lines = may_have_lines && self.open.last().is_none_or(|open| *open == Open::OnLines);
        self.open.push(if may_have_lines { Open::Undecided } else { Open::OnOneLine });
        out.write_all(bracket.as_bytes())
    }

    fn begin_entry<W: ?Sized + Write>(&mut self, out: &mut W) -> Result<()> {
        if self.decide_layout(Open::OnLines) { self.new_line(out) } else { Ok(()) }
    }

    fn separate<W: ?Sized + Write>(&mut self, out: &mut W) -> Result<()> {
        self.decide_layout(Open::OnOneLine);
        out.write_all(b",")?;
        if self.open.last() == Some(&Open::OnLines) { self.new_line(out) } else { out.write_all(b" ") }
    }

    fn end<W: ?Sized + Write>(&mut self, out: &mut W, bracket: &str) -> Result<()> {
        if self.open.pop() == Some(Open::OnLines) {
            self.new_line(out)?;
        }
        out.write_all(bracket.as_bytes())
    }
}

impl Formatter for Lines {
    fn begin_array<W: ?Sized + Write>(&mut self, out: &mut W) -> Result<()> {
        self.begin(out, "[", true)
    }

    fn begin_array_value<W: ?Sized + Write>(&mut self, out: &mut W, is_first: bool) -> Result<()> {
        if is_first { Ok(()) } else { self.separate(out) }
    }

    fn end_array<W: ?Sized + Write>(&mut self, out: &mut W) -> Result<()> {
        self.end(out, "]")
    }

    fn begin_object<W: ?Sized + Write>(&mut self, out: &mut W) -> Result<()> {
        self.begin_entry(out)?;
        self.begin(out, "{", self.open.len() < self.depth)
    }

    fn begin_object_key<W: ?Sized + Write>(&mut self, out: &mut W, is_first: bool) -> Result<()> {
        if is_first { self.begin_entry(out) } else { self.separate(out) }
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, out: &mut W) -> Result<()> {
        out.write_all(b": ")
    }

    fn end_object<W: ?Sized + Write>(&mut self, out: &mut W) -> Result<()> {
        self.end(out, "}")
    }

    fn write_raw_fragment<W: ?Sized + Write>(&mut self, out: &mut W, text: &str) -> Result<()> {
        if text.starts_with('{') {
            self.begin_entry(out)?;
        }
        out.write_all(text.as_bytes())
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn gives_a_line_to_each_entry_of_a_list_of_objects() {
        let value =
            json!({"a": [{"b": [{"c": 1}, 2]}, {}], "d": {"e": [1, 2], "f": {"g": []}}, "h": [[1], {}]});
        let lines = [
            "{",
            r#"  "a": ["#,
            r#"    {"b": [{"c": 1}, 2]},"#,
            "    {}",
            "  ],",
            r#"  "d": {"#,
            r#"    "e": [1, 2],"#,
            r#"    "f": {"g": []}"#,
            "  },",
            r#"  "h": [[1], {}]"#,
            "}",
        ];
        assert_eq!(write(&value), lines.join("\n"));
    }

    #[test]
    fn numbers_keep_their_digits_and_zero_has_no_sign() {
        let numbers =
            ["1.50", "-0.00", "0.1234567890123456789012345678"].map(|text| Number(text.parse().unwrap()));
        assert_eq!(write(&numbers), "[1.50, 0.00, 0.1234567890123456789012345678]");
    }
}
