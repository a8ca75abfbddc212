//! A well-formed XML document as a tree that knows where each value stands.
//!
//! A DTD is refused, so no entity is ever expanded and nothing is fetched.

mod parse;

use std::borrow::Cow;
use std::ops::Range;

use licita_findings::{Finding, Fix, Replacement, Rule, msg};
use licita_market::Place;
pub(crate) use parse::is_name;
pub use parse::{MOST_ATTRIBUTES, MOST_DEPTH, MOST_ELEMENTS};
use quick_xml::Reader;
use quick_xml::events::Event;

use crate::text::Text;

pub struct Document<'a> {
    /// In document order; never empty.
    nodes: Vec<Node<'a>>,
    attributes: Vec<Attribute<'a>>,
}

struct Node<'a> {
    qualified_name: &'a str,
    name: &'a str,
    tag: Place,
    /// Just past its closing tag.
    end: u32,
    attributes: Range<u32>,
    text: Value<'a>,
    /// The first node that is not inside this one.
    after: u32,
}

pub struct Attribute<'a> {
    /// With its prefix, if it has one.
    pub name: &'a str,
    pub value: Value<'a>,
}

/// Unescaped and trimmed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Value<'a> {
    pub text: Cow<'a, str>,
    pub place: Place,
}

#[derive(Clone, Copy)]
pub struct Element<'a> {
    document: &'a Document<'a>,
    index: usize,
}

impl<'a> Document<'a> {
    pub fn parse(source: &'a str) -> Result<Self, Box<Finding>> {
        parse::parse(source)
    }

    pub const fn root(&self) -> Element<'_> {
        Element { document: self, index: 0 }
    }
}

impl<'a> Element<'a> {
    /// Without its prefix.
    pub fn name(self) -> &'a str {
        self.node().name
    }

    pub fn qualified_name(self) -> &'a str {
        self.node().qualified_name
    }

    /// Of its opening tag.
    pub fn place(self) -> Place {
        self.node().tag
    }

    /// From its opening tag to its closing one.
    pub fn extent(self) -> Place {
        Place::text(self.place().bytes().map_or(0, |tag| tag.start)..self.node().end as usize)
    }

    pub fn text(self) -> &'a Value<'a> {
        &self.node().text
    }

    pub fn attributes(self) -> &'a [Attribute<'a>] {
        let range = &self.node().attributes;
        &self.document.attributes[range.start as usize..range.end as usize]
    }

    /// By local name, in any case.
    pub fn attribute(self, name: &str) -> Option<&'a Value<'a>> {
        let is_named = |attribute: &&Attribute| {
            let (prefix, local) = attribute.name.split_once(':').unwrap_or(("", attribute.name));
            prefix != "xmlns" && local.eq_ignore_ascii_case(name)
        };
        self.attributes().iter().find(is_named).map(|attribute| &attribute.value)
    }

    pub fn children(self) -> impl Iterator<Item = Self> {
        let end = self.node().after as usize;
        let inside = move |index: usize| (index < end).then_some(Self { index, ..self });
        std::iter::successors(inside(self.index + 1), move |child| inside(child.node().after as usize))
    }

    pub fn descendants(self) -> impl Iterator<Item = Self> {
        (self.index + 1..self.node().after as usize).map(move |index| Self { index, ..self })
    }

    fn node(self) -> &'a Node<'a> {
        &self.document.nodes[self.index]
    }
}

/// Text for an element or an attribute, of XML or of HTML. What XML cannot hold becomes U+FFFD.
pub fn escape(text: &str) -> String {
    let is_forbidden = |letter: char| {
        letter < ' ' && !matches!(letter, '\t' | '\n' | '\r') || matches!(letter, '\u{fffe}' | '\u{ffff}')
    };
    let escaped = quick_xml::escape::escape(text).replace(is_forbidden, "\u{fffd}");
    escaped.replace('\t', "&#9;").replace('\n', "&#10;").replace('\r', "&#13;")
}

/// Holds an XML file against its declaration, and decodes it anew if that names a code page. These faults
/// would have the file refused, but do not keep it from being read.
pub fn check_declaration(text: &mut Text, bytes: &[u8]) -> Option<Finding> {
    let body = text.content.trim_start();
    let indent = text.content.len() - body.len();
    let declaration = match Reader::from_str(body).read_event() {
        Ok(Event::Decl(declaration)) => Some(declaration),
        _ => None,
    };
    let label = declaration.as_ref().and_then(|found| Some(found.encoding()?.ok()?.into_owned()));
    let label_place = label.as_ref().and_then(|label| {
        let start = indent + body.find(label.as_str())?;
        Some(Place::text(start..start + label.len()))
    });
    let is_indented = declaration.is_some() && indent > 0;
    if let Err(message) = text.honour_declaration(bytes, label.as_deref()) {
        let actual = text.encoding.name();
        let place = label_place.unwrap_or_default();
        let mut finding = Finding::error(Rule::MalformedFile, place, message, msg!("encoding-hint"));
        // Without a byte order mark, a code page is a guess.
        let is_safe = text.has_byte_order_mark || text.content.is_ascii();
        let is_intact = !text.content.contains('\u{fffd}');
        finding.fixed_by(label_place.filter(|_| is_intact).map(|place| Fix {
            is_safe,
            ..Fix::safe(msg!("fix-write", value = actual), place, Replacement::Text(actual.into()))
        }));
        return Some(finding);
    }
    is_indented.then(|| {
        let place = Place::text(0..indent);
        let mut finding = Finding::error(
            Rule::MalformedFile,
            place,
            msg!("xml-late-declaration"),
            msg!("xml-late-declaration-hint"),
        );
        finding.fixed_by(Fix::safe(msg!("fix-remove"), place, Replacement::Text(String::new())));
        finding
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fault(source: &str) -> String {
        Document::parse(source).err().map_or("none".into(), |finding| finding.message.key.into())
    }

    #[test]
    fn values_are_unescaped_and_keep_their_place() {
        let source = "<p:a xmlns:p='u'><b v=' 1 &amp; 2 '/><c>\n x<!-- -->&#121;<![CDATA[<]]> </c><d/></p:a>";
        let document = Document::parse(source).unwrap();
        let [b, c, d] = document.root().children().collect::<Vec<_>>()[..] else { panic!() };
        assert_eq!((document.root().name(), d.name()), ("a", "d"));
        let value = b.attribute("V").unwrap();
        assert_eq!((&*value.text, &source[value.place.bytes().unwrap()]), ("1 & 2", "1 &amp; 2"));
        assert_eq!(c.text().text, "xy<");
    }

    #[test]
    fn refuses_what_an_xml_parser_must() {
        for (source, key) in [
            ("<a><b>", "xml-truncated"),
            ("<a><b v=\"1", "xml-truncated"),
            ("<a></b>", "xml-mismatched-tag"),
            ("<a/><a/>", "xml-outside-root"),
            ("<a/>x", "xml-outside-root"),
            ("<!-- -->", "xml-no-root"),
            ("<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>", "xml-dtd"),
            ("<a>&nbsp;</a>", "xml-ampersand"),
            ("<a v='R&D'/>", "xml-ampersand"),
            ("<a>R & D</a>", "xml-ampersand"),
            ("<a v=1/>", "xml-attribute"),
            ("<a v=“1”/>", "xml-attribute"),
            ("<a v='1' v='2'/>", "xml-attribute"),
            ("<a v='1'w='2'/>", "xml-attribute"),
            ("<a v='<'/>", "xml-attribute"),
            ("<a><b v=\"1/><c v=\"2\"/></a>", "xml-attribute"),
            ("<1a/>", "xml-name"),
            ("< a/>", "xml-name"),
            ("<p:a/>", "xml-prefix"),
            ("<a><b xmlns:p='u'/><p:c/></a>", "xml-prefix"),
            ("<a xmlns:p='u'><b xmlns:p='v'/><p:c/></a>", "none"),
            ("<a>\u{1}</a>", "xml-character"),
            ("<a>&#1;</a>", "xml-character"),
            ("<a><!-- -- --></a>", "xml-syntax"),
            ("<a>]]></a>", "xml-syntax"),
            ("<a><?xml version='1.0'?></a>", "xml-late-declaration"),
        ] {
            assert_eq!(fault(source), key, "{source}");
        }
    }

    #[test]
    fn stops_at_its_limits() {
        assert_eq!(fault(&"<a>".repeat(MOST_DEPTH + 1)), "xml-too-deep");
        assert_eq!(fault(&("<a>".repeat(MOST_DEPTH) + &"</a>".repeat(MOST_DEPTH))), "none");
        let attributes: String = (0..=MOST_ATTRIBUTES).map(|number| format!(" a{number}=''")).collect();
        assert_eq!(fault(&format!("<a{attributes}/>")), "xml-too-many-attributes");
    }
}
