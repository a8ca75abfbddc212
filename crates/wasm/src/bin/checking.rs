//! The worker that checks XML and JSON files. It is in the page's first download, so it links little else.

use js_sys::Array;
use licita_calls::*;
use licita_engine::check::check_markup;
use licita_engine::findings::msg;
use licita_engine::reference::reference;
use licita_engine::sample::date_sample;
use licita_engine::{read_layout, read_participant_with_extras, write_participant_with_extras};
use licita_wasm::Incoming;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn answer(call: &Array) {
    Incoming::<Checking>::new(call)
        .on(|CheckMarkup(request, extras)| Ok(check_markup(&request, &extras)?))
        .on(|LookUp { market, day, now, overrides }| {
            Ok(reference(market, day.or_else(|| market.next_day(now)), &overrides))
        })
        .on(|DateSample { template, now }| Ok(date_sample(&template, now).ok_or(msg!("clock-wrong"))?))
        .on(|ReadParticipant(file)| Ok(read_participant_with_extras(&file.bytes)?))
        .on(|WriteParticipant(participant, extras)| Ok(write_participant_with_extras(&participant, &extras)))
        .on(|ReadLayout(file)| Ok(read_layout(&file.bytes)?))
        .or_refuse();
}

fn main() {}
