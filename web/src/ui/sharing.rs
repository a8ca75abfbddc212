//! Documents as links. The whole document is in the fragment, which a browser never sends to the host.

use leptos::prelude::*;
use licita_calls::{PackLink, UnpackLink};
use licita_findings::Message;

use crate::ui::dialog::Dialog;
use crate::ui::route::Page;
use crate::ui::{msg, notices, t, worker};

/// The length of the longest address that Chromium opens.
const LONGEST_LINK: usize = 2_000_000;
/// The length at about which mail and chat programs begin to cut links.
const LONG_LINK: usize = 8000;

pub async fn link_to(page: Page, text: String) -> Result<String, Vec<Message>> {
    let address = window().location().href().unwrap_or_default();
    let link = address.split('#').next().unwrap_or_default().to_owned()
        + &page.link(&worker::call(&PackLink(text)).await?);
    if link.len() > LONGEST_LINK { Err(msg!("link-too-long").into()) } else { Ok(link) }
}

pub async fn text_of(detail: String) -> Result<String, Vec<Message>> {
    worker::call(&UnpackLink(detail)).await
}

/// Shows a link whenever one is set.
#[component]
pub fn LinkDialog(link: RwSignal<Option<String>>) -> impl IntoView {
    let is_open = RwSignal::new(false);
    Effect::new(move || is_open.set(link.read().is_some()));
    let text = move || link.get().unwrap_or_default();
    let select = |event: web_sys::FocusEvent| event_target::<web_sys::HtmlInputElement>(&event).select();
    let copy = move |_| {
        // There is no clipboard API on plain HTTP.
        if window().is_secure_context() {
            let _ = window().navigator().clipboard().write_text(&text());
            notices::good_news(msg!("link-copied"));
            is_open.set(false);
        } else {
            notices::good_news(msg!("link-copy-by-hand"));
        }
    };
    view! {
        <Dialog title=t!("share") is_open>
            <p>{t!("link-holds-all")}</p>
            <input readonly aria-label=t!("link") prop:value=text on:focus=select />
            {move || {
                (LONG_LINK < text().len())
                    .then(|| view! { <p class="muted">{t!("link-long", length = text().len())}</p> })
            }}
            <div class="row">
                <button class="primary" on:click=copy>
                    {t!("link-copy")}
                </button>
            </div>
        </Dialog>
    }
}
