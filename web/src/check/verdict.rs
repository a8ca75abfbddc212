//! The verdict, what it does not vouch for, and the time left.

use jiff::Timestamp;
use leptos::prelude::*;
use licita_findings::Severity;
use licita_protocol::board::{Status, is_question, question_count};
use licita_protocol::check::FileReport;

use super::{CheckState, ShownReport};
use crate::ui::t;
use crate::ui::words::say;

/// From here on the time left is shown as urgent.
const LAST_SECONDS: i64 = 15 * 60;

#[component]
pub fn VerdictBanner(check: CheckState, file: ShownReport) -> impl IntoView {
    let status = Memo::new(move |_| Status::of(&file.read()));
    let words = move || {
        let file = file.get();
        let counted = |severity| {
            let own = file
                .findings
                .iter()
                .filter(|finding| finding.severity == severity && !is_question(&file, finding));
            Some(own.count()).filter(|&count| count > 0).map(|count| say(&severity.counted(count)))
        };
        let counts = Vec::from_iter(Severity::ALL.into_iter().filter_map(counted)).join(", ");
        let sample = (!check.samples.read().is_empty()).then(|| t!("sample-caveat"));
        let caveats = Vec::from_iter(file.caveats.iter().map(say).chain(sample)).join(" ");
        view! {
            <h2>{status_label(&file)}" "<span>{counts}</span></h2>
            <p>{meaning(&file)}</p>
            <p class="caveat" hidden=caveats.is_empty()>
                {caveats.clone()}
            </p>
        }
    };
    let gate = move || {
        let gate = file.read().summary.as_ref()?.gate.clone()?;
        Some(view! {
            <div class="gate">
                <strong role="timer">{time_left(check, gate.closes)}</strong>
                <small>{say(&gate.closure)}</small>
            </div>
        })
    };
    view! {
        <section class=move || {
            format!("verdict {}", status.get().name())
        }>{move || mark(status.get())} <div role="status">{words}</div> {gate}</section>
    }
}

pub fn status_label(file: &FileReport) -> String {
    match question_count(file) {
        0 => say(&file.verdict.label()),
        count => t!("count-questions", count = count),
    }
}

fn meaning(file: &FileReport) -> String {
    match Status::of(file) {
        Status::Asks => t!("questions-meaning"),
        Status::Incomplete => t!("incomplete-meaning"),
        _ => say(&file.meaning()),
    }
}

/// A sign beside the colour.
pub fn mark(status: Status) -> AnyView {
    let sign = match status {
        Status::Fails => "✕",
        Status::Asks => "?",
        Status::Missing => "–",
        Status::Incomplete | Status::Warned => "!",
        Status::Passes => "✓",
    };
    view! {
        <span class="mark" aria-hidden="true">
            {sign}
        </span>
    }
    .into_any()
}

pub fn time_left(check: CheckState, closes: Timestamp) -> AnyView {
    let seconds = move || closes.as_second() - check.clock.get().as_second();
    view! {
        <span class:urgent=move || {
            (1..LAST_SECONDS).contains(&seconds())
        }>{move || countdown(seconds())}</span>
    }
    .into_any()
}

fn countdown(seconds: i64) -> String {
    let (hours, minutes) = (seconds / 3600, seconds / 60 % 60);
    match hours {
        _ if seconds <= 0 => t!("time-none"),
        0 => t!("time-minutes", minutes = minutes, seconds = format!("{:02}", seconds % 60)),
        1..48 => t!("time-hours", hours = hours, minutes = format!("{minutes:02}")),
        _ => t!("time-days", days = hours / 24),
    }
}
