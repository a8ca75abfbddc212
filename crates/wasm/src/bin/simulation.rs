//! The worker that clears auctions. It is fetched on demand, and killed to cancel.

use std::ops::ControlFlow;

use js_sys::Array;
use licita_engine::auction::{Auction, Running, write_result};
use licita_engine::protocol::auction::ClearFile;
use licita_engine::protocol::call::Answer;
use licita_wasm::{Incoming, now};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn answer(call: &Array) {
    Incoming::new(call).on(clear_file);
}

fn clear_file(ClearFile { bytes, milliseconds }: ClearFile) -> Answer<ClearFile> {
    let end = milliseconds.map_or(f64::INFINITY, |limit| now() + f64::from(limit));
    let watch = |_: &Running| if now() < end { ControlFlow::Continue(()) } else { ControlFlow::Break(()) };
    Ok(write_result(&Auction::read(&bytes)?.clear(watch)?))
}

fn main() {}
