//! What a table leaves open. Answers are kept for its layout, but never its day.

use std::collections::BTreeMap;

use leptos::prelude::*;
use licita_findings::Question;
use licita_kit::fields::{date_field, text_field};
use licita_kit::store::Document;
use licita_kit::t;
use licita_kit::words::say;
use licita_market::draft::Given;
use licita_market::draft::Topic;
use licita_protocol::check::Report;
use serde::{Deserialize, Serialize};

use super::{Desk, Shown};

/// By the signature of a table's layout.
#[derive(Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Answers(BTreeMap<String, BTreeMap<Topic, String>>);

impl Document for Answers {
    const KEY: &'static str = "licita.answers";
    const VERSION: u32 = 1;
}

#[component]
pub fn Questions(desk: Desk, file: Shown) -> impl IntoView {
    let table = Memo::new(move |_| file.read().table.clone());
    move || {
        let table = table.get()?;
        let request = desk.shown_request();
        let in_words = |question: &Question| {
            let answer = request.files.first()?.given.answer_to(question.topic)?;
            Some(
                question
                    .choices
                    .iter()
                    .find(|(known, _)| *known == answer)
                    .map_or(answer.clone(), |(_, words)| say(words)),
            )
        };
        let given: Vec<String> = table.answered.iter().filter_map(in_words).collect();
        let (is_idle, is_unanswered) = (table.questions.is_empty() && given.is_empty(), given.is_empty());
        let answer = UnsyncCallback::new(move |(topic, answer)| desk.answer(topic, answer));
        Some(view! {
            <section class="panel questions" hidden=is_idle aria-label=t!("questions")>
                {table.questions.into_iter().map(|question| ask(question, answer)).collect_view()}
                <p class="answered" hidden=is_unanswered>
                    {t!("questions-answered", answers = given)}
                    <button class="quiet" on:click=move |_| desk.forget_answers()>{t!("questions-again")}</button>
                </p>
            </section>
        })
    }
}

pub fn ask(Question { topic, text, choices }: Question, answer: UnsyncCallback<(Topic, String)>) -> AnyView {
    let give = move |text: &str| {
        answer.run((topic, text.to_owned()));
        Ok(())
    };
    let field = match topic {
        _ if !choices.is_empty() => None,
        // A year is typed digit by digit.
        Topic::Day => Some(date_field(
            t!("label-day"),
            || None,
            move |day| day.filter(|day| day.year() >= 2000).map_or(Ok(()), |day| give(&day.to_string())),
        )),
        _ => Some(text_field(t!("fact-sender"), String::new, give)),
    };
    let button = |(value, words): (String, _)| view! { <button on:click=move |_| answer.run((topic, value.clone()))>{say(&words)}</button> };
    view! { <div class="question" data-topic=topic.name()><strong>{say(&text)}</strong>{choices.into_iter().map(button).collect_view()}{field}</div> }.into_any()
}

impl Desk {
    pub fn answer(self, topic: Topic, answer: String) {
        self.change_given(|given| given.answer(topic, &answer));
        if let Some(signature) = self.signature().filter(|_| topic != Topic::Day) {
            self.answers.write().0.entry(signature).or_default().insert(topic, answer);
        }
    }

    fn forget_answers(self) {
        self.signature().and_then(|signature| self.answers.write().0.remove(&signature));
        self.change_given(|given| *given = Given { market: given.market, ..Given::default() });
    }

    /// Gives open questions the answers kept for their layout. Tells whether there were any.
    pub fn recall_answers(self, report: &Report) -> bool {
        let (answers, mut is_any) = (self.answers.get_untracked().0, false);
        self.change(|request| {
            for (file, table) in request
                .files
                .iter_mut()
                .zip(&report.files)
                .filter_map(|(file, report)| Some((file, report.table.as_ref()?)))
            {
                let before = file.given.clone();
                for topic in table
                    .questions
                    .iter()
                    .map(|question| question.topic)
                    .filter(|&topic| before.answer_to(topic).is_none())
                {
                    answers
                        .get(&table.signature)
                        .and_then(|kept| kept.get(&topic))
                        .inspect(|answer| file.given.answer(topic, answer));
                }
                is_any |= file.given != before;
            }
        });
        is_any
    }

    fn change_given(self, change: impl FnOnce(&mut Given)) {
        self.change(|request| {
            request.files.get_mut(self.shown.get_untracked()).map_or((), |file| change(&mut file.given))
        });
    }

    fn signature(self) -> Option<String> {
        Some(self.report.get_untracked()?.table.as_ref()?.signature.clone())
    }
}
