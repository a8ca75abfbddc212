//! A list of named documents in the browser, of which one is open and is saved as it changes. Opening a file or a
//! link adds to the list, so it never costs the user's own work.

mod dialog;
mod entries;

use std::collections::BTreeMap;
use std::sync::Arc;

pub use dialog::list_button;
use leptos::prelude::*;
use licita_findings::Message;

use self::entries::{Entries, fresh_id};
use crate::ui::store::{self, Document};
use crate::ui::{attempt, msg, notices, sharing};

/// The id of the sample that a first visit opens. It is the same in every tab, so that they follow each other.
const SAMPLE_ID: &str = "first";

/// The state of a view that works on one document at a time.
pub trait Workspace: Copy + Send + Sync + 'static {
    type Content: Send + Sync + 'static;
    type Place;
    /// The word for these documents in storage keys and in the catalogue.
    const KIND: &'static str;

    async fn read(text: String) -> Result<Self::Content, Vec<Message>>;
    async fn write(content: &Self::Content) -> Result<String, Vec<Message>>;
    /// Reads a place from its JSON. One that cannot be read gives the place at which a document first opens.
    async fn read_place(json: &str) -> Self::Place;
    fn title(content: &Self::Content) -> Option<String>;

    /// Returns the open document, unless it is in the middle of a change.
    fn content(self) -> Option<Arc<Self::Content>>;
    fn place(self) -> String;
    /// Shows another document, with a history of its own.
    fn show(self, content: Arc<Self::Content>, place: Self::Place);
    /// Takes another tab's change to the open document.
    fn follow(self, content: Arc<Self::Content>);
    fn rename(self, title: Option<String>);
}

/// A document with the JSON of a place in it.
type Version<W> = (Arc<<W as Workspace>::Content>, String);

pub struct SavedList<W: Workspace> {
    workspace: W,
    entries: Entries,
    pub open_id: RwSignal<Option<String>>,
    /// Whether there are changes that are not yet stored.
    pub is_saving: RwSignal<bool>,
    /// The version of the open document that needs no more saving.
    seen: StoredValue<Option<Version<W>>>,
    /// The document that was last written, with its text, which a change of place can use again.
    written: StoredValue<Option<Version<W>>>,
    pending: StoredValue<BTreeMap<String, Version<W>>>,
}

impl<W: Workspace> Clone for SavedList<W> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<W: Workspace> Copy for SavedList<W> {}

impl<W: Workspace> SavedList<W> {
    pub fn new(workspace: W) -> Self {
        let list = Self {
            workspace,
            entries: Entries::new(W::KIND),
            open_id: RwSignal::new(None),
            is_saving: RwSignal::new(false),
            seen: StoredValue::new(None),
            written: StoredValue::new(None),
            pending: StoredValue::new(BTreeMap::new()),
        };
        Effect::new(move || list.save_if_changed());
        store::watch_keys(move |key| {
            if let Some(id) = list.entries.id_in(&key) {
                attempt(list.follow(id.to_owned()));
            }
        });
        list
    }

    pub fn load(self) {
        self.entries.load();
    }

    /// Moves the documents of the first release's single slot into the list, the oldest first.
    pub async fn migrate<D: Document>(self, texts: impl Fn(&D) -> Vec<String>) {
        let Some(slot) = store::load::<D>() else { return };
        let mut titled = Vec::new();
        for text in texts(&slot).into_iter().filter(|text| !text.is_empty()) {
            titled.push((W::read(text.clone()).await.ok().and_then(|content| W::title(&content)), text));
        }
        // The storage may have no room for both.
        store::remove(D::KEY);
        let mut moved = Vec::new();
        for (title, text) in titled {
            let id = self.entries.id_of(&text).unwrap_or_else(fresh_id);
            moved.push((self.entries.put(&id, title, text, String::new()), id));
        }
        if moved.iter().any(|(is_stored, _)| !is_stored) {
            moved.iter().for_each(|(_, id)| self.entries.unstore(id));
            store::save(&slot);
        }
    }

    /// Opens the document that was used last, and returns whether there was one that opens.
    pub async fn open_latest(self) -> bool {
        let Some((id, _)) = untrack(|| self.entries.latest_first()).into_iter().next() else { return false };
        self.open(id).await.map_err(notices::problem).is_ok()
    }

    /// Opens the document that was used last, or else the sample, or failing that a blank one. Those two are stored
    /// only once the user has done something with them.
    pub async fn open_latest_or(
        self,
        sample: impl Future<Output = Result<W::Content, Vec<Message>>>,
        blank: fn() -> W::Content,
    ) {
        if self.open_latest().await {
            return;
        }
        let content = sample.await.map_err(notices::problem).unwrap_or_else(|()| blank());
        let is_taken = store::keys().iter().any(|key| self.entries.id_in(key) == Some(SAMPLE_ID));
        let id = if is_taken { fresh_id() } else { SAMPLE_ID.to_owned() };
        self.show(id, Arc::new(content), W::read_place("").await);
    }

    /// Adds a document to the list and opens it. One that is there already is not added again.
    pub async fn add(self, content: W::Content, place: &str) -> Result<(), Vec<Message>> {
        let text = W::write(&content).await?;
        let id = self.entries.id_of(&text).unwrap_or_else(fresh_id);
        self.open_as(id, content, text, place).await;
        Ok(())
    }

    /// Adds the document that a link holds, and opens it at the link's place.
    pub async fn open_link(self, detail: String) -> Result<(), Vec<Message>> {
        let (text, place) = sharing::unpack(&detail).await?;
        self.add(W::read(text).await?, &place).await?;
        notices::good_news(msg!("link-opened", kind = W::KIND));
        Ok(())
    }

    pub fn close(self) {
        self.open_id.set(None);
    }

    async fn open(self, id: String) -> Result<(), Vec<Message>> {
        let Some(entry) = self.entries.get(&id) else { return Ok(()) };
        self.open_as(id, W::read(entry.text.clone()).await?, entry.text.clone(), &entry.place).await;
        Ok(())
    }

    async fn open_as(self, id: String, content: W::Content, text: String, place: &str) {
        let content = Arc::new(content);
        self.show(id.clone(), content.clone(), W::read_place(place).await);
        self.written.set_value(Some((content.clone(), text.clone())));
        self.entries.put(&id, W::title(&content), text, untrack(|| self.workspace.place()));
    }

    fn show(self, id: String, content: Arc<W::Content>, place: W::Place) {
        self.workspace.show(content.clone(), place);
        self.seen.set_value(Some((content, untrack(|| self.workspace.place()))));
        self.open_id.set(Some(id));
    }

    /// Goes on in a copy of the open document, under this title.
    fn copy(self, title: String) {
        self.open_id.set(Some(fresh_id()));
        self.seen.set_value(None);
        self.workspace.rename(Some(title));
    }

    fn remove(self, id: &str) {
        self.pending.write_value().remove(id);
        self.entries.remove(id);
    }

    async fn follow(self, id: String) -> Result<(), Vec<Message>> {
        let before = self.entries.get(&id);
        let changed =
            self.entries.reload(&id).filter(|entry| before.is_none_or(|old| old.text != entry.text));
        let is_open = || self.open_id.read_untracked().as_ref() == Some(&id);
        let Some(entry) = changed.filter(|_| is_open()) else { return Ok(()) };
        let content = Arc::new(W::read(entry.text.clone()).await?);
        if is_open() {
            self.workspace.follow(content.clone());
            self.written.set_value(Some((content.clone(), entry.text.clone())));
            self.seen.set_value(Some((content, untrack(|| self.workspace.place()))));
        }
        Ok(())
    }

    fn save_if_changed(self) {
        let Some((id, content)) = self.open_id.get().zip(self.workspace.content()) else { return };
        let place = self.workspace.place();
        if self
            .seen
            .read_value()
            .as_ref()
            .is_some_and(|seen| Arc::ptr_eq(&seen.0, &content) && seen.1 == place)
        {
            return;
        }
        self.seen.set_value(Some((content.clone(), place.clone())));
        self.pending.write_value().insert(id, (content, place));
        if !self.is_saving.get_untracked() {
            self.is_saving.set(true);
            attempt(self.save_pending());
        }
    }

    async fn save_pending(self) -> Result<(), Vec<Message>> {
        let mut outcome = Ok(());
        while let Some((id, (content, place))) = self.pending.try_update_value(BTreeMap::pop_first).flatten()
        {
            let text = match self.written.get_value().filter(|written| Arc::ptr_eq(&written.0, &content)) {
                Some((_, text)) => Ok(text),
                None => W::write(&content).await,
            };
            outcome = text.map(|text| {
                self.entries.put(&id, W::title(&content), text.clone(), place);
                self.written.set_value(Some((content, text)));
            });
        }
        self.is_saving.set(false);
        outcome
    }
}
