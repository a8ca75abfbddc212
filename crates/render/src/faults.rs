//! What the verifier found in a result, as scripts get it.

use licita_findings::{Catalogue, Message};
use schemars::JsonSchema;
use serde::Serialize;

const VERSION: u32 = 1;

/// What `licita verify` gives. Later releases may add fields.
#[derive(Serialize, JsonSchema)]
pub(crate) struct Verification {
    #[schemars(extend("const" = VERSION))]
    version: u32,
    /// Whether the result keeps every rule of its auction.
    valid: bool,
    faults: Vec<Fault>,
}

#[derive(Serialize, JsonSchema)]
struct Fault {
    message: String,
}

pub fn write_faults(faults: &[Message], catalogue: &Catalogue) -> String {
    let faults = Vec::from_iter(faults.iter().map(|fault| Fault { message: catalogue.say(fault) }));
    let verification = Verification { version: VERSION, valid: faults.is_empty(), faults };
    serde_json::to_string_pretty(&verification).unwrap_or_default()
}
