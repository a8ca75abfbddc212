//! The order ticket. It only reads what was typed: the exchange judges the order, and the log has its answer.

use jiff::{SignedDuration, Timestamp};
use leptos::html;
use leptos::prelude::*;
use licita_findings::Message;
use licita_market::continuous::Contract;
use licita_market::units::{Quantity, Unit};
use licita_market::{Decimal, Side};
use licita_protocol::replay::{OrderRow, Product, Screen};
use licita_protocol::session::{Action, BasketRestriction, Delivery, Execution, Order};

use super::IntradayState;
use crate::ui::controls::{button, cross_button, primary_button};
use crate::ui::fields::{
    check_field, choice_field, non_empty, parse_number, spell_number, text_field, unless_empty,
};
use crate::ui::words::say;
use crate::ui::{msg, t};

/// The ticket's contents. Figures stay text until they are sent, so that a typo never sends an earlier value.
#[derive(Clone, Default)]
pub struct TicketForm {
    pub price: String,
    volume: String,
    execution: Option<Execution>,
    peak: String,
    delta: String,
    block_hours: String,
    minutes_valid: String,
    participant: String,
    is_hibernated: bool,
    /// The restriction of the basket that is being filled.
    basket: Option<BasketRestriction>,
    collected: Vec<Order>,
    /// The id of the order being modified, if the ticket is not entering a new one.
    changing: Option<String>,
    fault: Option<Message>,
}

impl TicketForm {
    pub fn change(&mut self, order: &OrderRow) {
        self.changing = Some(order.party.order.clone());
        (self.price, self.volume) =
            (spell_number(order.price.quoted()), spell_number(order.remaining.quoted()));
    }

    fn order(&self, side: Side, screen: &Screen, contract: Contract, id: String) -> Result<Order, Message> {
        let Delivery { start, end } = contract.delivery();
        let (price, volume) =
            quantity(&self.price)?.zip(quantity(&self.volume)?).ok_or_else(|| msg!("ticket-incomplete"))?;
        Ok(Order {
            id,
            participant: non_empty(&self.participant),
            zone: screen.zone.clone(),
            side,
            delivery: Delivery { start, end: after(start, &self.block_hours, 60)?.unwrap_or(end) },
            price,
            volume,
            execution: self.execution,
            until: after(screen.now, &self.minutes_valid, 1)?,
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

fn quantity<U: Unit>(text: &str) -> Result<Option<Quantity<U>>, Message> {
    Ok(unless_empty(text, parse_number)?.map(Quantity::new))
}

/// Returns the time `count` times `minutes` after `instant`, or `None` if `count` is empty.
fn after(instant: Timestamp, count: &str, minutes: i64) -> Result<Option<Timestamp>, Message> {
    let later = |count: Decimal| {
        let count = u16::try_from(count).ok().filter(|_| count.is_integer())?;
        instant.checked_add(SignedDuration::from_mins(i64::from(count) * minutes)).ok()
    };
    unless_empty(count, parse_number)?
        .map(|count| later(count).ok_or_else(|| msg!("ticket-whole-number")))
        .transpose()
}

pub fn ticket(intraday: IntradayState) -> AnyView {
    let form = intraday.form;
    let entry =
        move |label: String, read: fn(&TicketForm) -> &String, write: fn(&mut TicketForm) -> &mut String| {
            let keep = move |text: &str| {
                text.clone_into(write(&mut form.write()));
                Ok(())
            };
            text_field(label, move || read(&form.read()).clone(), keep)
        };
    let executions = [None].into_iter().chain(Execution::ALL.map(Some));
    let executions = executions
        .map(|own| (own, t!("ticket-execution-kind", kind = own.map_or("NON", Execution::name))))
        .collect();
    let baskets = [None].into_iter().chain(BasketRestriction::ALL.map(Some));
    let baskets = baskets
        .map(|own| (own, t!("ticket-basket-kind", kind = own.map_or("off", BasketRestriction::name))))
        .collect();
    let changing = Memo::new(move |_| form.read().changing.clone());
    forget_cleared_block(intraday);
    let panel = NodeRef::<html::Section>::new();
    Effect::new(move || {
        let first_field =
            changing.get().and(panel.get()).and_then(|panel| panel.query_selector("input").ok()?);
        if let Some(field) = first_field {
            let _ = wasm_bindgen::JsCast::unchecked_into::<web_sys::HtmlElement>(field).focus();
        }
    });
    let title = intraday.with_screen(move |screen| match changing.get() {
        Some(id) => t!("ticket-changing", id = id).into_any(),
        None => t!("ticket-title", contract = &screen.contract.name, zone = &screen.zone).into_any(),
    });
    view! {
        <section class="panel ticket" aria-label=t!("ticket") node_ref=panel>
            <h3>{title}</h3>
            <div class="fields">
                {entry(t!("ticket-volume-mw"), |form| &form.volume, |form| &mut form.volume)}
                {entry(t!("ticket-price-eur"), |form| &form.price, |form| &mut form.price)}
                <div hidden=move || {
                    changing.read().is_some()
                }>
                    {choice_field(
                        t!("ticket-execution"),
                        executions,
                        move || form.read().execution,
                        move |own| form.write().execution = own,
                    )}
                </div>
            </div>
            <details hidden=move || changing.read().is_some()>
                <summary>
                    {t!("ticket-more")}
                    {move || {
                        has_more(&form.read())
                            .then(|| view! { <span class="badge note">{t!("ticket-more-in-use")}</span> })
                    }}
                </summary>
                <div class="fields">
                    {entry(t!("ticket-peak"), |form| &form.peak, |form| &mut form.peak)}
                    {entry(t!("ticket-delta"), |form| &form.delta, |form| &mut form.delta)}
                    {entry(t!("ticket-block-hours"), |form| &form.block_hours, |form| &mut form.block_hours)}
                    {entry(
                        t!("ticket-minutes-valid"),
                        |form| &form.minutes_valid,
                        |form| &mut form.minutes_valid,
                    )}
                    {entry(t!("ticket-participant"), |form| &form.participant, |form| &mut form.participant)}
                    {choice_field(
                        t!("ticket-basket"),
                        baskets,
                        move || form.read().basket,
                        move |own| form.write().basket = own,
                    )}
                </div>
                {check_field(
                    t!("ticket-hibernated"),
                    move || form.read().is_hibernated,
                    move |is| form.write().is_hibernated = is,
                )}
            </details>
            {move || {
                form.read()
                    .fault
                    .as_ref()
                    .map(|fault| {
                        view! {
                            <p class="fault" role="alert">
                                {say(fault)}
                            </p>
                        }
                    })
            }}
            {move || {
                changing.get().map_or_else(|| order_buttons(intraday), |id| change_buttons(intraday, id))
            }}
            {move || basket(intraday)}
        </section>
    }
    .into_any()
}

/// Goes back to a block's first hour once its length is cleared. Otherwise the next order would be a block too.
fn forget_cleared_block(intraday: IntradayState) {
    let is_cleared = Memo::new(move |_| intraday.form.read().block_hours.is_empty());
    let forget = move |&is_cleared: &bool, _: Option<&bool>, _: Option<()>| {
        let block = intraday
            .viewpoint
            .read_untracked()
            .contract
            .filter(|contract| contract.product() == Product::Block);
        if let Some(Delivery { start, .. }) = block.filter(|_| is_cleared).map(Delivery::from) {
            let end = start.checked_add(SignedDuration::from_hours(1)).unwrap_or(start);
            intraday.viewpoint.write().contract = Delivery { start, end }.try_into().ok();
        }
    };
    Effect::watch(move || is_cleared.get(), forget, false);
}

/// Whether a field in the collapsed section affects the order.
fn has_more(form: &TicketForm) -> bool {
    let texts = [&form.peak, &form.delta, &form.block_hours, &form.minutes_valid];
    texts.iter().any(|text| !text.is_empty()) || form.is_hibernated || form.basket.is_some()
}

fn order_buttons(intraday: IntradayState) -> AnyView {
    let enter = move |side| {
        let Some(screen) = intraday.screen.get_untracked() else { return };
        let mut form = intraday.form.write();
        let id = intraday.session().free_id(&form.collected);
        // The screen can lag behind the user's choice of contract.
        let contract = intraday.viewpoint.read_untracked().contract.unwrap_or(screen.contract.contract);
        let order = form.order(side, &screen, contract, id);
        form.fault = order.as_ref().err().cloned();
        match order {
            Ok(order) if form.basket.is_some() => form.collected.push(order),
            Ok(order) => {
                intraday.viewpoint.write().contract = order.delivery.try_into().ok();
                intraday.act(Action::Order(order));
            }
            Err(_) => {}
        }
    };
    let button = |side: Side| {
        view! {
            <button class=side.name() on:click=move |_| enter(side)>
                {t!("ticket-send", side = side)}
            </button>
        }
    };
    view! { <div class="send">{Side::ALL.map(button)}</div> }.into_any()
}

fn change_buttons(intraday: IntradayState, id: String) -> AnyView {
    let apply = move || {
        let mut form = intraday.form.write();
        form.fault = form.modification(id.clone()).map(|action| intraday.act(action)).err();
        if form.fault.is_none() {
            form.changing = None;
        }
    };
    view! {
        <div class="send">
            {primary_button(t!("ticket-apply"), apply)}
            {button(t!("ticket-leave"), move || intraday.form.write().changing = None)}
        </div>
        <small>{t!("ticket-loses-turn")}</small>
    }
    .into_any()
}

fn basket(intraday: IntradayState) -> Option<AnyView> {
    let form = intraday.form.read();
    let restriction = form.basket?;
    let line = |(index, order): (usize, &Order)| {
        let text = t!(
            "ticket-collected",
            id = &order.id,
            side = order.side,
            volume = order.volume,
            price = order.price,
            zone = &order.zone
        );
        let remove = move || drop(intraday.form.write().collected.remove(index));
        view! { <li>{text}{cross_button(t!("remove"), remove)}</li> }
    };
    let send = move |_| {
        let orders = intraday.form.write().collected.drain(..).map(Ok).collect();
        intraday.act(Action::Basket { restriction, orders });
    };
    let view = view! {
        <ul class="basket">{form.collected.iter().enumerate().map(line).collect_view()}</ul>
        <button class="primary" disabled=form.collected.is_empty() on:click=send>
            {t!("ticket-send-basket", count = form.collected.len())}
        </button>
    };
    Some(view.into_any())
}
