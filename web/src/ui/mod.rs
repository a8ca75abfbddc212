//! What the views share: translation, storage, workers, files, form fields and charts.

pub mod answered;
pub mod chart;
pub mod controls;
pub mod dialog;
pub mod fields;
pub mod files;
pub mod grid;
pub mod latest;
pub mod notices;
pub mod presenting;
pub mod route;
pub mod saved;
pub mod search;
pub mod sharing;
pub mod store;
pub mod undo;
pub mod words;
pub mod worker;

use jiff::Timestamp;
use leptos::task::spawn_local;
use licita_findings::Message;
pub use licita_findings::msg;
use wasm_bindgen::prelude::*;
pub(crate) use words::t;

#[wasm_bindgen]
extern "C" {
    /// The address of the page's icon.
    #[wasm_bindgen(thread_local_v2, js_namespace = licita, js_name = icon)]
    pub static ICON: String;
}

pub fn now() -> Timestamp {
    Timestamp::from_millisecond(js_sys::Date::now() as i64).unwrap_or_default()
}

/// Asks before something is lost.
pub fn confirm(question: &str) -> bool {
    leptos::prelude::window().confirm_with_message(question).unwrap_or(false)
}

/// Runs work in the background, and tells the user if it fails.
pub fn attempt(work: impl Future<Output = Result<(), Vec<Message>>> + 'static) {
    spawn_local(async { work.await.unwrap_or_else(notices::problem) });
}
