//! What the verifier found in a result, as scripts get it.

use licita_findings::{Catalogue, Message};
use serde_json::json;

pub fn write_faults(faults: &[Message], catalogue: &Catalogue) -> String {
    let listed = Vec::from_iter(faults.iter().map(|fault| json!({ "message": catalogue.say(fault) })));
    format!("{:#}", json!({ "version": 1, "valid": faults.is_empty(), "faults": listed }))
}
