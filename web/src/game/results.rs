//! A cleared round, for the projector and for each phone.

use std::collections::BTreeSet;

use leptos::prelude::*;
use licita_protocol::game::{Bidder, MeritOrder, RoundReport, SeatOutcome};

use super::league::league;
use super::merit_order::draw;
use crate::ui::chart::{Chart, Svg};
use crate::ui::fields::switch;
use crate::ui::t;
use crate::ui::words::{paragraphs, say_all, show};

/// Draws the results. `own` is the seat of whoever is looking, if they have one.
pub fn results(report: RoundReport, own: Option<usize>) -> AnyView {
    let results = &report.results;
    let heading = t!("game-round-of", round = results.round + 1, count = results.round_count);
    let (title, remarks) = (results.forecast.title.clone(), paragraphs(&report.remarks));
    let chosen = RwSignal::new(own.or_else(|| most_telling_seat(&report)));
    let zone = RwSignal::new(
        chosen.get_untracked().and_then(|seat| results.seats.get(seat)).map_or(0, |seat| seat.zone),
    );
    let dearest = |orders: &Vec<MeritOrder>| (0..orders.len()).max_by_key(|&hour| orders[hour].price);
    let hour = RwSignal::new(report.merit_orders.first().and_then(dearest).unwrap_or(0));
    let report = StoredValue::new(report);
    let price_of = move |zone: usize, hour: usize| {
        report.with_value(|report| Some(show(report.merit_orders.get(zone)?.get(hour)?.price.quoted())))
    };
    let choice = move |label: String,
                       names: Vec<String>,
                       signal: RwSignal<usize>,
                       price: &dyn Fn(usize) -> Option<String>| {
        let named = |(index, name)| (index, format!("{name} · {}", price(index).unwrap_or_default()));
        let options = Vec::from_iter(names.into_iter().enumerate().map(named));
        (options.len() > 1)
            .then(|| switch(label, options, move || signal.get(), move |chosen| signal.set(chosen)))
    };
    let hours = move || {
        let (names, zone) = (report.read_value().results.hours.clone(), zone.get());
        choice(t!("game-hours"), names, hour, &|hour| price_of(zone, hour))
    };
    let zones = move || {
        let names = report.read_value().results.forecast.zones.iter().map(|zone| zone.zone.clone()).collect();
        let hour = hour.get();
        choice(t!("label-zone"), names, zone, &|zone| price_of(zone, hour))
    };
    let order = move || {
        report.try_with_value(|report| report.merit_orders.get(zone.get())?.get(hour.get()).cloned())?
    };
    let drawing = move |width| match order() {
        Some(order) => draw(&report.read_value().results, &order, chosen.get(), width),
        None => Svg::new(width, 0.0),
    };
    let choose = Callback::new(move |seat: usize| {
        chosen.set(Some(seat));
        zone.set(report.read_value().results.seats.get(seat).map_or(0, |seat| seat.zone));
    });
    let has_blocks = move || order().is_some_and(|order| order.bars.iter().any(|bar| bar.order.is_block));
    let pick = move |key: String| key.parse().into_iter().for_each(|seat| choose.run(seat));
    let step = move |by: i32| {
        let mut seats = Vec::from_iter(order().iter().flat_map(|order| &order.bars).map(|bar| bar.seat));
        // A seat may have several bars, and its first gives its place.
        let mut seen = BTreeSet::new();
        seats.retain(|&seat| seen.insert(seat));
        let place = seats.iter().position(|&seat| Some(seat) == chosen.get_untracked());
        let next = place.map_or(0, |place| place.saturating_add_signed(by as isize));
        seats.get(next).inspect(|&&seat| choose.run(seat));
    };
    view! {
        <div class="results" class:own=own.is_some()>
            <h3>{heading}": "{title}</h3>
            <div class="market">
                <Chart title=t!("game-merit-order") draw=drawing on_pick=pick on_step=step>
                    {zones}
                    {hours}
                </Chart>
                <div class="setter">
                    {move || order().map(|order| paragraphs(&order.sentences))}{remarks}
                    <small hidden=move || !has_blocks()>{t!("game-blocks-apart")}</small>
                </div>
            </div>
            {move || report.with_value(|report| why(report, chosen.get()?))}
            {report.with_value(|report| league(&report.results, chosen, choose))}
        </div>
    }
    .into_any()
}

/// Picks the seat to explain first: a player with a paradoxical rejection, or else the one who earned most.
fn most_telling_seat(report: &RoundReport) -> Option<usize> {
    let seats = report.results.outcome.seats.iter().enumerate();
    let rank = |(_, seat): &(usize, &SeatOutcome)| {
        (seat.bidder == Bidder::Player, seat.orders.iter().any(|order| order.is_paradoxical), seat.score())
    };
    seats.max_by_key(rank).map(|(seat, _)| seat)
}

fn why(report: &RoundReport, seat: usize) -> Option<AnyView> {
    let (standing, outcome) = (report.results.seats.get(seat)?, report.results.outcome.seats.get(seat)?);
    let view = view! {
        <section class="panel why" aria-live="polite">
            <h3>
                {t!("game-profit-of", name = &standing.name, profit = outcome.score())}
                <small>{standing.plant.clone()}" · "{t!("game-cost", cost = standing.cost)}</small>
            </h3>
            <p>{say_all(report.reasons.get(seat)?)}</p>
        </section>
    };
    Some(view.into_any())
}
