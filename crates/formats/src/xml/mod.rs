//! A well-formed XML document whose values keep their place in the file.
//!
//! A DTD is refused, so no entity is ever expanded and nothing is fetched.

mod declaration;
mod faults;
mod limits;

use std::collections::BTreeMap;
use std::ops::Range;

pub use declaration::check_declaration;
use licita_findings::Finding;
use licita_market::Place;
pub use limits::{MOST_ATTRIBUTES, MOST_DEPTH, MOST_ELEMENTS};
use roxmltree::Node;

const SPACES: [char; 4] = [' ', '\t', '\r', '\n'];

pub struct Document<'a> {
    tree: roxmltree::Document<'a>,
    /// The offset at which the tree begins, after the declaration. Blank space before the declaration is
    /// reported separately.
    head: usize,
    /// The texts that a comment or an element cuts into pieces, joined and keyed by their element's id.
    joined: BTreeMap<u32, String>,
}

#[derive(Clone, Copy)]
pub struct Element<'a> {
    document: &'a Document<'a>,
    node: Node<'a, 'a>,
}

#[derive(Clone, Copy)]
pub struct Attribute<'a> {
    /// The attribute's name, with its prefix if it has one.
    pub name: &'a str,
    pub value: Value<'a>,
}

/// A text that is unescaped and trimmed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Value<'a> {
    pub text: &'a str,
    pub place: Place,
}

impl<'a> Document<'a> {
    pub fn parse(source: &'a str) -> Result<Self, Box<Finding>> {
        let head = limits::check(source)?;
        let body = source.get(head..).unwrap_or_default();
        let tree = roxmltree::Document::parse(body).map_err(|error| faults::of_tree(&error, source, head))?;
        let is_in_pieces = |node: &Node| node.has_children() && written_texts(*node).nth(1).is_some();
        let joined = tree.descendants().filter(is_in_pieces).map(|node| {
            (
                node.id().get(),
                node.children().filter(Node::is_text).filter_map(|piece| piece.text()).collect(),
            )
        });
        Ok(Self { joined: joined.collect(), tree, head })
    }

    pub fn root(&self) -> Element<'_> {
        Element { document: self, node: self.tree.root_element() }
    }

    fn source(&self, bytes: Range<usize>) -> &'a str {
        self.tree.input_text().get(bytes).unwrap_or_default()
    }

    fn place(&self, bytes: Range<usize>) -> Place {
        Place::text(self.head + bytes.start..self.head + bytes.end)
    }

    /// Makes a value of the text that is written in `bytes`, without the blank space around it.
    fn value<'v>(&self, text: &'v str, bytes: Range<usize>) -> Value<'v> {
        let written = self.source(bytes.clone());
        if written.len() == text.len() && written.trim_ascii().len() == written.len() {
            return Value { text, place: self.place(bytes) };
        }
        let written = written.trim_start_matches(SPACES);
        let start = bytes.end - written.len();
        let trimmed = start..start + written.trim_end_matches(SPACES).len();
        Value {
            text: text.trim_matches(SPACES),
            place: self.place(if written.is_empty() { bytes } else { trimmed }),
        }
    }
}

impl<'a> Element<'a> {
    /// Returns the element's name without its prefix.
    pub fn name(self) -> &'a str {
        self.node.tag_name().name()
    }

    pub fn qualified_name(self) -> &'a str {
        let mut parts = self.document.source(self.node.range()).split(['<', '>', '/', ' ', '\t', '\r', '\n']);
        parts.nth(1).unwrap_or_default()
    }

    /// Returns the place of the opening tag.
    pub fn place(self) -> Place {
        let whole = self.node.range();
        let source = self.document.source(whole.clone());
        let end = match self.node.first_child() {
            Some(child) => child.range().start,
            None if source.ends_with("/>") => whole.end,
            None => whole.start + source.rfind("</").unwrap_or(source.len()),
        };
        self.document.place(whole.start..end)
    }

    /// Returns the place from the opening tag to the closing one.
    pub fn extent(self) -> Place {
        self.document.place(self.node.range())
    }

    /// Returns the element's own text. An empty text has the place of the opening tag.
    pub fn text(self) -> Value<'a> {
        let mut pieces = written_texts(self.node);
        let Some(first) = pieces.next() else { return Value { text: "", place: self.place() } };
        let whole = self.node.range();
        // The range of a text leaves out a CDATA section that follows it.
        let closing_tag =
            || whole.start + self.document.source(whole.clone()).rfind("</").unwrap_or_default();
        let end =
            pieces.last().unwrap_or(first).next_sibling().map_or_else(closing_tag, |next| next.range().start);
        let joined = self.document.joined.get(&self.node.id().get());
        self.document
            .value(joined.map_or(first.text().unwrap_or_default(), String::as_str), first.range().start..end)
    }

    /// Returns the attributes, except those that declare [namespaces](Self::namespaces).
    pub fn attributes(self) -> impl Iterator<Item = Attribute<'a>> {
        self.node.attributes().map(move |attribute| Attribute {
            name: self.document.source(attribute.range_qname()),
            value: self.document.value(attribute.value(), attribute.range_value()),
        })
    }

    /// Finds an attribute by its local name, in any case.
    pub fn attribute(self, name: &str) -> Option<Value<'a>> {
        let attribute =
            self.node.attributes().find(|attribute| attribute.name().eq_ignore_ascii_case(name))?;
        Some(self.document.value(attribute.value(), attribute.range_value()))
    }

    /// Returns an attribute's text, which is empty if the element lacks the attribute.
    pub(crate) fn attribute_text(self, name: &str) -> &'a str {
        self.attribute(name).map_or("", |value| value.text)
    }

    /// Returns the value of this attribute, or else the element's text.
    pub(crate) fn value(self, attribute: &str) -> Value<'a> {
        self.attribute(attribute).unwrap_or_else(|| self.text())
    }

    /// Returns the namespaces that the element declares, each with the name of the declaring attribute.
    pub fn namespaces(self) -> impl Iterator<Item = (String, &'a str)> {
        let is_own = move |own: &&roxmltree::Namespace| {
            self.node.parent().is_none_or(|parent| parent.lookup_namespace_uri(own.name()) != Some(own.uri()))
        };
        let name =
            |prefix: Option<&str>| prefix.map_or("xmlns".to_owned(), |prefix| format!("xmlns:{prefix}"));
        self.node
            .namespaces()
            .filter(is_own)
            .map(move |own| (name(own.name()), own.uri().trim_matches(SPACES)))
    }

    pub fn children(self) -> impl Iterator<Item = Self> {
        self.node.children().filter(Node::is_element).map(move |node| Self { node, ..self })
    }

    pub fn descendants(self) -> impl Iterator<Item = Self> {
        self.node.descendants().skip(1).filter(Node::is_element).map(move |node| Self { node, ..self })
    }
}

/// Returns the pieces of a node's own text that are not blank.
fn written_texts<'a, 's>(node: Node<'a, 's>) -> impl Iterator<Item = Node<'a, 's>> {
    let is_written = |text: &str| !text.trim_start_matches(SPACES).is_empty();
    node.children().filter(move |child| child.is_text() && child.text().is_some_and(is_written))
}

/// Returns the local name of the first element, even in a document that is not well-formed.
pub(crate) fn root_name(text: &str) -> Option<&str> {
    let mut rest = text;
    loop {
        rest = rest.split_once('<')?.1;
        if rest.starts_with("!--") {
            rest = rest.split_once("-->")?.1;
        } else if !rest.starts_with(['?', '!']) {
            return rest
                .split(|letter: char| letter.is_whitespace() || matches!(letter, '>' | '/'))
                .next()
                .map(local_name);
        }
    }
}

/// Returns a name without its prefix.
pub(crate) fn local_name(name: &str) -> &str {
    name.rsplit(':').next().unwrap_or(name)
}

/// Whether an element or an attribute may have this name.
pub fn is_name(name: &str) -> bool {
    let declared = format!("<{} xmlns:{}='u'/>", name, name.split(':').next().unwrap_or_default());
    !name.contains(SPACES) && Document::parse(&declared).is_ok_and(|one| one.root().qualified_name() == name)
}

/// Escapes text for an element or an attribute, in XML or HTML. A character that XML cannot hold becomes
/// U+FFFD.
pub fn escape(text: &str) -> String {
    let is_forbidden = |letter: char| {
        letter < ' ' && !matches!(letter, '\t' | '\n' | '\r') || matches!(letter, '\u{fffe}' | '\u{ffff}')
    };
    let escaped = quick_xml::escape::escape(text).replace(is_forbidden, "\u{fffd}");
    escaped.replace('\t', "&#9;").replace('\n', "&#10;").replace('\r', "&#13;")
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
        assert_eq!((value.text, &source[value.place.bytes().unwrap()]), ("1 & 2", "1 &amp; 2"));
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
            ("<a>\u{ffff}</a>", "xml-character"),
            ("<a:b:c xmlns:a='u'/>", "xml-name"),
            ("<a xmlns:p='u' xmlns:q='u' p:v='1' q:v='2'/>", "xml-attribute"),
            ("<?xml version='1.0' coding='UTF-8'?><a/>", "xml-syntax"),
            ("<?xml version='1.0' standalone='maybe'?><a/>", "xml-syntax"),
            ("<?XML version='1.0'?><a/>", "xml-syntax"),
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
