//! The fields that curves and blocks share.

use leptos::prelude::*;
use licita_market::Side;
use licita_protocol::scenario::{Order, OrderCurrency, Scenario};

use super::{AuctionState, Form, require_unused_name};
use crate::ui::controls::button;
use crate::ui::fields::{check_field, non_empty, text_field};
use crate::ui::t;

impl Form<Order> {
    pub(super) fn of_order(auction: AuctionState, id: &str) -> Self {
        let (id, id_mut) = (id.to_owned(), id.to_owned());
        Self::new(auction, move |book| book.order(&id), move |book| book.order_mut(&id_mut))
    }

    pub(super) fn side(self) -> AnyView {
        let sides = Side::ALL.map(|side| (side, t!("side", side = side))).into();
        self.choice(t!("label-side"), sides, |order| order.offer.side, |order, side| order.offer.side = side)
    }

    pub(super) fn currency(self) -> AnyView {
        let currencies = OrderCurrency::ALL.map(|currency| (currency, currency.name().to_owned())).into();
        self.choice(
            t!("label-currency"),
            currencies,
            |order| order.currency,
            |order, new| order.currency = new,
        )
    }
}

/// Draws a tick box for something that the book says of an order.
pub(super) fn mark_field(
    auction: AuctionState,
    id: StoredValue<String>,
    label: String,
    get: fn(&Scenario, &str) -> bool,
    set: fn(&mut Scenario, &str, bool),
) -> impl IntoView {
    check_field(
        label,
        move || id.try_with_value(|id| get(&auction.scenario(), id)).unwrap_or_default(),
        move |is_ticked| auction.edit(|book| set(book, &id.read_value(), is_ticked)),
    )
}

/// Draws a field only while the order is in the home zone, which alone is settled, and is not the user's own.
pub(super) fn if_assignable<V: IntoView + 'static>(
    auction: AuctionState,
    id: StoredValue<String>,
    draw: impl Fn() -> V + Send + Sync + 'static,
) -> impl IntoView {
    let applies = Memo::new(move |_| {
        let book = auction.scenario();
        let applies = |order: &Order| order.zone == book.home_zone() && !book.annotations.is_own(order.id());
        id.try_with_value(|id| book.order(id).is_some_and(applies)).unwrap_or_default()
    });
    move || applies.get().then(|| untrack(&draw))
}

fn owner_field(auction: AuctionState, id: StoredValue<String>) -> impl IntoView {
    let owner = move || id.try_with_value(|id| auction.scenario().owner_of(id).map(str::to_owned)).flatten();
    let set = move |name: &str| {
        auction.edit(|book| book.set_owner(&id.read_value(), non_empty(name).as_deref()));
        Ok(())
    };
    text_field(t!("order-owner"), move || owner().unwrap_or_default(), set)
}

/// Draws the fields under "More". They are made only while it is open, since each follows every edit.
pub(super) fn more<V: IntoView + 'static>(draw: impl Fn() -> V + Send + Sync + 'static) -> impl IntoView {
    let is_open = RwSignal::new(false);
    // A double click may give only one event, so the element itself is asked.
    let toggled = move |event| is_open.set(event_target::<web_sys::Element>(&event).has_attribute("open"));
    view! {
        <details on:toggle=toggled>
            <summary>{t!("block-more")}</summary>
            {move || is_open.get().then(|| untrack(&draw))}
        </details>
    }
}

/// Draws the fields that curves and blocks share. `renamed` receives the order's new id.
pub(super) fn order_fields(
    auction: AuctionState,
    id: StoredValue<String>,
    renamed: impl Fn(&str) + 'static,
) -> impl IntoView {
    let rename = move |name: &str| {
        require_unused_name(name, auction.peek().order_ids().filter(|other| *other != *id.read_value()))?;
        auction.edit(|book| book.rename_order(&id.read_value(), name));
        renamed(name);
        Ok(())
    };
    view! {
        {text_field(t!("label-name"), move || id.try_get_value().unwrap_or_default(), rename)}
        {if_assignable(auction, id, move || owner_field(auction, id))}
        {mark_field(
            auction,
            id,
            t!("order-at-brm"),
            |book, id| book.annotations.at_brm.contains(id),
            Scenario::set_at_brm,
        )}
        {button(
            t!("remove"),
            move || auction.edit(|book| book.remove_orders(|other| other == *id.read_value())),
        )}
    }
}
