//! The file's text to type in, with its line numbers.

use leptos::html;
use leptos::prelude::*;
use licita_protocol::edit::Change;

use super::source::LINE_PIXELS;
use super::state::Edit;
use super::{CheckState, ShownReport};
use crate::ui::fields::has_focus;
use crate::ui::t;

/// More lines than the editor is high. Only these are numbered, so a file's length costs nothing.
const LINES_NUMBERED: usize = 80;

pub fn text_editor(check: CheckState, file: ShownReport, chosen: RwSignal<Option<usize>>) -> AnyView {
    let area = NodeRef::<html::Textarea>::new();
    let (top, line_count) = (RwSignal::new(0_usize), RwSignal::new(1));
    let count_lines = move |text: &str| line_count.set(text.matches('\n').count() + 1);
    // While it has the focus, what is typed is ahead of the report.
    Effect::new(move || {
        let (file, is_behind) = (file.get(), check.is_checking.get() || check.is_editing());
        if let Some(area) =
            area.get().filter(|area| !has_focus(area) && (!is_behind || area.value().is_empty()))
        {
            area.set_value(file.source.as_deref().unwrap_or_default());
            count_lines(&area.value());
        }
    });
    Effect::new(move |_: Option<Option<()>>| {
        let (area, file) = (area.get()?, file.get_untracked());
        let place = file.findings.get(chosen.get()?)?.location?;
        // A text area counts in UTF-16, with one unit for any line end.
        let offset = |line: u32, column: u32| {
            let before: usize =
                file.lines().take(line as usize - 1).map(|line| line.encode_utf16().count() + 1).sum();
            let own =
                file.lines().nth(line as usize - 1).unwrap_or_default().chars().take(column as usize - 1);
            (before + own.map(char::len_utf16).sum::<usize>()) as u32
        };
        area.focus().ok()?;
        area.set_scroll_top((place.line as i32 - 1) * LINE_PIXELS as i32 - area.client_height() / 2);
        area.set_selection_range(offset(place.line, place.column), offset(place.end_line, place.end_column))
            .ok()
    });
    let numbers = move || {
        let shown = (top.get() / LINE_PIXELS + 1..=line_count.get()).take(LINES_NUMBERED);
        Vec::from_iter(shown.map(|number| number.to_string())).join("\n")
    };
    let typed = move |event| {
        let text = event_target_value(&event);
        count_lines(&text);
        check.edit(Edit::Change(Change::Source(text)));
    };
    view! {
        <div class="editor">
            <pre aria-hidden="true" style:margin-top=move || format!("-{}px", top.get() % LINE_PIXELS)>
                {numbers}
            </pre>
            <textarea
                node_ref=area
                aria-label=t!("source")
                spellcheck="false"
                wrap="off"
                on:focus=move |_| check.end_typing()
                on:scroll=move |event| {
                    top.set(event_target::<web_sys::Element>(&event).scroll_top().max(0) as usize)
                }
                on:input=typed
            />
        </div>
    }
    .into_any()
}
