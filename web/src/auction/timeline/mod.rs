//! The timeline of an auction's day, which a trainer steps through.

mod bids;
mod state;

use leptos::prelude::*;
use licita_protocol::sandbox::TimelineStep;
use licita_protocol::timeline::{Course, StepResult};
pub use state::{LAST_STEP, Setup, TimelineState};

use super::AuctionState;
use super::currency::sentences;
use crate::ui::controls::{button, quiet_button};
use crate::ui::fields::{choice_field, named_by_themselves};
use crate::ui::search::Search;
use crate::ui::t;
use crate::ui::words::say;

/// Draws the list from which a timeline is chosen. Another course starts from the same book as the one before.
pub fn course_field(auction: AuctionState) -> AnyView {
    let state = auction.timeline;
    let courses = Course::ALL.iter().map(|&course| (Some(course), t!("exception", kind = course.name())));
    let choose = move |course: Option<Course>| {
        let Some(course) = course else { return state.close() };
        let setup = state.setup.get_untracked().unwrap_or_else(|| Setup {
            course,
            original: auction.peek(),
            zone: untrack(|| auction.shown().zone),
            bids: Vec::new(),
        });
        state.open(Setup { course, ..setup }, 0);
    };
    choice_field(
        t!("exception-choose"),
        [(None, t!("exception-none"))].into_iter().chain(courses).collect(),
        move || state.setup.read().as_ref().map(|setup| setup.course),
        choose,
    )
}

/// Shows the open timeline's steps.
#[component]
pub fn Timeline(
    auction: AuctionState,
    /// Whether the user has chosen the timeline, rather than a lesson.
    is_own: bool,
) -> impl IntoView {
    let (state, search) = (auction.timeline, Search::new());
    state::keep_played(auction, search);
    let course = Memo::new(move |_| state.setup.read().as_ref().map(|setup| setup.course));
    let steps = move || {
        let (steps, shown) = (state.steps.get()?, state.step());
        let each = steps.timeline.steps.iter().enumerate();
        let cleared_at =
            each.clone().take(shown + 1).rfind(|(_, step)| step.prices.is_some()).map(|(index, _)| index);
        // A second auction's verdicts on the changes stand just before its result.
        let judged_at = shown.checked_sub(1).filter(|_| course.get() == Some(Course::SecondAuction));
        let is_past = |index| index < shown && ![cleared_at, judged_at].contains(&Some(index));
        Some(each.map(|(index, entry)| step(auction, entry, index, is_past(index))).collect_view())
    };
    move || {
        let course = course.get()?;
        Some(view! {
            <section class="panel timeline" aria-busy=move || (!auction.is_current()).to_string()>
                <header>
                    <h3>{t!("exception", kind = course.name())}</h3>
                    <div class="group">
                        <button
                            disabled=move || state.step() == 0
                            on:click=move |_| state.wanted.set(state.step() - 1)
                        >
                            {t!("exception-earlier")}
                        </button>
                        <button
                            class:primary=is_own
                            disabled=move || state.count() <= state.step() + 1
                            on:click=move |_| state.wanted.set(state.step() + 1)
                        >
                            {t!("exception-later")}
                        </button>
                    </div>
                </header>
                {search.status()}
                <ol>{steps}</ol>
                {bids::bids(state)}
                {is_own.then(|| settings(auction, course))}
            </section>
        })
    }
}

/// Says what the charts show, where that is not a result of the step in view.
pub fn step_result(auction: AuctionState) -> impl IntoView {
    move || {
        let text = match auction.timeline.step_result()? {
            StepResult::Pending => t!("exception-pending"),
            StepResult::Void => t!("exception-void"),
            StepResult::Cleared(_) => return None,
        };
        Some(view! { <p class="standing">{text}</p> })
    }
}

fn settings(auction: AuctionState, course: Course) -> impl IntoView {
    let state = auction.timeline;
    let zone = move || {
        let book = auction.scenario();
        let chosen = move || {
            let zone = state.setup.read().as_ref().map(|setup| setup.zone.clone()).unwrap_or_default();
            auction.scenario().zone_or_home(&zone).to_owned()
        };
        let options = named_by_themselves(book.zones.clone());
        choice_field(t!("exception-zone"), options, chosen, move |zone| {
            state.change(|setup| setup.zone = zone)
        })
    };
    view! {
        {course.is_partial().then_some(zone)}
        <details>
            <summary>{t!("exception-edits")}</summary>
            <p>{t!("exception-how")}</p>
            {button(t!("exception-restart"), move || state.change(|setup| setup.original = auction.peek()))}
        </details>
    }
}

/// Draws a step. One that `is_past` no longer bears on the charts, and takes a single line.
fn step(auction: AuctionState, step: &TimelineStep, index: usize, is_past: bool) -> impl IntoView + use<> {
    let shown = auction.timeline.step();
    let code = (!step.code.is_empty()).then(|| view! { <code>{step.code.clone()}</code> });
    let time = if step.time.is_empty() { t!("exception-then") } else { step.time.clone() + " CET" };
    let told = (index <= shown).then(|| {
        view! {
            {code}
            {sentences(auction, &step.sentences)}
            <small>{say(&step.clause)}</small>
        }
    });
    view! {
        <li class:ahead=shown < index class:past=is_past aria-current=(index == shown).then_some("step")>
            {quiet_button(time, move || auction.timeline.wanted.set(index))}
            <div>{told}</div>
        </li>
    }
}
