//! Reads files that are dropped, picked or pasted, and saves downloads. No file leaves the browser.

use std::cell::Cell;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::file::futures::read_as_bytes;
use gloo::file::{Blob, ObjectUrl};
use gloo::timers::callback::Timeout;
use leptos::prelude::*;
use leptos::task::spawn_local;
use licita_findings::Message;
use licita_protocol::MOST_BYTES;
use licita_protocol::check::File;
use wasm_bindgen::prelude::*;
use web_sys::{ClipboardEvent, DragEvent, Element, Event, FileList, HtmlAnchorElement, HtmlInputElement};

use crate::ui::{msg, notices, sharing, t};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = licita, js_name = read)]
    async fn read_own(name: &str) -> Result<JsValue, JsValue>;
}

thread_local! {
    static PASTES: Cell<u32> = const { Cell::new(0) };
}

/// Hands `take` whatever is dropped or pasted anywhere on the page, until the tab is closed.
pub fn accept(take: impl Fn(Vec<File>) + Copy + 'static) {
    let listen = |name: &'static str, handle: Box<dyn Fn(&Event)>| {
        EventListener::new_with_options(
            &window(),
            name,
            EventListenerOptions::enable_prevent_default(),
            handle,
        )
        .forget();
    };
    listen("dragover", Box::new(|event| show_drop_target(event, true)));
    listen("dragleave", Box::new(|event| show_drop_target(event, false)));
    listen(
        "drop",
        Box::new(move |event| {
            show_drop_target(event, false);
            read(event.unchecked_ref::<DragEvent>().data_transfer().and_then(|data| data.files()), take);
        }),
    );
    listen("paste", Box::new(move |event| paste(event, take)));
}

fn show_drop_target(event: &Event, is_over: bool) {
    let data = event.unchecked_ref::<DragEvent>().data_transfer();
    if data.is_some_and(|data| data.types().includes(&"Files".into(), 0)) {
        event.prevent_default();
        let _ = document().body().map(|body| body.class_list().toggle_with_force("dropping", is_over));
    }
}

fn paste(event: &Event, take: impl Fn(Vec<File>) + 'static) {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let is_typing = target
        .is_some_and(|target| target.closest("input, textarea, dialog").is_ok_and(|found| found.is_some()));
    let Some(data) = event.unchecked_ref::<ClipboardEvent>().clipboard_data().filter(|_| !is_typing) else {
        return;
    };
    // Excel puts a picture of the cells beside their text.
    match data.get_data("text/plain").ok().filter(|text| !text.trim().is_empty()) {
        Some(text) if sharing::open_pasted(&text) => {}
        Some(text) => {
            PASTES.set(PASTES.get() + 1);
            let name = t!("pasted", number = PASTES.get());
            take(vec![File { name, bytes: pasted_bytes(&text), ..File::default() }]);
        }
        None => read(data.files(), take),
    }
}

pub fn pasted_text(event: &ClipboardEvent) -> Option<String> {
    event.clipboard_data()?.get_data("text/plain").ok()
}

/// Turns pasted text into a file's bytes. Pasted XML has lost its encoding and often starts with a blank
/// line. Neither is a fault of the original file, so the declaration is written anew.
fn pasted_bytes(text: &str) -> Vec<u8> {
    let declared = text.trim_start().strip_prefix("<?xml").and_then(|rest| rest.split_once("?>"));
    declared
        .map_or(text.to_owned(), |(_, rest)| format!(r#"<?xml version="1.0" encoding="UTF-8"?>{rest}"#))
        .into_bytes()
}

fn read(list: Option<FileList>, take: impl Fn(Vec<File>) + 'static) {
    let picked: Vec<_> =
        list.iter().flat_map(|list| (0..list.length()).filter_map(|index| list.get(index))).collect();
    spawn_local(async move {
        let mut files = Vec::new();
        for file in picked.into_iter().map(gloo::file::File::from) {
            // One byte over the limit is enough for the reader to report that the file is too large.
            match read_as_bytes(&Blob::slice(&file, 0, file.size().min(MOST_BYTES as u64 + 1))).await {
                Ok(bytes) => files.push(File { name: file.name(), bytes, ..File::default() }),
                Err(error) => {
                    notices::problem(msg!("cannot-read", path = file.name(), cause = error.to_string()))
                }
            }
        }
        if !files.is_empty() {
            take(files);
        }
    });
}

/// A button that opens the system's file dialog.
#[component]
pub fn PickButton(
    label: String,
    #[prop(into)] take: Callback<Vec<File>>,
    #[prop(optional)] multiple: bool,
    #[prop(optional)] primary: bool,
) -> impl IntoView {
    let picked = move |event: Event| {
        let input: HtmlInputElement = event_target(&event);
        read(input.files(), move |files| take.try_run(files).unwrap_or_default());
        // Otherwise the same file, saved anew, could not be picked again.
        input.set_value("");
    };
    view! {
        <label class="button" class:primary=primary>
            {label}
            <input type="file" class="unseen" multiple=multiple on:change=picked />
        </label>
    }
}

/// Turns a title into the start of a file's name.
pub fn file_stem(title: &str) -> String {
    let words = title.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("-").to_ascii_lowercase()
}

pub fn save(file: &File) {
    download(&file.name, "application/octet-stream", &file.bytes);
}

pub fn save_json(stem: &str, json: &str) {
    download(&format!("{stem}.json"), "application/json", json.as_bytes());
}

pub fn download(name: &str, media_type: &str, bytes: &[u8]) {
    let address = ObjectUrl::from(Blob::new_with_options(bytes, Some(media_type)));
    let Ok(link) = document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>) else {
        return;
    };
    link.set_href(&address);
    link.set_download(name);
    link.click();
    // The browser reads the blob some time after the click.
    Timeout::new(60_000, move || drop(address)).forget();
}

/// Fetches one of the site's own files, such as a sample.
pub async fn fetch(name: &str) -> Result<Vec<u8>, Message> {
    let bytes = read_own(name).await.map_err(|_| msg!("own-file-missing", name = name))?;
    Ok(js_sys::Uint8Array::new(&bytes).to_vec())
}

pub async fn fetch_text(name: &str) -> Result<String, Message> {
    Ok(String::from_utf8_lossy(&fetch(name).await?).into_owned())
}
