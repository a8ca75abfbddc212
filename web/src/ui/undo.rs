//! Undo and redo for a document. Each step holds a whole state, so keep states behind an `Arc`.

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::Element;

use crate::ui::t;

const MOST_STEPS: usize = 100;

pub struct History<T> {
    past: Vec<T>,
    present: T,
    future: Vec<T>,
}

impl<T> History<T> {
    pub const fn new(present: T) -> Self {
        Self { past: Vec::new(), present, future: Vec::new() }
    }

    pub const fn present(&self) -> &T {
        &self.present
    }

    pub const fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn push(&mut self, next: T) {
        self.past.push(std::mem::replace(&mut self.present, next));
        self.future.clear();
        if self.past.len() > MOST_STEPS {
            self.past.remove(0);
        }
    }

    /// Replaces the present state without adding a step, so that one undo takes back a whole drag.
    pub fn amend(&mut self, next: T) {
        self.present = next;
        self.future.clear();
    }

    pub fn undo(&mut self) {
        if let Some(earlier) = self.past.pop() {
            self.future.push(std::mem::replace(&mut self.present, earlier));
        }
    }

    pub fn redo(&mut self) {
        if let Some(later) = self.future.pop() {
            self.past.push(std::mem::replace(&mut self.present, later));
        }
    }
}

/// Draws the undo and redo buttons, and handles Ctrl+Z and Ctrl+Y while they are on screen.
pub fn undo_buttons<T: Send + Sync + 'static>(history: RwSignal<History<T>>) -> impl IntoView {
    let buttons = NodeRef::<leptos::html::Div>::new();
    let keys = window_event_listener(ev::keydown, move |event| {
        let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
        let is_typing = target.is_some_and(|target| target.matches("input, textarea").unwrap_or(false));
        let is_shown = buttons.get_untracked().is_some_and(|buttons| buttons.offset_parent().is_some());
        if is_typing || !is_shown || !(event.ctrl_key() || event.meta_key()) {
            return;
        }
        match (event.key().to_lowercase().as_str(), event.shift_key()) {
            ("z", false) => history.write().undo(),
            ("z", true) | ("y", _) => history.write().redo(),
            _ => return,
        }
        event.prevent_default();
    });
    on_cleanup(move || keys.remove());
    view! {
        <div class="group" node_ref=buttons>
            <button disabled=move || !history.read().can_undo() on:click=move |_| history.write().undo()>
                {t!("undo")}
            </button>
            <button
                disabled=move || history.read().future.is_empty()
                on:click=move |_| history.write().redo()
            >
                {t!("redo")}
            </button>
        </div>
    }
}
