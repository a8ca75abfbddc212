//! Explanations as JSON, with their sentences in one language.

use licita_findings::{Catalogue, Message};
use licita_market::number::parse_plain;
use licita_protocol::auction::{BlockExplanation, PriceExplanation};
use serde::Serialize;
use serde_json::Value;

use super::write::block_figures;
use crate::json::Json;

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

pub fn price_explanation(explanation: &PriceExplanation, catalogue: &Catalogue) -> Json {
    Json::map([
        ("zone", (&explanation.zone).into()),
        ("interval", explanation.interval.into()),
        ("price", explanation.price.into()),
        ("causes", Json::list(explanation.causes.iter().map(variant))),
        ("sentences", sentences(&explanation.sentences, catalogue)),
    ])
}

pub fn block_explanation(explanation: &BlockExplanation, catalogue: &Catalogue) -> Json {
    let story = [
        ("reason", variant(&explanation.reason)),
        ("forced", explanation.forced.as_ref().map(variant).into()),
        ("sentences", sentences(&explanation.sentences, catalogue)),
    ];
    Json::object(
        [("block", (&explanation.block.id).into())]
            .into_iter()
            .chain(block_figures(&explanation.block))
            .chain(story),
    )
}

fn sentences(sentences: &[Message], catalogue: &Catalogue) -> Json {
    Json::list(sentences.iter().map(|sentence| Json::Text(catalogue.say(sentence))))
}

/// An enum's variant as an object of its fields, with its name as `kind`.
fn variant(value: &impl Serialize) -> Json {
    let (name, fields) = match serde_json::to_value(value).unwrap_or_default() {
        Value::Object(tagged) => tagged.into_iter().next().unwrap_or_default(),
        name => (name.as_str().unwrap_or_default().to_owned(), Value::Null),
    };
    let mut members = vec![("kind".to_owned(), Json::Text(name.replace('_', "-")))];
    if let Json::Object(fields) = convert(&fields, false) {
        members.extend(fields);
    }
    Json::Object(members)
}

fn convert(value: &Value, is_name: bool) -> Json {
    match value {
        Value::Null => Json::Null,
        Value::Bool(flag) => Json::Flag(*flag),
        Value::String(name) if is_name => name.into(),
        Value::String(digits) => parse_plain(digits).ok().into(),
        Value::Number(count) => parse_plain(&count.to_string()).ok().into(),
        Value::Array(entries) => Json::list(entries.iter().map(|entry| convert(entry, is_name))),
        Value::Object(members) => Json::map(
            members.iter().map(|(key, value)| (key.as_str(), convert(value, NAMES.contains(&key.as_str())))),
        ),
    }
}
