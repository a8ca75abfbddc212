//! The file's text. Only the lines in view exist in the page, so its length costs nothing.

use std::ops::Range;

use leptos::html;
use leptos::prelude::*;
use licita_findings::Severity;
use licita_protocol::check::{FileReport, Location};

use super::ShownReport;
use crate::ui::t;

/// The height of a line, which the style sheet also sets.
pub const LINE_PIXELS: usize = 20;
const LINES_DRAWN: usize = 90;
/// The drawn lines move in steps of this many, and begin one step above the view.
const STRIDE: usize = 15;
/// Of a longer line, this many characters are shown, around the chosen finding if it is there.
const MOST_CHARACTERS: usize = 600;

#[derive(Default, PartialEq)]
struct Line {
    bytes: Range<usize>,
    worst: Option<Severity>,
}

#[component]
pub fn Source(file: ShownReport, chosen: RwSignal<Option<usize>>) -> impl IntoView {
    let viewport = NodeRef::<html::Div>::new();
    let lines = Memo::new(move |_| index(&file.read()));
    let top = RwSignal::new(0_usize);
    let first = Memo::new(move |_| (top.get() / LINE_PIXELS / STRIDE).saturating_sub(1) * STRIDE);
    let places = Signal::derive(move || {
        let file = file.read();
        let finding = chosen.get().and_then(|index| file.findings.get(index));
        (
            finding.and_then(|finding| finding.location),
            finding.and_then(|finding| Some(finding.related.as_ref()?.0)),
        )
    });
    Effect::new(move || {
        let (Some(viewport), Some(place)) = (chosen.get().and(viewport.get()), places.get_untracked().0)
        else {
            return;
        };
        viewport
            .set_scroll_top(((place.line as usize - 1) * LINE_PIXELS) as i32 - viewport.client_height() / 2);
        top.set(viewport.scroll_top() as usize);
        request_animation_frame(move || reveal(&viewport));
    });
    let rows = move || {
        let (file, lines, (own, related)) = (file.get(), lines.read(), places.get());
        let source = file.source.as_deref().unwrap_or_default();
        let drawn = lines.iter().zip(1..).skip(first.get()).take(LINES_DRAWN);
        let row = |(line, number): (&Line, u32)| {
            let mark = own.into_iter().chain(related).find(|place| place.line == number);
            let class = line.worst.map_or("", Severity::name);
            view! {
                <div
                    class=format!("line {class}")
                    class:chosen=own.is_some_and(|place| place.line == number)
                    data-line=number
                >
                    {pieces(source.get(line.bytes.clone()).unwrap_or_default(), mark)}
                </div>
            }
        };
        drawn.map(row).collect_view()
    };
    let pixels = |lines: usize| format!("{}px", lines * LINE_PIXELS);
    view! {
        <div
            class="source"
            node_ref=viewport
            role="region"
            tabindex="0"
            aria-label=t!("source")
            on:scroll=move |event| top.set(event_target::<web_sys::Element>(&event).scroll_top() as usize)
        >
            <div
                style:height=move || pixels(lines.read().len())
                style:padding-top=move || pixels(first.get())
            >
                {rows}
            </div>
        </div>
    }
}

fn index(file: &FileReport) -> Vec<Line> {
    let origin = file.source.as_ref().map_or(0, |source| source.as_ptr().addr());
    let bytes = |line: &str| line.as_ptr().addr() - origin..line.as_ptr().addr() - origin + line.len();
    let mut lines: Vec<Line> = file.lines().map(|line| Line { bytes: bytes(line), worst: None }).collect();
    for finding in &file.findings {
        if let Some(line) = finding.location.and_then(|place| lines.get_mut(place.line as usize - 1)) {
            line.worst = Some(line.worst.map_or(finding.severity, |worst| worst.min(finding.severity)));
        }
    }
    lines
}

/// A line as the text before, in and after the marked place.
fn pieces(line: &str, mark: Option<Location>) -> impl IntoView + use<> {
    let start = mark.map_or(0, |place| place.column as usize - 1);
    let length = mark.map_or(0, |place| {
        if place.end_line == place.line {
            (place.end_column - place.column) as usize
        } else {
            MOST_CHARACTERS
        }
    });
    let skipped = start.saturating_sub(MOST_CHARACTERS / 2);
    let mut letters = line.chars().skip(skipped);
    let mut take = |count: usize| letters.by_ref().take(count.min(MOST_CHARACTERS)).collect::<String>();
    let (before, marked, after) = (take(start - skipped), take(length), take(MOST_CHARACTERS));
    let (lead, trail) = ((skipped > 0).then_some("…"), letters.next().map(|_| "…"));
    view! {
        {lead}
        {tinted(&before, false)}
        {mark.map(|_| view! { <mark>{marked.clone()}</mark> })}
        {tinted(&after, (before.clone() + &marked).matches('"').count() % 2 == 1)}
        {trail}
    }
}

/// Makes quoted values stand out from the names around them.
fn tinted(text: &str, starts_quoted: bool) -> impl IntoView + use<> {
    let part = |(index, part): (usize, &str)| {
        let quote = if index > 0 { "\"" } else { "" };
        if (index % 2 == 1) != starts_quoted {
            view! {
                {quote}
                <b>{part.to_owned()}</b>
            }
            .into_any()
        } else {
            format!("{quote}{part}").into_any()
        }
    };
    text.split('"').enumerate().map(part).collect_view()
}

/// Brings the marked text on screen: sideways in a long line, and down to the source on a phone.
fn reveal(viewport: &web_sys::Element) {
    let options = web_sys::ScrollIntoViewOptions::new();
    options.set_block(web_sys::ScrollLogicalPosition::Nearest);
    if let Ok(Some(mark)) = viewport.query_selector(".chosen mark") {
        mark.scroll_into_view_with_scroll_into_view_options(&options);
    }
}
