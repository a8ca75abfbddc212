//! The league table.

use std::cmp::Reverse;

use leptos::prelude::*;
use licita_market::{Eur, Money};
use licita_protocol::game::{Bidder, PriceSetter, Results};

use crate::ui::controls::quiet_button;
use crate::ui::t;
use crate::ui::words::figure;

#[derive(Clone)]
struct Line {
    seat: usize,
    name: String,
    plant: String,
    is_built_in: bool,
    /// What is most worth noticing, with the class of its badge.
    note: Option<(&'static str, String)>,
    /// The round's profit, the round at cost, the total, and the total less that at cost.
    figures: [Money<Eur>; 4],
}

const COLUMNS: [&str; 4] = ["profit", "at-cost", "total", "gain"];
const TOTAL: usize = 2;

pub fn league(results: &Results, chosen: RwSignal<Option<usize>>, choose: Callback<usize>) -> AnyView {
    let (lines, ranked_by) = (lines(results), RwSignal::new(TOTAL));
    let rows = move || {
        let (mut lines, by) = (lines.clone(), ranked_by.get());
        lines.sort_by_key(|line| Reverse(line.figures[by]));
        let rank =
            |line: &Line| 1 + lines.iter().filter(|other| other.figures[by] > line.figures[by]).count();
        lines.iter().map(|line| row(line, rank(line), chosen, choose)).collect_view()
    };
    let heading = |(index, column): (usize, &str)| {
        view! {
            <th
                scope="col"
                class=format!("number {column}")
                aria-sort=move || (ranked_by.get() == index).then_some("descending")
            >
                {quiet_button(t!("game-column", column = column), move || ranked_by.set(index))}
            </th>
        }
    };
    view! {
        <section class="panel league" tabindex="0" aria-label=t!("game-league")>
            <table>
                <caption>{t!("game-league")}", EUR"</caption>
                <thead>
                    <tr>
                        <th scope="col" aria-label=t!("game-column", column = "rank")>
                            "#"
                        </th>
                        <th scope="col">{t!("game-column", column = "name")}</th>
                        {COLUMNS.into_iter().enumerate().map(heading).collect_view()}
                    </tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
        </section>
    }
    .into_any()
}

fn lines(results: &Results) -> Vec<Line> {
    let setters = || results.outcome.prices.iter().flatten().map(|(_, setter)| setter);
    let each =
        results.seats.iter().zip(&results.outcome.seats).enumerate().map(|(seat, (standing, outcome))| {
            let note = if outcome.bidder == Bidder::Missing {
                Some(("badge", "missing"))
            } else if outcome.orders.iter().any(|order| order.is_paradoxical) {
                Some(("badge warning", "paradox"))
            } else {
                setters()
                    .any(|setter| matches!(setter, PriceSetter::Seats(seats) if seats.contains(&seat)))
                    .then_some(("badge note", "setter"))
            };
            Line {
                seat,
                name: standing.name.clone(),
                plant: standing.plant.clone(),
                is_built_in: outcome.bidder == Bidder::BuiltIn,
                note: note.map(|(class, note)| (class, t!("game-note", note = note))),
                figures: [
                    outcome.score(),
                    outcome.at_cost,
                    standing.total,
                    standing.total - standing.total_at_cost,
                ],
            }
        });
    each.collect()
}

fn row(line: &Line, rank: usize, chosen: RwSignal<Option<usize>>, choose: Callback<usize>) -> AnyView {
    let seat = line.seat;
    let cell = |(money, column): (&Money<Eur>, &str)| view! { <td class=format!("number {column}")>{figure(money.approximate(), 0)}</td> };
    view! {
        <tr class:chosen=move || chosen.get() == Some(seat) class:muted=line.is_built_in>
            <td>{rank}</td>
            <th scope="row">
                <button class="quiet" title=line.plant.clone() on:click=move |_| choose.run(seat)>
                    {line.name.clone()}
                </button>
                {line.note.clone().map(|(class, note)| view! { <span class=class>{note}</span> })}
            </th>
            {line.figures.iter().zip(COLUMNS).map(cell).collect_view()}
        </tr>
    }
    .into_any()
}
