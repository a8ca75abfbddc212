//! The order ticket. It only reads what was typed: the exchange judges the order, and the log has its answer.

use jiff::{SignedDuration, Timestamp};
use leptos::html;
use leptos::prelude::*;
use licita_findings::Message;
use licita_kit::fields::{check_field, choice_field, parse_number, spell_number, text_field};
use licita_kit::words::say;
use licita_kit::{msg, t};
use licita_market::units::{Quantity, Unit};
use licita_market::{Decimal, Side};
use licita_protocol::replay::{Desk, OrderRow};
use licita_protocol::session::{Action, BasketRestriction, Delivery, Execution, Order};

use super::Floor;

/// What stands on the ticket. Figures stay text until they are sent, so that a slip never sends an older one.
#[derive(Clone, Default)]
pub struct Slip {
    pub price: String,
    volume: String,
    execution: Option<Execution>,
    peak: String,
    delta: String,
    block_hours: String,
    minutes_valid: String,
    participant: String,
    is_hibernated: bool,
    /// While a basket is being filled.
    basket: Option<BasketRestriction>,
    collected: Vec<Order>,
    /// The order that the ticket changes, in place of entering one.
    changing: Option<String>,
    fault: Option<Message>,
}

impl Slip {
    pub fn change(&mut self, order: &OrderRow) {
        self.changing = Some(order.party.order.clone());
        (self.price, self.volume) =
            (spell_number(order.price.quoted()), spell_number(order.remaining.quoted()));
    }

    fn order(&self, side: Side, desk: &Desk, id: String) -> Result<Order, Message> {
        let Delivery { start, end } = desk.contract.contract.delivery();
        let (price, volume) =
            quantity(&self.price)?.zip(quantity(&self.volume)?).ok_or_else(|| msg!("ticket-incomplete"))?;
        Ok(Order {
            id,
            participant: Some(self.participant.clone()).filter(|name| !name.is_empty()),
            zone: desk.zone.clone(),
            side,
            delivery: Delivery { start, end: after(start, &self.block_hours, 60)?.unwrap_or(end) },
            price,
            volume,
            execution: self.execution,
            until: after(desk.now, &self.minutes_valid, 1)?,
            peak: quantity(&self.peak)?,
            peak_delta: quantity(&self.delta)?,
            is_hibernated: self.is_hibernated,
        })
    }

    fn modification(&self, id: String) -> Result<Action, Message> {
        match (quantity(&self.price)?, quantity(&self.volume)?) {
            (None, None) => Err(msg!("session-empty-change")),
            (price, volume) => Ok(Action::Modify { id, price, volume }),
        }
    }
}

fn number(text: &str) -> Result<Option<Decimal>, Message> {
    (!text.is_empty()).then(|| parse_number(text)).transpose()
}

fn quantity<U: Unit>(text: &str) -> Result<Option<Quantity<U>>, Message> {
    Ok(number(text)?.map(Quantity::new))
}

/// So many times `minutes` later, if a count was typed.
fn after(instant: Timestamp, count: &str, minutes: i64) -> Result<Option<Timestamp>, Message> {
    let later = |count: Decimal| {
        let count = u16::try_from(count).ok().filter(|_| count.is_integer())?;
        instant.checked_add(SignedDuration::from_mins(i64::from(count) * minutes)).ok()
    };
    number(count)?.map(|count| later(count).ok_or_else(|| msg!("ticket-whole-number"))).transpose()
}

pub fn ticket(floor: Floor) -> AnyView {
    let slip = floor.slip;
    let entry = move |label: String, read: fn(&Slip) -> &String, write: fn(&mut Slip) -> &mut String| {
        let keep = move |text: &str| {
            text.clone_into(write(&mut slip.write()));
            Ok(())
        };
        text_field(label, move || read(&slip.read()).clone(), keep)
    };
    let executions = [None].into_iter().chain(Execution::ALL.map(Some));
    let executions = executions
        .map(|own| (own, t!("ticket-execution-kind", kind = own.map_or("NON", Execution::name))))
        .collect();
    let baskets = [None].into_iter().chain(BasketRestriction::ALL.map(Some));
    let baskets = baskets
        .map(|own| (own, t!("ticket-basket-kind", kind = own.map_or("off", BasketRestriction::name))))
        .collect();
    let changing = Memo::new(move |_| slip.read().changing.clone());
    let panel = NodeRef::<html::Section>::new();
    Effect::new(move || {
        let first_field =
            changing.get().and(panel.get()).and_then(|panel| panel.query_selector("input").ok()?);
        let _ = first_field
            .map(|field| wasm_bindgen::JsCast::unchecked_into::<web_sys::HtmlElement>(field).focus());
    });
    let title = floor.showing(move |desk| match changing.get() {
        Some(id) => t!("ticket-changing", id = id).into_any(),
        None => t!("ticket-title", contract = &desk.contract.name, zone = &desk.zone).into_any(),
    });
    view! {
        <section class="panel ticket" aria-label=t!("ticket") node_ref=panel>
            <h3>{title}</h3>
            <div class="fields">
                {entry(t!("ticket-volume-mw"), |slip| &slip.volume, |slip| &mut slip.volume)}
                {entry(t!("ticket-price-eur"), |slip| &slip.price, |slip| &mut slip.price)}
                <div hidden=move || changing.read().is_some()>
                    {choice_field(t!("ticket-execution"), executions, move || slip.read().execution, move |own| slip.write().execution = own)}
                </div>
            </div>
            <details hidden=move || changing.read().is_some()>
                <summary>{t!("ticket-more")}{move || has_more(&slip.read()).then(|| view! { <span class="badge note">{t!("ticket-more-in-use")}</span> })}</summary>
                <div class="fields">
                    {entry(t!("ticket-peak"), |slip| &slip.peak, |slip| &mut slip.peak)}
                    {entry(t!("ticket-delta"), |slip| &slip.delta, |slip| &mut slip.delta)}
                    {entry(t!("ticket-block-hours"), |slip| &slip.block_hours, |slip| &mut slip.block_hours)}
                    {entry(t!("ticket-minutes-valid"), |slip| &slip.minutes_valid, |slip| &mut slip.minutes_valid)}
                    {entry(t!("ticket-participant"), |slip| &slip.participant, |slip| &mut slip.participant)}
                    {choice_field(t!("ticket-basket"), baskets, move || slip.read().basket, move |own| slip.write().basket = own)}
                </div>
                {check_field(t!("ticket-hibernated"), move || slip.read().is_hibernated, move |is| slip.write().is_hibernated = is)}
            </details>
            {move || slip.read().fault.as_ref().map(|fault| view! { <p class="fault" role="alert">{say(fault)}</p> })}
            {move || changing.get().map_or_else(|| order_buttons(floor), |id| change_buttons(floor, id))}
            {move || basket(floor)}
        </section>
    }
    .into_any()
}

/// Whether something that is folded away bears on the order.
fn has_more(slip: &Slip) -> bool {
    let texts = [&slip.peak, &slip.delta, &slip.block_hours, &slip.minutes_valid];
    texts.iter().any(|text| !text.is_empty()) || slip.is_hibernated || slip.basket.is_some()
}

fn order_buttons(floor: Floor) -> AnyView {
    let enter = move |side| {
        let Some(desk) = floor.desk.get_untracked() else { return };
        let mut slip = floor.slip.write();
        let id = floor.session().free_id(&slip.collected);
        let order = slip.order(side, &desk, id);
        slip.fault = order.as_ref().err().cloned();
        match order {
            Ok(order) if slip.basket.is_some() => slip.collected.push(order),
            Ok(order) => {
                floor.viewpoint.write().contract = order.delivery.try_into().ok();
                floor.act(Action::Order(order));
            }
            Err(_) => {}
        }
    };
    let button = |side: Side| view! { <button class=side.name() on:click=move |_| enter(side)>{t!("ticket-send", side = side)}</button> };
    view! { <div class="send">{Side::ALL.map(button)}</div> }.into_any()
}

fn change_buttons(floor: Floor, id: String) -> AnyView {
    let apply = move |_| {
        let mut slip = floor.slip.write();
        slip.fault = slip.modification(id.clone()).map(|action| floor.act(action)).err();
        if slip.fault.is_none() {
            slip.changing = None;
        }
    };
    view! {
        <div class="send">
            <button class="primary" on:click=apply>{t!("ticket-apply")}</button>
            <button on:click=move |_| floor.slip.write().changing = None>{t!("ticket-leave")}</button>
        </div>
        <small>{t!("ticket-loses-turn")}</small>
    }
    .into_any()
}

fn basket(floor: Floor) -> Option<AnyView> {
    let slip = floor.slip.read();
    let restriction = slip.basket?;
    let line = |(index, order): (usize, &Order)| {
        let text = t!(
            "ticket-collected",
            id = &order.id,
            side = order.side,
            volume = order.volume,
            price = order.price,
            zone = &order.zone
        );
        let remove = move |_| drop(floor.slip.write().collected.remove(index));
        view! { <li>{text}<button class="icon" aria-label=t!("remove") on:click=remove>"×"</button></li> }
    };
    let send = move |_| {
        let orders = floor.slip.write().collected.drain(..).map(Ok).collect();
        floor.act(Action::Basket { restriction, orders });
    };
    let view = view! {
        <ul class="basket">{slip.collected.iter().enumerate().map(line).collect_view()}</ul>
        <button class="primary" disabled=slip.collected.is_empty() on:click=send>{t!("ticket-send-basket", count = slip.collected.len())}</button>
    };
    Some(view.into_any())
}
