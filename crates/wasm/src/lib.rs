//! The workers' side of the page's calls.
//!
//! The page posts `[name, id, request]`. A worker posts any number of `["progress", id, value]`, and then
//! `["answer", id, result]`.

pub mod checking;
pub mod timing;

use std::cell::Cell;
use std::marker::PhantomData;

use js_sys::Array;
use licita_calls::{Answer, Call, Worker};
use licita_engine::findings::{Message, msg};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = postMessage)]
    fn post_message(message: &Array);
}

/// One call to the worker `W`, which is offered to each handler in turn.
pub struct Incoming<W> {
    name: String,
    id: JsValue,
    request: JsValue,
    is_answered: Cell<bool>,
    worker: PhantomData<W>,
}

impl<W: Worker> Incoming<W> {
    pub fn new(call: &Array) -> Self {
        Self {
            name: call.get(0).as_string().unwrap_or_default(),
            id: call.get(1),
            request: call.get(2),
            is_answered: Cell::new(false),
            worker: PhantomData,
        }
    }

    /// Answers the call if it is a `C`.
    #[must_use = "end with `or_refuse`, or the page would wait for ever on an unknown call"]
    // A browser compiles a function whole at its first use, so all handlers in one would delay the first call.
    #[inline(never)]
    pub fn on<C: Call<Worker = W>>(&self, handle: impl FnOnce(C) -> Answer<C>) -> &Self {
        if self.name == C::NAME {
            let call = serde_wasm_bindgen::from_value(self.request.clone())
                .map_err(|error| vec![msg!("worker-misunderstood", cause = error.to_string())]);
            self.post("answer", &call.and_then(handle));
            self.is_answered.set(true);
        }
        self
    }

    /// Answers with an error if no handler has answered the call.
    pub fn or_refuse(&self) {
        if !self.is_answered.get() {
            let reason = msg!("worker-unknown-call", call = &self.name, worker = W::NAME);
            self.post("answer", &Err::<(), Vec<Message>>(reason.into()));
        }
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
