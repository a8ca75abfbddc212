//! The npm package's program. Each call gives the JSON that the command prints, and `npm/api.js` wraps it in the
//! public API.

mod auction;
mod offers;
mod options;
mod problem;
mod settling;

use js_sys::{Function, Object};
use licita_engine::findings::{Catalogue, Message, msg};
use licita_engine::protocol::check::File;
use licita_engine::replay;
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::options::Options;
use crate::problem::Problem;

type Outcome = Result<Answer, Vec<Message>>;

struct Call {
    options: Options,
    catalogue: Catalogue,
    on_progress: Function,
}

#[derive(Default, Serialize)]
struct Answer {
    json: String,
    files: Vec<File>,
    /// What the command says beside its JSON.
    remarks: Vec<String>,
}

impl From<String> for Answer {
    fn from(json: String) -> Self {
        Self { json, ..Self::default() }
    }
}

impl Call {
    fn say(&self, messages: &[Message]) -> Vec<String> {
        messages.iter().map(|message| self.catalogue.say(message)).collect()
    }

    /// Tells of progress. Work is not worth failing for progress that cannot be told.
    fn report(&self, progress: &impl Serialize) {
        if let Ok(progress) = serde_wasm_bindgen::to_value(progress) {
            let _ = self.on_progress.call1(&JsValue::NULL, &progress);
        }
    }
}

/// Runs one call. On failure it throws a list of problems, in the chosen language.
#[wasm_bindgen]
pub fn run(name: &str, options: Object, on_progress: Function) -> Result<JsValue, JsValue> {
    let options = Options::new(options);
    let language = options.get("language");
    let catalogue = Catalogue::new(language.clone().ok().flatten().unwrap_or_default());
    let call = &Call { options, catalogue, on_progress };
    let outcome = language.map_err(Vec::from).and_then(|_| match name {
        "check" => offers::check(call),
        "fix" => offers::fix(call),
        "convert" => offers::convert(call),
        "clear" => auction::clear(call),
        "verify" => auction::verify(call),
        "explain" => auction::explain(call),
        "replay" => play(call),
        "settle" => settling::day(call),
        "settleMonth" => settling::month(call),
        _ => Err(msg!("worker-unknown-call", call = name, worker = "api").into()),
    });
    match outcome {
        Ok(answer) => Ok(serde_wasm_bindgen::to_value(&answer)?),
        Err(reasons) => {
            let problems = Vec::from_iter(reasons.iter().map(|reason| Problem::new(reason, &call.catalogue)));
            Err(serde_wasm_bindgen::to_value(&problems)?)
        }
    }
}

fn play(Call { options, catalogue, .. }: &Call) -> Outcome {
    let bytes = options.input()?;
    options.refuse_others()?;
    Ok(replay::write_result(&replay::replay(&replay::read_session(&bytes)?)?, catalogue).into())
}

fn main() {}
