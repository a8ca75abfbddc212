//! The form for a bid, which is checked as it is typed.

use leptos::prelude::*;
use licita_calls::{CheckBid, FirstBid};
use licita_findings::Message;
use licita_market::{Decimal, Power, Price, Side};
use licita_protocol::game::{BidFault, Order, SeatCard};

use crate::ui::controls::cross_button;
use crate::ui::fields::{choice_field, parse_number, spell_number};
use crate::ui::latest::Latest;
use crate::ui::words::say;
use crate::ui::{msg, t};

/// The button that ends the form.
pub struct Submit {
    pub label: String,
    pub send: Callback<Vec<Order>>,
}

/// An order as it is typed. Its figures stay text, so that a typo never sends an earlier value.
#[derive(Clone, PartialEq)]
struct Row {
    id: u32,
    order: Order,
    mw: String,
    price: String,
}

impl Row {
    fn read(&self) -> Result<Order, Message> {
        let number = |text: &str| {
            if text.trim().is_empty() { Err(msg!("game-row-incomplete")) } else { parse_number(text.trim()) }
        };
        Ok(Order { mw: Power::new(number(&self.mw)?), price: Price::new(number(&self.price)?), ..self.order })
    }
}

#[derive(Clone, Copy)]
struct Rows {
    all: RwSignal<Vec<Row>>,
    next_id: StoredValue<u32>,
}

impl Rows {
    /// Adds an order. Unless it `is_filled`, its figures are left for the user to type.
    fn add(self, order: Order, is_filled: bool) {
        let id = self.next_id.get_value();
        self.next_id.set_value(id + 1);
        let text = |figure: Decimal| if is_filled { spell_number(figure.normalize()) } else { String::new() };
        self.all.write().push(Row {
            id,
            order,
            mw: text(order.mw.value()),
            price: text(order.price.value()),
        });
    }

    fn get<T: Default>(self, id: u32, read: impl FnOnce(&Row) -> T) -> T {
        self.all.read().iter().find(|row| row.id == id).map(read).unwrap_or_default()
    }

    fn change(self, id: u32, change: impl FnOnce(&mut Row)) {
        self.all.write().iter_mut().find(|row| row.id == id).map(change);
    }

    /// Returns the orders, or what is wrong with those that cannot be read.
    fn orders(self) -> Result<Vec<Order>, Vec<BidFault>> {
        let rows = self.all.read();
        let faults = Vec::from_iter(
            rows.iter().enumerate().filter_map(|(index, row)| Some((Some(index), row.read().err()?))),
        );
        if faults.is_empty() {
            Ok(rows.iter().filter_map(|row| row.read().ok()).collect())
        } else {
            Err(faults)
        }
    }
}

#[component]
pub fn BidForm(
    card: SeatCard,
    round: usize,
    /// The orders to start from. Without any, the whole plant is offered at its cost.
    start: Option<Vec<Order>>,
    submit: Submit,
    /// Receives the orders at each change by the user, or `None` while they cannot be read.
    #[prop(optional)]
    on_change: Option<Callback<Option<Vec<Order>>>>,
) -> impl IntoView {
    let rows = Rows { all: RwSignal::default(), next_id: StoredValue::new(0) };
    let (card, is_ready) = (StoredValue::new(card), RwSignal::new(false));
    let fill = move |orders: Vec<Order>| {
        rows.all.write().clear();
        orders.into_iter().for_each(|order| rows.add(order, true));
        is_ready.set(true);
    };
    let (filling, checking) = (Latest::default(), Latest::default());
    let reset = move || filling.call_then(FirstBid(card.get_value(), round), fill);
    start.map_or_else(reset, fill);
    let (faults, orders) = (RwSignal::new(Vec::<BidFault>::new()), Memo::new(move |_| rows.orders()));
    let check = move |then: Option<Callback<Vec<Order>>>| match orders.get() {
        Ok(orders) => {
            let call = CheckBid(card.get_value(), round, orders.clone());
            checking.call_then(call, move |found| {
                let then = then.filter(|_| found.is_empty());
                faults.set(found);
                if let Some(send) = then {
                    send.run(orders);
                }
            });
        }
        Err(unread) => {
            checking.cancel();
            faults.set(unread);
        }
    };
    Effect::new(move |was_ready: Option<bool>| {
        check(None);
        if let Some(on_change) = on_change.filter(|_| was_ready == Some(true)) {
            untrack(|| on_change.run(orders.get().ok()));
        }
        is_ready.get()
    });
    let (hours, is_store) = card.with_value(|card| (card.hours.len() as u32, card.plant.storage.is_some()));
    let add = move |(side, is_block): (Side, bool)| {
        let last = if is_store && !is_block { 1 } else { hours };
        let order = Order { side, is_block, first: 1, last, mw: Power::ZERO, price: Price::ZERO };
        view! { <button on:click=move |_| rows.add(order, false)>"+ "{order_name(&order)}</button> }
    };
    let kinds = [(Side::Buy, false), (Side::Sell, false), (Side::Buy, true), (Side::Sell, true)];
    let kinds = kinds
        .into_iter()
        .filter(|&(side, is_block)| (is_store || side == Side::Sell) && (hours > 1 || !is_block));
    let ids = move || Vec::from_iter(rows.all.read().iter().map(|row| row.id));
    view! {
        <section class="panel bid" aria-label=t!("game-bid") hidden=move || !is_ready.get()>
            <For each=ids key=|id| *id let:id>
                {row(rows, id, card, faults)}
            </For>
            <p class="muted" hidden=move || !rows.all.read().is_empty()>
                {t!("game-no-orders")}
            </p>
            <div class="row">
                {kinds.map(add).collect_view()}
                <button class="quiet" hidden=is_store on:click=move |_| reset()>
                    {t!("game-reset-bid")}
                </button>
            </div>
            <small hidden=hours == 1>{t!("game-step-or-block")}</small>
            <div role="alert">{move || fault_lines(&faults.read(), None)}</div>
            <button
                class="primary"
                disabled=move || !faults.read().is_empty()
                on:click=move |_| untrack(|| check(Some(submit.send)))
            >
                {submit.label}
            </button>
        </section>
    }
}

fn order_name(order: &Order) -> String {
    t!(
        "game-order",
        kind = format!("{}-{}", order.side.name(), if order.is_block { "block" } else { "step" })
    )
}

fn fault_lines(faults: &[BidFault], of: Option<usize>) -> AnyView {
    let own = faults.iter().filter(|(order, _)| *order == of);
    own.map(|(_, fault)| view! { <p class="fault">{say(fault)}</p> }).collect_view().into_any()
}

fn row(rows: Rows, id: u32, card: StoredValue<SeatCard>, faults: RwSignal<Vec<BidFault>>) -> AnyView {
    let hours = card.with_value(|card| Vec::from_iter((1..).zip(card.hours.iter().cloned())));
    let hour = |label: String, get: fn(&Order) -> u32, set: fn(&mut Order, u32)| {
        let value = move || rows.get(id, |row| get(&row.order));
        (hours.len() > 1).then(|| {
            choice_field(label, hours.clone(), value, move |hour| {
                rows.change(id, |row| set(&mut row.order, hour))
            })
        })
    };
    // A phone's keypad for figures has no minus sign, which a price may need.
    let figure = |label: String, keys: &'static str, text: fn(&mut Row) -> &mut String| {
        let first = untrack(|| rows.get(id, |row| text(&mut row.clone()).clone()));
        let typed = move |event| rows.change(id, |row| *text(row) = event_target_value(&event));
        view! {
            <label class="field">
                <span>{label}</span>
                <input inputmode=keys autocomplete="off" value=first on:input=typed />
            </label>
        }
    };
    let name = untrack(|| rows.get(id, |row| order_name(&row.order)));
    let own_faults = move || {
        let position = rows.all.read().iter().position(|row| row.id == id)?;
        Some(fault_lines(&faults.read(), Some(position)))
    };
    view! {
        <div class="order" role="group" aria-label=name.clone()>
            <strong>{name.clone()}</strong>
            {cross_button(t!("remove"), move || rows.all.write().retain(|row| row.id != id))}
            <div class="figures">
                {figure("MW".into(), "decimal", |row| &mut row.mw)}
                {figure("EUR/MWh".into(), "text", |row| &mut row.price)}
                {hour(
                    t!("game-first-hour"),
                    |order| order.first,
                    |order, hour| (order.first, order.last) = (hour, order.last.max(hour)),
                )}
                {hour(
                    t!("game-last-hour"),
                    |order| order.last,
                    |order, hour| (order.first, order.last) = (order.first.min(hour), hour),
                )}
            </div>
            {own_faults}
        </div>
    }
    .into_any()
}
