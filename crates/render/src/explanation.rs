//! Explanations as scripts get them, with their sentences in one language.

use licita_findings::{Catalogue, Message};
use licita_formats::json::{self, Number};
use licita_market::book::ClearingStatus;
use licita_market::number::parse_plain;
use licita_protocol::acceptance::Acceptance;
use licita_protocol::auction::{BlockExplanation, PriceExplanation};
use serde::{Serialize, Serializer};
use serde_json::{Map, Value};
use serde_with::skip_serializing_none;

use crate::auction;

/// The members of a cause, a reason or a forced clearing that hold names. All other text is a decimal.
const NAMES: [&str; 13] = [
    "block",
    "brought_in",
    "curve",
    "curves",
    "from",
    "group",
    "name",
    "parent",
    "pushed_out",
    "side",
    "to",
    "zone",
    "zones",
];

/// The explanation of a price or a block, in words.
#[derive(Serialize)]
pub struct WordedExplanation {
    #[serde(flatten)]
    subject: Subject,
    sentences: Vec<String>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Subject {
    Price { zone: String, interval: u32, price: Option<Number>, causes: Vec<Variant> },
    Block(Box<Block>),
}

#[skip_serializing_none]
#[derive(Serialize)]
struct Block {
    block: String,
    #[serde(flatten)]
    figures: auction::Block,
    reason: Variant,
    forced: Option<Variant>,
    acceptance: Option<TurningPrices>,
}

#[derive(Serialize)]
struct TurningPrices {
    currency: &'static str,
    accepted_at: Option<Number>,
    rejected_at: Option<Number>,
    proved: bool,
}

impl WordedExplanation {
    pub fn of_price(explanation: &PriceExplanation, catalogue: &Catalogue) -> Self {
        let subject = Subject::Price {
            zone: explanation.zone.clone(),
            interval: explanation.interval,
            price: explanation.price.map(Into::into),
            causes: explanation.causes.iter().map(Variant::of).collect(),
        };
        Self::new(subject, &explanation.sentences, catalogue)
    }

    pub fn of_block(explanation: &BlockExplanation, catalogue: &Catalogue) -> Self {
        let subject = Subject::Block(Box::new(Block {
            block: explanation.block.id.clone(),
            figures: auction::block(&explanation.block),
            reason: Variant::of(&explanation.reason),
            forced: explanation.forced.as_ref().map(Variant::of),
            acceptance: None,
        }));
        Self::new(subject, &explanation.sentences, catalogue)
    }

    /// Adds the price at which the block turns.
    #[must_use]
    pub fn with_acceptance(mut self, acceptance: &Acceptance, catalogue: &Catalogue) -> Self {
        if let Subject::Block(block) = &mut self.subject {
            block.acceptance = Some(TurningPrices {
                currency: acceptance.currency.name(),
                accepted_at: acceptance.accepted_at.map(Number),
                rejected_at: acceptance.rejected_at.map(Number),
                proved: acceptance.is_proved(),
            });
        }
        self.sentences.extend(acceptance.sentences().iter().map(|sentence| catalogue.say(sentence)));
        self
    }

    fn new(subject: Subject, sentences: &[Message], catalogue: &Catalogue) -> Self {
        Self { subject, sentences: sentences.iter().map(|sentence| catalogue.say(sentence)).collect() }
    }

    pub fn sentences(&self) -> &[String] {
        &self.sentences
    }
}

/// The text of the explanations of one result.
pub fn write_explanations(status: ClearingStatus, explanations: &[WordedExplanation]) -> String {
    #[derive(Serialize)]
    struct File<'a> {
        version: u32,
        status: &'static str,
        explanations: &'a [WordedExplanation],
    }
    json::write(&File { version: 1, status: status.name(), explanations })
}

/// An enum's variant as an object of its fields, with its name as `kind`.
#[derive(Serialize)]
struct Variant {
    kind: String,
    #[serde(flatten, serialize_with = "members")]
    fields: Map<String, Value>,
}

impl Variant {
    fn of(value: &impl Serialize) -> Self {
        let (name, fields) = match serde_json::to_value(value).unwrap_or_default() {
            Value::Object(tagged) => tagged.into_iter().next().unwrap_or_default(),
            name => (name.as_str().unwrap_or_default().to_owned(), Value::Null),
        };
        Self { kind: name.replace('_', "-"), fields: fields.as_object().cloned().unwrap_or_default() }
    }
}

/// A value whose decimals, which serde makes texts of, are written as numbers.
struct Member<'a> {
    value: &'a Value,
    is_name: bool,
}

impl Serialize for Member<'_> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        match self.value {
            Value::String(digits) if !self.is_name => parse_plain(digits).ok().map(Number).serialize(out),
            Value::Array(entries) => out.collect_seq(entries.iter().map(|value| Member { value, ..*self })),
            Value::Object(fields) => members(fields, out),
            other => other.serialize(out),
        }
    }
}

fn members<S: Serializer>(fields: &Map<String, Value>, out: S) -> Result<S::Ok, S::Error> {
    out.collect_map(
        fields.iter().map(|(key, value)| (key, Member { value, is_name: NAMES.contains(&key.as_str()) })),
    )
}
