//! "Forget everything", which asks first.

use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use crate::ui::controls::primary_button;
use crate::ui::t;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = licita)]
    fn forget(done: &str, restart: &str);
}

#[component]
pub fn Forget() -> impl IntoView {
    let is_asking = RwSignal::new(false);
    view! {
        <fieldset>
            <legend>{t!("forget-title")}</legend>
            <button
                aria-expanded=move || is_asking.get().to_string()
                on:click=move |_| is_asking.update(|is| *is = !*is)
            >
                {t!("forget")}
            </button>
            <div class="question wide" hidden=move || !is_asking.get()>
                <p>{t!("forget-what")}</p>
                {primary_button(
                    t!("forget-confirm"),
                    move || forget(&t!("forget-done"), &t!("forget-restart")),
                )}
            </div>
        </fieldset>
    }
}
