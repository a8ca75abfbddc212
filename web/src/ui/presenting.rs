//! Presentation mode: large type, and only the tools that a class needs to see.

use leptos::ev;
use leptos::prelude::*;

use crate::ui::t;

#[component]
pub fn PresentButton() -> impl IntoView {
    let is_on = RwSignal::new(false);
    let show =
        |is_on| drop(document().body().map(|body| body.class_list().toggle_with_force("presenting", is_on)));
    Effect::new(move || show(is_on.get()));
    let keys = window_event_listener(ev::keydown, move |event| {
        if event.key() == "Escape" {
            is_on.set(false);
        }
    });
    on_cleanup(move || {
        keys.remove();
        show(false);
    });
    view! {
        <button class="present" on:click=move |_| is_on.update(|is_on| *is_on = !*is_on)>
            {move || if is_on.get() { t!("present-stop") } else { t!("present") }}
        </button>
    }
}
