//! The stored documents of one kind, with a key for each, so that a large one never keeps another out.

use std::collections::BTreeMap;
use std::sync::Arc;

use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use crate::ui::store;

const VERSION: u32 = 1;

#[derive(Clone, Serialize, Deserialize)]
pub struct Entry {
    pub title: Option<String>,
    /// The document's file, which has a version of its own.
    pub text: String,
    /// Where the user stands in the document, as JSON.
    pub place: String,
    /// When it was last opened or changed, in milliseconds since 1970.
    pub used: f64,
    /// Whether the browser has refused to store it, so that it lasts only as long as the tab.
    #[serde(skip)]
    pub is_unstored: bool,
}

#[derive(Clone, Copy)]
pub struct Entries {
    pub kind: &'static str,
    by_id: RwSignal<BTreeMap<String, Arc<Entry>>>,
}

impl Entries {
    pub fn new(kind: &'static str) -> Self {
        Self { kind, by_id: RwSignal::default() }
    }

    pub fn load(self) {
        store::keys().iter().filter_map(|key| self.id_in(key)).for_each(|id| drop(self.reload(id)));
    }

    /// Returns the id in a key of this kind. An entry that was set aside has a longer key.
    pub fn id_in(self, key: &str) -> Option<&str> {
        key.strip_prefix(&self.key("")).filter(|id| !id.contains('.'))
    }

    pub fn reload(self, id: &str) -> Option<Arc<Entry>> {
        let entry = store::load_at(&self.key(id), VERSION).map(Arc::new);
        match &entry {
            Some(entry) => self.by_id.write().insert(id.to_owned(), Arc::clone(entry)),
            None => self.by_id.write().remove(id),
        };
        entry
    }

    pub fn get(self, id: &str) -> Option<Arc<Entry>> {
        self.by_id.read_untracked().get(id).cloned()
    }

    pub fn id_of(self, text: &str) -> Option<String> {
        self.by_id.read_untracked().iter().find(|(_, entry)| entry.text == text).map(|(id, _)| id.clone())
    }

    pub fn latest_first(self) -> Vec<(String, Arc<Entry>)> {
        let mut all = Vec::from_iter(self.by_id.get());
        all.sort_by(|(_, one), (_, other)| other.used.total_cmp(&one.used));
        all
    }

    /// Writes an entry as the latest, and returns whether the browser has stored it.
    pub fn put(self, id: &str, title: Option<String>, text: String, place: String) -> bool {
        // The order must hold even if two are written within a millisecond, or the clock is set back.
        let used = self
            .by_id
            .read_untracked()
            .values()
            .map(|entry| entry.used + 1.0)
            .fold(js_sys::Date::now(), f64::max);
        let mut entry = Entry { title, text, place, used, is_unstored: false };
        let is_stored = store::save_at(&self.key(id), VERSION, &entry);
        entry.is_unstored = !is_stored;
        self.by_id.write().insert(id.to_owned(), Arc::new(entry));
        is_stored
    }

    /// Takes an entry out of the storage, and keeps it for this tab.
    pub fn unstore(self, id: &str) {
        store::remove(&self.key(id));
    }

    pub fn remove(self, id: &str) {
        store::remove(&self.key(id));
        self.by_id.write().remove(id);
    }

    fn key(self, id: &str) -> String {
        format!("licita.{}.{id}", self.kind)
    }
}

pub fn fresh_id() -> String {
    format!("{:x}", (js_sys::Math::random() * 1e15) as u64)
}
