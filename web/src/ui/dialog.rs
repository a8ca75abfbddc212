//! Modal dialogs.

use leptos::html;
use leptos::prelude::*;
use web_sys::KeyboardEvent;

use crate::ui::controls::button;
use crate::ui::fields::take_typed;
use crate::ui::notices::Notices;
use crate::ui::t;

/// A modal dialog, whose content exists only while it is open. It stays open while a field holds something that
/// could not be taken.
#[component]
pub fn Dialog(title: String, is_open: RwSignal<bool>, children: ChildrenFn) -> impl IntoView {
    let dialog = NodeRef::<html::Dialog>::new();
    Effect::new(move || match (dialog.get(), is_open.get()) {
        (Some(dialog), true) => drop(dialog.show_modal()),
        (Some(dialog), false) => dialog.close(),
        (None, _) => {}
    });
    let close = move || {
        if take_typed() {
            is_open.set(false);
        }
    };
    let on_key = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            event.prevent_default();
            close();
        }
    };
    let content = move || (untrack(|| children()), view! { <Notices in_dialog=true /> });
    view! {
        <dialog
            node_ref=dialog
            aria-label=title.clone()
            on:close=move |_| is_open.set(false)
            on:keydown=on_key
        >
            <header>
                <h2>{title.clone()}</h2>
                {button(t!("close"), close)}
            </header>
            {move || is_open.get().then(&content)}
        </dialog>
    }
}
