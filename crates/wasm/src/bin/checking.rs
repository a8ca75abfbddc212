//! The small program that only the `checking` worker runs.

use js_sys::Array;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn answer(call: &Array) {
    licita_wasm::checking::answer(call);
}

fn main() {}
