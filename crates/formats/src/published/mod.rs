//! What OPCOM and ENTSO-E publish: the day's order book, its prices, and border capacities.

pub mod capacities;
mod document_type;
pub mod order_book;
pub mod prices;
mod series;

use jiff::Timestamp;
use licita_findings::{Message, msg};
use licita_market::number::parse_scientific;
use licita_market::{Decimal, DeliveryDay, Place};

use self::document_type::Content;
use crate::lines::Lines;
use crate::opcom::values;
use crate::text;
use crate::xml::{self, Document, Element};

/// An element of a published document, with the source text so that an error can give its line.
#[derive(Clone, Copy)]
struct Node<'a> {
    element: Element<'a>,
    source: &'a str,
}

fn with_root<T>(bytes: &[u8], read: impl FnOnce(Node) -> Result<T, Message>) -> Result<T, Message> {
    let mut text = text::decode(bytes)?;
    // Nothing here is uploaded anywhere, so a wrong declaration does no harm.
    xml::check_declaration(&mut text, bytes);
    let source = &text.content;
    let document =
        Document::parse(source).map_err(|finding| at_line(source, finding.place, finding.message))?;
    read(Node { element: document.root(), source })
}

/// Whether a file is ENTSO-E's document of capacities. ENTSO-E's other documents are refused, except for
/// prices.
pub fn holds_capacities(bytes: &[u8]) -> Result<bool, Message> {
    with_root(bytes, |root| Ok(!root.is_opcom_prices() && Content::of(root)? == Content::Capacities))
}

fn at_line(source: &str, place: Place, problem: Message) -> Message {
    msg!(
        "at-line",
        line = Lines::new(source).locate(place.bytes().map_or(0, |bytes| bytes.start)).0,
        problem = problem
    )
}

impl<'a> Node<'a> {
    fn is_opcom_prices(self) -> bool {
        self.element.name().eq_ignore_ascii_case("resultset")
    }

    fn all(self, name: &'a str) -> impl Iterator<Item = Self> {
        self.element
            .children()
            .filter(move |child| child.name() == name)
            .map(move |element| Self { element, ..self })
    }

    fn one(self, name: &'a str) -> Result<Self, Message> {
        self.all(name)
            .next()
            .ok_or_else(|| self.blame(msg!("published-missing", owner = self.element.name(), name = name)))
    }

    /// Returns the `v` attribute, or else the element's text.
    fn text(self) -> &'a str {
        self.element.value("v").text
    }

    fn optional(self, name: &'a str) -> Option<Self> {
        self.all(name).find(|child| !child.text().is_empty())
    }

    fn parsed<T>(self, parse: impl FnOnce(&str) -> Option<T>) -> Result<T, Message> {
        parse(self.text()).ok_or_else(|| {
            self.blame(msg!("value-unreadable", text = self.text(), field = self.element.name()))
        })
    }

    fn number(self) -> Result<Decimal, Message> {
        self.parsed(|text| parse_scientific(text).ok())
    }

    /// Reads a position, which counts from 1.
    fn position(self) -> Result<u32, Message> {
        self.parsed(|text| text.parse().ok().filter(|position| (1..=1_000_000).contains(position)))
    }

    /// Reads a duration such as `PT60M` as a number of quarter-hours.
    fn quarters(self) -> Result<u32, Message> {
        self.parsed(|text| {
            values::minutes(text)
                .ok()
                .filter(|minutes| *minutes > 0 && minutes % 15 == 0)
                .map(|minutes| minutes / 15)
        })
    }

    /// Reads an instant, or the start of a span.
    fn instant(self) -> Result<Timestamp, Message> {
        self.parsed(|text| text.split('/').next()?.parse().ok())
    }

    /// Reads an instant, or the start of a span, and returns the delivery day that it is in.
    fn day(self) -> Result<DeliveryDay, Message> {
        DeliveryDay::containing(self.instant()?).ok_or_else(|| self.blame(msg!("day-out-of-range")))
    }

    fn blame(self, problem: Message) -> Message {
        at_line(self.source, self.element.place(), problem)
    }
}
