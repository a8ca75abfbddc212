//! The dialog that lists the saved documents, to open, rename, copy and delete them.

use std::sync::Arc;

use jiff::Timestamp;
use leptos::prelude::*;

use super::entries::Entry;
use super::{SavedList, Workspace};
use crate::ui::controls::{button, cross_button, quiet_button};
use crate::ui::dialog::Dialog;
use crate::ui::fields::{non_empty, text_field};
use crate::ui::words::show;
use crate::ui::{attempt, confirm, t};

pub fn list_button<W: Workspace>(list: SavedList<W>) -> AnyView {
    let is_open = RwSignal::new(false);
    let title = move || W::title(&*list.workspace.content()?);
    let act = Callback::new(move |(action, id): (Action, String)| match action {
        Action::Open => {
            is_open.set(false);
            attempt(list.open(id));
        }
        Action::Remove => list.remove(&id),
    });
    let rows = move || {
        let others = list
            .entries
            .latest_first()
            .into_iter()
            .filter(|(id, _)| list.open_id.read().as_ref() != Some(id));
        let rows = Vec::from_iter(others.map(|(id, entry)| row(id, &entry, act)));
        (rows.is_empty().then(|| view! { <li class="muted">{t!("saved-none")}</li> }), rows)
    };
    let of_open = move || {
        let rename = move |name: &str| {
            list.workspace.rename(non_empty(name));
            Ok(())
        };
        let copy =
            move || list.copy(t!("saved-copy-of", name = title().unwrap_or_else(|| t!("saved-untitled"))));
        view! {
            <div class="row saved-open">
                {text_field(t!("saved-name"), move || title().unwrap_or_default(), rename)}
                {button(t!("saved-copy"), copy)}
            </div>
        }
    };
    let has_open = Memo::new(move |_| list.open_id.read().is_some());
    view! {
        {button(t!("saved-list", kind = W::KIND), move || is_open.set(true))}
        <Dialog title=t!("saved-list", kind = W::KIND) is_open>
            {move || has_open.get().then(|| untrack(of_open))}
            <ul class="saved">{rows}</ul>
            <small>{t!("saved-where")}</small>
        </Dialog>
    }
    .into_any()
}

#[derive(Clone, Copy)]
enum Action {
    Open,
    Remove,
}

fn row(id: String, entry: &Arc<Entry>, act: Callback<(Action, String)>) -> AnyView {
    let name = entry.title.clone().unwrap_or_else(|| t!("saved-untitled"));
    let used = Timestamp::from_millisecond(entry.used as i64).unwrap_or_default();
    let (removed, question) = (id.clone(), t!("saved-remove-question", name = &name));
    let remove = move || {
        if confirm(&question) {
            act.run((Action::Remove, removed.clone()));
        }
    };
    view! {
        <li>
            {quiet_button(name.clone(), move || act.run((Action::Open, id.clone())))}
            <small class:urgent=entry
                .is_unstored>{if entry.is_unstored { t!("saved-unstored") } else { show(used) }}</small>
            {cross_button(t!("saved-remove", name = &name), remove)}
        </li>
    }
    .into_any()
}
