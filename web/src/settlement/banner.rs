//! The banner that says what a settlement comes to.

use leptos::prelude::*;

use crate::ui::t;

#[derive(Clone, Copy)]
pub enum Soundness {
    Sound,
    Doubtful,
    /// Some days or files are left out, or differ from the exchange's notes.
    Partial,
    Objected,
}

#[component]
pub fn Banner(soundness: Soundness, children: Children) -> impl IntoView {
    let (tone, sign) = match soundness {
        Soundness::Sound => ("passes", "✓"),
        Soundness::Doubtful => ("incomplete", "?"),
        Soundness::Partial => ("incomplete", "!"),
        Soundness::Objected => ("fails", "✕"),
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
