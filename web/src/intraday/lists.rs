//! The event log with its explanations, the trades, and the live orders. Each list has the latest first.

use leptos::prelude::*;
use licita_protocol::replay::{Effect as Outcome, OrderRow, OrderState, Party, Screen, Step, Trade};
use licita_protocol::session::Action;

use super::{IntradayState, figure, number_heading, scrolling, time_of_day};
use crate::ui::controls::table;
use crate::ui::t;
use crate::ui::words::{rule_link, say_all};
use crate::ui::words::{say, show};

/// The most effects listed for one event. A halt or a gate closure can end thousands of orders at once.
const MOST_EFFECTS: usize = 40;
const MOST_STEPS: usize = 40;

pub fn log(intraday: IntradayState) -> AnyView {
    let steps = intraday.with_screen(|screen| {
        let none =
            screen.steps.is_empty().then(|| view! { <li class="muted">{t!("intraday-nothing-yet")}</li> });
        let listed = || screen.steps.iter().rev().take(MOST_STEPS);
        let earlier = listed().filter_map(|step| step.event).min().filter(|&count| count > 0);
        let earlier = earlier
            .map(|count| view! { <li class="muted">{t!("intraday-earlier-events", count = count)}</li> });
        (listed().map(step).collect_view(), none, earlier).into_any()
    });
    panel("log", t!("intraday-log"), view! { <ol>{steps}</ol> }.into_any())
}

fn step(step: &Step) -> AnyView {
    let effect = |effect: &Outcome| {
        let (class, what, why) = match effect {
            Outcome::Traded { what, why } => ("traded", say(what), say_all(why)),
            Outcome::Refused(refused) => ("refused", say(&refused.describe()), String::new()),
            Outcome::Noted(what) => ("noted", say(what), String::new()),
        };
        let rule = if let Outcome::Refused(refused) = effect { Some(rule_link(refused.rule)) } else { None };
        view! { <p class=class>{what}" "{rule}<small>{why}</small></p> }
    };
    let more = step.effects.len().checked_sub(MOST_EFFECTS).filter(|&count| count > 0);
    view! {
        <li>
            <h4>
                <time>{step.at.map(time_of_day)}</time>
                " "
                {say(&step.heading)}
            </h4>
            {step.note.clone().map(|note| view! { <p class="remark">{note}</p> })}
            {step.effects.iter().take(MOST_EFFECTS).map(effect).collect_view()}
            {more.map(|count| view! { <p class="noted">{t!("and-more", count = count)}</p> })}
        </li>
    }
    .into_any()
}

pub fn trades(intraday: IntradayState) -> AnyView {
    let explained = RwSignal::new(None);
    let rows = intraday.with_screen(move |screen| {
        let earlier =
            screen.trades.first().map(|first| first.number.saturating_sub(1)).filter(|&count| count > 0);
        let earlier = earlier.map(|count| last_row(t!("intraday-earlier-trades", count = count)));
        (screen.trades.iter().rev().map(|own| trade(own, explained)).collect_view(), earlier).into_any()
    });
    let headings = view! {
        <th>"CET"</th>
        <th>{t!("intraday-contract")}</th>
        <th>{t!("intraday-buyer")}</th>
        <th>{t!("intraday-seller")}</th>
        {number_heading(t!("ticket-volume"), "MW")}
        {number_heading(t!("ticket-price"), "EUR/MWh")}
        <td />
    };
    panel("trades", t!("intraday-trades"), table(headings.into_any(), rows))
}

fn trade(trade: &Trade, explained: RwSignal<Option<u32>>) -> AnyView {
    let number = trade.number;
    let is_open = explained.get() == Some(number);
    let why = is_open.then(|| {
        view! {
            <tr class="why">
                <td colspan="7">{say_all(&trade.why)}</td>
            </tr>
        }
    });
    view! {
        <tr class="trade">
            <td>{time_of_day(trade.at)}</td>
            <td>{trade.name.clone()}</td>
            <td>{party(&trade.buy)}</td>
            <td>{party(&trade.sell)}</td>
            <td class="number">{figure(trade.volume)}</td>
            <td class="number">{figure(trade.price)}</td>
            <td class="number">
                <button
                    class="quiet"
                    aria-expanded=is_open.to_string()
                    on:click=move |_| explained.set((!is_open).then_some(number))
                >
                    {t!("intraday-why")}
                </button>
            </td>
        </tr>
        {why}
    }
    .into_any()
}

pub fn orders(intraday: IntradayState) -> AnyView {
    let rows = intraday.with_screen(move |screen| {
        let is_full = screen.orders.len() == Screen::MOST_ROWS;
        let earlier = is_full.then(|| last_row(t!("intraday-latest-orders", count = Screen::MOST_ROWS)));
        (screen.orders.iter().rev().map(|own| order(intraday, own)).collect_view(), earlier).into_any()
    });
    let headings = view! {
        <th>{t!("intraday-order")}</th>
        <th>{t!("label-side")}</th>
        <th>{t!("intraday-contract")}</th>
        {number_heading(t!("intraday-remaining"), "MW")}
        {number_heading(t!("ticket-price"), "EUR/MWh")}
        <td />
    };
    panel("orders", t!("intraday-orders"), table(headings.into_any(), rows))
}

fn order(intraday: IntradayState, order: &OrderRow) -> AnyView {
    let id = &order.party.order;
    let button = |label: String, action: Action| {
        view! {
            <button
                class="quiet"
                aria-label=format!("{label} {id}")
                on:click=move |_| intraday.act(action.clone())
            >
                {label.clone()}
            </button>
        }
    };
    let is_hibernated = order.state == OrderState::Hibernated;
    let toggle = if is_hibernated {
        button(t!("intraday-activate"), Action::Activate(id.clone()))
    } else {
        button(t!("intraday-hibernate"), Action::Hibernate(id.clone()))
    };
    let changed = order.clone();
    view! {
        <tr class:asleep=is_hibernated>
            <td>
                {party(&order.party)}
                {is_hibernated
                    .then(|| view! { <span class="badge warning">{t!("intraday-hibernated")}</span> })}
            </td>
            <td class=order.side.name()>{t!("side", side = order.side)}</td>
            <td>{order.name.clone()}</td>
            <td class="number">
                {figure(order.remaining)}
                {order.peak.map(|peak| view! { <small>{t!("intraday-showing", peak = show(peak))}</small> })}
            </td>
            <td class="number">{figure(order.price)}</td>
            <td class="number">
                <button
                    class="quiet"
                    aria-label=format!("{} {id}", t!("intraday-change"))
                    on:click=move |_| intraday.form.write().change(&changed)
                >
                    {t!("intraday-change")}
                </button>
                {toggle}
                {button(t!("intraday-cancel"), Action::Cancel(id.clone()))}
            </td>
        </tr>
    }
    .into_any()
}

fn last_row(text: String) -> AnyView {
    view! {
        <tr>
            <td colspan="7" class="muted">
                {text}
            </td>
        </tr>
    }
    .into_any()
}

fn party(party: &Party) -> AnyView {
    view! {
        <span title=party
            .participant
            .clone()>{party.order.clone()}" "<span class="muted">{party.zone.clone()}</span></span>
    }
    .into_any()
}

fn panel(class: &str, title: String, content: AnyView) -> AnyView {
    view! {
        <section class=format!("panel {class}")>
            <h3>{title.clone()}</h3>
            {scrolling(title, content)}
        </section>
    }
    .into_any()
}
