//! The controls for what earlier markets have traded.

use leptos::prelude::*;
use licita_protocol::month::MonthRequest;

use super::CheckState;
use crate::ui::files::PickButton;
use crate::ui::t;
use crate::ui::words::message_list;

pub fn earlier_results(check: CheckState) -> AnyView {
    let files = check.earlier.files;
    let names = Memo::new(move |_| Vec::from_iter(files.read().files().map(|(_, file)| file.name.clone())));
    let said = move || {
        let (class, said) =
            check.earlier.said.get().map_or_else(|reasons| ("refusal", reasons), |notes| ("notes", notes));
        (!said.is_empty() && !names.read().is_empty()).then(|| message_list(class, &said))
    };
    view! {
        <div class="row earlier">
            <PickButton label=t!("earlier-add") take=move |files| check.add_results(files) multiple=true />
            <small>{move || names.read().join(", ")}</small>
            <button
                class="quiet"
                hidden=move || names.read().is_empty()
                on:click=move |_| files.set(MonthRequest::default())
            >
                {t!("earlier-drop")}
            </button>
            {said}
        </div>
    }
    .into_any()
}
