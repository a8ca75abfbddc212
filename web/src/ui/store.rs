//! Documents kept in the browser's storage, as one `{"version": n, "data": …}` for each key.
//!
//! Nothing stored is ever lost in silence. An entry that cannot be read is left alone or set aside, and the
//! user is told of a failed save.

use gloo::events::EventListener;
use js_sys::JSON;
use leptos::prelude::*;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::{Serializer, from_value};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Storage, StorageEvent};

use crate::ui::{msg, notices};

pub trait Document: Serialize + DeserializeOwned + 'static {
    /// The key of the storage entry. Several sites may share an origin, so it starts with `licita.`.
    const KEY: &'static str;
    const VERSION: u32;

    /// Reads data of this or any earlier version. Override it when a version does more than add fields.
    fn migrate(_version: u32, data: JsValue) -> Option<Self> {
        from_value(data).ok()
    }
}

#[derive(Serialize, Deserialize)]
struct Envelope {
    version: u32,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    data: JsValue,
}

pub fn load<D: Document>() -> Option<D> {
    let Envelope { version, data } = open(D::KEY, D::VERSION)?;
    D::migrate(version, data).or_else(|| set_aside(D::KEY))
}

pub fn save<D: Document>(document: &D) {
    save_at(D::KEY, D::VERSION, document);
}

/// Reads one of many entries of a kind, which has had a single version so far.
pub fn load_at<T: DeserializeOwned>(key: &str, version: u32) -> Option<T> {
    from_value(open(key, version)?.data).ok().or_else(|| set_aside(key))
}

/// Writes an entry, and returns whether it is kept.
pub fn save_at(key: &str, version: u32, value: &impl Serialize) -> bool {
    let data = value.serialize(&Serializer::json_compatible());
    let is_kept = data.ok().and_then(|data| write(key, Envelope { version, data })).is_some();
    if !is_kept {
        notices::problem(msg!("store-failed"));
    }
    is_kept
}

pub fn remove(key: &str) {
    storage().map(|storage| storage.remove_item(key));
}

pub fn keys() -> Vec<String> {
    let Some(storage) = storage() else { return Vec::new() };
    (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?).collect()
}

/// Calls back with the key of each entry that another tab writes or removes.
pub fn watch_keys(changed: impl Fn(String) + 'static) {
    let listener = EventListener::new(&window(), "storage", move |event| {
        event.unchecked_ref::<StorageEvent>().key().into_iter().for_each(&changed);
    });
    listener.forget();
}

/// Calls back when another tab has saved the document.
pub fn watch<D: Document>(changed: impl Fn(D) + 'static) {
    watch_keys(move |key| {
        if key == D::KEY
            && let Some(document) = load::<D>()
        {
            changed(document);
        }
    });
}

pub fn to_json(value: &impl Serialize) -> String {
    let value = value.serialize(&Serializer::json_compatible()).ok();
    value.and_then(|value| JSON::stringify(&value).ok()).map(String::from).unwrap_or_default()
}

pub fn from_json<T: DeserializeOwned>(text: &str) -> Option<T> {
    from_value(JSON::parse(text).ok()?).ok()
}

/// Returns a signal that is loaded from the store, saved at each change, and follows other tabs.
pub fn persistent<D: Document + Clone + Default + PartialEq + Send + Sync>() -> RwSignal<D> {
    let signal = RwSignal::new(load().unwrap_or_default());
    let stored = StoredValue::new(signal.get_untracked());
    watch(move |document: D| {
        stored.set_value(document.clone());
        signal.set(document);
    });
    Effect::new(move || {
        let document = signal.get();
        if document != *stored.read_value() {
            save(&document);
            stored.set_value(document);
        }
    });
    signal
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

fn open(key: &str, newest: u32) -> Option<Envelope> {
    let envelope: Envelope = from_json(&storage()?.get_item(key).ok()??).or_else(|| set_aside(key))?;
    if envelope.version > newest {
        notices::problem(msg!("store-newer", key = key));
        return None;
    }
    Some(envelope)
}

fn write(key: &str, envelope: Envelope) -> Option<()> {
    let storage = storage()?;
    let stored = storage.get_item(key).ok()?.and_then(|text| from_json::<Envelope>(&text));
    if stored.is_some_and(|stored| stored.version > envelope.version) {
        return None;
    }
    let text = JSON::stringify(&serde_wasm_bindgen::to_value(&envelope).ok()?).ok()?;
    storage.set_item(key, &String::from(text)).ok()
}

/// Moves an unreadable entry out of the way of the next save. Always returns `None`.
fn set_aside<T>(key: &str) -> Option<T> {
    let (storage, copy) = (storage()?, format!("{key}.unreadable"));
    notices::problem(msg!("store-unreadable", key = &copy));
    storage.set_item(&copy, &storage.get_item(key).ok()??).ok()?;
    storage.remove_item(key).ok().and(None)
}
