//! The workers' side of the page's calls.
//!
//! The page posts `[name, id, request]`. A worker posts any number of `["progress", id, value]`, and then
//! `["answer", id, result]`.

pub mod early;

use js_sys::Array;
use licita_engine::findings::msg;
use licita_engine::protocol::call::{Answer, Call};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = postMessage)]
    fn post_message(message: &Array);

    /// Milliseconds.
    #[wasm_bindgen(js_namespace = performance)]
    pub fn now() -> f64;
}

/// One call, offered to each handler in turn.
pub struct Incoming {
    name: Option<String>,
    id: JsValue,
    request: JsValue,
}

impl Incoming {
    pub fn new(call: &Array) -> Self {
        Self { name: call.get(0).as_string(), id: call.get(1), request: call.get(2) }
    }

    /// Answers the call if it is a `C`.
    pub fn on<C: Call>(&self, handle: impl FnOnce(C) -> Answer<C>) -> &Self {
        if self.name.as_deref() == Some(C::NAME) {
            let request = serde_wasm_bindgen::from_value(self.request.clone());
            let request =
                request.map_err(|error| vec![msg!("worker-misunderstood", cause = error.to_string())]);
            self.post("answer", &request.and_then(handle));
        }
        self
    }

    pub fn progress(&self, value: &impl Serialize) {
        self.post("progress", value);
    }

    fn post(&self, kind: &str, value: &impl Serialize) {
        match serde_wasm_bindgen::to_value(value) {
            Ok(value) => post_message(&Array::of3(&kind.into(), &self.id, &value)),
            Err(error) => post_message(&Array::of3(&"crashed".into(), &self.id, &error.to_string().into())),
        }
    }
}
