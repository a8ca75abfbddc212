//! Fetches and starts the page's second program when one of its views is first opened.

use leptos::prelude::*;
use leptos::task::spawn_local;
use licita_kit::route::Page;
use licita_kit::{msg, notices};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Does nothing more for a program that has started.
    #[wasm_bindgen(catch, js_namespace = licita, js_name = start)]
    async fn start_program(name: &str) -> Result<(), JsValue>;
}

/// Whether it runs.
pub async fn start() -> bool {
    let started = start_program("licita-sandbox").await;
    started.inspect_err(|_| notices::problem(msg!("own-file-missing", name = "licita-sandbox"))).is_ok()
}

/// The element that the sandbox draws in.
pub fn host(page: Memo<Page>) -> impl IntoView {
    Effect::new(move || {
        if page.get().is_in_sandbox() {
            spawn_local(async {
                start().await;
            });
        }
    });
    view! { <main id="sandbox" hidden=move || !page.get().is_in_sandbox() /> }
}
