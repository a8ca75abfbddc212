//! The program that any worker can run. Tables, offers and auctions share most of their code, so one download
//! serves them all.

mod documents;
mod game;
mod simulation;

use js_sys::Array;
use licita_calls::{Checking, Documents, Worker};
use licita_wasm::checking;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn answer(call: &Array, worker: &str) {
    match worker {
        Checking::NAME => checking::answer(call),
        Documents::NAME => documents::answer(call),
        _ => simulation::answer(call),
    }
}

fn main() {}
