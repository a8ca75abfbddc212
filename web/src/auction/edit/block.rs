//! Forms that add and edit a block.

use leptos::prelude::*;
use licita_market::{Decimal, Power, Side};
use licita_protocol::field::Part;
use licita_protocol::scenario::{BlockOrder, OrderCurrency};

use super::{AuctionState, Form, currencies, order_fields, sides};
use crate::auction::faults::refused_cells;
use crate::ui::controls::button;
use crate::ui::fields::named_by_themselves;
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
        let price = price.unwrap_or_default().value().round();
        let block = BlockOrder::new(
            book.fresh_id("block"),
            &focus.zone,
            side,
            price,
            focus.interval,
            vec![Power::whole(50); length],
        );
        let id = block.id.clone();
        auction.edit(|book| book.blocks.push(block));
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
    let (own, own_mut) = (id.clone(), id.clone());
    let form = Form::new(auction, move |book| book.block(&own), move |book| book.block_mut(&own_mut));
    let unit = Memo::new(move |_| {
        if form.get(|block| block.currency) == Some(OrderCurrency::Ron) { "RON/MWh" } else { "EUR/MWh" }
    });
    let is_open = RwSignal::new(false);
    let id = StoredValue::new(id);
    view! {
        <div class="fields">
            {move || {
                form.number(
                    t!("label-limit"),
                    unit.get(),
                    |block| block.price,
                    |block, price| block.price = price,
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
                    |block| block.start,
                    |block, first| block.set_span(first, block.end().max(first)),
                )}
            {form
                .count(
                    t!("label-last-interval"),
                    |book| book.intervals,
                    BlockOrder::end,
                    |block, last| block.set_span(block.start.min(last), last),
                )}
        </div>
        <details on:toggle=move |_| is_open.update(|is| *is = !*is)>
            <summary>{t!("block-more")}</summary>
            {move || is_open.get().then(|| untrack(|| details(form, id)))}
        </details>
    }
}

fn details(form: Form<BlockOrder>, id: StoredValue<String>) -> impl IntoView {
    let (auction, book) = (form.auction, form.auction.peek());
    let others = book
        .blocks
        .iter()
        .filter(|block| block.id != *id.read_value())
        .map(|block| (Some(block.id.clone()), block.id.clone()));
    let volumes = move || {
        form.get(|block| block.volumes.iter().map(|volume| vec![volume.value()]).collect())
            .unwrap_or_default()
    };
    let set_volumes = move |rows: Vec<Vec<Decimal>>| {
        if rows.is_empty() {
            return Err(msg!("value-needed"));
        }
        form.change(|block| block.volumes = rows.concat().into_iter().map(Power::new).collect());
        Ok(())
    };
    view! {
        <div class="fields">
            {form.choice(t!("label-side"), sides(), |block| block.side, |block, side| block.side = side)}
            {form
                .choice(
                    t!("label-zone"),
                    named_by_themselves(book.zones.clone()),
                    |block| block.zone.clone(),
                    |block, zone| block.zone = zone,
                )}
            {form
                .choice(
                    t!("label-currency"),
                    currencies(),
                    |block| block.currency,
                    |block, currency| block.currency = currency,
                )}
            {form
                .choice(
                    t!("label-parent"),
                    [(None, "—".into())].into_iter().chain(others).collect(),
                    |block| block.parent.clone(),
                    |block, parent| block.parent = parent,
                )} {form.name(t!("label-group"), |block| &block.group, |block, group| block.group = group)}
            {form.name(t!("label-spread"), |block| &block.spread, |block, spread| block.spread = spread)}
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
