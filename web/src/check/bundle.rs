//! Converting all the open files to one archive for upload.

use leptos::prelude::*;
use licita_calls as calls;
use licita_findings::Message;
use licita_protocol::board::{Bundle, BundleEntry, Status};

use super::CheckState;
use super::verdict::mark;
use crate::ui::controls::primary_button;
use crate::ui::dialog::Dialog;
use crate::ui::files::save;
use crate::ui::latest::Latest;
use crate::ui::words::{message_list, say};
use crate::ui::{now, t};

#[component]
pub fn ConvertAll(check: CheckState) -> impl IntoView {
    let is_open = RwSignal::new(false);
    view! {
        {primary_button(t!("bundle"), move || is_open.set(true))}
        <Dialog title=t!("bundle-title") is_open>
            {contents(check)}
        </Dialog>
    }
}

fn contents(check: CheckState) -> AnyView {
    let (outcome, latest) = (RwSignal::new(None::<Result<Bundle, Vec<Message>>>), Latest::default());
    Effect::new(move || {
        check.files.track();
        let call = calls::ConvertAll(check.request(), check.extras(), now());
        latest.call(call, move |answer| {
            if outcome.get_untracked().as_ref() != Some(&answer) {
                outcome.set(Some(answer));
            }
        });
    });
    let shown = move || match outcome.get() {
        None => view! { <progress aria-label=t!("bundle-title") /> }.into_any(),
        Some(Err(reasons)) => message_list("refusal", &reasons),
        Some(Ok(bundle)) => listing(check, bundle),
    };
    shown.into_any()
}

fn listing(check: CheckState, Bundle { archive, mut entries }: Bundle) -> AnyView {
    entries.sort_by_key(|entry| !entry.written.is_empty());
    let packed = Vec::from_iter(
        entries.iter().filter(|entry| !entry.written.is_empty()).map(|entry| entry.source.clone()),
    );
    let count = t!("bundle-count", packed = packed.len(), total = entries.len());
    // A note that is on every converted file is said once.
    let mut noted = entries.iter().filter(|entry| !entry.written.is_empty() && !entry.notes.is_empty());
    let mut common = noted.next().map(|entry| entry.notes.clone()).unwrap_or_default();
    common.retain(|note| {
        entries.iter().all(|entry| {
            entry.written.is_empty() || entry.written == [entry.source.clone()] || entry.notes.contains(note)
        })
    });
    let row = |BundleEntry { source, written, notes }: &BundleEntry| {
        let status = if written.is_empty() { Status::Fails } else { Status::Passes };
        let names = if written.is_empty() { t!("bundle-left-out") } else { written.join(", ") };
        let notes = Vec::from_iter(notes.iter().filter(|note| !common.contains(note)).map(say)).join(" ");
        view! {
            <tr class=status.name()>
                <th scope="row">{mark(status)}{source.clone()}</th>
                <td>{names}<small>{notes}</small></td>
            </tr>
        }
    };
    let rows = entries.iter().map(row).collect_view();
    let download = archive.map(|archive| {
        let label = t!("bundle-download", name = &archive.name);
        let download = move |_| {
            save(&archive);
            check.note_saved(|open| packed.contains(&open.current.file.name));
        };
        view! {
            <button class="primary last" on:click=download>
                {label}
            </button>
        }
    });
    view! {
        <div class="bar">
            <strong>{count}</strong>
            {download}
        </div>
        {message_list("notes", &common)}
        <table class="bundle">
            <tbody>{rows}</tbody>
        </table>
    }
    .into_any()
}
