//! Reads an order's fields as typed values, with a finding for each that is absent or unreadable.

use licita_findings::{Finding, MOST_FINDINGS, Message, Rule, msg};
use licita_market::draft::Field;
use licita_market::number::parse_scientific;
use licita_market::units::{Quantity, Unit};
use licita_market::{Decimal, Place};

use super::tree::{Node, Object};
use crate::opcom::values::{self, Unreadable};
use crate::tally::Tally;

/// A JSON key, and the name of its meaning in the message catalogue.
#[derive(Clone, Copy)]
pub struct Key(pub &'static str, pub &'static str);

/// The keys that the trading system adds to the orders that it exports.
const EXPORTED: &str = "orderId id state version modifier modified created currency currencyCode companyName comment \
    resolutionSeconds deliveryStart deliveryEnd name";

#[derive(Default)]
pub struct Fields {
    pub findings: Vec<Finding>,
    /// Whether the file is an export, where an unknown key may be the trading system's own and is not
    /// reported.
    pub is_export: bool,
    unknown: Tally<String>,
}

impl Key {
    pub fn describe(self) -> Message {
        msg!("field", meaning = msg!("field-meaning", meaning = self.1), name = self.0)
    }
}

impl Fields {
    pub fn error(&mut self, rule: Rule, place: Place, message: Message, hint: Message) -> &mut Finding {
        self.add(Finding::error(rule, place, message, hint))
    }

    fn add(&mut self, finding: Finding) -> &mut Finding {
        self.findings.truncate(MOST_FINDINGS);
        self.findings.push_mut(finding)
    }

    pub fn expect_only(&mut self, object: &Object, known: &[Key]) {
        if self.is_export {
            return;
        }
        for (name, node) in &object.members {
            let mut names = known.iter().map(|key| key.0).chain(EXPORTED.split(' '));
            if !names.any(|known| known.eq_ignore_ascii_case(name)) {
                self.unknown.note(name.to_string(), node.place());
            }
        }
    }

    pub fn required<'a, T>(
        &mut self,
        object: &Object<'a>,
        key: Key,
        parse: impl Fn(Node<'a>) -> Result<T, Unreadable>,
    ) -> Field<T> {
        if object.get(key.0).is_none() {
            let message = msg!("brm-field-missing", field = key.describe());
            self.error(Rule::MissingField, object.place, message, msg!("field-missing-hint", name = key.0));
        }
        self.optional(object, key, parse)
    }

    pub fn optional<'a, T>(
        &mut self,
        object: &Object<'a>,
        key: Key,
        parse: impl Fn(Node<'a>) -> Result<T, Unreadable>,
    ) -> Field<T> {
        let mut nodes = object.all(key.0);
        let Some(node) = nodes.next() else { return Field::empty(object.place) };
        if let Some(again) = nodes.next() {
            self.add(values::repeated(key.describe(), node.place(), again.place()));
            return Field::empty(node.place());
        }
        let value = parse(node).map_err(|fault| {
            let text = node.text().unwrap_or_else(|| node.beginning().to_owned());
            self.add(fault.into_finding(key.describe(), &text, node.place()));
        });
        Field { value: value.ok(), place: node.place() }
    }

    /// Whether the file has so many faults that it is read no further.
    pub const fn is_full(&self) -> bool {
        self.findings.len() > MOST_FINDINGS
    }

    pub fn has_unknown(&self) -> bool {
        !self.unknown.is_empty()
    }

    pub fn finish(mut self) -> Vec<Finding> {
        self.findings.extend(self.unknown.into_unknown_elements(msg!("brm-unknown-hint")));
        self.findings
    }
}

pub fn objects(node: Node) -> Result<Vec<Object>, Unreadable> {
    let objects = node.list().and_then(|entries| entries.into_iter().map(Node::object).collect());
    objects.ok_or_else(|| msg!("brm-not-a-list").into())
}

/// Reads a name, which may be a string or a bare number.
pub fn text(node: Node) -> Result<String, Unreadable> {
    let number = || parse_scientific(node.beginning()).ok().map(|_| node.beginning().to_owned());
    values::name(&node.text().or_else(number).ok_or_else(|| msg!("brm-not-text"))?)
}

pub fn non_empty_text(node: Node) -> Result<String, Unreadable> {
    Some(text(node)?).filter(|text| !text.trim().is_empty()).ok_or_else(|| msg!("brm-not-text").into())
}

pub fn quantity<U: Unit>(node: Node) -> Result<Quantity<U>, Unreadable> {
    match parse_scientific(node.source) {
        Ok(value) => Ok(Quantity::new(value)),
        Err(_) => values::quantity(node.text().as_deref().unwrap_or(node.source).trim()),
    }
}

pub fn ratio(node: Node) -> Result<Decimal, Unreadable> {
    let ratio = quantity::<licita_market::Ron>(node)?.value();
    if (Decimal::ZERO..=Decimal::ONE).contains(&ratio) {
        Ok(ratio)
    } else {
        Err(msg!("brm-not-a-ratio").into())
    }
}

pub fn flag(node: Node) -> Result<bool, Unreadable> {
    let spelt = node.source.trim_matches('"').to_ascii_lowercase();
    spelt.parse().map_err(|_| msg!("value-one-of", values = "true, false").into())
}
