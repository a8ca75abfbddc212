//! Offers a new version of the site. Taking it reloads the page, so it is never forced.

use js_sys::Function;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use crate::ui::controls::{button, primary_button};
use crate::ui::t;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = licita, js_name = keepOffline)]
    fn keep_offline(offer: JsValue);
}

/// What accepts the version that is ready.
pub type Offered = RwSignal<Option<Function>, LocalStorage>;

pub fn watch() -> Offered {
    let offered = RwSignal::new_local(None);
    keep_offline(Closure::<dyn Fn(Function)>::new(move |accept| offered.set(Some(accept))).into_js_value());
    offered
}

#[component]
pub fn UpdateOffer(offered: Offered) -> impl IntoView {
    let accept = move || drop(offered.get_untracked().map(|accept| accept.call0(&JsValue::NULL)));
    move || {
        offered.read().is_some().then(|| {
            view! {
                <aside class="update" role="status">
                    <p>{t!("update-ready")}</p>
                    {primary_button(t!("update-now"), accept)}
                    {button(t!("update-later"), move || offered.set(None))}
                </aside>
            }
        })
    }
}
