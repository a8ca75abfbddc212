//! One contract's depth, as one zone sees it: sells above, buys below, and the queue at each price.

use leptos::prelude::*;
use licita_market::Side;
use licita_market::time::{CET, clock_time};
use licita_protocol::replay::{Level, Queued, Screen};

use super::{IntradayState, figure, number_heading};
use crate::ui::controls::table;
use crate::ui::fields::{choice_field, named_by_themselves, spell_number, switch};
use crate::ui::t;
use crate::ui::words::show;

/// The most prices that each side shows.
const MOST_LEVELS: usize = 7;
const MOST_ZONE_BUTTONS: usize = 5;

pub fn ladder(intraday: IntradayState) -> AnyView {
    let zones = Memo::new(move |_| intraday.session().zones.clone());
    let zone_picker = move || {
        let options = named_by_themselves(zones.get());
        let shown =
            move || intraday.screen.read().as_ref().map(|screen| screen.zone.clone()).unwrap_or_default();
        let choose = move |zone| intraday.viewpoint.write().zone = Some(zone);
        match options.len() {
            ..=1 => None,
            2..=MOST_ZONE_BUTTONS => Some(switch(t!("intraday-seen-from"), options, shown, choose)),
            _ => Some(choice_field(t!("intraday-seen-from"), options, shown, choose)),
        }
    };
    let headings = view! {
        <th class="queue buy">{t!("intraday-buy-queue")}</th>
        {number_heading(t!("intraday-bid"), "MW")}
        {number_heading(t!("ticket-price"), "EUR/MWh")}
        {number_heading(t!("intraday-ask"), "MW")}
        <th class="queue sell">{t!("intraday-sell-queue")}</th>
    };
    view! {
        <section class="panel ladder" aria-label=t!("intraday-depth")>
            <header>{intraday.with_screen(heading)}{zone_picker}</header>
            {table(headings.into_any(), intraday.with_screen(move |screen| levels(intraday, screen)))}
        </section>
    }
    .into_any()
}

fn heading(screen: &Screen) -> AnyView {
    let state = if screen.is_halted {
        t!("intraday-halted")
    } else if screen.contract.is_open {
        t!("intraday-closes", time = clock_time(&CET, screen.contract.closes))
    } else {
        t!("intraday-not-trading")
    };
    view! {
        <div>
            <h3>
                {t!("intraday-ladder", contract = &screen.contract.name, zone = &screen.zone)}
                <span class="badge" class:warning=screen.is_halted || !screen.contract.is_open>
                    {state}
                </span>
            </h3>
            <small>{show(screen.contract.contract)}</small>
        </div>
    }
    .into_any()
}

fn levels(intraday: IntradayState, screen: &Screen) -> AnyView {
    let [asks, bids] = [&screen.asks, &screen.bids].map(|levels| best_levels(levels));
    let deepest = asks.iter().chain(&bids).map(|level| level.total.approximate()).fold(0.1, f64::max);
    let middle = match screen.contract.bid.zip(screen.contract.ask) {
        _ if asks.is_empty() && bids.is_empty() => t!("intraday-empty-book"),
        Some((bid, ask)) => t!("intraday-spread", spread = ask - bid),
        None => String::new(),
    };
    let more = |all: &[Level], shown: &[&Level]| {
        let text = t!("and-more", count = all.len() - shown.len());
        (all.len() > shown.len()).then(|| {
            view! {
                <tr class="between">
                    <td colspan="5">{text}</td>
                </tr>
            }
        })
    };
    let draw = |side| move |level: &&Level| row(intraday, level, side, deepest, &screen.zone);
    view! {
        {more(&screen.asks, &asks)}
        {asks.iter().rev().map(draw(Side::Sell)).collect_view()}
        <tr class="between spread">
            <td colspan="5">{middle}</td>
        </tr>
        {bids.iter().map(draw(Side::Buy)).collect_view()}
        {more(&screen.bids, &bids)}
    }
    .into_any()
}

/// Picks the best price levels. Levels that lack of capacity puts out of reach get only the rows that the
/// others leave, but are always allowed two.
fn best_levels(levels: &[Level]) -> Vec<&Level> {
    let reachable = levels.iter().filter(|level| level.volume.is_positive()).count();
    let mut rows_for_others = MOST_LEVELS.saturating_sub(reachable).max(2);
    let is_shown = |level: &&Level| {
        if level.volume.is_positive() {
            return true;
        }
        let has_row = rows_for_others > 0;
        rows_for_others = rows_for_others.saturating_sub(1);
        has_row
    };
    levels.iter().filter(is_shown).take(MOST_LEVELS).collect()
}

fn row(intraday: IntradayState, level: &Level, side: Side, deepest: f64, zone: &str) -> AnyView {
    let price = level.price;
    let queue = level.orders.iter().map(|order| queued(order, zone)).collect_view();
    let queue = view! {
        <td class=format!("queue {}", side.name())>
            <div>{queue}</div>
        </td>
    };
    let barred = level.out_of_reach.is_positive().then(|| {
        view! { <small>{t!("intraday-out-of-reach", volume = figure(level.out_of_reach))}</small> }
    });
    let volume = view! {
        <td class=format!("number depth {}", side.name()) title=t!("intraday-total", total = level.total)>
            <i style:width=format!("{:.0}%", 100.0 * level.total.approximate() / deepest) />
            {level.volume.is_positive().then(|| figure(level.volume))}
            {barred}
        </td>
    };
    let middle = view! {
        <td class="price">
            <button
                class="quiet"
                title=t!("intraday-take-price")
                on:click=move |_| intraday.form.write().price = spell_number(price.quoted())
            >
                {figure(price)}
            </button>
        </td>
    };
    let cells = match side {
        Side::Buy => view! {
            {queue}
            {volume}
            {middle}
            <td />
            <td class="queue" />
        }
        .into_any(),
        Side::Sell => view! {
            <td class="queue" />
            <td />
            {middle}
            {volume}
            {queue}
        }
        .into_any(),
    };
    view! {
        <tr class=format!("level {}", side.name()) class:barred=level.volume.is_zero()>
            {cells}
        </tr>
    }
    .into_any()
}

fn queued(order: &Queued, own_zone: &str) -> AnyView {
    let zone = (order.zone != own_zone).then(|| {
        view! {
            <b>{order.zone.clone()}</b>
            " "
        }
    });
    let kind = if order.is_iceberg { "iceberg" } else { "plain" };
    view! {
        <span
            class="queued"
            class:barred=!order.is_reachable
            title=t!("intraday-queued", id = &order.id, zone = &order.zone, shown = order.shown, kind = kind)
        >
            {zone}
            {order.id.clone()}
            " "
            <span class="muted">{figure(order.shown)}{order.is_iceberg.then_some("+")}</span>
        </span>
    }
    .into_any()
}
