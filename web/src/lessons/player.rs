//! The player of one lesson, which shows each step beside the auction or session that the step sets up.

use std::sync::Arc;

use leptos::prelude::*;
use licita_protocol::goal::is_reached;
use licita_protocol::sandbox::{LessonStep, Question, Stage, Translated};

use super::progress::Progress;
use super::{LessonsState, Opened};
use crate::auction::{AuctionPanels, LAST_STEP, Setup};
use crate::intraday::{self, IntradayState};
use crate::ui::controls::button;
use crate::ui::files::{file_stem, save_json};
use crate::ui::presenting::PresentButton;
use crate::ui::route::Page;
use crate::ui::sharing::{LinkDialog, link_to};
use crate::ui::undo::undo_buttons;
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
    let step = Memo::new(move |_| lessons.progress.read().step);
    let is_asking = Memo::new(move |_| {
        step_at(step.get()).is_some_and(|step| step.question.is_some())
            && lessons.progress.read().answer(step.get()).is_none()
    });
    // The previous step stays on show until a question is answered, so as not to give the answer away.
    let staged = Memo::new(move |_| step.get().saturating_sub(usize::from(is_asking.get())));
    // The session is the lesson's own, so that the user's is never touched.
    let intraday = matches!(step_at(0), Some(LessonStep { stage: Stage::Intraday { .. }, .. }))
        .then(|| IntradayState::new(true.into()));
    let set_stage = move |index: usize| match step_at(index).map(|step| step.stage) {
        Some(Stage::Auction { scenario, focus, exception }) => {
            let zone = focus.zone.clone();
            auction.open(Arc::new(scenario), focus);
            auction.pinned.set(None);
            if let Some((exception, Stage::Auction { scenario, .. })) =
                exception.zip(step_at(0).map(|first| first.stage))
            {
                let setup =
                    Setup { course: exception.into(), original: Arc::new(scenario), zone, bids: Vec::new() };
                auction.timeline.open(setup, LAST_STEP);
            }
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
    let text = move || opened.read_value().text.clone();
    let share = move || {
        let place = Some(step.get_untracked()).filter(|&step| step > 0).map(|step| format!("/{}", step + 1));
        attempt(async move {
            link.try_set(Some(
                link_to(Page::Lessons, text(), String::new()).await? + &place.unwrap_or_default(),
            ));
            Ok(())
        })
    };
    let stem = file_stem(&title);
    let count = opened.read_value().lesson.steps.len();
    let goal = move |step: usize| opened.try_with_value(|opened| opened.goals.get(step).cloned())??;
    Effect::new(move || {
        let (index, progress) = (step.get(), lessons.progress);
        let run = auction.run.get().filter(|_| auction.has_result() && !is_asking.get());
        let is_met = goal(index).zip(run).is_some_and(|(goal, run)| is_reached(&goal, &run.cleared.result));
        // A step's own book never counts, and neither does the result of the step before.
        if is_met && auction.history.read().can_undo() {
            progress.maybe_update(|progress| progress.goals.insert(index));
        }
        let is_done = goal(index).is_none() || progress.read_untracked().goals.contains(&index);
        if index + 1 == count && is_done && !is_asking.get() {
            progress.maybe_update(|progress| !std::mem::replace(&mut progress.is_finished, true));
        }
    });
    let goal_line = move || {
        let goal = goal(step.get()).filter(|_| !is_asking.get())?;
        let is_met = lessons.progress.read().goals.contains(&step.get());
        let text = if is_met {
            format!("✓ {} {}", t!("lesson-goal-reached"), words(&goal.reached))
        } else {
            t!("lesson-goal-open")
        };
        Some(view! {
            <p class="goal" class:passes=is_met>
                {text}
            </p>
        })
    };
    let go_to = move |index: usize| lessons.progress.write().step = index.min(count - 1);
    let panel = view! {
        <section class="panel lesson">
            <small>{move || t!("lesson-step", step = step.get() + 1, count = count)}</small>
            <div aria-live="polite">
                {move || step_at(step.get()).map(|step| step_text(lessons, step, is_asking.get()))}
                {goal_line}
            </div>
            <div class="row">
                <button
                    disabled=move || step.get() == 0
                    on:click=move |_| go_to(step.get().saturating_sub(1))
                >
                    {t!("back")}
                </button>
                <button
                    class="primary"
                    hidden=move || step.get() + 1 == count
                    disabled=is_asking
                    on:click=move |_| go_to(step.get() + 1)
                >
                    {t!("next")}
                </button>
                <a class="button" hidden=move || step.get() + 1 != count href=Page::Lessons.link("")>
                    {t!("lessons-all")}
                </a>
            </div>
        </section>
    };
    let start_again = move || {
        lessons.progress.set(Progress::default());
        set_stage(0);
    };
    view! {
        <div class="toolbar filebar">
            <h2>{title}</h2>
            {intraday
                .map_or_else(
                    || undo_buttons(auction.history).into_any(),
                    |intraday| undo_buttons(intraday.history).into_any(),
                )}
            {button(t!("lesson-again"), start_again)}
            {button(t!("lesson-save"), move || save_json(&stem, &text()))}
            {button(t!("share"), share)}
            <PresentButton />
            <LinkDialog link />
        </div>
        {match intraday {
            Some(intraday) => intraday::stage(intraday, panel.into_any()),
            None => view! { <AuctionPanels auction aside=panel.into_any() /> }.into_any(),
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
    let progress = lessons.progress.get_untracked();
    let (step, chosen) = (progress.step, progress.answer(progress.step));
    let option = |(text, number): (&Translated, u32)| {
        let (class, sign) = match chosen {
            Some(_) if number == question.answer => ("option passes", "✓ "),
            Some(chosen) if chosen == number => ("option fails", "✕ "),
            _ => ("option", ""),
        };
        let answer = move |_| lessons.progress.write().answers.push((step, number));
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
