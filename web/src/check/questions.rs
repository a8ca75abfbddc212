//! What a table leaves open.

use jiff::civil::Date;
use leptos::prelude::*;
use licita_findings::Question;
use licita_market::draft::Topic;
use licita_protocol::board::{asks_for_columns, question_count};

use super::state::is_kept;
use super::{CheckState, ShownReport, cells};
use crate::ui::controls::{button, quiet_button};
use crate::ui::fields::{date_field, text_field};
use crate::ui::words::{say, show};
use crate::ui::{msg, t};

#[component]
pub fn Questions(check: CheckState, file: ShownReport) -> impl IntoView {
    let open = move || file.read().table.as_ref().map(|table| table.questions.clone()).unwrap_or_default();
    let answer = UnsyncCallback::new(move |(topic, answer)| check.answer(topic, answer));
    let given = Memo::new(move |_| answers_in_words(check, file));
    let is_any_kept = move || {
        file.read().table.iter().flat_map(|table| &table.answered).any(|question| is_kept(question.topic))
    };
    let kept_plan = Memo::new(move |_| {
        check.shown_row()?.corrected_plan.filter(|&index| index < check.settings.plans.read().0.len())
    });
    let forget_plan = move || {
        if let Some(index) = kept_plan.get_untracked() {
            check.settings.plans.write().0.remove(index);
            check.recheck();
        }
    };
    let is_idle =
        move || question_count(&file.read()) == 0 && given.read().is_empty() && kept_plan.read().is_none();
    view! {
        <section class="questions" hidden=is_idle aria-label=t!("questions")>
            <For
                each=open
                key=|question| format!("{question:?}")
                children=move |question| ask(check, question, answer)
            />
            {move || cells::questions(check, &file.read())}
            <p
                class="question"
                data-topic="columns"
                hidden=move || !file.read().findings.iter().any(asks_for_columns)
            >
                <strong>{t!("mapping-question")}</strong>
                {t!("mapping-question-how")}
            </p>
            <p class="answered" hidden=move || given.read().is_empty()>
                {move || t!("questions-answered", answers = given.get())}
                " "
                {move || is_any_kept().then(|| t!("questions-kept"))}
                {quiet_button(t!("questions-again"), move || check.forget_answers())}
            </p>
            <p class="answered" hidden=move || kept_plan.read().is_none()>
                {t!("mapping-kept")}
                {quiet_button(t!("mapping-forget"), forget_plan)}
            </p>
        </section>
    }
}

fn answers_in_words(check: CheckState, file: ShownReport) -> Vec<String> {
    let (file, own) =
        (file.read(), check.with_shown(|open| (open.current.file.given.clone(), open.current.cells.clone())));
    let Some((table, (given, cells))) = file.table.as_ref().zip(own) else { return Vec::new() };
    let in_words = |question: &Question| {
        let answer = given.answer_to(question.topic)?;
        let choice = question.choices.iter().find(|(known, _)| *known == answer);
        Some(
            choice
                .map_or_else(|| answer.parse::<Date>().map_or(answer.clone(), show), |(_, words)| say(words)),
        )
    };
    table.answered.iter().filter_map(in_words).chain(cells.iter().flat_map(cells::answered)).collect()
}

pub fn ask(check: CheckState, question: Question, answer: UnsyncCallback<(Topic, String)>) -> AnyView {
    let Question { topic, text, mut choices } = question;
    let give = move |text: &str| {
        answer.run((topic, text.to_owned()));
        Ok(())
    };
    let field = match topic {
        Topic::Day => {
            let day = tomorrow().filter(|day| choices.iter().all(|(known, _)| *known != day.to_string()));
            choices.extend(day.map(|day| (day.to_string(), msg!("questions-tomorrow", day = day))));
            Some(day_field(|| None, move |day| answer.run((topic, day))))
        }
        _ if !choices.is_empty() => None,
        _ => Some(text_field(t!("fact-sender"), String::new, give)),
    };
    let last = check.suggestion(topic);
    if let Some(last) = last.as_ref().filter(|_| choices.is_empty()) {
        choices.push((last.clone(), msg!("answer-text", text = last)));
    }
    let choice = |(value, words): (String, _)| {
        let label =
            if last.as_ref() == Some(&value) { t!("questions-last", answer = words) } else { say(&words) };
        button(label, move || answer.run((topic, value.clone())))
    };
    view! {
        <div class="question" data-topic=topic.name() data-next tabindex="-1">
            <strong>{say(&text)}</strong>
            {choices.into_iter().map(choice).collect_view()}
            {field}
        </div>
    }
    .into_any()
}

/// The field for the delivery day, which gives it as an answer's text.
pub fn day_field(
    value: impl Fn() -> Option<Date> + Send + Sync + 'static,
    set: impl Fn(String) + 'static,
) -> AnyView {
    date_field(t!("label-day"), value, move |day| {
        day.inspect(|day| set(day.to_string()));
        Ok(())
    })
}

/// The next day on the user's own calendar.
fn tomorrow() -> Option<Date> {
    let today = js_sys::Date::new_0();
    Date::new(today.get_full_year() as i16, today.get_month() as i8 + 1, today.get_date() as i8)
        .ok()?
        .tomorrow()
        .ok()
}
