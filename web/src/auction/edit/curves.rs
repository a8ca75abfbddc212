//! Forms for the curves of the selected zone and interval.

use leptos::prelude::*;
use licita_market::curve::Pair;
use licita_market::offer::{Offer, Shape};
use licita_market::{AsStated, Decimal, Power, Price, Resolution, Side};
use licita_protocol::field::Part;
use licita_protocol::scenario::{Order, Scenario};

use super::order::{if_assignable, mark_field, more, order_fields};
use super::{AuctionState, Form};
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
        let is_shown =
            |curve: &&Order| curve.zone == focus.zone && book.intervals_of(curve).contains(&focus.interval);
        book.curves.iter().filter(is_shown).map(|curve| curve.id().to_owned()).collect::<Vec<_>>()
    });
    let add = move |side: Side| {
        let focus = auction.focus.read_untracked().within(&auction.peek());
        auction.edit(|book| {
            let pairs = vec![(Price::whole(if side == Side::Buy { 100 } else { 50 }), Power::whole(100))];
            let offer =
                Offer::curve(book.fresh_id(side.name()), side, book.minutes, focus.interval, false, pairs);
            book.add(Order::from_eur(&focus.zone, &offer));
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
    let (form, id) = (Form::of_order(auction, &name), StoredValue::new(name.clone()));
    let pairs = move || {
        let row = |(price, volume): &Pair<AsStated>| vec![price.value(), volume.value()];
        form.get(|curve| curve.offer.pairs().iter().map(row).collect()).unwrap_or_default()
    };
    let set_pairs = move |rows: Vec<Vec<Decimal>>| {
        let rows = rows.iter().filter_map(|row| row.first_chunk());
        let typed = rows.map(|&[price, volume]| (Price::new(price), Power::new(volume))).collect();
        form.change(|curve| curve.offer.pairs_mut().map(|pairs| *pairs = typed).unwrap_or_default());
        Ok(())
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
    view! {
        <div class="card">
            {marked_grid(
                name,
                vec![t!("label-price"), "MW".into()],
                pairs,
                set_pairs,
                refused_cells(auction, part.clone()),
            )} {problems_of(auction, part)} {cleared} {more(move || details(form, id))}
        </div>
    }
}

fn details(form: Form<Order>, id: StoredValue<String>) -> impl IntoView {
    let auction = form.auction;
    let finest = auction.peek().minutes;
    let resolutions = Resolution::ALL
        .into_iter()
        .filter(|&minutes| minutes >= finest)
        .map(|minutes| (minutes, t!("minutes", minutes = minutes)));
    let minutes = move || form.get(|curve| curve.offer.resolution).unwrap_or(finest);
    let set_minutes = move |minutes: Resolution| {
        let interval = untrack(|| auction.shown().interval);
        form.change(|curve| {
            curve.offer.resolution = minutes;
            curve.move_to(finest.span(interval, interval).intervals(minutes).0);
        });
    };
    let shapes = [(false, "steps"), (true, "points")];
    let shape = form.choice(
        t!("label-shape"),
        shapes.map(|(is_sloped, name)| (is_sloped, t!("curve-shape", shape = name))).into(),
        |curve| curve.offer.is_sloped(),
        |Order { offer, .. }, is_sloped| {
            offer.shape = Shape::curve(is_sloped, offer.time(), offer.pairs().to_vec())
        },
    );
    let neighbours = move || {
        mark_field(auction, id, t!("curve-neighbours"), Scenario::is_net_export, Scenario::set_net_export)
    };
    view! {
        <div class="fields">
            {form.side()} {shape} {form.currency()}
            {choice_field(t!("label-resolution"), resolutions.collect(), minutes, set_minutes)}
            {order_fields(auction, id, |_| ())} {if_assignable(auction, id, neighbours)}
            {button(
                t!("curve-repeat"),
                move || auction.edit(|book| book.copy_to_all_intervals(&id.read_value())),
            )}
        </div>
    }
}
