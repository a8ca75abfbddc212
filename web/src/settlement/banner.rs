//! The banner that says what a settlement comes to.

use leptos::prelude::*;

use crate::ui::t;

#[derive(Clone, Copy)]
pub enum Standing {
    Sound,
    Doubtful,
    /// Some days or files are left out, or differ from the exchange's notes.
    Partial,
    Objected,
}

#[component]
pub fn Banner(standing: Standing, children: Children) -> impl IntoView {
    let (tone, sign) = match standing {
        Standing::Sound => ("passes", "✓"),
        Standing::Doubtful => ("incomplete", "?"),
        Standing::Partial => ("incomplete", "!"),
        Standing::Objected => ("fails", "✕"),
    };
    view! {
        <section class=format!("verdict {tone}")>
            <span class="mark" aria-hidden="true">
                {sign}
            </span>
            <div role="status">{children()} <p class="caveat">{t!("paper-simulation")}</p></div>
        </section>
    }
}
