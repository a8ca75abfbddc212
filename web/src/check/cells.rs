//! The questions on a table's hidden and unexplained cells. An answer is for that one file, and is never stored.

use leptos::prelude::*;
use licita_findings::Rule;
use licita_protocol::check::{CellAnswer, FileReport, Hidden};

use super::CheckState;
use crate::ui::controls::button;
use crate::ui::t;
use crate::ui::words::say;

/// One question for each kind of cells that is still open, since one answer settles all of a kind.
pub fn questions(check: CheckState, report: &FileReport) -> Vec<AnyView> {
    let choice = |label: String, change: fn(&mut CellAnswer)| {
        let give = move || check.change_shown(|open| change(open.current.cells.get_or_insert_default()));
        button(label, give)
    };
    let mut questions = Vec::new();
    if let Some(asked) = asked(report, Rule::HiddenCells) {
        let read = choice(t!("cells-read"), |answer| answer.hidden = Some(Hidden::Read));
        let skip = choice(t!("cells-skip"), |answer| answer.hidden = Some(Hidden::Skip));
        questions.push(
            view! {
                <div class="question" data-topic="hidden" data-next tabindex="-1">
                    {asked}
                    {read}
                    {skip}
                </div>
            }
            .into_any(),
        );
    }
    if let Some(asked) = asked(report, Rule::UnexplainedCell) {
        let skip = choice(t!("cells-skip"), |answer| answer.skips_unexplained = true);
        let other_way = view! { <small>{t!("cells-explain")}</small> };
        questions.push(
            view! {
                <div class="question" data-topic="unexplained" data-next tabindex="-1">
                    {asked}
                    {skip}
                    {other_way}
                </div>
            }
            .into_any(),
        );
    }
    questions
}

fn asked(report: &FileReport, rule: Rule) -> Option<AnyView> {
    let open = report.findings.iter().filter(|finding| finding.rule == rule && finding.asks_about_cells());
    let lines: Vec<_> = open
        .map(|finding| {
            let cell = finding.cell.as_ref().map(|cell| format!("{cell} · "));
            view! { <div>{cell}<strong>{say(&finding.message)}</strong></div> }
        })
        .collect();
    (!lines.is_empty()).then(|| view! { <div>{lines}</div> }.into_any())
}

/// What was answered, in words.
pub fn answered(answer: &CellAnswer) -> Vec<String> {
    let mut words = Vec::new();
    if let Some(way) = answer.hidden {
        words.push(t!("cells-answered", answer = if way == Hidden::Read { "read" } else { "skip" }));
    }
    if answer.skips_unexplained {
        words.push(t!("cells-answered", answer = "unexplained"));
    }
    words
}
