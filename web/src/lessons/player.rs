//! The player of one lesson, which shows each step beside the auction or session that the step sets up.

use std::sync::Arc;

use leptos::prelude::*;
use licita_protocol::sandbox::{LessonStep, Question, Stage, Translated};

use super::{LessonsState, Opened};
use crate::auction::{AuctionPanels, Timeline};
use crate::intraday::{self, IntradayState};
use crate::ui::files::{download, file_stem};
use crate::ui::presenting::PresentButton;
use crate::ui::route::Page;
use crate::ui::sharing::{LinkDialog, link_to};
use crate::ui::undo::{History, undo_buttons};
use crate::ui::words::language;
use crate::ui::{attempt, t};

fn words(text: &Translated) -> String {
    text.get(language()).to_owned()
}

#[component]
pub fn Player(lessons: LessonsState, opened: Arc<Opened>) -> impl IntoView {
    let (title, auction, link) = (words(&opened.lesson.title), lessons.auction, RwSignal::new(None));
    let opened = StoredValue::new(opened);
    let step_at =
        move |index: usize| opened.try_with_value(|opened| opened.lesson.steps.get(index).cloned())?;
    let is_asking = move || {
        step_at(lessons.step.get()).is_some_and(|step| step.question.is_some())
            && lessons.answers.read().get(lessons.step.get()) == Some(&None)
    };
    // The previous step stays on show until a question is answered, so as not to give the answer away.
    let staged = Memo::new(move |_| lessons.step.get().saturating_sub(usize::from(is_asking())));
    // The session is the lesson's own, so that the user's is never touched.
    let intraday = matches!(step_at(0), Some(LessonStep { stage: Stage::Intraday { .. }, .. }))
        .then(|| IntradayState::new(true.into()));
    let set_stage = move |index: usize| match step_at(index).map(|step| step.stage) {
        Some(Stage::Auction { scenario, focus, .. }) => {
            auction.history.set(History::new(Arc::new(scenario)));
            auction.focus.set(focus);
            auction.pinned.set(None);
            auction.is_forcing.set(false);
        }
        Some(Stage::Intraday { session, zone }) => {
            if let Some(intraday) = intraday {
                intraday.stage(session, &zone);
            }
        }
        None => {}
    };
    set_stage(staged.get_untracked());
    Effect::watch(move || staged.get(), move |&index, _, _| set_stage(index), false);
    let timeline = move || match (step_at(0)?.stage, step_at(staged.get())?.stage) {
        (Stage::Auction { scenario, .. }, Stage::Auction { exception: Some(exception), .. }) => Some(view! {
            <section class="panel">
                <Timeline auction exception original=Arc::new(scenario) is_unfolded=true />
            </section>
        }),
        _ => None,
    };
    let text = move || opened.read_value().text.clone();
    let share = move |_| {
        attempt(async move { link_to(Page::Lessons, text()).await.map(|made| link.set(Some(made))) })
    };
    let name = format!("{}.json", file_stem(&title));
    let count = opened.read_value().lesson.steps.len();
    let panel = view! {
        <section class="panel lesson">
            <small>{move || t!("lesson-step", step = lessons.step.get() + 1, count = count)}</small>
            <div aria-live="polite">
                {move || step_at(lessons.step.get()).map(|step| step_text(lessons, step, is_asking()))}
            </div>
            <div class="row">
                <button disabled=move || lessons.step.get() == 0 on:click=move |_| *lessons.step.write() -= 1>
                    {t!("back")}
                </button>
                <button
                    class="primary"
                    hidden=move || lessons.step.get() + 1 == count
                    disabled=is_asking
                    on:click=move |_| *lessons.step.write() += 1
                >
                    {t!("next")}
                </button>
                <a class="button" hidden=move || lessons.step.get() + 1 != count href=Page::Lessons.link("")>
                    {t!("lessons-all")}
                </a>
            </div>
        </section>
    };
    view! {
        <div class="toolbar filebar">
            <h2>{title}</h2>
            {intraday
                .map_or_else(
                    || undo_buttons(auction.history).into_any(),
                    |intraday| undo_buttons(intraday.history).into_any(),
                )}
            <button on:click=move |_| download(
                &name,
                "application/json",
                text().as_bytes(),
            )>{t!("lesson-save")}</button>
            <button on:click=share>{t!("share")}</button>
            <PresentButton />
            <LinkDialog link />
        </div>
        {match intraday {
            Some(intraday) => intraday::stage(intraday, panel.into_any()),
            None => {
                view! { <AuctionPanels auction aside=panel.into_any() lead=timeline.into_any() /> }.into_any()
            }
        }}
    }
}

fn step_text(lessons: LessonsState, step: LessonStep, is_asking: bool) -> impl IntoView {
    let text = words(&step.text);
    let paragraphs =
        text.split("\n\n").map(|paragraph| view! { <p>{paragraph.to_owned()}</p> }).collect_view();
    view! {
        {step.question.map(|question| ask(lessons, &question))}
        {(!is_asking).then_some(paragraphs)}
    }
}

fn ask(lessons: LessonsState, question: &Question) -> impl IntoView + use<> {
    let step = lessons.step.get_untracked();
    let chosen = lessons.answers.read_untracked().get(step).copied().flatten();
    let option = |(text, number): (&Translated, u32)| {
        let (class, sign) = match chosen {
            Some(_) if number == question.answer => ("option passes", "✓ "),
            Some(chosen) if chosen == number => ("option fails", "✕ "),
            _ => ("option", ""),
        };
        let answer = move |_| {
            if let Some(answer) = lessons.answers.write().get_mut(step) {
                *answer = Some(number);
            }
        };
        view! {
            <button class=class disabled=chosen.is_some() on:click=answer>
                {sign}
                {words(text)}
            </button>
        }
    };
    view! {
        <p>
            <strong>{t!("lesson-predict")}" "{words(&question.text)}</strong>
        </p>
        <div class="options">{question.options.iter().zip(1..).map(option).collect_view()}</div>
    }
}
