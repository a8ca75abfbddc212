//! Forms that add and edit a block.

use leptos::prelude::*;
use licita_market::offer::{self, Offer};
use licita_market::{AsStated, Decimal, Power, Price, Side};
use licita_protocol::field::Part;
use licita_protocol::scenario::{Order, OrderCurrency};

use super::order::{more, order_fields};
use super::{AuctionState, Form};
use crate::auction::faults::refused_cells;
use crate::ui::controls::button;
use crate::ui::fields::{choice_field, named_by_themselves, non_empty, text_field};
use crate::ui::grid::marked_grid;
use crate::ui::{msg, t};

#[component]
pub fn AddBlock(auction: AuctionState) -> impl IntoView {
    let add = move |side: Side| {
        let book = auction.peek();
        let focus = auction.focus.read_untracked().within(&book);
        let price =
            auction.inspection.read_untracked().as_ref().and_then(|inspection| inspection.chart.price);
        let length = (book.intervals + 1 - focus.interval).min(16 / book.minutes.quarters()) as usize;
        let (id, price) = (book.fresh_id("block"), Price::new(price.unwrap_or_default().value().round()));
        let volumes = vec![Power::whole(50); length];
        let offer = Offer::plain_block(id.clone(), side, book.minutes, price, focus.interval, volumes);
        auction.edit(|book| _ = book.add(Order::from_eur(&focus.zone, &offer)));
        auction.select_block(&id);
    };
    let add_button = |side| button(t!("add-block", side = side), move || add(side));
    view! {
        <div class="toolbar">
            {[Side::Sell, Side::Buy].map(add_button).collect_view()}<p class="muted">{t!("block-how")}</p>
        </div>
    }
}

#[component]
pub fn Block(auction: AuctionState, id: String) -> impl IntoView {
    let (form, own, own_mut) = (Form::of_order(auction, &id), id.clone(), id.clone());
    let terms = Form::new(
        auction,
        move |book| book.order(&own)?.offer.block(),
        move |book| book.order_mut(&own_mut)?.offer.block_mut(),
    );
    let unit = Memo::new(move |_| {
        if form.get(|block| block.currency) == Some(OrderCurrency::Ron) { "RON/MWh" } else { "EUR/MWh" }
    });
    let id = StoredValue::new(id);
    view! {
        <div class="fields">
            {move || {
                terms
                    .number(
                        t!("label-limit"),
                        unit.get(),
                        |block| block.price.value(),
                        |block, price| block.price = Price::new(price),
                    )
            }}
            {form
                .number(
                    t!("label-size"),
                    "MW",
                    |block| block.largest().value(),
                    |block, size| block.set_size(Power::new(size)),
                )}
            {form
                .count(
                    t!("label-first-interval"),
                    |book| book.intervals,
                    Order::start,
                    |block, first| block.set_span(first, block.end().max(first)),
                )}
            {form
                .count(
                    t!("label-last-interval"),
                    |book| book.intervals,
                    Order::end,
                    |block, last| block.set_span(block.start().min(last), last),
                )}
        </div>
        {more(move || details(form, id))}
    }
}

fn details(form: Form<Order>, id: StoredValue<String>) -> impl IntoView {
    let (auction, book) = (form.auction, form.auction.peek());
    let others = book
        .blocks
        .iter()
        .filter(|block| block.id() != *id.read_value())
        .map(|block| (Some(block.id().to_owned()), block.id().to_owned()));
    let parent = choice_field(
        t!("label-parent"),
        [(None, "—".into())].into_iter().chain(others).collect(),
        move || form.get(|block| block.offer.parent().map(str::to_owned)).flatten(),
        move |parent| auction.edit(|book| book.relink(&id.read_value(), |block| block.parent = parent)),
    );
    let shared =
        |label, get: fn(&Offer<AsStated>) -> Option<&str>, set: fn(&mut offer::Block<AsStated>, _)| {
            let name =
                move || form.get(|block| get(&block.offer).map(str::to_owned)).flatten().unwrap_or_default();
            text_field(label, name, move |name| {
                auction.edit(|book| book.relink(&id.read_value(), |block| set(block, non_empty(name))));
                Ok(())
            })
        };
    let volumes = move || {
        form.get(|block| block.volumes().map(|volume| vec![volume.value()]).collect()).unwrap_or_default()
    };
    let set_volumes = move |rows: Vec<Vec<Decimal>>| {
        if rows.is_empty() {
            return Err(msg!("value-needed"));
        }
        form.change(|block| {
            block.set_volumes(block.start(), rows.concat().into_iter().map(Power::new).collect())
        });
        Ok(())
    };
    view! {
        <div class="fields">
            {form.side()}
            {form
                .choice(
                    t!("label-zone"),
                    named_by_themselves(book.zones.clone()),
                    |block| block.zone.clone(),
                    |block, zone| block.zone = zone,
                )} {form.currency()} {parent}
            {shared(t!("label-group"), Offer::group, |block, group| block.group = group)}
            {shared(t!("label-spread"), Offer::spread, |block, spread| block.spread = spread)}
            {order_fields(auction, id, move |name| auction.select_block(name))}
        </div>
        {marked_grid(
            t!("block-shape"),
            vec!["MW".into()],
            volumes,
            set_volumes,
            refused_cells(auction, Part::Block(id.get_value())),
        )}
    }
}
