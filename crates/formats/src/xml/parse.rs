//! Builds the tree from quick-xml's events, with the well-formedness checks that it leaves to its caller.

use std::borrow::Cow;
use std::ops::Range;

use licita_findings::{Finding, Message, Rule, msg};
use licita_market::Place;
use quick_xml::Reader;
use quick_xml::errors::{Error, IllFormedError, SyntaxError};
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::{Attribute, Document, Node, Value};

pub const MOST_DEPTH: usize = 64;
/// And as many attributes. The largest legal offer has about 14,000, and a day's published order book about 120,000.
pub const MOST_ELEMENTS: usize = 2_000_000;
pub const MOST_ATTRIBUTES: usize = 64;
const MOST_PREFIXES: usize = 64;
/// Elements, and attributes, that get their memory before they are read.
const MOST_RESERVED: usize = 200_000;

type Parsed<T> = Result<T, Box<Finding>>;

struct Builder<'a> {
    source: &'a str,
    document: Document<'a>,
    open: Vec<usize>,
    /// Those in scope, each with the outermost element that declares it.
    prefixes: Vec<(&'a str, usize)>,
}

pub fn parse(source: &str) -> Parsed<Document<'_>> {
    if let Some(at) = source.bytes().position(|byte| byte < 0x20 && !is_legal(char::from(byte))) {
        return Err(malformed(at..at + 1, msg!("xml-character")));
    }
    // Growing the lists would copy them into fresh pages, which are slow to get.
    let room = |mark: u8| source.bytes().filter(|&byte| byte == mark).count().min(MOST_RESERVED);
    let mut builder = Builder {
        source,
        document: Document {
            nodes: Vec::with_capacity(room(b'<')),
            attributes: Vec::with_capacity(room(b'=')),
        },
        open: Vec::new(),
        prefixes: Vec::new(),
    };
    let mut reader = Reader::from_str(source);
    reader.config_mut().check_comments = true;
    loop {
        let start = reader.buffer_position() as usize;
        let event = reader.read_event().map_err(|error| builder.explain(&error, start))?;
        let bytes = start..reader.buffer_position() as usize;
        match event {
            Event::Start(tag) => builder.open(&tag, bytes)?,
            Event::Empty(tag) => {
                builder.open(&tag, bytes.clone())?;
                builder.close(bytes.end);
            }
            Event::End(_) => builder.close(bytes.end),
            Event::Text(_) | Event::GeneralRef(_) => builder.escaped_text(bytes)?,
            Event::CData(data) => builder.text(data.into_inner(), bytes)?,
            Event::DocType(_) => {
                return Err(fault(Rule::MalformedFile, bytes, msg!("xml-dtd"), msg!("xml-dtd-hint")));
            }
            Event::Decl(_) if !builder.slice(0..start).trim().is_empty() => {
                return Err(malformed(bytes, msg!("xml-late-declaration")));
            }
            Event::Decl(declaration) if declaration.xml_version().is_err() => {
                return Err(malformed(bytes, msg!("xml-syntax")));
            }
            Event::Decl(_) | Event::Comment(_) | Event::PI(_) => {}
            Event::Eof => return builder.finish(),
        }
    }
}

impl<'a> Builder<'a> {
    fn open(&mut self, tag: &BytesStart, bytes: Range<usize>) -> Parsed<()> {
        if self.open.is_empty() && !self.document.nodes.is_empty() {
            return Err(malformed(bytes, msg!("xml-outside-root")));
        }
        if self.open.len() == MOST_DEPTH {
            return Err(too_large(bytes, msg!("xml-too-deep", most = MOST_DEPTH)));
        }
        if self.document.nodes.len() == MOST_ELEMENTS || self.document.attributes.len() > MOST_ELEMENTS {
            return Err(too_large(bytes, msg!("xml-too-many-elements", most = MOST_ELEMENTS)));
        }
        let qualified_name = self.slice(self.range_of(tag.name().into_inner()));
        if !is_name(qualified_name) {
            return Err(malformed(bytes, msg!("xml-name", name = qualified_name)));
        }
        let first_attribute = self.document.attributes.len();
        self.attributes(tag, &bytes)?;
        self.open.push(self.document.nodes.len());
        self.document.nodes.push(Node {
            qualified_name,
            name: qualified_name.split_once(':').map_or(qualified_name, |(_, local)| local),
            tag: Place::text(bytes.clone()),
            attributes: first_attribute as u32..self.document.attributes.len() as u32,
            text: Value { text: Cow::Borrowed(""), place: Place::text(bytes.clone()) },
            end: 0,
            after: 0,
        });
        let names = self.document.attributes[first_attribute..].iter().map(|attribute| attribute.name);
        let mut prefixes = names.chain([qualified_name]).filter_map(|name| Some(name.split_once(':')?.0));
        match prefixes.find(|prefix| !self.declares(prefix)) {
            Some(prefix) => Err(malformed(bytes, msg!("xml-prefix", prefix = prefix))),
            None => Ok(()),
        }
    }

    fn attributes(&mut self, tag: &BytesStart, bytes: &Range<usize>) -> Parsed<()> {
        let first = self.document.attributes.len();
        for attribute in tag.attributes().with_checks(false) {
            let attribute = attribute.map_err(|_| broken_attribute(bytes.clone()))?;
            let (name_bytes, value_bytes) =
                (self.range_of(attribute.key.into_inner()), self.range_of(&attribute.value));
            let (name, raw) = (self.slice(name_bytes.clone()), self.slice(value_bytes.clone()));
            let earlier = &self.document.attributes[first..];
            if earlier.len() == MOST_ATTRIBUTES {
                return Err(too_large(name_bytes, msg!("xml-too-many-attributes", most = MOST_ATTRIBUTES)));
            }
            let is_spaced = self.slice(0..name_bytes.start).ends_with(is_space);
            if !is_spaced
                || !is_name(name)
                || raw.contains('<')
                || earlier.iter().any(|other| other.name == name)
            {
                return Err(broken_attribute(name_bytes));
            }
            if let Some(prefix) = name.strip_prefix("xmlns:").filter(|prefix| !self.declares(prefix)) {
                if self.prefixes.len() == MOST_PREFIXES {
                    return Err(too_large(name_bytes, msg!("xml-too-many-prefixes", most = MOST_PREFIXES)));
                }
                self.prefixes.push((prefix, self.document.nodes.len()));
            }
            let trimmed = raw.trim_matches(is_space);
            let value_bytes = if trimmed.is_empty() { value_bytes } else { self.range_of(trimmed) };
            let value = Value { text: unescaped(trimmed, &value_bytes)?, place: Place::text(value_bytes) };
            self.document.attributes.push(Attribute { name, value });
        }
        Ok(())
    }

    fn declares(&self, prefix: &str) -> bool {
        matches!(prefix, "xml" | "xmlns") || self.prefixes.iter().any(|(known, _)| *known == prefix)
    }

    fn close(&mut self, end: usize) {
        let after = self.document.nodes.len() as u32;
        let Some(index) = self.open.pop() else { return };
        while self.prefixes.pop_if(|(_, owner)| *owner == index).is_some() {}
        let node = &mut self.document.nodes[index];
        (node.after, node.end) = (after, end as u32);
        match &mut node.text.text {
            Cow::Borrowed(text) => *text = text.trim_end_matches(is_space),
            Cow::Owned(text) => text.truncate(text.trim_end_matches(is_space).len()),
        }
    }

    fn escaped_text(&mut self, bytes: Range<usize>) -> Parsed<()> {
        let raw = self.slice(bytes.clone());
        let trimmed = raw.trim_matches(is_space);
        let has_begun =
            self.open.last().is_some_and(|&index| !self.document.nodes[index].text.text.is_empty());
        if trimmed.is_empty() && !has_begun {
            return Ok(());
        }
        if raw.contains("]]>") {
            return Err(malformed(bytes, msg!("xml-syntax")));
        }
        let piece = unescaped(if has_begun { raw } else { raw.trim_start_matches(is_space) }, &bytes)?;
        self.text(piece, if trimmed.is_empty() { 0..0 } else { self.range_of(trimmed) })
    }

    /// Adds a piece of the open element's text, whose visible part stands at `bytes`.
    fn text(&mut self, piece: Cow<'a, str>, bytes: Range<usize>) -> Parsed<()> {
        let Some(&index) = self.open.last() else { return Err(malformed(bytes, msg!("xml-outside-root"))) };
        let value = &mut self.document.nodes[index].text;
        match value.place.bytes().filter(|_| !value.text.is_empty()) {
            Some(earlier) => {
                value.text.to_mut().push_str(&piece);
                value.place = Place::text(earlier.start..earlier.end.max(bytes.end));
            }
            None => *value = Value { text: piece, place: Place::text(bytes) },
        }
        Ok(())
    }

    fn finish(self) -> Parsed<Document<'a>> {
        match (self.open.is_empty(), self.document.nodes.is_empty()) {
            (false, _) => Err(self.truncated()),
            (_, true) => Err(malformed(0..0, msg!("xml-no-root"))),
            _ => Ok(self.document),
        }
    }

    fn truncated(&self) -> Box<Finding> {
        let end = self.source.trim_end().len();
        let inside = self.open.last().map_or("xml", |&index| self.document.nodes[index].qualified_name);
        let last_letter = self.source.floor_char_boundary(end.saturating_sub(1))..end;
        fault(
            Rule::MalformedFile,
            last_letter,
            msg!("xml-truncated", element = inside),
            msg!("xml-truncated-hint"),
        )
    }

    fn explain(&self, error: &Error, start: usize) -> Box<Finding> {
        let here = start..self.source.ceil_char_boundary(start + 1);
        // A lost quotation mark also runs to the end of the file, but over other tags.
        let swallows_tags = self.slice(here.end..self.source.len()).contains('<');
        match error {
            Error::Syntax(SyntaxError::InvalidBangMarkup) => malformed(here, msg!("xml-syntax")),
            Error::Syntax(
                SyntaxError::UnclosedSingleQuotedAttributeValue
                | SyntaxError::UnclosedDoubleQuotedAttributeValue,
            ) if swallows_tags => broken_attribute(here),
            Error::Syntax(_) if !swallows_tags => self.truncated(),
            Error::IllFormed(IllFormedError::MismatchedEndTag { expected, found }) => {
                let mut finding =
                    malformed(here, msg!("xml-mismatched-tag", expected = expected, found = found));
                if let Some(&index) = self.open.last() {
                    finding.see_also(self.document.nodes[index].tag, msg!("xml-opened-here"));
                }
                finding
            }
            Error::IllFormed(IllFormedError::UnmatchedEndTag(_)) => malformed(here, msg!("xml-outside-root")),
            Error::IllFormed(IllFormedError::UnclosedReference) => malformed(here, msg!("xml-ampersand")),
            _ => malformed(here, msg!("xml-syntax")),
        }
    }

    /// Where a part that the reader borrowed from the source stands in it.
    fn range_of(&self, part: &str) -> Range<usize> {
        let start = part.as_ptr().addr().wrapping_sub(self.source.as_ptr().addr());
        start..start.saturating_add(part.len())
    }

    fn slice(&self, bytes: Range<usize>) -> &'a str {
        self.source.get(bytes).unwrap_or_default()
    }
}

fn unescaped<'a>(raw: &'a str, bytes: &Range<usize>) -> Parsed<Cow<'a, str>> {
    match unescape(raw) {
        Ok(Cow::Owned(text)) if !text.chars().all(is_legal) => {
            Err(malformed(bytes.clone(), msg!("xml-character")))
        }
        Ok(text) => Ok(text),
        Err(_) => Err(malformed(bytes.clone(), msg!("xml-ampersand"))),
    }
}

const fn is_space(letter: char) -> bool {
    matches!(letter, ' ' | '\t' | '\r' | '\n')
}

const fn is_legal(letter: char) -> bool {
    letter >= ' ' || is_space(letter)
}

pub fn is_name(name: &str) -> bool {
    name.starts_with(|letter: char| letter.is_alphabetic() || letter == '_')
        && name.chars().all(|letter| letter.is_alphanumeric() || matches!(letter, '_' | '-' | '.' | ':'))
}

fn fault(rule: Rule, bytes: Range<usize>, message: Message, hint: Message) -> Box<Finding> {
    Box::new(Finding::error(rule, Place::text(bytes), message, hint))
}

fn malformed(bytes: Range<usize>, message: Message) -> Box<Finding> {
    fault(Rule::MalformedFile, bytes, message, msg!("syntax-hint"))
}

fn broken_attribute(bytes: Range<usize>) -> Box<Finding> {
    malformed(bytes, msg!("xml-attribute"))
}

fn too_large(bytes: Range<usize>, message: Message) -> Box<Finding> {
    fault(Rule::InputTooLarge, bytes, message, msg!("too-large-hint"))
}
