//! Reads the fields of Licita's own files as typed values. Each error names its field.

use std::fmt;
use std::str::FromStr;

use licita_findings::{Message, msg};
use licita_market::Decimal;
use licita_market::number::{parse_plain, parse_scientific};
use licita_market::units::{Quantity, Unit};
use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::value::RawValue;

use super::{Members, Node};
use crate::lines::Lines;
use crate::sniff::Kind;

/// The most values that a file may have. Each pair of a curve counts as three.
const MOST_VALUES: usize = 5_000_000;
const FEW_CHOICES: usize = 5;

/// Where a field is, such as `curves[3].steps[0]`. Entries count from 0.
#[derive(Clone, Copy)]
pub enum Path<'a> {
    Root,
    /// The root of a hand-written file. It holds the file's text, so that an error can give its line too.
    Typed(&'a str),
    Key(&'a Path<'a>, &'a str),
    Index(&'a Path<'a>, usize),
}

impl<'a> Path<'a> {
    pub fn key(&'a self, key: &'a str) -> Self {
        Self::Key(self, key)
    }

    pub fn index(&'a self, index: usize) -> Self {
        Self::Index(self, index)
    }

    pub fn blame(&self, problem: Message) -> Message {
        let Some((file, value)) = self.find() else {
            return msg!("json-field", path = self.to_string(), problem = problem);
        };
        let (line, _) = Lines::new(file).locate(value.start);
        msg!("json-field-at", line = line, path = self.to_string(), problem = problem)
    }

    /// Returns the text of a hand-written file and the value that this path leads to. A missing key leads to
    /// the object that lacks it, and a repeated key to its last value.
    fn find(&self) -> Option<(&'a str, Node<'a>)> {
        match *self {
            Self::Root => None,
            Self::Typed(file) => Some((file, Node::of_file(file).ok()?)),
            Self::Key(parent, key) => {
                let (file, object) = parent.find()?;
                Some((
                    file,
                    object
                        .members()?
                        .iter()
                        .rfind(|member| member.0 == key)
                        .map_or(object, |member| member.1),
                ))
            }
            Self::Index(parent, index) => {
                let (file, list) = parent.find()?;
                Some((file, *list.list()?.get(index)?))
            }
        }
    }
}

impl fmt::Display for Path<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Root | Self::Typed(_) => Ok(()),
            Self::Key(Self::Root | Self::Typed(_), key) => write!(out, "{key}"),
            Self::Key(parent, key) => write!(out, "{parent}.{key}"),
            Self::Index(parent, index) => write!(out, "{parent}[{index}]"),
        }
    }
}

/// A value that is well-formed JSON and not yet read.
#[derive(Clone, Copy)]
pub struct Field<'a> {
    node: Node<'a>,
    pub path: Path<'a>,
}

/// The members of an object.
pub struct Fields<'a> {
    /// The members, sorted by key.
    members: Members<'a>,
    pub path: Path<'a>,
}

/// Reads the members of a file that holds one object. A file with none of the keys in `marks`, even misspelt,
/// is refused as not of the `wanted` kind. A file newer than `version` is refused as such first, since its
/// keys may differ.
pub fn object_file<'a>(
    text: &'a str,
    wanted: Kind,
    version: u32,
    marks: &[&str],
) -> Result<Fields<'a>, Message> {
    let wrong_kind = || {
        let found = Some(Kind::of(text)).filter(|&kind| kind != wanted).unwrap_or(Kind::Json);
        found.instead_of(wanted)
    };
    if !text.trim_start().starts_with('{') {
        return Err(wrong_kind());
    }
    super::check_bounds(text, MOST_VALUES)?;
    let mut root = document(text, Path::Root)?;
    // The `$schema` key only tells an editor which JSON Schema to use.
    root.members.retain(|(key, _)| key != "$schema");
    if let Some(found) =
        root.get("version").and_then(|field| field.count().ok()).filter(|&found| found > version)
    {
        return Err(msg!("json-newer-version", version = found, known = version));
    }
    if root.members.iter().all(|(key, _)| closest(key, marks).is_none()) {
        return Err(wrong_kind());
    }
    let field = root.required("version")?;
    if !(1..=version).contains(&field.count()?) {
        let choices = Vec::from_iter(1..=version);
        return Err(field.path.blame(msg!("json-not-one-of", found = field.node.source, choices = choices)));
    }
    Ok(root)
}

/// Checks the syntax of a whole file that starts as an object, and returns its members.
pub fn document<'a>(text: &'a str, root: Path<'a>) -> Result<Fields<'a>, Message> {
    Fields::new(Node::members_of_file(text).map_err(|fault| fault.message)?, root)
}

impl<'a> Field<'a> {
    pub fn is_null(self) -> bool {
        self.node.is_null()
    }

    pub fn is_list(self) -> bool {
        self.node.source.starts_with('[')
    }

    pub(crate) const fn node(self) -> Node<'a> {
        self.node
    }

    /// Returns the value as it is written.
    pub fn source(self) -> &'a str {
        self.node.source
    }

    fn parse<T: Deserialize<'a>>(self, kind: &str) -> Result<T, Message> {
        serde_json::from_str(self.node.source).map_err(|_| self.expected(kind))
    }

    /// Returns the error for a value that is not of this `kind`, as the message catalogue names it.
    pub fn expected(self, kind: &str) -> Message {
        let start = &self.node.source[..self.node.source.floor_char_boundary(40)];
        let mut found = start.split_whitespace().collect::<Vec<_>>().join(" ");
        if start.len() < self.node.source.len() {
            found.push('…');
        }
        self.path.blame(msg!("json-expected", kind = kind, found = found))
    }

    pub fn text(self) -> Result<String, Message> {
        self.parse("text")
    }

    pub fn flag(self) -> Result<bool, Message> {
        self.parse("flag")
    }

    /// Reads a number, exact to 28 digits. One with more digits is rounded to 13 decimals.
    pub fn number(self) -> Result<Decimal, Message> {
        parse_scientific(self.node.source).or_else(|_| {
            let approximate: f64 = self.node.source.parse().map_err(|_| self.expected("number"))?;
            parse_plain(&format!("{approximate:.13}"))
                .map(|value| value.normalize())
                .map_err(|_| self.expected("smaller"))
        })
    }

    /// Reads a number, with or without quotation marks.
    pub fn figure(self) -> Result<Decimal, Message> {
        let figure = match self.text() {
            Ok(text) => text.parse().ok().or_else(|| parse_scientific(&text).ok()),
            Err(_) => self.number().ok(),
        };
        figure.ok_or_else(|| self.expected("figure"))
    }

    /// Reads a string and parses it as a value of this `kind`, such as a date.
    pub fn spelt<T: FromStr>(self, kind: &str) -> Result<T, Message> {
        self.text().ok().and_then(|text| text.parse().ok()).ok_or_else(|| self.expected(kind))
    }

    pub fn quantity<U: Unit>(self) -> Result<Quantity<U>, Message> {
        self.number().map(Quantity::new)
    }

    pub fn count(self) -> Result<u32, Message> {
        let whole = self.number().ok().filter(|number| number.is_integer());
        whole.and_then(|number| u32::try_from(number).ok()).ok_or_else(|| self.expected("count"))
    }

    pub fn one_of<T: Copy>(self, choices: &[T], name: impl Fn(T) -> &'static str) -> Result<T, Message> {
        let found = self.text()?;
        choices.iter().copied().find(|&choice| name(choice) == found).ok_or_else(|| {
            let names: Vec<_> = choices.iter().map(|&choice| name(choice)).collect();
            // A long list of choices is of less help than the likely one.
            self.path.blame(match closest(&found, &names).filter(|_| names.len() > FEW_CHOICES) {
                Some(meant) => msg!("json-misspelt-value", found = found, meant = meant),
                None => msg!("json-not-one-of", found = found, choices = names),
            })
        })
    }

    /// Reads every entry of a list, whether or not an earlier one failed.
    pub fn each<T>(self, mut read: impl FnMut(Field) -> T) -> Result<Vec<T>, Message> {
        self.list(|entry| Ok(read(entry)))
    }

    /// Refuses a list of more than `most` entries without reading them.
    pub fn at_most(self, most: usize) -> Result<Self, Message> {
        let count = self.parse::<Vec<IgnoredAny>>("list")?.len();
        if count > most {
            Err(self.path.blame(msg!("json-too-many", count = count, most = most)))
        } else {
            Ok(self)
        }
    }

    pub fn list<T>(self, mut read: impl FnMut(Field) -> Result<T, Message>) -> Result<Vec<T>, Message> {
        let entries = self.node.list().ok_or_else(|| self.expected("list"))?.into_iter().enumerate();
        entries.map(|(index, node)| read(Field { node, path: self.path.index(index) })).collect()
    }

    /// Reads a list of two numbers.
    pub fn pair(self) -> Result<(Decimal, Decimal), Message> {
        let pair =
            self.node.list().filter(|entries| entries.len() == 2).ok_or_else(|| self.expected("pair"))?;
        let number = |index: usize| Field { node: pair[index], path: self.path.index(index) }.number();
        Ok((number(0)?, number(1)?))
    }

    /// Reads a list of pairs. Pairs are most of a scenario, so they are read in one pass unless one is
    /// faulty.
    pub fn pairs<T>(self, make: impl Fn(Decimal, Decimal) -> T) -> Result<Vec<T>, Message> {
        let number = |raw: &RawValue| parse_plain(raw.get()).ok();
        let plain = serde_json::from_str::<Vec<[&RawValue; 2]>>(self.node.source).ok().and_then(|pairs| {
            pairs.into_iter().map(|[first, second]| Some(make(number(first)?, number(second)?))).collect()
        });
        plain.map_or_else(|| self.list(|pair| pair.pair().map(|(first, second)| make(first, second))), Ok)
    }

    /// Reads an object with any keys, and refuses a repeated one.
    pub fn map(self) -> Result<Fields<'a>, Message> {
        Fields::new(self.node.members().ok_or_else(|| self.expected("object"))?, self.path)
    }

    /// Reads an object, and refuses any key that is not `known`.
    pub fn object(self, known: &[&str]) -> Result<Fields<'a>, Message> {
        let fields = self.map()?;
        fields.refuse_others(known)?;
        Ok(fields)
    }
}

impl<'a> Fields<'a> {
    fn new(mut members: Members<'a>, path: Path<'a>) -> Result<Self, Message> {
        members.sort_by(|one, other| one.0.cmp(&other.0));
        match members.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            Some(pair) => Err(path.key(&pair[0].0).blame(msg!("json-repeated"))),
            None => Ok(Self { members, path }),
        }
    }

    pub fn refuse_others(&self, known: &[&str]) -> Result<(), Message> {
        let Some((key, _)) = self.members.iter().find(|(key, _)| !known.contains(&key.as_ref())) else {
            return Ok(());
        };
        let problem = match closest(key, known) {
            Some(meant) => msg!("json-misspelt", meant = meant),
            None => msg!("json-unknown", known = known.to_vec()),
        };
        Err(self.path.key(key).blame(problem))
    }

    pub fn get(&self, key: &str) -> Option<Field<'_>> {
        let (key, node) =
            &self.members[self.members.binary_search_by(|(other, _)| other.as_ref().cmp(key)).ok()?];
        Some(Field { node: *node, path: self.path.key(key) })
    }

    pub fn required(&self, key: &str) -> Result<Field<'_>, Message> {
        self.get(key).ok_or_else(|| self.path.key(key).blame(msg!("json-missing")))
    }

    /// Reads a field if it is present. A `null` counts as left out.
    pub fn optional<T>(
        &self,
        key: &str,
        read: impl FnOnce(Field) -> Result<T, Message>,
    ) -> Result<Option<T>, Message> {
        self.get(key).filter(|field| !field.is_null()).map(read).transpose()
    }

    /// Returns the members in the order of their keys.
    pub fn iter(&self) -> impl Iterator<Item = (&str, Field<'_>)> {
        self.members.iter().map(|(key, node)| (key.as_ref(), Field { node: *node, path: self.path.key(key) }))
    }
}

/// Finds the known key that differs from `key` only by letter case or by a typo or two.
fn closest<'k>(key: &str, known: &[&'k str]) -> Option<&'k str> {
    let key: String = key.trim().chars().take(40).flat_map(char::to_lowercase).collect();
    let distances = known.iter().map(|&name| (strsim::osa_distance(&key, name), name));
    distances
        .min()
        .filter(|&(distance, name)| distance <= 2 && 2 * distance < name.len())
        .map(|(_, name)| name)
}
