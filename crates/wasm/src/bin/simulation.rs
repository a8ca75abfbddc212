//! The worker that clears auctions. It is fetched on demand, and killed to cancel.

use js_sys::Array;
use licita_wasm::Incoming;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn answer(call: &Array) {
    Incoming::new(call);
}

fn main() {}
