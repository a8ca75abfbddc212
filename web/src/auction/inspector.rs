//! The engine's explanation of the selection, with the form that edits it.

use leptos::prelude::*;
use licita_market::Decimal;
use licita_protocol::auction::{BlockExplanation, Forced};
use licita_protocol::field::Part;
use licita_protocol::sandbox::{ComparedFigure, Comparison};

use super::acceptance::AcceptanceQuestion;
use super::currency::sentences;
use super::tables::status_badge;
use super::{AuctionState, edit, faults};
use crate::ui::controls::{cross_button, quiet_button};
use crate::ui::t;
use crate::ui::words::show;

const MOST_REFUSALS_LISTED: usize = 5;

#[component]
pub fn Inspector(auction: AuctionState) -> impl IntoView {
    let block = Memo::new(move |_| auction.shown().block);
    let line = Memo::new(move |_| auction.shown().line);
    let of_block = move |id: String| {
        let explained = id.clone();
        let explanation = move || {
            let inspection = auction.inspection.get()?;
            Some(explain_block(
                auction,
                inspection.block.as_ref().filter(|block| block.block.id == explained)?,
            ))
        };
        let title = t!("block-named", id = &id);
        view! {
            <section class="panel">
                {heading(auction, title)} <div class="result explanation">{explanation}</div>
                <AcceptanceQuestion auction id=id.clone() />
                {faults::problems_of(auction, Part::Block(id.clone()))} <edit::Block auction id />
            </section>
        }
    };
    let of_line = move |(from, to): (String, String)| {
        view! {
            <section class="panel">
                {heading(auction, format!("{from} → {to}"))}
                <div class="result explanation">
                    {move || auction.inspection.get().map(|inspection| sentences(auction, &inspection.line))}
                </div> {faults::problems_of(auction, Part::Line(from.clone(), to.clone()))}
                <edit::Line auction from to />
            </section>
        }
    };
    let of_price = move || {
        let (inspection, run) = (auction.inspection.get()?, auction.run.get()?);
        let clock = run.cleared.clocks.get(inspection.focus.interval as usize - 1)?.clone();
        Some(view! {
            <section class="panel result explanation price">
                <h3>{t!("price-in", zone = &inspection.focus.zone)}<small>{show(clock)}</small></h3>
                {sentences(auction, &inspection.price)}
                {auction.shown_rate().map(|rate| view! { <small>{t!("converted-at", rate = rate)}</small> })}
            </section>
        })
    };
    view! {
        <div class="inspector">
            {move || block.get().map(of_block)} {move || line.get().map(of_line)} {of_price}
            {move || remarks(auction)} {move || refusals(auction)}
            {move || { Some(comparison(auction, auction.inspection.get()?.comparison.as_ref()?)) }}
        </div>
    }
}

fn heading(auction: AuctionState, title: String) -> impl IntoView {
    view! {
        <header>
            <h3>{title}</h3>
            {cross_button(t!("close"), move || auction.select_line(None))}
        </header>
    }
}

fn explain_block(auction: AuctionState, explanation: &BlockExplanation) -> impl IntoView + use<> {
    let refused =
        auction.run.read().as_ref().and_then(|run| run.cleared.refusals.get(&explanation.block.id).cloned());
    let force = explanation.forced.as_ref().map(|forced| {
        let has_prices = matches!(forced, Forced::Cleared(_));
        let entry = explanation.forced_sentences().to_vec();
        view! {
            <button
                aria-pressed=move || auction.is_forcing.get().to_string()
                on:click=move |_| auction.is_forcing.update(|is| *is = !*is)
            >
                {move || if auction.is_forcing.get() { t!("force-stop") } else { t!("force") }}
            </button>
            {move || {
                auction
                    .is_forcing
                    .get()
                    .then(|| {
                        view! {
                            <div class="forced">
                                {sentences(auction, &entry)}
                                {has_prices.then(|| view! { <small>{t!("force-see-chart")}</small> })}
                            </div>
                        }
                    })
            }}
        }
    });
    view! {
        {status_badge(explanation.block.status)}
        {sentences(auction, explanation.own_sentences())}
        {refused.map(|reasons| faults::refusal(&reasons))}
        {force}
    }
}

fn remarks(auction: AuctionState) -> Option<impl IntoView> {
    let run = auction.run.get().filter(|run| !run.cleared.remarks.is_empty())?;
    Some(view! {
        <section class="panel result explanation remarks">
            <h3>{t!("remarks")}</h3>
            {sentences(auction, &run.cleared.remarks)}
        </section>
    })
}

fn refusals(auction: AuctionState) -> Option<impl IntoView> {
    let run = auction.run.get().filter(|run| run.scenario.annotations.rules.is_some())?;
    let refusals = &run.cleared.refusals;
    let listed = refusals.iter().take(MOST_REFUSALS_LISTED).map(|(id, reasons)| {
        let (chosen, scenario) = (id.clone(), run.scenario.clone());
        let go = move || match scenario.curves.iter().find(|curve| curve.id() == chosen) {
            Some(curve) => auction.select(|focus| {
                (focus.zone, focus.interval) = (curve.zone.clone(), *scenario.intervals_of(curve).start())
            }),
            None => auction.select_block(&chosen),
        };
        view! { <p>{quiet_button(id.clone(), go)} {faults::refusal_reasons(reasons)}</p> }
    });
    let rest = refusals.len().saturating_sub(MOST_REFUSALS_LISTED);
    Some(view! {
        <section class="panel result explanation refusals">
            <h3>{t!("refusals", count = refusals.len(), zone = run.scenario.home_zone())}</h3>
            {listed.collect_view()}
            {(rest > 0).then(|| view! { <p class="muted">{t!("and-more", count = rest)}</p> })}
        </section>
    })
}

fn comparison(auction: AuctionState, comparison: &Comparison) -> impl IntoView + use<> {
    let row = |figure: &ComparedFigure| {
        let sign = if figure.change > Decimal::ZERO { "+" } else { "" };
        let is_money = figure.name.arguments.iter().any(|(name, _)| name == "currency");
        let show = |value| show(if is_money { auction.converted(value) } else { value });
        view! {
            <tr>
                <th scope="row">
                    {auction.say(&figure.name)}<small>{show(figure.pinned)}" → "{show(figure.now)}</small>
                </th>
                <td class="number">{sign}{show(figure.change)}</td>
            </tr>
        }
    };
    view! {
        <section class="panel result explanation comparison">
            <h3>{t!("compare-pinned-title")}</h3>
            {sentences(auction, &comparison.sentences)}
            <table>
                <tbody>{comparison.rows.iter().map(row).collect_view()}</tbody>
            </table>
        </section>
    }
}
