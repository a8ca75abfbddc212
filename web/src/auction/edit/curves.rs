//! Forms for the curves of the selected zone and interval.

use leptos::prelude::*;
use licita_market::{Decimal, Power, Resolution, Side};
use licita_protocol::field::Part;
use licita_protocol::scenario::{CurveOrder, Shape};

use super::{AuctionState, Form, currencies, listed_field, order_fields, sides};
use crate::auction::faults::{problems_of, refusal, refused_cells};
use crate::ui::controls::button;
use crate::ui::fields::choice_field;
use crate::ui::grid::marked_grid;
use crate::ui::t;
use crate::ui::words::show;

#[component]
pub fn Curves(auction: AuctionState) -> impl IntoView {
    let ids = Memo::new(move |_| {
        let (book, focus) = (auction.scenario(), auction.shown());
        let is_shown = |curve: &&CurveOrder| {
            curve.zone == focus.zone && book.intervals_of(curve).contains(&focus.interval)
        };
        book.curves.iter().filter(is_shown).map(|curve| curve.id.clone()).collect::<Vec<_>>()
    });
    let add = move |side: Side| {
        let focus = auction.focus.read_untracked().within(&auction.peek());
        auction.edit(|book| {
            let (id, pairs) = (
                book.fresh_id(side.name()),
                vec![(Decimal::from(if side == Side::Buy { 100 } else { 50 }), Power::whole(100))],
            );
            book.curves.push(CurveOrder::steps(id, &focus.zone, side, focus.interval, pairs));
        });
    };
    let add_button = |side| button(t!("add-curve", side = side), move || add(side));
    view! {
        <div class="toolbar">
            {[Side::Sell, Side::Buy].map(add_button).collect_view()}
            <p class="muted">
                {move || t!("curves-how", zone = auction.shown().zone, interval = auction.shown().interval)}
            </p>
        </div>
        <div class="cards">
            <For each=move || ids.get() key=String::clone let:id>
                {curve(auction, id)}
            </For>
        </div>
    }
}

fn curve(auction: AuctionState, name: String) -> impl IntoView {
    let (own, own_mut, id) = (name.clone(), name.clone(), StoredValue::new(name.clone()));
    let form = Form::new(
        auction,
        move |book| book.curves.iter().find(|curve| curve.id == own),
        move |book| book.curves.iter_mut().find(|curve| curve.id == own_mut),
    );
    let pairs = move || {
        form.get(|curve| curve.pairs.iter().map(|(price, volume)| vec![*price, volume.value()]).collect())
            .unwrap_or_default()
    };
    let set_pairs = move |rows: Vec<Vec<Decimal>>| {
        form.change(|curve| {
            curve.pairs = rows
                .iter()
                .filter_map(|row| row.first_chunk())
                .map(|&[price, volume]| (price, Power::new(volume)))
                .collect()
        });
        Ok(())
    };
    let book = auction.peek();
    let is_at_home = book.curves.iter().any(|curve| curve.id == name && curve.zone == book.home_zone());
    let neighbours = (is_at_home && !book.annotations.has_owner(&name)).then(|| {
        listed_field(
            auction,
            id,
            t!("curve-neighbours"),
            |notes| &notes.neighbours,
            |notes| &mut notes.neighbours,
        )
    });
    let finest = book.minutes;
    let resolutions = Resolution::ALL
        .into_iter()
        .filter(|&minutes| minutes >= finest)
        .map(|minutes| (minutes, t!("minutes", minutes = minutes)));
    let minutes = move || form.get(|curve| curve.minutes).flatten().unwrap_or(finest);
    let set_minutes = move |minutes: Resolution| {
        let interval = untrack(|| auction.shown().interval);
        form.change(|curve| {
            (curve.minutes, curve.interval) =
                ((minutes != finest).then_some(minutes), finest.span(interval, interval).intervals(minutes).0)
        });
    };
    let cleared = move || {
        let (run, id) = (auction.run.get()?, id.try_get_value()?);
        let traded = run.cleared.result.curves.iter().find(|curve| curve.id == id)?.volume;
        let refusal = run.cleared.refusals.get(&id).map(|reasons| refusal(reasons));
        Some(view! {
            <p class="result">{t!("curve-trades", volume = show(traded))}</p>
            {refusal}
        })
    };
    let part = Part::Curve(name.clone());
    let shapes =
        [Shape::Steps, Shape::Points].map(|shape| (shape, t!("curve-shape", shape = shape.name()))).into();
    view! {
        <div class="card">
            {marked_grid(
                name,
                vec![t!("label-price"), "MW".into()],
                pairs,
                set_pairs,
                refused_cells(auction, part.clone()),
            )} {problems_of(auction, part)} {cleared} <details>
                <summary>{t!("block-more")}</summary>
                <div class="fields">
                    {form
                        .choice(
                            t!("label-side"),
                            sides(),
                            |curve| curve.side,
                            |curve, side| curve.side = side,
                        )}
                    {form
                        .choice(
                            t!("label-shape"),
                            shapes,
                            |curve| curve.shape,
                            |curve, shape| curve.shape = shape,
                        )}
                    {form
                        .choice(
                            t!("label-currency"),
                            currencies(),
                            |curve| curve.currency,
                            |curve, currency| curve.currency = currency,
                        )} {choice_field(t!("label-resolution"), resolutions.collect(), minutes, set_minutes)}
                    {order_fields(auction, id, |_| ())} {neighbours}
                    {button(
                        t!("curve-repeat"),
                        move || auction.edit(|book| book.copy_to_all_intervals(&id.read_value())),
                    )}
                </div>
            </details>
        </div>
    }
}
