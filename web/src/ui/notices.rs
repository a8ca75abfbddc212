//! Notices that are shown outside any view: one problem and one piece of good news at most. A problem stays until it
//! is dismissed, or the user goes on to another view or another file.

use gloo::timers::callback::Timeout;
use leptos::prelude::*;
use licita_findings::Message;

use crate::ui::controls::cross_button;
use crate::ui::route::{Page, Route};
use crate::ui::words::say;
use crate::ui::{msg, t};

const GOOD_NEWS_MILLISECONDS: u32 = 8000;
/// Notices that come within this time have one cause, such as one drop of several files, and are shown as one.
const TOGETHER_MILLISECONDS: f64 = 2000.0;
/// The most lines in one notice. A faulty scenario can have thousands of reasons.
const MOST_LINES: usize = 6;

#[derive(Clone, PartialEq)]
struct Notice {
    is_problem: bool,
    lines: Vec<Message>,
    page: Page,
    posted: f64,
}

thread_local! {
    static NOTICES: ArcRwSignal<Vec<Notice>> = ArcRwSignal::new(Vec::new());
    static OPEN_DIALOGS: ArcRwSignal<u32> = ArcRwSignal::new(0);
}

pub fn problem(reasons: impl Into<Vec<Message>>) {
    let lines = reasons.into();
    if !lines.is_empty() {
        post(true, lines);
    }
}

/// Shows a problem, headed by the name of the file that could not be opened.
pub fn problem_with(name: &str, reasons: impl Into<Vec<Message>>) {
    problem([vec![msg!("file-not-opened", name = name)], reasons.into()].concat());
}

pub fn good_news(message: Message) {
    let notice = post(false, vec![message]);
    Timeout::new(GOOD_NEWS_MILLISECONDS, move || keep(|other| *other != notice)).forget();
}

pub fn clear() {
    keep(|_| false);
}

/// Takes away the notices that were about another view.
pub fn keep_those_of(page: Page) {
    keep(|notice| notice.page == page);
}

fn post(is_problem: bool, mut lines: Vec<Message>) -> Notice {
    let (posted, page) = (js_sys::Date::now(), Route::current().page);
    NOTICES.with(|notices| {
        let mut notices = notices.write();
        let earlier = notices.extract_if(.., |notice| notice.is_problem == is_problem).last();
        if let Some(earlier) = earlier.filter(|earlier| posted - earlier.posted < TOGETHER_MILLISECONDS)
            && !earlier.lines.ends_with(&lines)
        {
            lines.splice(..0, earlier.lines);
        }
        let notice = Notice { is_problem, lines, page, posted };
        notices.push(notice.clone());
        notice
    })
}

fn keep(is_kept: impl Fn(&Notice) -> bool) {
    NOTICES.with(|notices| notices.write().retain(is_kept));
}

/// Draws the notices. An open dialog covers the page, so it draws them itself.
#[component]
pub fn Notices(#[prop(optional)] in_dialog: bool) -> impl IntoView {
    let (notices, dialogs) = (NOTICES.with(Clone::clone), OPEN_DIALOGS.with(Clone::clone));
    if in_dialog {
        *dialogs.write() += 1;
        on_cleanup(|| OPEN_DIALOGS.with(|dialogs| *dialogs.write() -= 1));
    }
    let shown =
        move || (in_dialog || dialogs.get() == 0).then(|| notices.read().iter().map(draw).collect_view());
    view! { <div class="notices">{shown}</div> }
}

fn draw(&Notice { is_problem, ref lines, .. }: &Notice) -> AnyView {
    let count = if lines.len() > MOST_LINES { MOST_LINES - 1 } else { MOST_LINES };
    let rest = (lines.len() > count).then(|| t!("and-more", count = lines.len() - count));
    let lines =
        lines.iter().take(count).map(say).chain(rest).map(|line| view! { <p>{line}</p> }).collect_view();
    let dismiss = move || keep(|other| other.is_problem != is_problem);
    view! {
        <div class="notice" class:problem=is_problem role=if is_problem { "alert" } else { "status" }>
            <div>{lines}</div>
            {cross_button(t!("dismiss"), dismiss)}
        </div>
    }
    .into_any()
}
