//! The timeline of an exception to the normal auction day, which a trainer steps through.

use std::collections::BTreeSet;
use std::sync::Arc;

use leptos::prelude::*;
use licita_calls::{KnownResult, PlayException};
use licita_market::{Decimal, Power, Price};
use licita_protocol::sandbox::{self, Exception, ShadowBid, StepThrough, TimelineStep};
use licita_protocol::scenario::Scenario;

use super::charts::{ChartData, prices};
use super::edit::grid;
use super::inspector::sentences;
use super::{AuctionState, BookStore};
use crate::ui::chart::{Chart, Svg};
use crate::ui::fields::choice_field;
use crate::ui::latest::Latest;
use crate::ui::search::Search;
use crate::ui::words::say;
use crate::ui::{notices, t};

#[component]
pub fn Exceptions(books: BookStore) -> impl IntoView {
    let (auction, start, exception) = (books.auction, books.timeline_start, books.exception);
    if start.read_untracked().is_none() {
        start.set(Some(auction.peek()));
    }
    let options = Exception::ALL.map(|kind| (kind, t!("exception", kind = kind.name()))).into();
    view! {
        <div class="toolbar">
            {choice_field(
                t!("exception-choose"),
                options,
                move || exception.get(),
                move |chosen| exception.set(chosen),
            )} <button on:click=move |_| start.set(Some(auction.peek()))>{t!("exception-restart")}</button>
            <p class="muted">{t!("exception-how")}</p>
        </div>
        {move || {
            let original = start.get().unwrap_or_else(|| auction.peek());
            view! { <Timeline auction exception=exception.get() original /> }
        }}
    }
}

/// Shows one exception's steps. `original` is the book at the first gate closure, and `auction` holds the
/// book after any reopening.
#[component]
pub fn Timeline(
    auction: AuctionState,
    exception: Exception,
    original: Arc<Scenario>,
    #[prop(optional)] is_unfolded: bool,
) -> impl IntoView {
    let timeline = RwSignal::new(None::<Arc<sandbox::Timeline>>);
    let (bids, is_busy) = (RwSignal::new(Vec::new()), RwSignal::new(false));
    let reached = RwSignal::new(if is_unfolded { usize::MAX } else { 1 });
    let zone = Memo::new(move |_| auction.shown().zone);
    let (search, latest) = (Search::new(), Latest::default());
    Effect::new(move || {
        let earlier_prices = auction.pinned.get().map(|pinned| pinned.prices);
        let (original, reopened) = (Scenario::clone(&original), Scenario::clone(&auction.scenario()));
        let call =
            StepThrough { exception, original, reopened, zone: zone.get(), bids: bids.get(), earlier_prices };
        if is_busy.get_untracked() {
            search.cancel();
        }
        is_busy.set(true);
        // The result in view serves the timeline too, so that the two agree even if its search was stopped.
        let in_view = auction
            .run
            .get_untracked()
            .filter(|run| *run.scenario == call.original)
            .map(|run| KnownResult { scenario: call.original.clone(), result: run.cleared.result.clone() });
        let play = move |known| PlayException(call.clone(), in_view.iter().cloned().chain(known).collect());
        latest.ask(search.run(play), move |answer| {
            timeline.set(answer.map(Arc::new).map_err(notices::problem).ok());
            is_busy.set(false);
        });
    });
    let count = move || timeline.read().as_ref().map_or(0, |timeline| timeline.steps.len());
    let shown = move || reached.get().min(count());
    let steps = move || {
        let timeline = timeline.get()?;
        Some(
            timeline
                .steps
                .iter()
                .enumerate()
                .map(|(index, entry)| step(entry, index, shown(), reached))
                .collect_view(),
        )
    };
    let draw = move |width: f64| {
        let (Some(data), Some(timeline)) = (ChartData::of(auction), timeline.get()) else {
            return Svg::new(width, 0.0);
        };
        let latest = timeline.steps.iter().take(shown()).rev().find_map(|step| step.prices.as_deref());
        prices::against_coupling(&data, latest.unwrap_or_default(), &timeline.coupled, width)
    };
    let borders = Memo::new(move |_| {
        let bids = timeline.read().as_ref().map(|timeline| timeline.bids.clone()).unwrap_or_default();
        bids.into_iter().map(|bid| (bid.from, bid.to)).collect::<BTreeSet<_>>()
    });
    view! {
        {search.status()}
        <div class="timeline" class:stale=is_busy aria-busy=move || is_busy.get().to_string()>
            <div>
                <ol>{steps}</ol>
                <div class="row">
                    <button disabled=move || shown() <= 1 on:click=move |_| reached.set(shown() - 1)>
                        {t!("back")}
                    </button>
                    <button
                        class="primary"
                        disabled=move || count() <= shown()
                        on:click=move |_| reached.set(shown() + 1)
                    >
                        {t!("next")}
                    </button>
                </div>
            </div>
            <div>
                <Chart
                    title=t!("exception-prices")
                    draw
                    on_pick=move |key: String| auction.pick_interval(&key)
                    on_step=move |by| auction.step_interval(by)
                />
                <details hidden=move || borders.read().is_empty()>
                    <summary>{t!("shadow-bids")}</summary>
                    <div class="row">
                        {move || {
                            borders
                                .get()
                                .into_iter()
                                .map(|border| bid_grid(border, timeline, bids))
                                .collect_view()
                        }}
                    </div>
                </details>
            </div>
        </div>
    }
}

fn step(step: &TimelineStep, index: usize, shown: usize, reached: RwSignal<usize>) -> impl IntoView + use<> {
    let code = (!step.code.is_empty()).then(|| view! { <code>{step.code.clone()}</code> });
    let time = if step.time.is_empty() { t!("exception-then") } else { format!("{} CET", step.time) };
    view! {
        <li class:ahead=shown <= index aria-current=(index + 1 == shown).then_some("step")>
            <button class="quiet" on:click=move |_| reached.set(index + 1)>
                {time}
            </button>
            <div>
                {(index < shown)
                    .then(|| {
                        view! {
                            {code}
                            {sentences(&step.sentences)}
                            <small>{say(&step.clause)}</small>
                        }
                    })}
            </div>
        </li>
    }
}

fn bid_grid(
    (from, to): (String, String),
    timeline: RwSignal<Option<Arc<sandbox::Timeline>>>,
    bids: RwSignal<Vec<ShadowBid>>,
) -> impl IntoView {
    let title = format!("{from} → {to}");
    let border = StoredValue::new((from, to));
    let is_own = move |bid: &ShadowBid| border.with_value(|(from, to)| (&bid.from, &bid.to) == (from, to));
    let used = move || timeline.read().as_ref().map(|timeline| timeline.bids.clone()).unwrap_or_default();
    let rows = move || {
        used().into_iter().filter(is_own).map(|bid| vec![bid.price.value(), bid.volume.value()]).collect()
    };
    let set = move |rows: Vec<Vec<Decimal>>| {
        let (from, to) = border.get_value();
        let own = rows.iter().filter_map(|row| row.first_chunk()).map(|&[price, volume]| ShadowBid {
            from: from.clone(),
            to: to.clone(),
            price: Price::new(price),
            volume: Power::new(volume.abs()),
        });
        bids.set(untrack(used).into_iter().filter(|bid| !is_own(bid)).chain(own).collect());
        Ok(())
    };
    grid(title, vec!["EUR/MWh".into(), "MW".into()], rows, set)
}
