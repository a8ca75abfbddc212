//! The worker for what takes much code: workbooks and schemas. It is fetched on demand.

use js_sys::Array;
use licita_engine::check::{check, take_offers};
use licita_engine::protocol::call::TakeOffers;
use licita_engine::protocol::check::CheckRequest;
use licita_wasm::Incoming;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn answer(call: &Array) {
    Incoming::new(call)
        .on(|request: CheckRequest| Ok(check(&request)?))
        .on(|TakeOffers { request, file }| Ok(take_offers(&request, file as usize)?));
}

fn main() {}
