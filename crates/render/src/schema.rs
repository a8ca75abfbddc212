//! The JSON Schemas of the outputs, made from their types. Tests hold `static/schemas` against them.

use schemars::generate::SchemaSettings;
use schemars::transform::RecursiveTransform;
use schemars::{JsonSchema, Schema};
use serde_json::Value;

/// The text of an output's schema.
pub fn of<T: JsonSchema>() -> String {
    let settings = SchemaSettings::draft07().for_serialize().with_transform(RecursiveTransform(tidy));
    let schema = settings.into_generator().into_root_schema_for::<T>();
    serde_json::to_string_pretty(&schema).unwrap_or_default() + "\n"
}

/// Drops Rust's widths of integers, and the `null` of a field that is left out when it has no value.
fn tidy(schema: &mut Schema) {
    schema.remove("format");
    let required = schema.get("required").and_then(Value::as_array).cloned().unwrap_or_default();
    let fields = schema.get_mut("properties").and_then(Value::as_object_mut).into_iter().flatten();
    for (_, field) in fields.filter(|(name, _)| !required.iter().any(|known| known == name.as_str())) {
        for choices in ["type", "enum", "anyOf"] {
            if let Some(choices) = field.get_mut(choices).and_then(Value::as_array_mut) {
                choices.retain(|choice| !choice.is_null() && choice != "null" && choice["type"] != "null");
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use licita_market::Market;
    use licita_market::description::MARKETS;

    use super::of;
    use crate::{WordedReport, auction, faults, replay};

    #[test]
    fn the_published_schemas_are_current() {
        licita_cases::assert_current("static/schemas/report.schema.json", &of::<WordedReport>());
        licita_cases::assert_current("static/schemas/result.schema.json", &of::<auction::AuctionResult>());
        licita_cases::assert_current("static/schemas/replay.schema.json", &of::<replay::ReplayResult>());
        licita_cases::assert_current(
            "static/schemas/verification.schema.json",
            &of::<faults::Verification>(),
        );
    }

    /// That schema is of an input and is written by hand, apart from its two lists of markets.
    #[test]
    fn the_participants_schema_lists_every_market() {
        let mut schema = include_str!("../../../static/schemas/participant.schema.json").to_owned();
        let mut fill = |head: &str, tail: &str, text: String| {
            let start = schema.find(head).unwrap() + head.len();
            schema.replace_range(start..start + schema[start..].find(tail).unwrap(), &text);
        };
        let auctions = MARKETS.iter().filter(|market| !market.is_continuous()).map(|market| market.name());
        fill(r#""Auction": {"enum": "#, "}", serde_json::to_string(&Vec::from_iter(auctions)).unwrap());
        // Each market is a property of its own, so that the npm package's types name it.
        let terms = |market: &Market| {
            format!("\n        \"{}\": {}", market.name(), r##"{"$ref": "#/definitions/MarketTerms"}"##)
        };
        let head = "\"markets\": {\n      \"type\": \"object\",\n      \"properties\": {";
        fill(head, "\n      }", Vec::from_iter(MARKETS.iter().map(terms)).join(","));
        licita_cases::assert_current("static/schemas/participant.schema.json", &schema);
    }
}
