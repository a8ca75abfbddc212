//! The pickers that correct how a table is read: one for each of its facts, and for where it lies.

use leptos::prelude::*;
use licita_market::draft::Topic;
use licita_protocol::mapping::{Mark, PlanChange, TableMap};

use super::CheckState;
use super::questions::day_field;
use crate::ui::fields::{check_field, choice_field, text_field};
use crate::ui::t;

/// Draws the pickers of the table in view. They stay in place while it changes, so that they keep the focus.
/// `is_read` has no value where the sheet is the only one, and so must be read.
pub fn pickers(
    check: CheckState,
    table: Memo<Option<TableMap>>,
    is_read: Signal<Option<bool>>,
    correct: UnsyncCallback<PlanChange>,
) -> AnyView {
    let fact = move |topic| table.read().as_ref()?.facts.iter().find(|fact| fact.topic == topic).cloned();
    let set = move |topic: Topic, answer: String| {
        // An answer goes before a plan, so it is the answer that has to change.
        match check.with_shown(|open| open.current.file.given.answer_to(topic)).flatten() {
            Some(_) => check.answer(topic, answer),
            None => correct.run(PlanChange::Fact(topic, answer)),
        }
    };
    let choice = move |topic: Topic, label: String, answers: &[&str]| {
        let name = |answer: &str| match topic {
            Topic::Minutes => t!("minutes", minutes = answer),
            _ => t!("answer", answer = answer),
        };
        let options = [(None, "–".to_owned())]
            .into_iter()
            .chain(answers.iter().map(|&answer| (Some(answer.to_owned()), name(answer))));
        let field = choice_field(
            label,
            options.collect(),
            move || fact(topic)?.value,
            move |answer: Option<String>| {
                answer.into_iter().for_each(|answer| set(topic, answer));
            },
        );
        view! { <div title=move || fact(topic)?.cell.map(|cell| t!("mapping-stated", cell = cell))>{field}</div> }
    };
    let is_across = move || table.read().as_ref().is_some_and(|table| table.is_across);
    let ends = move || {
        table.read().as_ref().map(|table| [table.first.clone(), table.last.clone()]).unwrap_or_default()
    };
    let end_field = move |label, end: usize| {
        text_field(
            label,
            move || ends()[end].clone(),
            move |typed| {
                let mut both = untrack(ends);
                both[end] = typed.to_uppercase();
                let [first, last] = both;
                correct.run(PlanChange::Rows(first, last));
                Ok(())
            },
        )
    };
    let directions =
        [(false, "down"), (true, "across")].map(|(is_across, way)| (is_across, t!("mapping-way", way = way)));
    let key = |mark: Mark| view! { <li class=format!("is-{}", mark.name())>{t!("mapping-mark", mark = mark.name())}</li> };
    view! {
        <div
            class="toolbar pickers"
            role="group"
            aria-label=t!("mapping")
            hidden=move || table.read().is_none()
        >
            {choice(Topic::Side, t!("mapping-side"), &["buy", "sell"])}
            {day_field(move || fact(Topic::Day)?.value?.parse().ok(), move |day| set(Topic::Day, day))}
            {choice(Topic::Minutes, t!("label-resolution"), &["15", "30", "60"])}
            {choice(Topic::Currency, t!("mapping-currency"), &["RON", "EUR"])}
            {choice(Topic::Clock, t!("mapping-clock"), &["cet", "bucharest"])}
            {choice_field(
                t!("mapping-runs"),
                directions.into(),
                is_across,
                move |is_across| correct.run(PlanChange::Turn { is_across }),
            )}
            {end_field(t!("mapping-first"), 0)}
            {end_field(t!("mapping-last"), 1)}
            <div hidden=move || {
                is_read.get().is_none()
            }>
                {check_field(
                    t!("mapping-read-sheet"),
                    move || is_read.get() == Some(true),
                    move |is| correct.run(PlanChange::ReadSheet(is)),
                )}
            </div>
        </div>
        <ul class="key" hidden=move || table.read().is_none()>
            {Mark::ALL.map(key)}
        </ul>
    }
    .into_any()
}
