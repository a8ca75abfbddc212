//! Documents as links. The whole document is in the fragment, which a browser never sends to the host.

use leptos::prelude::*;
use leptos::task::spawn_local;
use licita_calls::{PackLink, UnpackLink};
use licita_findings::Message;
use wasm_bindgen_futures::JsFuture;

use crate::ui::controls::primary_button;
use crate::ui::dialog::Dialog;
use crate::ui::route::Page;
use crate::ui::{msg, notices, t, worker};

/// The length of the longest address that Chromium opens.
const LONGEST_LINK: usize = 2_000_000;
/// The length at about which mail and chat programs begin to cut links.
const LONG_LINK: usize = 8000;

/// Makes a link to a document, which opens at `place` unless that is empty.
pub async fn link_to(page: Page, text: String, place: String) -> Result<String, Vec<Message>> {
    let mut detail = worker::call(&PackLink(text)).await?;
    if !place.is_empty() {
        detail = format!("{detail}/{}", worker::call(&PackLink(place)).await?);
    }
    let link = address_of(page, &detail);
    if link.len() > LONGEST_LINK { Err(msg!("link-too-long").into()) } else { Ok(link) }
}

/// Whether the page runs from a disk, where nobody else can follow its address.
fn is_from_disk() -> bool {
    window().location().protocol().is_ok_and(|protocol| protocol == "file:")
}

/// Returns a link. One that is made on a disk leaves out the file's path, which may name the user.
pub fn address_of(page: Page, detail: &str) -> String {
    let address =
        if is_from_disk() { "licita.html".into() } else { window().location().href().unwrap_or_default() };
    address.split('#').next().unwrap_or_default().to_owned() + &page.link(detail)
}

/// Says what the receiver of a link needs, if it is more than the link.
pub fn receiver_needs() -> impl IntoView {
    is_from_disk().then(|| view! { <p class="question">{t!("link-from-disk")}</p> })
}

/// Opens a text that is a link of any copy of Licita, and returns whether it is one.
pub fn open_pasted(text: &str) -> bool {
    let link = Some(text.trim()).filter(|link| !link.contains(char::is_whitespace));
    let parts = link.and_then(|link| link.split_once('#')?.1.split_once('/'));
    let found = parts
        .and_then(|(name, detail)| Some((Page::TABS.into_iter().find(|page| page.name() == name)?, detail)));
    found.inspect(|(page, detail)| page.open(detail)).is_some()
}

/// Returns a link's document and its place. A place that was cut short is left out, since the document is whole.
pub async fn unpack(detail: &str) -> Result<(String, String), Vec<Message>> {
    let text = worker::call(&UnpackLink(detail.to_owned())).await?;
    let Some((_, place)) = detail.split_once('/') else { return Ok((text, String::new())) };
    Ok((text, worker::call(&UnpackLink(place.to_owned())).await.unwrap_or_default()))
}

/// Puts text on the clipboard, and returns whether that has worked.
pub async fn copy(text: &str) -> bool {
    // There is no clipboard API on plain HTTP.
    window().is_secure_context()
        && JsFuture::from(window().navigator().clipboard().write_text(text)).await.is_ok()
}

/// Puts text on the clipboard, and says that it is `copied`, or else how to copy it `by_hand`.
pub fn copy_and_tell(text: String, copied: Message, by_hand: Message) {
    spawn_local(async move { notices::good_news(if copy(&text).await { copied } else { by_hand }) });
}

/// Shows a link whenever one is set.
#[component]
pub fn LinkDialog(link: RwSignal<Option<String>>) -> impl IntoView {
    let is_open = RwSignal::new(false);
    Effect::new(move || is_open.set(link.read().is_some()));
    let text = move || link.get().unwrap_or_default();
    let select = |event: web_sys::FocusEvent| event_target::<web_sys::HtmlInputElement>(&event).select();
    let copy = move || {
        let text = text();
        spawn_local(async move {
            let is_copied = copy(&text).await;
            is_open.try_set(!is_copied);
            notices::good_news(if is_copied { msg!("link-copied") } else { msg!("link-copy-by-hand") });
        });
    };
    view! {
        <Dialog title=t!("share") is_open>
            <p>{t!("link-holds-all")}</p>
            {receiver_needs()}
            <input readonly aria-label=t!("link") prop:value=text on:focus=select />
            {move || {
                (LONG_LINK < text().len())
                    .then(|| view! { <p class="muted">{t!("link-long", length = text().len())}</p> })
            }}
            <div class="row">{primary_button(t!("link-copy"), copy)}</div>
        </Dialog>
    }
}
