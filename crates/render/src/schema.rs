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
        for (list, has_continuous) in [("Market", true), ("Auction", false)] {
            let markets = MARKETS.iter().filter(|market| has_continuous || !market.is_continuous());
            let names = serde_json::to_string(&Vec::from_iter(markets.map(|market| market.name()))).unwrap();
            let head = format!(r#""{list}": {{"enum": "#);
            let start = schema.find(&head).unwrap() + head.len();
            schema.replace_range(start..start + schema[start..].find('}').unwrap(), &names);
        }
        licita_cases::assert_current("static/schemas/participant.schema.json", &schema);
    }
}
