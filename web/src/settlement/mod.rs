//! The Settlement view: what offers earned at the published prices, in a day or a month, or a whole market's documents.

mod adding;
mod banner;
mod chart;
mod intake;
mod month;
mod papers;
mod state;
mod terms;

use leptos::prelude::*;
use licita_protocol::settle::{Need, Refusal, Statement};
pub use state::SettlementState;

use self::banner::{Banner, Soundness};
use crate::ui::answered::AnsweredFile;
use crate::ui::controls::button;
use crate::ui::t;
use crate::ui::words::{paragraphs, say};

#[component]
pub fn SettlementView(
    settlement: SettlementState,
    /// Takes offers that have errors to the Check view.
    to_check: Callback<Vec<AnsweredFile>>,
) -> impl IntoView {
    let is_empty = Memo::new(move |_| settlement.is_empty());
    let is_month = Memo::new(move |_| settlement.month.statement.read().is_some());
    let outcome = move || {
        settlement.outcome.get().map(|outcome| match &*outcome {
            Ok(statement) => view! {
                {headline(statement)}
                {chart::chart(statement.quarters.clone())}
            }
            .into_any(),
            Err(refusal) => refused(refusal, move || to_check.run(settlement.offers())),
        })
    };
    let body = move || match is_empty.get() {
        true => intake::welcome(settlement),
        false => view! {
            {intake::files(settlement)}
            {terms::terms(settlement)}
            <div
                class="statement"
                class:stale=move || settlement.is_busy.get()
                aria-busy=move || settlement.is_busy.get().to_string()
            >
                {month::view(settlement)}
                <div class="summary" hidden=move || settlement.outcome.read().is_none()>
                    {outcome}
                </div>
                {move || (!is_month.get()).then(|| papers::papers(settlement))}
            </div>
        }
        .into_any(),
    };
    (settlement.search.status(), settlement.month.status(), body)
}

fn headline(statement: &Statement) -> AnyView {
    let totals = statement.totals;
    let soundness = match statement.objections {
        Some(1..) => Soundness::Objected,
        _ if totals.uncertain_lines > 0 || !statement.warnings.is_empty() => Soundness::Doubtful,
        _ => Soundness::Sound,
    };
    let objections =
        statement.papers.first().filter(|_| statement.objections.is_some()).map(|paper| &paper.subject);
    let alerts = objections.into_iter().chain(&statement.warnings).map(|line| {
        view! {
            <p>
                <strong>{say(line)}</strong>
            </p>
        }
    });
    let content = view! {
        <h2>{say(&totals.headline())}<span>{statement.shown.clone()}</span></h2>
        {alerts.collect_view()}
        {paragraphs(&totals.details())}
        {statement.remarks.iter().map(|line| view! { <p class="caveat">{say(line)}</p> }).collect_view()}
    };
    view! { <Banner soundness>{content}</Banner> }.into_any()
}

fn refused(Refusal { reason, need }: &Refusal, to_check: impl Fn() + 'static) -> AnyView {
    let fix = (*need == Some(Need::Mending)).then(|| button(t!("settle-in-check"), to_check));
    view! {
        <div class="question" role="alert">
            <strong>{say(reason)}</strong>
            {fix}
        </div>
    }
    .into_any()
}
