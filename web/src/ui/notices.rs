//! Notices that are shown outside any view. A problem stays until it is dismissed.

use gloo::timers::callback::Timeout;
use leptos::prelude::*;
use licita_findings::Message;

use crate::ui::words::say;
use crate::ui::{msg, t};

const GOOD_NEWS_MILLISECONDS: u32 = 8000;
/// The most lines in one notice. A faulty scenario can have thousands of reasons.
const MOST_LINES: usize = 6;

#[derive(Clone, PartialEq)]
struct Notice {
    is_problem: bool,
    lines: Vec<Message>,
}

thread_local! {
    static NOTICES: ArcRwSignal<Vec<Notice>> = ArcRwSignal::new(Vec::new());
}

pub fn problem(reasons: impl Into<Vec<Message>>) {
    let mut lines = reasons.into();
    if lines.len() > MOST_LINES {
        let rest = lines.split_off(MOST_LINES - 1);
        lines.push(msg!("and-more", count = rest.len()));
    }
    if !lines.is_empty() {
        post(Notice { is_problem: true, lines });
    }
}

/// Shows a problem, headed by the name of the file that could not be opened.
pub fn problem_with(name: &str, reasons: impl Into<Vec<Message>>) {
    problem([vec![msg!("file-not-opened", name = name)], reasons.into()].concat());
}

pub fn good_news(message: Message) {
    let notice = Notice { is_problem: false, lines: vec![message] };
    post(notice.clone());
    Timeout::new(GOOD_NEWS_MILLISECONDS, move || dismiss(&notice)).forget();
}

fn post(notice: Notice) {
    dismiss(&notice);
    NOTICES.with(|notices| notices.write().push(notice));
}

fn dismiss(notice: &Notice) {
    NOTICES.with(|notices| notices.write().retain(|other| other != notice));
}

#[component]
pub fn Notices() -> impl IntoView {
    let notices = NOTICES.with(Clone::clone);
    let draw = |notice: Notice| {
        let lines = notice.lines.iter().map(|line| view! { <p>{say(line)}</p> }).collect_view();
        let is_problem = notice.is_problem;
        view! {
            <div class="notice" class:problem=is_problem role=if is_problem { "alert" } else { "status" }>
                <div>{lines}</div>
                <button class="icon" aria-label=t!("dismiss") on:click=move |_| dismiss(&notice)>
                    "×"
                </button>
            </div>
        }
    };
    view! { <div class="notices">{move || notices.get().into_iter().map(draw).collect_view()}</div> }
}
